/* Checks a verdict on stability: the c-matching, and its prices or its walk. */
#include "matching/stability.h"
#include "stability/verify.h"

static capstab_status check(struct job *job, struct pool *pool, const capstab_graph *graph,
                            const capstab_stability *stability)
{
    if (stability->prices.count != graph->vertex_count)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "the verdict belongs to another graph");
    if (stability->maximum)
        TRY(matching_verify(job, graph, stability->maximum));
    struct deals deals;
    TRY(deals_create_claimed(job, pool, graph, stability->count, stability->edges, &deals));
    if (stability->value.scale != graph->scale ||
        numbers_numerator(&stability->value, 0) != deals.weight)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "the value is not the weight of the matching");
    if (stability->maximum && numbers_numerator(&stability->maximum->value, 0) != deals.weight)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "the matching is not the best");
    return stability->walk.vertices ? walk_verify(job, graph, &deals, &stability->walk)
                                    : prices_verify(job, graph, &deals, &stability->prices);
}

capstab_status stability_verify(struct job *job, const capstab_graph *graph,
                                const capstab_stability *stability)
{
    struct pool pool = {0};
    capstab_status status = check(job, &pool, graph, stability);
    pool_release(&pool);
    return status;
}

capstab_status capstab_stability_verify(capstab_context *context, const capstab_graph *graph,
                                        const capstab_stability *stability)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, stability);
    return stability_verify(&job, graph, stability);
}
