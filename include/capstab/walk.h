/** @file Walks, which may repeat vertices and edges. */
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

#ifdef __cplusplus
}
#endif

#endif
