/*
 * Solves the LP of the header exactly.
 *
 * lp_solve generates the coalitions, and the revised simplex method in integers gives the verdict.
 * It starts from those coalitions, and generates more if its exact payoffs are still blocked.
 *
 * The inverse of the basis is kept times its determinant, so each pivot divides exactly (Edmonds
 * 1967). A 0/1 matrix of order 24 has a determinant below 2 × 10^10, so 128 bits hold every
 * product. The lexicographic ratio test prevents cycling, whichever column enters.
 *
 * The LP is degenerate, and other optimal payoffs than lp_solve's would need other coalitions. So
 * ties are first broken as if the right-hand side were 1 + ε × perturbation, where the perturbation
 * is the sum of lp_solve's basic columns. If that basis is optimal, its payoffs are then the only
 * optimal ones. Any other perturbation gives the same verdict, more slowly.
 */
#include "core/bondareva_shapley.h"

#include "core/column_generation.h"

struct simplex {
    int32_t order;
    struct core_lp *lp; /* Its divisor is the determinant. */
    int64_t inverse[MAX_PLAYERS][MAX_PLAYERS];
    const int32_t *perturbation;
};

/* Reads λ and x off the inverse. Returns the objective, times the divisor. */
static wide read_solution(const struct simplex *simplex)
{
    struct core_lp *lp = simplex->lp;
    wide objective = 0;
    for (int32_t i = 0; i < simplex->order; i++) {
        lp->multipliers[i] = lp->payoffs[i] = 0;
        for (int32_t k = 0; k < simplex->order; k++) {
            lp->multipliers[i] += simplex->inverse[i][k];
            lp->payoffs[i] += lp->basis[k].worth * simplex->inverse[k][i];
        }
        objective += lp->payoffs[i];
    }
    return objective;
}

/* Whether row a of (λ, inverse × perturbation, inverse), over its entry in `column`, comes before
 * row b. */
static bool leaves_before(const struct simplex *simplex, const wide *column, int32_t a, int32_t b)
{
    const wide *multipliers = simplex->lp->multipliers;
    wide difference = multipliers[a] * column[b] - multipliers[b] * column[a];
    if (difference != 0)
        return difference < 0;
    wide perturbed = 0;
    for (int32_t k = 0; k < simplex->order; k++) {
        wide cross = simplex->inverse[a][k] * column[b] - simplex->inverse[b][k] * column[a];
        perturbed += cross * simplex->perturbation[k];
        difference = difference != 0 ? difference : cross;
    }
    return (perturbed != 0 ? perturbed : difference) < 0;
}

/* Some row can always leave, since no λ exceeds 1. */
static int32_t leaving_row(const struct simplex *simplex, const wide *column)
{
    int32_t row = 0;
    for (int32_t i = 1; i < simplex->order; i++)
        if (column[i] > 0 && (column[row] <= 0 || leaves_before(simplex, column, i, row)))
            row = i;
    return row;
}

static void pivot(struct simplex *simplex, struct coalition entering)
{
    struct core_lp *lp = simplex->lp;
    wide column[MAX_PLAYERS] = {0};
    for (int32_t i = 0; i < simplex->order; i++)
        for (int32_t k = 0; k < simplex->order; k++)
            column[i] += coalition_has(entering.players, k) ? simplex->inverse[i][k] : 0;
    int32_t row = leaving_row(simplex, column);
    for (int32_t i = 0; i < simplex->order; i++) {
        for (int32_t k = 0; k < simplex->order && i != row; k++) {
            wide cross =
                simplex->inverse[i][k] * column[row] - simplex->inverse[row][k] * column[i];
            simplex->inverse[i][k] = (int64_t)(cross / lp->divisor);
        }
    }
    lp->divisor = column[row];
    lp->basis[row] = entering;
}

static capstab_status optimize(struct columns *columns, wide worth, const int32_t *perturbation,
                               struct core_lp *lp)
{
    struct simplex simplex = {
        .order = columns->graph->vertex_count, .perturbation = perturbation, .lp = lp};
    *lp = (struct core_lp){.divisor = 1};
    for (int32_t v = 0; v < simplex.order; v++) {
        simplex.inverse[v][v] = 1;
        lp->basis[v].players = 1U << v;
    }
    while (read_solution(&simplex) <= worth * lp->divisor) {
        struct common_unit payoffs = {lp->payoffs, lp->divisor};
        struct coalition entering;
        TRY(columns_find_blocking(columns, &payoffs, &entering));
        if (!entering.players)
            return CAPSTAB_OK;
        pivot(&simplex, entering);
    }
    lp->exceeds = true;
    return CAPSTAB_OK;
}

capstab_status core_lp_solve(struct job *job, const capstab_graph *graph, wide worth,
                             struct core_lp *lp)
{
    struct columns columns;
    int32_t perturbation[MAX_PLAYERS] = {0};
    capstab_status status = columns_start(job, graph, worth, &columns);
    if (status == CAPSTAB_OK)
        status = columns_generate(&columns, worth, perturbation);
    if (status == CAPSTAB_OK)
        status = optimize(&columns, worth, perturbation, lp);
    pool_release(&columns.pool);
    return status;
}
