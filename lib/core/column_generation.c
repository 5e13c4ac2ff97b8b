/*
 * Column generation: the duals of the LP are payoffs, and a coalition that blocks them is the next
 * column. lp_solve sees worths as fractions of the largest weight, and resumes from its last basis.
 */
#include "core/column_generation.h"

#include <math.h>
#include <stdlib.h>

#include "fractional/lp_solve.h"

/* Each payoff is raised by this part of the largest weight, so that rounding blocks nothing. */
static const double MARGIN = 1e-9;

enum {
    MAX_COLUMNS = 2000 /* Rounding could still bring a column back, and the loop has to end. */
};

static bool add_coalition(lprec *problem, const capstab_graph *graph, struct coalition coalition)
{
    REAL column[1 + MAX_PLAYERS] = {-(REAL)coalition.worth / (REAL)graph->max_weight};
    for (int32_t v = 0; v < graph->vertex_count; v++)
        column[v + 1] = coalition_has(coalition.players, v);
    return add_column(problem, column);
}

/* Rounds the duals up, to a unit that is at most 2^-40 of the largest weight. */
static bool read_payoffs(lprec *problem, const capstab_graph *graph, struct common_unit *payoffs)
{
    REAL *duals = NULL;
    if (!get_ptr_dual_solution(problem, &duals))
        return false;
    payoffs->weight_factor = 1 + (INT64_C(1) << 40) / graph->max_weight;
    double heaviest = (double)(payoffs->weight_factor * graph->max_weight);
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        double payoff = fmin(fmax(-duals[v + 1], 0), MAX_PLAYERS * MAX_PLAYERS);
        payoffs->values[v] = (wide)ceil((payoff + MARGIN) * heaviest);
    }
    return true;
}

static capstab_status generate(struct columns *columns, lprec *problem, wide worth)
{
    const capstab_graph *graph = columns->graph;
    double most = (double)worth / (double)graph->max_weight + MARGIN;
    wide values[MAX_PLAYERS];
    struct common_unit payoffs = {.values = values};
    struct coalition entering = {(1U << graph->vertex_count) - 1, worth};
    while (entering.players && get_Ncolumns(problem) < MAX_COLUMNS) {
        bool optimal = false;
        if (!add_coalition(problem, graph, entering))
            return job_out_of_memory(columns->job);
        TRY(simplex_solve(columns->job, problem, &optimal));
        if (!optimal || -get_objective(problem) > most || !read_payoffs(problem, graph, &payoffs))
            break;
        TRY(columns_find_blocking(columns, &payoffs, &entering));
    }
    return CAPSTAB_OK;
}

/* lp_solve numbers the slacks first, and then the columns. */
static void sum_basis(lprec *problem, int32_t order, int32_t *perturbation)
{
    int basis[1 + MAX_PLAYERS];
    if (!get_basis(problem, basis, FALSE))
        return;
    for (int i = 1; i <= order; i++) {
        int index = abs(basis[i]);
        for (int row = 1; row <= order; row++)
            perturbation[row - 1] +=
                index > order ? get_mat(problem, row, index - order) > 0 : index == row;
    }
}

capstab_status columns_generate(struct columns *columns, wide worth, int32_t *perturbation)
{
    int32_t order = columns->graph->vertex_count;
    lprec *problem = simplex_create(order, 0);
    if (!problem)
        return job_out_of_memory(columns->job);
    set_scaling(problem, SCALE_NONE);
    bool described = true;
    for (int row = 1; row <= order && described; row++)
        described = set_constr_type(problem, row, LE) && set_rh(problem, row, 1);
    capstab_status status =
        described ? generate(columns, problem, worth) : job_out_of_memory(columns->job);
    if (status == CAPSTAB_OK)
        sum_basis(problem, order, perturbation);
    delete_lp(problem);
    return status;
}
