/*
 * Exactly K deals, by Lagrangian relaxation: each deal is charged a price λ, and the size is free.
 *
 * The best gain is a concave function of the size, with whole slopes. So there is a whole λ at
 * which some optimum has K deals. Probes at λ ± 1/2, where the size is unique, close in on it from
 * both sides (Eisner and Severance 1976), and exchange.h settles the tie at λ itself.
 */
#ifndef CAPSTAB_ASSIGNMENT_LAGRANGE_H
#define CAPSTAB_ASSIGNMENT_LAGRANGE_H

#include "assignment/reduction.h"

/* Replaces `reduction` by one whose optimum has `count` deals. That size is feasible. */
capstab_status lagrange_solve(struct job *job, const struct remainder *remainder, int64_t count,
                              struct reduction *reduction);

#endif
