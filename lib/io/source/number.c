#include "io/source/number.h"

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

/* Moves the whole part without its separators. Returns false if they are not every third digit. */
static bool move_whole_part(struct span *text, char mark, char **end)
{
    const char *start = text->at;
    size_t leading = move_digits(text, end);
    for (size_t length; (length = separator_length(*text, mark)) > 0;) {
        *text = span_after(*text, length);
        if (leading == 0 || leading > GROUP || *start == '0' || move_digits(text, end) != GROUP)
            return false;
    }
    return true;
}

bool number_parse(struct span text, char mark, struct decimal *out)
{
    if (mark == '.' && decimal_parse(text.at, text.length, out))
        return true;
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
    return text.length == 0 || span_among(text, "na n/a #n/a nan null none - ?");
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
        "the matched flag %s is neither true nor false; to ignore the flags, use " SETTING(
            "matched-column", "none"),
        show(text).text);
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
        } else if (coarse->digits < WIDE_LIMIT / 10) {
            coarse->digits *= 10;
            coarse->exponent--;
        } else {
            drop_digit(fine);
        }
    }
}

int decimal_compare(struct decimal a, struct decimal b)
{
    align(&a, &b);
    if (a.digits != b.digits)
        return a.digits < b.digits ? -1 : 1;
    return (int)a.truncated - (int)b.truncated;
}

struct decimal decimal_add(struct decimal a, struct decimal b)
{
    align(&a, &b);
    a.digits += b.digits;
    a.truncated |= b.truncated;
    if (a.digits >= WIDE_LIMIT)
        drop_digit(&a);
    return a;
}
