/*
 * A matrix of rows against columns, in which each cell is the weight of a deal. A first look at the
 * rows' labels settles who the players are, and whether they are one set or two sides.
 */
#include "io/format/matrix_labels.h"

/* The columns of a square take the rows' labels if they are those respelled, or `anyway`. */
static void share_labels(struct matrix *matrix, bool anyway)
{
    int32_t size = matrix->sizes[ROWS];
    if (size != matrix->sizes[COLUMNS] || matrix->labels[ROWS].count == 0 ||
        matrix->labels[COLUMNS].count == 0)
        return;
    for (int32_t i = 0; i < size && !anyway; i++)
        if (!matrix_labels_agree(matrix_label(matrix, ROWS, i), matrix_label(matrix, COLUMNS, i)))
            return;
    matrix->labels[COLUMNS] = matrix->labels[ROWS];
}

/* How many row labels are column labels too. */
static int32_t count_shared(const struct matrix *matrix)
{
    int32_t shared = 0;
    for (int32_t r = 0; r < matrix->labels[ROWS].count && r < matrix->sizes[ROWS]; r++)
        shared += names_find(&matrix->labels[COLUMNS], matrix_label(matrix, ROWS, r)) >= 0;
    return shared;
}

/* Whether an axis is labelled 0, 1, 2 or 1, 2, 3 and so on, as programs label what has no labels.
 */
static bool is_numbered(const struct matrix *matrix, enum axis axis)
{
    const struct names *labels = &matrix->labels[axis];
    int64_t start = labels->count > 0 && strcmp(labels->list[0], "1") == 0;
    int64_t number = 0;
    for (int32_t i = 0; i < labels->count && i < matrix->sizes[axis]; i++)
        if (!span_to_count(span_of(labels->list[i]), &number) || number != start + i)
            return false;
    return true;
}

static capstab_status choose_sides(struct matrix *matrix)
{
    struct source *source = matrix->table->source;
    const capstab_options *options = source->options;
    int32_t labelled = (matrix->labels[ROWS].count > 0) + (matrix->labels[COLUMNS].count > 0);
    bool is_asked = option_is_on(options, OPTION_ONE_SIDED) || option_is_on(options, OPTION_MUTUAL);
    if (option_is_on(options, OPTION_TWO_SIDED))
        return CAPSTAB_OK;
    share_labels(matrix, is_asked && count_shared(matrix) == 0);
    int32_t shared = count_shared(matrix);
    bool is_square = matrix->sizes[ROWS] == matrix->sizes[COLUMNS];
    bool is_symmetric = is_square && matrix_is_symmetric(&matrix->layout);
    if (is_asked) {
        matrix->is_one_set = true;
        if (labelled == 2 || is_square)
            return CAPSTAB_OK;
        return SOURCE_FAIL(
            source, 0, "two-sided",
            "a matrix of %d rows and %d columns needs labels on both to be one set of players",
            matrix->sizes[ROWS], matrix->sizes[COLUMNS]);
    }
    if (is_square && shared == matrix->sizes[ROWS])
        matrix->is_one_set =
            is_symmetric || !is_numbered(matrix, ROWS) || option_is_set(options, OPTION_DUPLICATES);
    else
        matrix->is_one_set = labelled == 1 && is_symmetric;
    if (!matrix->is_one_set && (is_symmetric || shared > 0))
        source_note(source, 0, "two-sided",
                    "the rows and the columns were read as two sides; if they are the same "
                    "players, use " SWITCH("one-sided"));
    if (matrix->is_one_set && labelled == 1)
        source_note(source, 0, "two-sided",
                    "the matrix is symmetric, so it was read as one set of players; if it has two "
                    "sides, use " SWITCH("two-sided"));
    return CAPSTAB_OK;
}

/* An axis without labels gets those of the other in one set, and otherwise r1, r2 or c1, c2. */
static capstab_status add_players(struct matrix *matrix, enum axis axis)
{
    struct edge_list *edges = matrix->edges;
    struct source *source = edges->source;
    const struct names *labels =
        &matrix->labels[matrix->is_one_set && matrix->labels[axis].count == 0 ? 1 - axis : axis];
    matrix->vertices[axis] = POOL_ARRAY(&source->pool, int32_t, matrix->sizes[axis]);
    TRY(source_status(source));
    for (int32_t i = 0; i < matrix->sizes[axis]; i++) {
        char text[48] = {"rc"[axis]};
        (void)decimal_write_digits(i + 1, text + !matrix->is_one_set);
        struct span label = span_of(labels->count > 0 ? labels->list[i] : text);
        TRY(matrix->is_one_set
                ? source_intern(source, 0, edges->names, label, &matrix->vertices[axis][i])
                : sides_intern(source, 0, edges->sides, (int)axis, label,
                               &matrix->vertices[axis][i]));
        TRY(job_tick(source->job, 8));
    }
    return CAPSTAB_OK;
}

static capstab_status name_players(struct matrix *matrix)
{
    struct edge_list *edges = matrix->edges;
    struct span corner = matrix_heading(&matrix->layout, -1);
    struct span words[2] = {heading_names_side(corner) ? corner : span_of("row"),
                            span_of("column")};
    TRY(add_players(matrix, ROWS));
    TRY(add_players(matrix, COLUMNS));
    edges->has_no_repeats = !matrix->is_one_set;
    edges->is_mirrored = edges->could_be_two_sided = matrix->is_one_set;
    if (!matrix->is_one_set) {
        TRY(edge_list_name_ends(edges, words));
        return sides_name(edges->source, edges->sides, words, edges->names);
    }
    bool upper = matrix_half_is_void(&matrix->layout, 1);
    bool lower = matrix_half_is_void(&matrix->layout, -1);
    for (int32_t i = 0; i < matrix->sizes[ROWS] && i < matrix->sizes[COLUMNS]; i++)
        if (matrix->vertices[ROWS][i] != matrix->vertices[COLUMNS][i])
            return CAPSTAB_OK;
    matrix->void_half = upper - lower;
    return CAPSTAB_OK;
}

/* Whether a 0 says that there is no deal: on the diagonal, in the unused half, or for an arc. */
static bool zero_is_no_deal(const struct matrix *matrix, const struct record *record, int32_t row,
                            int32_t column)
{
    return record->ends[0] == record->ends[1] || (int64_t)matrix->void_half * (column - row) > 0 ||
           option_is_on(matrix->edges->source->options, OPTION_MUTUAL);
}

static capstab_status check_row(struct matrix *matrix)
{
    struct table *table = matrix->table;
    const struct row *row = &table->rows.row;
    int32_t first = matrix->layout.first_column;
    int32_t end = first + matrix->layout.width;
    if (row->width > end + matrix->layout.remark_count ||
        (row->width < end && table->delimiter == WHITE_SPACE && !matrix->is_one_set))
        return SOURCE_FAIL(table->source, row->line, "row-width",
                           "the row has %d fields where the matrix has %d", row->width, end);
    int32_t left = matrix->layout.label_column != NO_COLUMN ? matrix->layout.label_column : first;
    if (row_first_filled(row) < left - matrix->layout.outer_count)
        return SOURCE_FAIL(table->source, row->line, "row-width",
                           "column %d is to the left of the matrix, but is not empty",
                           row_first_filled(row) + 1);
    if (row->places < end && !table->source->sheet && !matrix->is_one_set)
        occur(&matrix->short_rows, row->line);
    return CAPSTAB_OK;
}

static capstab_status read_row(struct matrix *matrix, int32_t r)
{
    struct table *table = matrix->table;
    const struct row *row = &table->rows.row;
    int32_t first = matrix->layout.first_column;
    TRY(check_row(matrix));
    for (int32_t column = 0; column < matrix->sizes[COLUMNS] && first + column < row->width;
         column++) {
        struct span text = row->fields[first + column].text;
        if (text.length > 0 && is_letter(text.at[0]) && span_among(text, MATRIX_BOOLEANS))
            text = span_of(span_is(text, "true") ? "1" : "");
        struct record record = {
            .ends = {matrix->vertices[ROWS][r], matrix->vertices[COLUMNS][column]},
            .line = row->line};
        if (record.ends[0] == record.ends[1] && !is_number(text))
            continue;
        table->columns[WEIGHT_SLOT] = first + column;
        TRY(read_table_weight(table, text, &record));
        bool is_zero = record.weight.digits == 0 && !record.infinity;
        if (!record.weightless && !(is_zero && zero_is_no_deal(matrix, &record, r, column)))
            TRY(edge_list_add(matrix->edges, &record));
    }
    return CAPSTAB_OK;
}

static capstab_status read_cells(struct matrix *matrix)
{
    struct source *source = matrix->table->source;
    const struct row *row = &matrix->table->rows.row;
    int64_t cells = (int64_t)matrix->sizes[ROWS] * matrix->sizes[COLUMNS];
    TRY(edge_list_reserve(matrix->edges,
                          (size_t)min64(cells, (int64_t)source->text.length / 2 + 1)));
    matrix_open_rows(matrix);
    for (int32_t r = 0; r < matrix->sizes[ROWS]; r++) {
        uint32_t last_line = row->line;
        TRY(rows_next(&matrix->table->rows));
        if (source->sheet && r > 0 && row->line > last_line + 1 &&
            row->width < matrix->layout.first_column + matrix->layout.width)
            occur(&matrix->stray_rows, row->line);
        TRY(read_row(matrix, r));
    }
    source_note_all(source, matrix->stray_rows, "margin", "took for a player", "short row",
                    " below an empty one");
    source_note_all(source, matrix->short_rows, "row-width",
                    "took the missing cells for no deal in", "short row", "");
    return CAPSTAB_OK;
}

static void note_guesses(const struct matrix *matrix, enum matrix_verdict verdict)
{
    const struct matrix_layout *layout = &matrix->layout;
    struct source *source = matrix->table->source;
    if (verdict == MATRIX_GUESSED)
        source_note(source, 0, "matrix",
                    "the table was read as a matrix of %d rows against %d columns; if it lists "
                    "edges, use " SETTING("format", "table"), matrix->sizes[ROWS],
                                          matrix->sizes[COLUMNS]);
    if (layout->remark_count > 0)
        source_note(source, 0, "ignored-column", "the columns after %s were left out",
                    show(matrix_heading(layout, layout->width - 1)).text);
    if (layout->titles > 0)
        note_titles(source, layout->sample, layout->titles);
}

/* Numbers in the top row or the first column could be weights or labels. */
static void note_numbered_labels(const struct matrix *matrix)
{
    const struct matrix_layout *layout = &matrix->layout;
    struct source *source = matrix->table->source;
    const struct row *top = &layout->sample->rows[layout->first_row];
    if (!layout->header && matrix_height(layout) > 1 &&
        (layout->label_column != NO_COLUMN || !matrix_column_is_whole(layout, 0) ||
         !matrix_column_is_whole(layout, 1)) &&
        !matrix->is_one_set && !option_is_set(source->options, OPTION_HEADER) &&
        matrix_row_could_be_ids(top, layout->first_column))
        source_note(source, top->line, "header",
                    "%s was read as a row; if it labels the columns, use " SETTING("header", "yes"), row_show(top).text);
    if (layout->header && layout->header_is_guess)
        source_note(source, layout->header->line, "header",
                    "%s was read as the columns' labels; if it is a row, use " SETTING("header", "no"), row_show(layout->header).text);
    bool could_be_labels = matrix_height(layout) > 1 && matrix_column_is_whole(layout, 0) &&
                           matrix_column_is_distinct(layout, 0) &&
                           !matrix_headings_are_a_series(layout, 0) &&
                           (layout->header || span_among(matrix_cell(layout, 0, 0), "0 1"));
    if (layout->label_column == NO_COLUMN && could_be_labels && !matrix->is_one_set &&
        !option_is_set(source->options, OPTION_ROW_LABELS))
        source_note(source, 0, "row-labels",
                    "the first column was read as weights; if it labels the rows, use " SETTING("row-labels", "yes"));
}

/* A matrix has no heading for its weights, so its corner, its title or its name says what they are.
 */
static void note_costs(const struct matrix *matrix)
{
    const struct source *source = matrix->table->source;
    const struct row *top = matrix->layout.sample->rows;
    const char *path = source->origin.path ? source->origin.path : "";
    const struct span names[] = {matrix_heading(&matrix->layout, -1),
                                 matrix->layout.titles > 0 ? cell(top, row_first_filled(top))
                                                           : span_of(""),
                                 span_of(source->sheet ? source->sheet : ""),
                                 span_of(strrchr(path, '/') ? strrchr(path, '/') + 1 : path)};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (edge_list_note_costs(matrix->edges, names[i]))
            return;
}

capstab_status read_matrix(struct edge_list *edges, struct table *table,
                           const struct matrix_layout *layout, enum matrix_verdict verdict)
{
    struct source *source = edges->source;
    struct matrix matrix = {
        edges, table, *layout, {{.pool = &source->pool}, {.pool = &source->pool}}, .sizes = {0}};
    if (option_is_set(source->options, OPTION_COLUMNS) ||
        option_is_set(source->options, OPTION_WEIGHT_COLUMN))
        return SOURCE_FAIL(source, 0, "idle-option",
                           "a matrix has no columns to choose with " SETTING("columns", "") " or " SETTING("weight-column", ""));
    if (verdict == MATRIX_GUESSED)
        source->afterthought = "; if the table lists edges, use " SETTING("format", "table");
    TRY(matrix_read_labels(&matrix));
    TRY(choose_sides(&matrix));
    note_guesses(&matrix, verdict);
    note_numbered_labels(&matrix);
    TRY(name_players(&matrix));
    TRY(read_cells(&matrix));
    unit_note(source, &table->units);
    buffer_print(&source->manner, ", %d rows against %d columns, %s", matrix.sizes[ROWS],
                 matrix.sizes[COLUMNS], matrix.is_one_set ? "one set of players" : "two sides");
    note_costs(&matrix);
    return edge_list_describe(edges, "matrix", span_of("value"));
}
