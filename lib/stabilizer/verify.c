/* The market that a stabilizer leaves: building it, and checking that it is stable. */
#include "stability/verify.h"
#include "stabilizer/stabilizer.h"

/* What is left of a graph. A removed vertex is `gone`, and has the capacity 0. */
struct remainder {
    int64_t *capacity;
    bool *gone;
};

/* Fails with `misfit` if the stabilizer cannot belong to this graph. */
static capstab_status check_fit(struct job *job, const capstab_graph *graph,
                                const capstab_stabilizer *stabilizer, capstab_status misfit)
{
    if (stabilizer->prices.count != graph->vertex_count)
        return JOB_FAIL(job, misfit, "the stabilizer is for a graph of %d vertices, not %d",
                        stabilizer->prices.count, graph->vertex_count);
    for (int32_t i = 0, last = -1; i < stabilizer->count; last = stabilizer->vertices[i++]) {
        int32_t v = stabilizer->vertices[i];
        if (v <= last || v >= graph->vertex_count)
            return JOB_FAIL(job, misfit, "the stabilizer's vertex %d is out of range or order", v);
        if (stabilizer->action == CAPSTAB_ACTION_CUT && graph->capacity[v] == 0)
            return JOB_FAIL(job, misfit, "vertex %d has no capacity to cut", v);
    }
    return CAPSTAB_OK;
}

static capstab_status remainder_create(struct job *job, struct pool *pool,
                                       const capstab_graph *graph,
                                       const capstab_stabilizer *stabilizer, struct remainder *left)
{
    left->capacity = pool_copy(pool, graph->capacity, (size_t)graph->vertex_count, sizeof(int64_t));
    left->gone = POOL_ARRAY(pool, bool, graph->vertex_count);
    TRY(pool_status(pool, job));
    for (int32_t i = 0; i < stabilizer->count; i++) {
        int32_t v = stabilizer->vertices[i];
        left->gone[v] = stabilizer->action == CAPSTAB_ACTION_REMOVE;
        left->capacity[v] = left->gone[v] ? 0 : left->capacity[v] - 1;
    }
    return CAPSTAB_OK;
}

capstab_status capstab_stabilizer_apply(capstab_context *context, const capstab_graph *graph,
                                        const capstab_stabilizer *stabilizer, capstab_graph **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    REQUIRE(&job, stabilizer);
    if (stabilizer->walk.vertices)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT,
                        "the instance is infeasible, so there is no stabilizer to apply");
    TRY(check_fit(&job, graph, stabilizer, CAPSTAB_ERROR_ARGUMENT));

    struct pool scratch = {0};
    struct remainder left;
    capstab_status status = remainder_create(&job, &scratch, graph, stabilizer, &left);
    if (status == CAPSTAB_OK)
        status = capstab_graph_replace_capacities(context, graph, left.capacity, out);
    pool_release(&scratch);
    return status;
}

static capstab_status check_infeasible(struct job *job, const capstab_graph *graph,
                                       const struct deals *deals, const capstab_walk *walk)
{
    TRY(walk_verify(job, graph, deals, walk));
    for (int32_t i = 0; i <= walk->length; i++)
        if (deals->degree[walk->vertices[i]] == 0)
            return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                            "the walk meets vertex %d, which is exposed and could be removed",
                            walk->vertices[i]);
    return CAPSTAB_OK;
}

/* A removed vertex has no matched edge, so an alternating walk can only have it as an end. */
static capstab_status check_reasons(struct job *job, const capstab_graph *graph,
                                    const struct deals *deals, const capstab_stabilizer *stabilizer)
{
    for (int32_t i = 0; stabilizer->reasons && i < stabilizer->count; i++) {
        const capstab_walk *reason = &stabilizer->reasons[i];
        int32_t v = stabilizer->vertices[i];
        TRY(walk_verify(job, graph, deals, reason));
        if (reason->vertices[0] != v && reason->vertices[reason->length] != v)
            return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                            "the reason for vertex %d does not pass through it", v);
    }
    return CAPSTAB_OK;
}

static capstab_status check(struct job *job, struct pool *scratch, const capstab_graph *graph,
                            const capstab_stabilizer *stabilizer)
{
    TRY(check_fit(job, graph, stabilizer, CAPSTAB_ERROR_REJECTED));
    struct deals deals;
    TRY(deals_create_claimed(job, scratch, graph, stabilizer->edge_count, stabilizer->edges,
                             &deals));
    if (stabilizer->value.scale != graph->scale ||
        numbers_numerator(&stabilizer->value, 0) != deals.weight)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "the value is not the matching's weight");
    if (stabilizer->walk.vertices)
        return check_infeasible(job, graph, &deals, &stabilizer->walk);
    if (stabilizer->lower_bound > stabilizer->count)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "the lower bound %d exceeds the size %d",
                        stabilizer->lower_bound, stabilizer->count);

    struct remainder left;
    TRY(remainder_create(job, scratch, graph, stabilizer, &left));
    TRY(prices_verify_altered(job, graph, left.capacity, left.gone, &deals, &stabilizer->prices));
    return check_reasons(job, graph, &deals, stabilizer);
}

capstab_status capstab_stabilizer_verify(capstab_context *context, const capstab_graph *graph,
                                         const capstab_stabilizer *stabilizer)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, stabilizer);
    struct pool scratch = {0};
    capstab_status status = check(&job, &scratch, graph, stabilizer);
    pool_release(&scratch);
    return status;
}
