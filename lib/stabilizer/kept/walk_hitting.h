/*
 * The least-cost set of unused edges, or of exposed vertices, that meets every feasible augmenting
 * walk, by the implicit hitting set method.
 *
 * A best hitting set of the walks found so far is a lower bound. Each round lifts the constraints
 * of such a set, and tries to put back all others. Those that fail give new walks, and together
 * with the set they make a stabilizer.
 */
#ifndef CAPSTAB_STABILIZER_KEPT_WALK_HITTING_H
#define CAPSTAB_STABILIZER_KEPT_WALK_HITTING_H

#include "stabilizer/task.h"

/*
 * Fills the task's result. It has prices already, which are valid with the constraints of the
 * `lifted` elements lifted. No stabilizer costs less than `known_bound`.
 */
capstab_status walk_hitting_solve(const struct task *task, const struct deals *deals,
                                  const struct id_list *lifted, wide known_bound);

#endif
