/* The graph of conflicts: pairs of exposed vertices that fit the covered ones alone, not together.
 */
#ifndef CAPSTAB_STABILIZER_KEPT_CONFLICTS_H
#define CAPSTAB_STABILIZER_KEPT_CONFLICTS_H

#include "stability/bellman_ford.h"

/*
 * Builds that graph, on the same vertex ids, and completes the marks in `forced`. `gain` comes
 * from bounds_solve() among the covered vertices, and `removed` is any stabilizer. `*out` is left
 * as it is if there are more than MOST_CONFLICTS.
 *
 * Time: O(m log n) for each removed vertex that is not yet known to be forced.
 */
capstab_status conflicts_create(struct job *job, const struct residual *residual,
                                const int64_t *gain, const bool *removed, bool *forced,
                                capstab_graph **out);

/* Their number can be the square of the graph's size. This many take about a gigabyte. */
enum {
    MOST_CONFLICTS = 10000000
};

#endif
