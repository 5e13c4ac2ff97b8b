/* The inside of a verdict on stability. */
#ifndef CAPSTAB_MATCHING_STABILITY_H
#define CAPSTAB_MATCHING_STABILITY_H

#include <capstab/stability.h>

#include "matching/matching.h"
#include "walk/walk.h"

struct capstab_stability {
    struct pool pool;
    capstab_matching *maximum; /* NULL if the c-matching was given. */
    int32_t count;
    int32_t *edges;
    capstab_numbers value;
    capstab_numbers prices;
    capstab_walk walk; /* Has vertices exactly when the verdict is "unstable". */
};

capstab_status stability_verify(struct job *job, const capstab_graph *graph,
                                const capstab_stability *stability);

#endif
