/* Numbers and flags as people and spreadsheets write them. */
#ifndef CAPSTAB_IO_SOURCE_NUMBER_H
#define CAPSTAB_IO_SOURCE_NUMBER_H

#include "base/decimal.h"
#include "io/source/source.h"

/* Reads a number whose decimal mark is `mark`. The other mark or a space may group thousands. */
bool number_parse(struct span text, char mark, struct decimal *out);

/* Whether the text is a number under either decimal mark. */
bool is_number(struct span text);

/* The mark of a number such as 1,234 or 1.234, which has a value under both conventions; or 0. */
static inline char number_doubtful_mark(struct span text)
{
    if (text.length < 5 || (text.at[text.length - 4] != '.' && text.at[text.length - 4] != ','))
        return 0;
    struct decimal number;
    bool doubtful = number_parse(text, ',', &number) && number_parse(text, '.', &number);
    return (char)(doubtful ? text.at[text.length - 4] : 0);
}

/* Whether a cell is empty, or says so as "NA" does. */
bool is_blank_value(struct span text);

/* Returns NULL, or why the number is no capacity, as in "is negative". */
const char *number_to_capacity(struct decimal number, int64_t *capacity);

/* Reads 1, true, yes and the like, or their opposites. A blank value is false. */
capstab_status flag_read(struct source *source, uint32_t line, struct span text, bool *flag);

/* Compares or adds two numbers from 0 up. A sum that needs over 36 digits is marked truncated. */
int decimal_compare(struct decimal a, struct decimal b);
struct decimal decimal_add(struct decimal a, struct decimal b);

#endif
