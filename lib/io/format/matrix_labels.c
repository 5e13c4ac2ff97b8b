#include "io/format/matrix_labels.h"

static capstab_status add_label(struct matrix *matrix, enum axis axis, const struct row *row,
                                int32_t column)
{
    struct source *source = matrix->table->source;
    struct names *labels = &matrix->labels[axis];
    int32_t count = labels->count;
    int32_t id = 0;
    struct span label;
    if (cell(row, column).length == 0)
        return SOURCE_FAIL(source, row->line, "missing-name",
                           "%s of the matrix has no label in column %d",
                           axis == ROWS ? "this row" : "the header", column + 1);
    TRY(field_name(source, &row->fields[column], &label));
    TRY(source_intern(source, row->line, labels, label, &id));
    if (id == count)
        return CAPSTAB_OK;
    return SOURCE_FAIL(source, row->line, "duplicate-vertex",
                       "two %s of the matrix have the label %s", axis == ROWS ? "rows" : "columns",
                       show(label).text);
}

/* Where rows are in groups, a row of totals has its label among the groups' names. */
static int32_t label_column_of(const struct matrix_layout *layout, const struct row *row)
{
    int32_t outermost = layout->label_column - layout->outer_count;
    bool is_total =
        cell(row, layout->label_column).length == 0 && heading_names_margin(cell(row, outermost));
    return is_total ? outermost : layout->label_column;
}

static capstab_status read_labels(struct matrix *matrix)
{
    const struct matrix_layout *layout = &matrix->layout;
    struct rows *rows = &matrix->table->rows;
    matrix->sizes[COLUMNS] = layout->width;
    for (int32_t column = 0; layout->header && column < layout->width; column++)
        TRY(add_label(matrix, COLUMNS, layout->header,
                      layout->first_column + column - layout->header_shift));
    matrix_open_rows(matrix);
    rows->enough_fields = layout->first_column + (layout->label_column == NO_COLUMN);
    for (;; matrix->sizes[ROWS]++) {
        TRY(rows_next(rows));
        if (rows->row.width == 0)
            return CAPSTAB_OK;
        if (matrix->sizes[ROWS] == CAPSTAB_MAX_VERTICES)
            return SOURCE_LIMIT(rows->source, rows->row.line, "there are more than %d rows",
                                CAPSTAB_MAX_VERTICES);
        if (layout->label_column != NO_COLUMN)
            TRY(add_label(matrix, ROWS, &rows->row, label_column_of(layout, &rows->row)));
        if (layout->label_column != NO_COLUMN && rows->row.places == layout->label_column + 1 &&
            names_find(&matrix->labels[COLUMNS], cell(&rows->row, layout->label_column)) < 0)
            occur(&matrix->footer, rows->row.line);
        else
            matrix->footer.count = 0;
    }
}

static void note_margin(const struct matrix *matrix, enum axis axis, struct span label)
{
    source_note(matrix->table->source, 0, "margin",
                "the %s %s was left out; if it is a player, rename it, and give any "
                "capacities with " SETTING("capacities", ""), axis == ROWS ? "row" : "column",
                                           show(label).text);
}

static void skip_first_margins(struct matrix *matrix)
{
    struct matrix_layout *layout = &matrix->layout;
    for (; layout->label_column != NO_COLUMN && matrix_height(layout) > 1; layout->first_row++) {
        const struct row *row = &layout->sample->rows[layout->first_row];
        struct span label = cell(row, label_column_of(layout, row));
        if (!heading_names_margin(label))
            return;
        note_margin(matrix, ROWS, label);
    }
}

static void note_possible_margin(const struct matrix *matrix, enum axis axis)
{
    for (int32_t i = 0; i < matrix->labels[axis].count && i < matrix->sizes[axis]; i++) {
        if (!heading_suggests_margin(matrix_label(matrix, axis, i)))
            continue;
        source_note(matrix->table->source, 0, "possible-margin",
                    "the %s %s was read as a player; if it is none, take it out",
                    axis == ROWS ? "row" : "column", show(matrix_label(matrix, axis, i)).text);
        return;
    }
}

static void leave_out_last_margins(struct matrix *matrix)
{
    matrix->sizes[ROWS] -= (int32_t)matrix->footer.count;
    source_note_all(matrix->table->source, matrix->footer, "margin", "skipped", "row",
                    " of text alone below the matrix");
    for (enum axis axis = ROWS; axis <= COLUMNS; axis++) {
        while (matrix->labels[axis].count > 0 && matrix->sizes[axis] > 1 &&
               heading_names_margin(matrix_label(matrix, axis, matrix->sizes[axis] - 1)))
            note_margin(matrix, axis, matrix_label(matrix, axis, --matrix->sizes[axis]));
        note_possible_margin(matrix, axis);
    }
}

capstab_status matrix_read_labels(struct matrix *matrix)
{
    const struct matrix_layout *layout = &matrix->layout;
    for (int32_t i = 1; i <= layout->detail_count; i++)
        note_margin(matrix, COLUMNS,
                    cell(layout->header, layout->label_column + i - layout->header_shift));
    skip_first_margins(matrix);
    table_open_matrix(matrix->table, layout->sample, layout->first_row, layout->first_column);
    TRY(read_labels(matrix));
    leave_out_last_margins(matrix);
    return CAPSTAB_OK;
}
