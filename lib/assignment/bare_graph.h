/*
 * A graph that only solvers see. It has no store in igraph, its arcs are not sorted, and it may
 * have parallel edges. Whoever makes one fills the struct, and owns its arrays.
 */
#ifndef CAPSTAB_ASSIGNMENT_BARE_GRAPH_H
#define CAPSTAB_ASSIGNMENT_BARE_GRAPH_H

#include "graph/graph.h"

/* Derives `first` and `arcs`, from `pool`, for a graph that has its counts and ends. */
capstab_status bare_graph_index(struct job *job, struct pool *pool, capstab_graph *graph);

#endif
