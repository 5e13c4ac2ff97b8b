/* The floor and the ceiling that the alternating walks put on each price. */
#ifndef CAPSTAB_STABILITY_BELLMAN_FORD_H
#define CAPSTAB_STABILITY_BELLMAN_FORD_H

#include "stability/residual.h"
#include "walk/walk.h"

/* Which vertices take part. One of capacity 0 never does. */
enum among {
    AMONG_ALL,
    AMONG_COVERED
};

/* The floor and ceiling of a vertex that takes no part: a price that covers any edge. */
#define ABSENT_PRICE WEIGHT_LIMIT

/*
 * Either fills `gain` with the most that a feasible walk can have gained at each node, and leaves
 * `walk->vertices` NULL; or builds a feasible augmenting walk from `pool`.
 */
capstab_status bounds_solve(struct job *job, struct pool *pool, const struct residual *residual,
                            enum among among, int64_t *gain, capstab_walk *walk);

/* Twice the price midway between floor and ceiling. These prices meet every constraint. */
static inline int64_t bounds_price_2x(const int64_t *gain, int32_t vertex)
{
    return gain[floor_node(vertex)] - gain[ceiling_node(vertex)];
}

#endif
