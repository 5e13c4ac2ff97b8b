#include "draw/label.h"

#include <stdio.h>

enum {
    REPLACEMENT = 0xFFFD,
    EXACT_LENGTH = 7 /* Six digits and a point. */
};

/* Whether XML allows the character, and it neither controls nor reorders the text around it. */
static bool is_drawable(uint32_t code)
{
    return code >= 0x20 && !(code >= 0x7F && code < 0xA0) && !(code >= 0x2028 && code <= 0x202E) &&
           !(code >= 0x2066 && code <= 0x2069) && !(code >= REPLACEMENT && code <= 0xFFFF);
}

/* `rest` is the text after the character. */
static void put_character(struct buffer *dot, uint32_t code, struct span rest)
{
    if (!is_drawable(code))
        buffer_print(dot, "&#%d;", REPLACEMENT);
    else if (code == '\\')
        buffer_put(dot, "\\\\"); /* Or \N and \G would expand, even in such a label. */
    else if (code == '&' && span_has(rest, ';'))
        buffer_put(dot, "&amp;&#8203;"); /* Graphviz copies what looks like an entity into SVG. */
    else if (code < 0x80 && is_one_of((char)code, "&<>\"'[]"))
        buffer_print(dot, "&#%u;", code);
    else
        buffer_put_character(dot, code);
}

void dot_words(struct buffer *dot, const char *words, int limit)
{
    struct span rest = span_of(words);
    if (strspn(words, " ") == rest.length)
        buffer_put(dot, "&#160;"); /* Graphviz refuses an element with no text. */
    for (int count = 0; rest.length > 0 && count < limit; count++) {
        uint32_t code = 0;
        size_t length = utf8_read(rest, &code);
        rest = span_after(rest, length > 0 ? length : 1);
        put_character(dot, length > 0 ? code : REPLACEMENT, rest);
    }
    if (rest.length > 0)
        buffer_put(dot, "&#8230;");
}

void dot_number(struct buffer *dot, const capstab_numbers *numbers, int32_t index)
{
    char text[32];
    if (capstab_numbers_text(numbers, index, text, sizeof text) <= EXACT_LENGTH) {
        buffer_put(dot, text);
        return;
    }
    /* Whatever the locale writes for the point is replaced. */
    (void)snprintf(text, sizeof text, "%.6g", capstab_numbers_double(numbers, index));
    size_t whole = strspn(text, "+-0123456789e");
    const char *rest = text + whole + strcspn(text + whole, "0123456789");
    buffer_print(dot, "%.*s%s%s", (int)whole, text, *rest ? "." : "", rest);
}
