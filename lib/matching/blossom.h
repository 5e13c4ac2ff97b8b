/* Shrinking an odd cycle of the alternating tree into a blossom, and splitting it (Edmonds 1965).
 */
#ifndef CAPSTAB_MATCHING_BLOSSOM_H
#define CAPSTAB_MATCHING_BLOSSOM_H

#include "matching/forest.h"

/* Makes an outer blossom of the cycle that `arc` closes in the tree. */
void blossom_shrink(struct forest *forest, int32_t arc);

/* Makes the children of a top blossom with z = 0 top nodes. Their ring can still be read. */
void blossom_split(struct forest *forest, int32_t blossom);

/*
 * The way round the ring from `child` to the first child, for an alternating path whose first link
 * is `matched` or not: +1, -1, or 0 if it is there already. `base` is a blossom child's base.
 */
int blossom_direction(const struct forest *forest, int32_t blossom, int32_t child, int32_t base,
                      bool matched);

/* Moves `*child` one place round its ring, and returns the arc that it left by. */
int32_t blossom_step(const struct forest *forest, int32_t *child, int direction);

#endif
