/*
 * The least subsidy that makes a c-matching M stable:
 *
 *     minimise Σ s_e   subject to   y_u + y_v ≤ w_e + s_e on M,   y_u + y_v ≥ w_e off M,
 *                                   y_v = 0 where v is unsaturated,   y ≥ 0,   s ≥ 0.
 *
 * Its dual is the fractional matching LP, less w(M), with two changes: an unsaturated vertex has no
 * capacity limit, and an edge off M has no upper bound.
 *
 * An unused edge to an unsaturated vertex only puts a floor under one price. The floors are taken
 * off all weights, which leaves a smaller market in which no unsaturated vertex can be filled. The
 * flow engine bounds every edge by 1, so an edge off M then gets parallel copies for as long as the
 * prices fail to cover it. Each round starts from the last one's flow.
 */
#include "fractional/flow.h"
#include "fractional/sieve.h"
#include "incremental/edge_list.h"
#include "stability/prices.h"
#include "stabilizer/kept/kept.h"

struct subsidy {
    struct pool pool;
    struct job *job;
    const capstab_graph *graph;
    const struct deals *deals;
    capstab_graph reduced; /* The same graph, with weights that are less the floors. */
    int32_t *floor_edge;   /* For each vertex, the edge that gives its floor, or -1. */
    struct edge_list list;
    int32_t *copies; /* For each edge, how often it is listed. */
    int64_t *prices_2x;
    struct network network;
};

static int64_t floor_of(const struct subsidy *subsidy, int32_t vertex)
{
    int32_t edge = subsidy->floor_edge[vertex];
    return edge < 0 ? 0 : subsidy->graph->weight[edge];
}

/* Returns an unused deal between two unsaturated players, which no subsidy can help; or -1. */
static int32_t find_floors(struct subsidy *subsidy)
{
    const capstab_graph *graph = subsidy->graph;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        for (int end = 0; end < 2 && !subsidy->deals->holds[e]; end++) {
            int32_t v = graph_end(graph, e, end);
            if (deals_saturate(subsidy->deals, graph, graph_end(graph, e, !end)) ||
                graph->weight[e] <= floor_of(subsidy, v))
                continue;
            if (!deals_saturate(subsidy->deals, graph, v))
                return e;
            subsidy->floor_edge[v] = e;
        }
    }
    return -1;
}

static capstab_status take_off_floors(struct subsidy *subsidy)
{
    const capstab_graph *graph = subsidy->graph;
    int64_t *floors = POOL_ARRAY(&subsidy->pool, int64_t, graph->vertex_count);
    int64_t *weights = POOL_ARRAY(&subsidy->pool, int64_t, graph->edge_count);
    TRY(pool_status(&subsidy->pool, subsidy->job));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        floors[v] = floor_of(subsidy, v);
    for (int32_t e = 0; e < graph->edge_count; e++)
        weights[e] = max64(0, graph->weight[e] - floors[graph_end(graph, e, 0)] -
                                  floors[graph_end(graph, e, 1)]);
    subsidy->reduced = *graph;
    subsidy->reduced.weight = weights;
    return job_tick(subsidy->job, graph->edge_count);
}

static capstab_status list_copy(struct subsidy *subsidy, int32_t edge, int32_t tail, uint8_t held)
{
    const capstab_graph *graph = &subsidy->reduced;
    subsidy->copies[edge]++;
    return edge_list_push(subsidy->job, &subsidy->pool, &subsidy->list,
                          (struct listed_edge){graph->weight[edge],
                                               {tail, graph_other_end(graph, edge, tail)},
                                               .id = edge,
                                               .held = held});
}

static capstab_status start_from_optimum(struct subsidy *subsidy)
{
    const struct network *network = &subsidy->network;
    TRY(sieve_solve_once(subsidy->job, &subsidy->reduced, &subsidy->network));
    network_export_prices(network, &subsidy->reduced, subsidy->prices_2x);
    for (int32_t v = 0; v < network->vertex_count; v++) {
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            if (a > network->arcs[a].twin)
                continue;
            TRY(list_copy(subsidy, network->edge[a], network->vertex[v], network->held[a]));
            /* These are the edges most likely to need a copy later, which would cost a round. */
            if (network->held[a] != HELD_NONE && !subsidy->deals->holds[network->edge[a]])
                TRY(list_copy(subsidy, network->edge[a], network->vertex[v], HELD_NONE));
        }
    }
    return CAPSTAB_OK;
}

static int64_t gain_2x(const struct subsidy *subsidy, const capstab_graph *graph, int32_t edge)
{
    return 2 * graph->weight[edge] - subsidy->prices_2x[graph_end(graph, edge, 0)] -
           subsidy->prices_2x[graph_end(graph, edge, 1)];
}

/* Doubles the copies of each edge that the prices should cover, and do not. */
static capstab_status list_uncovered(struct subsidy *subsidy)
{
    const capstab_graph *graph = &subsidy->reduced;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        if (gain_2x(subsidy, graph, e) <= 0 || !network_needs_edge(graph, e))
            continue;
        int32_t more = subsidy->copies[e] == 0    ? 1
                       : subsidy->deals->holds[e] ? 0
                                                  : subsidy->copies[e];
        for (; more > 0; more--)
            TRY(list_copy(subsidy, e, graph_end(graph, e, 0), HELD_BOTH));
    }
    return job_tick(subsidy->job, graph->edge_count);
}

static capstab_status solve_listed(struct subsidy *subsidy)
{
    const capstab_graph *graph = &subsidy->reduced;
    struct network *network = &subsidy->network;
    for (int32_t i = 0; i < subsidy->list.count; i++) {
        struct listed_edge *edge = &subsidy->list.items[i];
        int64_t gain = 2 * edge->weight - subsidy->prices_2x[edge->ends[0]] -
                       subsidy->prices_2x[edge->ends[1]];
        edge->held = gain > 0 ? HELD_BOTH : gain < 0 ? HELD_NONE : edge->held;
    }
    pool_release(&network->pool);
    TRY(network_from_list(subsidy->job, graph->vertex_count, &subsidy->list, network));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        bool binds = deals_saturate(subsidy->deals, graph, v);
        network_split_price(network, v, subsidy->prices_2x[v]);
        for (int side = 0; side < 2; side++)
            network->room[side][v] +=
                binds ? subsidy->deals->degree[v] : network_degree(network, v) + 1;
    }
    TRY(flow_repair(subsidy->job, network));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        subsidy->prices_2x[v] = network_price_2x(network, v);
    for (int32_t i = 0; i < subsidy->list.count; i++)
        subsidy->list.items[i].held = network->held[subsidy->list.items[i].arc];
    return CAPSTAB_OK;
}

/*
 * Writes the flow where it differs from M, and twice its gain over M. A vertex fills the room that
 * it has left with its floor's edge.
 */
static capstab_status export_dual(struct subsidy *subsidy, capstab_stabilizer *result, wide *bound)
{
    const capstab_graph *graph = subsidy->graph;
    struct certificate *certificate = &result->certificate;
    int32_t *halves = POOL_ARRAY(&subsidy->pool, int32_t, graph->edge_count);
    TRY(pool_status(&subsidy->pool, subsidy->job));
    for (const struct listed_edge *edge = subsidy->list.items;
         edge < subsidy->list.items + subsidy->list.count; edge++)
        halves[edge->id] += (edge->held & 1) + (edge->held >> 1);
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (subsidy->floor_edge[v] >= 0)
            halves[subsidy->floor_edge[v]] +=
                subsidy->network.room[0][v] + subsidy->network.room[1][v];
    size_t room = 0;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t change = halves[e] - 2 * subsidy->deals->holds[e];
        if (change == 0)
            continue;
        certificate->flows =
            pool_reserve(&result->pool, certificate->flows, &room,
                         (size_t)certificate->flow_count + 1, sizeof(struct edge_flow));
        TRY(pool_status(&result->pool, subsidy->job));
        certificate->flows[certificate->flow_count++] = (struct edge_flow){halves[e], e};
        *bound += (wide)change * graph->weight[e];
    }
    return CAPSTAB_OK;
}

static capstab_status export_subsidies(struct subsidy *subsidy, capstab_stabilizer *result)
{
    const capstab_graph *graph = subsidy->graph;
    bool *is_paid = POOL_ARRAY(&subsidy->pool, bool, graph->edge_count);
    int64_t *amounts_2x = POOL_ARRAY(&subsidy->pool, int64_t, graph->edge_count);
    TRY(pool_status(&subsidy->pool, subsidy->job));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        subsidy->prices_2x[v] += 2 * floor_of(subsidy, v);
    prices_cover_idle(graph, subsidy->prices_2x);
    for (int32_t i = 0; i < subsidy->deals->count; i++) {
        int32_t e = subsidy->deals->edges[i];
        amounts_2x[e] = -gain_2x(subsidy, graph, e);
        is_paid[e] = amounts_2x[e] > 0;
    }
    wide bound = 0;
    TRY(export_dual(subsidy, result, &bound));
    stabilizer_set_bound(result, bound, bound);
    return stabilizer_set_changes(subsidy->job, graph, is_paid, amounts_2x, result);
}

static capstab_status solve(struct subsidy *subsidy, capstab_stabilizer *result)
{
    const capstab_graph *graph = subsidy->graph;
    subsidy->copies = POOL_ARRAY(&subsidy->pool, int32_t, graph->edge_count);
    subsidy->floor_edge = pool_unset_ids(&subsidy->pool, (size_t)graph->vertex_count);
    TRY(pool_status(&subsidy->pool, subsidy->job));
    int32_t open_deal = find_floors(subsidy);
    if (open_deal >= 0) {
        result->amounts.scale = graph->scale;
        return walk_from_edges(subsidy->job, &result->pool, graph, graph_end(graph, open_deal, 0),
                               1, &open_deal, &result->walk);
    }
    TRY(take_off_floors(subsidy));
    TRY(start_from_optimum(subsidy));
    TRY(list_uncovered(subsidy));
    for (int32_t solved_count = -1; solved_count < subsidy->list.count;) {
        solved_count = subsidy->list.count;
        TRY(solve_listed(subsidy));
        TRY(list_uncovered(subsidy));
    }
    return export_subsidies(subsidy, result);
}

capstab_status subsidy_solve(const struct task *task, const struct deals *deals)
{
    capstab_stabilizer *result = task->result;
    result->costs.divisor = 2;
    result->costs.scale = task->graph->scale;
    struct subsidy subsidy = {
        .job = task->job, .graph = task->graph, .deals = deals, .prices_2x = result->prices.narrow};
    capstab_status status = solve(&subsidy, result);
    pool_release(&subsidy.network.pool);
    pool_release(&subsidy.pool);
    return status;
}
