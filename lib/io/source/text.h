/* Pieces of text: comparing them, building them and showing them safely. No locale is involved. */
#ifndef CAPSTAB_IO_SOURCE_TEXT_H
#define CAPSTAB_IO_SOURCE_TEXT_H

#include <string.h>

#include "base/pool.h"
#include "base/wide.h"

/* Bytes that belong to someone else. They need not end in a NUL. */
struct span {
    const char *at;
    size_t length;
};

static inline struct span span_of(const char *text)
{
    return (struct span){text, strlen(text)};
}

static inline struct span span_between(const char *start, const char *end)
{
    return (struct span){start, (size_t)(end - start)};
}

/* What follows the first `count` bytes. */
static inline struct span span_after(struct span text, size_t count)
{
    return (struct span){text.at + count, text.length - count};
}

static inline bool span_equal(struct span a, struct span b)
{
    return a.length == b.length && memcmp(a.at, b.at, a.length) == 0;
}

static inline bool span_has(struct span text, char letter)
{
    return memchr(text.at, letter, text.length) != NULL;
}

static inline bool is_digit(char letter)
{
    return letter >= '0' && letter <= '9';
}

static inline char to_lower(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

static inline bool is_letter(char letter)
{
    return to_lower(letter) >= 'a' && to_lower(letter) <= 'z';
}

static inline bool is_one_of(char letter, const char *letters)
{
    return letter != '\0' && strchr(letters, letter) != NULL;
}

/* Whether a line ends with the byte at `at`. The CR of a CRLF does not end one. */
static inline bool ends_line(const char *at)
{
    return (at[0] == '\n') | ((at[0] == '\r') & (at[1] != '\n'));
}

/* These five ignore the case of ASCII letters. `words` are ASCII, separated by spaces. */
bool span_alike(struct span a, struct span b);
bool span_is(struct span text, const char *word);
bool span_starts(struct span text, const char *prefix);
bool span_ends(struct span text, const char *ending);
bool span_among(struct span text, const char *words);

/* Without the white space, no-break spaces included, at either end. */
struct span span_trim(struct span text);

/* Reads a text of digits alone, saturating at 10^18. Returns false if it is anything else. */
bool span_to_count(struct span text, int64_t *count);

/* Copies the text and a NUL. Returns NULL if the pool fails. */
const char *span_copy(struct pool *pool, struct span text);

/* Reads the first character of a text that is not empty. Returns its length, or 0 if not UTF-8. */
size_t utf8_read(struct span text, uint32_t *code);

/* A text for a message: cut short, and without anything that a terminal would act on. */
struct shown {
    char text[400];
};

/* A name or a value, in quotes. */
struct shown show(struct span text);

/* A longer text, without quotes. */
struct shown show_plain(struct span text);

static inline struct shown show_path(const char *path)
{
    return show_plain(span_of(path));
}

/* The ending of a plural noun. */
static inline const char *plural(int64_t count)
{
    return count == 1 ? "" : "s";
}

/* A text that grows in a pool, and ends in a NUL. Its user checks pool_status() at the end. */
struct buffer {
    struct pool *pool;
    char *bytes;
    size_t size;
    size_t room;
};

/* Makes room for `extra` more bytes and a NUL. Returns false if the pool fails. */
bool buffer_reserve(struct buffer *buffer, size_t extra);

void buffer_add(struct buffer *buffer, struct span text);
void buffer_put(struct buffer *buffer, const char *text);
void buffer_put_count(struct buffer *buffer, int64_t count);
void buffer_put_character(struct buffer *buffer, uint32_t code);

/* Appends at most a line's worth, printf-style. */
void buffer_print(struct buffer *buffer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

static inline struct span buffer_text(const struct buffer *buffer)
{
    return (struct span){buffer->bytes ? buffer->bytes : "", buffer->size};
}

#endif
