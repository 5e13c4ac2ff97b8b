/* Files that are compressed with gzip, xz, bzip2 or zstd. */
#ifndef CAPSTAB_IO_SOURCE_COMPRESSION_H
#define CAPSTAB_IO_SOURCE_COMPRESSION_H

#include "io/source/source.h"

/* Replaces compressed bytes, or a zip of one file, by what they hold. A workbook stays as it is. */
capstab_status source_unpack(struct source *source);

#endif
