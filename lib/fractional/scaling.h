/*
 * Estimates the prices by ε-scaling (Bertsekas 1979; Goldberg and Tarjan 1990).
 *
 * Each phase runs the auction once with each side falling, until nearly all nodes are content, and
 * then divides ε. A phase is quick if the prices start within a few ε of right. If the first one is
 * not quick, they were worse than the caller thought, and its ε grows until it is.
 *
 * Exactness never rests on this file. It only leaves less for the shortest paths to do.
 */
#ifndef CAPSTAB_FRACTIONAL_SCALING_H
#define CAPSTAB_FRACTIONAL_SCALING_H

#include "fractional/network.h"

/*
 * Starts from any flow, and prices that are off by about `error`. Leaves every copy complementary.
 * `is_symmetric` says that both sides of the double cover are in use. Adds the arcs that it
 * has scanned to `*work`.
 */
capstab_status scaling_run(struct job *job, struct network *network, int64_t error,
                           bool is_symmetric, int64_t *work);

#endif
