/*
 * The inside of a stabilizer, and the steps by which every solver fills one:
 *
 *     create; set_edges; then build `walk`, or write `prices.narrow` and set the changes and the
 *     bound; finish.
 */
#ifndef CAPSTAB_STABILIZER_STABILIZER_H
#define CAPSTAB_STABILIZER_STABILIZER_H

#include "matching/matching.h"
#include "stabilizer/certificate.h"
#include "stabilizer/costs.h"

/* Everything but `maximum` lives in `pool`. */
struct capstab_stabilizer {
    struct pool pool;
    capstab_action action;
    bool keeps_deals;
    struct costs costs; /* For a subsidy, the unit is half that of the weights. */

    bool has_set;
    bool is_refuted; /* Without a set: it is known that there is none. */
    int32_t count;
    int32_t *changes;        /* Vertices or edges, in increasing order. */
    capstab_numbers amounts; /* Narrow. */
    capstab_numbers cost;    /* These three are broad, with one scale and divisor. */
    capstab_numbers cost_bound;
    capstab_numbers certified_bound;
    int32_t lower_bound;
    struct certificate certificate;

    int32_t edge_count;
    int32_t *edges;
    capstab_numbers value;
    capstab_numbers value_before; /* Empty if it was not computed. */
    capstab_matching *maximum;    /* It proves that, or that the kept deals are best; or NULL. */

    capstab_numbers prices; /* Narrow, with the graph's scale and the divisor 2. */
    capstab_walk walk;      /* Has vertices if no change keeps the deals. */
    capstab_walk *reasons;  /* NULL, or one for each change. A needless one's has no vertices. */
};

static inline bool action_changes_players(capstab_action action)
{
    return action == CAPSTAB_ACTION_REMOVE || action == CAPSTAB_ACTION_CUT;
}

/* Makes a stabilizer with no set, unit costs and all prices 0. `*out` is set only on success. */
capstab_status stabilizer_create(struct job *job, const capstab_graph *graph, capstab_action action,
                                 capstab_stabilizer **out);

/* Sets `value_before` from `maximum`, and first solves the unchanged market if there is none. */
capstab_status stabilizer_find_value_before(struct job *job, const capstab_graph *graph,
                                            capstab_stabilizer *stabilizer);

/* Copies the c-matching, which is in increasing order, and adds up its weight. */
capstab_status stabilizer_set_edges(struct job *job, const capstab_graph *graph, int32_t count,
                                    const int32_t *edges, capstab_stabilizer *stabilizer);

/*
 * Lists the vertices or edges that are `chosen`, and adds up their cost. `amounts` is NULL for
 * ones, or has an entry for each vertex or edge. Removed vertices get the price 0.
 */
capstab_status stabilizer_set_changes(struct job *job, const capstab_graph *graph,
                                      const bool *chosen, const int64_t *amounts,
                                      capstab_stabilizer *stabilizer);

/* Both are in the units of its costs. */
void stabilizer_set_bound(capstab_stabilizer *stabilizer, wide bound, wide certified);

/* The two steps above in one, for a bound on the number of vertices that has no certificate. */
capstab_status stabilizer_set_vertices(struct job *job, const capstab_graph *graph,
                                       const bool *chosen, int32_t lower_bound,
                                       capstab_stabilizer *stabilizer);

/* Makes room for a reason for each change, which the caller then builds from the pool. */
capstab_status stabilizer_allocate_reasons(struct job *job, capstab_stabilizer *stabilizer);

/* Hands the stabilizer over if `status` is CAPSTAB_OK, and otherwise frees it. Returns `status`. */
capstab_status stabilizer_finish(capstab_status status, capstab_stabilizer *stabilizer,
                                 capstab_stabilizer **out);

#endif
