/* Moves a c-matching with its blossoms and prices to another network of the same market. */
#ifndef CAPSTAB_INCREMENTAL_FOREST_COPY_H
#define CAPSTAB_INCREMENTAL_FOREST_COPY_H

#include "matching/forest.h"

/* How the ids of an old forest become those of a new one. */
struct translation {
    const struct forest *old;
    int32_t vertex_count; /* The old vertices from here on are spare, and are left out. */
    int32_t *vertices;    /* For each old vertex. */
    int32_t *arcs;        /* For each old arc, or -1 if it is spare. */
};

/* Starts a translation that leaves every arc out. The caller checks pool_status(). */
static inline struct translation translation_create(struct pool *pool, const struct forest *old,
                                                    int32_t vertex_count)
{
    return (struct translation){old, vertex_count, POOL_ARRAY(pool, int32_t, vertex_count),
                                pool_unset_ids(pool, (size_t)old->network->arc_count)};
}

/* Fills in a forest that has just been created, and the flow and room of its network. */
void forest_copy(const struct translation *translation, struct forest *forest);

#endif
