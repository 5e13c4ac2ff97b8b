/*
 * A start for forbidding deals: the M-edge-stabilizer of a maximum c-matching. It keeps all of the
 * value, and in a dense market it is far smaller than what is found by ending one cycle at a time.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_KEPT_START_H
#define CAPSTAB_STABILIZER_MARKET_KEPT_START_H

#include "stabilizer/market/moves.h"

/* Finds that set for the result's `maximum` with about `effort`, and goes to it. Ends tidy. */
capstab_status kept_start_run(const struct task *task, struct moves *moves, int64_t effort);

#endif
