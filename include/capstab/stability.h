/**
 * @file
 * Whether a market has a stable outcome. A c-matching is stable when its weight is the fractional
 * optimum ν_f, and a graph is stable when it has such a c-matching.
 */
#ifndef CAPSTAB_STABILITY_H
#define CAPSTAB_STABILITY_H

#include <capstab/walk.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_stability capstab_stability;

/**
 * Decides whether a c-matching is a stable outcome. With CAPSTAB_MAXIMUM_MATCHING, that decides
 * whether the graph is stable.
 *
 * Time: O(nm) at worst for a given c-matching, and close to O(n + m) on most graphs.
 * Memory: O(n + m).
 *
 * @param[out] out  Release with capstab_stability_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_stability_solve(capstab_context *context,
                                                   const capstab_graph *graph,
                                                   int32_t matching_count, const int32_t *matching,
                                                   capstab_stability **out);

CAPSTAB_API void capstab_stability_free(capstab_stability *stability);

CAPSTAB_API bool capstab_stability_is_stable(const capstab_stability *stability);

/** The c-matching that the verdict is about, in increasing order. */
CAPSTAB_API const int32_t *capstab_stability_edges(const capstab_stability *stability,
                                                   int32_t *count);

/** The weight of that c-matching. */
CAPSTAB_API const capstab_numbers *capstab_stability_value(const capstab_stability *stability);

/** If stable, the price y of each vertex; otherwise NULL. */
CAPSTAB_API const capstab_numbers *capstab_stability_prices(const capstab_stability *stability);

/** If unstable, a feasible augmenting walk; otherwise NULL. */
CAPSTAB_API const capstab_walk *capstab_stability_walk(const capstab_stability *stability);

/**
 * Checks the verdict's proof: the prices or the walk, and, if the c-matching was computed, that it
 * has maximum weight.
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_stability_verify(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    const capstab_stability *stability);

/**
 * Checks that `prices` prove a c-matching stable: y ≥ 0, y_v = 0 at unsaturated vertices,
 * y_u + y_v ≤ w on the c-matching and y_u + y_v ≥ w off it.
 *
 * Time: O(n + m).
 */
CAPSTAB_API capstab_status capstab_prices_verify(capstab_context *context,
                                                 const capstab_graph *graph, int32_t matching_count,
                                                 const int32_t *matching,
                                                 const capstab_numbers *prices);

#ifdef __cplusplus
}
#endif

#endif
