/*
 * The global price update of cost scaling (Goldberg 1997).
 *
 * A bid looks one step ahead, so a unit that has far to go wanders. The update searches backwards
 * from the sinks, which are the nodes that can absorb a unit, and moves each price by its distance
 * from them. Afterwards every bidder has a path to a sink along which bids lead straight on.
 */
#ifndef CAPSTAB_FRACTIONAL_GLOBAL_UPDATE_H
#define CAPSTAB_FRACTIONAL_GLOBAL_UPDATE_H

#include "fractional/auction.h"

/* Dijkstra's search with a bucket for each distance (Dial 1969). */
struct global_update {
    struct auction *auction;
    int shift;            /* Distances count steps of 2^shift. */
    int32_t bucket_count; /* The search goes no further than this. */
    int32_t *distance;    /* For each node. */
    int32_t *buckets;     /* The latest entry of each, or 0. */
    struct bucket_entry *entries;
    int32_t entry_count;
    int32_t *level; /* The nodes that are being scanned. */
};

capstab_status global_update_create(struct pool *pool, struct auction *auction,
                                    struct global_update *update);

/* Every copy stays within ε of complementary. Time: O(n + m). */
capstab_status global_update_run(struct global_update *update);

#endif
