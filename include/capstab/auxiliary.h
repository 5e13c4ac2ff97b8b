/**
 * @file
 * The auxiliary construction, which turns a graph G and a c-matching M into a graph G′ with unit
 * capacities and a matching M′. M is a stable outcome exactly when M′ is.
 *
 * Vertex v has the copies C_v. An edge of M has one copy, which is in M′, and any other edge uv has
 * one for each pair in C_u × C_v. The map η takes a copy to its original. As in the paper, capacity
 * beyond the degree is ignored: v has min(c_v, degree) copies, or min(c_v, 1) if it has no edge.
 */
#ifndef CAPSTAB_AUXILIARY_H
#define CAPSTAB_AUXILIARY_H

#include <capstab/structure.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_auxiliary capstab_auxiliary;

/** The most vertices and edges, taken together, that G′ may have. */
#define CAPSTAB_AUXILIARY_MAX_SIZE 20000000

/**
 * Builds G′ and M′. Copies are numbered in the order of their originals, and the edges of M take
 * the first copies of each vertex. The size is computed first; above CAPSTAB_AUXILIARY_MAX_SIZE the
 * call fails with CAPSTAB_ERROR_LIMIT and a message that gives it.
 *
 * Time and memory: linear in the sizes of G and G′.
 *
 * @param[out] out  Release with capstab_auxiliary_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_auxiliary_create(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    int32_t matching_count, const int32_t *matching,
                                                    capstab_auxiliary **out);

CAPSTAB_API void capstab_auxiliary_free(capstab_auxiliary *auxiliary);

/** G′. */
CAPSTAB_API const capstab_graph *capstab_auxiliary_graph(const capstab_auxiliary *auxiliary);

/** M′, as edges of G′ in increasing order. */
CAPSTAB_API const int32_t *capstab_auxiliary_matching(const capstab_auxiliary *auxiliary,
                                                      int32_t *count);

/** η of each vertex of G′. */
CAPSTAB_API const int32_t *capstab_auxiliary_vertex_origins(const capstab_auxiliary *auxiliary,
                                                            int32_t *count);

/** η of each edge of G′. */
CAPSTAB_API const int32_t *capstab_auxiliary_edge_origins(const capstab_auxiliary *auxiliary,
                                                          int32_t *count);

/** C_v, in increasing order; NULL if G has no such vertex. */
CAPSTAB_API const int32_t *capstab_auxiliary_copies(const capstab_auxiliary *auxiliary,
                                                    int32_t vertex, int32_t *count);

/**
 * Maps a walk of G′ to G through η. A feasible augmenting walk stays one (Lemma 1).
 *
 * Time: O(length × log n).
 *
 * @param[out] out  Release with capstab_walk_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_auxiliary_project(capstab_context *context,
                                                     const capstab_auxiliary *auxiliary,
                                                     const capstab_walk *walk, capstab_walk **out);

/**
 * Finds a feasible alternating walk of G′ that η maps to `walk`, a feasible alternating walk of G.
 * Any other walk is refused with CAPSTAB_ERROR_INPUT.
 *
 * Time: O(length × log n).
 *
 * @param[out] out  Release with capstab_walk_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_auxiliary_lift(capstab_context *context,
                                                  const capstab_auxiliary *auxiliary,
                                                  const capstab_walk *walk, capstab_walk **out);

/**
 * Finds the ties of a walk of G′: the pairs of steps outside M′ that copy the same edge of G.
 *
 * Time: O(m + length × log n).
 *
 * @param[out] ties  Room for one id for each edge of the walk. Entry t is the last step before
 *                   step t that ties with it, or -1.
 */
CAPSTAB_API capstab_status capstab_auxiliary_find_ties(capstab_context *context,
                                                       const capstab_auxiliary *auxiliary,
                                                       const capstab_walk *walk, int32_t *ties);

/**
 * Finds a basic augmenting structure of G′, which exists exactly when M is not a stable outcome
 * (Theorem 2). capstab_auxiliary_project() takes its parts back to G.
 *
 * Time: that of capstab_stability_solve() on G′.
 *
 * @param[out] out  Release with capstab_structure_free(). NULL if there is none, which is not a
 *                  failure.
 */
CAPSTAB_API capstab_status capstab_auxiliary_find_structure(capstab_context *context,
                                                            const capstab_auxiliary *auxiliary,
                                                            capstab_structure **out);

#ifdef __cplusplus
}
#endif

#endif
