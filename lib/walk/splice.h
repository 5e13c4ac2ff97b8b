/* New walks cut and joined from the stretches of an old one. */
#ifndef CAPSTAB_WALK_SPLICE_H
#define CAPSTAB_WALK_SPLICE_H

#include "walk/walk.h"

/* The stretch of a walk between two positions in its vertices. Backwards if `to` is less. */
struct leg {
    int32_t from;
    int32_t to;
};

static inline struct leg leg_reversed(struct leg leg)
{
    return (struct leg){leg.to, leg.from};
}

static inline int32_t leg_length(struct leg leg)
{
    return leg.from < leg.to ? leg.to - leg.from : leg.from - leg.to;
}

/* Fills `out`, from `pool`, with `count` ≥ 1 legs. Each starts where the last ends. */
capstab_status walk_splice(struct job *job, struct pool *pool, const capstab_walk *walk,
                           int32_t count, const struct leg *legs, capstab_walk *out);

#endif
