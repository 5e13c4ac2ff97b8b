/* The words for each status, and the version. */
#include "base/job.h"

static const struct {
    const char *code;
    const char *text;
} STATUSES[] = {
    [CAPSTAB_OK] = {"ok", "success"},
    [CAPSTAB_ERROR_ARGUMENT] = {"argument", "invalid argument"},
    [CAPSTAB_ERROR_INPUT] = {"input", "invalid input"},
    [CAPSTAB_ERROR_MEMORY] = {"memory", "out of memory"},
    [CAPSTAB_ERROR_LIMIT] = {"limit", "size limit exceeded"},
    [CAPSTAB_ERROR_TIME_LIMIT] = {"time-limit", "time limit reached"},
    [CAPSTAB_ERROR_CANCELLED] = {"cancelled", "cancelled"},
    [CAPSTAB_ERROR_FILE] = {"file", "file error"},
    [CAPSTAB_ERROR_REJECTED] = {"rejected", "proof rejected"},
    [CAPSTAB_ERROR_INTERNAL] = {"internal", "internal error"},
};

const char *status_code(capstab_status status)
{
    return STATUSES[status].code;
}

const char *capstab_status_text(capstab_status status)
{
    return (unsigned)status <= CAPSTAB_ERROR_INTERNAL ? STATUSES[status].text : "unknown status";
}

const char *capstab_version(void)
{
    return CAPSTAB_VERSION;
}
