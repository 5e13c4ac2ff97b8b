/* Character encodings. Every reader after this step sees UTF-8. */
#ifndef CAPSTAB_IO_SOURCE_ENCODING_H
#define CAPSTAB_IO_SOURCE_ENCODING_H

#include "io/source/source.h"

/* `name` ends in a NUL. */
bool encoding_is_known(struct span name);

/* How many bytes at the start of `text` are valid UTF-8. */
size_t utf8_valid_length(struct span text);

/*
 * Turns the source's bytes into its text. The encoding is the first of: what a byte-order mark
 * says, the option, UTF-16 if NULs alternate, what XML declares, UTF-8 if valid, and Windows-1252.
 */
capstab_status source_decode(struct source *source);

#endif
