/*
 * The lp_solve engine. It works in floating point and can call a wrong point optimal, so its x and
 * y are rounded to halves and only then judged, in integers.
 */
#include "fractional/lp_engine.h"

#include <math.h>

#include "fractional/lp_solve.h"
#include "fractional/odd_cycles.h"

/* One row for each vertex and one column for each edge, in the order of its lower arc. */
static bool describe(const struct network *network, lprec *problem)
{
    bool ok = true;
    int column = 0;
    for (int32_t v = 0; v < network->vertex_count && ok; v++)
        ok = set_constr_type(problem, v + 1, LE) && set_rh(problem, v + 1, network->room[0][v]);
    for (int32_t v = 0; v < network->vertex_count && ok; v++) {
        for (int32_t a = network->first[v]; a < network->first[v + 1] && ok; a++) {
            const struct link *link = &network->arcs[a];
            int rows[] = {0, v + 1, link->head + 1};
            REAL values[] = {-(REAL)link->weight, 1, 1};
            if (a < link->twin)
                ok = add_columnex(problem, 3, values, rows) && set_upbo(problem, ++column, 1);
        }
    }
    return ok;
}

/* The nearest whole number from 0 to `most`. */
static int64_t nearest(double value, int64_t most)
{
    return value > 0 ? min64(llround(fmin(value, (double)most)), most) : 0;
}

/* Puts x into the flow, and 2y into the prices of side 0. */
static bool adopt(struct network *network, lprec *problem)
{
    static const int HELD[] = {HELD_NONE, HELD_FORWARD, HELD_BOTH};
    REAL *x = NULL;
    REAL *duals = NULL;
    if (!get_ptr_variables(problem, &x) || !get_ptr_dual_solution(problem, &duals))
        return false;
    for (int32_t a = 0; a < network->arc_count; a++)
        if (a < network->arcs[a].twin)
            network_set(network, a, HELD[nearest(2 * *x++, 2)]);
    for (int32_t v = 0; v < network->vertex_count; v++)
        network->price[0][v] = nearest(-2 * duals[v + 1], 2 * network->max_weight);
    return true;
}

capstab_status lp_engine_solve(struct job *job, struct network *network, bool *answered)
{
    *answered = network->arc_count == 0;
    if (*answered)
        return CAPSTAB_OK; /* lp_solve does not run without columns. */
    lprec *problem = simplex_create(network->vertex_count, 0);
    if (!problem)
        return job_out_of_memory(job);
    job_progress(job, "simplex method", 0, 1);
    capstab_status status =
        describe(network, problem) ? simplex_solve(job, problem, answered) : job_out_of_memory(job);
    *answered = status == CAPSTAB_OK && *answered && adopt(network, problem);
    delete_lp(problem);
    return *answered ? cycles_round_all(job, network) : status;
}
