#include "stabilizer/changed_market.h"

static capstab_status check_fit(struct job *job, const capstab_graph *graph,
                                const capstab_stabilizer *stabilizer, capstab_status misfit)
{
    bool players = action_changes_players(stabilizer->action);
    if (stabilizer->prices.count != graph->vertex_count)
        return JOB_FAIL(job, misfit, "the stabilizer is for a graph of %d vertices, not %d",
                        stabilizer->prices.count, graph->vertex_count);
    for (int32_t i = 0, last = -1; i < stabilizer->count; last = stabilizer->changes[i++]) {
        int32_t id = stabilizer->changes[i];
        int64_t amount = stabilizer->amounts.narrow[i];
        if (id <= last || id >= (players ? graph->vertex_count : graph->edge_count))
            return JOB_FAIL(job, misfit, "the stabilizer's %s %d is out of range or order",
                            players ? "vertex" : "edge", id);
        if (amount <= 0 || amount > 4 * WEIGHT_LIMIT)
            return JOB_FAIL(job, misfit, "the amount of change %d is out of range", i);
        if (stabilizer->action == CAPSTAB_ACTION_CUT && graph->capacity[id] < amount)
            return JOB_FAIL(job, misfit, "vertex %d has no capacity to cut", id);
    }
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE && stabilizer->amounts.scale != graph->scale)
        return JOB_FAIL(job, misfit, "the subsidies are for weights of another scale");
    return CAPSTAB_OK;
}

capstab_status changed_market_view(struct job *job, struct pool *pool, const capstab_graph *graph,
                                   const capstab_stabilizer *stabilizer, capstab_status misfit,
                                   capstab_graph *view)
{
    TRY(check_fit(job, graph, stabilizer, misfit));
    *view = *graph;
    view->capacity = pool_copy(pool, graph->capacity, (size_t)graph->vertex_count, sizeof(int64_t));
    view->weight = pool_copy(pool, graph->weight, (size_t)graph->edge_count, sizeof(int64_t));
    TRY(pool_status(pool, job));
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE) {
        view->scale++;
        view->max_weight *= 10;
        for (int32_t e = 0; e < graph->edge_count; e++)
            view->weight[e] *= 10;
    }
    for (int32_t i = 0; i < stabilizer->count; i++) {
        int32_t id = stabilizer->changes[i];
        int64_t amount = stabilizer->amounts.narrow[i];
        if (stabilizer->action == CAPSTAB_ACTION_REMOVE)
            view->capacity[id] = 0;
        else if (stabilizer->action == CAPSTAB_ACTION_CUT)
            view->capacity[id] -= amount;
        else if (stabilizer->action == CAPSTAB_ACTION_FORBID)
            view->weight[id] = 0;
        else
            view->max_weight = max64(view->max_weight, view->weight[id] += 5 * amount);
    }
    return CAPSTAB_OK;
}

/* Gives up the subsidies' decimal place if it is empty or too many. More money keeps the prices. */
static void shorten_weights(capstab_graph *view)
{
    bool is_needed = false;
    for (int32_t e = 0; e < view->edge_count; e++)
        is_needed |= view->weight[e] % 10 != 0;
    if (is_needed && view->max_weight < WEIGHT_LIMIT && view->scale <= MAX_SCALE)
        return;
    view->scale--;
    for (int32_t e = 0; e < view->edge_count; e++)
        view->weight[e] = (view->weight[e] + 9) / 10;
}

static capstab_status apply(struct job *job, struct pool *scratch, const capstab_graph *graph,
                            const capstab_stabilizer *stabilizer, capstab_graph **out)
{
    capstab_graph view;
    TRY(changed_market_view(job, scratch, graph, stabilizer, CAPSTAB_ERROR_ARGUMENT, &view));
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE)
        shorten_weights(&view);
    struct graph_parts parts = graph_parts_of(&view);
    parts.integers = view.weight;
    parts.rounding = CAPSTAB_ROUNDING_REFUSE;
    TRY(graph_create(job, &parts, out));
    (*out)->rounding_error = graph->rounding_error;
    return CAPSTAB_OK;
}

capstab_status changed_market_create(struct job *job, const capstab_graph *graph,
                                     const capstab_stabilizer *stabilizer, capstab_graph **out)
{
    struct pool scratch = {0};
    capstab_status status = apply(job, &scratch, graph, stabilizer, out);
    pool_release(&scratch);
    return status;
}

capstab_status capstab_stabilizer_apply(capstab_context *context, const capstab_graph *graph,
                                        const capstab_stabilizer *stabilizer, capstab_graph **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    REQUIRE(&job, stabilizer);
    if (!stabilizer->has_set)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT,
                        "the instance is infeasible or undecided, so there is nothing to apply");
    return changed_market_create(&job, graph, stabilizer, out);
}
