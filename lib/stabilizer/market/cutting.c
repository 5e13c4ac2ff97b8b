/*
 * The capacity-stabilizer (Sanità and Verberk 2023).
 *
 * An odd cycle becomes whole if one of its vertices gives up a unit, and with that unit cut the old
 * prices still fit. The loss is that vertex's price, which for the cheapest one is at most a third
 * of the cycle's value.
 */
#include "stabilizer/market/cutting.h"

#include "fractional/odd_cycles.h"
#include "matching/deficiency.h"

capstab_status stabilizer_from_network(struct job *job, struct pool *scratch,
                                       const capstab_graph *graph, const struct network *network,
                                       const bool *chosen, int32_t lower_bound,
                                       capstab_stabilizer *stabilizer)
{
    int32_t count = 0;
    int32_t *edges = NULL;
    bool *chosen_in_graph = POOL_ARRAY(scratch, bool, graph->vertex_count);
    TRY(network_export_edges(job, scratch, network, graph, &count, &edges));
    TRY(stabilizer_set_edges(job, graph, count, edges, stabilizer));
    network_export_prices(network, graph, stabilizer->prices.narrow);
    for (int32_t v = 0; v < network->vertex_count; v++)
        chosen_in_graph[network->vertex[v]] = chosen[v];
    return stabilizer_set_vertices(job, graph, chosen_in_graph, lower_bound, stabilizer);
}

capstab_status stabilizer_cut_cycles(struct job *job, struct pool *scratch,
                                     const capstab_graph *graph, struct network *network,
                                     capstab_stabilizer *stabilizer)
{
    struct id_list cheapest = {0};
    TRY(deficiency_solve(job, graph, network));
    bool *chosen = POOL_ARRAY(scratch, bool, network->vertex_count);
    TRY(cycles_list(job, scratch, network, &cheapest));
    for (int32_t i = 0; i < cheapest.count; i++) {
        chosen[cheapest.items[i]] = true;
        cycle_open(network, cheapest.items[i], false);
    }
    return stabilizer_from_network(job, scratch, graph, network, chosen, cheapest.count,
                                   stabilizer);
}

capstab_status capstab_stabilizer_solve_cutting(capstab_context *context,
                                                const capstab_graph *graph,
                                                capstab_stabilizer **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    capstab_stabilizer *stabilizer = NULL;
    TRY(stabilizer_create(&job, graph, CAPSTAB_ACTION_CUT, &stabilizer));
    struct pool scratch = {0};
    struct network network = {0};
    capstab_status status = stabilizer_cut_cycles(&job, &scratch, graph, &network, stabilizer);
    pool_release(&scratch);
    pool_release(&network.pool);
    return stabilizer_finish(status, stabilizer, out);
}
