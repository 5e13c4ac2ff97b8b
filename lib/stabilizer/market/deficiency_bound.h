/*
 * The bound that each connected component's deficiency gives: it has to be paid for at the best
 * rate that any move offers. For cuts at equal costs, and for removals at unit capacities, it is
 * exact (Sanità and Verberk 2023; Koh and Sanità 2020).
 */
#ifndef CAPSTAB_STABILIZER_MARKET_DEFICIENCY_BOUND_H
#define CAPSTAB_STABILIZER_MARKET_DEFICIENCY_BOUND_H

#include "stabilizer/evidence.h"
#include "stabilizer/market/barrier.h"

/*
 * From a tidy position without moves, adds an exhibit for each unstable component, and gives each
 * vertex of those the exhibit's index in `component`, which starts as -1. If no move is allowed in
 * a component, its bound is NO_SOLUTION.
 */
capstab_status deficiency_bound_find(struct moves *moves, struct barrier *barrier,
                                     int32_t *component, struct evidence *evidence);

/* Adds the exhibit for a proof of `deficiency` whose elements are all among, or at, `vertices`. */
capstab_status deficiency_bound_add(const struct moves *moves, const struct queue *vertices,
                                    struct obstruction proof, int32_t deficiency, int32_t home,
                                    struct evidence *evidence);

#endif
