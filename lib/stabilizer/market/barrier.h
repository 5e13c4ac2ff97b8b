/*
 * The Tutte barrier that the failed search from an odd cycle leaves behind.
 *
 * Its Hungarian tree has inner vertices, outer vertices and blossoms. The outer vertices and the
 * odd components that the blossoms form ask for one more unit than the inner vertices can give.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_BARRIER_H
#define CAPSTAB_STABILIZER_MARKET_BARRIER_H

#include "stabilizer/market/moves.h"

struct barrier {
    struct optimum *optimum;
    struct queue members;
    int32_t *places; /* Of the members, as certificate.h has them. */
    int32_t component_count;
    struct queue component;
};

/* From now on the optimum's failed searches leave their labels. The caller checks pool_status(). */
struct barrier barrier_create(struct pool *pool, struct optimum *optimum);

void barrier_clear(struct barrier *barrier);

/* Adds the failed trees around `root`, whose cycle has been tried since the last edit. */
void barrier_add(struct barrier *barrier, int32_t root);

static inline int32_t barrier_place(const struct barrier *barrier, int32_t vertex)
{
    return barrier->members.holds[vertex] ? barrier->places[vertex] : BARRIER_NONE;
}

#endif
