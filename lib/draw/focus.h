/* The part of a graph that a picture shows. */
#ifndef CAPSTAB_DRAW_FOCUS_H
#define CAPSTAB_DRAW_FOCUS_H

#include <capstab/drawing.h>

#include "graph/graph.h"

enum {
    CHANGED_VERTEX = CAPSTAB_MARK_REMOVED | CAPSTAB_MARK_CUT,
    CHANGED_EDGE = CAPSTAB_MARK_FORBIDDEN | CAPSTAB_MARK_SUBSIDIZED
};

struct focus {
    /* Set by the caller. Neither array of marks is NULL. */
    const capstab_graph *graph;
    const uint8_t *vertex_marks;
    const uint8_t *edge_marks;
    int32_t max_vertices; /* 0 for the default. */

    int32_t change_count; /* In the whole graph. */
    int32_t vertex_count;
    int32_t edge_count;
    int32_t *vertices; /* In the order chosen, so this is also the queue of every search. */
    bool *shows_vertex;
    bool *shows_edge;
};

/* Chooses the whole graph if it is small, and otherwise what explains the marks. O(n + m). */
capstab_status focus_choose(struct job *job, struct pool *pool, struct focus *focus);

#endif
