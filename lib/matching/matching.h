/* The inside of a maximum-weight c-matching. */
#ifndef CAPSTAB_MATCHING_MATCHING_H
#define CAPSTAB_MATCHING_MATCHING_H

#include <capstab/matching.h>

#include "graph/deals.h"

struct network;

struct capstab_matching {
    struct pool pool;
    int32_t count;
    int32_t *edges;
    capstab_numbers value; /* The graph's scale, and the divisor 1. */

    /* Whether ν = ν_f. Then there are no blossoms, and `prices` prove the c-matching stable. */
    bool stable;
    capstab_numbers prices;         /* Narrow, with the graph's scale and the divisor 2. */
    capstab_numbers blossom_prices; /* Likewise. */
    int32_t *vertex_blossoms;
    int32_t *blossom_parents;
    int32_t *blossom_bases;
};

/* `*out` is set only on success. */
capstab_status matching_solve(struct job *job, const capstab_graph *graph, capstab_matching **out);

/* Likewise, from what flow_solve() has left in `network`, which stays as it is. */
capstab_status matching_from_flow(struct job *job, const capstab_graph *graph,
                                  const struct network *network, capstab_matching **out);

capstab_status matching_verify(struct job *job, const capstab_graph *graph,
                               const capstab_matching *matching);

/* Like deals_create(), but also takes CAPSTAB_MAXIMUM_MATCHING as the count. */
capstab_status deals_choose(struct job *job, struct pool *pool, const capstab_graph *graph,
                            int32_t count, const int32_t *edges, struct deals *deals);

#endif
