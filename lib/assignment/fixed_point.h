/* IEEE 754 doubles as 128-bit multiples of a power of two, which is exact and takes no division. */
#ifndef CAPSTAB_ASSIGNMENT_FIXED_POINT_H
#define CAPSTAB_ASSIGNMENT_FIXED_POINT_H

#include <string.h>

#include "base/job.h"
#include "base/wide.h"

__extension__ typedef unsigned __int128 unsigned_wide;

enum {
    FRACTION_BITS = 52,
    EXPONENT_BIAS = 1075 /* For a significand that is a whole number. */
};

/* The magnitude of a finite double is significand × 2^exponent. */
struct binary {
    uint64_t significand;
    int exponent;
};

static inline struct binary binary_of(double value)
{
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    int biased = (int)(bits >> FRACTION_BITS & 0x7ff);
    uint64_t fraction = bits & ((UINT64_C(1) << FRACTION_BITS) - 1);
    return (struct binary){fraction | (uint64_t)(biased > 0) << FRACTION_BITS,
                           biased + (biased == 0) - EXPONENT_BIAS};
}

/*
 * The nearest multiple of 2^exponent, in that unit. The caller makes sure that it fits. Whether a
 * value shifts left or right is as good as random, so it does both rather than branch.
 */
static inline wide fixed_point(double value, int exponent)
{
    struct binary binary = binary_of(value);
    int places = binary.exponent - exponent;
    int left = places & ~(places >> 31);
    uint64_t rounded = ((binary.significand << 1 >> min64(left - places, 63)) + 1) >> 1;
    int64_t negative = -(int64_t)(value < 0);
    wide whole = ((int64_t)rounded ^ negative) - negative;
    return (wide)((unsigned_wide)whole << (left & 127));
}

/* Some doubles are all below 2^top in magnitude, and multiples of 2^bottom. */
struct bit_range {
    int top, bottom;
    bool has_forbidden; /* Whether others are infinitely bad. */
};

struct bit_range span_empty(void);

/* Adds weights, of which more is better if `sign` is +1. Refuses NaN, and an infinity unless it is
 * bad. */
capstab_status span_widen(struct job *job, struct bit_range *span, int32_t count,
                          const double *weights, int sign);

/* The unit for these weights: fine enough for every bit, if that fits. */
int span_exponent(const struct bit_range *span, int32_t most_pairs);

#endif
