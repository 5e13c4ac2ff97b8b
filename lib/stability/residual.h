/*
 * The directed graph whose walks are the alternating walks of (G, M).
 *
 * Each vertex v has two nodes. A walk is at the floor node when its next edge must be matched, and
 * at the ceiling node when it must not. An unmatched step gains w and a matched one loses w. The
 * names come from the prices: if a feasible walk can reach the floor node with the gain g then
 * y_v ≥ g, and if it can reach the ceiling node then y_v ≤ -g.
 *
 * The graph is its own mirror image: for a step from a to b there is one of the same gain from b's
 * twin to a's twin.
 */
#ifndef CAPSTAB_STABILITY_RESIDUAL_H
#define CAPSTAB_STABILITY_RESIDUAL_H

#include "graph/deals.h"

struct step {
    int64_t gain;
    int32_t head; /* A node. */
    int32_t edge;
};

struct residual {
    const capstab_graph *graph;
    const struct deals *deals;
    int32_t node_count;
    int32_t *first; /* The steps from node a are steps[first[a]] up to steps[first[a + 1]]. */
    struct step *steps;
};

/* Time and memory: O(n + m). */
capstab_status residual_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                               const struct deals *deals, struct residual *residual);

static inline int32_t floor_node(int32_t vertex)
{
    return 2 * vertex;
}

static inline int32_t ceiling_node(int32_t vertex)
{
    return 2 * vertex + 1;
}

static inline int32_t node_vertex(int32_t node)
{
    return node >> 1;
}

static inline int32_t node_twin(int32_t node)
{
    return node ^ 1;
}

static inline bool node_is_ceiling(int32_t node)
{
    return node & 1;
}

static inline const struct step *steps_begin(const struct residual *residual, int32_t node)
{
    return &residual->steps[residual->first[node]];
}

static inline const struct step *steps_end(const struct residual *residual, int32_t node)
{
    return &residual->steps[residual->first[node + 1]];
}

static inline int32_t steps_count(const struct residual *residual, int32_t node)
{
    return residual->first[node + 1] - residual->first[node];
}

/* The node from which a step along `edge` leads to `head`. */
static inline int32_t residual_tail(const struct residual *residual, int32_t head, int32_t edge)
{
    int32_t vertex = graph_other_end(residual->graph, edge, node_vertex(head));
    return node_is_ceiling(head) ? floor_node(vertex) : ceiling_node(vertex);
}

#endif
