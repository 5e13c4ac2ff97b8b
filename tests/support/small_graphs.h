/* Every labelled graph on a few vertices, and its independent dominating sets by enumeration. */
#ifndef CAPSTAB_TESTS_SMALL_GRAPHS_H
#define CAPSTAB_TESTS_SMALL_GRAPHS_H

#include "graph/graph.h"

/* Calls `check` with each graph of 0 to `max_vertices` ≤ 6 vertices. Returns how many there were.
 */
int32_t for_each_small_graph(int32_t max_vertices, void (*check)(const capstab_graph *));

/* Writes the positions of the bits of `set` to `vertices`, and returns their number. */
int32_t list_bits(uint32_t set, int32_t *vertices);

bool is_independent_dominating(const capstab_graph *graph, uint32_t set);

/* The least size of such a set. */
int32_t exhaustive_mids(const capstab_graph *graph);

#endif
