/*
 * Makes the flow in a network optimal. network.h states the LP, its dual and the invariants.
 *
 * Shortest paths (repair.h) are enough for that, and they alone have the last word. But each moves
 * one unit, and may search the whole network. So they get an allowance of work, and when it runs
 * out, what they have met decides which of two bulk methods goes next:
 *
 *     they moved no price     the units are crossing a plateau of ties      push_relabel.h
 *     they moved prices       the prices are wrong by about that much       scaling.h
 *
 * Scaling also follows where push-relabel stalls. Each method can start from what another leaves.
 * The allowance doubles, so the paths finish in the end whatever the weights are.
 */
#ifndef CAPSTAB_FRACTIONAL_PRIMAL_DUAL_H
#define CAPSTAB_FRACTIONAL_PRIMAL_DUAL_H

#include "fractional/network.h"

/* Gives a new network an optimal flow, rounded to disjoint odd cycles. */
capstab_status primal_dual_solve(struct job *job, struct network *network);

/* Likewise, from a flow and prices that are a good guess. They need not be complementary. */
capstab_status primal_dual_resume(struct job *job, struct network *network);

/* Makes any complementary flow optimal. It is not rounded. */
capstab_status primal_dual_repair(struct job *job, struct network *network);

#endif
