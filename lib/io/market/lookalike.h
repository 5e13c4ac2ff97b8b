/*
 * Names that differ only in letter case, spacing, accents on Latin letters, a mark at the end, or
 * the spelling of a whole number. They stay different vertices, but one is often a slip, so the
 * reader says so.
 */
#ifndef CAPSTAB_IO_MARKET_LOOKALIKE_H
#define CAPSTAB_IO_MARKET_LOOKALIKE_H

#include "io/source/names.h"
#include "io/source/source.h"

/* A name that looks like `name`, or -1. Time: O(length of all names). */
int32_t lookalike_find(struct pool *scratch, const struct names *names, struct span name);

/* Notes two names that look alike, one of them `first_new` or later, if any do. Time: the same. */
capstab_status lookalike_note(struct source *source, const struct names *names, int32_t first_new);

#endif
