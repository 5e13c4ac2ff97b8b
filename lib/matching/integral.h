/* From a rounded fractional optimum to a maximum-weight c-matching. */
#ifndef CAPSTAB_MATCHING_INTEGRAL_H
#define CAPSTAB_MATCHING_INTEGRAL_H

#include "fractional/network.h"
#include "matching/matching.h"

/*
 * Makes a rounded optimal flow whole, and leaves its dual in `matching`. The network's own prices
 * are lost.
 */
capstab_status integral_solve(struct job *job, const capstab_graph *graph, struct network *network,
                              capstab_matching *matching);

/* Sorts the roots of the odd cycles into a good order for forest_solve(). */
capstab_status integral_order_roots(struct job *job, struct pool *scratch,
                                    const struct network *network, struct id_list *roots);

#endif
