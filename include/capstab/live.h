/**
 * @file
 * A market that can be edited, with its best value, deals, verdict and prices always at hand.
 *
 * Each edit repairs the last optimum, which on most markets touches only a few players. An edit
 * that fails, for any reason, leaves the market exactly as it was.
 *
 * Vertices keep their ids, and an edge is named by its two ends. Calls that take a `const` market
 * may run in several threads at once; any other call needs the market to itself.
 */
#ifndef CAPSTAB_LIVE_H
#define CAPSTAB_LIVE_H

#include <stdbool.h>

#include <capstab/matching.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_live capstab_live;

/**
 * Solves a graph, and makes a market that starts as a copy of it. The graph may be freed at once.
 *
 * Memory: O(n + m), and while a checkpoint is open, as much as the edits since have changed.
 *
 * @param rounding  What to do if an edit makes the weights need more than 17 digits at one scale.
 * @param[out] out  Release with capstab_live_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_live_create(capstab_context *context, const capstab_graph *graph,
                                               capstab_rounding rounding, capstab_live **out);

CAPSTAB_API void capstab_live_free(capstab_live *live);

/**
 * Says whether edits may bring negative weights, which at first they may not. An edge of negative
 * weight is never chosen, and keeps its sign in capstab_live_to_graph().
 */
CAPSTAB_API capstab_status capstab_live_set_signed(capstab_context *context, capstab_live *live,
                                                   bool is_signed);

/**
 * Gives the edge between u and v the weight `weight` × 10^-`scale`, and adds it if it is new.
 *
 * A weight with more decimals than any before it costs one pass over the market.
 */
CAPSTAB_API capstab_status capstab_live_set_weight(capstab_context *context, capstab_live *live,
                                                   int32_t u, int32_t v, int64_t weight,
                                                   int32_t scale);

/** The same for a finite double, which means its shortest round-trip decimal. */
CAPSTAB_API capstab_status capstab_live_set_weight_double(capstab_context *context,
                                                          capstab_live *live, int32_t u, int32_t v,
                                                          double weight);

/** The same for a decimal text such as "12", "0.25" or "1e-3". */
CAPSTAB_API capstab_status capstab_live_set_weight_text(capstab_context *context,
                                                        capstab_live *live, int32_t u, int32_t v,
                                                        const char *weight);

/** Removes the edge between u and v, which has to exist. */
CAPSTAB_API capstab_status capstab_live_remove_edge(capstab_context *context, capstab_live *live,
                                                    int32_t u, int32_t v);

/** Changes a capacity. Time: a search for each unit that binds, or one solve if that is less. */
CAPSTAB_API capstab_status capstab_live_set_capacity(capstab_context *context, capstab_live *live,
                                                     int32_t vertex, int64_t capacity);

/**
 * Adds a vertex without edges.
 *
 * @param vertex  Its id: capstab_live_vertex_count(), or that of a removed vertex. Every id that
 *                has been used keeps its memory, so a market with much turnover should reuse them.
 */
CAPSTAB_API capstab_status capstab_live_add_vertex(capstab_context *context, capstab_live *live,
                                                   int32_t vertex, int64_t capacity);

/** Removes a vertex with all its edges. The other vertices keep their ids. */
CAPSTAB_API capstab_status capstab_live_remove_vertex(capstab_context *context, capstab_live *live,
                                                      int32_t vertex);

/** Opens a checkpoint, inside any that are open. Time: O(1). */
CAPSTAB_API capstab_status capstab_live_checkpoint(capstab_context *context, capstab_live *live);

/**
 * Goes back to the latest open checkpoint, with the very deals and prices it had, and closes it.
 * It fails only if none is open. Time: linear in what has changed, without any search.
 */
CAPSTAB_API capstab_status capstab_live_undo(capstab_context *context, capstab_live *live);

/** Closes the latest open checkpoint and keeps the edits. An outer one can still undo them. */
CAPSTAB_API capstab_status capstab_live_commit(capstab_context *context, capstab_live *live);

/** How many checkpoints are open. */
CAPSTAB_API int32_t capstab_live_checkpoint_count(const capstab_live *live);

/** One more than the highest id so far, so it counts removed vertices too. */
CAPSTAB_API int32_t capstab_live_vertex_count(const capstab_live *live);

CAPSTAB_API int32_t capstab_live_edge_count(const capstab_live *live);

/** The capacity of a vertex, or -1 if the market does not have it. */
CAPSTAB_API int64_t capstab_live_capacity(const capstab_live *live, int32_t vertex);

/**
 * Whether there is an edge between u and v. Time: linear in the smaller degree.
 *
 * @param[out] weight  NULL, or gets its weight in units of 10^-`*scale`; 0 if there is none.
 * @param[out] scale   NULL, or gets the market's scale.
 */
CAPSTAB_API bool capstab_live_weight(const capstab_live *live, int32_t u, int32_t v,
                                     int64_t *weight, int32_t *scale);

/** A bound on how much rounding has changed any weight. It is 0 exactly when none was changed. */
CAPSTAB_API double capstab_live_rounding_error(const capstab_live *live);

/** The best value ν. The list belongs to the market, and follows its edits. Time: O(1). */
CAPSTAB_API const capstab_numbers *capstab_live_value(const capstab_live *live);

/** The fractional optimum ν_f, in the same way. */
CAPSTAB_API const capstab_numbers *capstab_live_fractional_value(const capstab_live *live);

/** Whether the market is stable, which is when ν = ν_f. Time: O(1). */
CAPSTAB_API bool capstab_live_is_stable(const capstab_live *live);

/**
 * Writes up to `size` of a vertex's partners in the maximum-weight c-matching. A deal of weight 0
 * may be among them. Time: linear in its degree.
 *
 * @return How many it has in all; 0 if the market does not have the vertex.
 */
CAPSTAB_API int32_t capstab_live_partners(const capstab_live *live, int32_t vertex,
                                          int32_t *partners, int32_t size);

/**
 * Gives some vertices' prices y, which are an optimal dual of the fractional LP. If the market is
 * stable they support its deals, as capstab_stability_prices() do. Time: O(`count`).
 *
 * @param vertices  NULL means 0 to `count` - 1, with the price 0 for a removed vertex.
 * @param[out] out  Release with capstab_numbers_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_live_copy_prices(capstab_context *context,
                                                    const capstab_live *live, int32_t count,
                                                    const int32_t *vertices, capstab_numbers **out);

/**
 * Builds the graph that the market is now. Its vertices keep their order, without the removed
 * ones, and its edges come in the order in which they were added. Time: O(n + m).
 *
 * @param[out] vertex_map  NULL, or room for capstab_live_vertex_count() ids: each vertex's id in
 *                         the graph, or -1.
 * @param[out] out         Release with capstab_graph_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_live_to_graph(capstab_context *context, const capstab_live *live,
                                                 int32_t *vertex_map, capstab_graph **out);

/**
 * Gives the deals as a c-matching of that graph, with the dual that capstab_matching_verify()
 * checks. Nothing is solved. Time: O(n + m).
 *
 * @param[out] out  Release with capstab_matching_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_live_to_matching(capstab_context *context,
                                                    const capstab_live *live,
                                                    capstab_matching **out);

#ifdef __cplusplus
}
#endif

#endif
