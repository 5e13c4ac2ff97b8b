#include "io/table/table.h"

#include <inttypes.h>
#include <stdio.h>

#include "io/table/layout.h"

static capstab_status check_width(struct table *table, const struct row *row)
{
    if (row->width <= MAX_COLUMNS)
        return CAPSTAB_OK;
    return SOURCE_LIMIT(
        table->source, row->line, "the row is beyond the limit of %d columns%s", MAX_COLUMNS,
        table->vertices ? "" : "; if this is a matrix, use " SETTING("format", "matrix"));
}

capstab_status table_open(struct table *table)
{
    struct sample sample;
    TRY(choose_delimiter(table, &sample));
    return table_open_sampled(table, &sample);
}

void table_open_matrix(struct table *table, const struct sample *sample, int32_t row,
                       int32_t column)
{
    table->delimiter = sample->delimiter;
    table->body = row < sample->count ? sample->rows[row].start : sample->rest;
    table->body_line = row < sample->count ? sample->rows[row].line : sample->rest_line;
    table->fewest_places = INT32_MAX;
    table->matrix_column = column + 1;
}

capstab_status table_open_sampled(struct table *table, struct sample *sample)
{
    table->delimiter = sample->delimiter;
    for (int32_t r = 0; r < sample->count; r++)
        TRY(check_width(table, &sample->rows[r]));
    TRY(choose_header(table, sample));
    if (sample->count > sample->first + 1 && *sample->rest == '\0' && !table->vertices)
        sample->count -= is_end_marker(&sample->rows[sample->count - 1]);
    TRY(choose_columns(table, sample));
    rows_open(&table->rows, table->source, table->delimiter, table->body, table->body_line);
    if (sample->first < sample->count)
        table->rows.row.comment_count = sample->rows[sample->first].comment_count;
    table->fewest_places = table->header.width > 0 ? table->header.places : INT32_MAX;
    for (int32_t r = sample->first; r < sample->count; r++)
        table->fewest_places = (int32_t)min64(table->fewest_places, sample->rows[r].places);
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
    return SOURCE_FAIL(table->source, table_line(table), "row-width",
                       "%s has %d fields where the table has %d; %s, or use " SETTING("delimiter", ""), row_show(&table->rows.row).text, table->rows.row.width,
                           table->width, advice);
}

/* Whether the row is no part of the table: a last row of -1, or a remark near a sheet's table. */
static bool is_outside(struct table *table, uint32_t last_line)
{
    const struct rows *rows = &table->rows;
    if (table->source->sheet && !table->vertices && table->row_count > 0 &&
        rows->row.line > last_line + 1 && row_first_filled(&rows->row) == rows->row.width - 1) {
        occur(&table->footnotes, rows->row.line);
        return true;
    }
    if (*rows->row.start == '-' && !table->vertices && is_end_marker(&rows->row) &&
        rows->at[strspn(rows->at, " \t\r\n")] == '\0') {
        table->has_end_marker = true;
        return true;
    }
    for (int32_t slot = 0; table->source->sheet && slot < table->kind->slot_count; slot++)
        if (table_cell(table, slot).length > 0)
            return false;
    return table->source->sheet != NULL;
}

capstab_status table_next(struct table *table)
{
    const struct row *row = &table->rows.row;
    uint32_t last_line = row->line;
    do
        TRY(rows_next(&table->rows));
    while (row->width > 0 && is_outside(table, last_line));
    if (row->width == 0)
        return CAPSTAB_OK;
    table->row_count++;
    TRY(check_width(table, row));
    if (row->width > table->width && table->source->sheet && table->header.width > 0)
        occur(&table->wide_rows, row->line);
    else if (row->width > table->width)
        return refuse_width(table);
    if ((*row->start == '#' || *row->start == '%') && table->rows.comments != COMMENTS_NONE)
        occur(&table->marked_rows, row->line);
    if (table->header.width > 0 && !table->vertices && repeats_header(table) &&
        !option_is_set(table->source->options, OPTION_HEADER))
        return SOURCE_FAIL(table->source, row->line, "header",
                           "the header is repeated; remove it, or if this is a row, use " SETTING("header", "yes"));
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

capstab_status field_name(struct source *source, const struct field *field, struct span *name)
{
    *name = field->text;
    if (name->at[0] == '\'' && name_needs_apostrophe(*name))
        *name = span_after(*name, 1);
    if (field->quoted && span_has(*name, '"'))
        return undouble_quotes(source, name);
    return CAPSTAB_OK;
}

capstab_status table_name(struct table *table, int32_t slot, struct span *name)
{
    const struct row *row = &table->rows.row;
    *name = table_cell(table, slot);
    if (name->length == 0 && slot == 0 && table->name_above.length > 0) {
        *name = table->name_above;
        occur(&table->merged_rows, row->line);
        return CAPSTAB_OK;
    }
    if (name->length == 0)
        return SOURCE_FAIL(table->source, row->line, "missing-name", "%s has no %s in column %s%s",
                           row_show(row).text, role_name(table->kind->roles[slot]),
                           table_column_name(table, table->columns[slot]).text,
                           row->width == 1
                           ? "; if the delimiter is wrong, use " SETTING("delimiter", "") : "");
    TRY(field_name(table->source, &row->fields[table->columns[slot]], name));
    /* pandas merges the equal cells of an outer index. */
    if (slot == 0 && table->source->has_merged_cells && table->kind->key_count == 2)
        table->name_above = *name;
    return CAPSTAB_OK;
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
    if (table->source->sheet)
        return "xlsx";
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
                               "%s looks like a header, but %s is also a vertex; use " SETTING("header", "yes") " or " SETTING("header", "no"),
                                                                   row_show(&table->header).text,
                                                                   show(heading).text);
    }
    source_note(table->source, table->header.line, "header",
                "%s was read as the header; if it is a row, use " SETTING("header", "no"), row_show(&table->header).text);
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
    source_note_all(table->source, table->wide_rows, "ignored-column",
                    "ignored what is to the right of the table in", "row", "");
    source_note_all(table->source, table->footnotes, "margin", "skipped", "row",
                    " of text alone below the table");
    source_note_all(table->source, table->merged_rows, "missing-name",
                    "took the name above, as in a merged cell, for", "empty cell", "");
    unit_note(table->source, &table->units);
    describe(table, &table->source->manner);
    return CAPSTAB_OK;
}
