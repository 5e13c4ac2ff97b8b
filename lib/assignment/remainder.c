#include "assignment/remainder.h"

#include <math.h>

static void take_required(struct remainder *remainder)
{
    const struct problem *problem = remainder->problem;
    for (int32_t e = 0; problem->edge_rules && e < problem->graph->edge_count; e++) {
        if (problem->edge_rules[e] != EDGE_REQUIRED)
            continue;
        remainder->required_count++;
        remainder->required[graph_end(problem->graph, e, 0)]++;
        remainder->required[graph_end(problem->graph, e, 1)]++;
    }
}

static bool has_room(const struct remainder *remainder, int32_t vertex)
{
    return remainder->required[vertex] < remainder->problem->graph->capacity[vertex];
}

/* Fills `open`, and leaves each vertex's number of open edges in `high`. */
static capstab_status close_edges(struct job *job, struct pool *pool, struct remainder *remainder)
{
    const capstab_graph *graph = remainder->problem->graph;
    bool all_open = !remainder->problem->edge_rules;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        remainder->high[v] = graph_degree(graph, v);
        all_open &= has_room(remainder, v);
    }
    if (all_open)
        return CAPSTAB_OK;
    remainder->open = POOL_ARRAY(pool, bool, graph->edge_count);
    TRY(pool_status(pool, job));
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        remainder->open[e] = problem_rule(remainder->problem, e) == EDGE_OPTIONAL &&
                             has_room(remainder, u) && has_room(remainder, v);
        if (!remainder->open[e]) {
            remainder->high[u]--;
            remainder->high[v]--;
        }
    }
    return job_tick(job, graph->edge_count);
}

static void bound_degree(struct remainder *remainder, int32_t v)
{
    int64_t room = remainder->problem->graph->capacity[v] - remainder->required[v];
    int64_t need = max64(0, problem_minimum(remainder->problem, v) - remainder->required[v]);
    remainder->high[v] = min64(remainder->high[v], max64(room, 0));
    remainder->low[v] = min64(need, remainder->high[v]);
    remainder->total_low += remainder->low[v];
    remainder->total_high += remainder->high[v];
    if (room < 0 && remainder->overloaded < 0)
        remainder->overloaded = v;
    if (need > remainder->high[v] && remainder->starved < 0)
        remainder->starved = v;
}

/* Rounding keeps the order of doubles, so only the two extremes need it. */
static void bound_doubles(struct remainder *remainder)
{
    const struct problem *problem = remainder->problem;
    double least = INFINITY;
    double most = -INFINITY;
    for (int32_t e = 0; e < problem->graph->edge_count; e++) {
        if (!remainder_is_open(remainder, e))
            continue;
        double gain = problem->sign * problem->doubles[e];
        least = gain < least ? gain : least;
        most = gain > most ? gain : most;
    }
    remainder->least_gain = least <= most ? fixed_point(least, problem->exponent) : 0;
    remainder->most_gain = least <= most ? fixed_point(most, problem->exponent) : 0;
}

static void bound_gains(struct remainder *remainder)
{
    const struct problem problem = *remainder->problem;
    wide least = WIDE_LIMIT;
    wide most = -WIDE_LIMIT;
    for (int32_t e = 0; e < problem.graph->edge_count; e++) {
        if (!remainder_is_open(remainder, e))
            continue;
        wide gain = problem_gain(&problem, e);
        least = gain < least ? gain : least;
        most = gain > most ? gain : most;
    }
    remainder->least_gain = least <= most ? least : 0;
    remainder->most_gain = least <= most ? most : 0;
}

capstab_status remainder_create(struct job *job, struct pool *pool, const struct problem *problem,
                                struct remainder *remainder)
{
    int32_t n = problem->graph->vertex_count;
    *remainder = (struct remainder){.problem = problem, .overloaded = -1, .starved = -1};
    remainder->required = POOL_ARRAY(pool, int64_t, n);
    remainder->low = POOL_ARRAY(pool, int64_t, n);
    remainder->high = POOL_ARRAY(pool, int64_t, n);
    TRY(pool_status(pool, job));
    take_required(remainder);
    TRY(close_edges(job, pool, remainder));
    for (int32_t v = 0; v < n; v++)
        bound_degree(remainder, v);
    if (problem->doubles && !problem->tails)
        bound_doubles(remainder);
    else
        bound_gains(remainder);
    return job_tick(job, problem->graph->edge_count);
}
