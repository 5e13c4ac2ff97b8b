/* From the edges that a file lists to the market's graph. */
#ifndef CAPSTAB_IO_MARKET_BUILD_H
#define CAPSTAB_IO_MARKET_BUILD_H

#include "io/format/edge_list.h"
#include "io/market/market.h"

/*
 * Merges the edges of each pair into the first of them, and under the option `mutual` drops the
 * pairs that are listed in one direction only. Time: O(n + m). In merge.c.
 */
capstab_status merge_repeated_edges(struct edge_list *edges);

/* Reads a `vertex,capacity` table into the list's capacities. In read_capacities.c. */
capstab_status read_capacity_table(capstab_market *market, struct edge_list *edges,
                                   struct source *source);

/* Gives the market its graph, its flagged matching and its tallies, and writes the notes. */
capstab_status market_build(capstab_market *market, struct edge_list *edges);

#endif
