/*
 * Grows one alternating tree of top nodes along edges without slack, while a clock moves the prices
 * (Edmonds 1965, with the priority queue of Galil, Micali and Gabow 1986).
 *
 * In each unit of time, y falls by 1 at an outer vertex and rises by 1 at an inner one, and z rises
 * by 1 at an outer blossom and falls by 1 at an inner one. So these arcs lose slack, and the tree
 * grows along them:
 *
 *     outer vertex: unmatched arcs        outer blossom: all but its base
 *     inner vertex: matched arcs          inner blossom: its base
 *
 * A node's other arcs gain slack, and the tree entered it by one of them. An arc that loses slack
 * at an end does so until the search is over, so the rate of that loss can only rise, and the arc
 * is then scheduled again.
 */
#ifndef CAPSTAB_MATCHING_EVENTS_H
#define CAPSTAB_MATCHING_EVENTS_H

#include "matching/forest.h"

/* Adds a top node to the tree, below the other end of `entry`. */
void forest_grow(struct forest *forest, int32_t node, int32_t entry);

/*
 * Advances the clock and the tree. It stops when an augmenting path opens, when none can open
 * before `forest->bound`, or when it has scanned about `effort` arcs.
 */
capstab_status forest_run(struct forest *forest, int64_t effort);

#endif
