/* Puts files in place whole or not at all, and never over one of a market's inputs. */
#ifndef CAPSTAB_IO_WRITE_OUTPUT_H
#define CAPSTAB_IO_WRITE_OUTPUT_H

#include <capstab/write.h>

#include "io/market/market.h"

enum {
    MAX_OUTPUTS = 2
};

struct output {
    const char *path;
    struct span bytes;
};

/* Writes up to MAX_OUTPUTS files. Either all are put in place, or none. */
capstab_status outputs_write(struct job *job, const capstab_market *market, int count,
                             const struct output *outputs);

/* Writes what is in the buffer, unless its pool has failed. */
capstab_status output_buffer(struct job *job, const capstab_market *market, const char *path,
                             const struct buffer *buffer);

/* Appends one number's exact text. */
void buffer_put_number(struct buffer *buffer, const capstab_numbers *numbers, int32_t index);

#endif
