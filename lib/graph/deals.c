#include "graph/deals.h"

#include <inttypes.h>

static capstab_status add(struct job *job, const capstab_graph *graph, int32_t edge,
                          struct deals *deals)
{
    if (edge < 0 || edge >= graph->edge_count)
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                        "the matching names edge %d, but the graph has %d edges", edge,
                        graph->edge_count);
    if (deals->holds[edge])
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "the matching names edge %d twice", edge);
    deals->holds[edge] = true;
    deals->weight += graph->weight[edge];
    for (int end = 0; end < 2; end++) {
        int32_t vertex = graph_end(graph, edge, end);
        if (++deals->degree[vertex] > graph->capacity[vertex])
            return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "over-capacity",
                               "the matching exceeds the capacity %" PRId64
                               " of vertex %d at edge %d",
                               graph->capacity[vertex], vertex, edge);
    }
    return CAPSTAB_OK;
}

capstab_status deals_create_signed(struct job *job, struct pool *pool, const capstab_graph *graph,
                                   int32_t count, const int32_t *edges, struct deals *deals)
{
    if (count < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "the matching's count, %d, is negative",
                        count);
    if (count > 0 && !edges)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "`matching` is NULL");
    *deals = (struct deals){0};
    deals->edges = POOL_ARRAY(pool, int32_t, min64(count, graph->edge_count));
    deals->holds = POOL_ARRAY(pool, bool, graph->edge_count);
    deals->degree = POOL_ARRAY(pool, int32_t, graph->vertex_count);
    TRY(pool_status(pool, job));
    for (int32_t i = 0; i < count; i++)
        TRY(add(job, graph, edges[i], deals));
    for (int32_t e = 0; deals->count < count; e++) {
        deals->edges[deals->count] = e;
        deals->count += deals->holds[e];
    }
    return CAPSTAB_OK;
}

capstab_status deals_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                            int32_t count, const int32_t *edges, struct deals *deals)
{
    for (int32_t e = 0; graph_has_negative_weight(graph) && e < graph->edge_count; e++)
        if (graph->weights.narrow[e] < 0)
            return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "negative-weight",
                               "edge %d has a negative weight, which only an assignment can have; "
                               "to leave such edges out, use " SETTING("negative", "drop"), e);
    return deals_create_signed(job, pool, graph, count, edges, deals);
}

capstab_status deals_create_claimed(struct job *job, struct pool *pool, const capstab_graph *graph,
                                    int32_t count, const int32_t *edges, struct deals *deals)
{
    capstab_status status = deals_create_signed(job, pool, graph, count, edges, deals);
    TRY(status == CAPSTAB_ERROR_INPUT ? CAPSTAB_ERROR_REJECTED : status);
    for (int32_t i = 0; i < count; i++)
        if (graph->weights.narrow[edges[i]] < 0)
            return JOB_FAIL_AS(job, CAPSTAB_ERROR_REJECTED, "negative-weight",
                               "edge %d is matched, but its weight is negative", edges[i]);
    return CAPSTAB_OK;
}
