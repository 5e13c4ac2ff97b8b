/* The one safe way to make and solve an lp_solve problem. Its answers still need an exact check. */
#ifndef CAPSTAB_FRACTIONAL_LP_SOLVE_H
#define CAPSTAB_FRACTIONAL_LP_SOLVE_H

#include <lpsolve/lp_lib.h>

#include "base/job.h"

/* Makes a problem that prints nothing, or returns NULL. Release it with delete_lp(). */
lprec *simplex_create(int32_t rows, int32_t columns);

/* Solves under the job's time limit and callback. `*optimal` is what lp_solve claims. */
capstab_status simplex_solve(struct job *job, lprec *problem, bool *optimal);

#endif
