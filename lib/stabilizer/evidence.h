/* The obstructions that a search has found, and the choice of those that make its certificate. */
#ifndef CAPSTAB_STABILIZER_EVIDENCE_H
#define CAPSTAB_STABILIZER_EVIDENCE_H

#include "stabilizer/stabilizer.h"

struct exhibit {
    struct obstruction obstruction;
    int32_t *elements; /* Those that may change, by their ids in the graph. */
    int32_t element_count;
    int32_t home; /* Where the deals may change, its connected component. */
    wide bound;   /* One exhibit of each cluster has the cluster's bound, and the others 0. */
};

/* It starts as {0}. */
struct evidence {
    struct pool pool;
    struct exhibit *exhibits;
    int32_t count;
    int32_t packed_count; /* How many there were at the last packing. */
    size_t room;
};

/* Copies the elements. */
capstab_status evidence_add(struct job *job, struct evidence *evidence,
                            struct obstruction obstruction, const struct id_list *elements);

/* Adds an exhibit of other evidence, which has to outlive this. It has no multiplier yet. */
capstab_status evidence_share(struct job *job, struct evidence *evidence, struct exhibit exhibit);

/* Finds multipliers for obstructions of deficiency 1. If it fails, the last ones stay. */
capstab_status evidence_pack(struct job *job, struct evidence *evidence, const capstab_graph *graph,
                             const capstab_stabilizer *stabilizer);

/* Copies the exhibits that have a multiplier to the end of the stabilizer's certificate. */
capstab_status evidence_submit(struct job *job, const struct evidence *evidence,
                               const capstab_graph *graph, capstab_stabilizer *stabilizer);

#endif
