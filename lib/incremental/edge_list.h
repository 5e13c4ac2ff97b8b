/* A network laid out from a list of edges, which may be parallel, with a flow that they bring. */
#ifndef CAPSTAB_INCREMENTAL_EDGE_LIST_H
#define CAPSTAB_INCREMENTAL_EDGE_LIST_H

#include "fractional/network.h"

struct listed_edge {
    int64_t weight;
    int32_t ends[2];
    int32_t id;   /* Goes into the network's `edge`. */
    int32_t arc;  /* Set by network_from_list(): the arc from ends[0] to ends[1], */
    uint8_t held; /* and what that arc is to hold. */
};

struct edge_list {
    struct listed_edge *items;
    int32_t count;
    size_t room;
};

capstab_status edge_list_push(struct job *job, struct pool *pool, struct edge_list *list,
                              struct listed_edge edge);

/*
 * Builds a network in which each vertex keeps its id, and has no price and the capacity 0; so its
 * room is minus the copies that it holds. The caller releases `network->pool`, also after a
 * failure.
 */
capstab_status network_from_list(struct job *job, int32_t vertex_count, struct edge_list *list,
                                 struct network *network);

/* Gives a vertex's nodes half of 2y each, one rounded down and one up. That keeps every constraint
 * y_u + y_v ≥ w or ≤ w that the y meet. */
static inline void network_split_price(struct network *network, int32_t vertex, int64_t price_2x)
{
    network->price[0][vertex] = price_2x / 2;
    network->price[1][vertex] = price_2x - price_2x / 2;
}

#endif
