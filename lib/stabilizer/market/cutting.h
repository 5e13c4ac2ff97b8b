/* Stabilizers that are read off a network. */
#ifndef CAPSTAB_STABILIZER_MARKET_CUTTING_H
#define CAPSTAB_STABILIZER_MARKET_CUTTING_H

#include "fractional/network.h"
#include "stabilizer/stabilizer.h"

/* Takes one unit from the cheapest vertex of each odd cycle of a fewest-cycles optimum. */
capstab_status stabilizer_cut_cycles(struct job *job, struct pool *scratch,
                                     const capstab_graph *graph, struct network *network,
                                     capstab_stabilizer *stabilizer);

/* Fills a stabilizer from an optimal flow without odd cycles. `chosen` is by the network's ids. */
capstab_status stabilizer_from_network(struct job *job, struct pool *scratch,
                                       const capstab_graph *graph, const struct network *network,
                                       const bool *chosen, int32_t lower_bound,
                                       capstab_stabilizer *stabilizer);

#endif
