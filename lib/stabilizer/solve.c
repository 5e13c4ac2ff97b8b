/* From a remedy to its solver, and the short cuts that need no remedy. */
#include "matching/matching.h"
#include "stabilizer/explain.h"
#include "stabilizer/kept/kept.h"
#include "stabilizer/market/search.h"

static capstab_status choose_deals(struct job *job, struct pool *pool, const capstab_graph *graph,
                                   int32_t count, const int32_t *matching, struct deals *deals,
                                   capstab_stabilizer *result)
{
    result->keeps_deals = true;
    if (count == CAPSTAB_MAXIMUM_MATCHING) {
        TRY(matching_solve(job, graph, &result->maximum));
        matching = capstab_matching_edges(result->maximum, &count);
    }
    TRY(deals_create(job, pool, graph, count, matching, deals));
    return stabilizer_set_edges(job, graph, deals->count, deals->edges, result);
}

static capstab_status keep_deals(const struct task *task, struct pool *scratch)
{
    const struct id_list *matching = &task->remedy->matching;
    struct deals deals;
    TRY(choose_deals(task->job, scratch, task->graph, matching->count, matching->items, &deals,
                     task->result));
    if (task->remedy->action == CAPSTAB_ACTION_SUBSIDIZE)
        return subsidy_solve(task, &deals);
    if (task->remedy->action == CAPSTAB_ACTION_FORBID)
        return m_edge_solve(task, &deals);
    return m_vertex_solve(task, &deals);
}

static capstab_status solve(const struct task *task, struct pool *scratch)
{
    const capstab_remedy *remedy = task->remedy;
    capstab_stabilizer *result = task->result;
    TRY(costs_create(task->job, &result->pool, task->graph, remedy->action,
                     remedy->has_costs ? &remedy->costs : NULL, &remedy->protected_vertices,
                     &result->costs));
    TRY(remedy->keeps_deals ? keep_deals(task, scratch) : market_solve(task));
    if (result->has_set)
        task_report(task, result->cost.broad[0] / result->costs.unit,
                    result->cost_bound.broad[0] / result->costs.unit);
    if (!remedy->explains || !result->has_set || result->reasons)
        return CAPSTAB_OK;
    job_hold_clock(task->job);
    return explain_changes(task->job, task->graph, result);
}

capstab_status remedy_solve(struct job *job, const capstab_graph *graph,
                            const capstab_remedy *remedy, capstab_stabilizer **out)
{
    struct task task = {.job = job, .graph = graph, .remedy = remedy, .start = job_clock()};
    TRY(stabilizer_create(job, graph, remedy->action, &task.result));
    struct pool scratch = {0};
    capstab_status status = solve(&task, &scratch);
    pool_release(&scratch);
    return stabilizer_finish(status, task.result, out);
}

capstab_status capstab_remedy_solve(capstab_context *context, const capstab_graph *graph,
                                    const capstab_remedy *remedy, capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    REQUIRE(&job, remedy);
    return remedy_solve(&job, graph, remedy, out);
}

capstab_status remedy_solve_removal(struct job *job, const capstab_graph *graph,
                                    double search_seconds, capstab_stabilizer **out)
{
    TRY(remedy_check_seconds(job, search_seconds));
    const capstab_remedy remedy = {
        .action = CAPSTAB_ACTION_REMOVE, .search_seconds = search_seconds, .ignores_value = true};
    return remedy_solve(job, graph, &remedy, out);
}

capstab_status capstab_stabilizer_solve(capstab_context *context, const capstab_graph *graph,
                                        double search_seconds, capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    return remedy_solve_removal(&job, graph, search_seconds, out);
}

capstab_status capstab_stabilizer_solve_keeping(capstab_context *context,
                                                const capstab_graph *graph, int32_t matching_count,
                                                const int32_t *matching, uint32_t flags,
                                                double search_seconds, capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    if (flags & ~CAPSTAB_STABILIZER_EXPLAIN)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "`flags` has unknown bits: %#x", flags);
    TRY(remedy_check_seconds(&job, search_seconds));
    capstab_stabilizer *result = NULL;
    TRY(stabilizer_create(&job, graph, CAPSTAB_ACTION_REMOVE, &result));
    struct pool scratch = {0};
    struct deals deals;
    capstab_status status =
        choose_deals(&job, &scratch, graph, matching_count, matching, &deals, result);
    if (status == CAPSTAB_OK)
        status = m_vertex_solve_plain(&job, graph, &deals, flags != 0, search_seconds, result);
    pool_release(&scratch);
    return stabilizer_finish(status, result, out);
}

capstab_status capstab_stabilizer_solve_cutting(capstab_context *context,
                                                const capstab_graph *graph,
                                                capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    const capstab_remedy remedy = {.action = CAPSTAB_ACTION_CUT, .ignores_value = true};
    return remedy_solve(&job, graph, &remedy, out);
}
