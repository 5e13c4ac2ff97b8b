/*
 * Three methods share the work, and each can start from any state that another leaves. The auction
 * gets the prices nearly right. Shortest paths make them exact. Where those keep searching one
 * plateau of tight copies, a maximum flow crosses it for all the units at once.
 */
#include "fractional/flow.h"

#include "base/invariant.h"
#include "fractional/odd_cycles.h"
#include "fractional/repair.h"

enum {
    SMALL_ARC_COUNT = 2000 /* Up to here, repairs alone are the fastest. */
};

/* With no flow, these prices on side 0 make every copy complementary. */
static void open_simply(struct network *network)
{
    for (int32_t v = 0; v < network->vertex_count; v++)
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            network->price[0][v] = max64(network->price[0][v], network->arcs[a].weight);
}

/* Lists the discontent nodes in an order that looks random, which keeps searches from piling up. */
static int32_t list_discontent(const struct network *network, int32_t *nodes)
{
    int32_t count = 0;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++) {
        if (network_is_content(network, node & 1, node >> 1))
            continue;
        int32_t place = (int32_t)((scramble((uint64_t)node) >> 32) * (uint64_t)(count + 1) >> 32);
        nodes[count++] = nodes[place];
        nodes[place] = node;
    }
    return count;
}

/* Repairs nodes until all are content, or the work reaches `budget`. */
static capstab_status repair_within(struct repair *repair, int32_t *nodes, int64_t budget,
                                    bool *done)
{
    int32_t count = list_discontent(repair->network, nodes);
    for (int32_t i = 0; i < count; i++) {
        job_progress(repair->job, "fractional optimum", i, count);
        while (!network_is_content(repair->network, nodes[i] & 1, nodes[i] >> 1)) {
            if (repair->work >= budget)
                return CAPSTAB_OK;
            TRY(repair_step(repair, nodes[i] & 1, nodes[i] >> 1));
        }
    }
    *done = true;
    return CAPSTAB_OK;
}

static capstab_status make_content(struct job *job, struct pool *pool, struct network *network)
{
    struct repair repair;
    int32_t *nodes = POOL_ARRAY(pool, int32_t, 2 * network->vertex_count);
    TRY(repair_create(job, pool, network, &repair));
    int64_t allowance = 8 * max64(network->arc_count, SMALL_ARC_COUNT);
    for (bool done = false;; allowance += allowance / 4) {
        TRY(repair_within(&repair, nodes, repair.work + allowance, &done));
        if (done)
            return CAPSTAB_OK;
        TRY(push_relabel_run(job, network));
    }
}

capstab_status flow_repair(struct job *job, struct network *network)
{
    struct pool pool = {0};
    capstab_status status = make_content(job, &pool, network);
    pool_release(&pool);
    return status;
}

static capstab_status open_flow(struct job *job, struct network *network)
{
    bool is_small = network->arc_count <= SMALL_ARC_COUNT;
    if (!is_small && network->max_weight > 1)
        return auction_estimate(job, network);
    open_simply(network);
    return is_small ? CAPSTAB_OK : push_relabel_run(job, network);
}

capstab_status flow_solve(struct job *job, const capstab_graph *graph, struct network *network)
{
    TRY(network_create(job, graph, network));
    TRY(open_flow(job, network));
    TRY(flow_repair(job, network));
    TRY(cycles_round_all(job, network));
    CHECK_INVARIANTS(network_check_optimal(job, network));
    return CAPSTAB_OK;
}
