/* The calls of <capstab/options.h>. */
#include "host/vocabulary.h"

static capstab_status use_options(struct trial *trial)
{
    capstab_options *options = NULL;
    capstab_status status = capstab_options_create(C, NEED(&options));
    if (status == CAPSTAB_OK)
        status = capstab_options_set(C, NEED(options), NEED("missing-weight"), MAY("1.5"));
    capstab_options_free(options);
    return status;
}

DOES(options, STEEP | BRIEF, use_options(trial))
