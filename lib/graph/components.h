/*
 * The game is a sum over connected components: an allocation is in the core exactly when each
 * component's payoffs are in that component's core.
 */
#ifndef CAPSTAB_GRAPH_COMPONENTS_H
#define CAPSTAB_GRAPH_COMPONENTS_H

#include "graph/graph.h"

/* Both lists are in increasing order. */
struct component {
    int32_t vertex_count;
    int32_t edge_count;
    int32_t *vertices;
    int32_t *edges;
};

/* Only components that have an edge are listed. */
struct components {
    int32_t count;
    struct component *list;
    int32_t *place; /* For each vertex, its index in its component. */
};

/*
 * Finds the components of the `chosen` edges, or if that is NULL, of the edges that can add to a
 * coalition's worth: those with some weight, and some capacity at both ends.
 */
capstab_status components_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                                 const bool *chosen, struct components *components);

/* Builds one component as a graph of its own, at the same scale and in the order of its lists. */
capstab_status components_extract(struct job *job, const capstab_graph *graph,
                                  const struct components *components, int32_t index,
                                  capstab_graph **out);

/* The most deals that a player can make. */
static inline int32_t usable_capacity(const capstab_graph *graph, int32_t vertex)
{
    return (int32_t)min64(graph->capacity[vertex], graph_degree(graph, vertex));
}

#endif
