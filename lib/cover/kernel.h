/* What is left of a graph in the search for a minimum vertex cover, and the rules that shrink it.
 */
#ifndef CAPSTAB_COVER_KERNEL_H
#define CAPSTAB_COVER_KERNEL_H

#include "base/queue.h"
#include "graph/graph.h"

enum cover_state {
    COVER_OPEN = 0,
    COVER_TAKEN,
    COVER_LEFT_OUT
};

struct cover_kernel {
    const capstab_graph *graph;
    uint8_t *state;  /* Each an enum cover_state. */
    int32_t *degree; /* Open neighbours. */
    int32_t *trail;  /* The vertices that are not open, in the order of their closing. */
    int32_t trail_count;

    struct queue pending; /* Open vertices to which a rule may apply. */

    /* For the crown rule: a matching in the bipartite double cover of the open vertices, with -1
     * for none. */
    int32_t *successor;
    int32_t *predecessor;
    int32_t *reached_from; /* -1 between searches. */
    int32_t *reached;
};

/* Every vertex starts open and pending. */
capstab_status cover_kernel_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                                   struct cover_kernel *kernel);

/* Puts an open vertex into the cover. */
void cover_kernel_take(struct cover_kernel *kernel, int32_t vertex);

/* Puts every open neighbour into the cover. */
void cover_kernel_take_neighbours(struct cover_kernel *kernel, int32_t vertex);

/*
 * Closes vertices as some minimum cover does. With `crowns`, which costs far more, every vertex
 * that stays open gets a successor, so a component of k open vertices needs at least k / 2 of them.
 */
capstab_status cover_kernel_reduce(struct job *job, struct cover_kernel *kernel, bool crowns);

/* Reopens vertices until the trail has this length. */
void cover_kernel_undo(struct cover_kernel *kernel, int32_t trail_count);

#endif
