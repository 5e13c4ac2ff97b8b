/*
 * The LP that decides whether the core is empty (Bondareva 1963, Shapley 1967), and its dual:
 *
 *     maximise Σ λ_S ν(S)  subject to  Σ λ_S ≤ 1 over the coalitions S that hold v,  λ ≥ 0
 *     minimise x(V)        subject to  x(S) ≥ ν(S),  x ≥ 0
 *
 * The optimum is ν(V), and then x is in the core, or it is more, and then λ proves the core empty.
 */
#ifndef CAPSTAB_CORE_BONDAREVA_SHAPLEY_H
#define CAPSTAB_CORE_BONDAREVA_SHAPLEY_H

#include "core/coalition.h"

/* Row i of the basis is a coalition with λ = multipliers[i] / divisor; a slack has no worth. */
struct core_lp {
    bool exceeds; /* Whether Σ λ_S ν(S) > ν(V). If not, x = payoffs / divisor is in the core. */
    wide divisor;
    struct coalition basis[MAX_PLAYERS];
    wide multipliers[MAX_PLAYERS];
    wide payoffs[MAX_PLAYERS];
};

/* For a graph that coalition_find_blocking() takes, whose players together are worth `worth`. */
capstab_status core_lp_solve(struct job *job, const capstab_graph *graph, wide worth,
                             struct core_lp *lp);

#endif
