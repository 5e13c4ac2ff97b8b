/*
 * Whether a given c-matching M is stable, which means optimal in the first of these two LPs:
 *
 *     maximise w·x          subject to  x(δ(v)) ≤ c_v,  0 ≤ x ≤ 1
 *     minimise c·y + Σ z_e  subject to  y_u + y_v + z_uv ≥ w_uv,  y ≥ 0,  z ≥ 0
 *
 * By complementary slackness, it is exactly when there are prices y with
 *
 *     y ≥ 0,   y_v = 0 where v is unsaturated,   y_u + y_v ≤ w on M,   y_u + y_v ≥ w off M.
 */
#ifndef CAPSTAB_STABILITY_PRICES_H
#define CAPSTAB_STABILITY_PRICES_H

#include "walk/walk.h"

/*
 * If M is stable, fills the caller's n prices, as 2y in the graph's scale, and leaves
 * `walk->vertices` NULL. Otherwise builds a feasible augmenting walk from `pool`, which is used
 * for nothing else.
 *
 * Time: O(nm) at worst, and a few passes over the edges on most graphs. Memory: O(n + m).
 */
capstab_status prices_decide(struct job *job, struct pool *pool, const capstab_graph *graph,
                             const struct deals *deals, int64_t *prices_2x, capstab_walk *walk);

/* A vertex of capacity 0 may ask any price. This gives each the least that covers its edges. */
void prices_cover_idle(const capstab_graph *graph, int64_t *prices_2x);

#endif
