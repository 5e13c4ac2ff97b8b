/* A small vertex-stabilizer, found quickly and without a guarantee of its size. */
#ifndef CAPSTAB_STABILIZER_GREEDY_H
#define CAPSTAB_STABILIZER_GREEDY_H

#include "stabilizer/tracker.h"

/* Removes vertices from a refreshed tracker until no odd cycle is left. */
capstab_status greedy_stabilize(struct tracker *tracker, struct pool *pool);

#endif
