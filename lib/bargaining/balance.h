/* The outside options of a balanced outcome, in fixed point. */
#ifndef CAPSTAB_BARGAINING_BALANCE_H
#define CAPSTAB_BARGAINING_BALANCE_H

#include "graph/deals.h"

/* The largest weight has this many digits in fixed point, so a sum along any path fits. */
enum {
    BALANCE_DIGITS = 28
};

/*
 * Turns `values` from prices that prove `deals` stable into the outside options of a balanced
 * outcome. One unit of weight is `unit`, which is even.
 */
capstab_status balance_options(struct job *job, const capstab_graph *graph,
                               const struct deals *deals, wide unit, wide *values);

/*
 * The nearest whole number to value / divisor, and the even one at a tie. For even w this rounds
 * w - a to w minus the rounded a, so a + b ≥ w, which is stability, survives the rounding.
 */
static inline wide divide_to_even(wide value, wide divisor)
{
    wide quotient = wide_abs(value) / divisor;
    wide rest = wide_abs(value) % divisor;
    quotient += 2 * rest + (quotient & 1) > divisor;
    return value < 0 ? -quotient : quotient;
}

#endif
