/* Checks prices against the constraints of prices.h. Nothing here is shared with a solver. */
#include "stability/verify.h"

#include <capstab/stability.h>

#include "graph/units.h"

static capstab_status check_vertices(struct job *job, const capstab_graph *graph,
                                     const int64_t *capacity, const struct deals *deals,
                                     const wide *price)
{
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (deals->degree[v] > capacity[v])
            return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                            "the matching exceeds the capacity that is left to vertex %d", v);
        if (price[v] < 0)
            return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "vertex %d has a negative price", v);
        if (price[v] > 0 && deals->degree[v] < capacity[v])
            return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                            "vertex %d is unsaturated, but its price is not 0", v);
    }
    return job_tick(job, graph->vertex_count);
}

static capstab_status check_edges(struct job *job, const capstab_graph *graph, const bool *gone,
                                  const struct deals *deals, const struct common_unit *unit)
{
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        if (gone && (gone[u] || gone[v]))
            continue;
        wide excess = unit->values[u] + unit->values[v] - graph->weight[e] * unit->weight_factor;
        if (deals->holds[e] ? excess > 0 : excess < 0)
            return JOB_FAIL(
                job, CAPSTAB_ERROR_REJECTED,
                "the prices of vertices %d and %d add up to %s edge %d", u, v,
                deals->holds[e] ? "more than their matched" : "less than their unmatched", e);
        TRY(job_tick(job, 1));
    }
    return CAPSTAB_OK;
}

capstab_status prices_verify_altered(struct job *job, const capstab_graph *graph,
                                     const int64_t *capacity, const bool *gone,
                                     const struct deals *deals, const capstab_numbers *prices)
{
    struct pool scratch = {0};
    struct common_unit unit = {0};
    job_progress(job, "checking the prices", 0, 1);
    capstab_status status =
        common_unit_create(job, &scratch, graph, prices, graph->vertex_count, "prices", &unit);
    if (status == CAPSTAB_OK)
        status = check_vertices(job, graph, capacity, deals, unit.values);
    if (status == CAPSTAB_OK)
        status = check_edges(job, graph, gone, deals, &unit);
    pool_release(&scratch);
    return status;
}

capstab_status prices_verify(struct job *job, const capstab_graph *graph, const struct deals *deals,
                             const capstab_numbers *prices)
{
    return prices_verify_altered(job, graph, graph->capacity, NULL, deals, prices);
}

capstab_status capstab_prices_verify(capstab_context *context, const capstab_graph *graph,
                                     int32_t matching_count, const int32_t *matching,
                                     const capstab_numbers *prices)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    struct pool scratch = {0};
    struct deals deals;
    capstab_status status = deals_create(&job, &scratch, graph, matching_count, matching, &deals);
    if (status == CAPSTAB_OK)
        status = prices_verify(&job, graph, &deals, prices);
    pool_release(&scratch);
    return status;
}
