/* New walks cut and joined from the subwalks of an old one. */
#ifndef CAPSTAB_WALK_SPLICE_H
#define CAPSTAB_WALK_SPLICE_H

#include "walk/walk.h"

/* The part of a walk between two positions in its vertices. Backwards if `to` is less. */
struct subwalk {
    int32_t from;
    int32_t to;
};

static inline struct subwalk subwalk_reversed(struct subwalk subwalk)
{
    return (struct subwalk){subwalk.to, subwalk.from};
}

static inline int32_t subwalk_length(struct subwalk subwalk)
{
    return subwalk.from < subwalk.to ? subwalk.to - subwalk.from : subwalk.from - subwalk.to;
}

/* Fills `out`, from `pool`, with `count` ≥ 1 subwalks. Each starts where the last ends. */
capstab_status walk_splice(struct job *job, struct pool *pool, const capstab_walk *walk,
                           int32_t count, const struct subwalk *subwalks, capstab_walk *out);

#endif
