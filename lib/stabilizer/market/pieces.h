/*
 * Where a graph is unstable, and how many vertices that must cost.
 *
 * A vertex whose capacity reaches its degree is free: it constrains nothing, so the graph falls
 * apart there. A piece is a connected set of the other vertices, with its free neighbours. It is
 * stable or not on its own, and its deficiency is the number of odd cycles in it. Removing a vertex
 * cuts its capacity to 0, so a piece must lose vertices whose capacities cover its deficiency.
 * Pieces that share no vertex add up.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_PIECES_H
#define CAPSTAB_STABILIZER_MARKET_PIECES_H

#include "base/select.h"
#include "incremental/tracker.h"

struct piece {
    int32_t root;
    int32_t deficiency;
    int32_t candidate_count; /* Its vertices that may still be removed. */
    int32_t shared_count;    /* Those of them that other pieces may hold too. */
    int32_t need; /* What it adds to the lower bound; above the vertex count if nothing helps. */
};

struct pieces {
    const struct tracker *tracker;
    bool *forbidden; /* Vertices that are not to be removed. */
    struct piece *list;
    int32_t count;

    struct queue members; /* Of the last piece explored. */
    struct queue visited, claimed;
    struct keyed *leverages;
};

/* The caller checks pool_status(). */
struct pieces pieces_create(struct pool *pool, const struct tracker *tracker);

/* Lists the unstable pieces of a refreshed tracker. Time: linear in their size, nearly. */
capstab_status pieces_find(struct pieces *pieces);

/* Appends a piece's candidates to `list`: the shared ones, then the others, nearest first. */
capstab_status pieces_list_candidates(struct pieces *pieces, const struct piece *piece,
                                      struct pool *pool, struct id_list *list);

#endif
