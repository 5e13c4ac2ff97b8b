/* Augments along a path of the alternating tree, and through the blossoms on it (Edmonds 1965). */
#ifndef CAPSTAB_MATCHING_AUGMENT_H
#define CAPSTAB_MATCHING_AUGMENT_H

#include "matching/forest.h"

/* Flips the path from the root to `forest->end_vertex`, and then `forest->end_arc`. */
void forest_augment(struct forest *forest);

#endif
