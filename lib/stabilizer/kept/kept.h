/*
 * The stabilizers that keep a c-matching M. It is stable exactly when there are prices with
 *
 *     y ≥ 0,   y_v = 0 where v is unsaturated,   y_u + y_v ≤ w on M,   y_u + y_v ≥ w off M,
 *
 * and each kind relaxes some of these. Each function fills the task's result, which has M already.
 */
#ifndef CAPSTAB_STABILIZER_KEPT_KEPT_H
#define CAPSTAB_STABILIZER_KEPT_KEPT_H

#include "stabilizer/task.h"

capstab_status subsidy_solve(const struct task *task, const struct deals *deals);

capstab_status m_edge_solve(const struct task *task, const struct deals *deals);

capstab_status m_vertex_solve(const struct task *task, const struct deals *deals);

/*
 * The M-vertex-stabilizer at unit costs, without a certificate. It searches for `seconds` if the
 * set is not known to be minimum. With `explains` it also finds the reasons.
 */
capstab_status m_vertex_solve_plain(struct job *job, const capstab_graph *graph,
                                    const struct deals *deals, bool explains, double seconds,
                                    capstab_stabilizer *result);

#endif
