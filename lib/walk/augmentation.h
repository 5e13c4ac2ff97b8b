/* What a walk does to a c-matching: Definitions 1 and 2 of the paper. */
#ifndef CAPSTAB_WALK_AUGMENTATION_H
#define CAPSTAB_WALK_AUGMENTATION_H

#include "walk/walk.h"

/* The weight of those of `edges` that are outside the c-matching, less that of those in it. */
wide deals_gain(const struct deals *deals, const capstab_graph *graph, int32_t count,
                const int32_t *edges);

/* The CAPSTAB_WALK_ flags that hold for a walk of the graph. */
uint32_t walk_classify(const capstab_graph *graph, const struct deals *deals,
                       const capstab_walk *walk);

/* Validates the arguments that the public functions on walks share, and fills `deals`. */
capstab_status walk_check_arguments(struct job *job, struct pool *pool, const capstab_graph *graph,
                                    int32_t matching_count, const int32_t *matching,
                                    const capstab_walk *walk, struct deals *deals);

#endif
