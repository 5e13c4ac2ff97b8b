/*
 * What the best value loses if a vertex has one unit less of capacity, for all vertices by one
 * search. For a player of capacity 1 that is its margin. This is Leonard's (1983) way to VCG
 * prices, carried over to blossoms by the canonical duals of Gabow and Sankowski (2013).
 */
#ifndef CAPSTAB_INCREMENTAL_UNIT_LOSSES_H
#define CAPSTAB_INCREMENTAL_UNIT_LOSSES_H

#include "matching/forest.h"

/*
 * Writes the loss of each of the first `count` vertices that has a deal; the others may get -1.
 * `maximum` holds a maximum c-matching without edges at later vertices. Time: that of one search
 * through the whole market.
 */
capstab_status unit_losses_find(const struct forest *maximum, int32_t count, int64_t *losses);

#endif
