/*
 * A graph that only solvers see. It has no store in igraph, its arcs are not sorted, and it may
 * have parallel edges. Whoever makes one fills the struct, and owns its arrays.
 */
#ifndef CAPSTAB_ASSIGNMENT_BARE_GRAPH_H
#define CAPSTAB_ASSIGNMENT_BARE_GRAPH_H

#include "graph/graph.h"

capstab_status bare_graph_check_size(struct job *job, int64_t vertex_count, int64_t edge_count);

/* Makes one, from `pool`, with capacities of 1 and room for the ends. */
capstab_status bare_graph_create(struct job *job, struct pool *pool, int32_t vertex_count,
                                 int32_t edge_count, capstab_graph *graph);

/* Derives `first` and `arcs`, from `pool`, for a graph that has its counts and ends. */
capstab_status bare_graph_index(struct job *job, struct pool *pool, capstab_graph *graph);

#endif
