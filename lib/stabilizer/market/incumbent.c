#include "stabilizer/market/incumbent.h"

#include <string.h>

struct incumbent incumbent_create(struct pool *pool, const struct moves *moves)
{
    struct incumbent incumbent = {.cost = NO_SOLUTION};
    incumbent.has = POOL_ARRAY(pool, bool, moves->count);
    incumbent.held = POOL_ARRAY(pool, uint8_t, moves->network->arc_count);
    incumbent.prices_2x = POOL_ARRAY(pool, int64_t, moves->network->vertex_count);
    return incumbent;
}

capstab_status incumbent_offer(struct incumbent *incumbent, struct moves *moves)
{
    const struct network *network = moves->network;
    wide value_2x = optimum_value_2x(&moves->optimum);
    if (!optimum_is_whole(&moves->optimum) || moves->cost > incumbent->cost ||
        (moves->cost == incumbent->cost && value_2x <= incumbent->value_2x))
        return CAPSTAB_OK;
    while (incumbent->list.count > 0)
        incumbent->has[incumbent->list.items[--incumbent->list.count]] = false;
    for (int32_t i = 0; i < moves->made.count; i++) {
        int32_t move = *queue_at(&moves->made, i);
        incumbent->has[move] = move_is_made(moves, move);
        if (incumbent->has[move])
            TRY(id_list_push(moves->job, moves->optimum.pool, &incumbent->list, move));
    }
    incumbent->cost = moves->cost;
    incumbent->value_2x = value_2x;
    memcpy(incumbent->held, network->held, (size_t)network->arc_count);
    for (int32_t v = 0; v < network->vertex_count; v++)
        incumbent->prices_2x[v] = network_price_2x(network, v);
    moves->optimum.work += network->vertex_count;
    return CAPSTAB_OK;
}

static capstab_status export_to(const struct incumbent *incumbent, struct moves *moves,
                                struct pool *scratch, capstab_stabilizer *result)
{
    const capstab_graph *graph = moves->graph;
    struct network *network = moves->network;
    bool is_cut = moves->action == CAPSTAB_ACTION_CUT;
    bool *chosen = POOL_ARRAY(scratch, bool, max64(graph->vertex_count, graph->edge_count));
    int64_t *amounts = is_cut ? POOL_ARRAY(scratch, int64_t, graph->vertex_count) : NULL;
    int32_t count = 0;
    int32_t *edges = NULL;
    memcpy(network->held, incumbent->held, (size_t)network->arc_count);
    TRY(network_export_edges(moves->job, scratch, network, graph, &count, &edges));
    TRY(stabilizer_set_edges(moves->job, graph, count, edges, result));
    for (int32_t v = 0; v < network->vertex_count; v++) {
        network->price[0][v] = incumbent->prices_2x[v];
        network->price[1][v] = 0;
    }
    network_export_prices(network, graph, result->prices.narrow);
    for (int32_t i = 0; i < incumbent->list.count; i++) {
        int32_t move = incumbent->list.items[i];
        int32_t element = move_element(moves, move);
        chosen[element] = true;
        if (is_cut)
            amounts[element] += (int64_t)(move_cost(moves, move) / costs_of(moves->costs, element));
    }
    return stabilizer_set_changes(moves->job, graph, chosen, amounts, result);
}

capstab_status incumbent_export(const struct incumbent *incumbent, struct moves *moves,
                                capstab_stabilizer *result)
{
    struct pool scratch = {0};
    capstab_status status = export_to(incumbent, moves, &scratch, result);
    pool_release(&scratch);
    return status;
}
