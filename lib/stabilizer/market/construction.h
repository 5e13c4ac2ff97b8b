/* Adding moves until the market is stable. */
#ifndef CAPSTAB_STABILIZER_MARKET_CONSTRUCTION_H
#define CAPSTAB_STABILIZER_MARKET_CONSTRUCTION_H

#include "stabilizer/market/neighbourhood.h"

struct construction {
    struct moves *moves;
    struct neighbourhood *near;
    struct neighbourhood compass; /* The steps to the outlet of the cycle that is being steered. */
    struct id_list candidates;
    struct keyed *order; /* Of the candidates, when steering. */
    int64_t end;         /* The work after which a cycle of edges is isolated at once. */
};

/* The caller checks pool_status(). */
struct construction construction_create(struct pool *pool, struct neighbourhood *near);

/*
 * From a tidy position, spends half of `effort` on moves that end odd cycles, and then steers
 * the rest. Ends tidy, and stable unless protected players are in the way.
 */
capstab_status construction_run(struct construction *construction, int64_t effort);

/*
 * From any position, ends each odd cycle by moves that need no search, in linear time. The set can
 * be large. Ends tidy, and stable unless protected players are in the way.
 */
capstab_status construction_run_at_once(struct construction *construction);

/* Forbids the few edges that end the odd cycle through `root` for certain, and nothing else. */
capstab_status isolate_cycle(struct moves *moves, int32_t root);

/* How many edges that is. */
int32_t isolation_size(const struct moves *moves, int32_t root);

#endif
