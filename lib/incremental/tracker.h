/*
 * Keeps a fractional optimum up to date while vertices are removed and put back.
 *
 * A removed vertex has capacity 0. The network's `odd_cycle_count` is never below the deficiency of
 * what remains, so that is stable whenever the count is 0. After tracker_refresh() the two are
 * equal.
 */
#ifndef CAPSTAB_INCREMENTAL_TRACKER_H
#define CAPSTAB_INCREMENTAL_TRACKER_H

#include "fractional/odd_cycles.h"
#include "fractional/repair.h"
#include "matching/forest.h"

struct tracker {
    struct job *job;
    struct network *network;
    bool *removed;
    int32_t *capacity; /* What each vertex has when it is not removed. */
    int32_t *degree;   /* Its neighbours that are not removed. */

    struct queue roots;    /* A vertex of each odd cycle; after a refresh, nothing else. */
    struct change_log log; /* What the last toggle's repair touched. */
    struct repair repair;
    struct rounding rounding;
    struct forest forest;
};

/* Takes over a network with a rounded optimal flow, and refreshes. The tracker must not move. */
capstab_status tracker_create(struct job *job, struct pool *pool, struct network *network,
                              struct tracker *tracker);

/* Removes a vertex or puts it back, and tries the odd cycles that the repair has touched. */
capstab_status tracker_toggle(struct tracker *tracker, int32_t vertex);

/* Tries the odd cycle through `vertex`, if there is one, and it has not just failed. */
capstab_status tracker_try(struct tracker *tracker, int32_t vertex);

/* Tries every odd cycle. */
capstab_status tracker_refresh(struct tracker *tracker);

/* Removes exactly these vertices, and refreshes. It also recovers from an interrupted call. */
capstab_status tracker_reset(struct tracker *tracker, const bool *removed);

/* The most by which removing a vertex can lower the deficiency: the capacity that it can use. */
static inline int32_t tracker_leverage(const struct tracker *tracker, int32_t vertex)
{
    return (int32_t)min64(tracker->capacity[vertex], tracker->degree[vertex]);
}

/* A measure of the time spent, in arcs. Getting to a vertex costs about as much as 40 of them. */
static inline int64_t tracker_work(const struct tracker *tracker)
{
    return tracker->repair.work + tracker->forest.work +
           40 * (tracker->repair.scans + tracker->forest.scans);
}

#endif
