/* The inside of the options. Every value was checked when it was set. */
#ifndef CAPSTAB_IO_SOURCE_OPTIONS_H
#define CAPSTAB_IO_SOURCE_OPTIONS_H

#include <capstab/options.h>

#include "io/source/text.h"

enum option {
    OPTION_FORMAT,
    OPTION_ENCODING,
    OPTION_DELIMITER,
    OPTION_DECIMAL,
    OPTION_HEADER,
    OPTION_SKIP,
    OPTION_COMMENTS,
    OPTION_COLUMNS,
    OPTION_WEIGHT_COLUMN,
    OPTION_MATCHED_COLUMN,
    OPTION_MISSING_WEIGHT,
    OPTION_DUPLICATES,
    OPTION_NEGATIVE,
    OPTION_ROUNDING,
    OPTION_CAPACITY,
    OPTION_CAPACITY_ATTRIBUTE,
    OPTION_CAPACITY_COLUMNS,
    OPTION_MATCHING_COLUMNS,
    OPTION_ALLOCATION_COLUMNS,
    OPTION_SHARE_COLUMNS,
    OPTION_UNKNOWN,
    OPTION_COST_COLUMNS,
    OPTION_PROTECT_COLUMNS,
    OPTION_MINIMUM_COLUMNS,
    OPTION_REQUIRE_COLUMNS,
    OPTION_FORBID_COLUMNS,
    OPTION_TWO_SIDED,
    OPTION_ONE_SIDED,
    OPTION_MUTUAL,
    OPTION_MINIMIZE,
    OPTION_ZEROS,
    OPTION_ROW_LABELS,
    OPTION_NETWORK,
    OPTION_CAPACITY_SHEET,
    OPTION_COST_SHEET,
    OPTION_MINIMUM_SHEET,
    OPTION_EDIT_COLUMNS,
    OPTION_COUNT
};

/* The value, which is empty if it is not set. `options` may be NULL. */
struct span option_value(const capstab_options *options, enum option option);

static inline bool option_is_set(const capstab_options *options, enum option option)
{
    return option_value(options, option).length > 0;
}

static inline bool option_is(const capstab_options *options, enum option option, const char *word)
{
    return span_is(option_value(options, option), word);
}

static inline bool option_is_on(const capstab_options *options, enum option option)
{
    return option_is(options, option, "yes");
}

/* A copy, valid while `options` are, that leaves the encoding, the delimiter, the decimal mark and
 * the header to be detected. The caller checks the pool. */
const capstab_options *options_without_overrides(struct pool *pool, const capstab_options *options);

/* Item `index` of a value that is a list with commas; empty past its end. */
struct span option_item(struct span list, int32_t index);

/* The mark that a value of the option `delimiter` stands for, or 0. A space means white space. */
char delimiter_named(struct span name);

#endif
