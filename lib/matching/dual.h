/* Turns the forest's prices into the dual that <capstab/matching.h> describes. */
#ifndef CAPSTAB_MATCHING_DUAL_H
#define CAPSTAB_MATCHING_DUAL_H

#include "fractional/pricing.h"
#include "matching/forest.h"
#include "matching/matching.h"

/* Overwrites the fractional prices in `matching`, and adds the blossoms that have a price. */
capstab_status dual_export(struct pool *scratch, const struct forest *forest,
                           capstab_matching *matching);

/* Says, from `pool`, what the blossoms of `matching` add to the cover of each edge. */
capstab_status dual_blossom_cover(struct job *job, struct pool *pool,
                                  const capstab_matching *matching, struct extra_cover *cover);

#endif
