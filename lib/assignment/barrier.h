/*
 * Finds the barriers that verify_barrier.c defines, from the optimum of a reduction that has no
 * gains and the bonus 1. Its dual is a mean of barriers, one for each threshold on the prices, so
 * any threshold gives an optimal one.
 */
#ifndef CAPSTAB_ASSIGNMENT_BARRIER_H
#define CAPSTAB_ASSIGNMENT_BARRIER_H

#include "assignment/reduction.h"

/* Writes the roles that bound the size, for a goal of the most deals. */
capstab_status barrier_of_size(struct job *job, const struct reduction *reduction, uint8_t *roles);

/* Writes roles for a few players that cannot all be served, for minimums that were not met. */
capstab_status barrier_of_minimums(struct job *job, const struct reduction *reduction,
                                   uint8_t *roles);

#endif
