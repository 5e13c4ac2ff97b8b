/*
 * Price refinement (Goldberg 1997): looks for exact prices that suit the flow as it is.
 *
 * Where many edges are tied, the flow is optimal long before ε is small, and each further phase of
 * scaling would tear it up only to find one as good. Such prices are longest paths, which the
 * Bellman-Ford method finds, with Tarjan's subtree disassembly to notice a cycle at once. A cycle
 * shows that the flow is not optimal yet.
 */
#ifndef CAPSTAB_FRACTIONAL_REFINEMENT_H
#define CAPSTAB_FRACTIONAL_REFINEMENT_H

#include "fractional/auction.h"

/*
 * Starts from the auction's prices. If it succeeds within `effort` arcs, it replaces them by prices
 * without the zoom, at which every copy is complementary and content nodes stay content.
 */
capstab_status refinement_try(const struct auction *auction, int64_t effort, bool *succeeded);

#endif
