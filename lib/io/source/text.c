#include "io/source/text.h"

#include <stdarg.h>
#include <stdio.h>

#include "base/decimal.h"

enum {
    SHOWN_VALUE_LENGTH = 80,
    LONGEST_ESCAPE = 8
};

bool span_alike(struct span a, struct span b)
{
    if (a.length != b.length)
        return false;
    for (size_t i = 0; i < a.length; i++)
        if (to_lower(a.at[i]) != to_lower(b.at[i]))
            return false;
    return true;
}

bool span_is(struct span text, const char *word)
{
    return span_alike(text, span_of(word));
}

bool span_starts(struct span text, const char *prefix)
{
    size_t length = strlen(prefix);
    return length <= text.length && span_is((struct span){text.at, length}, prefix);
}

bool span_ends(struct span text, const char *ending)
{
    size_t length = strlen(ending);
    return length <= text.length && span_is(span_after(text, text.length - length), ending);
}

bool span_among(struct span text, const char *words)
{
    for (const char *at = words; *at; at += *at == ' ') {
        struct span word = {at, 0};
        for (; (unsigned char)*at > ' '; at++)
            word.length++;
        if (word.length == text.length && span_alike(text, word))
            return true;
    }
    return false;
}

static bool is_white(char letter)
{
    return letter == ' ' || (letter >= '\t' && letter <= '\r');
}

static bool is_no_break_space(const char *at)
{
    return at[0] == '\xc2' && at[1] == '\xa0';
}

struct span span_trim(struct span text)
{
    for (;;) {
        if (text.length > 0 && is_white(text.at[0]))
            text = span_after(text, 1);
        else if (text.length > 0 && is_white(text.at[text.length - 1]))
            text.length--;
        else if (text.length > 1 && is_no_break_space(text.at))
            text = span_after(text, 2);
        else if (text.length > 1 && is_no_break_space(text.at + text.length - 2))
            text.length -= 2;
        else
            return text;
    }
}

bool span_to_count(struct span text, int64_t *count)
{
    const int64_t ceiling = 1000000000000000000;
    int64_t value = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.at[i]))
            return false;
        value = value < ceiling / 10 ? value * 10 + (text.at[i] - '0') : ceiling;
    }
    *count = value;
    return text.length > 0;
}

const char *span_copy(struct pool *pool, struct span text)
{
    char *copy = POOL_ARRAY(pool, char, text.length + 1);
    if (copy)
        memcpy(copy, text.at, text.length);
    return copy;
}

size_t utf8_read(struct span text, uint32_t *code)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text.at;
    *code = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    size_t length = 2 + (size_t)(bytes[0] >= 0xe0) + (size_t)(bytes[0] >= 0xf0);
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4 || length > text.length)
        return 0;
    *code &= 0x7fU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        *code = *code << 6 | (bytes[i] & 0x3fU);
    }
    bool surrogate = *code >= 0xd800 && *code < 0xe000;
    return *code < least[length] || *code > 0x10ffff || surrogate ? 0 : length;
}

/* Control characters, and those that break a line or turn its direction. */
static bool acts_on_terminal(uint32_t code)
{
    return code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x2069);
}

static struct shown show_within(struct span text, size_t limit, const char *quote)
{
    struct shown shown;
    size_t size = (size_t)snprintf(shown.text, sizeof shown.text, "%s", quote);
    while (text.length > 0 && size < limit) {
        uint32_t code = 0;
        size_t length = utf8_read(text, &code);
        char *end = shown.text + size;
        if (length == 0)
            size += (size_t)snprintf(end, LONGEST_ESCAPE, "\\x%02x", (unsigned char)text.at[0]);
        else if (acts_on_terminal(code))
            size += (size_t)snprintf(end, LONGEST_ESCAPE, "\\u%04x", code & 0xffff);
        else
            size += (size_t)snprintf(end, LONGEST_ESCAPE, "%.*s", (int)length, text.at);
        text = span_after(text, length > 0 ? length : 1);
    }
    (void)snprintf(shown.text + size, LONGEST_ESCAPE, "%s%s", text.length > 0 ? "..." : "", quote);
    return shown;
}

struct shown show(struct span text)
{
    return show_within(text, SHOWN_VALUE_LENGTH, "\"");
}

struct shown show_plain(struct span text)
{
    return show_within(text, sizeof(struct shown) - 2 * (size_t)LONGEST_ESCAPE, "");
}

bool buffer_reserve(struct buffer *buffer, size_t extra)
{
    if (buffer->size + extra < buffer->room)
        return true;
    char *bytes = buffer->pool->failed ? NULL
                                       : pool_reserve(buffer->pool, buffer->bytes, &buffer->room,
                                                      buffer->size + extra + 1, 1);
    if (bytes)
        buffer->bytes = bytes;
    return bytes != NULL;
}

void buffer_add(struct buffer *buffer, struct span text)
{
    if (!buffer_reserve(buffer, text.length))
        return;
    memcpy(buffer->bytes + buffer->size, text.at, text.length);
    buffer->size += text.length;
    buffer->bytes[buffer->size] = '\0';
}

void buffer_put(struct buffer *buffer, const char *text)
{
    buffer_add(buffer, span_of(text));
}

void buffer_put_count(struct buffer *buffer, int64_t count)
{
    char digits[48];
    buffer_add(buffer, (struct span){digits, decimal_write_digits(count, digits)});
}

void buffer_put_character(struct buffer *buffer, uint32_t code)
{
    static const uint32_t lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    size_t length = 1 + (size_t)(code >= 0x80) + (size_t)(code >= 0x800) + (size_t)(code > 0xffff);
    char bytes[4];
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3f));
    bytes[0] = (char)(lead[length] | code);
    buffer_add(buffer, (struct span){bytes, length});
}

void buffer_print(struct buffer *buffer, const char *format, ...)
{
    char line[1024];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    buffer_put(buffer, line);
}
