/*
 * The fractional optimum with the fewest odd cycles. Their number is the graph's deficiency: the
 * least capacity that a c-matching on the optimal dual's tight edges leaves unused at priced
 * vertices.
 */
#ifndef CAPSTAB_MATCHING_DEFICIENCY_H
#define CAPSTAB_MATCHING_DEFICIENCY_H

#include "fractional/network.h"

/* Like sieve_solve_once(), with as few odd cycles as an optimum can have. */
capstab_status deficiency_solve(struct job *job, const capstab_graph *graph,
                                struct network *network);

#endif
