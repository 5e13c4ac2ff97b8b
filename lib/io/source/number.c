#include "io/source/number.h"

#include <math.h>
#include <stdio.h>

#include "base/numbers.h"

enum {
    LONGEST_NUMBER = 128,
    GROUP = 3
};

/* The length of the thousands separator that `text` starts with, or 0. */
static size_t separator_length(struct span text, char mark)
{
    static const char *const separators[] = {" ", "'", "\u00a0", "\u2009", "\u202f", "\u2019"};
    if (text.length > 0 && text.at[0] == (mark == '.' ? ',' : '.'))
        return 1;
    for (size_t i = 0; i < sizeof separators / sizeof *separators; i++)
        if (span_starts(text, separators[i]))
            return strlen(separators[i]);
    return 0;
}

/* Moves a run of digits from `text` to `*end`. Returns how many there were. */
static size_t move_digits(struct span *text, char **end)
{
    size_t count = 0;
    for (; count < text->length && is_digit(text->at[count]); count++)
        *(*end)++ = text->at[count];
    *text = span_after(*text, count);
    return count;
}

/*
 * Moves the whole part without its separators. Returns false unless they set off groups of three,
 * or pairs before the last three as in India's 1,20,000.
 */
static bool move_whole_part(struct span *text, char mark, char **end)
{
    const char *start = text->at;
    size_t leading = move_digits(text, end);
    bool in_pairs = leading < GROUP && mark == '.';
    for (size_t length; (length = separator_length(*text, mark)) > 0;) {
        in_pairs &= text->at[0] == ',';
        *text = span_after(*text, length);
        size_t count = move_digits(text, end);
        in_pairs &= count == GROUP - 1 && span_starts(*text, ",");
        if (leading == 0 || leading > GROUP || *start == '0' || (count != GROUP && !in_pairs))
            return false;
    }
    return true;
}

/* Reads 0x1.4p+2. It is a double, and so means its shortest round-trip decimal. */
static bool parse_hexadecimal(struct span text, struct decimal *out)
{
    static const char digits[] = "0123456789abcdef";
    const int64_t largest_exponent = 100000;
    bool is_negative = span_starts(text, "-");
    text = span_after(text, is_negative || span_starts(text, "+"));
    if (!span_starts(text, "0x") || text.length > LONGEST_NUMBER)
        return false;
    long double value = 0;
    int places = -1; /* After the point, if there is one. */
    size_t count = 0;
    for (text = span_after(text, 2); text.length > 0 && to_lower(text.at[0]) != 'p';
         text = span_after(text, 1)) {
        const char *digit = strchr(digits, to_lower(text.at[0]));
        if (digit ? *digit == '\0' : text.at[0] != '.' || places >= 0)
            return false;
        value = digit ? 16 * value + (long double)(digit - digits) : value;
        count += digit != NULL;
        places += !digit || places >= 0;
    }
    int64_t exponent = 0;
    bool is_small = span_starts(text, "p-");
    if (count == 0 || text.length == 0 ||
        !span_to_count(span_after(text, is_small || span_starts(text, "p+") ? 2 : 1), &exponent))
        return false;
    exponent = min64(exponent, largest_exponent);
    double number = (double)ldexpl(is_negative ? -value : value,
                                   (int)((is_small ? -exponent : exponent) - 4 * max64(places, 0)));
    *out = isfinite(number) ? decimal_from_double(number) : (struct decimal){0};
    return isfinite(number);
}

bool number_parse_plain(struct span text, struct decimal *out)
{
    char plain[LONGEST_NUMBER];
    if (decimal_parse(text.at, text.length, out) || parse_hexadecimal(text, out))
        return true;
    if (text.length > LONGEST_NUMBER || !(span_has(text, '+') || span_has(text, '-')))
        return false;
    for (size_t i = 0; i < text.length; i++) /* Fortran writes 1.5D+00. */
        plain[i] = (char)(to_lower(text.at[i]) == 'd' ? 'e' : text.at[i]);
    return decimal_parse(plain, text.length, out);
}

static bool parse_grouped(struct span text, char mark, struct decimal *out)
{
    char plain[LONGEST_NUMBER];
    char *end = plain;
    text = span_trim(text);
    if (text.length == 0 || text.length > LONGEST_NUMBER)
        return false;
    if (span_starts(text, "\u2212")) {
        *end++ = '-';
        text = span_after(text, strlen("\u2212"));
    } else if (is_one_of(text.at[0], "+-")) {
        *end++ = text.at[0];
        text = span_after(text, 1);
    }
    if (!move_whole_part(&text, mark, &end))
        return false;
    memcpy(end, text.at, text.length);
    if (text.length > 0 && *end == mark)
        *end = '.';
    return decimal_parse(plain, (size_t)(end - plain) + text.length, out);
}

static bool has_digit(struct span text)
{
    size_t i = 0;
    while (i < text.length && !is_digit(text.at[i]))
        i++;
    return i < text.length;
}

/* Beside a currency a dash stands for zeros: Excel writes 0 as "$ -", and people 5.00 as "5.-". */
static struct span without_dash(struct with_unit parts, char mark)
{
    const char ending[] = {mark, '-', '\0'};
    if (span_is(parts.number, "-") && !is_letter(parts.unit[0]))
        return span_of("0");
    parts.number.length -= span_ends(parts.number, ending) ? strlen(ending) : 0;
    return parts.number;
}

bool number_parse(struct span text, char mark, struct decimal *out)
{
    if (mark == '.' && decimal_parse(text.at, text.length, out))
        return true;
    text = span_trim(text);
    if (!has_digit(text) && !(text.length > 1 && text.at[text.length - 1] == '-'))
        return false;
    if (parse_grouped(text, mark, out) || parse_hexadecimal(text, out))
        return true;
    struct with_unit parts = unit_split(text);
    if (!parts.unit || !parse_grouped(without_dash(parts, mark), mark, out) ||
        (parts.is_negative && out->digits < 0))
        return false;
    out->digits = parts.is_negative ? -out->digits : out->digits;
    out->exponent -= parts.unit[0] == '%' ? 2 : 0;
    return true;
}

char number_doubtful_mark(struct span text)
{
    if (text.length < 5 || (text.at[text.length - 4] != '.' && text.at[text.length - 4] != ','))
        return 0;
    struct decimal number;
    bool doubtful = parse_grouped(text, ',', &number) && parse_grouped(text, '.', &number);
    return (char)(doubtful ? text.at[text.length - 4] : 0);
}

int infinity_sign(struct span text)
{
    text = span_trim(text);
    bool is_negative = span_starts(text, "-") || span_starts(text, "\u2212");
    if (is_negative || span_starts(text, "+"))
        text = span_after(text, is_one_of(text.at[0], "+-") ? 1 : strlen("\u2212"));
    bool is_infinite = span_among(text, "inf infinity .inf 1.#inf") || span_is(text, "\u221e");
    return is_infinite ? 1 - 2 * is_negative : 0;
}

static bool number_parse_either(struct span text, struct decimal *out)
{
    return number_parse(text, '.', out) || number_parse(text, ',', out);
}

bool is_number(struct span text)
{
    struct decimal number;
    return number_parse_either(text, &number);
}

bool is_blank_value(struct span text)
{
    if (text.length > 0 && is_digit(text.at[0]))
        return false;
    text = span_trim(text);
    return text.length == 0 || span_among(text, "na n/a n.a. #n/a nan <na> null none - -- . ?") ||
           span_is(text, "\u2013") || span_is(text, "\u2014");
}

const char *number_to_capacity(struct decimal number, int64_t *capacity)
{
    if (number.digits < 0)
        return "is negative";
    bool truncated = number.truncated;
    if (number.exponent != 0)
        number = decimal_trim(number);
    if (number.exponent < 0)
        return "is not a whole number";
    if (!wide_shift(&number.digits, number.exponent) || number.digits > INT64_MAX)
        return "is too large";
    *capacity = (int64_t)number.digits;
    return truncated ? "is not a whole number" : NULL;
}

static bool flag_parse(struct span text, bool *flag)
{
    struct decimal number;
    int64_t whole = 0;
    text = span_trim(text);
    if (number_parse_either(text, &number)) {
        bool valid = !number_to_capacity(number, &whole) && whole <= 1;
        *flag = whole == 1;
        return valid;
    }
    *flag = span_among(text, "true t yes y x");
    return *flag || span_among(text, "false f no n") || is_blank_value(text);
}

capstab_status flag_read(struct source *source, uint32_t line, struct span text, bool *flag)
{
    if (flag_parse(text, flag))
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        source, line, "bad-flag",
        "the matched flag %s is neither true nor false; to ignore the flags, use " SETTING("matched-column", "none"), show(text).text);
}

static void drop_digit(struct decimal *number)
{
    number->truncated |= number->digits % 10 != 0;
    number->digits /= 10;
    number->exponent++;
}

/* Brings two numbers to one exponent: the finer one, as far as the digits allow. */
static void align(struct decimal *a, struct decimal *b)
{
    struct decimal *coarse = a->exponent > b->exponent ? a : b;
    struct decimal *fine = coarse == a ? b : a;
    while (coarse->exponent > fine->exponent) {
        if (coarse->digits == 0) {
            coarse->exponent = fine->exponent;
        } else if (fine->digits == 0) {
            fine->exponent = coarse->exponent;
        } else if (wide_abs(coarse->digits) < WIDE_LIMIT / 10) {
            coarse->digits *= 10;
            coarse->exponent--;
        } else {
            drop_digit(fine);
        }
    }
}

int decimal_compare(struct decimal a, struct decimal b)
{
    int sign = a.digits < 0 || b.digits < 0 ? -1 : 1;
    align(&a, &b);
    if (a.digits != b.digits)
        return a.digits < b.digits ? -1 : 1;
    return sign * ((int)a.truncated - (int)b.truncated);
}

struct decimal decimal_add(struct decimal a, struct decimal b)
{
    align(&a, &b);
    a.digits += b.digits;
    a.truncated |= b.truncated;
    if (wide_abs(a.digits) >= WIDE_LIMIT)
        drop_digit(&a);
    return a;
}

struct shown show_decimal(struct decimal number)
{
    const int32_t most_zeros = 40;
    struct shown shown;
    number = decimal_trim(number);
    bool plain = number.exponent > -most_zeros && number.exponent < most_zeros;
    capstab_numbers single = {
        .count = 1, .scale = plain ? -number.exponent : 0, .divisor = 1, .broad = &number.digits};
    size_t length = capstab_numbers_text(&single, 0, shown.text, sizeof shown.text);
    if (!plain)
        (void)snprintf(shown.text + length, sizeof shown.text - length, "e%d", number.exponent);
    return shown;
}
