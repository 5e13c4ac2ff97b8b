/* Checks a fractional optimum by complementary slackness, which is equality of the two values. */
#include "fractional/fractional.h"
#include "graph/units.h"

static capstab_status check_edge(struct job *job, const capstab_graph *graph,
                                 const struct common_unit *unit, int32_t edge, int halves)
{
    wide prices = unit->values[graph_end(graph, edge, 0)] + unit->values[graph_end(graph, edge, 1)];
    wide weight = unit->weight_factor * graph->weight[edge];
    if (halves > 2)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "edge %d has x > 1", edge);
    if (halves > 0 && prices > weight)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                        "edge %d has x > 0, but its ends' prices exceed its weight", edge);
    if (halves < 2 && prices < weight)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                        "edge %d has x < 1, but its ends' prices fall short of its weight", edge);
    return CAPSTAB_OK;
}

static capstab_status check_vertex(struct job *job, const capstab_graph *graph, int32_t vertex,
                                   wide price, int64_t halves)
{
    wide unused = 2 * (wide)graph->capacity[vertex] - halves;
    if (unused < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "x exceeds the capacity of vertex %d", vertex);
    if (price < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "vertex %d has a negative price", vertex);
    if (price > 0 && unused > 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "vertex %d is unsaturated, but has a price",
                        vertex);
    return CAPSTAB_OK;
}

static capstab_status check(struct job *job, struct pool *pool, const capstab_graph *graph,
                            const uint8_t *halves, const capstab_numbers *prices)
{
    struct common_unit unit;
    int64_t *used = POOL_ARRAY(pool, int64_t, graph->vertex_count);
    TRY(common_unit_create(job, pool, graph, prices, graph->vertex_count, "prices", &unit));
    job_progress(job, "checking the optimum", 0, 1);
    for (int32_t e = 0; e < graph->edge_count; e++) {
        TRY(job_tick(job, 1));
        TRY(check_edge(job, graph, &unit, e, halves[e]));
        used[graph_end(graph, e, 0)] += halves[e];
        used[graph_end(graph, e, 1)] += halves[e];
    }
    for (int32_t v = 0; v < graph->vertex_count; v++)
        TRY(check_vertex(job, graph, v, unit.values[v], used[v]));
    return CAPSTAB_OK;
}

capstab_status fractional_verify(struct job *job, const capstab_graph *graph, const uint8_t *halves,
                                 const capstab_numbers *prices)
{
    struct pool pool = {0};
    capstab_status status = check(job, &pool, graph, halves, prices);
    pool_release(&pool);
    return status;
}

capstab_status capstab_fractional_verify(capstab_context *context, const capstab_graph *graph,
                                         int32_t count, const uint8_t *halves,
                                         const capstab_numbers *prices)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    if (count != graph->edge_count)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "there are %d halves where %d are needed",
                        count, graph->edge_count);
    if (count > 0)
        REQUIRE(&job, halves);
    return fractional_verify(&job, graph, halves, prices);
}
