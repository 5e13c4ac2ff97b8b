/**
 * @file
 * The basic augmenting structures of a graph with unit capacities: paths, cycles, flowers and
 * bi-cycles. For other capacities, see <capstab/auxiliary.h>.
 */
#ifndef CAPSTAB_STRUCTURE_H
#define CAPSTAB_STRUCTURE_H

#include <capstab/walk.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_structure capstab_structure;

/** A blossom is an odd cycle that alternates except at its base, where both edges are outside M. */
typedef enum capstab_shape {
    CAPSTAB_SHAPE_PATH = 0,   /**< A proper path. */
    CAPSTAB_SHAPE_CYCLE = 1,  /**< An even cycle. */
    CAPSTAB_SHAPE_FLOWER = 2, /**< A blossom, and a stem from the root to its base. */
    CAPSTAB_SHAPE_BICYCLE = 3 /**< Two blossoms, and a path from one base to the other. */
} capstab_shape;

/**
 * Extracts an augmenting structure from a feasible augmenting walk: the paper's Lemma 2(b).
 *
 * The structure uses only edges of the walk, and its parts meet only at the bases. A path has the
 * walk's two ends, and a flower is rooted at one of them. A capacity above 1 on the walk is refused
 * with CAPSTAB_ERROR_INPUT, as is a walk that is not feasible and augmenting.
 *
 * Time: O(m + n × length) at worst. Memory: O(n + m + length).
 *
 * @param[out] out  Release with capstab_structure_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_structure_create(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    int32_t matching_count, const int32_t *matching,
                                                    const capstab_walk *walk,
                                                    capstab_structure **out);

CAPSTAB_API void capstab_structure_free(capstab_structure *structure);

CAPSTAB_API capstab_shape capstab_structure_shape(const capstab_structure *structure);

/**
 * The whole structure as a feasible augmenting walk: the path, the cycle, (P, C, P⁻¹) for a flower,
 * or (P, D, P⁻¹, C) for a bi-cycle.
 */
CAPSTAB_API const capstab_walk *capstab_structure_walk(const capstab_structure *structure);

/**
 * The path P: the path itself, a flower's stem from the root to the base, which may have no edge,
 * or a bi-cycle's path from the base of blossom 0 to that of blossom 1. NULL for a cycle.
 */
CAPSTAB_API const capstab_walk *capstab_structure_path(const capstab_structure *structure);

/** Blossom 0 of a flower, or 0 or 1 of a bi-cycle, from its base to its base; otherwise NULL. */
CAPSTAB_API const capstab_walk *capstab_structure_blossom(const capstab_structure *structure,
                                                          int32_t index);

/** The root of a flower; otherwise -1, even for NULL. */
CAPSTAB_API int32_t capstab_structure_root(const capstab_structure *structure);

#ifdef __cplusplus
}
#endif

#endif
