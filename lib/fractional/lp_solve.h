/*
 * Packing LPs by lp_solve: maximise c·x subject to Ax ≤ b and 0 ≤ x ≤ u, where A holds only 0 and
 * 1. The answers are in floating point, and still need an exact check. Rows and columns count from
 * 0.
 */
#ifndef CAPSTAB_FRACTIONAL_LP_SOLVE_H
#define CAPSTAB_FRACTIONAL_LP_SOLVE_H

#include "base/job.h"

struct packing_lp;

/*
 * Whether a failed allocation inside lp_solve becomes an error. Otherwise it can crash, and
 * lp_solve must run only for a caller who has asked for it by name.
 */
bool lp_solve_is_contained(void);

/* With `scaled`, lp_solve rescales the rows and columns. Free `*out` even after a failure. */
capstab_status packing_lp_create(struct job *job, int32_t row_count, bool scaled,
                                 struct packing_lp **out);

void packing_lp_free(struct packing_lp *lp);

/* If one of these two runs out of memory, the next packing_lp_solve() says so. */
void packing_lp_set_limit(struct packing_lp *lp, int32_t row, double limit);

/* The column has a 1 in each of `rows`, which increase. `most` may be INFINITY. */
void packing_lp_add_column(struct packing_lp *lp, double gain, double most, int32_t count,
                           const int32_t *rows);

/* Resumes from the last basis, under the job's limits. `*optimal` is what lp_solve claims. */
capstab_status packing_lp_solve(struct packing_lp *lp, bool *optimal);

/* These three describe the last solve, which must have been optimal. */
double packing_lp_objective(const struct packing_lp *lp);
double packing_lp_value(const struct packing_lp *lp, int32_t column);
double packing_lp_price(const struct packing_lp *lp, int32_t row);

/*
 * Gives for each row a basic variable of the last solve: the slack of row r as r, and column j as
 * the number of rows plus j. Returns false if there is no basis.
 */
bool packing_lp_basis(const struct packing_lp *lp, int32_t *basis);

#endif
