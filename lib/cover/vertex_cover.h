/* Minimum vertex cover. */
#ifndef CAPSTAB_COVER_VERTEX_COVER_H
#define CAPSTAB_COVER_VERTEX_COVER_H

#include "graph/graph.h"

/*
 * Turns `cover`, which meets every edge, into a minimum one, and sets `*lower_bound` to its size.
 * If the job stops first, `cover` still meets every edge, and the bound still holds.
 *
 * Time: exponential at worst. Memory: O(n) for each level of branching.
 */
capstab_status cover_minimize(struct job *job, const capstab_graph *graph, bool *cover,
                              int32_t *lower_bound);

#endif
