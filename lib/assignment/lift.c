/*
 * The c-matching's dual charges a blossom on its inside. Charged on its boundary instead, with half
 * its price moved to each of its vertices, the dual survives the removal of the gadgets: a slack
 * edge becomes a change in its player's degree, and a bonus becomes a shift of a price.
 */
#include "assignment/lift.h"

wide *lift_prices_2x(struct pool *pool, const struct reduction *reduction)
{
    const capstab_matching *matching = reduction->matching;
    /* Entry b + 1 is the sum over blossom b and those around it. */
    wide *depths = POOL_ARRAY(pool, wide, matching->blossom_prices.count + 1);
    wide *prices = POOL_ARRAY(pool, wide, matching->prices.count);
    if (!depths || !prices)
        return NULL;
    for (int32_t b = 0; b < matching->blossom_prices.count; b++)
        depths[b + 1] = depths[matching->blossom_parents[b] + 1] +
                        numbers_numerator(&matching->blossom_prices, b) / 2;
    for (int32_t v = 0; v < matching->prices.count; v++)
        prices[v] =
            numbers_numerator(&matching->prices, v) + depths[matching->vertex_blossoms[v] + 1];
    return prices;
}

/* Merges the required edges with the chosen ones. */
static void list_edges(const struct reduction *reduction, capstab_assignment *assignment)
{
    const struct problem *problem = reduction->remainder->problem;
    const int32_t *chosen = reduction->matching->edges;
    int32_t taken = 0;
    for (int32_t e = 0; problem->edge_rules && e < problem->graph->edge_count; e++) {
        bool is_chosen = taken < reduction->count && chosen[taken] == e;
        taken += is_chosen;
        if (is_chosen || problem->edge_rules[e] == EDGE_REQUIRED)
            assignment->edges[assignment->count++] = e;
    }
    while (taken < reduction->count)
        assignment->edges[assignment->count++] = chosen[taken++];
    for (int32_t i = 0; i < assignment->count; i++)
        assignment->value.broad[0] += problem_weight(problem, assignment->edges[i]);
}

/* An edge's slack stays the same if λ loses twice what every y gains. */
static void set_prices(const struct reduction *reduction, const wide *prices_2x,
                       capstab_assignment *assignment)
{
    const struct goal *goal = &reduction->goal;
    int sign = reduction->remainder->problem->sign;
    wide shift = goal->size == CAPSTAB_SIZE_FULL ? goal->offset : 0;
    wide size_bonus = goal->size == CAPSTAB_SIZE_MAX ? goal->bonus : 0;
    assignment->size_price.broad[0] = sign * (2 * goal->offset - 4 * size_bonus - 2 * shift);
    for (int32_t v = 0; v < assignment->vertex_count; v++)
        assignment->prices.broad[v] =
            sign * (prices_2x[v] - 2 * (reduction->bonuses[v] - size_bonus) + shift);
}

/* For each blossom b, sets entry b + 1 to the vertex in it that has capacity to spare, if any. */
static void find_unsaturated(const struct reduction *reduction, int32_t *unsaturated)
{
    const capstab_matching *matching = reduction->matching;
    const struct goal *goal = &reduction->goal;
    for (int32_t v = 0; v < reduction->remainder->problem->graph->vertex_count; v++)
        if (!goal_has_minimum(goal, v) && reduction->degrees[v] < goal->high[v])
            unsaturated[matching->vertex_blossoms[v] + 1] = v;
    for (int32_t b = matching->blossom_prices.count - 1; b >= 0; b--)
        if (unsaturated[b + 1] >= 0)
            unsaturated[matching->blossom_parents[b] + 1] = unsaturated[b + 1];
}

static capstab_status set_blossoms(struct job *job, struct pool *scratch,
                                   const struct reduction *reduction,
                                   capstab_assignment *assignment)
{
    const capstab_matching *matching = reduction->matching;
    size_t entries = (size_t)matching->blossom_prices.count + 1;
    int32_t *unsaturated = pool_unset_ids(scratch, entries);
    TRY(pool_status(scratch, job));
    find_unsaturated(reduction, unsaturated);
    for (int32_t v = 0; v < assignment->vertex_count; v++)
        assignment->vertex_blossoms[v] = matching->vertex_blossoms[v];
    for (int32_t b = 0; b < matching->blossom_prices.count; b++) {
        int32_t base = matching->blossom_bases[b];
        if (base < 0)
            base = -1 - unsaturated[b + 1];
        else if (base >= reduction->remainder->problem->graph->edge_count)
            base = -1 - graph_end(&reduction->graph, base, 0);
        assignment->blossom_parents[b] = matching->blossom_parents[b];
        assignment->blossom_bases[b] = base;
        assignment->blossom_prices.broad[b] = numbers_numerator(&matching->blossom_prices, b) / 2;
    }
    return CAPSTAB_OK;
}

static capstab_status make_room(struct job *job, const struct reduction *reduction,
                                capstab_assignment *assignment)
{
    struct pool *pool = &assignment->pool;
    int32_t scale = reduction->remainder->problem->graph->scale;
    int32_t blossom_count = reduction->matching->blossom_prices.count;
    assignment->edges =
        POOL_ARRAY(pool, int32_t, reduction->count + reduction->remainder->required_count);
    assignment->value = numbers_single(pool, 0, scale, 1);
    assignment->size_price = numbers_single(pool, 0, scale, 2);
    assignment->prices = numbers_broad(pool, assignment->vertex_count, scale, 2);
    assignment->blossom_prices = numbers_broad(pool, blossom_count, scale, 2);
    assignment->vertex_blossoms = POOL_ARRAY(pool, int32_t, assignment->vertex_count);
    assignment->blossom_parents = POOL_ARRAY(pool, int32_t, blossom_count);
    assignment->blossom_bases = POOL_ARRAY(pool, int32_t, blossom_count);
    return pool_status(pool, job);
}

capstab_status lift_optimum(struct job *job, const struct reduction *reduction,
                            capstab_assignment *assignment)
{
    TRY(make_room(job, reduction, assignment));
    list_edges(reduction, assignment);
    struct pool scratch = {0};
    const wide *prices_2x = lift_prices_2x(&scratch, reduction);
    if (prices_2x)
        set_prices(reduction, prices_2x, assignment);
    capstab_status status = set_blossoms(job, &scratch, reduction, assignment);
    pool_release(&scratch);
    return status;
}
