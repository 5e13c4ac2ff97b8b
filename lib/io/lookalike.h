/*
 * Names that differ only in letter case, spacing, or accents on Latin letters. They stay different
 * vertices, but one of them is often a slip, so the reader points them out.
 */
#ifndef CAPSTAB_IO_LOOKALIKE_H
#define CAPSTAB_IO_LOOKALIKE_H

#include "io/names.h"
#include "io/source.h"

/* A name that looks like `name`, or -1. Time: O(length of all names). */
int32_t lookalike_find(struct pool *scratch, const struct names *names, struct span name);

/* Notes the first two names that look alike, if there are any. Time: the same. */
capstab_status lookalike_note(struct source *source, const struct names *names);

#endif
