#include "io/source/options.h"

#include "io/source/encoding.h"
#include "io/source/number.h"

struct capstab_options {
    struct pool pool;
    const char *values[OPTION_COUNT];
};

/* An option takes one of `words`, a value that passes `test`, or a list of columns. */
struct rule {
    const char *name;
    const char *wanted;
    const char *words;
    bool (*test)(struct span value);
    int32_t fewest_columns;
    int32_t most_columns;
};

char delimiter_named(struct span name)
{
    static const char *const names[] = {"comma", "semicolon", "tab \\t", "space"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (span_among(name, names[i]))
            return ",;\t "[i];
    return (char)(name.length == 1 && is_one_of(name.at[0], ",;\t |:!$&*/=@^~") ? name.at[0] : 0);
}

static bool is_delimiter(struct span value)
{
    return delimiter_named(value) != 0;
}

static bool is_count(struct span value)
{
    int64_t count = 0;
    return span_to_count(value, &count);
}

static bool is_weight(struct span value)
{
    struct decimal number;
    return decimal_parse(value.at, value.length, &number) && number.digits >= 0;
}

static bool is_capacity(struct span value)
{
    struct decimal number;
    int64_t capacity = 0;
    return decimal_parse(value.at, value.length, &number) && !number_to_capacity(number, &capacity);
}

static bool is_text(struct span value)
{
    return span_trim(value).length > 0;
}

static const struct rule RULES[OPTION_COUNT] = {
    [OPTION_FORMAT] =
        {"format",
         "table, csv, tsv, list, matrix, xlsx, graphml, gexf, gml, json, pajek, dimacs, pace or "
         "mtx",
         .words = "table csv tsv list matrix xlsx graphml gexf gml json pajek dimacs pace mtx"},
    [OPTION_ENCODING] = {"encoding", "an encoding such as utf-8, utf-16le or windows-1252",
                         .test = encoding_is_known},
    [OPTION_DELIMITER] = {"delimiter", "comma, semicolon, tab, space or one punctuation mark",
                          .test = is_delimiter},
    [OPTION_DECIMAL] = {"decimal", "point or comma", .words = "point comma"},
    [OPTION_HEADER] = {"header", "yes or no", .words = "yes no"},
    [OPTION_SKIP] = {"skip", "a number of lines", .test = is_count},
    [OPTION_COMMENTS] = {"comments", "yes or no", .words = "yes no"},
    [OPTION_COLUMNS] = {"columns", "SOURCE,TARGET or SOURCE,TARGET,WEIGHT", .fewest_columns = 2, 3},
    [OPTION_WEIGHT_COLUMN] = {"weight-column", "a heading, a position or none", .test = is_text},
    [OPTION_MATCHED_COLUMN] = {"matched-column", "a heading, a position or none", .test = is_text},
    [OPTION_MISSING_WEIGHT] = {"missing-weight", "a number from 0 up, or drop", "drop",
                               .test = is_weight},
    [OPTION_DUPLICATES] = {"duplicates", "sum, max or min", .words = "sum max min"},
    [OPTION_NEGATIVE] = {"negative", "drop or keep", .words = "drop keep"},
    [OPTION_ROUNDING] = {"rounding", "allow or refuse", .words = "allow refuse"},
    [OPTION_CAPACITY] = {"capacity", "a whole number from 0 up", .test = is_capacity},
    [OPTION_CAPACITY_ATTRIBUTE] = {"capacity-attribute", "a name or none", .test = is_text},
    [OPTION_CAPACITY_COLUMNS] = {"capacity-columns", "VERTEX,CAPACITY or VERTEX,CAPACITY,MINIMUM",
                                 .fewest_columns = 2, 3},
    [OPTION_MATCHING_COLUMNS] = {"matching-columns", "SOURCE,TARGET", .fewest_columns = 2, 2},
    [OPTION_ALLOCATION_COLUMNS] = {"allocation-columns", "VERTEX,PAYOFF", .fewest_columns = 2, 2},
    [OPTION_SHARE_COLUMNS] = {"share-columns", "SOURCE,TARGET,SOURCE_SHARE,TARGET_SHARE",
                              .fewest_columns = 4, 4},
    [OPTION_UNKNOWN] = {"unknown", "skip", .words = "skip"},
    [OPTION_COST_COLUMNS] = {"cost-columns", "VERTEX,COST", .fewest_columns = 2, 2},
    [OPTION_PROTECT_COLUMNS] = {"protect-columns", "VERTEX", .fewest_columns = 1, 1},
    [OPTION_MINIMUM_COLUMNS] = {"minimum-columns", "VERTEX,MINIMUM", .fewest_columns = 2, 2},
    [OPTION_REQUIRE_COLUMNS] = {"require-columns", "SOURCE,TARGET", .fewest_columns = 2, 2},
    [OPTION_FORBID_COLUMNS] = {"forbid-columns", "SOURCE,TARGET", .fewest_columns = 2, 2},
    [OPTION_EDIT_COLUMNS] = {"edit-columns", "CHANGE,SOURCE,TARGET,VALUE", .fewest_columns = 4, 4},
    [OPTION_TWO_SIDED] = {"two-sided", "yes or no", .words = "yes no"},
    [OPTION_ONE_SIDED] = {"one-sided", "yes or no", .words = "yes no"},
    [OPTION_MUTUAL] = {"mutual", "yes or no", .words = "yes no"},
    [OPTION_MINIMIZE] = {"minimize", "yes or no", .words = "yes no"},
    [OPTION_ZEROS] = {"zeros", "drop", .words = "drop"},
    [OPTION_ROW_LABELS] = {"row-labels", "yes or no", .words = "yes no"},
    [OPTION_NETWORK] = {"network", "a name or a number", .test = is_text},
    [OPTION_CAPACITY_SHEET] = {"capacity-sheet", "a name or a number", .test = is_text},
    [OPTION_COST_SHEET] = {"cost-sheet", "a name or a number", .test = is_text},
    [OPTION_MINIMUM_SHEET] = {"minimum-sheet", "a name or a number", .test = is_text},
};

struct span option_value(const capstab_options *options, enum option option)
{
    return span_of(options && options->values[option] ? options->values[option] : "");
}

const capstab_options *options_without_overrides(struct pool *pool, const capstab_options *options)
{
    static const enum option overrides[] = {OPTION_ENCODING, OPTION_DELIMITER, OPTION_DECIMAL,
                                            OPTION_HEADER};
    capstab_options *copy = options ? pool_copy(pool, options, 1, sizeof *options) : NULL;
    for (size_t i = 0; copy && i < sizeof overrides / sizeof *overrides; i++)
        copy->values[overrides[i]] = NULL;
    return copy;
}

struct span option_item(struct span list, int32_t index)
{
    for (;; index--) {
        const char *comma = memchr(list.at, ',', list.length);
        struct span item = comma ? span_between(list.at, comma) : list;
        if (index == 0)
            return span_trim(item);
        list = span_after(list, item.length + (comma != NULL));
    }
}

static bool accepts(const struct rule *rule, struct span value)
{
    if (rule->most_columns == 0)
        return (rule->words && span_among(value, rule->words)) || (rule->test && rule->test(value));
    int32_t count = 1;
    for (size_t i = 0; i < value.length && count <= rule->most_columns; i++)
        count += value.at[i] == ',';
    for (int32_t i = 0; i < count; i++)
        if (option_item(value, i).length == 0)
            return false;
    return count >= rule->fewest_columns && count <= rule->most_columns;
}

static bool is_named(const struct rule *rule, const char *name)
{
    size_t i = 0;
    while (name[i] && rule->name[i] == (name[i] == '_' ? '-' : name[i]))
        i++;
    return !name[i] && !rule->name[i];
}

static capstab_status set(struct job *job, capstab_options *options, int option, const char *value)
{
    const struct rule *rule = &RULES[option];
    if (value && !accepts(rule, span_of(value)))
        return JOB_FAIL_AS(job, CAPSTAB_ERROR_ARGUMENT, "bad-option",
                           SETTING("%s", "") " takes %s, not %s", rule->name, rule->wanted,
                                   show(span_of(value)).text);
    const char *copy = value ? span_copy(&options->pool, span_of(value)) : NULL;
    if (value && !copy)
        return job_out_of_memory(job);
    options->values[option] = copy;
    return CAPSTAB_OK;
}

capstab_status capstab_options_set(capstab_context *context, capstab_options *options,
                                   const char *name, const char *value)
{
    struct job job = job_begin(context);
    REQUIRE(&job, options);
    REQUIRE(&job, name);
    for (int option = 0; option < OPTION_COUNT; option++)
        if (is_named(&RULES[option], name))
            return set(&job, options, option, value);
    return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "there is no reading option %s",
                    show(span_of(name)).text);
}

const char *capstab_options_name(int32_t index)
{
    return index >= 0 && index < OPTION_COUNT ? RULES[index].name : NULL;
}

capstab_status capstab_options_create(capstab_context *context, capstab_options **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    *out = pool_owner_create(sizeof **out);
    return *out ? CAPSTAB_OK : job_out_of_memory(&job);
}

void capstab_options_free(capstab_options *options)
{
    pool_owner_free(options);
}
