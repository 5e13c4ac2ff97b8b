#include "io/table/table.h"

#include <inttypes.h>
#include <stdio.h>

#include "io/table/layout.h"

capstab_status table_open(struct table *table)
{
    struct sample sample;
    TRY(choose_delimiter(table, &sample));
    table->delimiter = sample.delimiter;
    TRY(choose_header(table, &sample));
    TRY(choose_columns(table, &sample));
    rows_open(&table->rows, table->source, table->delimiter, table->body, table->body_line);
    if (sample.first < sample.count)
        table->rows.row.comment_count = sample.rows[sample.first].comment_count;
    table->fewest_places = table->header.width > 0 ? table->header.places : INT32_MAX;
    for (int32_t r = sample.first; r < sample.count; r++)
        table->fewest_places = (int32_t)min64(table->fewest_places, sample.rows[r].places);
    return CAPSTAB_OK;
}

static bool repeats_header(const struct table *table)
{
    for (int32_t slot = 0; slot < table->kind->slot_count; slot++) {
        int32_t column = table->columns[slot];
        if (column != NO_COLUMN &&
            !span_equal(cell(&table->header, column), table_cell(table, slot)))
            return false;
    }
    return true;
}

static capstab_status refuse_width(struct table *table)
{
    const char *advice = "put a name or a number that holds the delimiter in quotes";
    if (table->row_count == 1 && table->header.width == 0 && !table->vertices)
        advice = "if it is a title, use " SETTING("skip", "");
    return SOURCE_FAIL(
        table->source, table_line(table), "row-width",
        "%s has %d fields where the table has %d; %s, or use " SETTING("delimiter", ""),
        row_show(&table->rows.row).text, table->rows.row.width, table->width, advice);
}

capstab_status table_next(struct table *table)
{
    const struct row *row = &table->rows.row;
    TRY(rows_next(&table->rows));
    if (row->width == 0)
        return CAPSTAB_OK;
    table->row_count++;
    if (row->width > MAX_COLUMNS)
        return SOURCE_LIMIT(table->source, row->line, "the row is beyond the limit of %d columns",
                            MAX_COLUMNS);
    if (row->width > table->width)
        return refuse_width(table);
    if ((*row->start == '#' || *row->start == '%') && table->rows.comments != COMMENTS_NONE)
        occur(&table->marked_rows, row->line);
    if (table->header.width > 0 && !table->vertices && repeats_header(table) &&
        !option_is_set(table->source->options, OPTION_HEADER))
        return SOURCE_FAIL(table->source, row->line, "header",
                           "the header is repeated; remove it, or if this is a row, use " SETTING(
                               "header", "yes"));
    return CAPSTAB_OK;
}

bool name_needs_apostrophe(struct span name)
{
    struct decimal number;
    while (name.length > 0 && (name.at[0] == '\'' || name.at[0] == ' '))
        name = span_after(name, 1);
    return name.length > 0 && is_one_of(name.at[0], "=+-@\t\r\n") &&
           !decimal_parse(name.at, name.length, &number);
}

static capstab_status undouble_quotes(struct source *source, struct span *name)
{
    char *text = POOL_ARRAY(&source->pool, char, name->length);
    TRY(source_status(source));
    size_t length = 0;
    for (size_t i = 0; i < name->length; i += 1 + (size_t)(name->at[i] == '"'))
        text[length++] = name->at[i];
    *name = (struct span){text, length};
    return CAPSTAB_OK;
}

capstab_status table_name(struct table *table, int32_t slot, struct span *name)
{
    const struct row *row = &table->rows.row;
    *name = table_cell(table, slot);
    if (name->length == 0)
        return SOURCE_FAIL(
            table->source, row->line, "missing-name", "%s has no %s in column %s%s",
            row_show(row).text, role_name(table->kind->roles[slot]),
            table_column_name(table, table->columns[slot]).text,
            row->width == 1 ? "; if the delimiter is wrong, use " SETTING("delimiter", "") : "");
    if (name->at[0] == '\'' && name_needs_apostrophe(*name))
        *name = span_after(*name, 1);
    if (row->fields[table->columns[slot]].quoted && span_has(*name, '"'))
        return undouble_quotes(table->source, name);
    return CAPSTAB_OK;
}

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

static capstab_status gather_evidence(struct table *table, struct evidence *evidence)
{
    const struct table_kind *kind = table->kind;
    struct span asked = option_value(table->source->options, OPTION_DECIMAL);
    struct rows rows;
    rows_open(&rows, table->source, table->delimiter, table->body, table->body_line);
    do {
        TRY(rows_next(&rows));
        for (int32_t i = 0; i < kind->number_count; i++) {
            struct span text = cell(&rows.row, table->columns[kind->key_count + i]);
            weigh(text, evidence);
            if (asked.length > 0 && evidence->decimal[span_is(asked, "point")])
                return SOURCE_FAIL(table->source, rows.row.line, "decimal-mark",
                                   "%s contradicts " SETTING(
                                       "decimal", "%s") ", which decides a number on line %" PRIu32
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
    if (table->delimiter == ';' || strchr(table->body, table->delimiter == ',' ? '"' : ','))
        return true;
    const char *last = strchr(table->body, '.');
    for (const char *point; last && (point = strchr(last + 1, '.')) != NULL; last = point)
        if (point - last == 4 && is_digit(last[1]) && is_digit(last[2]) && is_digit(last[3]))
            return true;
    return false;
}

/* Without evidence the point is decimal, except where semicolons suggest a comma locale. */
static capstab_status survey_convention(struct table *table)
{
    const struct source *source = table->source;
    struct evidence evidence = {0};
    table->convention.surveyed = true;
    if (option_is(source->options, OPTION_DECIMAL, "comma") || could_use_commas(table))
        TRY(gather_evidence(table, &evidence));
    if (option_is_set(source->options, OPTION_DECIMAL)) {
        table->convention.mark = ".,"[option_is(source->options, OPTION_DECIMAL, "comma")];
        table->convention.groups = true;
        return CAPSTAB_OK;
    }
    bool comma = evidence.decimal[1];
    bool known = comma ? !evidence.decimal[0] : evidence.decimal[0] || table->delimiter != ';';
    table->convention.mark = (char)(known ? ".,"[comma] : 0);
    table->convention.groups = known && evidence.grouped[comma];
    return CAPSTAB_OK;
}

static capstab_status read_doubtful(struct table *table, const char *what, struct span text,
                                    char mark, struct decimal *number)
{
    if (!table->convention.surveyed)
        TRY(survey_convention(table));
    if ((table->convention.mark == mark || table->convention.groups) &&
        number_parse(text, table->convention.mark, number))
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        table->source, table_line(table), "decimal-mark",
        "the %s %s is ambiguous; use " SETTING(
            "decimal",
            "%s") " if its '%c' marks decimals, or " SETTING("decimal",
                                                             "%s") " if it groups thousands",
        what, show(text).text, mark == ',' ? "comma" : "point", mark,
        mark == ',' ? "point" : "comma");
}

/* The second half of an unquoted 2,5 can land in a column that is ignored. All that shows it is
 * that the row has more fields than another. */
static capstab_status refuse_split_number(struct table *table, int32_t slot)
{
    const struct row *row = &table->rows.row;
    int32_t next = table->columns[slot] + 1;
    int64_t digits = 0;
    if (table->delimiter != ',' || !span_to_count(cell(row, next), &digits) ||
        row->fields[next - 1].quoted || row->fields[next].quoted || table_uses(table, next) ||
        option_is(table->source->options, OPTION_DECIMAL, "point"))
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, row->line, "decimal-mark",
                       "%s has more fields than other lines, so a comma may have split the %s; put "
                       "that in quotes, or if it is whole, use " SETTING("decimal", "point"),
                       row_show(row).text, role_name(table->kind->roles[slot]));
}

capstab_status table_number(struct table *table, int32_t slot, struct span text,
                            struct decimal *number)
{
    enum role role = table->kind->roles[slot];
    int64_t whole = 0;
    if (text.length < 18 && span_to_count(text, &whole)) {
        *number = (struct decimal){.digits = whole};
        bool is_long = table->rows.row.places > table->fewest_places;
        return is_long ? refuse_split_number(table, slot) : CAPSTAB_OK;
    }
    text = span_trim(text);
    char mark = number_doubtful_mark(text);
    if (mark)
        return read_doubtful(table, role_name(role), text, mark, number);
    if (number_parse(text, '.', number))
        return CAPSTAB_OK;
    table->convention.saw_commas = true;
    if (number_parse(text, ',', number))
        return CAPSTAB_OK;
    bool could_be_header = table->row_count == 1 && table->header.width == 0;
    return SOURCE_FAIL(
        table->source, table_line(table), "header",
        "the %s %s is not a number; if the column is wrong, use " SETTING("%s", "") "%s",
        role_name(role), show(text).text, capstab_options_name((int32_t)slot_option(table, slot)),
        could_be_header ? ", and if this is a header, " SETTING("header", "yes") : "");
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
    const char *fault = number_to_capacity(number, count);
    if (!fault)
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table),
                       role == ROLE_MINIMUM ? "bad-minimum" : "bad-capacity", "the %s %s of %s %s",
                       role_name(role), show(text).text, show(name).text, fault);
}

capstab_status table_flag(struct table *table, bool *flag)
{
    int32_t slot = table->kind->slot_count - 1;
    if (table->columns[slot] == NO_COLUMN)
        return CAPSTAB_OK;
    return flag_read(table->source, table_line(table), table_cell(table, slot), flag);
}

struct shown table_column_name(const struct table *table, int32_t column)
{
    struct shown name = show(cell(&table->header, column));
    if (cell(&table->header, column).length == 0)
        (void)snprintf(name.text, sizeof name.text, "%d", column + 1);
    return name;
}

const char *table_format(const struct table *table)
{
    if (table->delimiter == WHITE_SPACE)
        return "list";
    return table->delimiter == '\t' ? "tsv" : "csv";
}

static capstab_status confirm_header(struct table *table, const struct names *vertices)
{
    for (int32_t slot = 0; slot < table->kind->key_count; slot++) {
        struct span heading = cell(&table->header, table->columns[slot]);
        if (names_find(vertices, heading) >= 0)
            return SOURCE_FAIL(table->source, table->header.line, "header",
                               "%s looks like a header, but %s is also a vertex; use " SETTING(
                                   "header", "yes") " or " SETTING("header", "no"),
                               row_show(&table->header).text, show(heading).text);
    }
    source_note(table->source, table->header.line, "header",
                "%s was read as the header; if it is a row, use " SETTING("header", "no"),
                row_show(&table->header).text);
    return CAPSTAB_OK;
}

static void describe(const struct table *table, struct buffer *manner)
{
    if (!is_one_of(table->delimiter, ",\t "))
        buffer_print(manner, ", separated by '%c'", table->delimiter);
    if (table->convention.mark == ',' || table->convention.saw_commas)
        buffer_put(manner, ", with decimal commas");
    if (table->header.width == 0)
        buffer_put(manner, ", no header");
    int64_t comments = table->rows.row.comment_count;
    if (comments > 0)
        buffer_print(manner, ", %" PRId64 " comment line%s skipped", comments, plural(comments));
    for (int32_t slot = 0; slot < table->kind->slot_count; slot++)
        if (table->columns[slot] != NO_COLUMN)
            buffer_print(manner, "%s %s %s%s", slot == 0 ? ";" : ",",
                         role_name(table->kind->roles[slot]), slot == 0 ? "in column " : "in ",
                         table_column_name(table, table->columns[slot]).text);
}

capstab_status table_close(struct table *table, const struct names *vertices)
{
    if (table->header_is_guess)
        TRY(confirm_header(table, vertices));
    source_note_all(
        table->source, table->marked_rows, "comment", "read", "line",
        " beginning with # or % as data (" SETTING("comments", "yes") " skips such lines)");
    describe(table, &table->source->manner);
    return CAPSTAB_OK;
}
