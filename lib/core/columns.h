/* The coalitions whose worth is known so far: the columns of the LP in bondareva_shapley.h. */
#ifndef CAPSTAB_CORE_COLUMNS_H
#define CAPSTAB_CORE_COLUMNS_H

#include "core/coalition.h"

struct columns {
    struct job *job;
    const capstab_graph *graph;
    struct pool pool;
    struct coalition *known;
    size_t count;
    size_t room;
};

/* Starts with the players, the edges, and all players together. The caller releases the pool. */
capstab_status columns_start(struct job *job, const capstab_graph *graph, wide worth,
                             struct columns *columns);

/*
 * Does what coalition_find_blocking() does, but tries the known coalitions before it searches, and
 * keeps what it finds. Payoffs may be negative.
 */
capstab_status columns_find_blocking(struct columns *columns, const struct common_unit *payoffs,
                                     struct coalition *found);

#endif
