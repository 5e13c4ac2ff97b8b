/* The auxiliary graph G′ with M′, and the paper's operations on its walks. */
#ifndef CAPSTAB_AUXILIARY_AUXILIARY_H
#define CAPSTAB_AUXILIARY_AUXILIARY_H

#include <capstab/auxiliary.h>

#include "walk/walk.h"

struct capstab_auxiliary {
    struct pool pool;
    capstab_graph *graph; /* G′. */
    struct deals deals;   /* M′. */

    int32_t original_vertex_count;
    int32_t original_edge_count;
    int32_t *first_copy;      /* C_v runs from here to the next; covered copies first. */
    int32_t *first_edge_copy; /* Likewise for the copies of an edge. */
    int32_t *vertex_origin;   /* η. */
    int32_t *edge_origin;
    int32_t *ids; /* 0, 1, 2, …, of which each C_v is lent out as a stretch. */
};

/* `*out` is set only on success. */
capstab_status auxiliary_create(struct job *job, const capstab_graph *graph,
                                const struct deals *deals, capstab_auxiliary **out);

/* Fills `out`, from `pool`, with η of a walk of G′. */
capstab_status auxiliary_project(struct job *job, struct pool *pool,
                                 const capstab_auxiliary *auxiliary, const capstab_walk *walk,
                                 capstab_walk *out);

/* Fills `out`, from `pool`, with tb(walk, end). `end` is the walk's first or last vertex. */
capstab_status walk_traceback(struct job *job, struct pool *pool, const capstab_graph *graph,
                              const capstab_walk *walk, int32_t end, capstab_walk *out);

#endif
