/*
 * A small region around an odd cycle that is unstable whatever happens outside it.
 *
 * The region is a set of vertices. In the double cover, delete the node on side 1 of every vertex
 * outside it. That can only lower the prices on side 0 and raise those on side 1, since the dual is
 * submodular (Shapley 1962), and no change outside moves them further. So one local flow gives each
 * vertex a floor on its price, and each vertex of the region a ceiling. docs/stabilizers.md has the
 * proof. The region is unstable if the cycle's barrier holds for all prices within those ranges.
 *
 *     region.c         grows the region until the barrier holds
 *     region_flow.c    solves the local flow, and then drops the vertices that are not needed
 *     region_clause.c  reads off the answer and its proof
 */
#ifndef CAPSTAB_STABILIZER_MARKET_REGION_H
#define CAPSTAB_STABILIZER_MARKET_REGION_H

#include "base/heap.h"
#include "base/select.h"
#include "stabilizer/market/barrier.h"

/* What the barrier needs of an edge. */
enum need {
    NEEDS_NOTHING = 0,
    NEEDS_EXCLUDED = 1, /* The floors at its ends exceed its weight. */
    NEEDS_FORCED = 2    /* The ceilings fall short of it. */
};

struct region {
    struct moves *moves;
    struct barrier *barrier;
    struct queue ceilings; /* The region: the vertices that have a ceiling. */
    struct queue floors;   /* The vertices in or next to it whose floors matter. */
    struct queue members;  /* All vertices of the local flow, in the order of their ids there. */
    int32_t *local;        /* For each member, that id. */
    int64_t size;          /* In arcs at the region's vertices. */
    int64_t effort;        /* What is left for shrinking it. */

    /* Growth is Dijkstra's search, in which a vertex costs about its degree. */
    struct heap frontier; /* The vertices that could support a floor. */
    int32_t *distance;    /* For each of `floors`. */
    struct queue blamed;  /* The local nodes, 2v + side, that caused the last failure. */
    int32_t *uses;        /* For each vertex, how many earlier regions have it. */
    struct keyed *partners;

    /* The local flow has doubled weights, and its `edge` holds the market's arcs. */
    struct network flow;
    uint8_t *needs; /* For each of its arcs. */

    /* The answer: a stabilizer that has all moves of `conditions` has one of `remedies`. */
    struct id_list remedies;
    struct id_list conditions;
};

/* The caller checks pool_status(), and in the end releases `region->flow.pool`. */
struct region region_create(struct pool *pool, struct moves *moves, struct barrier *barrier);

/*
 * Looks for a region of at most `most_size` arcs, for a cycle that cannot be made whole. It is
 * given up if shrinking it takes more than `effort`.
 */
capstab_status region_find(struct region *region, int32_t root, int64_t most_size, int64_t effort,
                           bool *found);

/* Builds the proof, from `pool`, of the region last found. Its `conditions` must be empty. */
capstab_status region_export(struct region *region, struct pool *pool,
                             struct obstruction *obstruction);

/* Makes a whole component the region, at a position without moves. */
void region_take_component(struct region *region, int32_t root);

/* Builds the local flow from the market's, for the present barrier. */
capstab_status region_lay_out(struct region *region, struct pool *scratch);

/* Takes away a local vertex's ceiling, and lowers the floors that rested on it. */
capstab_status region_drop_ceiling(struct repair *repair, int32_t vertex);

/* Keeps what has changed in the local flow since the last trial, or takes it back. */
capstab_status region_end_trial(struct journal *journal, bool keeps);

/* The steps that the files of the region share. */
capstab_status region_solve(struct region *region, bool *holds);
capstab_status region_read_clause(struct region *region);
enum need region_need(const struct region *region, int32_t tail, int32_t arc);

/* Whether a vertex has more capacity than edges, so that its price is 0 in any surroundings. */
static inline bool region_is_free(const struct region *region, int32_t vertex)
{
    return region->moves->optimum.capacity[vertex] > network_degree(region->moves->network, vertex);
}

/* Whether the barrier needs all of a vertex's capacity. */
static inline bool region_demands(const struct region *region, int32_t vertex)
{
    return barrier_place(region->barrier, vertex) >= BARRIER_OUTER;
}

/* Whether the floors and ceilings give the barrier what it needs of a local arc. */
static inline bool region_meets_need(const struct region *region, int32_t tail, int32_t arc)
{
    const struct network *flow = &region->flow;
    const struct link *link = &flow->arcs[arc];
    if (region->needs[arc] == NEEDS_EXCLUDED)
        return flow->price[0][tail] + flow->price[0][link->head] > link->weight;
    return region->needs[arc] == NEEDS_NOTHING ||
           flow->price[1][tail] + flow->price[1][link->head] < link->weight;
}

#endif
