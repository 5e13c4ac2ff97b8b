/* Reads the answer to an assignment problem, and its dual, off a solved reduction. */
#ifndef CAPSTAB_ASSIGNMENT_LIFT_H
#define CAPSTAB_ASSIGNMENT_LIFT_H

#include "assignment/assignment.h"
#include "assignment/reduction.h"

/* Sets the edges, the value and the dual, from a reduction whose optimum meets its goal. */
capstab_status lift_optimum(struct job *job, const struct reduction *reduction,
                            capstab_assignment *assignment);

/*
 * Returns, from `pool`, twice the price of each vertex of the reduction when blossoms are charged
 * on their boundary; NULL if memory runs out.
 */
wide *lift_prices_2x(struct pool *pool, const struct reduction *reduction);

#endif
