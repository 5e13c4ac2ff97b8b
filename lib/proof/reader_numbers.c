/* The numbers of a saved answer, exactly, in the unit that each place asks for. */
#include "proof/reader.h"

static capstab_status value_fraction(struct reader *reader, const struct json *value,
                                     struct decimal *above, wide *below)
{
    struct span text = value->text;
    const char *slash = value->kind == JSON_STRING ? memchr(text.at, '/', text.length) : NULL;
    size_t length = slash ? (size_t)(slash - text.at) : text.length;
    struct decimal divisor = {.digits = 1};
    if (!decimal_parse(text.at, length, above) ||
        (slash && !decimal_parse(slash + 1, text.length - length - 1, &divisor)) ||
        divisor.digits <= 0)
        return MALFORMED(reader, value, "a number is expected in place of %s", show(text).text);
    above->exponent -= divisor.exponent;
    *below = divisor.digits;
    if (above->truncated || divisor.truncated)
        return REJECT_AT(reader, value, "the number %s has too many digits", show(text).text);
    return job_tick(reader->job, 4);
}

/* Multiplies a fraction in lowest terms by factor / divisor, and keeps it in lowest terms. */
static bool scale_fraction(wide *above, wide *below, wide factor, wide divisor)
{
    wide upper = wide_gcd(*above, divisor);
    wide lower = wide_gcd(factor, *below);
    *above /= upper;
    *below /= lower;
    return wide_multiply(above, factor / lower) && wide_multiply(below, divisor / upper);
}

capstab_status value_number(struct reader *reader, const struct json *value, struct unit unit,
                            wide *out)
{
    struct decimal number;
    wide divisor = 1;
    wide below = 1;
    TRY(value_fraction(reader, value, &number, &divisor));
    int32_t places = number.digits == 0 ? 0 : number.exponent + unit.scale;
    bool fits = true;
    *out = number.digits;
    if (divisor == 1 && places >= 0) {
        fits = wide_shift(out, places) && wide_multiply(out, unit.divisor);
    } else if (divisor == 1 && places >= -WEIGHT_DIGITS && unit.divisor <= 2) {
        /* Most prices are decimals like this, and it spares them the common divisors below. */
        wide_shift(&below, -places);
        *out = number.digits * unit.divisor / below;
        fits = *out * below == number.digits * unit.divisor;
        below = 1;
    } else {
        fits = scale_fraction(out, &below, 1, divisor);
        for (; fits && places < 0; places++)
            fits = scale_fraction(out, &below, 1, 10);
        for (; fits && places > 0; places--)
            fits = scale_fraction(out, &below, 10, 1);
        fits = fits && scale_fraction(out, &below, unit.divisor, 1);
    }
    if (!fits || below != 1 || wide_abs(*out) > unit.limit)
        return REJECT_AT(reader, value, "the number %s is too large or too fine for its place",
                         show(value->text).text);
    return CAPSTAB_OK;
}

capstab_status value_real(struct reader *reader, const struct json *value, double *out)
{
    struct decimal above;
    wide below = 1;
    TRY(value_fraction(reader, value, &above, &below));
    *out = decimal_to_double(above) / (double)below;
    return CAPSTAB_OK;
}

capstab_status read_number(struct reader *reader, const struct json *object, const char *key,
                           struct unit unit, wide *out)
{
    const struct json *value = NULL;
    TRY(read_member(reader, object, key, &value));
    return value_number(reader, value, unit, out);
}

capstab_status read_id(struct reader *reader, const struct json *object, const char *key,
                       int32_t *id)
{
    const struct json *value = NULL;
    wide number = -1;
    TRY(read_member(reader, object, key, &value));
    if (value->kind != JSON_NULL)
        TRY(value_number(reader, value, whole_unit(INT32_MAX - 1), &number));
    *id = (int32_t)number;
    return CAPSTAB_OK;
}

capstab_status expect_number(struct reader *reader, const char *key, struct unit unit, wide truth,
                             const char *what)
{
    const struct json *value = NULL;
    wide claimed = 0;
    TRY(read_member(reader, reader->answer, key, &value));
    TRY(value_number(reader, value, unit, &claimed));
    if (claimed == truth)
        return CAPSTAB_OK;
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    capstab_numbers one = {
        .count = 1, .scale = unit.scale, .divisor = unit.divisor, .broad = &truth};
    capstab_numbers_text(&one, 0, text, sizeof text);
    return REJECT_AT(reader, value, "\"%s\" is %s, but %s is %s", key, show_plain(value->text).text,
                     what, text);
}

capstab_numbers amounts_create(struct reader *reader, int32_t count, struct unit unit)
{
    return (unit.limit <= INT64_MAX ? numbers_narrow : numbers_broad)(&reader->pool, count,
                                                                      unit.scale, unit.divisor);
}

void amounts_set(capstab_numbers *amounts, int32_t index, wide amount)
{
    if (amounts->narrow)
        amounts->narrow[index] = (int64_t)amount;
    else
        amounts->broad[index] = amount;
}

capstab_status read_amounts(struct reader *reader, const struct json *object, const char *key,
                            struct unit unit, capstab_numbers *amounts)
{
    const struct json **values = NULL;
    TRY(read_by_vertex(reader, object, key, &values));
    *amounts = amounts_create(reader, reader->graph->vertex_count, unit);
    TRY(pool_status(&reader->pool, reader->job));
    for (int32_t v = 0; v < amounts->count; v++) {
        wide amount = 0;
        if (values[v])
            TRY(value_number(reader, values[v], unit, &amount));
        amounts_set(amounts, v, amount);
    }
    return CAPSTAB_OK;
}

capstab_status read_fractions(struct reader *reader, int32_t count,
                              const struct json *const *values, wide otherwise,
                              capstab_numbers *numbers)
{
    struct decimal *above = POOL_ARRAY(&reader->pool, struct decimal, count);
    wide *below = POOL_ARRAY(&reader->pool, wide, count);
    TRY(pool_status(&reader->pool, reader->job));
    for (int32_t i = 0; i < count; i++) {
        above[i].digits = otherwise;
        below[i] = 1;
        if (values[i])
            TRY(value_fraction(reader, values[i], &above[i], &below[i]));
    }
    capstab_numbers *list = NULL;
    TRY(numbers_from_decimals(reader->job, count, above, below, &list));
    *numbers = (capstab_numbers){.count = count, .scale = list->scale, .divisor = list->divisor};
    numbers->broad = pool_copy(&reader->pool, list->broad, (size_t)count, sizeof(wide));
    capstab_numbers_free(list);
    return pool_status(&reader->pool, reader->job);
}
