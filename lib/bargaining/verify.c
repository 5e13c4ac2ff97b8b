/* Checks an outcome from the definitions alone. */
#include "bargaining/division.h"
#include "graph/units.h"

struct audit {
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

static wide weight_of(const struct audit *audit, int32_t edge)
{
    return audit->graph->weight[edge] * audit->shares.weight_factor;
}

static wide share_of(const struct audit *audit, int32_t index, int end)
{
    return audit->shares.values[2 * index + end];
}

static int32_t player_of(const struct audit *audit, int32_t index, int end)
{
    return graph_end(audit->graph, audit->edges[index], end);
}

static capstab_status reject_deal(const struct audit *audit, int32_t index, const char *fault)
{
    return JOB_FAIL(audit->job, CAPSTAB_ERROR_REJECTED,
                    "the deal between vertex %d and vertex %d %s", player_of(audit, index, 0),
                    player_of(audit, index, 1), fault);
}

static capstab_status check_splits(const struct audit *audit)
{
    for (int32_t i = 0; i < audit->count; i++) {
        wide one = share_of(audit, i, 0);
        wide other = share_of(audit, i, 1);
        if (one < -audit->slack || other < -audit->slack)
            return reject_deal(audit, i, "has a negative share");
        if (wide_abs(one + other - weight_of(audit, audit->edges[i])) > audit->slack)
            return reject_deal(audit, i, "has shares that do not add up to its weight");
    }
    return job_tick(audit->job, audit->count);
}

static void find_asks(struct audit *audit)
{
    for (int32_t k = 0; k < 2 * audit->count; k++)
        audit->asks[player_of(audit, k / 2, k % 2)] = audit->shares.values[k];
    for (int32_t k = 0; k < 2 * audit->count; k++) {
        int32_t v = player_of(audit, k / 2, k % 2);
        if (!deals_saturate(&audit->deals, audit->graph, v))
            audit->asks[v] = 0;
        else if (audit->shares.values[k] < audit->asks[v])
            audit->asks[v] = audit->shares.values[k];
    }
}

/* Also records the player's outside option. */
static capstab_status check_player(struct audit *audit, int32_t v)
{
    const capstab_graph *graph = audit->graph;
    for (int32_t i = graph->first[v]; i < graph->first[v + 1]; i++) {
        struct arc arc = graph->arcs[i];
        if (audit->deals.holds[arc.edge] || graph->capacity[arc.head] == 0)
            continue;
        wide option = weight_of(audit, arc.edge) - audit->asks[arc.head];
        if (option > audit->asks[v] + audit->slack)
            return JOB_FAIL(audit->job, CAPSTAB_ERROR_REJECTED,
                            "vertex %d has a better outside option with vertex %d", v, arc.head);
        if (option > audit->options[v])
            audit->options[v] = option;
    }
    return job_tick(audit->job, 1 + graph_degree(graph, v));
}

static capstab_status check_balance(const struct audit *audit)
{
    for (int32_t i = 0; i < audit->count; i++) {
        wide one = share_of(audit, i, 0) - audit->options[player_of(audit, i, 0)];
        wide other = share_of(audit, i, 1) - audit->options[player_of(audit, i, 1)];
        if (wide_abs(one - other) > audit->slack)
            return reject_deal(audit, i, "is not balanced");
    }
    return CAPSTAB_OK;
}

static void set_tolerance(struct audit *audit, double tolerance)
{
    wide heaviest = audit->graph->max_weight * audit->shares.weight_factor;
    /* The double nearest to 0.3, say, is below it, and 0.3 of 10 has to allow 3. */
    audit->slack = (wide)(tolerance * (1 + 0x1p-50) * (double)heaviest);
}

static capstab_status check_stability(struct audit *audit, const capstab_numbers *shares,
                                      double tolerance)
{
    const capstab_graph *graph = audit->graph;
    audit->asks = POOL_ARRAY(&audit->pool, wide, graph->vertex_count);
    audit->options = POOL_ARRAY(&audit->pool, wide, graph->vertex_count);
    TRY(pool_status(&audit->pool, audit->job));
    TRY(deals_create(audit->job, &audit->pool, graph, audit->count, audit->edges, &audit->deals));
    TRY(common_unit_create(audit->job, &audit->pool, graph, shares, 2 * audit->count, "shares",
                           &audit->shares));
    set_tolerance(audit, tolerance);
    job_progress(audit->job, "checking the shares", 0, 1);
    TRY(check_splits(audit));
    find_asks(audit);
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (graph->capacity[v] > 0)
            TRY(check_player(audit, v));
    return CAPSTAB_OK;
}

/* Checks the payoffs and the outside options that a solver reported. */
static capstab_status check_report(struct audit *audit, const struct division *division)
{
    const capstab_graph *graph = audit->graph;
    struct common_unit unpaid;
    struct common_unit options;
    TRY(common_unit_create(audit->job, &audit->pool, graph, &division->payoffs, graph->vertex_count,
                           "payoffs", &unpaid));
    TRY(common_unit_create(audit->job, &audit->pool, graph, &division->options, graph->vertex_count,
                           "outside options", &options));
    for (int32_t k = 0; k < 2 * audit->count; k++)
        unpaid.values[player_of(audit, k / 2, k % 2)] -= audit->shares.values[k];
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (unpaid.values[v] != 0 || options.values[v] != audit->options[v])
            return JOB_FAIL(audit->job, CAPSTAB_ERROR_REJECTED,
                            "the payoff or the outside option of vertex %d is wrong", v);
    return CAPSTAB_OK;
}

capstab_status division_verify(struct job *job, const capstab_graph *graph, int32_t count,
                               const int32_t *edges, const struct division *division)
{
    struct audit audit = {.job = job, .graph = graph, .count = count, .edges = edges};
    capstab_status status = check_stability(&audit, &division->shares, 0);
    if (status == CAPSTAB_OK)
        status = check_report(&audit, division);
    if (status == CAPSTAB_OK && division->tolerance != UNBALANCED) {
        set_tolerance(&audit, division->tolerance);
        status = check_balance(&audit);
    }
    pool_release(&audit.pool);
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
    struct audit audit = {.job = &job, .graph = graph, .count = matching_count, .edges = matching};
    capstab_status status = check_stability(&audit, shares, tolerance);
    if (status == CAPSTAB_OK && (flags & CAPSTAB_SHARES_BALANCED))
        status = check_balance(&audit);
    pool_release(&audit.pool);
    return status;
}
