#include "assignment/fixed_point.h"

#include <limits.h>
#include <math.h>

enum {
    /* A weight times the number of pairs has at most this many bits. The rest of 127 is for the
     * weights' range, the bonuses at both ends of an edge, and the sums in a blossom search. */
    HELD_BITS = 119
};

struct bit_range span_empty(void)
{
    return (struct bit_range){.top = INT_MIN / 2, .bottom = INT_MAX / 2};
}

capstab_status span_widen(struct job *job, struct bit_range *span, int32_t count,
                          const double *weights, int sign)
{
    struct bit_range found = *span;
    for (int32_t i = 0; i < count; i++) {
        struct binary binary = binary_of(weights[i]);
        if (isfinite(weights[i]) && binary.significand != 0) {
            found.top = (int)max64(found.top, binary.exponent + FRACTION_BITS + 1);
            found.bottom =
                (int)min64(found.bottom, binary.exponent + __builtin_ctzll(binary.significand));
        } else if (binary.significand != 0) {
            if (!(weights[i] * sign < 0))
                return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "bad-weight",
                                   "the weight at position %d is %s", i,
                                   isnan(weights[i]) ? "NaN" : "infinite, and forbids nothing");
            found.has_forbidden = true;
        }
    }
    *span = found;
    return job_tick(job, count);
}

int span_exponent(const struct bit_range *span, int32_t most_pairs)
{
    int bits = HELD_BITS;
    for (int32_t left = most_pairs; left > 0; left /= 2)
        bits--;
    return span->bottom > span->top ? 0 : (int)max64(span->bottom, span->top - bits);
}
