/* DOT text under construction. A failed allocation is left in the pool for pool_status(). */
#ifndef CAPSTAB_IO_DRAWING_TEXT_H
#define CAPSTAB_IO_DRAWING_TEXT_H

#include "base/numbers.h"

struct dot {
    struct pool *pool;
    char *text; /* Always ends in a NUL. */
    size_t length;
    size_t room;
};

/* Appends markup. Floating-point conversions would depend on the locale, so it takes none. */
void dot_print(struct dot *dot, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Appends at most `limit` characters of a user's text, so that an HTML-like label shows them. */
void dot_words(struct dot *dot, const char *words, int limit);

/* Appends a number: exactly if it is short, and otherwise to six significant digits. */
void dot_number(struct dot *dot, const capstab_numbers *numbers, int32_t index);

#endif
