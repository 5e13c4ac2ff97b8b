/* Numbers and flags as people and spreadsheets write them. */
#ifndef CAPSTAB_IO_SOURCE_NUMBER_H
#define CAPSTAB_IO_SOURCE_NUMBER_H

#include "base/decimal.h"
#include "io/source/currency.h"

/* Reads a number as programs write it: 1.5, 1e-3, 1.5D+00 or 0x1.8p+0. */
bool number_parse_plain(struct span text, struct decimal *out);

/*
 * Reads a number whose decimal mark is `mark`. The other mark or a space may group thousands, a
 * currency sign is passed over, and a percent sign means hundredths.
 */
bool number_parse(struct span text, char mark, struct decimal *out);

/* Whether the text is a number under either decimal mark. */
bool is_number(struct span text);

/* The mark of a number such as 1,234 or 1.234, which has a value under both conventions; or 0. */
char number_doubtful_mark(struct span text);

/* 1 for "Inf" and the like, -1 for "-Inf", and otherwise 0. */
int infinity_sign(struct span text);

/* Whether a cell is empty, or says so as "NA" does. */
bool is_blank_value(struct span text);

/* Whether a cell is neither blank, nor a number, nor an infinity. */
static inline bool is_text_value(struct span text)
{
    return !is_blank_value(text) && !is_number(text) && !infinity_sign(text);
}

/* Returns NULL, or why the number is no capacity, as in "is negative". */
const char *number_to_capacity(struct decimal number, int64_t *capacity);

/* Reads 1, true, yes and the like, or their opposites. A blank value is false. */
capstab_status flag_read(struct source *source, uint32_t line, struct span text, bool *flag);

/* Compares or adds two numbers. A sum that needs over 36 digits is marked truncated. */
int decimal_compare(struct decimal a, struct decimal b);
struct decimal decimal_add(struct decimal a, struct decimal b);

/* A number as text, for a message. */
struct shown show_decimal(struct decimal number);

#endif
