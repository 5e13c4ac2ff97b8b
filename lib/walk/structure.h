/* The basic augmenting structures: path, cycle, flower and bi-cycle (Lemma 2(b) of the paper). */
#ifndef CAPSTAB_WALK_STRUCTURE_H
#define CAPSTAB_WALK_STRUCTURE_H

#include <capstab/structure.h>

#include "walk/walk.h"

/* A part that the shape lacks has NULL for its vertices. */
struct capstab_structure {
    struct pool pool;
    capstab_shape shape;
    capstab_walk walk;
    capstab_walk path;
    capstab_walk blossoms[2];
};

/*
 * Both functions take a feasible augmenting walk whose vertices all have the capacity 1.
 *
 * Fills `out`, from `pool`, with a feasible augmenting walk on the same edges that either has the
 * same ends or is closed and even. It passes no vertex twice at the same parity, except to close,
 * and never passes two vertices in the order x, y, x, y.
 */
capstab_status walk_remove_even_cycles(struct job *job, struct pool *pool,
                                       const capstab_graph *graph, const struct deals *deals,
                                       const capstab_walk *walk, capstab_walk *out);

/* `*out` is set only on success. */
capstab_status structure_create(struct job *job, const capstab_graph *graph,
                                const struct deals *deals, const capstab_walk *walk,
                                capstab_structure **out);

#endif
