/*
 * An augmenting path from a vertex ends where capacity is, or can go, unused. So the paths from all
 * vertices are found backwards, from one new vertex, the sink. It is joined to every vertex by an
 * unmatched edge of weight 0, and by a matched one if that has room. A triangle puts the sink in an
 * outer blossom, so that the tree grows along both kinds.
 *
 * Once a vertex is outer, flipping its path leaves it a unit short. That loses the time so far plus
 * its y, less the z around it, and the sum stays the same from then on.
 *
 * The search must not end at the first such path. So no vertex has room, and every weight and price
 * is lifted by more than any loss.
 */
#include "incremental/unit_losses.h"

#include "base/invariant.h"
#include "incremental/edge_list.h"
#include "incremental/forest_copy.h"
#include "matching/events.h"

struct reversal {
    struct pool pool;
    struct translation translation;
    struct edge_list list; /* An edge's `id` is its arc in the old network, or -1. */
    struct network network;
    struct forest forest;
    int32_t sink; /* The other corners of its triangle come after it. */
    int64_t lift;
};

static void list_edge(struct reversal *reversal, struct listed_edge edge)
{
    edge.weight += reversal->lift;
    reversal->list.items[reversal->list.count++] = edge;
}

static void list_edges(struct reversal *reversal, const struct network *old)
{
    int32_t sink = reversal->sink;
    for (int32_t v = 0; v < sink; v++) {
        reversal->translation.vertices[v] = v;
        for (int32_t a = old->first[v]; a < old->first[v + 1]; a++)
            if (old->arcs[a].head > v)
                list_edge(reversal, (struct listed_edge){
                                        old->arcs[a].weight, {v, old->arcs[a].head}, .id = a});
        list_edge(reversal, (struct listed_edge){0, {v, sink}, .id = -1});
        if (old->room[0][v] > 0)
            list_edge(reversal, (struct listed_edge){0, {v, sink}, .id = -1, .held = HELD_BOTH});
    }
    list_edge(reversal, (struct listed_edge){0, {sink, sink + 1}, .id = -1});
    list_edge(reversal, (struct listed_edge){0, {sink, sink + 2}, .id = -1});
    list_edge(reversal, (struct listed_edge){0, {sink + 1, sink + 2}, .id = -1, .held = HELD_BOTH});
}

static void translate_arcs(struct reversal *reversal, const struct network *old)
{
    for (int32_t i = 0; i < reversal->list.count; i++) {
        const struct listed_edge *edge = &reversal->list.items[i];
        if (edge->id < 0)
            continue;
        reversal->translation.arcs[edge->id] = edge->arc;
        reversal->translation.arcs[old->arcs[edge->id].twin] =
            reversal->network.arcs[edge->arc].twin;
    }
}

/* The matched edge to the sink, which is the last of the vertex's row, stands for its room. */
static void close_vertex(struct reversal *reversal, int32_t vertex)
{
    struct forest *forest = &reversal->forest;
    struct network *network = &reversal->network;
    if (network->room[0][vertex] > 0)
        for (int32_t node = vertex; (node = forest->family[node].parent) != NO_NODE;)
            forest->nodes[node].base = network->first[vertex + 1] - 1;
    network->room[0][vertex] = 0;
    forest->nodes[vertex].price += reversal->lift;
}

static capstab_status build(struct reversal *reversal, const struct forest *maximum)
{
    struct pool *pool = &reversal->pool;
    const struct network *old = maximum->network;
    int64_t most_edges = old->arc_count / 2 + 2 * (int64_t)reversal->sink + 3;
    reversal->translation = translation_create(pool, maximum, reversal->sink);
    reversal->list.items = POOL_ARRAY(pool, struct listed_edge, most_edges);
    TRY(pool_status(pool, maximum->job));
    list_edges(reversal, old);
    TRY(network_from_list(maximum->job, reversal->sink + 3, &reversal->list, &reversal->network));
    translate_arcs(reversal, old);
    TRY(forest_create(maximum->job, pool, pool, &reversal->network, &reversal->forest));
    forest_copy(&reversal->translation, &reversal->forest);
    for (int32_t v = 0; v < reversal->network.vertex_count; v++)
        close_vertex(reversal, v);
    CHECK_INVARIANTS(forest_check(&reversal->forest));
    return CAPSTAB_OK;
}

static capstab_status search(struct reversal *reversal, int64_t *losses)
{
    struct forest *forest = &reversal->forest;
    forest->bound = NEVER;
    forest->end_vertex = NO_NODE;
    forest_grow(forest, reversal->sink, LOOSE);
    TRY(forest_run(forest, INT64_MAX));
    for (int32_t v = 0; v < reversal->sink; v++) {
        int32_t top = forest_top(forest, v);
        int64_t price = forest_price(forest, v) - forest_z_around(forest, v, top) - reversal->lift;
        losses[v] = forest->nodes[top].label == OUTER ? (forest->now + price) / 2 : -1;
    }
    return CAPSTAB_OK;
}

capstab_status unit_losses_find(const struct forest *maximum, int32_t count, int64_t *losses)
{
    struct reversal reversal = {.sink = count, .lift = 2 * maximum->network->max_weight + 2};
    capstab_status status = build(&reversal, maximum);
    if (status == CAPSTAB_OK)
        status = search(&reversal, losses);
    pool_release(&reversal.network.pool);
    pool_release(&reversal.pool);
    return status;
}
