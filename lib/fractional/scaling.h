/*
 * Estimates the prices by ε-scaling (Bertsekas 1979; Goldberg and Tarjan 1990).
 *
 * Each phase runs the auction once with each side falling, until nearly all nodes are content, and
 * then divides ε. A phase is quick if the prices start within a few ε of right. If the first one is
 * not quick, they were worse than the caller thought. Then the run gives up, as it does when any
 * pass needs too many global updates, and the next one starts with a larger ε.
 *
 * Exactness never rests on this file. It only leaves less for the shortest paths to do.
 */
#ifndef CAPSTAB_FRACTIONAL_SCALING_H
#define CAPSTAB_FRACTIONAL_SCALING_H

#include "fractional/network.h"

/* What the runs on one network have found out so far. */
struct scaling_record {
    int64_t work;        /* Arcs scanned. */
    int64_t least_error; /* The next run's `error` is at least this. 0 until a run gives up. */
};

/*
 * Starts from any flow, and prices that are off by about `error`. Leaves every copy complementary.
 * `is_symmetric` says that both sides of the double cover are in use.
 */
capstab_status scaling_run(struct job *job, struct network *network, int64_t error,
                           bool is_symmetric, struct scaling_record *record);

#endif
