/* Packing LPs by lp_solve, every call of which runs inside lp_heap_run(). */
#include "fractional/lp_solve.h"

#include <math.h>
#include <stdlib.h>

#include "base/lock.h"
#include "base/pool.h"
#include "fractional/lp_solve_binding.h"
#include "fractional/lp_solve_heap.h"

struct packing_lp {
    struct pool pool;
    struct lp_heap heap;
    struct job *job;
    capstab_status stop; /* Why the job had to stop during a solve. */
    const struct lp_solve_calls *calls;
    lprec *problem;
    int32_t row_count;
    int column_count;

    /* One column, or a basis. lp_solve counts rows from 1, and has the objective in row 0. */
    int *rows;
    REAL *entries;

    bool optimal;
    REAL objective;
    REAL *values, *duals; /* They belong to lp_solve. */
};

/* The arguments of one step. */
struct request {
    struct packing_lp *lp;
    int number;
    double amount;
};

static int should_stop(lprec *problem, void *data)
{
    struct packing_lp *lp = data;
    (void)problem;
    if (lp->stop == CAPSTAB_OK)
        lp->stop = job_poll(lp->job);
    return lp->stop != CAPSTAB_OK;
}

static bool run(struct packing_lp *lp, bool (*step)(void *), int number, double amount)
{
    return lp_heap_run(&lp->heap, step, &(struct request){lp, number, amount});
}

static bool create_step(void *data)
{
    const struct request *request = data;
    struct packing_lp *lp = request->lp;
    lp->problem = lp->calls->make_lp(lp->row_count, 0);
    if (!lp->problem)
        return false;
    lp->calls->set_verbose(lp->problem, NEUTRAL);
    /* lp_solve's remedies for degeneracy would seed the host's rand() from the clock and use it. */
    lp->calls->set_anti_degen(lp->problem, ANTIDEGEN_NONE);
    lp->calls->set_pivoting(lp->problem, PRICER_DEVEX);
    lp->calls->put_abortfunc(lp->problem, should_stop, lp);
    if (!request->number)
        lp->calls->set_scaling(lp->problem, SCALE_NONE);
    return true;
}

capstab_status packing_lp_create(struct job *job, int32_t row_count, bool scaled,
                                 struct packing_lp **out)
{
    struct packing_lp *lp = *out = pool_owner_create(sizeof *lp);
    if (!lp)
        return job_out_of_memory(job);
    lp->job = job;
    lp->row_count = row_count;
    lp->rows = POOL_ARRAY(&lp->pool, int, row_count + 1);
    lp->entries = POOL_ARRAY(&lp->pool, REAL, row_count + 1);
    TRY(pool_status(&lp->pool, job));

    /* make_lp() writes to a global while it looks for a BLAS. */
    lock_acquire(LOCK_LP_SOLVE);
    capstab_status status = lp_solve_bind(job, &lp->calls);
    if (status == CAPSTAB_OK && !run(lp, create_step, scaled, 0))
        status = job_out_of_memory(job);
    lock_release(LOCK_LP_SOLVE);
    return status;
}

static bool delete_step(void *data)
{
    const struct packing_lp *lp = ((const struct request *)data)->lp;
    lp->calls->delete_lp(lp->problem);
    return true;
}

void packing_lp_free(struct packing_lp *lp)
{
    if (!lp)
        return;
    if (lp->problem)
        (void)run(lp, delete_step, 0, 0);
    lp_heap_release(&lp->heap);
    pool_owner_free(lp);
}

static bool limit_step(void *data)
{
    const struct request *request = data;
    const struct packing_lp *lp = request->lp;
    return lp->calls->set_constr_type(lp->problem, request->number, LE) &&
           lp->calls->set_rh(lp->problem, request->number, request->amount);
}

void packing_lp_set_limit(struct packing_lp *lp, int32_t row, double limit)
{
    (void)run(lp, limit_step, row + 1, limit);
}

static bool column_step(void *data)
{
    const struct request *request = data;
    struct packing_lp *lp = request->lp;
    lp->column_count++;
    return lp->calls->add_columnex(lp->problem, request->number, lp->entries, lp->rows) &&
           (isinf(request->amount) ||
            lp->calls->set_upbo(lp->problem, lp->column_count, request->amount));
}

/* lp_solve minimises, so gains go in with their signs changed, and so do the answers come out. */
void packing_lp_add_column(struct packing_lp *lp, double gain, double most, int32_t count,
                           const int32_t *rows)
{
    lp->rows[0] = 0;
    lp->entries[0] = -gain;
    for (int32_t i = 0; i < count; i++) {
        lp->rows[i + 1] = rows[i] + 1;
        lp->entries[i + 1] = 1;
    }
    (void)run(lp, column_step, count + 1, most);
}

static bool solve_step(void *data)
{
    struct packing_lp *lp = ((const struct request *)data)->lp;
    lp->optimal = lp->calls->solve(lp->problem) == OPTIMAL &&
                  lp->calls->get_ptr_variables(lp->problem, &lp->values) &&
                  lp->calls->get_ptr_dual_solution(lp->problem, &lp->duals);
    if (lp->optimal)
        lp->objective = -lp->calls->get_objective(lp->problem);
    return true;
}

capstab_status packing_lp_solve(struct packing_lp *lp, bool *optimal)
{
    bool finished = run(lp, solve_step, 0, 0);
    *optimal = finished && lp->stop == CAPSTAB_OK && lp->optimal;
    return finished ? lp->stop : job_out_of_memory(lp->job);
}

double packing_lp_objective(const struct packing_lp *lp)
{
    return lp->objective;
}

double packing_lp_value(const struct packing_lp *lp, int32_t column)
{
    return lp->values[column];
}

double packing_lp_price(const struct packing_lp *lp, int32_t row)
{
    return -lp->duals[row + 1];
}

/* get_basis() allocates nothing. Its sign says at which bound a variable is. */
bool packing_lp_basis(const struct packing_lp *lp, int32_t *basis)
{
    if (lp->heap.failed || !lp->calls->get_basis(lp->problem, lp->rows, FALSE))
        return false;
    for (int32_t row = 0; row < lp->row_count; row++)
        basis[row] = abs(lp->rows[row + 1]) - 1;
    return true;
}
