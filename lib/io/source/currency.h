/* The currency sign or the percent sign that people type beside a number. */
#ifndef CAPSTAB_IO_SOURCE_CURRENCY_H
#define CAPSTAB_IO_SOURCE_CURRENCY_H

#include "io/source/source.h"

/* A text such as "-$5", "($5)", "5 EUR" or "5%", taken apart. */
struct with_unit {
    struct span number;
    const char *unit; /* Static, and the same for the same spelling; NULL if there is none. */
    bool is_negative; /* By a sign or brackets that are not in `number`. */
};

struct with_unit unit_split(struct span text);

/* Whether amounts in this unit are always written with a decimal point, as $1,200.50 is. */
bool unit_has_decimal_point(const char *unit);

/* The units of one file's amounts. It starts as {0}. */
struct unit_record {
    const char *unit;
    uint32_t line;
    uint32_t bare_line; /* Of the first number that has no unit. */
};

/* Refuses a second unit. `text` is the amount, for the message. */
capstab_status unit_check(struct source *source, struct unit_record *record, uint32_t line,
                          const char *unit, struct span text);

/* Notes it if percentages and bare numbers were mixed. */
void unit_note(struct source *source, const struct unit_record *record);

#endif
