/* The flow engine as other layers see it. primal_dual.h and sieve.h say how it works. */
#ifndef CAPSTAB_FRACTIONAL_FLOW_H
#define CAPSTAB_FRACTIONAL_FLOW_H

#include "fractional/network.h"

/*
 * Builds the graph's network with an optimal flow, rounded to disjoint odd cycles. The caller
 * releases `network->pool`, also after a failure.
 */
capstab_status flow_solve(struct job *job, const capstab_graph *graph, struct network *network);

/* Makes any complementary flow optimal. It is not rounded. */
capstab_status flow_repair(struct job *job, struct network *network);

#endif
