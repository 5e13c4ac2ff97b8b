/* Who may use a file: its owner, group, mode and access control list. */
#ifndef CAPSTAB_IO_WRITE_PERMISSIONS_H
#define CAPSTAB_IO_WRITE_PERMISSIONS_H

#include <sys/stat.h>

#include "base/job.h"

/*
 * Gives the open file `copy`, which only its owner may use so far, the permissions of the file at
 * `path`, whose status is `facts`. `*lost` is NULL, or else names what could not be kept.
 */
capstab_status permissions_copy(struct job *job, const char *path, const struct stat *facts,
                                int copy, const char **lost);

#endif
