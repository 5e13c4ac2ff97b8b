/* The calls of <capstab/context.h>. */
#include "host/vocabulary.h"

static capstab_status use_context(struct trial *trial)
{
    capstab_context *made = NULL;
    capstab_status status = capstab_context_create(NEED(&made));
    if (status == CAPSTAB_OK)
        status = capstab_context_set_time_limit(NEED(made), 1);
    if (status == CAPSTAB_OK)
        status = capstab_context_set_threads(NEED(made), 2);
    if (status == CAPSTAB_OK)
        status = capstab_context_set_callback(NEED(made), NULL, NULL);
    capstab_context_free(made);
    return status;
}

DOES(context_alone, STEEP | BRIEF, use_context(trial))
