#include "graph/igraph_guard.h"

#include <stdio.h>

#include "base/lock.h"
#include "base/pool.h"

static char first_reason[512]; /* Belongs to whoever holds the lock. */

static void record_error(const char *reason, const char *file, int line, igraph_error_t error)
{
    (void)file;
    (void)line;
    (void)error;
    if (!first_reason[0])
        (void)snprintf(first_reason, sizeof first_reason, "%s", reason);
    IGRAPH_FINALLY_FREE();
}

struct igraph_guard guard_enter(void)
{
    struct igraph_guard host;
    lock_acquire(LOCK_IGRAPH);
    first_reason[0] = '\0';
    host.on_error = igraph_set_error_handler(record_error);
    host.on_warning = igraph_set_warning_handler(igraph_warning_handler_ignore);
    host.on_interruption = igraph_set_interruption_handler(NULL);
    host.on_progress = igraph_set_progress_handler(NULL);
    host.attributes = igraph_set_attribute_table(NULL);
    IGRAPH_FINALLY_ENTER();
    return host;
}

capstab_status guard_status(struct job *job, igraph_error_t error)
{
    if (error == IGRAPH_SUCCESS)
        return CAPSTAB_OK;
    if (error == IGRAPH_ENOMEM)
        return job_out_of_memory(job);
    return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "%s",
                    first_reason[0] ? first_reason : igraph_strerror(error));
}

void guard_leave(const struct igraph_guard *guard)
{
    IGRAPH_FINALLY_EXIT();
    igraph_set_attribute_table(guard->attributes);
    igraph_set_progress_handler(guard->on_progress);
    igraph_set_interruption_handler(guard->on_interruption);
    igraph_set_warning_handler(guard->on_warning);
    igraph_set_error_handler(guard->on_error);
    lock_release(LOCK_IGRAPH);
}
