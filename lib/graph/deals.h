/* A validated c-matching of a graph, in the forms that solvers and checkers look things up in. */
#ifndef CAPSTAB_GRAPH_DEALS_H
#define CAPSTAB_GRAPH_DEALS_H

#include "graph/graph.h"

struct deals {
    int32_t count;
    int32_t *edges;  /* In increasing order. */
    bool *holds;     /* For each edge. */
    int32_t *degree; /* For each vertex. It is exposed at 0, and saturated at its capacity. */
    wide weight;
};

/* Fails, naming the item, unless the edges exist, are distinct and respect the capacities, and the
 * graph has no negative weight. */
capstab_status deals_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                            int32_t count, const int32_t *edges, struct deals *deals);

/* The same in a graph that may have negative weights, which `weight` counts as 0. */
capstab_status deals_create_signed(struct job *job, struct pool *pool, const capstab_graph *graph,
                                   int32_t count, const int32_t *edges, struct deals *deals);

/* The same for a checker: a c-matching that does not fit the graph is CAPSTAB_ERROR_REJECTED. */
capstab_status deals_create_claimed(struct job *job, struct pool *pool, const capstab_graph *graph,
                                    int32_t count, const int32_t *edges, struct deals *deals);

static inline bool deals_saturate(const struct deals *deals, const capstab_graph *graph,
                                  int32_t vertex)
{
    return deals->degree[vertex] == graph->capacity[vertex];
}

#endif
