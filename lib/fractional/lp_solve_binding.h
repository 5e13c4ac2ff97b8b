/* The functions of lp_solve that the library calls, from our own copy or from a shared library. */
#ifndef CAPSTAB_FRACTIONAL_LP_SOLVE_BINDING_H
#define CAPSTAB_FRACTIONAL_LP_SOLVE_BINDING_H

#include <lpsolve/lp_lib.h>

#include "base/job.h"

/* clang-format off */
#define LP_SOLVE_FUNCTIONS(EACH)                                                                   \
    EACH(add_columnex) EACH(delete_lp) EACH(get_basis) EACH(get_objective)                         \
    EACH(get_ptr_dual_solution) EACH(get_ptr_variables) EACH(make_lp) EACH(put_abortfunc)          \
    EACH(set_anti_degen) EACH(set_constr_type) EACH(set_pivoting) EACH(set_rh) EACH(set_scaling)   \
    EACH(set_upbo) EACH(set_verbose) EACH(solve)
/* clang-format on */

#define LP_SOLVE_POINTER(name) __typeof__(name) *(name);
struct lp_solve_calls {
    LP_SOLVE_FUNCTIONS(LP_SOLVE_POINTER)
};

/* Call it under LOCK_LP_SOLVE. */
capstab_status lp_solve_bind(struct job *job, const struct lp_solve_calls **calls);

#endif
