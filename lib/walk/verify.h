/* The checker of walks. It fails with CAPSTAB_ERROR_REJECTED, and says why. */
#ifndef CAPSTAB_WALK_VERIFY_H
#define CAPSTAB_WALK_VERIFY_H

#include "walk/walk.h"

/* Checks that `walk` is a feasible augmenting walk. Time: O(length × log n). */
capstab_status walk_verify(struct job *job, const capstab_graph *graph, const struct deals *deals,
                           const capstab_walk *walk);

#endif
