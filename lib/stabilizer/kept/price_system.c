#include "stabilizer/kept/price_system.h"

#include "incremental/edge_list.h"
#include "incremental/optimum.h"

enum {
    AMPLE_ROOM = 4 /* An unsaturated vertex never fills: one call adds at most two copies to it. */
};

static void set_room(struct network *network, int32_t vertex, int32_t room)
{
    network->room[0][vertex] = network->room[1][vertex] = room;
}

static void set_weight(struct price_system *system, int32_t edge, int64_t weight)
{
    struct link *link = &system->network.arcs[system->arc_of[edge]];
    link->weight = system->network.arcs[link->twin].weight = weight;
}

static capstab_status lay_out(struct price_system *system, struct pool *scratch)
{
    const capstab_graph *graph = system->graph;
    struct edge_list list = {.count = graph->edge_count};
    list.items = POOL_ARRAY(scratch, struct listed_edge, list.count);
    TRY(pool_status(scratch, system->job));
    for (int32_t e = 0; e < graph->edge_count; e++)
        list.items[e] =
            (struct listed_edge){system->zoom * graph->weight[e],
                                 {graph_end(graph, e, 0), graph_end(graph, e, 1)},
                                 .id = e,
                                 .held = system->deals->holds[e] ? HELD_BOTH : HELD_NONE};
    TRY(network_from_list(system->job, graph->vertex_count, &list, &system->network));
    system->arc_of = POOL_ARRAY(&system->network.pool, int32_t, graph->edge_count);
    TRY(pool_status(&system->network.pool, system->job));
    for (int32_t e = 0; e < graph->edge_count; e++)
        system->arc_of[e] = list.items[e].arc;
    return CAPSTAB_OK;
}

capstab_status price_system_create(struct job *job, const capstab_graph *graph,
                                   const struct deals *deals, const int64_t *prices_2x,
                                   int64_t zoom, struct price_system *system)
{
    *system = (struct price_system){.job = job, .graph = graph, .deals = deals, .zoom = zoom};
    struct network *network = &system->network;
    struct pool scratch = {0};
    capstab_status status = lay_out(system, &scratch);
    pool_release(&scratch);
    TRY(status);
    system->log.vertices = queue_create(&network->pool, network->vertex_count);
    system->log.arcs = queue_create(&network->pool, network->arc_count);
    TRY(repair_create(job, &network->pool, network, &system->repair));
    network->log = &system->log;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        network_split_price(network, v, zoom * prices_2x[v]);
        set_room(network, v, deals_saturate(deals, graph, v) ? 0 : AMPLE_ROOM);
        if (graph->capacity[v] == 0)
            price_system_remove(system, v);
    }
    return CAPSTAB_OK;
}

void price_system_saturate(struct price_system *system, int32_t vertex)
{
    set_room(&system->network, vertex, 0);
}

void price_system_remove(struct price_system *system, int32_t exposed_vertex)
{
    price_system_saturate(system, exposed_vertex);
    for (int side = 0; side < 2; side++)
        system->network.price[side][exposed_vertex] = system->zoom * system->graph->max_weight;
}

void price_system_forbid(struct price_system *system, int32_t unused_edge)
{
    set_weight(system, unused_edge, ABSENT_WEIGHT);
}

void price_system_subsidize(struct price_system *system, int32_t kept_edge, int64_t amount)
{
    set_weight(system, kept_edge, system->zoom * system->graph->weight[kept_edge] + amount);
}

/*
 * Moves the prices from a discontent node until a path opens, and takes that path back. Leaves its
 * arcs in the log, from its end back to the node.
 */
static capstab_status probe(struct price_system *system, int side, int32_t vertex)
{
    struct network *network = &system->network;
    const struct queue *path = &system->log.arcs;
    queue_clear(&system->log.arcs);
    if (network_is_content(network, side, vertex))
        return CAPSTAB_OK;
    TRY(repair_step(&system->repair, side, vertex));
    for (int32_t i = path->count - 1; i >= 0; i--, side = !side)
        network_flip(network, side, network_tail(network, path->ids[i]), path->ids[i]);
    return CAPSTAB_OK;
}

/* Adds the last probe's path to the walk, leading away from its node or else toward it. */
static capstab_status append_path(struct price_system *system, bool away)
{
    const struct queue *path = &system->log.arcs;
    for (int32_t i = 0; i < path->count; i++) {
        int32_t arc =
            away ? path->ids[path->count - 1 - i] : system->network.arcs[path->ids[i]].twin;
        TRY(id_list_push(system->job, &system->network.pool, &system->walk, arc));
    }
    return CAPSTAB_OK;
}

/* Whether the last probe's path has ended at `vertex`, on the other side than it began. */
static bool path_crosses_to(const struct price_system *system, int32_t vertex)
{
    const struct queue *path = &system->log.arcs;
    return path->count % 2 == 1 && system->network.arcs[path->ids[0]].head == vertex;
}

capstab_status price_system_restore_vertex(struct price_system *system, int32_t vertex, bool *fits)
{
    struct network *network = &system->network;
    capstab_status status = CAPSTAB_OK;
    *fits = true;
    for (int side = 0; side < 2 && *fits; side++) {
        network->room[side][vertex] = AMPLE_ROOM;
        status = probe(system, side, vertex);
        *fits = network->price[side][vertex] == 0;
    }
    if (*fits)
        return status;
    price_system_saturate(system, vertex);
    TRY(status);
    system->walk.count = 0;
    return append_path(system, true);
}

/* Whether the prices break the constraint of the copy of `arc` whose tail is on `side`. */
static bool is_violated(const struct price_system *system, int side, int32_t arc)
{
    const struct network *network = &system->network;
    int64_t gain = network->arcs[arc].weight - network->price[side][network_tail(network, arc)] -
                   network->price[!side][network->arcs[arc].head];
    return system->deals->holds[network->edge[arc]] ? gain < 0 : gain > 0;
}

/* The copy has been flipped, so its two nodes are discontent. Each in turn moves its price. */
static capstab_status probe_both_ends(struct price_system *system, int side, int32_t arc)
{
    int32_t tail = network_tail(&system->network, arc);
    int32_t head = system->network.arcs[arc].head;
    system->walk.count = 0;
    TRY(probe(system, side, tail));
    if (!is_violated(system, side, arc))
        return CAPSTAB_OK;
    TRY(append_path(system, false));
    if (path_crosses_to(system, head))
        return id_list_push(system->job, &system->network.pool, &system->walk, arc);
    TRY(probe(system, !side, head));
    if (path_crosses_to(system, tail))
        system->walk.count = 0; /* This path closes an augmenting cycle by itself. */
    TRY(id_list_push(system->job, &system->network.pool, &system->walk, arc));
    return append_path(system, true);
}

capstab_status price_system_restore_edge(struct price_system *system, int32_t edge, bool *fits)
{
    struct network *network = &system->network;
    int32_t arc = system->arc_of[edge];
    int32_t tail = network_tail(network, arc);
    int64_t lifted = network->arcs[arc].weight;
    capstab_status status = CAPSTAB_OK;
    set_weight(system, edge, system->zoom * system->graph->weight[edge]);
    *fits = true;
    for (int side = 0; side < 2 && *fits; side++) {
        if (!is_violated(system, side, arc))
            continue;
        network_flip(network, side, tail, arc);
        status = probe_both_ends(system, side, arc);
        network_flip(network, side, tail, arc);
        *fits = status == CAPSTAB_OK && !is_violated(system, side, arc);
    }
    if (!*fits)
        set_weight(system, edge, lifted);
    return status;
}

capstab_status price_system_walk(const struct price_system *system, struct pool *pool,
                                 capstab_walk *walk)
{
    const struct network *network = &system->network;
    const int32_t *arcs = system->walk.items;
    TRY(walk_allocate(system->job, pool, system->walk.count, walk));
    walk->vertices[0] = network_tail(network, arcs[0]);
    for (int32_t i = 0; i < walk->length; i++) {
        walk->edges[i] = network->edge[arcs[i]];
        walk->vertices[i + 1] = network->arcs[arcs[i]].head;
    }
    return CAPSTAB_OK;
}
