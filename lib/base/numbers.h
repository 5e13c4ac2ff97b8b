/* The inside of a list of exact numbers. */
#ifndef CAPSTAB_BASE_NUMBERS_H
#define CAPSTAB_BASE_NUMBERS_H

#include <capstab/numbers.h>

#include "base/decimal.h"
#include "base/pool.h"

/* Number i is numerator(i) / divisor × 10^-scale. A result embeds this and lends it out. */
struct capstab_numbers {
    struct pool pool; /* Used only by a list that stands alone. */
    int32_t count;
    int32_t scale;
    wide divisor;    /* Positive. */
    int64_t *narrow; /* The numerators are here, or if this is NULL, in `broad`. */
    wide *broad;
};

static inline wide numbers_numerator(const capstab_numbers *numbers, int32_t index)
{
    return numbers->narrow ? numbers->narrow[index] : numbers->broad[index];
}

/* A list of zeros with 64-bit numerators. The caller checks pool_status(). */
capstab_numbers numbers_narrow(struct pool *pool, int32_t count, int32_t scale, wide divisor);

/* A list of zeros with 128-bit numerators. The caller checks pool_status(). */
capstab_numbers numbers_broad(struct pool *pool, int32_t count, int32_t scale, wide divisor);

/* A list of one. The caller checks pool_status(). */
capstab_numbers numbers_single(struct pool *pool, wide numerator, int32_t scale, wide divisor);

/* Makes a list that stands alone. `divisors` is NULL, or holds a positive one for each value. */
capstab_status numbers_from_decimals(struct job *job, int32_t count, const struct decimal *values,
                                     const wide *divisors, capstab_numbers **out);

#endif
