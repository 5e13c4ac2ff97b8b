/*
 * The revised simplex method in integers, with coalitions generated as they are needed.
 *
 * The inverse of the basis is kept times its determinant, so each pivot divides exactly (Edmonds
 * 1967). A 0/1 matrix of order 24 has a determinant below 2 × 10^10, so 128 bits hold every
 * product. The lexicographic ratio test prevents cycling, whichever column enters.
 */
#include "games/packing.h"

struct simplex {
    struct job *job;
    const capstab_graph *graph;
    int32_t order;
    struct packing *packing; /* Its divisor is the determinant. */
    int64_t inverse[MAX_PLAYERS][MAX_PLAYERS];
    struct pool pool;
    struct coalition *known; /* The slacks, the edges, and every coalition that has blocked. */
    size_t known_count;
    size_t known_room;
};

static capstab_status remember(struct simplex *simplex, struct coalition coalition)
{
    struct coalition *known = pool_reserve(&simplex->pool, simplex->known, &simplex->known_room,
                                           simplex->known_count + 1, sizeof *known);
    if (!known)
        return job_out_of_memory(simplex->job);
    simplex->known = known;
    known[simplex->known_count++] = coalition;
    return CAPSTAB_OK;
}

/* Reads λ and x off the inverse. Returns the objective, times the divisor. */
static wide read_solution(const struct simplex *simplex)
{
    struct packing *packing = simplex->packing;
    wide objective = 0;
    for (int32_t i = 0; i < simplex->order; i++) {
        packing->multipliers[i] = packing->payoffs[i] = 0;
        for (int32_t k = 0; k < simplex->order; k++) {
            packing->multipliers[i] += simplex->inverse[i][k];
            packing->payoffs[i] += packing->basis[k].worth * simplex->inverse[k][i];
        }
        objective += packing->payoffs[i];
    }
    return objective;
}

/* The known coalition with the largest excess, or none if no excess is positive. */
static struct coalition best_known(const struct simplex *simplex)
{
    struct coalition best = {0};
    wide most = 0;
    for (size_t k = 0; k < simplex->known_count; k++) {
        wide excess = simplex->known[k].worth * simplex->packing->divisor;
        for (uint32_t rest = simplex->known[k].players; rest; rest &= rest - 1)
            excess -= simplex->packing->payoffs[__builtin_ctz(rest)];
        if (excess > most) {
            most = excess;
            best = simplex->known[k];
        }
    }
    return best;
}

/* Whether row a of (λ, inverse), over its entry in `column`, comes before row b. */
static bool leaves_before(const struct simplex *simplex, const wide *column, int32_t a, int32_t b)
{
    const wide *multipliers = simplex->packing->multipliers;
    wide difference = multipliers[a] * column[b] - multipliers[b] * column[a];
    for (int32_t k = 0; difference == 0 && k < simplex->order; k++)
        difference = simplex->inverse[a][k] * column[b] - simplex->inverse[b][k] * column[a];
    return difference < 0;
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
    struct packing *packing = simplex->packing;
    wide column[MAX_PLAYERS] = {0};
    for (int32_t i = 0; i < simplex->order; i++)
        for (int32_t k = 0; k < simplex->order; k++)
            column[i] += coalition_has(entering.players, k) ? simplex->inverse[i][k] : 0;
    int32_t row = leaving_row(simplex, column);
    for (int32_t i = 0; i < simplex->order; i++) {
        for (int32_t k = 0; k < simplex->order && i != row; k++) {
            wide cross =
                simplex->inverse[i][k] * column[row] - simplex->inverse[row][k] * column[i];
            simplex->inverse[i][k] = (int64_t)(cross / packing->divisor);
        }
    }
    packing->divisor = column[row];
    packing->basis[row] = entering;
}

static capstab_status start(struct simplex *simplex)
{
    const capstab_graph *graph = simplex->graph;
    *simplex->packing = (struct packing){.divisor = 1};
    for (int32_t v = 0; v < simplex->order; v++) {
        simplex->inverse[v][v] = 1;
        simplex->packing->basis[v].players = 1U << v;
        TRY(remember(simplex, simplex->packing->basis[v]));
    }
    for (int32_t e = 0; e < graph->edge_count; e++) {
        uint32_t pair = 1U << graph_end(graph, e, 0) | 1U << graph_end(graph, e, 1);
        TRY(remember(simplex, (struct coalition){pair, graph->weight[e]}));
    }
    return CAPSTAB_OK;
}

static capstab_status optimize(struct simplex *simplex, wide worth)
{
    struct packing *packing = simplex->packing;
    TRY(start(simplex));
    TRY(remember(simplex, (struct coalition){(1U << simplex->order) - 1, worth}));
    while (read_solution(simplex) <= worth * packing->divisor) {
        struct coalition entering = best_known(simplex);
        if (!entering.players) {
            struct common_unit payoffs = {packing->payoffs, packing->divisor};
            TRY(coalition_find_blocking(simplex->job, simplex->graph, &payoffs, &entering));
            if (!entering.players)
                return CAPSTAB_OK;
            TRY(remember(simplex, entering));
        }
        pivot(simplex, entering);
        TRY(job_tick(simplex->job, (int64_t)simplex->known_count * simplex->order));
    }
    packing->exceeds = true;
    return CAPSTAB_OK;
}

capstab_status packing_solve(struct job *job, const capstab_graph *graph, wide worth,
                             struct packing *packing)
{
    struct simplex simplex = {
        .job = job, .graph = graph, .order = graph->vertex_count, .packing = packing};
    capstab_status status = optimize(&simplex, worth);
    pool_release(&simplex.pool);
    return status;
}
