/* A small vertex-stabilizer, found quickly and without a guarantee of its size. */
#ifndef CAPSTAB_STABILIZER_MARKET_GREEDY_H
#define CAPSTAB_STABILIZER_MARKET_GREEDY_H

#include "incremental/tracker.h"

/* The work that one stage of trials is worth on this network, in the units of tracker_work(). */
int64_t greedy_allowance(const struct network *network);

/* Removes vertices from a refreshed tracker until no odd cycle is left, whatever the allowance. */
capstab_status greedy_stabilize(struct tracker *tracker, struct pool *pool, int64_t allowance);

#endif
