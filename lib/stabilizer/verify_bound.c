/*
 * Checks a lower bound by weak duality.
 *
 * An obstruction of deficiency d asks Σ min(leverage, d)·x ≥ d of its elements, where an element's
 * leverage is the most that changing it can lower a deficiency. If the multiples of these rows
 * charge no element more than it costs, then the multiples of d add up to a bound. Obstructions
 * that share no element are paid for apart, so each cluster's sum is rounded up to whole units.
 */
#include "stability/verify.h"
#include "stabilizer/verify.h"

#define REJECT(job, ...) JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, __VA_ARGS__)

/* Above the greatest total of costs, times MULTIPLIER_ONE. */
#define MOST_TOTAL (2 * WIDE_LIMIT)

struct ledger {
    struct job *job;
    const capstab_graph *graph;
    const struct deals *deals;
    const capstab_stabilizer *stabilizer;
    struct region_checker regions;
    wide *charged;   /* For each element. */
    int32_t *last;   /* For each element, 1 + the last obstruction that charged it. */
    int32_t *parent; /* For each obstruction, toward the one that stands for its cluster, */
    wide *sum;       /* which has the cluster's sum. */
    wide total;      /* Of all sums. While it is within MOST_TOTAL, none can overflow. */
    bool is_stuck;   /* Whether some obstruction has no element that may change. */
};

static int64_t leverage(const struct ledger *ledger, int32_t element)
{
    if (ledger->stabilizer->action == CAPSTAB_ACTION_REMOVE)
        return min64(ledger->graph->capacity[element], graph_degree(ledger->graph, element));
    return ledger->stabilizer->action == CAPSTAB_ACTION_FORBID ? 2 : 1;
}

static void join_clusters(struct ledger *ledger, int32_t latest, int32_t other)
{
    while (ledger->parent[other] != other)
        other = ledger->parent[other] = ledger->parent[ledger->parent[other]];
    if (other == latest)
        return;
    ledger->parent[other] = latest;
    ledger->sum[latest] += ledger->sum[other];
    ledger->sum[other] = 0;
}

static capstab_status charge(struct ledger *ledger, int32_t index, const struct id_list *elements,
                             int32_t deficiency)
{
    const struct costs *costs = &ledger->stabilizer->costs;
    wide multiplier = ledger->stabilizer->certificate.obstructions[index].multiplier;
    wide sum = multiplier;
    if (multiplier < 0 || !wide_multiply(&sum, deficiency))
        return REJECT(ledger->job, "the multiplier of obstruction %d is out of range", index);
    ledger->parent[index] = index;
    bool has_element = false;
    for (int32_t i = 0; i < elements->count; i++) {
        int32_t element = elements->items[i];
        if (!costs_allow(costs, element) || ledger->last[element] == index + 1)
            continue;
        has_element = true;
        if (ledger->last[element] > 0)
            join_clusters(ledger, index, ledger->last[element] - 1);
        ledger->last[element] = index + 1;
        ledger->charged[element] += multiplier * min64(leverage(ledger, element), deficiency);
        if (ledger->charged[element] > costs_of(costs, element) * MULTIPLIER_ONE)
            return action_changes_players(ledger->stabilizer->action)
                       ? REJECT(ledger->job, "the obstructions charge more than vertex %d costs",
                                element)
                       : REJECT(ledger->job, "the obstructions charge more than edge %d costs",
                                element);
    }
    ledger->is_stuck |= !has_element;
    ledger->sum[index] += has_element ? sum : 0;
    ledger->total += has_element ? sum : 0;
    return ledger->total < MOST_TOTAL ? CAPSTAB_OK
                                      : REJECT(ledger->job, "the multipliers are too large");
}

/* Leaves the walk's exposed ends and its unused edges in the same lists as a region would. */
static capstab_status check_walk(struct ledger *ledger, const capstab_walk *walk)
{
    struct region_checker *lists = &ledger->regions;
    if (!walk->vertices)
        return REJECT(ledger->job, "with deals to keep, every obstruction has to be a walk");
    TRY(walk_verify(ledger->job, ledger->graph, ledger->deals, walk));
    lists->vertices.count = lists->edges.count = 0;
    for (int32_t i = 0; i <= walk->length; i++) {
        if (ledger->deals->degree[walk->vertices[i]] == 0)
            TRY(id_list_push(ledger->job, lists->pool, &lists->vertices, walk->vertices[i]));
        if (i < walk->length && !ledger->deals->holds[walk->edges[i]])
            TRY(id_list_push(ledger->job, lists->pool, &lists->edges, walk->edges[i]));
    }
    return CAPSTAB_OK;
}

static capstab_status sum_obstructions(struct ledger *ledger, struct pool *scratch, wide *bound)
{
    const struct certificate *certificate = &ledger->stabilizer->certificate;
    bool players = action_changes_players(ledger->stabilizer->action);
    int32_t element_count = players ? ledger->graph->vertex_count : ledger->graph->edge_count;
    ledger->regions = region_checker_create(ledger->job, scratch, ledger->graph);
    ledger->charged = POOL_ARRAY(scratch, wide, element_count);
    ledger->last = POOL_ARRAY(scratch, int32_t, element_count);
    ledger->parent = POOL_ARRAY(scratch, int32_t, certificate->obstruction_count);
    ledger->sum = POOL_ARRAY(scratch, wide, certificate->obstruction_count);
    TRY(pool_status(scratch, ledger->job));
    for (int32_t i = 0; i < certificate->obstruction_count; i++) {
        int32_t deficiency = 1;
        job_progress(ledger->job, "checking the bound", i, certificate->obstruction_count);
        if (ledger->stabilizer->keeps_deals)
            TRY(check_walk(ledger, &certificate->obstructions[i].walk));
        else
            TRY(region_verify(&ledger->regions, &certificate->obstructions[i], &deficiency));
        TRY(charge(ledger, i, players ? &ledger->regions.vertices : &ledger->regions.edges,
                   deficiency));
    }
    for (int32_t i = 0; i < certificate->obstruction_count; i++)
        *bound += (ledger->sum[i] + MULTIPLIER_ONE - 1) / MULTIPLIER_ONE;
    return CAPSTAB_OK;
}

/*
 * The dual of the least subsidy: x ≥ 0, with x ≤ 1 on the kept deals and no more than its capacity
 * at each saturated vertex. No subsidy is less than what such an x gains over the kept deals.
 */
static capstab_status sum_flows(const struct ledger *ledger, struct pool *scratch, wide *bound)
{
    const struct certificate *certificate = &ledger->stabilizer->certificate;
    const capstab_graph *graph = ledger->graph;
    wide *added = POOL_ARRAY(scratch, wide, graph->vertex_count);
    TRY(pool_status(scratch, ledger->job));
    for (int32_t i = 0, last = -1; i < certificate->flow_count;
         last = certificate->flows[i++].edge) {
        struct edge_flow flow = certificate->flows[i];
        if (flow.edge <= last || flow.edge >= graph->edge_count)
            return REJECT(ledger->job, "the dual's edge %d is out of range or order", flow.edge);
        bool is_kept = ledger->deals->holds[flow.edge];
        if (flow.halves < 0 || flow.halves > (is_kept ? 2 : INT32_MAX))
            return REJECT(ledger->job, "the dual is out of range on edge %d", flow.edge);
        int64_t change = flow.halves - (is_kept ? 2 : 0);
        added[graph_end(graph, flow.edge, 0)] += change;
        added[graph_end(graph, flow.edge, 1)] += change;
        *bound += (wide)change * graph->weight[flow.edge];
    }
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (added[v] > 0 && deals_saturate(ledger->deals, graph, v))
            return REJECT(ledger->job, "the dual exceeds the capacity of vertex %d", v);
    return CAPSTAB_OK;
}

/* `bound` is what the certificate proves, in units of cost. */
static capstab_status check_claims(struct job *job, const capstab_stabilizer *stabilizer,
                                   wide bound)
{
    const struct costs *costs = &stabilizer->costs;
    wide certified = stabilizer->certified_bound.broad[0];
    if (certified < 0 || stabilizer->lower_bound < 0)
        return REJECT(job, "a bound is negative");
    if (certified > stabilizer->cost_bound.broad[0])
        return REJECT(job, "the certified bound exceeds the lower bound");
    if ((certified + costs->unit - 1) / costs->unit > (bound > 0 ? bound : 0))
        return REJECT(job, "the certificate proves less than the certified bound");
    if (!bound_implies_count(stabilizer, stabilizer->cost_bound.broad[0]))
        return REJECT(job, "the lower bound on the number of changes exceeds that on their cost");
    return CAPSTAB_OK;
}

capstab_status bound_verify(struct job *job, struct pool *scratch, const capstab_graph *graph,
                            const struct deals *deals, const capstab_stabilizer *stabilizer)
{
    struct ledger ledger = {.job = job, .graph = graph, .deals = deals, .stabilizer = stabilizer};
    bool has_obstructions = stabilizer->certificate.obstruction_count > 0;
    wide bound = 0;
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE)
        TRY(sum_flows(&ledger, scratch, &bound));
    else if (has_obstructions)
        TRY(sum_obstructions(&ledger, scratch, &bound));
    if (stabilizer->is_refuted && has_obstructions && !ledger.is_stuck)
        return REJECT(job, "every obstruction has a player that may be changed");
    return check_claims(job, stabilizer, bound);
}
