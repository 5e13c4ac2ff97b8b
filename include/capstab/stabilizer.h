/**
 * @file
 * Stabilizers: the least that must change for a market to have a stable outcome.
 *
 * capstab_remedy_solve() finds every kind. The `_solve` functions here are short cuts for three.
 */
#ifndef CAPSTAB_STABILIZER_H
#define CAPSTAB_STABILIZER_H

#include <capstab/walk.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_stabilizer capstab_stabilizer;

typedef enum capstab_verdict {
    CAPSTAB_VERDICT_OPTIMAL = 0,     /**< The cost is as low as its lower bound. */
    CAPSTAB_VERDICT_APPROXIMATE = 1, /**< The set works, and a cheaper one may exist. */
    CAPSTAB_VERDICT_INFEASIBLE = 2,  /**< No set works with the kept deals or protected players. */
    CAPSTAB_VERDICT_UNKNOWN = 3      /**< With protected players: no set and no proof in time. */
} capstab_verdict;

/** The kind of change that a stabilizer makes. */
typedef enum capstab_action {
    CAPSTAB_ACTION_REMOVE = 0,   /**< Players are blocked from the market. */
    CAPSTAB_ACTION_CUT = 1,      /**< Players lose units of capacity. */
    CAPSTAB_ACTION_FORBID = 2,   /**< Deals may no longer be made. */
    CAPSTAB_ACTION_SUBSIDIZE = 3 /**< Money is added to kept deals. */
} capstab_action;

/** Flags for capstab_stabilizer_solve_keeping(). */
#define CAPSTAB_STABILIZER_EXPLAIN 1U /**< Also find a walk for each removed vertex. */

/**
 * Finds the fewest vertices to remove so that `matching` becomes a stable outcome: the paper's
 * M-vertex-stabilizer.
 *
 * Only exposed vertices are removed. The set is minimum when `matching` has maximum weight.
 * Otherwise it is inclusion-minimal and at most twice the lower bound. If no set works, the call
 * succeeds and the result holds the walk that proves it.
 *
 * Time: a stability check, and O(m log n) at worst for each exposed vertex. Memory: O(n + m).
 * The search also stores the pairs of exposed vertices that conflict, and gives up above 10^7.
 *
 * @param flags           0 or CAPSTAB_STABILIZER_EXPLAIN.
 * @param search_seconds  How long to search for the true minimum when the set is not known to be
 *                        one: 0 for not at all, INFINITY for as long as it takes. The context's
 *                        time limit also ends the search, with the best set found.
 * @param[out] out        Release with capstab_stabilizer_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_stabilizer_solve_keeping(
    capstab_context *context, const capstab_graph *graph, int32_t matching_count,
    const int32_t *matching, uint32_t flags, double search_seconds, capstab_stabilizer **out);

/**
 * Solves the same problem by the paper's Algorithms 1 and 2 as printed, on the auxiliary graph.
 * It is the reference for small instances: for a maximum c-matching it returns the same set.
 */
CAPSTAB_API capstab_status capstab_stabilizer_solve_paper(capstab_context *context,
                                                          const capstab_graph *graph,
                                                          int32_t matching_count,
                                                          const int32_t *matching, uint32_t flags,
                                                          capstab_stabilizer **out);

/**
 * Finds few vertices whose removal leaves a stable graph: the vertex-stabilizer.
 *
 * With unit capacities the set is minimum and keeps at least 2/3 of the value. Otherwise the
 * problem is NP-hard: the call finds a good set, then searches for `search_seconds` for a smaller
 * one or a proof that there is none. It does not search on for a set that keeps more value.
 *
 * Time: with unit capacities, about that of capstab_matching_solve().
 *
 * @param search_seconds  As for capstab_stabilizer_solve_keeping().
 * @param[out] out        Release with capstab_stabilizer_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_stabilizer_solve(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    double search_seconds,
                                                    capstab_stabilizer **out);

/**
 * Finds the least total capacity to cut so that the graph is stable: the capacity-stabilizer. No
 * vertex loses more than one unit, and at least 2/3 of the value is kept.
 *
 * Time: about that of capstab_matching_solve().
 */
CAPSTAB_API capstab_status capstab_stabilizer_solve_cutting(capstab_context *context,
                                                            const capstab_graph *graph,
                                                            capstab_stabilizer **out);

CAPSTAB_API void capstab_stabilizer_free(capstab_stabilizer *stabilizer);

/** CAPSTAB_VERDICT_INFEASIBLE for NULL, so that a failed call never reads as a solution. */
CAPSTAB_API capstab_verdict capstab_stabilizer_verdict(const capstab_stabilizer *stabilizer);

CAPSTAB_API capstab_action capstab_stabilizer_action(const capstab_stabilizer *stabilizer);

/** The vertices that are removed or cut, in increasing order. */
CAPSTAB_API const int32_t *capstab_stabilizer_vertices(const capstab_stabilizer *stabilizer,
                                                       int32_t *count);

/** The edges that are forbidden or subsidized, in increasing order. */
CAPSTAB_API const int32_t *capstab_stabilizer_changed_edges(const capstab_stabilizer *stabilizer,
                                                            int32_t *count);

/** For each changed vertex or edge: the units that are cut, the subsidy, or else 1. */
CAPSTAB_API const capstab_numbers *capstab_stabilizer_amounts(const capstab_stabilizer *stabilizer);

/** The sum of the amounts, each times its player's cost where costs were given. */
CAPSTAB_API const capstab_numbers *capstab_stabilizer_cost(const capstab_stabilizer *stabilizer);

/** No stabilizer of this kind costs less. */
CAPSTAB_API const capstab_numbers *
capstab_stabilizer_cost_bound(const capstab_stabilizer *stabilizer);

/** The part of that bound that has a certificate, which capstab_stabilizer_verify() checks. */
CAPSTAB_API const capstab_numbers *
capstab_stabilizer_certified_bound(const capstab_stabilizer *stabilizer);

/**
 * Whether a certificate proves all of the bound, or that there is no set. If not, the rest stands
 * on an exhausted search. Of the `_solve` functions here, those that keep deals give no
 * certificate.
 */
CAPSTAB_API bool capstab_stabilizer_is_certified(const capstab_stabilizer *stabilizer);

/** No stabilizer of this kind has fewer vertices, units or edges. It is 0 for a subsidy. */
CAPSTAB_API int32_t capstab_stabilizer_lower_bound(const capstab_stabilizer *stabilizer);

/** The c-matching that was kept or found, in increasing order, by the original edge ids. */
CAPSTAB_API const int32_t *capstab_stabilizer_edges(const capstab_stabilizer *stabilizer,
                                                    int32_t *count);

/** The weight of that c-matching. */
CAPSTAB_API const capstab_numbers *capstab_stabilizer_value(const capstab_stabilizer *stabilizer);

/** The market's best value before the change. NULL but from a remedy that keeps no deals. */
CAPSTAB_API const capstab_numbers *
capstab_stabilizer_value_before(const capstab_stabilizer *stabilizer);

/** The prices that prove the changed market stable, 0 at removed vertices; NULL without a set. */
CAPSTAB_API const capstab_numbers *capstab_stabilizer_prices(const capstab_stabilizer *stabilizer);

/** If no change keeps the deals, a feasible augmenting walk that none can end; otherwise NULL. */
CAPSTAB_API const capstab_walk *capstab_stabilizer_walk(const capstab_stabilizer *stabilizer);

/**
 * If reasons were asked for, a feasible augmenting walk that the `index`-th change is there to
 * stop: it ends at that vertex, or uses that edge. For a kept maximum c-matching, a removed vertex
 * is the walk's only exposed one. NULL also for a needless change, which a search that was cut
 * short can leave.
 */
CAPSTAB_API const capstab_walk *capstab_stabilizer_reason(const capstab_stabilizer *stabilizer,
                                                          int32_t index);

/**
 * Builds the stabilized market. Every id is kept: a removed vertex stays with capacity 0, and a
 * forbidden edge with weight 0. If subsidies would need an 18th digit, they are rounded up.
 *
 * @param[out] out  Release with capstab_graph_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_stabilizer_apply(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    const capstab_stabilizer *stabilizer,
                                                    capstab_graph **out);

/**
 * Checks that the changed market is stable, the cost, any reasons, the value before the change, and
 * the certificate of the bound or of infeasibility.
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context. Its code is
 *         "not-proved" if only an exhausted search says that there is no set.
 */
CAPSTAB_API capstab_status capstab_stabilizer_verify(capstab_context *context,
                                                     const capstab_graph *graph,
                                                     const capstab_stabilizer *stabilizer);

#ifdef __cplusplus
}
#endif

#endif
