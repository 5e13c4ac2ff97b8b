/*
 * Column generation: the duals of the LP are payoffs, and a coalition that blocks them is the next
 * column. lp_solve sees worths as fractions of the largest weight, and resumes from its last basis.
 */
#include "core/column_generation.h"

#include <math.h>

#include "fractional/lp_solve.h"

/* Each payoff is raised by this part of the largest weight, so that rounding blocks nothing. */
static const double MARGIN = 1e-9;

enum {
    MAX_COLUMNS = 2000 /* Rounding could still bring a column back, and the loop has to end. */
};

/* The restricted LP, and the coalition of each of its columns. */
struct master {
    struct packing_lp *lp;
    int32_t count;
    uint32_t players[MAX_COLUMNS];
};

static void add_coalition(struct master *master, const capstab_graph *graph,
                          struct coalition coalition)
{
    int32_t rows[MAX_PLAYERS];
    int32_t size = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (coalition_has(coalition.players, v))
            rows[size++] = v;
    packing_lp_add_column(master->lp, (double)coalition.worth / (double)graph->max_weight, INFINITY,
                          size, rows);
    master->players[master->count++] = coalition.players;
}

/* Rounds the duals up, to a unit that is at most 2^-40 of the largest weight. */
static void read_payoffs(const struct packing_lp *lp, const capstab_graph *graph,
                         struct common_unit *payoffs)
{
    payoffs->weight_factor = 1 + (INT64_C(1) << 40) / graph->max_weight;
    double heaviest = (double)(payoffs->weight_factor * graph->max_weight);
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        double payoff = fmin(fmax(packing_lp_price(lp, v), 0), MAX_PLAYERS * MAX_PLAYERS);
        payoffs->values[v] = (wide)ceil((payoff + MARGIN) * heaviest);
    }
}

static capstab_status generate(struct columns *columns, struct master *master, wide worth)
{
    const capstab_graph *graph = columns->graph;
    double most = (double)worth / (double)graph->max_weight + MARGIN;
    wide values[MAX_PLAYERS];
    struct common_unit payoffs = {.values = values};
    struct coalition entering = {(1U << graph->vertex_count) - 1, worth};
    while (entering.players && master->count < MAX_COLUMNS) {
        bool optimal = false;
        add_coalition(master, graph, entering);
        TRY(packing_lp_solve(master->lp, &optimal));
        if (!optimal || packing_lp_objective(master->lp) > most)
            break;
        read_payoffs(master->lp, graph, &payoffs);
        TRY(columns_find_blocking(columns, &payoffs, &entering));
    }
    return CAPSTAB_OK;
}

static void sum_basis(const struct master *master, int32_t order, int32_t *perturbation)
{
    int32_t basis[MAX_PLAYERS];
    if (!packing_lp_basis(master->lp, basis))
        return;
    for (int32_t i = 0; i < order; i++) {
        uint32_t players = basis[i] < order ? 1U << basis[i] : master->players[basis[i] - order];
        for (int32_t v = 0; v < order; v++)
            perturbation[v] += coalition_has(players, v);
    }
}

capstab_status columns_generate(struct columns *columns, wide worth, int32_t *perturbation)
{
    if (!lp_solve_is_contained())
        return CAPSTAB_OK; /* The exact simplex method then finds every column itself. */
    int32_t order = columns->graph->vertex_count;
    struct master master = {0};
    capstab_status status = packing_lp_create(columns->job, order, false, &master.lp);
    for (int32_t v = 0; v < order && status == CAPSTAB_OK; v++)
        packing_lp_set_limit(master.lp, v, 1);
    if (status == CAPSTAB_OK)
        status = generate(columns, &master, worth);
    if (status == CAPSTAB_OK)
        sum_basis(&master, order, perturbation);
    packing_lp_free(master.lp);
    return status;
}
