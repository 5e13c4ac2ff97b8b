/*
 * Tells which way an odd cycle should go.
 *
 * Removing a vertex of even capacity makes or breaks odd cycles in pairs, so near a lone cycle it
 * can only move it. The cycle has to travel to an *outlet*: another odd cycle, a vertex without a
 * price, or one of odd capacity. Left to chance, d steps away costs d² removals; steered, about d.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_COMPASS_H
#define CAPSTAB_STABILIZER_MARKET_COMPASS_H

#include "incremental/tracker.h"

struct compass {
    const struct tracker *tracker;
    struct queue reached;
    int32_t *steps;   /* Of a reached vertex, from where the search began. */
    int32_t distance; /* From the cycle to its outlet. */
    int64_t work;     /* In the units of tracker_work(). */
};

/* The caller checks pool_status(). */
struct compass compass_create(struct pool *pool, const struct tracker *tracker);

/* Finds the outlet nearest to the odd cycle through `root`. Time: linear in what is nearer. */
capstab_status compass_aim(struct compass *compass, int32_t root);

/* The steps from a vertex to the outlet; INT32_MAX if that is well beyond the cycle. */
static inline int32_t compass_steps(const struct compass *compass, int32_t vertex)
{
    return compass->reached.holds[vertex] ? compass->steps[vertex] : INT32_MAX;
}

#endif
