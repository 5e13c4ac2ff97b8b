/* The flow engine: an optimal flow in the double cover, in integers throughout. */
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

/* Sets prices near the optimal ones, with a complementary flow that leaves few nodes discontent. */
capstab_status auction_estimate(struct job *job, struct network *network);

/* Makes as many nodes content as can be without changing a price. */
capstab_status push_relabel_run(struct job *job, struct network *network);

#endif
