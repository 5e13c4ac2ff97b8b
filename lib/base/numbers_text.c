/* Exact numbers on their way out, as text and as doubles. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/numbers.h"

/* One number as (whole digits) × 10^exponent / divisor, where the divisor is coprime to 10. */
struct spelling {
    bool negative;
    char digits[CAPSTAB_NUMBER_TEXT_SIZE];
    size_t length;
    int32_t exponent;
    wide divisor;
};

static bool has(const capstab_numbers *numbers, int32_t index)
{
    return numbers && index >= 0 && index < numbers->count;
}

/* Multiplies the digits by 2 or 5. They can outgrow 128 bits, so this works on the text. */
static void multiply_digits(struct spelling *number, int factor)
{
    int carry = 0;
    for (size_t i = number->length; i-- > 0; carry /= 10) {
        carry += (number->digits[i] - '0') * factor;
        number->digits[i] = (char)('0' + carry % 10);
    }
    if (carry > 0) {
        memmove(number->digits + 1, number->digits, number->length++);
        number->digits[0] = (char)('0' + carry);
    }
}

static void spell(const capstab_numbers *numbers, int32_t index, struct spelling *number)
{
    wide numerator = numbers_numerator(numbers, index);
    wide common = wide_gcd(numerator, numbers->divisor);
    number->negative = numerator < 0;
    number->length = decimal_write_digits(wide_abs(numerator) / common, number->digits);
    number->exponent = numerator == 0 ? 0 : -numbers->scale;
    number->divisor = numbers->divisor / common;
    for (int factor = 2; factor <= 5; factor += 3) {
        for (; number->divisor % factor == 0; number->divisor /= factor) {
            multiply_digits(number, 10 / factor);
            number->exponent--;
        }
    }
    for (; number->length > 1 && number->digits[number->length - 1] == '0'; number->length--)
        number->exponent++;
}

/* A text under construction. It counts what does not fit, as snprintf() does. */
struct writer {
    char *buffer;
    size_t size;
    size_t length;
};

static void put(struct writer *writer, char letter, int64_t times)
{
    for (; times > 0; times--, writer->length++)
        if (writer->length + 1 < writer->size)
            writer->buffer[writer->length] = letter;
}

static void put_all(struct writer *writer, const char *letters, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        put(writer, letters[i], 1);
}

static void put_decimal(struct writer *writer, const struct spelling *number)
{
    int64_t length = (int64_t)number->length;
    int64_t point = length + number->exponent;
    int64_t whole = min64(max64(point, 0), length);
    put(writer, '0', point <= 0);
    put_all(writer, number->digits, whole);
    put(writer, '0', number->exponent);
    put(writer, '.', number->exponent < 0);
    put(writer, '0', -point);
    put_all(writer, number->digits + whole, length - whole);
}

/* Writes a number whose decimal never ends, in lowest terms unless those overflow. */
static void put_fraction(struct writer *writer, const capstab_numbers *numbers, int32_t index)
{
    wide term[2] = {wide_abs(numbers_numerator(numbers, index)), numbers->divisor};
    int shifted = numbers->scale > 0;
    int32_t zeros = abs(numbers->scale);
    for (;; zeros--) {
        wide common = wide_gcd(term[0], term[1]);
        term[0] /= common;
        term[1] /= common;
        if (zeros == 0 || term[shifted] >= WIDE_LIMIT)
            break;
        term[shifted] *= 10;
    }
    for (int i = 0; i < 2; i++) {
        char digits[48];
        put(writer, '/', i);
        put_all(writer, digits, (int64_t)decimal_write_digits(term[i], digits));
        put(writer, '0', i == shifted ? zeros : 0);
    }
}

size_t capstab_numbers_text(const capstab_numbers *numbers, int32_t index, char *buffer,
                            size_t size)
{
    struct writer writer = {buffer, buffer ? size : 0, 0};
    if (has(numbers, index)) {
        struct spelling number;
        spell(numbers, index, &number);
        put(&writer, '-', number.negative);
        if (number.divisor == 1)
            put_decimal(&writer, &number);
        else
            put_fraction(&writer, numbers, index);
    }
    if (buffer && size > 0)
        buffer[writer.length < size ? writer.length : size - 1] = '\0';
    return writer.length;
}

double capstab_numbers_double(const capstab_numbers *numbers, int32_t index)
{
    if (!has(numbers, index))
        return NAN;
    struct decimal plain = {.digits = numbers_numerator(numbers, index),
                            .exponent = -numbers->scale};
    if (numbers->divisor == 1)
        return decimal_to_double(plain);
    if (numbers->divisor <= 100 && 100 % (int)numbers->divisor == 0 &&
        wide_multiply(&plain.digits, 100 / (int)numbers->divisor)) {
        plain.exponent -= 2;
        return decimal_to_double(plain);
    }
    struct spelling number;
    spell(numbers, index, &number);
    (void)snprintf(number.digits + number.length, sizeof number.digits - number.length, "e%d",
                   number.exponent);
    double size = number.divisor == 1
                      ? strtod(number.digits, NULL)
                      : (double)(strtold(number.digits, NULL) / (long double)number.divisor);
    return number.negative ? -size : size;
}

void capstab_numbers_doubles(const capstab_numbers *numbers, double *out)
{
    for (int32_t i = 0; out && i < capstab_numbers_count(numbers); i++)
        out[i] = capstab_numbers_double(numbers, i);
}

int32_t capstab_numbers_count(const capstab_numbers *numbers)
{
    return numbers ? numbers->count : 0;
}
