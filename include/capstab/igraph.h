/**
 * @file
 * Conversion to and from a host's `igraph_t`.
 *
 * This header is optional, and the only one that needs igraph's. The host must use the igraph that
 * libcapstab was built with. Its handlers and attribute table are left as they were.
 */
#ifndef CAPSTAB_IGRAPH_H
#define CAPSTAB_IGRAPH_H

#include <igraph.h>

#include <capstab/graph.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Builds a graph with the vertex and edge ids of `source`, as capstab_graph_create_doubles() does.
 * A directed edge is a deal like any other, so two opposite ones are refused as parallel.
 *
 * Time and memory: O(n + m).
 *
 * @param weights     One for each edge; NULL gives every edge the weight 1.
 * @param capacities  One for each vertex; NULL gives every vertex the capacity 1.
 * @param[out] out    Release with capstab_graph_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_graph_create_igraph(
    capstab_context *context, const igraph_t *source, const igraph_vector_t *weights,
    const igraph_vector_int_t *capacities, capstab_rounding rounding, capstab_graph **out);

/**
 * Copies a graph to an undirected `igraph_t` with the same vertex and edge ids.
 *
 * Time and memory: O(n + m).
 *
 * @param[out] weights     NULL, or an initialised vector, which is resized to hold the m weights.
 * @param[out] capacities  Likewise, for the n capacities.
 * @param[out] out         An uninitialised graph. On success, release it with igraph_destroy().
 */
CAPSTAB_API capstab_status capstab_graph_export_igraph(capstab_context *context,
                                                       const capstab_graph *graph,
                                                       igraph_vector_t *weights,
                                                       igraph_vector_int_t *capacities,
                                                       igraph_t *out);

#ifdef __cplusplus
}
#endif

#endif
