/**
 * @file
 * Walks, which may repeat vertices and edges, and what they do to a c-matching M.
 *
 * An edge counts as often as the walk passes it. Unless it says otherwise, a function that takes a
 * graph and a walk costs O(n + m + length × log n).
 */
#ifndef CAPSTAB_WALK_H
#define CAPSTAB_WALK_H

#include <capstab/graph.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_walk capstab_walk;

/**
 * Makes the walk through `count` ≥ 1 vertices, each adjacent to the next.
 *
 * @param[out] out  Release with capstab_walk_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_walk_create(capstab_context *context, const capstab_graph *graph,
                                               int32_t count, const int32_t *vertices,
                                               capstab_walk **out);

/** Releases a walk that you own. A `const` walk belongs to the result that gave it. */
CAPSTAB_API void capstab_walk_free(capstab_walk *walk);

/** The vertices in order. */
CAPSTAB_API const int32_t *capstab_walk_vertices(const capstab_walk *walk, int32_t *count);

/** The edges in order: one fewer than the vertices. */
CAPSTAB_API const int32_t *capstab_walk_edges(const capstab_walk *walk, int32_t *count);

/**
 * Checks that `walk` is a feasible augmenting walk for the c-matching, which proves that the
 * c-matching is not a stable outcome.
 *
 * Time: O(n + m + length).
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_walk_verify(capstab_context *context, const capstab_graph *graph,
                                               int32_t matching_count, const int32_t *matching,
                                               const capstab_walk *walk);

/** What capstab_walk_classify() reports. The last three come only with the first. */
#define CAPSTAB_WALK_ALTERNATING 1U /**< Its edges are in and out of M by turns. */
#define CAPSTAB_WALK_AUGMENTING 2U  /**< Its gain is positive. */
#define CAPSTAB_WALK_FEASIBLE 4U    /**< Some ε-augmentation is a fractional c-matching. */
#define CAPSTAB_WALK_PROPER 8U      /**< Swapping its edges keeps both ends within capacity. */

/**
 * Tests a walk against the paper's Definitions 1 and 2.
 *
 * @param[out] out  The union of the CAPSTAB_WALK_ flags that hold. 0 on failure.
 */
CAPSTAB_API capstab_status capstab_walk_classify(capstab_context *context,
                                                 const capstab_graph *graph, int32_t matching_count,
                                                 const int32_t *matching, const capstab_walk *walk,
                                                 uint32_t *out);

/**
 * Computes the gain of any walk: the weight of its edges outside M less that of those in M.
 *
 * @param[out] out  One number. Release with capstab_numbers_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_walk_gain(capstab_context *context, const capstab_graph *graph,
                                             int32_t matching_count, const int32_t *matching,
                                             const capstab_walk *walk, capstab_numbers **out);

/**
 * Computes the largest ε ≤ 1 for which the ε-augmentation of an alternating walk is a fractional
 * c-matching. It is 0 exactly when the walk is not feasible, and may be a fraction such as 1/3.
 *
 * @param[out] out  One number. Release with capstab_numbers_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_walk_max_epsilon(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    int32_t matching_count, const int32_t *matching,
                                                    const capstab_walk *walk,
                                                    capstab_numbers **out);

/**
 * Computes the ε-augmentation of an alternating walk: x_e is 1 − κε on M and κε off it, where the
 * walk passes e κ times.
 *
 * @param epsilon   One number ≥ 0. Above capstab_walk_max_epsilon(), x is not a fractional
 *                  c-matching.
 * @param[out] out  The m values of x. Release with capstab_numbers_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_walk_augment(capstab_context *context,
                                                const capstab_graph *graph, int32_t matching_count,
                                                const int32_t *matching, const capstab_walk *walk,
                                                const capstab_numbers *epsilon,
                                                capstab_numbers **out);

/**
 * Finds a shortest feasible augmenting walk from the exposed vertex `start`, among those of at most
 * `max_length` edges. With unit capacities and the length 3n, this is the paper's Lemma 2(a).
 *
 * Time: O(n + m × max_length). Memory: O(n + m), and at worst O(n) for each edge of the result.
 *
 * @param[out] out  Release with capstab_walk_free(). NULL if there is no such walk, which is not a
 *                  failure.
 */
CAPSTAB_API capstab_status capstab_walk_search(capstab_context *context, const capstab_graph *graph,
                                               int32_t matching_count, const int32_t *matching,
                                               int32_t start, int32_t max_length,
                                               capstab_walk **out);

/**
 * Computes the traceback tb(walk, end) of the paper's Definition 7: the closed walk that goes from
 * `end` round the first edge that `walk` passes in both directions, and returns the way it came.
 * A walk without such an edge is refused with CAPSTAB_ERROR_INPUT.
 *
 * @param end       The walk's first or last vertex. If it is both, it counts as the first.
 * @param[out] out  Release with capstab_walk_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_walk_traceback(capstab_context *context,
                                                  const capstab_graph *graph,
                                                  const capstab_walk *walk, int32_t end,
                                                  capstab_walk **out);

#ifdef __cplusplus
}
#endif

#endif
