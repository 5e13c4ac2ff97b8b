/* Columns that hold amounts or times, by their content. */
#include "io/table/layout.h"

/* Unix times from 1995 to 2039. */
static const int64_t EARLIEST_TIME = 800000000;
static const int64_t LATEST_TIME = 2200000000;

bool column_holds_times(const struct sample *sample, int32_t first, int32_t column)
{
    for (int32_t r = first; r < sample->count; r++) {
        struct span text = cell(&sample->rows[r], column);
        const char *point = memchr(text.at, '.', text.length);
        int64_t seconds = 0;
        if (!span_to_count(point ? span_between(text.at, point) : text, &seconds) ||
            seconds < EARLIEST_TIME || seconds > LATEST_TIME)
            return false;
    }
    return true;
}

/* How many of a column's sampled cells are of each kind. */
struct census {
    int32_t filled;
    int32_t numbers;
    int32_t with_unit; /* As "$5". */
    int32_t with_word; /* As "5 kg" or "1.2k", but not a date. */
};

static struct census take_census(const struct sample *sample, int32_t column)
{
    struct census census = {0};
    for (int32_t r = sample->first; r < sample->count; r++) {
        struct span text = span_trim(cell(&sample->rows[r], column));
        if (is_blank_value(text))
            continue;
        bool numeric = is_number(text);
        bool is_date = span_has(text, '-') || span_has(text, '/') || span_has(text, ':');
        struct span figure = unit_split(text).number;
        bool has_figure = (figure.length > 0 && is_digit(figure.at[0])) ||
                          (!is_letter(text.at[0]) && is_digit(text.at[text.length - 1]));
        census.filled++;
        census.numbers += numeric;
        census.with_unit += numeric && unit_split(text).unit;
        census.with_word += !numeric && !is_date && has_figure;
    }
    return census;
}

static bool seems_to_hold_amounts(const struct table *table, const struct sample *sample,
                                  int32_t column, bool has_weights)
{
    struct census census = take_census(sample, column);
    struct span heading = cell(&table->header, column);
    if (2 * (census.numbers + census.with_word) <= census.filled)
        return false;
    if (2 * census.with_unit > census.filled || heading_names_amounts(heading))
        return true;
    /* A header leaves out the heading of row numbers, but those come before the names. */
    bool lacks_heading = table->header.width > 0 && heading.length == 0;
    bool is_index = lacks_heading ? column < table->columns[0] : heading_is_index(heading);
    return !has_weights && !is_index && !column_holds_times(sample, sample->first, column);
}

static bool holds_fractions(const struct sample *sample, int32_t column)
{
    int32_t count = 0;
    for (int32_t r = sample->first; r < sample->count; r++) {
        struct decimal number;
        count += number_parse(cell(&sample->rows[r], column), '.', &number) &&
                 decimal_trim(number).exponent < 0;
    }
    return count > 0 && column_is_numeric(sample, sample->first, column);
}

static void note_amounts_as_names(struct table *table, const struct sample *sample)
{
    for (int32_t slot = 0; slot < table->kind->key_count; slot++) {
        int32_t column = table->columns[slot];
        if (slot_fit(table, slot, cell(&table->header, column)) == FIT_CLOSE ||
            slot_request(table, slot).length > 0 || !holds_fractions(sample, column))
            continue;
        source_note(
            table->source, table->body_line, "amounts-as-names",
            "column %s seems to hold amounts, but was read as names; name the columns "
            "with " SETTING("columns", "") ", or for a matrix put its labels first and use " SETTING("format", "matrix"),
                                                                              table_column_name(
                                                                                  table, column)
                                                                                  .text);
        return;
    }
}

/* A table of capacities is sometimes typed beside the deals. */
static void note_ignored_capacities(struct table *table)
{
    for (int32_t column = 0; column < table->header.width; column++)
        if (!table_uses(table, column) &&
            heading_has_word(cell(&table->header, column), "capacity capacities"))
            source_note(table->source, table->header.line, "ignored-column",
                        "column %s was ignored; give the players' capacities in a table of their "
                        "own, with " SETTING("capacities", ""),
                                             table_column_name(table, column).text);
}

void note_ignored_amounts(struct table *table, const struct sample *sample)
{
    int32_t slot = table->kind->key_count;
    bool has_weights = table->columns[slot] != NO_COLUMN;
    note_amounts_as_names(table, sample);
    note_ignored_capacities(table);
    for (int32_t column = 0; column < table->width && slot_request(table, slot).length == 0;
         column++)
        if (!table_uses(table, column) && seems_to_hold_amounts(table, sample, column, has_weights))
            source_note(
                table->source, table->body_line, "ignored-column",
                "column %s seems to hold amounts, but %s%s; to use it, name it with " SETTING("weight-column", ""), table_column_name(table, column).text,
                    has_weights ? "the weights are in column " : "every weight is 1",
                    has_weights ? table_column_name(table, table->columns[slot]).text : "");
}
