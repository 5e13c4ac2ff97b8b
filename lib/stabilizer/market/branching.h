/* The exact search for a vertex-stabilizer of a given size. */
#ifndef CAPSTAB_STABILIZER_MARKET_BRANCHING_H
#define CAPSTAB_STABILIZER_MARKET_BRANCHING_H

#include "stabilizer/market/pieces.h"

struct branching {
    struct tracker *tracker;
    struct pool *pool;
    struct pieces pieces;
    struct id_list candidates; /* Those of each level, one after the other. */
    struct level *levels;
    size_t level_room;
    int32_t depth;
};

/* The caller checks pool_status(). */
struct branching branching_create(struct pool *pool, struct tracker *tracker);

/*
 * Removes at most `budget` more vertices so that no odd cycle is left, if that can be done.
 * Otherwise it leaves the same vertices removed as before.
 */
capstab_status branching_search(struct branching *branching, int32_t budget, bool *found);

#endif
