/*
 * The players of a market with two sides, where one label can name a player on each. A player's
 * name is its label, unless some label is on both sides: then every name also says its side, as
 * "worker 1" and "job 1" do.
 */
#ifndef CAPSTAB_IO_SOURCE_SIDES_H
#define CAPSTAB_IO_SOURCE_SIDES_H

#include "io/source/source.h"

/* It starts as {.tagged = {.pool = pool}}, and stays empty in a market with one set of players. */
struct sides {
    struct names tagged; /* For each vertex the digit of its side, and then its label. */
    bool overlap;
};

/* The vertex with this label on side 0 or 1, which is added if it is new. */
capstab_status sides_intern(struct source *source, uint32_t line, struct sides *sides, int side,
                            struct span label, int32_t *vertex);

/* That vertex, or -1. The caller checks the source's pool. */
int32_t sides_find(struct source *source, const struct sides *sides, int side, struct span label);

/* Gives every vertex its name. `words` stand for the two sides. */
capstab_status sides_name(struct source *source, struct sides *sides, const struct span words[2],
                          struct names *names);

static inline int sides_side(const struct sides *sides, int32_t vertex)
{
    return sides->tagged.list[vertex][0] - '0';
}

static inline const char *sides_label(const struct sides *sides, int32_t vertex)
{
    return sides->tagged.list[vertex] + 1;
}

#endif
