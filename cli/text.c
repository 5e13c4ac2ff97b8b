#include "text.h"

#include <math.h>
#include <string.h>

enum {
    NAME_LENGTH = 60,
    SPELLING_SIZE = 10,
    SHORT_DECIMALS = 6
};

uint32_t take_character(const char **cursor)
{
    const unsigned char *lead = (const unsigned char *)(*cursor)++;
    if (*lead < 0x80)
        return *lead;
    int length = __builtin_clz(~((unsigned)*lead << 24));
    if (length < 2 || length > 4)
        return BAD_CHARACTER;
    uint32_t code = *lead & (0x7FU >> length);
    for (int i = 1; i < length; i++) {
        if (lead[i] >> 6 != 2)
            return BAD_CHARACTER;
        code = code << 6 | (lead[i] & 0x3FU);
    }
    bool overlong = code < (length == 2 ? 0x80U : 1U << (5 * length - 4));
    if (overlong || code > 0x10FFFF || code >> 11 == 0xD800 >> 11)
        return BAD_CHARACTER;
    *cursor += length - 1;
    return code;
}

bool is_inert(uint32_t code)
{
    /* Controls, marks and overrides of direction, line separators, and invisible spaces. */
    static const uint32_t active[][2] = {
        {0, 0x1F},        {0x7F, 0x9F},     {0x61C, 0x61C},
        {0x200B, 0x200B}, {0x200E, 0x200F}, {0x2028, 0x202E},
        {0x2060, 0x2069}, {0xFEFF, 0xFEFF}, {BAD_CHARACTER, BAD_CHARACTER},
    };
    for (size_t i = 0; i < sizeof active / sizeof *active && code >= active[i][0]; i++)
        if (code <= active[i][1])
            return false;
    return true;
}

/* Takes one character and writes its inert form, of less than SPELLING_SIZE bytes. */
static size_t spell_character(const char **cursor, char *out)
{
    const char *start = *cursor;
    uint32_t code = take_character(cursor);
    if (is_inert(code))
        return (size_t)snprintf(out, SPELLING_SIZE, "%.*s", (int)(*cursor - start), start);
    return (size_t)snprintf(out, SPELLING_SIZE, code < 0x80 ? "\\x%02x" : "\\u%04x", code & 0xFFFF);
}

void print_inert(FILE *stream, const char *text)
{
    char spelling[SPELLING_SIZE];
    while (*text)
        fwrite(spelling, 1, spell_character(&text, spelling), stream);
}

static char *next_text(void)
{
    static char texts[8][CAPSTAB_NUMBER_TEXT_SIZE];
    static unsigned turn;
    return texts[turn++ % 8];
}

static const char *shorten(const char *name)
{
    _Static_assert((NAME_LENGTH + 1) * SPELLING_SIZE <= CAPSTAB_NUMBER_TEXT_SIZE, "a name fits");
    char *text = next_text();
    size_t length = 0;
    for (int count = 0; *name && count < NAME_LENGTH; count++)
        length += spell_character(&name, text + length);
    snprintf(text + length, SPELLING_SIZE, "%s", *name ? "..." : "");
    return text;
}

const char *name_of(const struct session *session, int32_t vertex)
{
    return shorten(session->names[vertex]);
}

const char *label_of(const struct session *session, int32_t vertex)
{
    return shorten(capstab_market_labels(session->market)[vertex]);
}

const char *exact(const capstab_numbers *numbers, int32_t index)
{
    char *text = next_text();
    capstab_numbers_text(numbers, index, text, CAPSTAB_NUMBER_TEXT_SIZE);
    return text;
}

const char *rounded(const capstab_numbers *numbers, int32_t index)
{
    const char *text = exact(numbers, index);
    const char *point = strchr(text, '.');
    double value = capstab_numbers_double(numbers, index);
    if (!point || strlen(point + 1) <= SHORT_DECIMALS || fabs(value) >= 1e12)
        return text;
    char *shorter = next_text();
    snprintf(shorter, CAPSTAB_NUMBER_TEXT_SIZE, fabs(value) < 1e4 ? "~%.6g" : "~%.2f", value);
    return shorter;
}

const char *counted(int64_t count, const char *noun)
{
    char *text = next_text();
    snprintf(text, CAPSTAB_NUMBER_TEXT_SIZE, "%lld %s%s", (long long)count, noun,
             count == 1 ? "" : "s");
    return text;
}
