/* Finishes a nearly optimal flow with 128-bit prices: shortest paths, rounding, and blossoms. */
#include "assignment/wide_prices.h"

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "fractional/odd_cycles.c"
#include "fractional/repair.c"
/* NOLINTEND(bugprone-suspicious-include) */
#include "matching/dual.h"

static capstab_status widen(struct job *job, struct pool *pool, const struct wide_flow *flow,
                            struct network *network)
{
    *network = (struct network){.vertex_count = flow->vertex_count,
                                .arc_count = flow->arc_count,
                                .unit = 1,
                                .first = flow->first,
                                .arcs = POOL_ARRAY(pool, struct link, flow->arc_count),
                                .edge = flow->edge,
                                .vertex = flow->vertex,
                                .held = flow->held,
                                .price = {flow->price[0], flow->price[1]},
                                .room = {flow->room[0], flow->room[1]},
                                .cycle_arc = pool_unset_ids(pool, (size_t)flow->vertex_count)};
    TRY(pool_status(pool, job));
    for (int32_t a = 0; a < flow->arc_count; a++) {
        wide weight = flow->twins[a] < a ? network->arcs[flow->twins[a]].weight
                                         : reduction_weight(flow->reduction, flow->edge[a]);
        network->arcs[a] = (struct link){weight, flow->heads[a], flow->twins[a]};
    }
    return job_tick(job, flow->arc_count);
}

/* The prices were optimal for weights rounded up, so only held copies can fail to complement. */
static void drop_overpriced(struct network *network)
{
    for (int32_t v = 0; v < network->vertex_count; v++) {
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            const struct link *link = &network->arcs[a];
            if (network_holds(network, 0, a) &&
                network->price[0][v] + network->price[1][link->head] > link->weight)
                network_flip(network, 0, v, a);
        }
    }
}

static capstab_status make_content(struct job *job, struct pool *pool, struct network *network)
{
    struct repair repair;
    TRY(repair_create(job, pool, network, &repair));
    for (int32_t node = 0; node < 2 * network->vertex_count; node++) {
        job_progress(job, "the weights' last digits", node / 2, network->vertex_count);
        while (!network_is_content(network, node & 1, node >> 1))
            TRY(repair_step(&repair, node & 1, node >> 1));
    }
    return cycles_round_all(job, network);
}

static capstab_status make_whole(struct job *job, struct pool *pool, struct network *network,
                                 capstab_matching *matching)
{
    struct id_list roots = {0};
    TRY(cycles_list(job, pool, network, &roots));
    for (int32_t v = 0; v < network->vertex_count; v++)
        matching->prices.broad[network->vertex[v]] = network_price_2x(network, v);
    if (roots.count == 0)
        return CAPSTAB_OK;
    struct forest forest;
    TRY(forest_create(job, pool, pool, network, &forest));
    TRY(forest_solve(&forest, &roots));
    return dual_export(pool, &forest, matching);
}

capstab_status wide_flow_solve(struct job *job, struct pool *pool, const struct wide_flow *flow,
                               capstab_matching *matching, struct wide_cover *cover)
{
    struct network network;
    TRY(widen(job, pool, flow, &network));
    drop_overpriced(&network);
    TRY(make_content(job, pool, &network));
    TRY(make_whole(job, pool, &network, matching));
    if (matching->blossom_prices.count == 0)
        return CAPSTAB_OK;
    struct extra_cover extra;
    TRY(dual_blossom_cover(job, pool, matching, &extra));
    *cover = (struct wide_cover){extra.amount_2x, extra.context, extra.least_2x};
    return CAPSTAB_OK;
}
