/* Checks a stabilizer from the definitions. Nothing here is shared with a solver. */
#include "stabilizer/verify.h"

#include "stability/verify.h"
#include "stabilizer/changed_market.h"

#define REJECT(job, ...) JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, __VA_ARGS__)

static capstab_status check_infeasible(struct job *job, const capstab_graph *graph,
                                       const struct deals *deals,
                                       const capstab_stabilizer *stabilizer)
{
    const capstab_walk *walk = &stabilizer->walk;
    TRY(walk_verify(job, graph, deals, walk));
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE)
        return walk->length == 1 ? CAPSTAB_OK : REJECT(job, "the walk has a deal to subsidize");
    if (stabilizer->action != CAPSTAB_ACTION_REMOVE)
        return REJECT(job, "no walk rules out a stabilizer of this kind");
    for (int32_t i = 0; i <= walk->length; i++) {
        int32_t v = walk->vertices[i];
        if (deals->degree[v] == 0 && costs_allow(&stabilizer->costs, v))
            return REJECT(job, "the walk meets vertex %d, which is exposed and could be removed",
                          v);
    }
    return CAPSTAB_OK;
}

static bool walk_meets(const capstab_walk *walk, bool is_vertex, int32_t id)
{
    if (is_vertex)
        return walk->vertices[0] == id || walk->vertices[walk->length] == id;
    for (int32_t i = 0; i < walk->length; i++)
        if (walk->edges[i] == id)
            return true;
    return false;
}

static capstab_status check_reasons(struct job *job, const capstab_graph *graph,
                                    const struct deals *deals, const capstab_stabilizer *stabilizer)
{
    bool players = action_changes_players(stabilizer->action);
    for (int32_t i = 0; stabilizer->reasons && i < stabilizer->count; i++) {
        const capstab_walk *reason = &stabilizer->reasons[i];
        if (!reason->vertices)
            continue;
        TRY(walk_verify(job, graph, deals, reason));
        if (!walk_meets(reason, players, stabilizer->changes[i]))
            return REJECT(job, "the reason for %s %d does not pass through it",
                          players ? "vertex" : "edge", stabilizer->changes[i]);
    }
    return CAPSTAB_OK;
}

static capstab_status check_changes(struct job *job, const struct deals *deals,
                                    const capstab_stabilizer *stabilizer)
{
    const struct costs *costs = &stabilizer->costs;
    wide cost = 0;
    for (int32_t i = 0; i < stabilizer->count; i++) {
        int32_t id = stabilizer->changes[i];
        if (!costs_allow(costs, id))
            return REJECT(job, "vertex %d is protected", id);
        if (stabilizer->action == CAPSTAB_ACTION_FORBID && deals->holds[id])
            return REJECT(job, "edge %d is forbidden, and matched", id);
        if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE && !deals->holds[id])
            return REJECT(job, "edge %d is subsidized, and not matched", id);
        if (stabilizer->action == CAPSTAB_ACTION_REMOVE && stabilizer->prices.narrow[id] != 0)
            return REJECT(job, "vertex %d is removed, but has a price", id);
        cost += stabilizer->amounts.narrow[i] * costs_of(costs, id) * costs->unit;
    }
    if (cost != stabilizer->cost.broad[0])
        return REJECT(job, "the cost is not that of the changes");
    if (stabilizer->cost_bound.broad[0] > cost)
        return REJECT(job, "the lower bound exceeds the cost");
    return CAPSTAB_OK;
}

/* The maximum stands for the value before the change, or for deals that were kept as the best. */
static capstab_status check_maximum(struct job *job, const capstab_graph *graph,
                                    const capstab_stabilizer *stabilizer)
{
    if (!stabilizer->maximum && stabilizer->value_before.count > 0)
        return REJECT(job, "the value before the change has no certificate");
    if (!stabilizer->maximum)
        return CAPSTAB_OK;
    TRY(matching_verify(job, graph, stabilizer->maximum));
    wide best = numbers_numerator(&stabilizer->maximum->value, 0);
    if (stabilizer->keeps_deals && numbers_numerator(&stabilizer->value, 0) != best)
        return REJECT(job, "the kept deals are not the best");
    if (stabilizer->value_before.count > 0 &&
        numbers_numerator(&stabilizer->value_before, 0) != best)
        return REJECT(job, "the value before the change is not the market's best");
    return CAPSTAB_OK;
}

/* A removed player leaves with its deals, so no price has to cover them. */
static void drop_edges_of_removed(const capstab_stabilizer *stabilizer, capstab_graph *changed)
{
    for (int32_t i = 0; i < stabilizer->count; i++) {
        int32_t v = stabilizer->changes[i];
        for (int32_t a = changed->first[v]; a < changed->first[v + 1]; a++)
            changed->weight[changed->arcs[a].edge] = 0;
    }
}

static capstab_status check(struct job *job, struct pool *scratch, const capstab_graph *graph,
                            const capstab_stabilizer *stabilizer)
{
    capstab_graph changed;
    struct deals deals;
    TRY(changed_market_view(job, scratch, graph, stabilizer, CAPSTAB_ERROR_REJECTED, &changed));
    TRY(deals_create_claimed(job, scratch, graph, stabilizer->edge_count, stabilizer->edges,
                             &deals));
    if (stabilizer->value.scale != graph->scale ||
        numbers_numerator(&stabilizer->value, 0) != deals.weight)
        return REJECT(job, "the value is not the matching's weight");
    TRY(check_maximum(job, graph, stabilizer));
    if (stabilizer->walk.vertices)
        return check_infeasible(job, graph, &deals, stabilizer);
    if (stabilizer->has_set) {
        if (stabilizer->action == CAPSTAB_ACTION_REMOVE)
            drop_edges_of_removed(stabilizer, &changed);
        TRY(prices_verify(job, &changed, &deals, &stabilizer->prices));
        TRY(check_changes(job, &deals, stabilizer));
        TRY(check_reasons(job, graph, &deals, stabilizer));
    }
    return bound_verify(job, scratch, graph, &deals, stabilizer);
}

capstab_status stabilizer_verify(struct job *job, const capstab_graph *graph,
                                 const capstab_stabilizer *stabilizer)
{
    struct pool scratch = {0};
    capstab_status status = check(job, &scratch, graph, stabilizer);
    pool_release(&scratch);
    return status;
}

capstab_status stabilizer_require_proof(struct job *job, const capstab_stabilizer *stabilizer)
{
    if (stabilizer->is_refuted && stabilizer->certificate.obstruction_count == 0)
        return JOB_FAIL_AS(job, CAPSTAB_ERROR_REJECTED, "not-proved",
                           "that no set works stands on an exhausted search, and has no "
                           "certificate");
    return CAPSTAB_OK;
}

capstab_status capstab_stabilizer_verify(capstab_context *context, const capstab_graph *graph,
                                         const capstab_stabilizer *stabilizer)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, stabilizer);
    TRY(stabilizer_verify(&job, graph, stabilizer));
    return stabilizer_require_proof(&job, stabilizer);
}
