/* Making lists of exact numbers. */
#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

capstab_numbers numbers_narrow(struct pool *pool, int32_t count, int32_t scale, wide divisor)
{
    return (capstab_numbers){.count = count,
                             .scale = scale,
                             .divisor = divisor,
                             .narrow = POOL_ARRAY(pool, int64_t, count)};
}

capstab_numbers numbers_broad(struct pool *pool, int32_t count, int32_t scale, wide divisor)
{
    return (capstab_numbers){
        .count = count, .scale = scale, .divisor = divisor, .broad = POOL_ARRAY(pool, wide, count)};
}

capstab_numbers numbers_single(struct pool *pool, wide numerator, int32_t scale, wide divisor)
{
    capstab_numbers single = numbers_broad(pool, 1, scale, divisor);
    if (single.broad)
        single.broad[0] = numerator;
    return single;
}

static capstab_status too_long(struct job *job, int32_t index)
{
    return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT,
                    "number %d is out of range: a list has %d digits over one common denominator",
                    index, WIDE_DIGITS);
}

/* Chooses the least scale and divisor at which every numerator is whole. */
static capstab_status choose_denominator(struct job *job, const struct decimal *values,
                                         const wide *divisors, capstab_numbers *numbers)
{
    numbers->scale = -MAX_SCALE;
    numbers->divisor = 1;
    for (int32_t i = 0; i < numbers->count; i++) {
        struct decimal value = decimal_trim(values[i]);
        if (value.truncated || value.exponent < -MAX_SCALE)
            return too_long(job, i);
        if (value.digits != 0 && -value.exponent > numbers->scale)
            numbers->scale = -value.exponent;
        if (divisors && !wide_multiply(&numbers->divisor,
                                       divisors[i] / wide_gcd(divisors[i], numbers->divisor)))
            return too_long(job, i);
    }
    return CAPSTAB_OK;
}

static capstab_status fill(struct job *job, const struct decimal *values, const wide *divisors,
                           capstab_numbers *numbers)
{
    numbers->broad = POOL_ARRAY(&numbers->pool, wide, numbers->count);
    TRY(pool_status(&numbers->pool, job));
    TRY(choose_denominator(job, values, divisors, numbers));
    for (int32_t i = 0; i < numbers->count; i++) {
        struct decimal value = decimal_trim(values[i]);
        if (!wide_shift(&value.digits, value.exponent + numbers->scale) ||
            !wide_multiply(&value.digits, divisors ? numbers->divisor / divisors[i] : 1))
            return too_long(job, i);
        numbers->broad[i] = value.digits;
    }
    return CAPSTAB_OK;
}

capstab_status numbers_from_decimals(struct job *job, int32_t count, const struct decimal *values,
                                     const wide *divisors, capstab_numbers **out)
{
    capstab_numbers *numbers = pool_owner_create(sizeof *numbers);
    if (!numbers)
        return job_out_of_memory(job);
    numbers->count = count;
    capstab_status status = fill(job, values, divisors, numbers);
    if (status == CAPSTAB_OK)
        *out = numbers;
    else
        capstab_numbers_free(numbers);
    return status;
}

/* A caller's values, in whichever of the three forms is not NULL. */
struct given {
    const int64_t *integers;
    int32_t scale;
    const double *doubles;
    const char *const *texts;
};

static bool parse_fraction(const char *text, struct decimal *value, wide *divisor)
{
    size_t length = strcspn(text, "/");
    struct decimal below = {.digits = 1};
    if (!decimal_parse(text, length, value) ||
        (text[length] && !decimal_parse(text + length + 1, strlen(text + length + 1), &below)))
        return false;
    *divisor = below.digits;
    value->exponent -= below.exponent;
    value->truncated |= below.truncated;
    return below.digits > 0;
}

static capstab_status read_value(struct job *job, const struct given *given, int32_t i,
                                 struct decimal *value, wide *divisor)
{
    *divisor = 1;
    if (given->integers) {
        *value = (struct decimal){.digits = given->integers[i], .exponent = -given->scale};
    } else if (given->doubles) {
        if (!isfinite(given->doubles[i]))
            return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "number %d is not finite", i);
        *value = decimal_from_double(given->doubles[i]);
    } else if (!given->texts[i] || !parse_fraction(given->texts[i], value, divisor)) {
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "number %d is not a decimal or a fraction", i);
    }
    return job_tick(job, 8);
}

static capstab_status create(capstab_context *context, int32_t count, struct given given,
                             capstab_numbers **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    if (count < 0)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the count %d is negative", count);
    if (count > 0 && !given.integers && !given.doubles && !given.texts)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "`values` is NULL");
    if (given.scale < -MAX_SCALE || given.scale > MAX_SCALE)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the scale %d is out of range", given.scale);

    struct pool pool = {0};
    struct decimal *values = POOL_ARRAY(&pool, struct decimal, count);
    wide *divisors = POOL_ARRAY(&pool, wide, count);
    capstab_status status = pool_status(&pool, &job);
    job_progress(&job, "converting numbers", 0, 1);
    for (int32_t i = 0; i < count && status == CAPSTAB_OK; i++)
        status = read_value(&job, &given, i, &values[i], &divisors[i]);
    if (status == CAPSTAB_OK)
        status = numbers_from_decimals(&job, count, values, divisors, out);
    pool_release(&pool);
    return status;
}

capstab_status capstab_numbers_create(capstab_context *context, int32_t count,
                                      const int64_t *values, int32_t scale, capstab_numbers **out)
{
    return create(context, count, (struct given){.integers = values, .scale = scale}, out);
}

capstab_status capstab_numbers_create_doubles(capstab_context *context, int32_t count,
                                              const double *values, capstab_numbers **out)
{
    return create(context, count, (struct given){.doubles = values}, out);
}

capstab_status capstab_numbers_create_texts(capstab_context *context, int32_t count,
                                            const char *const *values, capstab_numbers **out)
{
    return create(context, count, (struct given){.texts = values}, out);
}

void capstab_numbers_free(capstab_numbers *numbers)
{
    pool_owner_free(numbers);
}
