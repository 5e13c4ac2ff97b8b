/* A walk (u; e_1, …, e_k; v), which may repeat vertices and edges. */
#ifndef CAPSTAB_WALK_WALK_H
#define CAPSTAB_WALK_WALK_H

#include <capstab/walk.h>

#include "graph/deals.h"

/* A result embeds this and lends it out. */
struct capstab_walk {
    struct pool pool;  /* Used only by a walk that stands alone. */
    int32_t length;    /* The number of edges. */
    int32_t *vertices; /* One more than that; NULL where a result has no walk. */
    int32_t *edges;    /* Edge i joins vertices i and i + 1. */
};

/* Sets the length, and allocates both arrays from `pool` for the caller to fill. */
capstab_status walk_allocate(struct job *job, struct pool *pool, int32_t length,
                             capstab_walk *walk);

/* Fills `walk`, from `pool`, with the walk that follows `edges` from `start`. */
capstab_status walk_from_edges(struct job *job, struct pool *pool, const capstab_graph *graph,
                               int32_t start, int32_t length, const int32_t *edges,
                               capstab_walk *walk);

/* Makes a walk that stands alone, with the same contents as `walk`. */
capstab_status walk_copy(struct job *job, const capstab_walk *walk, capstab_walk **out);

/* Fails with `status` unless every step of the walk is an edge of the graph. */
capstab_status walk_check_graph(struct job *job, const capstab_graph *graph,
                                const capstab_walk *walk, capstab_status status);

#endif
