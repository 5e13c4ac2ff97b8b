/*
 * The solvers' working copy of a graph, with a flow in its bipartite double cover.
 *
 * The LP.   Maximize Σ w_e x_e, with 0 ≤ x_e ≤ 1 and Σ x_e ≤ c_v over the edges at each v.
 * Its dual. Minimize Σ c_v y_v + Σ z_e, with y, z ≥ 0 and y_u + y_v + z_uv ≥ w_uv.
 *
 * Each vertex v has a node on side 0 and one on side 1, both of capacity c_v. Each edge uv has two
 * copies, which join u on one side to v on the other. The flow holds some of the copies, and x_uv
 * is half their number. Each node has a price of 0 or more, and 2y_v is the sum of v's two. z is
 * not stored: it is whatever the prices leave of a held edge's weight.
 *
 * The invariant. Between steps, every copy is complementary: its ends' prices add up to at most its
 * weight if it is held, and to at least its weight if not. Its slack is the difference. Nodes may
 * be overfull, or have room and a price. Once none is, every node is content and the flow is
 * optimal.
 *
 * Edges that no optimum needs (of weight 0, or at a vertex of capacity 0) are left out, and so are
 * the vertices that this isolates. The rest are numbered breadth first, so that neighbours are near
 * each other in memory. A capacity that cannot bind becomes the degree + 1, and is never filled.
 */
#ifndef CAPSTAB_FRACTIONAL_NETWORK_H
#define CAPSTAB_FRACTIONAL_NETWORK_H

#include <string.h>

#include "base/memory.h"
#include "base/queue.h"
#include "graph/graph.h"

/* What an arc holds. Bit s stands for the copy that has the arc's tail on side s. */
enum {
    HELD_NONE = 0,
    HELD_FORWARD = 1,
    HELD_BACKWARD = 2,
    HELD_BOTH = 3
};

struct link {
    int64_t weight; /* In multiples of the network's unit. */
    int32_t head;
    int32_t twin; /* The same edge, seen from the head. */
};

/* Where the solvers have changed a network, for a caller that repairs it locally or undoes that. */
struct change_log {
    struct queue vertices; /* With another price, room or odd cycle. */
    struct queue arcs;     /* With other copies held. One of the two twins is listed. */
};

struct network {
    struct pool pool;
    int32_t vertex_count;
    int32_t arc_count;
    int64_t unit; /* The greatest common divisor of the graph's weights. */
    int64_t max_weight;

    int32_t *first; /* The arcs of v are first[v] up to first[v + 1]. */
    struct link *arcs;
    int32_t *edge;   /* For each arc, its edge in the graph. */
    int32_t *vertex; /* For each vertex, its id in the graph. */

    uint8_t *held;
    int64_t *price[2];
    int32_t *room[2]; /* A node's capacity less the copies it holds; negative if it is overfull. */
    int32_t
        *cycle_arc; /* After rounding: the HELD_FORWARD arc of a vertex on an odd cycle, or -1. */
    int32_t odd_cycle_count;

    struct change_log *log; /* May be NULL. Repairs, rounding and blossom searches write to it. */
};

/* Builds it with no flow or prices. The caller releases `network->pool`, also after a failure. */
capstab_status network_create(struct job *job, const capstab_graph *graph, struct network *network);

/* Likewise, on only these edges of the graph. NULL stands for all. */
capstab_status network_create_on(struct job *job, const capstab_graph *graph,
                                 const struct id_list *edges, struct network *network);

/* Gives a network its arrays, for `network->arc_count` arcs. `first` has one place to spare. */
capstab_status network_allocate(struct job *job, int32_t most_vertices, struct network *network);

/* Flips every copy whose slack is below -`tolerance`, with the weights multiplied by `zoom`. */
capstab_status network_follow_prices(struct job *job, struct network *network, int64_t zoom,
                                     int64_t tolerance);

/* A factor for weights up to `largest` that gives prices 8 more bits, or as many as fit. */
static inline int64_t network_zoom(int64_t largest)
{
    return max64(1, min64(256, 8 * WEIGHT_LIMIT / largest));
}

/* Divides the prices by `zoom`. */
void network_round_prices(struct network *network, int64_t zoom);

int32_t network_max_degree(const struct network *network);

/*
 * Tests that twins agree, that no price is negative, and that no copy is further than `tolerance`
 * from complementary, with the weights multiplied by `zoom`. Time: O(n + m).
 */
capstab_status network_check(struct job *job, const struct network *network, int64_t zoom,
                             int64_t tolerance);

/* Tests that every copy is complementary and every node is content. */
capstab_status network_check_optimal(struct job *job, const struct network *network);

/* Writes a 2y for each vertex of capacity 0 that covers its edges, which costs nothing. */
void network_price_idle_vertices(const capstab_graph *graph, int64_t *prices_2x);

/* Writes 2y for the graph's vertices, with prices for those left out that cover their edges. */
void network_export_prices(const struct network *network, const capstab_graph *graph,
                           int64_t *prices_2x);

/* Adds 2x to `halves`, which starts as zeros, for each edge of the graph. */
void network_export_halves(const struct network *network, uint8_t *halves);

/* Lists the graph's edges that a whole flow holds, in increasing order, from `pool`. */
capstab_status network_export_edges(struct job *job, struct pool *pool,
                                    const struct network *network, const capstab_graph *graph,
                                    int32_t *count, int32_t **edges);

static inline bool network_needs_edge(const capstab_graph *graph, int32_t edge)
{
    return graph->weight[edge] > 0 && graph->capacity[graph_end(graph, edge, 0)] > 0 &&
           graph->capacity[graph_end(graph, edge, 1)] > 0;
}

static inline int32_t network_tail(const struct network *network, int32_t arc)
{
    return network->arcs[network->arcs[arc].twin].head;
}

static inline int32_t network_degree(const struct network *network, int32_t vertex)
{
    return network->first[vertex + 1] - network->first[vertex];
}

static inline int64_t network_price_2x(const struct network *network, int32_t vertex)
{
    return network->price[0][vertex] + network->price[1][vertex];
}

static inline bool network_holds(const struct network *network, int side, int32_t arc)
{
    return network->held[arc] >> side & 1;
}

/* The first arc from `arc` on whose copy on `side` is held, or `end`. It skips 8 at a time. */
static inline int32_t network_next_held(const struct network *network, int side, int32_t arc,
                                        int32_t end)
{
    for (uint64_t eight = 0; end - arc >= 8; arc += 8) {
        memcpy(&eight, &network->held[arc], sizeof eight);
        if (eight >> side & UINT64_C(0x0101010101010101))
            break;
    }
    while (arc < end && !network_holds(network, side, arc))
        arc++;
    return arc;
}

/* A node is content if it is full, or has room and is free. */
static inline bool network_is_content(const struct network *network, int side, int32_t vertex)
{
    int32_t room = network->room[side][vertex];
    return room == 0 || (room > 0 && network->price[side][vertex] == 0);
}

static inline void network_log_vertex(struct network *network, int32_t vertex)
{
    if (network->log)
        queue_push(&network->log->vertices, vertex);
}

/* Takes or drops the copy of `arc` that has its `tail` on `side`. */
static inline void network_flip(struct network *network, int side, int32_t tail, int32_t arc)
{
    const struct link *link = &network->arcs[arc];
    int32_t freed = network_holds(network, side, arc) ? 1 : -1;
    network->held[arc] ^= (uint8_t)(1 << side);
    network->held[link->twin] ^= (uint8_t)(2 >> side);
    network->room[side][tail] += freed;
    network->room[!side][link->head] += freed;
    if (network->log) {
        queue_push(&network->log->arcs, arc);
        queue_push(&network->log->vertices, tail);
        queue_push(&network->log->vertices, link->head);
    }
}

static inline void network_set(struct network *network, int32_t arc, int held)
{
    int32_t tail = network_tail(network, arc);
    for (int side = 0; side < 2; side++)
        if (network_holds(network, side, arc) != (held >> side & 1))
            network_flip(network, side, tail, arc);
}

/*
 * A large network is far from the processor, so searches ask for its data in stages, each this many
 * turns before the next: where a vertex's arcs are, the arcs, and then what lies across them.
 */
enum {
    PREFETCH_STEP = 4,
    PREFETCH_ARCS = 16,
    CACHED_ARC_COUNT = 100000 /* A network of this size, about 2 MB, stays in the cache. */
};

/* Whether prefetching pays when `count` nodes are waiting for their turn. */
static inline bool network_should_prefetch(const struct network *network, int32_t count)
{
    return count > 3 * PREFETCH_STEP && network->arc_count > CACHED_ARC_COUNT;
}

/* The end of the few arcs of a vertex that are worth asking for. */
static inline int32_t network_prefetch_end(const struct network *network, int32_t vertex)
{
    return network->first[vertex] + (int32_t)min64(network_degree(network, vertex), PREFETCH_ARCS);
}

static inline void network_prefetch_arcs(const struct network *network, int32_t vertex)
{
    const struct link *arcs = &network->arcs[network->first[vertex]];
    memory_prefetch(&network->held[network->first[vertex]]);
    memory_prefetch(arcs);
    memory_prefetch(arcs + network_degree(network, vertex) / 2);
    memory_prefetch(&network->arcs[network->first[vertex + 1] - 1]);
}

/* Asks for what the nodes need whose turns come in three, two and one steps. */
static inline void network_prefetch_nodes(const struct network *network, int32_t far,
                                          int32_t middle, int32_t near)
{
    memory_prefetch(&network->first[far >> 1]);
    memory_prefetch(&network->price[far & 1][far >> 1]);
    memory_prefetch(&network->room[far & 1][far >> 1]);
    network_prefetch_arcs(network, middle >> 1);
    int32_t end = network_prefetch_end(network, near >> 1);
    for (int32_t a = network->first[near >> 1]; a < end; a++)
        memory_prefetch(&network->price[!(near & 1)][network->arcs[a].head]);
}

/* The same for a list of the `count` nodes that are next. */
static inline void network_prefetch_list(const struct network *network, const int32_t *nodes,
                                         int32_t count)
{
    if (network_should_prefetch(network, count))
        network_prefetch_nodes(network, nodes[(ptrdiff_t)3 * PREFETCH_STEP],
                               nodes[(ptrdiff_t)2 * PREFETCH_STEP], nodes[PREFETCH_STEP]);
}

#endif
