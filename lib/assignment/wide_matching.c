#include "assignment/wide_matching.h"

#include "fractional/sieve.h"

struct refinement {
    struct job *job;
    const struct reduction *reduction;
    struct sieve sieve;
    struct network network; /* With the leading bits of the weights. */
    capstab_matching *matching;
    struct wide_cover cover;
};

/* The wide flow shares the network's copies, so those end up as the answer. */
static capstab_status refine(struct refinement *refinement, struct pool *pool)
{
    const struct network *network = &refinement->network;
    struct wide_flow flow = {refinement->reduction, network->vertex_count,
                             network->arc_count,    network->first,
                             .edge = network->edge, .vertex = network->vertex,
                             .held = network->held, .room = {network->room[0], network->room[1]}};
    flow.heads = POOL_ARRAY(pool, int32_t, network->arc_count);
    flow.twins = POOL_ARRAY(pool, int32_t, network->arc_count);
    for (int side = 0; side < 2; side++)
        flow.price[side] = POOL_ARRAY(pool, wide, network->vertex_count);
    TRY(pool_status(pool, refinement->job));
    for (int32_t a = 0; a < network->arc_count; a++) {
        flow.heads[a] = network->arcs[a].head;
        flow.twins[a] = network->arcs[a].twin;
    }
    wide unit = (wide)network->unit << refinement->reduction->shift;
    for (int side = 0; side < 2; side++)
        for (int32_t v = 0; v < network->vertex_count; v++)
            flow.price[side][v] = network->price[side][v] * unit;
    return wide_flow_solve(refinement->job, pool, &flow, refinement->matching, &refinement->cover);
}

/* Returns the leading bits of each vertex's number, plus `margin`, or NULL. */
static int64_t *leading_bits(const struct reduction *reduction, struct pool *pool,
                             const wide *numbers, int64_t margin)
{
    int64_t *bits = POOL_ARRAY(pool, int64_t, reduction->graph.vertex_count);
    for (int32_t v = 0; bits && v < reduction->graph.vertex_count; v++)
        bits[v] = (int64_t)(numbers[v] >> reduction->shift) + margin;
    return bits;
}

static int64_t leading_cover(const void *context, int32_t u, int32_t v)
{
    const struct refinement *refinement = context;
    const struct wide_cover *cover = &refinement->cover;
    return (int64_t)(cover->amount_2x(cover->context, u, v) >> refinement->reduction->shift);
}

/* Lets the sieve choose among the edges that the blossoms' prices miss by more than rounding. */
static capstab_status admit_clear_misses(struct refinement *refinement, struct pool *pool,
                                         bool *admitted)
{
    const struct reduction *reduction = refinement->reduction;
    const int64_t *prices_2x = leading_bits(reduction, pool, refinement->matching->prices.broad, 3);
    struct extra_cover extra = {leading_cover, refinement,
                                leading_bits(reduction, pool, refinement->cover.least_2x, 0)};
    TRY(pool_status(pool, refinement->job));
    return sieve_admit(refinement->job, &refinement->sieve, prices_2x, &extra, admitted);
}

static bool is_covered(const struct refinement *refinement, int32_t edge, int32_t u, int32_t v)
{
    const struct wide_cover *cover = &refinement->cover;
    const wide *prices_2x = refinement->matching->prices.broad;
    wide missing = 2 * reduction_weight(refinement->reduction, edge) - prices_2x[u] - prices_2x[v];
    if (missing <= 0 || !cover->amount_2x)
        return missing <= 0;
    return (missing <= cover->least_2x[u] && missing <= cover->least_2x[v]) ||
           missing <= cover->amount_2x(cover->context, u, v);
}

/* Chooses every edge that the exact prices fail to cover. The leading bits clear nearly all. */
static capstab_status admit_near_misses(struct refinement *refinement, struct pool *pool,
                                        bool *admitted)
{
    const capstab_graph *graph = &refinement->reduction->graph;
    struct sieve *sieve = &refinement->sieve;
    const int64_t *prices_2x =
        leading_bits(refinement->reduction, pool, refinement->matching->prices.broad, 0);
    TRY(pool_status(pool, refinement->job));
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        if (prices_2x[u] + prices_2x[v] >= 2 * graph->weight[e] || sieve->chosen[e] ||
            is_covered(refinement, e, u, v))
            continue;
        *admitted = sieve->chosen[e] = true;
        TRY(id_list_push(refinement->job, &sieve->pool, &sieve->listed, e));
    }
    return job_tick(refinement->job, graph->edge_count);
}

static capstab_status solve_chosen(struct refinement *refinement, struct pool *pool, bool *admitted)
{
    const struct reduction *reduction = refinement->reduction;
    capstab_matching *matching = refinement->matching;
    int32_t n = reduction->graph.vertex_count;
    TRY(sieve_optimize(refinement->job, &refinement->sieve, &refinement->network));
    matching->prices = numbers_broad(&matching->pool, n, 0, 2);
    matching->blossom_prices = numbers_broad(&matching->pool, 0, 0, 2);
    matching->vertex_blossoms = pool_unset_ids(&matching->pool, (size_t)n);
    TRY(pool_status(&matching->pool, refinement->job));
    refinement->cover = (struct wide_cover){0};
    TRY(refine(refinement, pool));
    *admitted = false;
    if (refinement->sieve.chosen && refinement->cover.amount_2x)
        TRY(admit_clear_misses(refinement, pool, admitted));
    if (refinement->sieve.chosen && !*admitted)
        TRY(admit_near_misses(refinement, pool, admitted));
    return CAPSTAB_OK;
}

static capstab_status solve(struct refinement *refinement)
{
    const capstab_graph *graph = &refinement->reduction->graph;
    capstab_matching *matching = refinement->matching;
    TRY(sieve_create(refinement->job, graph, &refinement->sieve));
    for (bool admitted = true; admitted;) {
        struct pool pool = {0};
        capstab_status status = solve_chosen(refinement, &pool, &admitted);
        pool_release(&pool);
        TRY(status);
    }
    return network_export_edges(refinement->job, &matching->pool, &refinement->network, graph,
                                &matching->count, &matching->edges);
}

capstab_status wide_matching_solve(struct job *job, const struct reduction *reduction,
                                   capstab_matching **out)
{
    struct refinement refinement = {job, reduction, .matching = pool_owner_create(sizeof **out)};
    capstab_status status = refinement.matching ? solve(&refinement) : job_out_of_memory(job);
    pool_release(&refinement.sieve.pool);
    pool_release(&refinement.network.pool);
    if (status == CAPSTAB_OK)
        *out = refinement.matching;
    else
        capstab_matching_free(refinement.matching);
    return status;
}
