/* Improving a stabilizer by taking one move back, and making at most one other. */
#ifndef CAPSTAB_STABILIZER_MARKET_LOCAL_SEARCH_H
#define CAPSTAB_STABILIZER_MARKET_LOCAL_SEARCH_H

#include "cover/hitting_set.h"
#include "stabilizer/market/neighbourhood.h"

struct local_search {
    struct moves *moves;
    struct neighbourhood *near;
    struct id_list candidates;
    int32_t *replaces; /* For each move, 1 + a move that it was seen to stand in for, or 0. */
    int32_t *merged;   /* For each move, the last pair that it failed to stand in for, hashed. */
    uint64_t draws;    /* How many random numbers have been taken. */
    uint8_t *settled;  /* For each move, the widest scan that found nothing better for it. */
};

enum {
    /* A scan of width 1 only takes the move back, and each further width tries four times as many
     * others in its place. */
    WIDEST_SCAN = 5
};

/* The caller checks pool_status(). */
struct local_search local_search_create(struct pool *pool, struct neighbourhood *near);

/*
 * From a stable and tidy position, lowers the cost, or else raises the value, until no scan up to
 * `width` finds more or `effort` is spent. Every position that it commits is stable.
 */
capstab_status local_search_run(struct local_search *search, int width, int64_t effort);

/*
 * From the same kind of position, tries each move that is a remedy in the clauses of two moves that
 * are made, in place of both. The clauses know where to look, however far apart the two are.
 */
capstab_status local_search_merge(struct local_search *search, const struct hitting_set *clauses,
                                  int64_t effort);

/*
 * From the same kind of position, exchanges moves at random for others that cost no more, whatever
 * the value. That can make a move needless which is far from them.
 */
capstab_status local_search_wander(struct local_search *search, int64_t effort);

#endif
