/*
 * Divides each deal by the Nash bargaining solution (Nash 1950): both ends get their threat, and
 * half of what is left. With the prices as threats that is y_u + z_uv/2, a stable outcome. With the
 * outside options that balance.c finds, it is a balanced one.
 */
#include "bargaining/division.h"

#include "bargaining/balance.h"
#include "graph/units.h"

/* Prices are halves, so their shares are quarters. */
enum {
    STABLE_PLACES = 2
};

struct nash {
    struct job *job;
    const capstab_graph *graph;
    struct deals deals;
    wide *threats;
    wide threat_unit; /* One unit of weight, among the threats. */
    wide share_unit;  /* The same among the shares. It divides the other. */
    wide *asks;
    struct division *division;
};

static wide power_of_ten(int32_t places)
{
    wide power = 1;
    wide_shift(&power, places);
    return power;
}

/* Rounding four numbers moves a residual by two steps at most, which is half the tolerance. */
static int32_t places_for(const capstab_graph *graph, double tolerance)
{
    int32_t places = STABLE_PLACES;
    double allowed = tolerance * (double)graph->max_weight;
    while (allowed > 0 && allowed * (double)power_of_ten(places) < 4)
        places++;
    return places;
}

static capstab_status find_threats(struct nash *nash, struct pool *scratch,
                                   const capstab_numbers *prices)
{
    const capstab_graph *graph = nash->graph;
    bool balanced = nash->division->tolerance != UNBALANCED;
    struct common_unit unit;
    TRY(common_unit_create(nash->job, scratch, graph, prices, graph->vertex_count, "prices",
                           &unit));
    nash->threats = unit.values;
    nash->threat_unit =
        power_of_ten(balanced ? BALANCE_DIGITS - decimal_length(graph->max_weight) : STABLE_PLACES);
    wide factor = nash->threat_unit / unit.weight_factor;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        nash->threats[v] *= factor;
    if (!balanced)
        return CAPSTAB_OK;
    return balance_options(nash->job, graph, &nash->deals, nash->threat_unit, nash->threats);
}

static void pay(struct nash *nash, int32_t index, int end, wide share)
{
    int32_t v = graph_end(nash->graph, nash->deals.edges[index], end);
    nash->division->shares.broad[2 * index + end] = share;
    nash->division->payoffs.broad[v] += share;
    if (share < nash->asks[v])
        nash->asks[v] = share;
}

static void split_deals(struct nash *nash)
{
    const capstab_graph *graph = nash->graph;
    wide step = nash->threat_unit / nash->share_unit;
    /* A player of capacity 0 keeps an ask that nobody can meet. */
    for (int32_t v = 0; v < graph->vertex_count; v++)
        nash->asks[v] = deals_saturate(&nash->deals, graph, v) ? WIDE_LIMIT : 0;
    for (int32_t i = 0; i < nash->deals.count; i++) {
        int32_t e = nash->deals.edges[i];
        wide lead = nash->threats[graph_end(graph, e, 0)] - nash->threats[graph_end(graph, e, 1)];
        wide share = divide_to_even(graph->weight[e] * nash->threat_unit + lead, 2 * step);
        pay(nash, i, 0, share);
        pay(nash, i, 1, graph->weight[e] * nash->share_unit - share);
    }
}

/* The options and the residual are those of the shares as they were rounded. */
static void find_options(struct nash *nash)
{
    const capstab_graph *graph = nash->graph;
    wide *options = nash->division->options.broad;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        for (int end = 0; end < 2 && !nash->deals.holds[e]; end++) {
            int32_t v = graph_end(graph, e, end);
            wide left = graph->weight[e] * nash->share_unit - nash->asks[graph_end(graph, e, !end)];
            if (left > options[v] && graph->capacity[v] > 0)
                options[v] = left;
        }
    }
}

static double find_residual(const struct nash *nash)
{
    const capstab_graph *graph = nash->graph;
    const wide *options = nash->division->options.broad;
    wide worst = 0;
    for (int32_t i = 0; i < nash->deals.count; i++) {
        int32_t e = nash->deals.edges[i];
        const wide *shares = &nash->division->shares.broad[2 * (size_t)i];
        wide imbalance = wide_abs(shares[0] - options[graph_end(graph, e, 0)] - shares[1] +
                                  options[graph_end(graph, e, 1)]);
        worst = imbalance > worst ? imbalance : worst;
    }
    return worst == 0 ? 0 : (double)worst / (double)(graph->max_weight * nash->share_unit);
}

static capstab_status divide(struct nash *nash, struct pool *scratch, struct priced_deals priced)
{
    const capstab_graph *graph = nash->graph;
    nash->asks = POOL_ARRAY(scratch, wide, graph->vertex_count);
    TRY(pool_status(scratch, nash->job));
    TRY(deals_create(nash->job, scratch, graph, priced.count, priced.edges, &nash->deals));
    TRY(find_threats(nash, scratch, priced.prices));
    split_deals(nash);
    find_options(nash);
    nash->division->residual = find_residual(nash);
    return CAPSTAB_OK;
}

capstab_status division_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                               struct priced_deals priced, double tolerance,
                               struct division *division)
{
    int32_t places = places_for(graph, tolerance);
    int32_t scale = graph->scale + places;
    division->shares = numbers_broad(pool, 2 * priced.count, scale, 1);
    division->payoffs = numbers_broad(pool, graph->vertex_count, scale, 1);
    division->options = numbers_broad(pool, graph->vertex_count, scale, 1);
    division->tolerance = tolerance;
    TRY(pool_status(pool, job));

    struct pool scratch = {0};
    struct nash nash = {
        .job = job, .graph = graph, .share_unit = power_of_ten(places), .division = division};
    capstab_status status = divide(&nash, &scratch, priced);
    pool_release(&scratch);
    return status;
}
