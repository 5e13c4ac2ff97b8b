/*
 * The double cover of a bipartite graph is two copies of that graph, so solving one is enough. It
 * has each vertex on the side of its colour. The other nodes wait with no capacity, at a price that
 * covers all their edges, where no solver has a reason to touch them.
 */
#ifndef CAPSTAB_FRACTIONAL_BIPARTITE_H
#define CAPSTAB_FRACTIONAL_BIPARTITE_H

#include "fractional/network.h"

/* Sets `*colours` to a 2-colouring from `pool`, or to NULL if the network has an odd cycle. */
capstab_status bipartite_colour(struct job *job, struct pool *pool, const struct network *network,
                                const int8_t **colours);

/* Empties the second copy. */
void bipartite_halve(struct network *network, const int8_t *colours);

/* Gives the second copy the flow and prices of the first. */
void bipartite_mirror(struct network *network, const int8_t *colours);

#endif
