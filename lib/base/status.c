#include <capstab/status.h>

const char *capstab_status_text(capstab_status status)
{
    switch (status) {
    case CAPSTAB_OK:
        return "success";
    case CAPSTAB_ERROR_ARGUMENT:
        return "invalid argument";
    case CAPSTAB_ERROR_INPUT:
        return "invalid input";
    case CAPSTAB_ERROR_MEMORY:
        return "out of memory";
    case CAPSTAB_ERROR_LIMIT:
        return "size limit exceeded";
    case CAPSTAB_ERROR_TIME_LIMIT:
        return "time limit reached";
    case CAPSTAB_ERROR_CANCELLED:
        return "cancelled";
    case CAPSTAB_ERROR_FILE:
        return "file error";
    case CAPSTAB_ERROR_REJECTED:
        return "proof rejected";
    case CAPSTAB_ERROR_INTERNAL:
        return "internal error";
    }
    return "unknown status";
}

const char *capstab_version(void)
{
    return CAPSTAB_VERSION;
}
