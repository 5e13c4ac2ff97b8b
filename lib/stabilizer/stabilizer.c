/* Filling a stabilizer, and reading it back. */
#include "stabilizer/stabilizer.h"

capstab_status stabilizer_create(struct job *job, const capstab_graph *graph, capstab_action action,
                                 capstab_stabilizer **out)
{
    capstab_stabilizer *stabilizer = pool_owner_create(sizeof *stabilizer);
    if (!stabilizer)
        return job_out_of_memory(job);
    stabilizer->action = action;
    stabilizer->costs = UNIT_COSTS;
    stabilizer->amounts = numbers_narrow(&stabilizer->pool, 0, 0, 1);
    stabilizer->cost = numbers_single(&stabilizer->pool, 0, 0, 1);
    stabilizer->cost_bound = numbers_single(&stabilizer->pool, 0, 0, 1);
    stabilizer->certified_bound = numbers_single(&stabilizer->pool, 0, 0, 1);
    stabilizer->value = numbers_single(&stabilizer->pool, 0, graph->scale, 1);
    stabilizer->prices = numbers_narrow(&stabilizer->pool, graph->vertex_count, graph->scale, 2);
    return stabilizer_finish(pool_status(&stabilizer->pool, job), stabilizer, out);
}

capstab_status stabilizer_find_value_before(struct job *job, const capstab_graph *graph,
                                            capstab_stabilizer *stabilizer)
{
    if (!stabilizer->maximum)
        TRY(matching_solve(job, graph, &stabilizer->maximum));
    wide value = numbers_numerator(&stabilizer->maximum->value, 0);
    stabilizer->value_before = numbers_single(&stabilizer->pool, value, graph->scale, 1);
    return pool_status(&stabilizer->pool, job);
}

capstab_status stabilizer_set_edges(struct job *job, const capstab_graph *graph, int32_t count,
                                    const int32_t *edges, capstab_stabilizer *stabilizer)
{
    wide weight = 0;
    for (int32_t i = 0; i < count; i++)
        weight += graph->weight[edges[i]];
    stabilizer->value.broad[0] = weight;
    stabilizer->edge_count = count;
    stabilizer->edges = pool_copy(&stabilizer->pool, edges, (size_t)count, sizeof *edges);
    return pool_status(&stabilizer->pool, job);
}

static void set_cost(const struct costs *costs, wide units, capstab_numbers *number)
{
    number->broad[0] = units * costs->unit;
    number->scale = costs->scale;
    number->divisor = costs->divisor;
}

capstab_status stabilizer_set_changes(struct job *job, const capstab_graph *graph,
                                      const bool *chosen, const int64_t *amounts,
                                      capstab_stabilizer *stabilizer)
{
    bool is_money = stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE;
    int32_t end =
        action_changes_players(stabilizer->action) ? graph->vertex_count : graph->edge_count;
    int32_t count = 0;
    for (int32_t id = 0; id < end; id++)
        count += chosen[id];
    stabilizer->changes = POOL_ARRAY(&stabilizer->pool, int32_t, count);
    stabilizer->amounts =
        numbers_narrow(&stabilizer->pool, count, is_money ? graph->scale : 0, is_money ? 2 : 1);
    TRY(pool_status(&stabilizer->pool, job));
    wide cost = 0;
    stabilizer->count = 0;
    for (int32_t id = 0; id < end; id++) {
        if (!chosen[id])
            continue;
        int64_t amount = stabilizer->amounts.narrow[stabilizer->count] = amounts ? amounts[id] : 1;
        stabilizer->changes[stabilizer->count++] = id;
        cost += amount * costs_of(&stabilizer->costs, id);
        if (stabilizer->action == CAPSTAB_ACTION_REMOVE)
            stabilizer->prices.narrow[id] = 0;
    }
    set_cost(&stabilizer->costs, cost, &stabilizer->cost);
    stabilizer->has_set = true;
    return CAPSTAB_OK;
}

void stabilizer_set_bound(capstab_stabilizer *stabilizer, wide bound, wide certified)
{
    const struct costs *costs = &stabilizer->costs;
    wide count = (bound + costs->dearest - 1) / costs->dearest;
    set_cost(costs, bound, &stabilizer->cost_bound);
    set_cost(costs, certified, &stabilizer->certified_bound);
    if (stabilizer->action != CAPSTAB_ACTION_SUBSIDIZE)
        stabilizer->lower_bound = count < INT32_MAX ? (int32_t)count : INT32_MAX;
}

capstab_status stabilizer_set_vertices(struct job *job, const capstab_graph *graph,
                                       const bool *chosen, int32_t lower_bound,
                                       capstab_stabilizer *stabilizer)
{
    stabilizer_set_bound(stabilizer, lower_bound, 0);
    return stabilizer_set_changes(job, graph, chosen, NULL, stabilizer);
}

capstab_status stabilizer_allocate_reasons(struct job *job, capstab_stabilizer *stabilizer)
{
    stabilizer->reasons = POOL_ARRAY(&stabilizer->pool, capstab_walk, stabilizer->count);
    return pool_status(&stabilizer->pool, job);
}

capstab_status stabilizer_finish(capstab_status status, capstab_stabilizer *stabilizer,
                                 capstab_stabilizer **out)
{
    if (status == CAPSTAB_OK)
        *out = stabilizer;
    else
        capstab_stabilizer_free(stabilizer);
    return status;
}

void capstab_stabilizer_free(capstab_stabilizer *stabilizer)
{
    if (stabilizer)
        capstab_matching_free(stabilizer->maximum);
    pool_owner_free(stabilizer);
}

capstab_verdict capstab_stabilizer_verdict(const capstab_stabilizer *stabilizer)
{
    if (!stabilizer || stabilizer->walk.vertices || stabilizer->is_refuted)
        return CAPSTAB_VERDICT_INFEASIBLE;
    if (!stabilizer->has_set)
        return CAPSTAB_VERDICT_UNKNOWN;
    return stabilizer->cost.broad[0] == stabilizer->cost_bound.broad[0]
               ? CAPSTAB_VERDICT_OPTIMAL
               : CAPSTAB_VERDICT_APPROXIMATE;
}

capstab_action capstab_stabilizer_action(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? stabilizer->action : CAPSTAB_ACTION_REMOVE;
}

const int32_t *capstab_stabilizer_vertices(const capstab_stabilizer *stabilizer, int32_t *count)
{
    bool has_some = stabilizer && action_changes_players(stabilizer->action);
    return has_some ? ids_lend(stabilizer->changes, stabilizer->count, count)
                    : ids_lend(NULL, 0, count);
}

const int32_t *capstab_stabilizer_changed_edges(const capstab_stabilizer *stabilizer,
                                                int32_t *count)
{
    bool has_some = stabilizer && !action_changes_players(stabilizer->action);
    return has_some ? ids_lend(stabilizer->changes, stabilizer->count, count)
                    : ids_lend(NULL, 0, count);
}

const capstab_numbers *capstab_stabilizer_amounts(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? &stabilizer->amounts : NULL;
}

const capstab_numbers *capstab_stabilizer_cost(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? &stabilizer->cost : NULL;
}

const capstab_numbers *capstab_stabilizer_cost_bound(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? &stabilizer->cost_bound : NULL;
}

const capstab_numbers *capstab_stabilizer_certified_bound(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? &stabilizer->certified_bound : NULL;
}

bool capstab_stabilizer_is_certified(const capstab_stabilizer *stabilizer)
{
    if (!stabilizer)
        return false;
    if (stabilizer->is_refuted)
        return stabilizer->certificate.obstruction_count > 0;
    return stabilizer->certified_bound.broad[0] == stabilizer->cost_bound.broad[0];
}

int32_t capstab_stabilizer_lower_bound(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? stabilizer->lower_bound : 0;
}

const int32_t *capstab_stabilizer_edges(const capstab_stabilizer *stabilizer, int32_t *count)
{
    return stabilizer ? ids_lend(stabilizer->edges, stabilizer->edge_count, count)
                      : ids_lend(NULL, 0, count);
}

const capstab_numbers *capstab_stabilizer_value(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? &stabilizer->value : NULL;
}

const capstab_numbers *capstab_stabilizer_value_before(const capstab_stabilizer *stabilizer)
{
    return stabilizer && stabilizer->value_before.count > 0 ? &stabilizer->value_before : NULL;
}

const capstab_numbers *capstab_stabilizer_prices(const capstab_stabilizer *stabilizer)
{
    return stabilizer && stabilizer->has_set ? &stabilizer->prices : NULL;
}

const capstab_walk *capstab_stabilizer_walk(const capstab_stabilizer *stabilizer)
{
    return stabilizer && stabilizer->walk.vertices ? &stabilizer->walk : NULL;
}

const capstab_walk *capstab_stabilizer_reason(const capstab_stabilizer *stabilizer, int32_t index)
{
    bool known = stabilizer && stabilizer->reasons && index >= 0 && index < stabilizer->count;
    return known && stabilizer->reasons[index].vertices ? &stabilizer->reasons[index] : NULL;
}
