#include "matching/integral.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/select.h"
#include "fractional/odd_cycles.h"
#include "matching/dual.h"

/* The most that a cycle saves by using an edge outside it, over leaving its root unsaturated. */
static int64_t best_saving(const struct network *network, int32_t root)
{
    int64_t least_slack = network_price_2x(network, root);
    int32_t v = root;
    do {
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            const struct link *link = &network->arcs[a];
            if (network->held[a] != HELD_NONE && network->held[a] != HELD_BOTH)
                continue;
            int64_t prices = network_price_2x(network, v) + network_price_2x(network, link->head);
            least_slack = min64(least_slack, llabs(prices - 2 * link->weight));
        }
        v = cycle_next(network, v);
    } while (v != root);
    return network_price_2x(network, root) - least_slack;
}

/*
 * Where many cycles compete for one hub, those that would win go first. Otherwise each would have
 * to displace an earlier one, in a search through all the hub's partners.
 */
capstab_status integral_order_roots(struct job *job, struct pool *scratch,
                                    const struct network *network, struct id_list *roots)
{
    if (network->max_weight == 1 || roots->count == 1)
        return CAPSTAB_OK;
    struct keyed *savings = POOL_ARRAY(scratch, struct keyed, roots->count);
    TRY(pool_status(scratch, job));
    for (int32_t i = 0; i < roots->count; i++)
        savings[i] = (struct keyed){-best_saving(network, roots->items[i]), roots->items[i]};
    select_sort(savings, roots->count);
    for (int32_t i = 0; i < roots->count; i++)
        roots->items[i] = savings[i].id;
    return CAPSTAB_OK;
}

/* It is made only after the searches, when their workspace is gone. */
static capstab_status create_dual(struct job *job, const capstab_graph *graph,
                                  capstab_matching *matching)
{
    struct pool *pool = &matching->pool;
    matching->prices = numbers_narrow(pool, graph->vertex_count, graph->scale, 2);
    matching->blossom_prices = numbers_narrow(pool, 0, graph->scale, 2);
    matching->vertex_blossoms = pool_unset_ids(pool, (size_t)graph->vertex_count);
    return pool_status(pool, job);
}

static capstab_status search_from(struct job *job, struct pool *scratch, struct network *network,
                                  struct id_list *roots, struct forest *forest)
{
    struct pool workspace = {.is_sparse = true};
    capstab_status status = integral_order_roots(job, &workspace, network, roots);
    if (status == CAPSTAB_OK)
        status = forest_create(job, scratch, &workspace, network, forest);
    for (int side = 0; side < 2; side++) /* The forest has the prices now. */
        memory_discard(network->price[side], (size_t)network->vertex_count * sizeof(int64_t));
    if (status == CAPSTAB_OK)
        status = forest_solve(forest, roots);
    pool_release(&workspace);
    return status;
}

static capstab_status make_whole(struct job *job, struct pool *scratch, const capstab_graph *graph,
                                 struct network *network, capstab_matching *matching)
{
    struct id_list roots = {0};
    TRY(cycles_list(job, scratch, network, &roots));
    if (roots.count == 0) {
        matching->stable = true;
        TRY(create_dual(job, graph, matching));
        network_export_prices(network, graph, matching->prices.narrow);
        return CAPSTAB_OK;
    }
    struct forest forest;
    TRY(search_from(job, scratch, network, &roots, &forest));
    matching->stable = !forest.prices_moved;
    TRY(create_dual(job, graph, matching));
    network_price_idle_vertices(graph, matching->prices.narrow);
    return dual_export(scratch, &forest, matching);
}

capstab_status integral_solve(struct job *job, const capstab_graph *graph, struct network *network,
                              capstab_matching *matching)
{
    struct pool scratch = {0};
    capstab_status status = make_whole(job, &scratch, graph, network, matching);
    pool_release(&scratch);
    return status;
}
