/*
 * Checks answers about the core. An empty core, a blocking coalition and a wrong total are checked
 * from the definitions alone. That nobody blocks has no short proof in general, so that claim is
 * decided again, from a c-matching that is checked first.
 */
#include "core/core.h"

/* How the coalitions of a proof load one player. */
struct load {
    wide multipliers;
    int32_t coalition; /* 1 + the last one that held the player, */
    int32_t deals;     /* and its deals there. */
};

/* A multiplier, as a fraction. */
struct share {
    wide part;
    wide whole;
};

static capstab_status reject(struct job *job, const char *reason)
{
    return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, "%s", reason);
}

/* Adds one coalition to the loads, and finds the weight of its c-matching. */
static capstab_status load_coalition(struct job *job, const capstab_graph *graph,
                                     const capstab_core *core, int32_t index, struct share share,
                                     struct load *loads, wide *worth)
{
    int32_t count = 0;
    const int32_t *edges = capstab_core_coalition_edges(core, index, &count);
    for (int32_t i = 0; i < count; i++) {
        if (edges[i] <= (i > 0 ? edges[i - 1] : -1) || edges[i] >= graph->edge_count)
            return reject(job, "a coalition repeats an edge, or has an unknown one");
        *worth += graph->weight[edges[i]];
        for (int end = 0; end < 2; end++) {
            int32_t v = graph_end(graph, edges[i], end);
            if (loads[v].coalition != index + 1)
                loads[v] = (struct load){loads[v].multipliers + share.part, index + 1, 0};
            if (loads[v].multipliers > share.whole)
                return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                                "the multipliers at vertex %d add up to more than 1", v);
            if (++loads[v].deals > graph->capacity[v])
                return reject(job, "a coalition exceeds a capacity");
        }
    }
    return job_tick(job, count);
}

static capstab_status too_many_digits(struct job *job)
{
    return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "a total has too many digits");
}

/* Adds factor × other to a total. Returns false if that does not fit. */
static bool add_product(wide *total, wide factor, wide other)
{
    wide product = 0;
    return !__builtin_mul_overflow(factor, other, &product) &&
           !__builtin_add_overflow(*total, product, total);
}

static capstab_status check_emptiness(struct job *job, struct pool *pool,
                                      const capstab_graph *graph, const capstab_core *core)
{
    const capstab_numbers *multipliers = core->multipliers;
    struct load *loads = POOL_ARRAY(pool, struct load, graph->vertex_count);
    TRY(pool_status(pool, job));
    wide one = multipliers->divisor; /* In the unit of the multipliers below. */
    wide surplus = 0;
    if (!wide_shift(&one, multipliers->scale) ||
        !add_product(&surplus, -matching_worth(core->matching), one))
        return too_many_digits(job);
    for (int32_t i = 0; i < multipliers->count; i++) {
        wide multiplier = numbers_numerator(multipliers, i);
        wide worth = 0;
        if (multiplier <= 0)
            return reject(job, "a multiplier is not positive");
        if (!wide_shift(&multiplier, -multipliers->scale))
            return too_many_digits(job);
        TRY(load_coalition(job, graph, core, i, (struct share){multiplier, one}, loads, &worth));
        if (!add_product(&surplus, worth, multiplier))
            return too_many_digits(job);
    }
    if (surplus <= 0)
        return reject(job, "the coalitions are worth no more than all players together");
    return CAPSTAB_OK;
}

capstab_status core_verify_emptiness(struct job *job, const capstab_graph *graph,
                                     const capstab_core *core)
{
    struct pool pool = {0};
    capstab_status status = check_emptiness(job, &pool, graph, core);
    pool_release(&pool);
    return status;
}

static capstab_status check_member(struct job *job, const capstab_graph *graph,
                                   const capstab_matching *matching,
                                   const capstab_numbers *allocation)
{
    capstab_membership again = {0};
    capstab_status status = membership_decide(job, graph, matching, allocation, &again);
    pool_release(&again.pool);
    TRY(status);
    return again.member ? CAPSTAB_OK : reject(job, "the allocation is not in the core");
}

capstab_status capstab_core_verify(capstab_context *context, const capstab_graph *graph,
                                   const capstab_core *core)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, core);
    TRY(matching_verify(&job, graph, core->matching));
    if (core->allocation)
        return check_member(&job, graph, core->matching, core->allocation);
    return core_verify_emptiness(&job, graph, core);
}

/* Finds the sign of (the payoffs of the `counted` players) - `worth`. */
static capstab_status compare_payoffs(struct job *job, struct pool *pool,
                                      const capstab_graph *graph, const capstab_numbers *allocation,
                                      const bool *counted, wide worth, int *sign)
{
    struct common_unit payoffs;
    TRY(common_unit_create(job, pool, graph, allocation, graph->vertex_count, "payoffs", &payoffs));
    bool fits = wide_multiply(&worth, payoffs.weight_factor);
    wide paid = 0;
    for (int32_t v = 0; v < graph->vertex_count && fits; v++)
        fits = !__builtin_add_overflow(paid, !counted || counted[v] ? payoffs.values[v] : 0, &paid);
    if (!fits)
        return too_many_digits(job);
    *sign = (paid > worth) - (paid < worth);
    return CAPSTAB_OK;
}

static capstab_status check_blocking(struct job *job, struct pool *pool, const capstab_graph *graph,
                                     const capstab_numbers *allocation,
                                     const capstab_membership *membership)
{
    const struct id_list *coalition = &membership->coalition;
    bool *inside = POOL_ARRAY(pool, bool, graph->vertex_count);
    TRY(pool_status(pool, job));
    struct deals deals;
    if (graph_check_vertices(job, graph, coalition->count, coalition->items) != CAPSTAB_OK)
        return CAPSTAB_ERROR_REJECTED;
    TRY(deals_create_claimed(job, pool, graph, membership->edges.count, membership->edges.items,
                             &deals));
    for (int32_t i = 0; i < coalition->count; i++)
        inside[coalition->items[i]] = true;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (deals.degree[v] > 0 && !inside[v])
            return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                            "the coalition deals with vertex %d, which is not in it", v);
    int sign = 0;
    TRY(compare_payoffs(job, pool, graph, allocation, inside, deals.weight, &sign));
    return sign < 0 ? CAPSTAB_OK : reject(job, "the coalition is paid what its deals are worth");
}

static capstab_status check_verdict(struct job *job, struct pool *pool, const capstab_graph *graph,
                                    const capstab_numbers *allocation,
                                    const capstab_membership *membership)
{
    if (!membership->member && membership->coalition.count > 0)
        return check_blocking(job, pool, graph, allocation, membership);
    TRY(matching_verify(job, graph, membership->matching));
    if (membership->member)
        return check_member(job, graph, membership->matching, allocation);
    int sign = 0;
    TRY(compare_payoffs(job, pool, graph, allocation, NULL, matching_worth(membership->matching),
                        &sign));
    return sign > 0 ? CAPSTAB_OK : reject(job, "the allocation hands out no more than there is");
}

capstab_status capstab_membership_verify(capstab_context *context, const capstab_graph *graph,
                                         const capstab_numbers *allocation,
                                         const capstab_membership *membership)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, allocation);
    REQUIRE(&job, membership);
    struct pool pool = {0};
    capstab_status status = check_verdict(&job, &pool, graph, allocation, membership);
    pool_release(&pool);
    return status;
}
