/* What is left to choose once the required deals are made and the forbidden ones are gone. */
#ifndef CAPSTAB_ASSIGNMENT_REMAINDER_H
#define CAPSTAB_ASSIGNMENT_REMAINDER_H

#include "assignment/problem.h"

struct remainder {
    const struct problem *problem;
    int32_t required_count;
    int64_t *required; /* For each vertex, its required deals. */

    /* An edge is open if it is optional, and both its ends have capacity left. NULL if all are. */
    bool *open;
    wide least_gain, most_gain; /* Of the open edges. */

    /* The fewest and the most open edges that each vertex can take: low ≤ high ≤ its open edges. */
    int64_t *low, *high;
    int64_t total_low, total_high;

    int32_t overloaded; /* A vertex with more required deals than capacity, or -1. */
    int32_t starved;    /* A vertex whose `low` had to be cut to its open edges, or -1. */
};

capstab_status remainder_create(struct job *job, struct pool *pool, const struct problem *problem,
                                struct remainder *remainder);

static inline bool remainder_is_open(const struct remainder *remainder, int32_t edge)
{
    return !remainder->open || remainder->open[edge];
}

static inline int64_t remainder_most_deals(const struct remainder *remainder)
{
    return min64(remainder->total_high / 2, remainder->problem->graph->edge_count);
}

#endif
