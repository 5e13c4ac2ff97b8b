#include "io/drawing_text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    REPLACEMENT = 0xFFFD,
    EXACT_LENGTH = 7 /* Six digits and a point. */
};

void dot_print(struct dot *dot, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = pool_reserve(dot->pool, dot->text, &dot->room, dot->length + size, 1);
    if (!text)
        return;
    dot->text = text;
    va_start(arguments, format);
    dot->length += (size_t)vsnprintf(text + dot->length, size, format, arguments);
    va_end(arguments);
}

/* Takes one character of UTF-8, or one byte and returns REPLACEMENT if that is malformed. */
static uint32_t take_character(const unsigned char **cursor)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return REPLACEMENT;
    int tail = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t code = bytes[0] & (0x3FU >> tail);
    for (int i = 1; i <= tail; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return REPLACEMENT;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    *cursor += tail;
    return code < least[tail] ? REPLACEMENT : code;
}

/* Whether XML allows the character, and it neither controls nor reorders the text around it. */
static bool is_drawable(uint32_t code)
{
    return code >= 0x20 && !(code >= 0x7F && code < 0xA0) && !(code >= 0x2028 && code <= 0x202E) &&
           !(code >= 0x2066 && code <= 0x2069) && !(code >= 0xD800 && code < 0xE000) &&
           !(code >= REPLACEMENT && code <= 0xFFFF) && code <= 0x10FFFF;
}

void dot_words(struct dot *dot, const char *words, int limit)
{
    const unsigned char *cursor = (const unsigned char *)words;
    if (words[strspn(words, " ")] == '\0')
        dot_print(dot, "&#160;"); /* Graphviz refuses an element with no text. */
    for (int count = 0; *cursor && count < limit; count++) {
        const unsigned char *start = cursor;
        uint32_t code = take_character(&cursor);
        if (!is_drawable(code))
            dot_print(dot, "&#%d;", REPLACEMENT);
        else if (code == '\\')
            dot_print(dot, "\\\\"); /* Or \N and \G would expand, even in such a label. */
        else if (code == '&' && strchr((const char *)cursor, ';'))
            dot_print(dot, "&amp;&#8203;"); /* Its SVG writer lets what looks like an entity by. */
        else if (code < 0x80 && strchr("&<>\"'[]", (int)code))
            dot_print(dot, "&#%u;", code);
        else
            dot_print(dot, "%.*s", (int)(cursor - start), (const char *)start);
    }
    if (*cursor)
        dot_print(dot, "&#8230;");
}

void dot_number(struct dot *dot, const capstab_numbers *numbers, int32_t index)
{
    char text[32];
    if (capstab_numbers_text(numbers, index, text, sizeof text) <= EXACT_LENGTH) {
        dot_print(dot, "%s", text);
        return;
    }
    /* Whatever the locale writes for the point is replaced. */
    (void)snprintf(text, sizeof text, "%.6g", capstab_numbers_double(numbers, index));
    size_t whole = strspn(text, "+-0123456789e");
    const char *rest = text + whole + strcspn(text + whole, "0123456789");
    dot_print(dot, "%.*s%s%s", (int)whole, text, *rest ? "." : "", rest);
}
