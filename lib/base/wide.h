/* 128-bit integers, for totals and exact numbers, and small helpers for integers. */
#ifndef CAPSTAB_BASE_WIDE_H
#define CAPSTAB_BASE_WIDE_H

#include <stdbool.h>
#include <stdint.h>

__extension__ typedef __int128 wide;

/* Exact numbers stay below 10^WIDE_DIGITS, so that a sum of a hundred cannot overflow. */
enum {
    WIDE_DIGITS = 36
};
#define WIDE_LIMIT ((wide)1000000000000000000 * 1000000000000000000)

static inline int64_t min64(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t max64(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static inline wide wide_abs(wide value)
{
    return value < 0 ? -value : value;
}

static inline wide wide_gcd(wide a, wide b)
{
    while (b != 0) {
        wide rest = a % b;
        a = b;
        b = rest;
    }
    return wide_abs(a);
}

/* Multiplies in place. Returns false, with `*value` unspecified, at WIDE_LIMIT or beyond. */
static inline bool wide_multiply(wide *value, wide factor)
{
    if (__builtin_mul_overflow(*value, factor, value))
        return false;
    return -WIDE_LIMIT < *value && *value < WIDE_LIMIT;
}

/* Multiplies by 10^places in the same way. */
static inline bool wide_shift(wide *value, int32_t places)
{
    for (; places > 0 && *value != 0; places--)
        if (!wide_multiply(value, 10))
            return false;
    return true;
}

/* Scrambles 64 bits, for orders that look random and are the same on every run. */
static inline uint64_t scramble(uint64_t bits)
{
    bits = (bits + 1) * 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 32) * 0xd6e8feb86659fd93U;
    return bits ^ bits >> 32;
}

#endif
