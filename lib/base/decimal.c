#include "base/decimal.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Far beyond MAX_SCALE, and small enough that sums of exponents fit. */
enum {
    HUGE_EXPONENT = 100000000
};

/* Every integer below this is a double, as is every power of ten up to 10^22. */
static const int64_t EXACT_IN_DOUBLE = (int64_t)1 << DBL_MANT_DIG;
static const double POWER_OF_TEN[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                      1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                      1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

struct cursor {
    const char *at;
    const char *end;
};

static bool skip(struct cursor *cursor, char wanted)
{
    bool found = cursor->at < cursor->end && *cursor->at == wanted;
    cursor->at += found;
    return found;
}

static bool at_digit(const struct cursor *cursor)
{
    return cursor->at < cursor->end && *cursor->at >= '0' && *cursor->at <= '9';
}

static int read_sign(struct cursor *cursor)
{
    if (skip(cursor, '-'))
        return -1;
    skip(cursor, '+');
    return 1;
}

/* Appends a run of digits, before or after the point. Returns whether there was one. */
static bool read_digits(struct cursor *cursor, bool after_point, struct decimal *number)
{
    const char *start = cursor->at;
    for (; at_digit(cursor); cursor->at++) {
        bool fits = number->digits < WIDE_LIMIT / 10;
        if (fits)
            number->digits = number->digits * 10 + (*cursor->at - '0');
        else
            number->truncated |= *cursor->at != '0';
        number->exponent += !fits - after_point;
    }
    return cursor->at > start;
}

static bool read_exponent(struct cursor *cursor, struct decimal *number)
{
    int sign = read_sign(cursor);
    const char *start = cursor->at;
    int64_t exponent = 0;
    for (; at_digit(cursor); cursor->at++)
        exponent = min64(exponent * 10 + (*cursor->at - '0'), HUGE_EXPONENT);
    number->exponent += sign * (int32_t)exponent;
    return cursor->at > start;
}

bool decimal_parse(const char *text, size_t length, struct decimal *out)
{
    struct cursor cursor = {text, text + length};
    *out = (struct decimal){0};
    if (length > HUGE_EXPONENT / 2)
        return false;
    int sign = read_sign(&cursor);
    bool valid = read_digits(&cursor, false, out);
    if (skip(&cursor, '.'))
        valid |= read_digits(&cursor, true, out);
    if (skip(&cursor, 'e') || skip(&cursor, 'E'))
        valid &= read_exponent(&cursor, out);
    out->digits *= sign;
    return valid && cursor.at == cursor.end;
}

struct decimal decimal_trim(struct decimal number)
{
    if (number.digits == 0)
        return (struct decimal){0};
    for (; number.digits % 10 == 0; number.exponent++)
        number.digits /= 10;
    return number;
}

int32_t decimal_length(wide value)
{
    int32_t length = 0;
    for (wide power = 1; power <= wide_abs(value) && ++length <= 38;)
        power *= 10;
    return length;
}

size_t decimal_write_digits(wide value, char *text)
{
    size_t length = value == 0 ? 1 : (size_t)decimal_length(value);
    size_t place = length;
    text[length] = '\0';
    for (; value > INT64_MAX; value /= 10)
        text[--place] = (char)('0' + value % 10);
    for (int64_t narrow = (int64_t)value; place > 0; narrow /= 10)
        text[--place] = (char)('0' + narrow % 10);
    return length;
}

double decimal_to_double(struct decimal number)
{
    if (wide_abs(number.digits) < EXACT_IN_DOUBLE && abs(number.exponent) <= 22) {
        double digits = (double)(int64_t)number.digits;
        return number.exponent < 0 ? digits / POWER_OF_TEN[-number.exponent]
                                   : digits * POWER_OF_TEN[number.exponent];
    }
    /* The text has no decimal point, so strtod() reads it alike in every locale. */
    char text[64];
    size_t length = decimal_write_digits(wide_abs(number.digits), text);
    (void)snprintf(text + length, sizeof text - length, "e%d", number.exponent);
    return number.digits < 0 ? -strtod(text, NULL) : strtod(text, NULL);
}

/* `value` > 0 rounded to `length` significant digits. */
static struct decimal round_double(double value, int length)
{
    char text[64];
    struct decimal number = {0};
    (void)snprintf(text, sizeof text, "%.*e", length - 1, value);
    const char *at = text;
    for (; *at != 'e'; at++)
        if (*at >= '0' && *at <= '9')
            number.digits = number.digits * 10 + (*at - '0');
    number.exponent = (int32_t)strtol(at + 1, NULL, 10) - (length - 1);
    return number;
}

static struct decimal shortest_positive(double value)
{
    /* Two decimals of up to DBL_DIG digits never share a normal double, so any that fits is it. */
    for (int32_t places = 0; places <= 6 && value * POWER_OF_TEN[places] < 1e15; places++) {
        struct decimal guess = {.digits = llround(value * POWER_OF_TEN[places]),
                                .exponent = -places};
        if (decimal_to_double(guess) == value)
            return guess;
    }
    for (int length = value < DBL_MIN ? 1 : DBL_DIG; length < DBL_DECIMAL_DIG; length++) {
        struct decimal guess = round_double(value, length);
        /* At a power of two the doubles above are twice as far apart, so the next decimal up can
         * read back although the nearest does not. */
        for (int tries = 0; tries < 2; tries++, guess.digits++)
            if (decimal_to_double(guess) == value)
                return guess;
    }
    return round_double(value, DBL_DECIMAL_DIG);
}

struct decimal decimal_from_double(double value)
{
    struct decimal number = decimal_trim(shortest_positive(fabs(value)));
    if (value < 0)
        number.digits = -number.digits;
    return number;
}
