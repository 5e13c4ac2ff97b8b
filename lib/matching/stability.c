/* The verdict on a c-matching, or on a graph: it is stable exactly when a maximum c-matching is. */
#include "matching/stability.h"

#include "stability/prices.h"

static capstab_status judge(struct job *job, struct pool *scratch, const capstab_graph *graph,
                            int32_t count, const int32_t *edges, capstab_stability *result)
{
    struct deals deals;
    TRY(deals_create(job, scratch, graph, count, edges, &deals));
    result->count = count;
    result->edges = pool_copy(&result->pool, deals.edges, (size_t)count, sizeof *edges);
    result->value = numbers_single(&result->pool, deals.weight, graph->scale, 1);
    result->prices = numbers_narrow(&result->pool, graph->vertex_count, graph->scale, 2);
    TRY(pool_status(&result->pool, job));
    return prices_decide(job, &result->pool, graph, &deals, result->prices.narrow, &result->walk);
}

static capstab_status solve(struct job *job, struct pool *scratch, const capstab_graph *graph,
                            int32_t count, const int32_t *edges, capstab_stability *result)
{
    if (count != CAPSTAB_MAXIMUM_MATCHING)
        return judge(job, scratch, graph, count, edges, result);
    TRY(matching_solve(job, graph, &result->maximum));
    const capstab_matching *maximum = result->maximum;
    if (!maximum->stable)
        return judge(job, scratch, graph, maximum->count, maximum->edges, result);
    result->count = maximum->count;
    result->edges = maximum->edges;
    result->value = maximum->value;
    result->prices = maximum->prices;
    return CAPSTAB_OK;
}

capstab_status capstab_stability_solve(capstab_context *context, const capstab_graph *graph,
                                       int32_t matching_count, const int32_t *matching,
                                       capstab_stability **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    struct pool scratch = {0};
    capstab_stability *result = pool_owner_create(sizeof *result);
    capstab_status status = result ? solve(&job, &scratch, graph, matching_count, matching, result)
                                   : job_out_of_memory(&job);
    pool_release(&scratch);
    if (status == CAPSTAB_OK)
        *out = result;
    else
        capstab_stability_free(result);
    return status;
}

void capstab_stability_free(capstab_stability *stability)
{
    if (stability)
        capstab_matching_free(stability->maximum);
    pool_owner_free(stability);
}

bool capstab_stability_is_stable(const capstab_stability *stability)
{
    return stability && !stability->walk.vertices;
}

const int32_t *capstab_stability_edges(const capstab_stability *stability, int32_t *count)
{
    return stability ? ids_lend(stability->edges, stability->count, count)
                     : ids_lend(NULL, 0, count);
}

const capstab_numbers *capstab_stability_value(const capstab_stability *stability)
{
    return stability ? &stability->value : NULL;
}

const capstab_numbers *capstab_stability_prices(const capstab_stability *stability)
{
    return capstab_stability_is_stable(stability) ? &stability->prices : NULL;
}

const capstab_walk *capstab_stability_walk(const capstab_stability *stability)
{
    return stability && stability->walk.vertices ? &stability->walk : NULL;
}
