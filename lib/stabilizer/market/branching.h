/* The most value that a stabilizer of least cost can keep, by branch and bound. */
#ifndef CAPSTAB_STABILIZER_MARKET_BRANCHING_H
#define CAPSTAB_STABILIZER_MARKET_BRANCHING_H

#include "stabilizer/market/bounds.h"

/*
 * From the incumbent's position, searches each component whose cost has met its bound, within its
 * share of `effort`. Every position that it commits is stable, and no worse than the one before.
 */
capstab_status branching_raise_value(struct bounds *bounds, const struct incumbent *incumbent,
                                     int64_t effort);

#endif
