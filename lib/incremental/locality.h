/*
 * An order of the vertices that puts neighbours near each other in memory.
 *
 * A search spreads from one place, and in a market with a geometry it covers a patch. Numbering the
 * vertices patch by patch lets it reuse what it has loaded, wherever it starts.
 */
#ifndef CAPSTAB_INCREMENTAL_LOCALITY_H
#define CAPSTAB_INCREMENTAL_LOCALITY_H

#include "fractional/network.h"

/*
 * Gives each of the ids 0 to `count` - 1 a different place in that range. The network knows them
 * by its `vertex`, and may lack some or have more. Time: O(n + m).
 */
capstab_status locality_place(struct job *job, struct pool *scratch, const struct network *network,
                              int32_t count, int32_t *place);

#endif
