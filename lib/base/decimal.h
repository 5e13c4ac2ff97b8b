/* One decimal number, as read from text or from a double. Nothing here depends on the locale. */
#ifndef CAPSTAB_BASE_DECIMAL_H
#define CAPSTAB_BASE_DECIMAL_H

#include <stddef.h>

#include "base/wide.h"

/* Scales run from -MAX_SCALE to MAX_SCALE, which covers every double. */
enum {
    MAX_SCALE = 400
};

/* The number digits × 10^exponent. */
struct decimal {
    wide digits;
    int32_t exponent;
    bool truncated; /* Non-zero digits past the first WIDE_DIGITS were dropped. */
};

/* Reads all of `text` as [+-]digits[.digits][e[+-]digits]. Returns false if it is not that. */
bool decimal_parse(const char *text, size_t length, struct decimal *out);

/* The shortest decimal that reads back as `value`, which is finite. */
struct decimal decimal_from_double(double value);

/* The nearest double. */
double decimal_to_double(struct decimal number);

/* The same number without trailing zeros in its digits. Zero gets the exponent 0. */
struct decimal decimal_trim(struct decimal number);

/* How many decimal digits `value` has; 0 has none. */
int32_t decimal_length(wide value);

/* Writes the digits of `value` ≥ 0 and a NUL to `text`, which has room for 41. Returns how many. */
size_t decimal_write_digits(wide value, char *text);

#endif
