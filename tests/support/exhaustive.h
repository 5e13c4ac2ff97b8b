/* Optima of small graphs by exhaustive search. Nothing here shares logic with the solvers. */
#ifndef CAPSTAB_TESTS_EXHAUSTIVE_H
#define CAPSTAB_TESTS_EXHAUSTIVE_H

#include "graph/graph.h"

/*
 * Each function takes the capacities to use, or NULL for the graph's own; a capacity of 0 stands
 * for a removed vertex. A graph has at most 32 vertices and 32 edges, and about 14 edges are quick.
 */

/* ν in scaled weights. `edges` is NULL, or receives a best c-matching with its size in `count`. */
int64_t exhaustive_matching(const capstab_graph *graph, const int64_t *capacities, int32_t *count,
                            int32_t *edges);

/* 2ν_f in scaled weights, over all half-integral points. */
int64_t exhaustive_fractional_2x(const capstab_graph *graph, const int64_t *capacities);

bool exhaustive_is_stable(const capstab_graph *graph, const int64_t *capacities);

#endif
