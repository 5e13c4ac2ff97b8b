/** @file Stabilizers: the least that must change for a market to have a stable outcome. */
#ifndef CAPSTAB_STABILIZER_H
#define CAPSTAB_STABILIZER_H

#include <capstab/walk.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_stabilizer capstab_stabilizer;

typedef enum capstab_verdict {
    CAPSTAB_VERDICT_OPTIMAL = 0,     /**< The set is as small as the lower bound. */
    CAPSTAB_VERDICT_APPROXIMATE = 1, /**< The set works, and a smaller one may exist. */
    CAPSTAB_VERDICT_INFEASIBLE = 2   /**< No set keeps the c-matching; the walk proves it. */
} capstab_verdict;

/** What a stabilizer does to each of its vertices. */
typedef enum capstab_action {
    CAPSTAB_ACTION_REMOVE = 0, /**< It is blocked from the market. */
    CAPSTAB_ACTION_CUT = 1     /**< It loses one unit of capacity. */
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
 * one or a proof that there is none. An approximate result can depend on the machine's speed.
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

/** No stabilizer of this kind has fewer vertices. */
CAPSTAB_API int32_t capstab_stabilizer_lower_bound(const capstab_stabilizer *stabilizer);

/** The c-matching that was kept or found, in increasing order, by the original edge ids. */
CAPSTAB_API const int32_t *capstab_stabilizer_edges(const capstab_stabilizer *stabilizer,
                                                    int32_t *count);

/** The weight of that c-matching. */
CAPSTAB_API const capstab_numbers *capstab_stabilizer_value(const capstab_stabilizer *stabilizer);

/** The prices that prove what remains stable, with 0 at removed vertices; NULL if infeasible. */
CAPSTAB_API const capstab_numbers *capstab_stabilizer_prices(const capstab_stabilizer *stabilizer);

/** If infeasible, a feasible augmenting walk through covered vertices only; otherwise NULL. */
CAPSTAB_API const capstab_walk *capstab_stabilizer_walk(const capstab_stabilizer *stabilizer);

/**
 * With CAPSTAB_STABILIZER_EXPLAIN, a feasible augmenting walk through the `index`-th removed
 * vertex; otherwise NULL. For a maximum c-matching, that is the walk's only exposed vertex.
 */
CAPSTAB_API const capstab_walk *capstab_stabilizer_reason(const capstab_stabilizer *stabilizer,
                                                          int32_t index);

/**
 * Builds the stabilized market. Every id is kept: a removed vertex stays, with capacity 0.
 *
 * @param[out] out  Release with capstab_graph_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_stabilizer_apply(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    const capstab_stabilizer *stabilizer,
                                                    capstab_graph **out);

/**
 * Checks the prices of what remains and any reasons, or the walk of an infeasible result. That
 * proves that the set works; the lower bound is not checked.
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_stabilizer_verify(capstab_context *context,
                                                     const capstab_graph *graph,
                                                     const capstab_stabilizer *stabilizer);

#ifdef __cplusplus
}
#endif

#endif
