/*
 * The inside of a stabilizer, and the steps by which every solver fills one:
 *
 *     create; set_edges; then build `walk`, or write `prices.narrow` and set_vertices; finish.
 */
#ifndef CAPSTAB_STABILIZER_STABILIZER_H
#define CAPSTAB_STABILIZER_STABILIZER_H

#include <capstab/stabilizer.h>

#include "walk/walk.h"

/* The verdict follows from the walk, the count and the bound. Everything lives in `pool`. */
struct capstab_stabilizer {
    struct pool pool;
    capstab_action action;
    int32_t count;
    int32_t *vertices;
    int32_t lower_bound;

    int32_t edge_count;
    int32_t *edges;
    capstab_numbers value;

    capstab_numbers prices; /* Narrow, with the graph's scale and the divisor 2. */
    capstab_walk walk;      /* Has vertices exactly when the instance is infeasible. */
    capstab_walk *reasons;  /* NULL, or one for each of `vertices`. */
};

/* Makes a stabilizer with no vertices and all prices 0. `*out` is set only on success. */
capstab_status stabilizer_create(struct job *job, const capstab_graph *graph, capstab_action action,
                                 capstab_stabilizer **out);

/* Copies the c-matching, which is in increasing order, and adds up its weight. */
capstab_status stabilizer_set_edges(struct job *job, const capstab_graph *graph, int32_t count,
                                    const int32_t *edges, capstab_stabilizer *stabilizer);

/* Lists the vertices that are `chosen`. If they are removed, it also sets their prices to 0. */
capstab_status stabilizer_set_vertices(struct job *job, const capstab_graph *graph,
                                       const bool *chosen, int32_t lower_bound,
                                       capstab_stabilizer *stabilizer);

/* Makes room for a reason for each vertex, which the caller then builds from the pool. */
capstab_status stabilizer_allocate_reasons(struct job *job, capstab_stabilizer *stabilizer);

/* Hands the stabilizer over if `status` is CAPSTAB_OK, and otherwise frees it. Returns `status`. */
capstab_status stabilizer_finish(capstab_status status, capstab_stabilizer *stabilizer,
                                 capstab_stabilizer **out);

#endif
