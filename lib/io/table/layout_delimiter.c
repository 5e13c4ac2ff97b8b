/*
 * The delimiter is the first of: the option; Excel's "sep=" line; the one before NetworkX's
 * attributes; the one that reveals known headings; the mark that splits the most rows, if it splits
 * half; and white space.
 */
#include "io/table/layout.h"

/* A comma comes late because it is also a decimal mark, and common in names. */
static const char MARKS[] = "\t;,|";

/* Where the table starts, and the delimiter that it or the options ask for, or 0. */
struct opening {
    const char *start;
    uint32_t line;
    char delimiter;
};

bool is_konect(struct span text)
{
    return span_starts(text, "% sym ") || span_starts(text, "% asym ") ||
           span_starts(text, "% bip ");
}

static void skip_line(struct opening *opening)
{
    opening->start = next_line(opening->start);
    opening->line++;
}

static void read_excel_hint(struct opening *opening)
{
    const char *at = opening->start + (*opening->start == '"');
    struct span line = {at, strcspn(at, "\r\n")};
    const size_t place = strlen("sep=");
    if (line.length > place && span_starts(line, "sep=")) {
        opening->delimiter = delimiter_named((struct span){at + place, 1});
        if (opening->delimiter)
            skip_line(opening);
    }
}

/* The mark before a dictionary that ends the line, or 0. */
static char mark_before_dictionary(const char *line)
{
    const char *brace = line + strcspn(line, "{\r\n");
    bool found = brace > line && is_one_of(brace[-1], " \t;,") &&
                 is_dictionary((struct span){brace, strcspn(brace, "\r\n")});
    if (!found)
        return 0;
    const char *mark = brace - 1;
    return *(mark - (mark > line && *mark == ' ' && is_one_of(mark[-1], MARKS)));
}

/* PrefLib's older .wmd files open with "n,m", and list n vertices before their m edges. */
static void skip_vertex_list(struct source *source, struct opening *opening)
{
    const char *digits = "0123456789";
    const char *second = next_line(opening->start);
    struct span n = {opening->start, strspn(opening->start, digits)};
    int64_t counts[2] = {0};
    if (n.at[n.length] != ',' || !span_to_count(n, &counts[0]) ||
        !span_to_count((struct span){n.at + n.length + 1, strcspn(n.at + n.length + 1, " \r\n")},
                       &counts[1]) ||
        !is_one_of(*second, "01") || second[1] != ',' || !is_letter(second[2]) ||
        count_line_ends(span_trim(span_of(opening->start))) != counts[0] + counts[1])
        return;
    source_note(source, opening->line, "title",
                "skipped the counts, and the list of vertices below them");
    for (int64_t line = 0; line <= counts[0]; line++)
        skip_line(opening);
}

static struct opening read_opening(const struct table *table)
{
    const capstab_options *options = table->source->options;
    struct opening opening = {.start = table->source->text.at, .line = 1};
    bool is_graph = !table->vertices;
    int64_t skip = 0;
    if (is_graph && span_to_count(option_value(options, OPTION_SKIP), &skip))
        for (; skip > 0 && *opening.start; skip--)
            skip_line(&opening);
    if (table->source->sheet) {
        opening.delimiter = ',';
        return opening;
    }
    if (is_graph)
        skip_vertex_list(table->source, &opening);
    opening.delimiter = mark_before_dictionary(first_statement(opening.start, "#%"));
    read_excel_hint(&opening);
    if (option_is_set(options, OPTION_DELIMITER))
        opening.delimiter = delimiter_named(option_value(options, OPTION_DELIMITER));
    else if (is_graph && option_is(options, OPTION_FORMAT, "tsv"))
        opening.delimiter = '\t';
    else if (is_graph &&
             (option_is(options, OPTION_FORMAT, "list") || is_konect(table->source->text)))
        opening.delimiter = WHITE_SPACE;
    return opening;
}

/* A row that cannot be split ends the sample. Its error comes again if the delimiter is chosen. */
static capstab_status take_sample(struct source *source, struct opening opening, char delimiter,
                                  struct sample *sample)
{
    struct rows rows;
    rows_open(&rows, source, delimiter, opening.start, opening.line);
    *sample = (struct sample){.delimiter = delimiter};
    for (int64_t fields = 0;; fields += rows.row.width) {
        sample->rest = rows.at;
        sample->rest_line = rows.line;
        capstab_status status = rows_next(&rows);
        if (status != CAPSTAB_ERROR_INPUT)
            TRY(status);
        job_recover(source->job);
        struct row row = rows.row;
        if (status != CAPSTAB_OK || row.width == 0 ||
            (fields > SAMPLE_FIELDS && sample->count > 2) || sample->count == SAMPLE_ROWS)
            return CAPSTAB_OK;
        row.fields = pool_copy(&source->pool, row.fields, (size_t)row.width, sizeof *row.fields);
        TRY(source_status(source));
        sample->rows[sample->count++] = row;
    }
}

/* How many rows have several fields, and whether a row of one follows such a row. */
static int32_t count_split_rows(const struct sample *sample, bool *uneven)
{
    int32_t count = 0;
    *uneven = false;
    for (int32_t r = 0; r < sample->count; r++) {
        *uneven |= count > 0 && sample->rows[r].width == 1;
        count += sample->rows[r].width > 1;
    }
    return count;
}

/* Whether the rows read "u v weight", with no `mark` in u or v; and whether u and v are numbers. */
static bool is_weighted_list(const struct sample *list, char mark, bool *numbered)
{
    int32_t count = 0;
    *numbered = true;
    for (int32_t r = 0; r < list->count; r++) {
        const struct row *row = &list->rows[r];
        if (span_has(cell(row, 0), mark) || span_has(cell(row, 1), mark))
            return false;
        if (is_number(cell(row, 2))) {
            count++;
            *numbered &= is_number(cell(row, 0)) && is_number(cell(row, 1));
        }
    }
    return 2 * count > list->count;
}

/* "a b 1,5" and "1 2<tab>5" have a mark in every row, and are lists all the same. */
static bool is_list_with_marks(const struct table *table, const struct sample *marked,
                               const struct sample *list)
{
    bool numbered = false;
    if (table->kind->key_count != 2 || !is_weighted_list(list, marked->delimiter, &numbered))
        return false;
    const struct row *last = &marked->rows[marked->count - 1];
    return span_has(cell(last, 0), ' ') && (numbered || last->width <= 2);
}

static bool prefers_list(const struct table *table, const struct sample *marked,
                         const struct sample *list)
{
    bool uneven = false;
    bool list_uneven = false;
    int32_t split = count_split_rows(marked, &uneven);
    int32_t list_split = count_split_rows(list, &list_uneven);
    if (split == 0)
        return list_split > 0;
    if (2 * split < marked->count && list_split > split)
        return true;
    bool mixes_tabs_and_spaces = marked->delimiter == '\t' && uneven && !list_uneven &&
                                 list->rows[list->count > 0 ? list->count - 1 : 0].width <= 3 &&
                                 list_split > split;
    return mixes_tabs_and_spaces || is_list_with_marks(table, marked, list);
}

/* The higher header wins, and on one line the wider. Tabs beside commas are stray, and lose ties.
 */
static bool is_better_header(const struct row *header, const struct row *best)
{
    return best->width == 0 || header->line < best->line ||
           (header->line == best->line && header->width >= best->width &&
            (header->width > 1 || header->places >= best->places));
}

/* Takes the sample under the best of the marks. `headed` tells if it has known headings. */
static capstab_status choose_mark(struct table *table, struct opening opening,
                                  struct sample *sample, bool *headed)
{
    struct sample other;
    struct row best = {0};
    int32_t most = 0;
    TRY(take_sample(table->source, opening, ',', sample));
    for (const char *mark = MARKS; *mark; mark++) {
        bool uneven = false;
        TRY(take_sample(table->source, opening, *mark, &other));
        int32_t header = find_known_header(table, &other);
        int32_t split = count_split_rows(&other, &uneven);
        if (header >= 0 ? is_better_header(&other.rows[header], &best) : !*headed && split > most) {
            *sample = other;
            *headed = header >= 0;
            best = *headed ? other.rows[header] : best;
            most = split;
        }
    }
    return CAPSTAB_OK;
}

capstab_status choose_delimiter(struct table *table, struct sample *sample)
{
    struct opening opening = read_opening(table);
    if (opening.delimiter)
        return take_sample(table->source, opening, opening.delimiter, sample);
    bool headed = false;
    TRY(choose_mark(table, opening, sample, &headed));
    if (headed || table_is_list(table) ||
        (!table->vertices && option_is(table->source->options, OPTION_FORMAT, "csv")))
        return CAPSTAB_OK;
    struct sample list;
    TRY(take_sample(table->source, opening, WHITE_SPACE, &list));
    if (find_known_header(table, &list) >= 0 || prefers_list(table, sample, &list))
        *sample = list;
    return CAPSTAB_OK;
}
