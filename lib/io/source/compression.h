/* Compressed files. */
#ifndef CAPSTAB_IO_SOURCE_GZIP_H
#define CAPSTAB_IO_SOURCE_GZIP_H

#include "io/source/source.h"

/* Replaces gzipped bytes by what they hold, within the limits. Other archives are refused. */
capstab_status source_inflate(struct source *source);

#endif
