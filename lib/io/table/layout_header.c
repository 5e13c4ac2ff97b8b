/*
 * The header is the row with the best known headings, and what is above it is a title. Failing
 * that, it is a first row with words where the other rows have numbers, or a comment that names the
 * columns. A header that could be a row is marked as a guess, and checked again in table_close().
 */
#include <stdlib.h>

#include "io/table/layout.h"

/* What is known about a row's cells as headings. */
struct recognition {
    int32_t keys;       /* How many keys have a heading, */
    int32_t close_keys; /* and how many a close one. */
    int32_t others;     /* How many other slots have one. */
    int32_t filled;
    bool has_number;
};

static struct recognition recognize(const struct table *table, const struct row *row)
{
    struct recognition known = {0};
    for (int32_t slot = 0; slot < table->kind->slot_count; slot++) {
        enum fit best = FIT_NONE;
        for (int32_t column = 0; column < row->width && best != FIT_CLOSE; column++) {
            enum fit fit = slot_fit(table, slot, cell(row, column));
            best = fit > best ? fit : best;
        }
        bool is_key = slot < table->kind->key_count;
        known.keys += is_key && best != FIT_NONE;
        known.close_keys += is_key && best == FIT_CLOSE;
        known.others += !is_key && best != FIT_NONE;
    }
    for (int32_t column = 0; column < row->width; column++) {
        known.filled += cell(row, column).length > 0;
        known.has_number |= is_number(cell(row, column));
    }
    return known;
}

bool column_is_numeric(const struct sample *sample, int32_t first, int32_t column)
{
    int32_t numbers = 0;
    int32_t words = 0;
    for (int32_t r = first; r < sample->count; r++) {
        struct span text = cell(&sample->rows[r], column);
        if (!is_blank_value(text) && !infinity_sign(text))
            *(is_number(text) ? &numbers : &words) += 1;
    }
    return numbers > 0 && numbers >= words;
}

/* Whether every cell of a column from row `first` on is a vertex's number, and there is one. */
static bool column_is_numbered(const struct sample *sample, int32_t first, int32_t column)
{
    int64_t number = 0;
    for (int32_t r = first; r < sample->count; r++)
        if (!span_to_count(cell(&sample->rows[r], column), &number))
            return false;
    return first < sample->count;
}

static bool is_word(struct span text)
{
    text = span_trim(text);
    return !is_blank_value(text) && !span_among(text, "inf infinity") &&
           (is_letter(text.at[0]) || (unsigned char)text.at[0] >= 0x80) && !is_number(text) &&
           !is_digit(unit_split(text).number.at[0]);
}

/* Whether row `r` has a word, beyond the keys, above a column of numbers. */
static bool heads_numbers(const struct table *table, const struct sample *sample, int32_t r)
{
    const struct row *row = &sample->rows[r];
    for (int32_t column = table->kind->key_count; column < row->width; column++)
        if (is_word(cell(row, column)) && column_is_numeric(sample, r + 1, column))
            return true;
    return false;
}

struct span without_digits(struct span name)
{
    while (name.length > 1 && is_digit(name.at[name.length - 1]))
        name.length--;
    return name;
}

/* Whether row `r`, such as "u,v" or "v1,v2", names vertices like those of the other rows. */
static bool names_vertices(const struct table *table, const struct sample *sample, int32_t r)
{
    const struct row *row = &sample->rows[r];
    if (table->vertices)
        return names_find(table->vertices, cell(row, 0)) >= 0 &&
               names_find(table->vertices, cell(row, table->kind->key_count - 1)) >= 0;
    for (int32_t other = 0; other < sample->count; other++)
        for (int32_t pair = 0; pair < 4 && other != r; pair++)
            if (span_equal(without_digits(cell(row, pair / 2)),
                           without_digits(cell(&sample->rows[other], pair % 2))))
                return true;
    return false;
}

/* Whether the headings leave no doubt that the row is a header. */
static bool is_certain(const struct table *table, const struct sample *sample, int32_t r)
{
    struct recognition known = recognize(table, &sample->rows[r]);
    int32_t key_count = table->kind->key_count;
    if (known.has_number)
        return known.keys == key_count && known.others > 0;
    return known.close_keys == key_count ||
           (known.others > 0 && (known.filled > key_count || known.close_keys > 0)) ||
           (known.keys == key_count && (known.filled > 2 || key_count == 1) &&
            heads_numbers(table, sample, r));
}

/* Whether a row above a header could be one of the table's own. */
static bool could_be_data(const struct table *table, const struct row *row,
                          const struct row *header, bool header_is_certain)
{
    struct recognition known = recognize(table, row);
    if (known.filled < 2 || row->width != header->width)
        return false;
    if (table->vertices)
        return names_find(table->vertices, cell(row, 0)) >= 0;
    return !header_is_certain || (known.has_number && known.filled > 2);
}

/* Whether row `r`, of one cell, heads a list of players: none is above it, and it is not one. */
static bool heads_list(const struct table *table, const struct sample *sample, int32_t r)
{
    struct span word = cell(&sample->rows[r], 0);
    enum fit fit = slot_fit(table, 0, word);
    for (int32_t above = 0; above < r; above++)
        if (names_vertices(table, sample, above))
            return false;
    return fit == FIT_CLOSE || (fit == FIT_LOOSE && !names_vertices(table, sample, r));
}

/* How good row `r` is as a header; 0 if it is none. */
static int32_t header_score(const struct table *table, const struct sample *sample, int32_t r)
{
    const struct row *row = &sample->rows[r];
    if (row->width < 2)
        return table_is_list(table) && heads_list(table, sample, r);
    if (row->width > MAX_COLUMNS)
        return 0;
    struct recognition known = recognize(table, row);
    if (known.filled < 2 || known.keys + known.others == 0)
        return 0;
    bool certain = is_certain(table, sample, r);
    if (!certain && (known.keys < table->kind->key_count || known.has_number ||
                     names_vertices(table, sample, r)))
        return 0;
    /* Any sentence splits at white space, so there the width has to agree as well. */
    int32_t excess = r + 1 < sample->count ? row->width - sample->rows[r + 1].width : 0;
    if (sample->delimiter == WHITE_SPACE && abs(excess) > 1)
        return 0;
    for (int32_t above = 0; above < r; above++)
        if (could_be_data(table, &sample->rows[above], row, certain))
            return 0;
    return 2 * (known.keys + known.others) + (excess == 0);
}

int32_t find_known_header(const struct table *table, const struct sample *sample)
{
    int32_t best = -1;
    int32_t best_score = 0;
    if (option_is(table->source->options, OPTION_HEADER, "no"))
        return -1;
    for (int32_t r = 0; r < sample->count && r <= MAX_TITLE_ROWS; r++) {
        int32_t score = header_score(table, sample, r);
        if (score > best_score) {
            best = r;
            best_score = score;
        }
    }
    return best;
}

/* A title is a single cell, or a sentence above rows of numbered vertices. */
static bool is_title(const struct table *table, const struct sample *sample, int32_t r)
{
    const struct row *row = &sample->rows[r];
    if (table_is_list(table)) /* It could be a misspelled player. */
        return false;
    if (recognize(table, row).filled == 1)
        return !table->vertices || names_find(table->vertices, cell(row, 0)) < 0;
    const struct row *last = &sample->rows[sample->count - 1];
    return sample->delimiter == WHITE_SPACE && row->width != last->width && is_word(cell(row, 0)) &&
           column_is_numbered(sample, (int32_t)min64(r + 2, sample->count - 1), 0);
}

/* Rows that are all titles are no table, so then none counts as one and the first is refused. */
static int32_t count_titles(const struct table *table, const struct sample *sample)
{
    int32_t count = 0;
    while (count < sample->count && count <= MAX_TITLE_ROWS && is_title(table, sample, count))
        count++;
    return count == sample->count || count > MAX_TITLE_ROWS ? 0 : count;
}

bool row_counts_up(const struct row *row, int32_t first)
{
    int64_t start = 0;
    int64_t number = 0;
    bool counts = span_to_count(cell(row, first), &start);
    for (int32_t column = first + 1; column < row->width && counts; column++)
        counts = span_to_count(cell(row, column), &number) && number == start + column - first;
    return counts;
}

/* Whether a row reads 0,1,2 and so on from `first`, as pandas heads columns without names. */
static bool counts_columns(const struct row *row, int32_t first)
{
    return span_is(cell(row, first), "0") && row_counts_up(row, first);
}

/* Such a row is a header if it leaves room for an index, or if no other row starts with a number.
 */
static bool is_counting_header(const struct table *table, const struct sample *sample, int32_t r)
{
    const struct row *row = &sample->rows[r];
    int32_t blanks = row_first_filled(row);
    if (!counts_columns(row, blanks) || r + 1 == sample->count)
        return false;
    if (blanks > 0)
        return cell(&sample->rows[r + 1], 0).length > 0;
    if (table->vertices)
        return names_find(table->vertices, cell(row, 0)) < 0 &&
               !column_is_numeric(sample, r + 1, 0);
    for (int32_t other = r + 1; other < sample->count; other++)
        if (is_number(cell(&sample->rows[other], 0)) || is_number(cell(&sample->rows[other], 1)))
            return false;
    return true;
}

/* pandas numbers the rows from 0 below an empty heading, and may head the amounts with "0". */
static bool heads_row_numbers(const struct sample *sample, int32_t r)
{
    const struct row *row = &sample->rows[r];
    return cell(row, 0).length == 0 && is_word(cell(row, 1)) && is_word(cell(row, 2)) &&
           row->width > 3 && column_is_numbered(sample, r + 1, 0) && span_is(cell(row + 1, 0), "0");
}

static bool is_unknown_header(const struct table *table, const struct sample *sample, int32_t r)
{
    const struct row *row = &sample->rows[r];
    if (is_counting_header(table, sample, r) || heads_row_numbers(sample, r))
        return true;
    if (recognize(table, row).has_number)
        return false;
    if (heads_numbers(table, sample, r))
        return true;
    return table->kind->key_count == 2 && !names_vertices(table, sample, r) &&
           column_is_numbered(sample, r + 1, 0) && column_is_numbered(sample, r + 1, 1);
}

/* Takes a comment such as "# FromNodeId ToNodeId" for the header if it fits the first row. */
static capstab_status read_header_comment(struct table *table, const struct row *first)
{
    struct rows rows;
    if (!first->comment)
        return CAPSTAB_OK;
    rows_open(&rows, table->source, table->delimiter, first->comment, first->line - 1);
    capstab_status status = rows_next(&rows);
    if (status != CAPSTAB_ERROR_INPUT)
        TRY(status);
    job_recover(table->source->job);
    if (status == CAPSTAB_OK && rows.row.start == first->comment &&
        rows.row.width == first->width &&
        recognize(table, &rows.row).keys == table->kind->key_count)
        table->header = rows.row;
    return CAPSTAB_OK;
}

static void take_header(struct table *table, struct sample *sample, bool is_guess)
{
    table->header = sample->rows[sample->first++];
    table->header_is_guess = is_guess && cell(&table->header, 0).length > 0 &&
                             !option_is_set(table->source->options, OPTION_HEADER);
}

/* Decides about the first row below the title, when no row has headings that are known. */
static capstab_status guess_header(struct table *table, struct sample *sample)
{
    const capstab_options *options = table->source->options;
    const struct row *row = &sample->rows[sample->first];
    if (option_is(options, OPTION_HEADER, "no"))
        return CAPSTAB_OK;
    if (option_is(options, OPTION_HEADER, "yes") ||
        is_unknown_header(table, sample, sample->first)) {
        take_header(table, sample, true);
        return CAPSTAB_OK;
    }
    struct recognition known = recognize(table, row);
    if (known.close_keys == 2)
        return SOURCE_FAIL(table->source, row->line, "header",
                           "%s could be a header or a row; use " SETTING("header", "yes") " or " SETTING("header", "no"), row_show(row).text);
    /* Words that occur nowhere else, as in "Person,Friend", may be headings too. */
    bool stands_apart = !table->vertices && sample->count - sample->first > 2 &&
                        !names_vertices(table, sample, sample->first);
    bool counts = counts_columns(row, 0) && ((table->delimiter == ',' && row->width > 2) ||
                                             is_word(cell(&sample->rows[sample->count - 1], 0)));
    if (counts || (!known.has_number && (known.keys == 2 || stands_apart)))
        source_note(table->source, row->line, "header",
                    "%s was read as a row; if it is the header, use " SETTING("header", "yes"),
                                                                              row_show(row).text);
    return read_header_comment(table, row);
}

/* R's write.table starts the rows with "1", "2" and so on, and gives that column no heading. */
static capstab_status head_row_names(struct table *table, const struct sample *sample)
{
    struct row *header = &table->header;
    int64_t number = 0;
    if (header->width == 0 || !header->fields[0].quoted || sample->count - sample->first < 2)
        return CAPSTAB_OK;
    for (int32_t r = sample->first; r < sample->count; r++) {
        const struct row *row = &sample->rows[r];
        if (row->width != header->width + 1 || !row->fields[0].quoted ||
            !span_to_count(cell(row, 0), &number) || number != r - sample->first + 1)
            return CAPSTAB_OK;
    }
    struct field *fields =
        POOL_ARRAY(&table->source->pool, struct field, (size_t)header->width + 1);
    TRY(source_status(table->source));
    fields[0] = (struct field){span_of(""), false};
    memcpy(fields + 1, header->fields, (size_t)header->width * sizeof *fields);
    header->fields = fields;
    header->width++;
    header->places++;
    return CAPSTAB_OK;
}

void note_titles(struct source *source, const struct sample *sample, int32_t count)
{
    source_note(source, sample->rows[0].line, "title", "skipped the title %s%s",
                row_show(&sample->rows[0]).text,
                count > 1 ? " and the other lines above the table" : "");
}

capstab_status choose_header(struct table *table, struct sample *sample)
{
    int32_t known = find_known_header(table, sample);
    int32_t titles = known >= 0 ? known : count_titles(table, sample);
    TRY(skip_counts(table, sample, &titles));
    if (titles > 0)
        note_titles(table->source, sample, titles);
    sample->first = titles;
    if (known >= 0)
        take_header(table, sample, !table->vertices && !is_certain(table, sample, known));
    else if (titles < sample->count)
        TRY(guess_header(table, sample));

    bool has_rows = sample->first < sample->count;
    table->body = has_rows ? sample->rows[sample->first].start : sample->rest;
    table->body_line = has_rows ? sample->rows[sample->first].line : sample->rest_line;
    return head_row_names(table, sample);
}
