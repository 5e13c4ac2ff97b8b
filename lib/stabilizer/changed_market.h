/* The market that a stabilizer leaves. */
#ifndef CAPSTAB_STABILIZER_CHANGED_MARKET_H
#define CAPSTAB_STABILIZER_CHANGED_MARKET_H

#include "stabilizer/stabilizer.h"

/*
 * Fills `view` with the graph under the changed capacities and weights. It borrows the topology and
 * must not be freed. Subsidies add a decimal place, so a weight may have more than 17 digits. Fails
 * with `misfit` if the stabilizer cannot belong to this graph.
 */
capstab_status changed_market_view(struct job *job, struct pool *pool, const capstab_graph *graph,
                                   const capstab_stabilizer *stabilizer, capstab_status misfit,
                                   capstab_graph *view);

/* Builds that market as a graph of its own, for a stabilizer that has a set. */
capstab_status changed_market_create(struct job *job, const capstab_graph *graph,
                                     const capstab_stabilizer *stabilizer, capstab_graph **out);

#endif
