/*
 * Rounds an optimal flow until its half edges form vertex-disjoint odd cycles (Balinski).
 *
 * Half edges have no slack, and a vertex with an odd number of them has the price 0. So adding and
 * taking a half in turn along an even closed trail, or along a path between two such vertices,
 * keeps the flow optimal.
 */
#ifndef CAPSTAB_FRACTIONAL_ODD_CYCLES_H
#define CAPSTAB_FRACTIONAL_ODD_CYCLES_H

#include "fractional/network.h"

struct rounding {
    struct network *network;
    int32_t *path;    /* The arcs walked so far. */
    int32_t *depth;   /* For each vertex on the path, 1 + the number of arcs before it; else 0. */
    int32_t *scanned; /* For each vertex, how many of its arcs are known to need no walk. */
};

/* The caller checks pool_status(). */
struct rounding rounding_create(struct pool *pool, struct network *network);

/*
 * Rounds the half edges that are on no recorded odd cycle, all of whose ends are among the `count`
 * `vertices`. NULL stands for the first `count` vertices. Time: linear in their degrees.
 */
void cycles_round(struct rounding *rounding, int32_t count, const int32_t *vertices);

capstab_status cycles_round_all(struct job *job, struct network *network);

/* Makes any odd cycle through `vertex` whole. `vertex` gains one unit, or else loses one. */
void cycle_open(struct network *network, int32_t vertex, bool gains);

static inline int32_t cycle_next(const struct network *network, int32_t vertex)
{
    return network->arcs[network->cycle_arc[vertex]].head;
}

/* The vertex of least price on the odd cycle through `vertex`. */
int32_t cycle_cheapest(const struct network *network, int32_t vertex);

/* Puts a half on each of these arcs, and records them as an odd cycle. */
void cycle_close(struct network *network, const int32_t *arcs, int32_t count);

/* Fills an empty list, from `pool`, with the vertex of least price on each odd cycle. */
capstab_status cycles_list(struct job *job, struct pool *pool, const struct network *network,
                           struct id_list *list);

#endif
