/*
 * Checks that an outcome is stable or balanced, by the definitions of Farczadi, Georgiou and
 * Könemann (2013). Nothing here is shared with a solver.
 */
#include "bargaining/division.h"
#include "graph/units.h"

struct checker {
    struct job *job;
    struct pool pool;
    const capstab_graph *graph;
    int32_t count;
    const int32_t *edges; /* In the order of the shares. */
    struct deals deals;
    struct common_unit shares;
    wide slack; /* The tolerance, in the unit of the shares. */
    wide *asks;
    wide *options;
};

static wide weight_of(const struct checker *checker, int32_t edge)
{
    return checker->graph->weight[edge] * checker->shares.weight_factor;
}

static wide share_of(const struct checker *checker, int32_t index, int end)
{
    return checker->shares.values[2 * index + end];
}

static int32_t player_of(const struct checker *checker, int32_t index, int end)
{
    return graph_end(checker->graph, checker->edges[index], end);
}

static capstab_status reject_deal(const struct checker *checker, int32_t index, const char *fault)
{
    return JOB_FAIL(checker->job, CAPSTAB_ERROR_REJECTED,
                    "the deal between vertex %d and vertex %d %s", player_of(checker, index, 0),
                    player_of(checker, index, 1), fault);
}

static capstab_status check_splits(const struct checker *checker)
{
    for (int32_t i = 0; i < checker->count; i++) {
        wide one = share_of(checker, i, 0);
        wide other = share_of(checker, i, 1);
        if (one < -checker->slack || other < -checker->slack)
            return reject_deal(checker, i, "has a negative share");
        if (wide_abs(one + other - weight_of(checker, checker->edges[i])) > checker->slack)
            return reject_deal(checker, i, "has shares that do not add up to its weight");
    }
    return job_tick(checker->job, checker->count);
}

static void find_asks(struct checker *checker)
{
    for (int32_t k = 0; k < 2 * checker->count; k++)
        checker->asks[player_of(checker, k / 2, k % 2)] = checker->shares.values[k];
    for (int32_t k = 0; k < 2 * checker->count; k++) {
        int32_t v = player_of(checker, k / 2, k % 2);
        if (!deals_saturate(&checker->deals, checker->graph, v))
            checker->asks[v] = 0;
        else if (checker->shares.values[k] < checker->asks[v])
            checker->asks[v] = checker->shares.values[k];
    }
}

/* Also records the player's outside option. */
static capstab_status check_player(struct checker *checker, int32_t v)
{
    const capstab_graph *graph = checker->graph;
    for (int32_t i = graph->first[v]; i < graph->first[v + 1]; i++) {
        struct arc arc = graph->arcs[i];
        if (checker->deals.holds[arc.edge] || graph->capacity[arc.head] == 0)
            continue;
        wide option = weight_of(checker, arc.edge) - checker->asks[arc.head];
        if (option > checker->asks[v] + checker->slack)
            return JOB_FAIL(checker->job, CAPSTAB_ERROR_REJECTED,
                            "vertex %d has a better outside option with vertex %d", v, arc.head);
        if (option > checker->options[v])
            checker->options[v] = option;
    }
    return job_tick(checker->job, 1 + graph_degree(graph, v));
}

static capstab_status check_balance(const struct checker *checker)
{
    for (int32_t i = 0; i < checker->count; i++) {
        wide one = share_of(checker, i, 0) - checker->options[player_of(checker, i, 0)];
        wide other = share_of(checker, i, 1) - checker->options[player_of(checker, i, 1)];
        if (wide_abs(one - other) > checker->slack)
            return reject_deal(checker, i, "is not balanced");
    }
    return CAPSTAB_OK;
}

static void set_tolerance(struct checker *checker, double tolerance)
{
    wide heaviest = checker->graph->max_weight * checker->shares.weight_factor;
    /* The double nearest to 0.3, say, is below it, and 0.3 of 10 has to allow 3. */
    checker->slack = (wide)(tolerance * (1 + 0x1p-50) * (double)heaviest);
}

static capstab_status check_stability(struct checker *checker, const capstab_numbers *shares,
                                      double tolerance)
{
    const capstab_graph *graph = checker->graph;
    checker->asks = POOL_ARRAY(&checker->pool, wide, graph->vertex_count);
    checker->options = POOL_ARRAY(&checker->pool, wide, graph->vertex_count);
    TRY(pool_status(&checker->pool, checker->job));
    TRY(deals_create(checker->job, &checker->pool, graph, checker->count, checker->edges,
                     &checker->deals));
    TRY(common_unit_create(checker->job, &checker->pool, graph, shares, 2 * checker->count,
                           "shares", &checker->shares));
    set_tolerance(checker, tolerance);
    job_progress(checker->job, "checking the shares", 0, 1);
    TRY(check_splits(checker));
    find_asks(checker);
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (graph->capacity[v] > 0)
            TRY(check_player(checker, v));
    return CAPSTAB_OK;
}

/* Checks the payoffs and the outside options that a solver reported. */
static capstab_status check_report(struct checker *checker, const struct division *division)
{
    const capstab_graph *graph = checker->graph;
    struct common_unit unpaid;
    struct common_unit options;
    TRY(common_unit_create(checker->job, &checker->pool, graph, &division->payoffs,
                           graph->vertex_count, "payoffs", &unpaid));
    TRY(common_unit_create(checker->job, &checker->pool, graph, &division->options,
                           graph->vertex_count, "outside options", &options));
    for (int32_t k = 0; k < 2 * checker->count; k++) {
        wide *rest = &unpaid.values[player_of(checker, k / 2, k % 2)];
        if (*rest >= 0) /* One that is negative is wrong already, and must not overflow. */
            *rest -= checker->shares.values[k];
    }
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (unpaid.values[v] != 0 || options.values[v] != checker->options[v])
            return JOB_FAIL(checker->job, CAPSTAB_ERROR_REJECTED,
                            "the payoff or the outside option of vertex %d is wrong", v);
    return CAPSTAB_OK;
}

capstab_status division_verify(struct job *job, const capstab_graph *graph, int32_t count,
                               const int32_t *edges, const struct division *division)
{
    struct checker checker = {.job = job, .graph = graph, .count = count, .edges = edges};
    capstab_status status = check_stability(&checker, &division->shares, 0);
    if (status == CAPSTAB_OK)
        status = check_report(&checker, division);
    if (status == CAPSTAB_OK && division->tolerance != UNBALANCED) {
        set_tolerance(&checker, division->tolerance);
        status = check_balance(&checker);
    }
    pool_release(&checker.pool);
    return status;
}

capstab_status capstab_shares_verify(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     const capstab_numbers *shares, uint32_t flags,
                                     double tolerance)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    if (flags & ~CAPSTAB_SHARES_BALANCED)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the flags %u are unknown", flags);
    if (!(tolerance >= 0 && tolerance <= 1))
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the tolerance must be from 0 to 1");
    struct checker checker = {
        .job = &job, .graph = graph, .count = matching_count, .edges = matching};
    capstab_status status = check_stability(&checker, shares, tolerance);
    if (status == CAPSTAB_OK && (flags & CAPSTAB_SHARES_BALANCED))
        status = check_balance(&checker);
    pool_release(&checker.pool);
    return status;
}
