/* IEEE 754 doubles as 128-bit multiples of a power of two, which is exact and takes no division. */
#ifndef CAPSTAB_ASSIGNMENT_FIXED_POINT_H
#define CAPSTAB_ASSIGNMENT_FIXED_POINT_H

#include <string.h>

#include "base/wide.h"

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

/* The nearest multiple of 2^exponent, in that unit. The caller makes sure that it fits. */
static inline wide fixed_point(double value, int exponent)
{
    struct binary binary = binary_of(value);
    int places = binary.exponent - exponent;
    wide magnitude = 0;
    if (places >= 0 && binary.significand != 0)
        magnitude = (wide)binary.significand << places;
    else if (places < 0 && places > -64)
        magnitude = ((binary.significand >> (-places - 1)) + 1) >> 1;
    return value < 0 ? -magnitude : magnitude;
}

#endif
