/**
 * @file
 * The maximum-weight c-matching: a set of edges with at most c_v at each vertex v.
 *
 * Its proof is an optimal dual of the LP with the blossom inequalities
 *
 *     x(edges inside B) + x(I) ≤ (c(B) + |I| - 1) / 2,
 *
 * for a nested family of vertex sets B. The set I holds the matched edges that leave B, with the
 * base edge of B added if it is unmatched and taken out if it is matched.
 */
#ifndef CAPSTAB_MATCHING_H
#define CAPSTAB_MATCHING_H

#include <capstab/graph.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_matching capstab_matching;

/**
 * Finds a c-matching of maximum weight, with the dual that proves it.
 *
 * Time: the fractional optimum, and a blossom search for each of its odd cycles, which is local on
 * most graphs.
 * Memory: O(n + m), whatever the capacities.
 *
 * @param[out] out  Release with capstab_matching_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_matching_solve(capstab_context *context,
                                                  const capstab_graph *graph,
                                                  capstab_matching **out);

CAPSTAB_API void capstab_matching_free(capstab_matching *matching);

/** The edges, in increasing order. */
CAPSTAB_API const int32_t *capstab_matching_edges(const capstab_matching *matching, int32_t *count);

/** The total weight ν. */
CAPSTAB_API const capstab_numbers *capstab_matching_value(const capstab_matching *matching);

/** The dual value y of each vertex. */
CAPSTAB_API const capstab_numbers *capstab_matching_prices(const capstab_matching *matching);

/** The dual value of each blossom. Its count is the number of blossoms. */
CAPSTAB_API const capstab_numbers *
capstab_matching_blossom_prices(const capstab_matching *matching);

/** For each vertex, the smallest blossom that holds it, or -1. */
CAPSTAB_API const int32_t *capstab_matching_vertex_blossoms(const capstab_matching *matching,
                                                            int32_t *count);

/** For each blossom, the smallest blossom around it, which has a smaller index, or -1. */
CAPSTAB_API const int32_t *capstab_matching_blossom_parents(const capstab_matching *matching,
                                                            int32_t *count);

/** For each blossom, its base edge, or -1 if it has one unit of unused capacity instead. */
CAPSTAB_API const int32_t *capstab_matching_blossom_bases(const capstab_matching *matching,
                                                          int32_t *count);

/**
 * Checks from the dual alone that `matching` is a maximum-weight c-matching of `graph`.
 *
 * Time: O(n + m log n).
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_matching_verify(capstab_context *context,
                                                   const capstab_graph *graph,
                                                   const capstab_matching *matching);

#ifdef __cplusplus
}
#endif

#endif
