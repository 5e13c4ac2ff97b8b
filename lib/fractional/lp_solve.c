#include "fractional/lp_solve.h"

#include <pthread.h>

/* make_lp() writes to a global while it looks for a BLAS. */
static pthread_mutex_t creation_lock = PTHREAD_MUTEX_INITIALIZER;

lprec *simplex_create(int32_t rows, int32_t columns)
{
    pthread_mutex_lock(&creation_lock);
    lprec *problem = make_lp(rows, columns);
    pthread_mutex_unlock(&creation_lock);
    if (!problem)
        return NULL;
    set_verbose(problem, NEUTRAL);
    /* lp_solve's remedies for degeneracy would seed the host's rand() from the clock and use it. */
    set_anti_degen(problem, ANTIDEGEN_NONE);
    set_pivoting(problem, PRICER_DEVEX);
    return problem;
}

struct watch {
    struct job *job;
    capstab_status status;
};

static int should_stop(lprec *problem, void *data)
{
    struct watch *watch = data;
    (void)problem;
    if (watch->status == CAPSTAB_OK)
        watch->status = job_poll(watch->job);
    return watch->status != CAPSTAB_OK;
}

capstab_status simplex_solve(struct job *job, lprec *problem, bool *optimal)
{
    struct watch watch = {job, CAPSTAB_OK};
    put_abortfunc(problem, should_stop, &watch);
    *optimal = solve(problem) == OPTIMAL;
    put_abortfunc(problem, NULL, NULL);
    return watch.status;
}
