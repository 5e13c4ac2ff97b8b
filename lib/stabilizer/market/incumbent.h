/* The best stabilizer so far, with the flow and prices that prove it, so it is ready at any time.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_INCUMBENT_H
#define CAPSTAB_STABILIZER_MARKET_INCUMBENT_H

#include "stabilizer/market/moves.h"

struct incumbent {
    wide cost; /* NO_SOLUTION while there is none. */
    wide value_2x;
    bool *has; /* For each move. */
    struct id_list list;
    uint8_t *held;
    int64_t *prices_2x;
};

/* The caller checks pool_status(). */
struct incumbent incumbent_create(struct pool *pool, const struct moves *moves);

/* Takes the present position if it is stable, and costs less or keeps more. Time: O(n + m). */
capstab_status incumbent_offer(struct incumbent *incumbent, struct moves *moves);

/* Writes the set, its deals and its prices. The network is of no use afterwards. */
capstab_status incumbent_export(const struct incumbent *incumbent, struct moves *moves,
                                capstab_stabilizer *result);

#endif
