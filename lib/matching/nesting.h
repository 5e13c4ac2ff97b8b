/*
 * A laminar family of blossoms, as the checkers read it from a proof. Jump pointers find the
 * smallest blossom around two others in O(log n). No solver uses this file.
 */
#ifndef CAPSTAB_MATCHING_NESTING_H
#define CAPSTAB_MATCHING_NESTING_H

#include "base/numbers.h"

/* Blossom b is entry b + 1 of an array, and entry 0, all zeros, stands for the whole graph. */
struct nest {
    int32_t parent;
    int32_t jump; /* An ancestor, chosen so that any other is O(log n) steps away. */
    int32_t depth;
    wide price_sum; /* Of this blossom and those around it. */
};

/* The entry for a blossom inside the entry `parent`. */
static inline struct nest nest_within(const struct nest *nests, int32_t parent, wide price)
{
    const struct nest *up = &nests[parent];
    const struct nest *over = &nests[up->jump];
    bool doubles = up->depth - over->depth == over->depth - nests[over->jump].depth;
    return (struct nest){parent, doubles ? over->jump : parent, up->depth + 1,
                         up->price_sum + price};
}

static inline int32_t nest_around_both(const struct nest *nests, int32_t a, int32_t b)
{
    while (a != b) {
        if (nests[a].depth < nests[b].depth) {
            int32_t swap = a;
            a = b;
            b = swap;
        }
        if (nests[a].depth > nests[b].depth) {
            a = nests[nests[a].jump].depth >= nests[b].depth ? nests[a].jump : nests[a].parent;
            continue;
        }
        bool leap = nests[a].jump != nests[b].jump;
        a = leap ? nests[a].jump : nests[a].parent;
        b = leap ? nests[b].jump : nests[b].parent;
    }
    return a;
}

#endif
