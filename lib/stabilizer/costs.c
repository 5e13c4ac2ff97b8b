#include "stabilizer/costs.h"

#include <math.h>

/* A certificate multiplies costs by 2^30, and their sum still has to fit. */
#define MOST_TOTAL_COST (WIDE_LIMIT / 1000000000)

static capstab_status protect(struct job *job, struct pool *pool, const capstab_graph *graph,
                              int32_t vertex, struct costs *costs)
{
    if (!costs->is_protected)
        costs->is_protected = POOL_ARRAY(pool, bool, graph->vertex_count);
    TRY(pool_status(pool, job));
    costs->is_protected[vertex] = true;
    return CAPSTAB_OK;
}

static capstab_status copy_costs(struct job *job, const capstab_graph *graph, capstab_action action,
                                 const capstab_numbers *given, struct costs *costs)
{
    wide total = 0;
    costs->unit = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        wide most = costs->units[v] = numbers_numerator(given, v);
        if (most <= 0)
            return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "the cost of vertex %d is not above 0", v);
        bool is_cut = action == CAPSTAB_ACTION_CUT && costs_allow(costs, v);
        if (!wide_multiply(&most, is_cut ? max64(graph->capacity[v], 1) : 1) ||
            (total += most) >= MOST_TOTAL_COST)
            return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT,
                            "the costs add up to more than 27 digits at one scale, by vertex %d",
                            v);
        costs->unit = costs->unit == 1 ? 1 : wide_gcd(costs->unit, costs->units[v]);
    }
    costs->cheapest = MOST_TOTAL_COST;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        wide cost = costs->units[v] /= costs->unit;
        costs->cheapest = cost < costs->cheapest ? cost : costs->cheapest;
        costs->dearest = cost > costs->dearest ? cost : costs->dearest;
    }
    costs->divisor = given->divisor;
    costs->scale = given->scale;
    return CAPSTAB_OK;
}

capstab_status costs_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                            capstab_action action, const capstab_numbers *given,
                            const struct id_list *protected_vertices, struct costs *costs)
{
    *costs = UNIT_COSTS;
    TRY(graph_check_vertices(job, graph, protected_vertices->count, protected_vertices->items));
    for (int32_t i = 0; i < protected_vertices->count; i++)
        TRY(protect(job, pool, graph, protected_vertices->items[i], costs));
    for (int32_t v = 0; v < graph->vertex_count && action == CAPSTAB_ACTION_CUT; v++)
        if (graph->capacity[v] > MAX_CUT_CAPACITY)
            TRY(protect(job, pool, graph, v, costs));
    if (given && given->count != graph->vertex_count)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "there are %d costs for %d vertices",
                        given->count, graph->vertex_count);
    if (!given || given->count == 0)
        return CAPSTAB_OK;
    costs->units = POOL_ARRAY(pool, wide, graph->vertex_count);
    TRY(pool_status(pool, job));
    return copy_costs(job, graph, action, given, costs);
}

double costs_to_double(const struct costs *costs, wide units)
{
    return (double)units * (double)costs->unit / (double)costs->divisor * pow(10, -costs->scale);
}
