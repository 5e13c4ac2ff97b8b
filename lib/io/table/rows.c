#include "io/table/rows.h"

#include <inttypes.h>

void rows_open(struct rows *rows, struct source *source, char delimiter, const char *start,
               uint32_t line)
{
    *rows = (struct rows){.source = source, .at = start, .line = line, .delimiter = delimiter};
    if (option_is(source->options, OPTION_COMMENTS, "no"))
        rows->comments = COMMENTS_NONE;
    else if (delimiter != WHITE_SPACE && !option_is_set(source->options, OPTION_COMMENTS))
        rows->comments = COMMENTS_UNLESS_ROWS;
    rows->has_quotes = true;
    rows->ends_field['\0'] = rows->ends_field['\r'] = rows->ends_field['\n'] = true;
    rows->ends_field['\t'] = delimiter == WHITE_SPACE;
    rows->ends_field[(unsigned char)delimiter] = true;
}

static bool at_line_end(const char *at)
{
    return *at == '\n' || *at == '\r' || *at == '\0';
}

static const char *pass_line_end(const char *at)
{
    at += *at == '\r';
    return at + (*at == '\n');
}

const char *next_line(const char *at)
{
    return pass_line_end(at + strcspn(at, "\r\n"));
}

static const char *skip_blanks(const struct rows *rows, const char *at)
{
    while (*at == ' ' || (*at == '\t' && rows->delimiter != '\t'))
        at++;
    return at;
}

/* Markdown and database shells rule off the header with a line such as "|---|---|". */
static bool is_rule(const char *at)
{
    const char *end = at + strspn(at, "-+|: \t");
    const char *dash = memchr(at, '-', (size_t)(end - at));
    return at_line_end(end) && dash && strncmp(dash, "---", strlen("---")) == 0;
}

static bool is_comment(const struct rows *rows, const char *at)
{
    if (*at == '-' || *at == '|')
        return rows->comments != COMMENTS_NONE && is_rule(at);
    if ((*at != '#' && *at != '%') || rows->comments == COMMENTS_NONE)
        return false;
    struct span line = {at, strcspn(at, "\r\n")};
    return rows->comments == COMMENTS_ALL || at[1] == ' ' || !span_has(line, rows->delimiter);
}

/* A backslash before the last quote of a line ends the text, as in "C:\". */
static bool is_escaped(const struct rows *rows, const char *quote)
{
    return rows->has_backslashes && quote[-1] == '\\' &&
           quote[1 + strcspn(quote + 1, "\"\r\n")] == '"';
}

static capstab_status read_quoted(struct rows *rows, struct field *field)
{
    const char *start = rows->at + 1;
    const char *end = strchr(start, '"');
    while (end && (is_escaped(rows, end) || end[1] == '"'))
        end = strchr(end + 2 - is_escaped(rows, end), '"');
    if (!end)
        return SOURCE_FAIL(rows->source, rows->line, "syntax", "a quote is never closed");
    /* NetworkX leaves the quotes within a Pajek label as they are, so the line's last one ends it.
     */
    if (rows->has_backslashes && !rows->ends_field[(unsigned char)end[1]])
        for (const char *at = end; !at_line_end(at); at++)
            end = *at == '"' ? at : end;
    *field = (struct field){span_between(start, end), true};
    rows->at = rows->delimiter == WHITE_SPACE ? end + 1 : skip_blanks(rows, end + 1);
    if (!rows->ends_field[(unsigned char)*rows->at])
        return SOURCE_FAIL(
            rows->source, rows->line, "syntax",
            "text follows the closing quote of %s; a quote within quotes is written twice",
            show(field->text).text);
    rows->line += count_line_ends(field->text);
    return CAPSTAB_OK;
}

static const char *read_plain(const struct rows *rows, const char *start, struct field *field)
{
    const char *end = start;
    while (!rows->ends_field[(unsigned char)*end])
        end++;
    *field = (struct field){span_between(start, end), false};
    /* As signed bytes, both ends of a no-break space are below a space too. */
    if (end > start && ((signed char)start[0] <= ' ' || (signed char)end[-1] <= ' '))
        field->text = span_trim(field->text);
    return end;
}

static capstab_status widen(struct rows *rows)
{
    struct field *fields = pool_reserve(&rows->source->pool, rows->row.fields, &rows->room,
                                        rows->room + 1, sizeof *fields);
    if (!fields)
        return job_out_of_memory(rows->source->job);
    rows->row.fields = fields;
    return CAPSTAB_OK;
}

/* In a list, "# text" after the two ends is a comment. */
static bool is_trailing_comment(const struct rows *rows, const char *at, int32_t column)
{
    return *at == '#' && at[1] == ' ' && column >= 2 && rows->delimiter == WHITE_SPACE &&
           rows->comments == COMMENTS_ALL;
}

/* NetworkX ends a row with the edge's attributes, which are one field whatever they hold. */
static const char *read_dictionary(const char *start, struct field *field)
{
    const char *end = start + strcspn(start, "\r\n");
    *field = (struct field){span_trim(span_between(start, end)), false};
    return end;
}

/* The rest of the line counts as one more place. */
static capstab_status pass_over_rest(struct rows *rows, const char *at)
{
    rows->row.places = rows->enough_fields + 1;
    rows->at = at + strcspn(at, "\r\n");
    return CAPSTAB_OK;
}

/* Reads fields up to the end of the line, or until the line is too long. */
static capstab_status read_fields(struct rows *rows)
{
    struct row *row = &rows->row;
    const char *at = rows->at;
    for (int32_t column = 0; !at_line_end(at) && at - row->start <= MAX_LINE_LENGTH; column++) {
        if (column == rows->enough_fields && column > 0 && row->width > 0)
            return pass_over_rest(rows, at);
        if ((size_t)column == rows->room)
            TRY(widen(rows));
        if (*at == '"' && rows->has_quotes) {
            rows->at = at;
            TRY(read_quoted(rows, &row->fields[column]));
            at = rows->at;
        } else if (is_trailing_comment(rows, at, column)) {
            at += strcspn(at, "\r\n");
            break;
        } else if (*at == '{' && at[1] == '\'' && column == DICTIONARY_COLUMN) {
            at = read_dictionary(at, &row->fields[column]);
        } else {
            at = read_plain(rows, at, &row->fields[column]);
        }
        if (row->fields[column].text.length > 0)
            row->width = column + 1;
        row->places = column + 1 + (*at == rows->delimiter && *at != WHITE_SPACE);
        at = skip_blanks(rows, at + (*at == rows->delimiter));
    }
    rows->at = at;
    return CAPSTAB_OK;
}

static capstab_status read_line(struct rows *rows)
{
    struct row *row = &rows->row;
    row->start = rows->at;
    row->line = rows->line;
    rows->at = skip_blanks(rows, rows->at);
    if (is_comment(rows, rows->at)) {
        row->comment = rows->at + 1;
        row->comment_count++;
        rows->at += strcspn(rows->at, "\r\n");
    }
    TRY(read_fields(rows));
    if (rows->at - row->start > MAX_LINE_LENGTH)
        return SOURCE_LIMIT(rows->source, row->line, "the line is beyond the limit of %d bytes",
                            MAX_LINE_LENGTH);
    rows->at = pass_line_end(rows->at);
    rows->line++;
    return source_tick(rows->source, row->start, rows->at);
}

capstab_status rows_next(struct rows *rows)
{
    rows->row.width = 0;
    rows->row.comment = NULL;
    while (rows->row.width == 0 && *rows->at != '\0')
        TRY(read_line(rows));
    return CAPSTAB_OK;
}

capstab_status read_numbered_vertex(struct rows *rows, int32_t column, int64_t count,
                                    int64_t *vertex)
{
    struct span text = cell(&rows->row, column);
    if (span_to_count(text, vertex) && *vertex >= 1 && *vertex <= count)
        return CAPSTAB_OK;
    return SOURCE_FAIL(rows->source, rows->row.line, "unknown-vertex",
                       "the vertex %s is not a number from 1 to %" PRId64, show(text).text, count);
}

const char *first_statement(const char *at, const char *marks)
{
    for (at += strspn(at, " \t\r\n"); is_one_of(*at, marks); at += strspn(at, " \t\r\n"))
        at = next_line(at);
    return at;
}

struct span take_word(const char **at)
{
    const char *start = *at + strspn(*at, " \t");
    *at = start + strcspn(start, " \t\r\n");
    return span_between(start, *at);
}
