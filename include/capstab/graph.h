/**
 * @file
 * The market: players are vertices with capacities, and deals are edges with weights.
 *
 * A graph never changes, so threads may share it. Its n vertices and m edges are numbered from 0
 * in the order given.
 */
#ifndef CAPSTAB_GRAPH_H
#define CAPSTAB_GRAPH_H

#include <capstab/numbers.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_graph capstab_graph;

#define CAPSTAB_MAX_VERTICES 500000000
#define CAPSTAB_MAX_EDGES 500000000

/**
 * A c-matching is passed as a count and that many edge ids. This count, with NULL for the ids,
 * tells a `_solve` function to compute a maximum-weight c-matching and use that.
 */
#define CAPSTAB_MAXIMUM_MATCHING (-1)

/** What to do when the weights need more than 17 digits at one common decimal scale. */
typedef enum capstab_rounding {
    CAPSTAB_ROUNDING_ALLOW = 0, /**< Round at the finest decimal place that fits. */
    CAPSTAB_ROUNDING_REFUSE = 1 /**< Fail with CAPSTAB_ERROR_INPUT. */
} capstab_rounding;

/**
 * Builds a graph in which edge e joins `ends[2e]` to `ends[2e + 1]` and weighs
 * `weights[e]` × 10^-`scale`. The arrays are copied.
 *
 * Negative weights or capacities, self-loops and parallel edges are refused by name.
 *
 * Time and memory: O(n + m).
 *
 * @param weights     NULL gives every edge the weight 1.
 * @param scale       From -400 to 400.
 * @param capacities  One for each vertex; NULL gives every vertex the capacity 1.
 * @param[out] out    Release with capstab_graph_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_graph_create(capstab_context *context, int32_t vertex_count,
                                                int32_t edge_count, const int32_t *ends,
                                                const int64_t *weights, int32_t scale,
                                                const int64_t *capacities,
                                                capstab_rounding rounding, capstab_graph **out);

/** Builds a graph from finite doubles. Each means its shortest round-trip decimal. */
CAPSTAB_API capstab_status capstab_graph_create_doubles(capstab_context *context,
                                                        int32_t vertex_count, int32_t edge_count,
                                                        const int32_t *ends, const double *weights,
                                                        const int64_t *capacities,
                                                        capstab_rounding rounding,
                                                        capstab_graph **out);

/** Builds a graph from decimal texts such as "12", "0.25" or "1e-3". */
CAPSTAB_API capstab_status capstab_graph_create_texts(
    capstab_context *context, int32_t vertex_count, int32_t edge_count, const int32_t *ends,
    const char *const *weights, const int64_t *capacities, capstab_rounding rounding,
    capstab_graph **out);

/**
 * Does what capstab_graph_create() does, but allows negative weights, as an assignment may have.
 *
 * The games take such a deal to be worth 0, and a call that is given deals refuses the graph.
 */
CAPSTAB_API capstab_status capstab_graph_create_signed(capstab_context *context,
                                                       int32_t vertex_count, int32_t edge_count,
                                                       const int32_t *ends, const int64_t *weights,
                                                       int32_t scale, const int64_t *capacities,
                                                       capstab_rounding rounding,
                                                       capstab_graph **out);

/** Does the same from doubles. */
CAPSTAB_API capstab_status capstab_graph_create_signed_doubles(
    capstab_context *context, int32_t vertex_count, int32_t edge_count, const int32_t *ends,
    const double *weights, const int64_t *capacities, capstab_rounding rounding,
    capstab_graph **out);

/** Does the same from decimal texts. */
CAPSTAB_API capstab_status capstab_graph_create_signed_texts(
    capstab_context *context, int32_t vertex_count, int32_t edge_count, const int32_t *ends,
    const char *const *weights, const int64_t *capacities, capstab_rounding rounding,
    capstab_graph **out);

/**
 * Builds the graph that is left without `vertices`. What stays keeps its order.
 *
 * @param[out] vertex_map  NULL, or room for n ids: each vertex's new id, or -1.
 * @param[out] edge_map    NULL, or room for m ids: each edge's new id, or -1.
 */
CAPSTAB_API capstab_status capstab_graph_remove_vertices(capstab_context *context,
                                                         const capstab_graph *graph, int32_t count,
                                                         const int32_t *vertices,
                                                         int32_t *vertex_map, int32_t *edge_map,
                                                         capstab_graph **out);

/** Builds the same graph with other capacities; NULL means 1 everywhere. */
CAPSTAB_API capstab_status capstab_graph_replace_capacities(capstab_context *context,
                                                            const capstab_graph *graph,
                                                            const int64_t *capacities,
                                                            capstab_graph **out);

CAPSTAB_API void capstab_graph_free(capstab_graph *graph);

CAPSTAB_API int32_t capstab_graph_vertex_count(const capstab_graph *graph);

CAPSTAB_API int32_t capstab_graph_edge_count(const capstab_graph *graph);

/** The 2m ends, as they were given. */
CAPSTAB_API const int32_t *capstab_graph_ends(const capstab_graph *graph);

/** The n capacities, as they were given. */
CAPSTAB_API const int64_t *capstab_graph_capacities(const capstab_graph *graph);

/** The m weights that the solvers see, which is after any rounding. */
CAPSTAB_API const capstab_numbers *capstab_graph_weights(const capstab_graph *graph);

/** The same weights in the form that capstab_graph_create() takes. */
CAPSTAB_API const int64_t *capstab_graph_scaled_weights(const capstab_graph *graph, int32_t *scale);

/** The most that rounding changed a weight. It is 0 exactly when none was changed. */
CAPSTAB_API double capstab_graph_rounding_error(const capstab_graph *graph);

/** The edge between two vertices, in either direction, or -1. Time: O(log n). */
CAPSTAB_API int32_t capstab_graph_find_edge(const capstab_graph *graph, int32_t u, int32_t v);

#ifdef __cplusplus
}
#endif

#endif
