/**
 * @file
 * Pictures of a market and an answer, as text in Graphviz's DOT language.
 */
#ifndef CAPSTAB_DRAWING_H
#define CAPSTAB_DRAWING_H

#include <capstab/graph.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_drawing capstab_drawing;

/** Marks for a vertex. */
#define CAPSTAB_MARK_REMOVED 1U /**< A stabilizer removes it. */
#define CAPSTAB_MARK_CUT 2U     /**< A stabilizer cuts its capacity. */
#define CAPSTAB_MARK_MEMBER 4U  /**< It is in a set, such as a blocking coalition. */

/** Marks for an edge. They may be combined. */
#define CAPSTAB_MARK_KEPT 8U         /**< It is in the c-matching, and is drawn bold. */
#define CAPSTAB_MARK_HALF 16U        /**< It has x = 1/2, and is drawn dashed. */
#define CAPSTAB_MARK_WALK 32U        /**< It is on a walk, and is highlighted. */
#define CAPSTAB_MARK_FORBIDDEN 64U   /**< A stabilizer forbids it. */
#define CAPSTAB_MARK_SUBSIDIZED 128U /**< A stabilizer adds money to it. */

/**
 * Draws a graph with its weights, its capacities, the marks and a legend.
 *
 * A graph with more than `max_vertices` vertices, or three times as many edges, is cut down to the
 * part that explains the answer: the walks, half edges and marked vertices, and what is next to
 * them. Each of a stabilizer's changes gets a panel with the nearest deals of its walk. The picture
 * then says how much it shows. No text is ever read as DOT or as markup.
 *
 * Time and memory: O(n + m).
 *
 * @param title         NULL, or a line to put at the top.
 * @param names         NULL to show ids, or n names in UTF-8.
 * @param vertex_marks  NULL, or the marks of each of the n vertices.
 * @param edge_marks    NULL, or the marks of each of the m edges.
 * @param amounts       NULL, or a number to show at each vertex, to six significant digits.
 * @param amount_name   NULL, or what those numbers are, such as "payoff".
 * @param max_vertices  0 for the default: 30, or 7 for each change up to 280.
 * @param[out] out      Release with capstab_drawing_free(). NULL on failure.
 */
CAPSTAB_API capstab_status
capstab_drawing_create(capstab_context *context, const capstab_graph *graph, const char *title,
                       const char *const *names, const uint8_t *vertex_marks,
                       const uint8_t *edge_marks, const capstab_numbers *amounts,
                       const char *amount_name, int32_t max_vertices, capstab_drawing **out);

/**
 * Draws in the same way, and shows how large each change is.
 *
 * @param changes  NULL, or as capstab_stabilizer_amounts() gives them: a number for each vertex
 *                 that is marked as removed or cut, and then for each forbidden or subsidized edge.
 */
CAPSTAB_API capstab_status capstab_drawing_create_with_changes(
    capstab_context *context, const capstab_graph *graph, const char *title,
    const char *const *names, const uint8_t *vertex_marks, const uint8_t *edge_marks,
    const capstab_numbers *changes, const capstab_numbers *amounts, const char *amount_name,
    int32_t max_vertices, capstab_drawing **out);

CAPSTAB_API void capstab_drawing_free(capstab_drawing *drawing);

/** The picture in UTF-8, for `dot -Tsvg` and the like. */
CAPSTAB_API const char *capstab_drawing_dot(const capstab_drawing *drawing);

#ifdef __cplusplus
}
#endif

#endif
