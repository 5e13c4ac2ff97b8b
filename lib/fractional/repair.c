#include "fractional/repair.h"

/* assignment/wide_prices.h compiles this file again, with a wider one. */
#ifndef unsigned_price
#define unsigned_price uint64_t
#endif

struct mark {
    int64_t distance;
    int32_t via; /* The arc by which the node was reached, or -1 at the root. */
    bool reached;
};

capstab_status repair_create(struct job *job, struct pool *pool, struct network *network,
                             struct repair *repair)
{
    int32_t nodes = 2 * network->vertex_count;
    *repair = (struct repair){.job = job, .network = network};
    repair->marks = POOL_ARRAY(pool, struct mark, nodes);
    repair->heap = heap_create(pool, nodes);
    repair->reached = POOL_ARRAY(pool, int32_t, nodes);
    repair->level = POOL_ARRAY(pool, int32_t, nodes);
    return pool_status(pool, job);
}

/* What it costs to end the path at a node, or -1 if it cannot end there. */
static int64_t cost_of_ending(const struct repair *repair, int side, int32_t vertex)
{
    int32_t room = repair->network->room[side][vertex];
    if (side != repair->falling_side)
        return room > 0 ? 0 : -1;
    return room < 0 ? 0 : repair->network->price[side][vertex];
}

static inline void reach(struct repair *repair, int32_t node, int32_t via, int64_t distance,
                         bool is_level)
{
    struct mark *mark = &repair->marks[node];
    if (!mark->reached)
        repair->reached[repair->reached_count++] = node;
    else if (mark->distance <= distance)
        return;
    *mark = (struct mark){distance, via, true};

    int64_t cost = cost_of_ending(repair, node & 1, node >> 1);
    if (cost >= 0 && distance + cost < repair->bound) {
        repair->bound = distance + cost;
        repair->end = node;
    }
    if (is_level)
        repair->level[repair->level_count++] = node;
    else if (distance < repair->bound)
        heap_set(&repair->heap, node, distance);
}

/* `slack` may be that of a copy that cannot be flipped from here, which is at most 0. */
static inline void relax(struct repair *repair, int32_t node, int32_t arc, int64_t slack,
                         int64_t distance)
{
    const struct network *network = repair->network;
    int side = node & 1;
    if ((unsigned_price)slack < (unsigned_price)(repair->bound - distance) &&
        network_holds(network, side, arc) == (side != repair->falling_side))
        reach(repair, 2 * network->arcs[arc].head + !side, arc, distance + slack, slack == 0);
}

/* A falling node looks at the copies it could take, and a rising one at those it could drop. */
static capstab_status scan(struct repair *repair, int32_t node)
{
    const struct network *network = repair->network;
    const struct link *arcs = network->arcs;
    int side = node & 1;
    int32_t vertex = node >> 1;
    const int64_t *across = network->price[!side];
    int64_t price = network->price[side][vertex];
    int64_t distance = repair->marks[node].distance;
    int32_t end = network->first[vertex + 1];
    if (side == repair->falling_side) {
        for (int32_t a = network->first[vertex]; a < end; a++)
            relax(repair, node, a, price + across[arcs[a].head] - arcs[a].weight, distance);
    } else {
        for (int32_t a = network->first[vertex];
             (a = network_next_held(network, side, a, end)) < end; a++)
            relax(repair, node, a, arcs[a].weight - price - across[arcs[a].head], distance);
    }
    repair->scans++;
    repair->work += network_degree(network, vertex);
    return job_tick(repair->job, network_degree(network, vertex));
}

/* Dijkstra's search, breadth first among nodes at one distance so that paths stay short. */
static capstab_status search(struct repair *repair)
{
    for (int64_t distance = 0;;) {
        for (int32_t i = 0; i < repair->level_count && distance < repair->bound; i++) {
            network_prefetch_list(repair->network, repair->level + i, repair->level_count - i);
            TRY(scan(repair, repair->level[i]));
        }
        repair->level_count = 0;
        if (repair->heap.count == 0 || repair->heap.entries[0].key >= repair->bound)
            return CAPSTAB_OK;
        struct heap_entry nearest = heap_pop(&repair->heap);
        distance = nearest.key;
        if (repair->marks[nearest.id].distance == distance)
            repair->level[repair->level_count++] = nearest.id;
    }
}

static void move_prices(struct repair *repair)
{
    for (int32_t i = 0; i < repair->reached_count; i++) {
        int32_t node = repair->reached[i];
        int side = node & 1;
        int64_t step = repair->bound - repair->marks[node].distance;
        if (step <= 0)
            continue;
        repair->network->price[side][node >> 1] += side == repair->falling_side ? -step : step;
        network_log_vertex(repair->network, node >> 1);
    }
}

static void flip_path(struct repair *repair)
{
    int32_t node = repair->end;
    for (int32_t arc; (arc = repair->marks[node].via) >= 0;) {
        node = 2 * network_tail(repair->network, arc) + !(node & 1);
        network_flip(repair->network, node & 1, node >> 1, arc);
    }
}

capstab_status repair_step(struct repair *repair, int side, int32_t vertex)
{
    repair->falling_side = repair->network->room[side][vertex] > 0 ? side : !side;
    repair->bound = INT64_MAX;
    repair->level_count = 0;
    reach(repair, 2 * vertex + side, -1, 0, true);
    capstab_status status = search(repair);
    if (status == CAPSTAB_OK) {
        move_prices(repair);
        flip_path(repair);
    }
    heap_clear(&repair->heap);
    while (repair->reached_count > 0)
        repair->marks[repair->reached[--repair->reached_count]].reached = false;
    return status;
}
