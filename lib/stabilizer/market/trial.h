/* Finds the best vertex to remove for one odd cycle, by removing those near it on trial. */
#ifndef CAPSTAB_STABILIZER_MARKET_TRIAL_H
#define CAPSTAB_STABILIZER_MARKET_TRIAL_H

#include "base/select.h"
#include "stabilizer/market/compass.h"

struct trials {
    struct tracker *tracker;
    struct compass compass;
    struct queue nearby;
    struct keyed *candidates; /* In the order of their turns. */
    int32_t count;
    int32_t root;    /* A vertex of the cycle. */
    int32_t pending; /* The vertex that is out on trial, or -1. */
};

enum {
    MOST_CANDIDATES = 1024
};

/* The caller checks pool_status(). */
struct trials trials_create(struct pool *pool, struct tracker *tracker);

/*
 * Removes the one of `limit` candidates that lowers the number of odd cycles most, if any does.
 * No trial starts once trials_work() has passed `budget`.
 */
capstab_status trials_reduce(struct trials *trials, int32_t root, int32_t limit, int64_t budget);

/* Always removes a vertex: one that lowers that number, or else moves the cycle to an outlet. */
capstab_status trials_steer(struct trials *trials, int32_t root, int32_t limit);

static inline int64_t trials_work(const struct trials *trials)
{
    return tracker_work(trials->tracker) + trials->compass.work;
}

#endif
