#include "fractional/odd_cycles.h"

struct rounding rounding_create(struct pool *pool, struct network *network)
{
    struct rounding rounding = {.network = network};
    rounding.path = POOL_ARRAY(pool, int32_t, network->vertex_count);
    rounding.depth = POOL_ARRAY(pool, int32_t, network->vertex_count);
    rounding.scanned = POOL_ARRAY(pool, int32_t, network->vertex_count);
    return rounding;
}

void cycle_open(struct network *network, int32_t vertex, bool gains)
{
    network->odd_cycle_count -= network->cycle_arc[vertex] >= 0;
    for (int32_t arc; (arc = network->cycle_arc[vertex]) >= 0; gains = !gains) {
        network->cycle_arc[vertex] = -1;
        network_set(network, arc, gains ? HELD_BOTH : HELD_NONE);
        vertex = network->arcs[arc].head;
    }
}

int32_t cycle_cheapest(const struct network *network, int32_t vertex)
{
    int32_t cheapest = vertex;
    for (int32_t v = cycle_next(network, vertex); v != vertex; v = cycle_next(network, v))
        if (network_price_2x(network, v) < network_price_2x(network, cheapest))
            cheapest = v;
    return cheapest;
}

void cycle_close(struct network *network, const int32_t *arcs, int32_t count)
{
    network->odd_cycle_count++;
    for (int32_t i = 0; i < count; i++) {
        int32_t vertex = network_tail(network, arcs[i]);
        network->cycle_arc[vertex] = arcs[i];
        network_log_vertex(network, vertex);
        network_set(network, arcs[i], HELD_FORWARD);
    }
}

static void alternate(struct network *network, const int32_t *arcs, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        network_set(network, arcs[i], i % 2 ? HELD_NONE : HELD_BOTH);
}

/* Rounds a cycle if it is even or meets a recorded odd cycle, and otherwise records it. */
static void settle_cycle(struct network *network, const int32_t *arcs, int32_t count)
{
    if (count % 2 == 0) {
        alternate(network, arcs, count);
        return;
    }
    for (int32_t i = 0; i < count; i++) {
        int32_t vertex = network_tail(network, arcs[i]);
        if (network->cycle_arc[vertex] < 0)
            continue;
        cycle_open(network, vertex, false);
        for (int32_t j = 0; j < count; j++)
            network_set(network, arcs[(i + j) % count], j % 2 ? HELD_NONE : HELD_BOTH);
        return;
    }
    cycle_close(network, arcs, count);
}

/* A half edge at `vertex` that is on no recorded odd cycle and is not `back`, or -1. */
static int32_t next_half(struct rounding *rounding, int32_t vertex, int32_t back)
{
    const struct network *network = rounding->network;
    while (rounding->scanned[vertex] < network_degree(network, vertex)) {
        int32_t arc = network->first[vertex] + rounding->scanned[vertex]++;
        const struct link *link = &network->arcs[arc];
        bool is_half = network->held[arc] == HELD_FORWARD || network->held[arc] == HELD_BACKWARD;
        if (is_half && arc != back && network->cycle_arc[vertex] != arc &&
            network->cycle_arc[link->head] != link->twin)
            return arc;
    }
    return -1;
}

/* Walks along half edges until it is stuck, and settles each cycle as it closes. */
static void walk_from(struct rounding *rounding, int32_t vertex)
{
    struct network *network = rounding->network;
    int32_t *path = rounding->path;
    int32_t start = vertex;
    int32_t length = 0;
    rounding->depth[start] = 1;
    for (;;) {
        int32_t back = length > 0 ? network->arcs[path[length - 1]].twin : -1;
        int32_t arc = next_half(rounding, vertex, back);
        if (arc < 0)
            break;
        path[length++] = arc;
        vertex = network->arcs[arc].head;
        if (rounding->depth[vertex] == 0) {
            rounding->depth[vertex] = length + 1;
            continue;
        }
        int32_t stem = rounding->depth[vertex] - 1;
        settle_cycle(network, path + stem, length - stem);
        for (length--; length > stem; length--)
            rounding->depth[network->arcs[path[length - 1]].head] = 0;
    }
    alternate(network, path, length);
    rounding->depth[start] = 0;
    for (int32_t i = 0; i < length; i++)
        rounding->depth[network->arcs[path[i]].head] = 0;
}

void cycles_round(struct rounding *rounding, int32_t count, const int32_t *vertices)
{
    const struct network *network = rounding->network;
    /* A walk from a vertex with an odd number of half edges is stuck only at another such vertex.
     * Once there are none, a walk is stuck only when it has no edges left. */
    for (int32_t i = 0; i < count; i++) {
        int32_t v = vertices ? vertices[i] : i;
        if ((network->room[0][v] + network->room[1][v]) % 2 != 0)
            walk_from(rounding, v);
    }
    for (int32_t i = 0; i < count; i++)
        walk_from(rounding, vertices ? vertices[i] : i);
    for (int32_t i = 0; i < count; i++)
        rounding->scanned[vertices ? vertices[i] : i] = 0;
}

capstab_status cycles_round_all(struct job *job, struct network *network)
{
    struct pool pool = {0};
    struct rounding rounding = rounding_create(&pool, network);
    capstab_status status = pool_status(&pool, job);
    if (status == CAPSTAB_OK)
        cycles_round(&rounding, network->vertex_count, NULL);
    pool_release(&pool);
    return status;
}

capstab_status cycles_list(struct job *job, struct pool *pool, const struct network *network,
                           struct id_list *list)
{
    bool *seen = POOL_ARRAY(pool, bool, network->vertex_count);
    TRY(pool_status(pool, job));
    for (int32_t start = 0; start < network->vertex_count; start++) {
        if (network->cycle_arc[start] < 0 || seen[start])
            continue;
        for (int32_t v = start; !seen[v]; v = cycle_next(network, v))
            seen[v] = true;
        TRY(id_list_push(job, pool, list, cycle_cheapest(network, start)));
    }
    return CAPSTAB_OK;
}
