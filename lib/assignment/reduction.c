#include "assignment/reduction.h"

#include <inttypes.h>

#include "assignment/bare_graph.h"
#include "assignment/wide_matching.h"

static int64_t slack_of(const struct goal *goal, int32_t vertex)
{
    return goal_has_minimum(goal, vertex) ? goal->high[vertex] - goal->low[vertex] : 0;
}

static void add_slack_edges(struct reduction *reduction)
{
    const capstab_graph *source = reduction->remainder->problem->graph;
    capstab_graph *graph = &reduction->graph;
    size_t place = 2 * (size_t)source->edge_count;
    if (place > 0)
        memcpy(graph->ends, source->ends, place * sizeof *graph->ends);
    for (int32_t v = 0, leaf = source->vertex_count; v < source->vertex_count; v++) {
        for (int64_t left = slack_of(&reduction->goal, v); left > 0; left--) {
            graph->ends[place++] = v;
            graph->ends[place++] = leaf++;
        }
    }
}

/* Without slack edges, the reduction borrows the problem's ends and arcs. */
static capstab_status set_topology(struct job *job, struct reduction *reduction)
{
    const capstab_graph *source = reduction->remainder->problem->graph;
    capstab_graph *graph = &reduction->graph;
    int64_t slack = 0;
    for (int32_t v = 0; v < source->vertex_count; v++)
        slack += slack_of(&reduction->goal, v);
    if (source->edge_count + slack > CAPSTAB_MAX_EDGES)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT,
                        "%d edges and %" PRId64
                        " units of spare capacity are beyond the limit of %d",
                        source->edge_count, slack, CAPSTAB_MAX_EDGES);
    *graph = (capstab_graph){.ends = source->ends, .first = source->first, .arcs = source->arcs};
    graph->vertex_count = source->vertex_count + (int32_t)slack;
    graph->edge_count = source->edge_count + (int32_t)slack;
    if (slack == 0)
        return CAPSTAB_OK;
    graph->ends = POOL_ARRAY(&reduction->pool, int32_t, 2 * (size_t)graph->edge_count);
    TRY(pool_status(&reduction->pool, job));
    add_slack_edges(reduction);
    return bare_graph_index(job, &reduction->pool, graph);
}

static void set_capacities(struct reduction *reduction)
{
    const struct goal *goal = &reduction->goal;
    int32_t n = reduction->remainder->problem->graph->vertex_count;
    for (int32_t v = 0; v < reduction->graph.vertex_count; v++)
        reduction->graph.capacity[v] = v < n ? goal->high[v] : 1;
}

/* Returns a bound on the weights. */
static wide set_bonuses(struct reduction *reduction)
{
    const struct goal *goal = &reduction->goal;
    wide most = 0;
    for (int32_t v = 0; v < reduction->remainder->problem->graph->vertex_count; v++) {
        int times = goal_has_minimum(goal, v) + (goal->size == CAPSTAB_SIZE_MAX);
        reduction->bonuses[v] = times * goal->bonus;
        most = reduction->bonuses[v] > most ? reduction->bonuses[v] : most;
    }
    wide gain = goal->factor * reduction->remainder->most_gain - goal->offset;
    return 2 * most + (gain > 0 ? gain : 0);
}

static void set_weights(struct reduction *reduction, wide bound)
{
    while (bound >> reduction->shift >= WEIGHT_LIMIT - 1)
        reduction->shift++;
    const struct reduction copy = *reduction; /* No store can change this one. */
    wide round_up = ((wide)1 << copy.shift) - 1;
    int64_t most = 0;
    for (int32_t e = 0; e < copy.graph.edge_count; e++) {
        int64_t weight = (int64_t)((reduction_weight(&copy, e) + round_up) >> copy.shift);
        copy.graph.weight[e] = weight;
        most = max64(most, weight);
    }
    reduction->graph.max_weight = most;
}

static capstab_status build(struct job *job, struct reduction *reduction)
{
    struct pool *pool = &reduction->pool;
    capstab_graph *graph = &reduction->graph;
    int32_t n = reduction->remainder->problem->graph->vertex_count;
    TRY(set_topology(job, reduction));
    graph->capacity = POOL_ARRAY(pool, int64_t, graph->vertex_count);
    graph->weight = POOL_ARRAY(pool, int64_t, graph->edge_count);
    reduction->bonuses = POOL_ARRAY(pool, wide, n);
    reduction->degrees = POOL_ARRAY(pool, int64_t, n);
    TRY(pool_status(pool, job));
    set_capacities(reduction);
    set_weights(reduction, set_bonuses(reduction));
    return job_tick(job, graph->edge_count);
}

void reduction_count_deals(struct reduction *reduction)
{
    const capstab_graph *source = reduction->remainder->problem->graph;
    const capstab_matching *matching = reduction->matching;
    reduction->count = 0;
    memset(reduction->degrees, 0, (size_t)source->vertex_count * sizeof *reduction->degrees);
    for (int32_t i = 0; i < matching->count && matching->edges[i] < source->edge_count; i++) {
        reduction->count++;
        reduction->degrees[graph_end(source, matching->edges[i], 0)]++;
        reduction->degrees[graph_end(source, matching->edges[i], 1)]++;
    }
}

capstab_status reduction_solve(struct job *job, const struct remainder *remainder, struct goal goal,
                               struct reduction *reduction)
{
    reduction_release(reduction);
    *reduction = (struct reduction){.remainder = remainder, .goal = goal};
    TRY(build(job, reduction));
    if (reduction->shift == 0)
        TRY(matching_solve(job, &reduction->graph, &reduction->matching));
    else
        TRY(wide_matching_solve(job, reduction, &reduction->matching));
    reduction_count_deals(reduction);
    return CAPSTAB_OK;
}

void reduction_release(struct reduction *reduction)
{
    capstab_matching_free(reduction->matching);
    pool_release(&reduction->pool);
    *reduction = (struct reduction){0};
}
