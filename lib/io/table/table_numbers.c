/* The numbers of a table: their decimal mark, which the whole column settles, and their unit. */
#include <inttypes.h>

#include "io/table/layout.h"

enum {
    LONGEST_SHORT = 19 /* So many digits fit 64 bits. */
};

/* What one column says about the decimal mark. Index 0 is for the point, and 1 for the comma. */
struct evidence {
    bool decimal[2];
    bool grouped[2];
};

static void weigh(struct span text, struct evidence *evidence)
{
    struct decimal number;
    bool has[2] = {span_has(text, '.'), span_has(text, ',')};
    if (!has[0] && !has[1])
        return;
    bool point = number_parse(text, '.', &number);
    bool comma = number_parse(text, ',', &number);
    if (point != comma) {
        evidence->decimal[comma] = true;
        evidence->grouped[comma] |= has[!comma];
    }
}

/* Whether a sheet holds the cell as a number, which has a decimal point in every locale. */
static bool is_number_cell(const struct table *table, const struct row *row, int32_t column)
{
    return table->source->sheet && column < row->width && !row->fields[column].quoted;
}

static capstab_status gather_evidence(struct table *table, struct evidence *evidence)
{
    const struct table_kind *kind = table->kind;
    struct span asked = option_value(table->source->options, OPTION_DECIMAL);
    struct rows rows;
    rows_open(&rows, table->source, table->delimiter, table->body, table->body_line);
    do {
        TRY(rows_next(&rows));
        int32_t count = table->matrix_column > 0 ? rows.row.width - table->matrix_column + 1
                                                 : kind->number_count;
        for (int32_t i = 0; i < count; i++) {
            int32_t column = table->matrix_column > 0 ? table->matrix_column - 1 + i
                                                      : table->columns[kind->key_count + i];
            struct span text = cell(&rows.row, column);
            if (!is_number_cell(table, &rows.row, column))
                weigh(text, evidence);
            if (asked.length > 0 && evidence->decimal[span_is(asked, "point")])
                return SOURCE_FAIL(table->source, rows.row.line, "decimal-mark",
                                   "%s contradicts " SETTING("decimal", "%s") ", which decides a number on line %" PRIu32
                                                        "; use one decimal mark throughout",
                                       show(text).text, asked.at, table_line(table));
        }
    } while (rows.row.width > 0);
    return CAPSTAB_OK;
}

/* Whether some number could need the decimal comma, as 2,5 and 1.000.000 do. Most files are spared
 * a second pass by this. */
static bool could_use_commas(const struct table *table)
{
    if (table->units.unit || table->delimiter == ';' ||
        strchr(table->body, table->delimiter == ',' ? '"' : ','))
        return true;
    const char *last = strchr(table->body, '.');
    for (const char *point; last && (point = strchr(last + 1, '.')) != NULL; last = point)
        if (point - last == 4 && is_digit(last[1]) && is_digit(last[2]) && is_digit(last[3]))
            return true;
    return false;
}

/* Without evidence the point is decimal, except where semicolons suggest a comma locale. */
static capstab_status settle_convention(struct table *table)
{
    const struct source *source = table->source;
    struct evidence evidence = {0};
    table->convention.is_settled = true;
    if (option_is(source->options, OPTION_DECIMAL, "comma") || could_use_commas(table))
        TRY(gather_evidence(table, &evidence));
    if (option_is_set(source->options, OPTION_DECIMAL)) {
        table->convention.mark = ".,"[option_is(source->options, OPTION_DECIMAL, "comma")];
        table->convention.groups = table->convention.is_evident = true;
        return CAPSTAB_OK;
    }
    bool comma = evidence.decimal[1];
    bool known = comma ? !evidence.decimal[0] : evidence.decimal[0] || table->delimiter != ';';
    table->convention.mark = (char)(known ? ".,"[comma] : 0);
    table->convention.is_evident = evidence.decimal[0] != evidence.decimal[1];
    table->convention.groups = known && evidence.grouped[comma];
    return CAPSTAB_OK;
}

/* Dollars settle the marks by themselves. Euros are written both ways, so they need evidence. */
static capstab_status read_doubtful(struct table *table, const char *what, struct span text,
                                    char mark, struct decimal *number)
{
    const struct convention *convention = &table->convention;
    const char *unit = unit_split(text).unit;
    if (!convention->is_settled)
        TRY(settle_convention(table));
    bool is_known = convention->mark == mark || convention->groups;
    if (unit && unit[0] != '%')
        is_known =
            convention->is_evident || (convention->mark != ',' && unit_has_decimal_point(unit));
    if (is_known && number_parse(text, convention->mark == ',' ? ',' : '.', number))
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        table->source, table_line(table), "decimal-mark",
        "the %s %s is ambiguous; use " SETTING("decimal", "%s") " if its '%c' marks decimals, or " SETTING("decimal", "%s") " if it groups thousands",
                                                             what, show(text).text,
                                                             mark == ',' ? "comma" : "point", mark,
                                                             mark == ',' ? "point" : "comma");
}

/* The second half of an unquoted 2,5 can land in a column that is ignored. All that shows it is
 * that the row has more fields than another. */
static capstab_status refuse_split_number(struct table *table, int32_t slot)
{
    const struct row *row = &table->rows.row;
    int32_t next = table->columns[slot] + 1;
    int64_t digits = 0;
    if (table->delimiter != ',' || table->source->sheet ||
        !span_to_count(cell(row, next), &digits) || row->fields[next - 1].quoted ||
        row->fields[next].quoted || table_uses(table, next) ||
        option_is(table->source->options, OPTION_DECIMAL, "point"))
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        table->source, row->line, "decimal-mark",
        "%s has more fields than other lines, so a comma may have split the %s; put "
        "that in quotes, or if it is whole, use " SETTING("decimal", "point"), row_show(row).text,
                                                          role_name(table->kind->roles[slot]));
}

/*
 * Reads a few digits with at most one point, which is nearly every number. `places` is how many
 * follow the point, or -1.
 */
static bool parse_short(struct span text, struct decimal *number, int32_t *places)
{
    const char *at = text.at;
    const char *end = at + text.length;
    uint64_t digits = 0;
    for (; at < end && is_digit(*at); at++)
        digits = 10 * digits + (uint64_t)(*at - '0');
    bool has_point = at > text.at && at < end && *at == '.';
    *places = has_point ? (int32_t)(end - ++at) : -1;
    for (; at < end && is_digit(*at); at++)
        digits = 10 * digits + (uint64_t)(*at - '0');
    *number = (struct decimal){.digits = digits, .exponent = has_point ? -*places : 0};
    return at == end && text.length > 0 && text.length <= LONGEST_SHORT + (size_t)has_point;
}

static capstab_status refuse_number(struct table *table, int32_t slot, struct span text)
{
    if (table->matrix_column > 0)
        return SOURCE_FAIL(
            table->source, table_line(table), "bad-number",
            "%s in column %d of the matrix is not a number; for no deal, leave the cell empty",
            show(text).text, table->columns[slot] + 1);
    bool could_be_header = table->row_count == 1 && table->header.width == 0;
    return SOURCE_FAIL(table->source, table_line(table), "bad-number",
                       "the %s %s is not a number; if the column is wrong, use " SETTING("%s", "") "%s", role_name(table->kind->roles[slot]), show(text).text,
                           capstab_options_name((int32_t)slot_option(table, slot)),
                           could_be_header
                           ? ", and if this is a header, " SETTING("header", "yes") : "");
}

static capstab_status read_typed(struct table *table, int32_t slot, struct span text,
                                 struct decimal *number)
{
    struct with_unit parts = unit_split(text);
    char mark = number_doubtful_mark(parts.number);
    bool is_read = number_parse(text, '.', number);
    if (!is_read && !number_parse(text, ',', number))
        return refuse_number(table, slot, text);
    TRY(unit_check(table->source, &table->units, table_line(table), parts.unit, text));
    if (mark && !is_number_cell(table, &table->rows.row, table->columns[slot]))
        return read_doubtful(table, role_name(table->kind->roles[slot]), text, mark, number);
    table->convention.saw_commas |= !is_read;
    bool is_long = parts.unit && table->rows.row.places > table->fewest_places;
    return is_long ? refuse_split_number(table, slot) : CAPSTAB_OK;
}

capstab_status table_number(struct table *table, int32_t slot, struct span text,
                            struct decimal *number)
{
    int32_t places = 0;
    if (!parse_short(text, number, &places) ||
        (places == 3 && text.at[0] != '0' && table->convention.mark != '.'))
        return read_typed(table, slot, span_trim(text), number);
    if (table->units.bare_line == 0)
        table->units.bare_line = table_line(table);
    bool is_long = places < 0 && table->rows.row.places > table->fewest_places;
    return is_long ? refuse_split_number(table, slot) : CAPSTAB_OK;
}

capstab_status table_count(struct table *table, int32_t slot, struct span name, int64_t *count)
{
    struct span text = table_cell(table, slot);
    enum role role = table->kind->roles[slot];
    struct decimal number;
    *count = -1;
    if (is_blank_value(text))
        return CAPSTAB_OK;
    TRY(table_number(table, slot, text, &number));
    const char *fault =
        unit_split(text).unit ? "is not a count" : number_to_capacity(number, count);
    if (!fault)
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table),
                       role == ROLE_MINIMUM ? "bad-minimum" : "bad-capacity", "the %s %s of %s %s",
                       role_name(role), show(text).text, show(name).text, fault);
}
