/*
 * A small region around an odd cycle that is unstable whatever happens outside it.
 *
 * Think of the outside at its worst for each price: nobody out there offers anything, and everybody
 * will take any deal. In the double cover that is one flow problem. Each vertex's node on side 1
 * stays only if the vertex is in the region; the prices on side 0 then fall to floors, and those on
 * side 1 rise to ceilings. The region grows until the cycle's barrier holds for all prices between
 * the two. Then it loses, one at a time, the vertices that it can do without.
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
    struct queue members;  /* The vertices of the local flow, in the order of their ids there, */
    int32_t *local;        /* which this gives. */
    struct queue ceilings; /* The members that keep their node on side 1. */
    struct queue floors;   /* The members whose floors matter. */
    struct heap
        frontier;      /* Their partners that have no ceiling yet, by the cost of getting there. */
    int32_t *distance; /* For each of the floors, the cost of getting there. */
    struct queue blamed; /* The local nodes that the last failure goes back to; 2v + side. */
    int32_t *uses;       /* For each vertex, how many earlier regions it had a ceiling in. */
    int64_t size;        /* In arcs at the ceilings. */
    struct keyed *partners;

    struct network
        flow;       /* The local one, with doubled weights. Its `edge` has the market's arcs. */
    uint8_t *needs; /* For each of its arcs. */

    /* The answer: every stabilizer makes one of `remedies`, or lacks one of `conditions`. */
    struct id_list remedies;
    struct id_list conditions;
};

/* The caller checks pool_status(), and in the end releases `region->flow.pool`. */
struct region region_create(struct pool *pool, struct moves *moves, struct barrier *barrier);

/* Looks for a region of at most `most_size` arcs, for a cycle that cannot be made whole. */
capstab_status region_find(struct region *region, int32_t root, int64_t most_size, bool *found);

/* Builds the proof, from `pool`, of the region last found. It has no conditions. */
capstab_status region_export(struct region *region, struct pool *pool,
                             struct obstruction *obstruction);

/* The steps that the files of the region share. */
capstab_status region_solve(struct region *region, bool *holds);
capstab_status region_read_clause(struct region *region);
enum need region_need(const struct region *region, int32_t tail, int32_t arc);

/* Whether a vertex has room for all its edges, so that its price is 0 in any surroundings. */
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
