/*
 * A first guess at the prices.
 *
 * Where a deal's worth follows from the players' qualities, everybody's heaviest edges lead to the
 * same few players, and say little about prices. So the guess starts with a least-squares fit of
 * w_uv ≈ a_u + a_v, by the Gauss-Seidel method, and judges each edge by what the fit leaves over.
 */
#ifndef CAPSTAB_FRACTIONAL_OPENING_H
#define CAPSTAB_FRACTIONAL_OPENING_H

#include "fractional/network.h"

/* Sets the prices of a network that has no flow. Time: a few passes over the arcs. */
capstab_status opening_guess_prices(struct job *job, struct network *network);

/*
 * Likewise, but starts from the network's prices, which suited other edges. Each moves towards the
 * level at which its vertex wants as many edges as it has room for.
 */
capstab_status opening_adjust_prices(struct job *job, struct network *network);

#endif
