/* Zip archives, read by minizip from the source's bytes. */
#ifndef CAPSTAB_IO_SOURCE_ZIP_H
#define CAPSTAB_IO_SOURCE_ZIP_H

#include "io/source/source.h"

/* It must not move while it is open. */
struct zip {
    struct source *source;
    struct span bytes;
    size_t position;
    void *handle;
    size_t produced; /* By all members so far, which share one limit on inflation. */
};

/* Call zip_close() whether or not this succeeds. */
capstab_status zip_open(struct zip *zip, struct source *source);

void zip_close(struct zip *zip);

/* Inflates the member of this name, in any letter case, into `pool`. `at` is NULL if it is absent.
 */
capstab_status zip_read(struct zip *zip, const char *name, struct pool *pool, struct span *bytes);

/* Marks the source as a workbook, or replaces its bytes by those of the archive's one file. */
capstab_status source_unzip(struct source *source);

#endif
