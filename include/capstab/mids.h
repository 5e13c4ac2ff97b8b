/**
 * @file
 * The reduction from minimum independent dominating set (MIDS) to the vertex-stabilizer.
 *
 * A graph G, whose weights and capacities are ignored, becomes a graph G′ with unit weights: a
 * gadget Γ_v for each vertex, and n gadgets Γ_uv^i for each edge. G has an independent dominating
 * set of at most k vertices exactly when G′ has a vertex-stabilizer of at most k.
 */
#ifndef CAPSTAB_MIDS_H
#define CAPSTAB_MIDS_H

#include <capstab/stabilizer.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_reduction capstab_reduction;

/** The most vertices and edges, taken together, that G′ may have. */
#define CAPSTAB_REDUCTION_MAX_SIZE 20000000

/** What a vertex of G′ is, by the names in the paper's Figure 2. */
typedef enum capstab_role {
    CAPSTAB_ROLE_ORIGINAL = 0, /**< A vertex of G. It keeps its id. */
    CAPSTAB_ROLE_V1 = 1,       /**< In Γ_v: joined to v, its neighbours and v2. */
    CAPSTAB_ROLE_V2 = 2,       /**< In Γ_v: v2, v3 and v4 form a triangle. */
    CAPSTAB_ROLE_V3 = 3,
    CAPSTAB_ROLE_V4 = 4,
    CAPSTAB_ROLE_E1 = 5, /**< In Γ_uv^i: joined to u, v, e2 and e3. */
    CAPSTAB_ROLE_E2 = 6,
    CAPSTAB_ROLE_E3 = 7, /**< In Γ_uv^i: e3, e4 and e5 form a triangle. */
    CAPSTAB_ROLE_E4 = 8,
    CAPSTAB_ROLE_E5 = 9
} capstab_role;

/**
 * Builds G′, which has 5n + 5nm vertices and 5n + 2m + 7nm edges. Above CAPSTAB_REDUCTION_MAX_SIZE
 * the call builds nothing, and fails with CAPSTAB_ERROR_LIMIT and a message that gives the size.
 *
 * Time and memory: O(n + nm).
 *
 * @param[out] out  Release with capstab_reduction_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_reduction_create(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    capstab_reduction **out);

CAPSTAB_API void capstab_reduction_free(capstab_reduction *reduction);

/** G′, with its capacities. */
CAPSTAB_API const capstab_graph *capstab_reduction_graph(const capstab_reduction *reduction);

/** The capstab_role of each vertex of G′. */
CAPSTAB_API const int32_t *capstab_reduction_roles(const capstab_reduction *reduction,
                                                   int32_t *count);

/** For each vertex of G′, its gadget's vertex v or edge uv of G. An original has its own id. */
CAPSTAB_API const int32_t *capstab_reduction_origins(const capstab_reduction *reduction,
                                                     int32_t *count);

/** For each vertex of G′, the i of its gadget Γ_uv^i, from 1 to n; 0 outside those gadgets. */
CAPSTAB_API const int32_t *capstab_reduction_indices(const capstab_reduction *reduction,
                                                     int32_t *count);

/**
 * Maps an independent dominating set of G to the stabilizer of G′ that removes the same vertices,
 * with the c-matching and prices of the paper's proof. Its lower bound is 1, or 0 if G is empty.
 * Any other set is refused with CAPSTAB_ERROR_INPUT.
 *
 * Time: O(n + nm).
 *
 * @param[out] out  Release with capstab_stabilizer_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_reduction_to_stabilizer(capstab_context *context,
                                                           const capstab_reduction *reduction,
                                                           int32_t count, const int32_t *vertices,
                                                           capstab_stabilizer **out);

/**
 * Maps a vertex-stabilizer of G′ to an independent dominating set of G that is no larger.
 *
 * The map needs only two facts about a stabilizer: it meets every Γ_v, and if it holds both ends of
 * an edge uv, it holds another vertex of every Γ_uv^i. A set that breaks one is refused with
 * CAPSTAB_ERROR_INPUT; nothing else about it is tested.
 *
 * Time: O(n + nm).
 *
 * @param[out] set       Room for n ids. Receives the set in increasing order.
 * @param[out] set_size  Its size. 0 on failure.
 */
CAPSTAB_API capstab_status capstab_reduction_to_set(capstab_context *context,
                                                    const capstab_reduction *reduction,
                                                    int32_t count, const int32_t *vertices,
                                                    int32_t *set, int32_t *set_size);

/**
 * Finds a small independent dominating set: reduces, calls capstab_stabilizer_solve() with
 * `search_seconds`, and maps back. The problem is NP-hard, so this is for small graphs.
 *
 * @param[out] set          Room for n ids. Receives the set in increasing order.
 * @param[out] set_size     Its size. 0 on failure.
 * @param[out] lower_bound  NULL, or receives a size that no such set is below. It equals
 *                          `*set_size` if the search finished.
 */
CAPSTAB_API capstab_status capstab_mids_solve(capstab_context *context, const capstab_graph *graph,
                                              double search_seconds, int32_t *set,
                                              int32_t *set_size, int32_t *lower_bound);

/**
 * Checks that `vertices` are distinct, independent and dominating.
 *
 * Time: O(n + m).
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_mids_verify(capstab_context *context, const capstab_graph *graph,
                                               int32_t count, const int32_t *vertices);

#ifdef __cplusplus
}
#endif

#endif
