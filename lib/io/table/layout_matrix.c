/*
 * The columns have labels if the top row has words, an empty corner, or numbers that count. The
 * rows have labels if the first column has words, or is headed by nothing or by a word such as
 * "id".
 */
#include "io/table/layout_matrix.h"

/* What a row holds from its first cell that is not empty on. */
struct contents {
    int32_t start;
    int32_t filled;
    bool starts_with_word;
    bool has_headings; /* Most cells after the first are words. */
};

static struct contents contents_of(const struct row *row)
{
    struct contents contents = {0};
    int32_t words = 0;
    while (cell(row, contents.start).length == 0 && contents.start < row->width)
        contents.start++;
    for (int32_t column = contents.start; column < row->width; column++) {
        contents.filled += cell(row, column).length > 0;
        words += column > contents.start && is_text_value(cell(row, column));
    }
    contents.starts_with_word = is_text_value(cell(row, contents.start));
    contents.has_headings =
        words > 0 && 2 * words >= contents.filled - 1 &&
        (words > 1 || contents.filled <= 2 || !contents.starts_with_word || contents.start > 0);
    return contents;
}

/* A title is a single cell, or a narrow or wordy row that stands above a row of headings. */
static int32_t count_titles(const struct sample *sample)
{
    int32_t titles = 0;
    for (int32_t r = 0; r + 1 < sample->count && r < MAX_TITLE_ROWS; r++) {
        const struct row *row = &sample->rows[r];
        struct contents contents = contents_of(row);
        struct contents below = contents_of(row + 1);
        bool is_narrow = row->width + 1 < sample->rows[sample->count - 1].width;
        bool heads_one_column = contents.start > below.start && row->width == row[1].width;
        if (!contents.starts_with_word ||
            (contents.filled > 1 && !contents.has_headings && !is_narrow))
            break;
        if ((below.has_headings && below.filled >= contents.filled - 1 &&
             (titles == r || contents.filled < below.filled)) ||
            (contents.filled == 1 && titles == r && !heads_one_column))
            titles = r + 1;
    }
    return titles;
}

/* Whether the row's cells from `first` on count up by 1. */
static bool counts_up(const struct row *row, int32_t first)
{
    int64_t start = 0;
    int64_t number = 0;
    bool counts = span_to_count(cell(row, first), &start);
    for (int32_t column = first + 1; column < row->width && counts; column++)
        counts = span_to_count(cell(row, column), &number) && number == start + column - first;
    return counts && row->width > first + 1;
}

static bool heads_labels(struct span corner)
{
    return corner.length > 1 && (heading_fit(corner, ROLE_VERTEX) != FIT_NONE ||
                                 heading_is_index(corner) || heading_names_side(corner));
}

/* Whether a top row of numbers labels the columns. `matrix` has that row as its first of values. */
static bool has_numbered_header(const struct matrix_layout *matrix)
{
    const struct row *top = &matrix->sample->rows[matrix->first_row];
    struct span corner = matrix_cell(matrix, 0, 0);
    int32_t left = matrix->first_column;
    if (matrix_height(matrix) < 2)
        return false;
    bool labelled = is_text_value(matrix_cell(matrix, 1, 0));
    if (corner.length == 0)
        return contents_of(top).filled == matrix->width - 1 &&
               (labelled || counts_up(top, left + 1) || !matrix_is_symmetric(matrix));
    if (is_text_value(corner))
        return !labelled || heads_labels(corner) || (matrix->width > 3 && counts_up(top, left + 1));
    if (labelled)
        return top->width + 1 == top[1].width;
    return span_is(corner, "0") && counts_up(top, left) &&
           !(matrix_height(matrix) == matrix->width && matrix_is_symmetric(matrix));
}

static void find_header(const struct source *source, struct matrix_layout *matrix)
{
    const struct row *top = &matrix->sample->rows[matrix->first_row];
    struct contents contents = contents_of(top);
    bool has_words = contents.has_headings ||
                     (contents.filled == 1 && contents.starts_with_word &&
                      contents.start > matrix->first_column) ||
                     (top->fields[top->width - 1].quoted && !source->sheet &&
                      matrix_height(matrix) > 1 && !top[1].fields[top[1].width - 1].quoted);
    bool is_asked = option_is_set(source->options, OPTION_HEADER);
    if (is_asked ? option_is(source->options, OPTION_HEADER, "no")
                 : !has_words && !has_numbered_header(matrix))
        return;
    matrix->header = top;
    matrix->header_is_guess = !is_asked && !has_words && matrix_cell(matrix, 0, 0).length > 0;
    matrix->first_row++;
    int32_t end = matrix->first_column + matrix->width;
    matrix->header_shift =
        top->width + 1 == end && matrix_heading(matrix, 0).length > 0 && top->places < end;
    matrix->width = top->width + matrix->header_shift - matrix->first_column;
    matrix->has_index_name = matrix->titles > 0 && contents.start == matrix->first_column &&
                             contents_of(top - 1).has_headings && matrix_height(matrix) > 1 &&
                             top[1].width == matrix->first_column + 1;
    matrix->first_row += matrix->has_index_name;
}

static bool has_row_labels(const struct source *source, const struct matrix_layout *matrix)
{
    if (option_is_set(source->options, OPTION_ROW_LABELS))
        return option_is(source->options, OPTION_ROW_LABELS, "yes");
    int32_t words = 0;
    for (int32_t row = 0; row < matrix_height(matrix); row++)
        words += is_text_value(matrix_cell(matrix, row, 0));
    struct span corner = matrix_heading(matrix, 0);
    if (2 * words > matrix_height(matrix) || !matrix->header)
        return 2 * words > matrix_height(matrix);
    bool heads_numbers = is_text_value(corner) && is_number(matrix_heading(matrix, 1));
    return corner.length == 0 || heads_numbers ||
           (heads_labels(corner) && matrix_column_is_distinct(matrix, 0)) ||
           (matrix_headings_are_a_series(matrix, 1) && !matrix_headings_are_a_series(matrix, 0));
}

static bool holds_words(const struct matrix_layout *matrix, int32_t column)
{
    int32_t words = 0;
    int32_t numbers = 0;
    for (int32_t row = 0; row < matrix_height(matrix); row++) {
        words += is_text_value(matrix_cell(matrix, row, column));
        numbers += is_number(matrix_cell(matrix, row, column));
    }
    return words > 0 && numbers == 0;
}

/* Beside labels on both axes, any last columns of words are remarks. */
static void find_remarks(struct matrix_layout *matrix)
{
    if (!matrix->header || matrix->label_column == NO_COLUMN || !holds_words(matrix, -1))
        return;
    for (; matrix->width > 2 && holds_words(matrix, matrix->width - 1); matrix->width--)
        matrix->remark_count++;
}

struct matrix_layout matrix_layout_of(const struct source *source, const struct sample *sample)
{
    struct matrix_layout matrix = {.sample = sample,
                                   .titles = count_titles(sample),
                                   .label_column = NO_COLUMN,
                                   .first_column = INT32_MAX};
    int32_t end = 0;
    matrix.first_row = matrix.titles;
    for (int32_t r = matrix.titles; r < sample->count; r++) {
        const struct row *row = &sample->rows[r];
        int32_t start = 0;
        while (cell(row, start).length == 0)
            start++;
        matrix.first_column = (int32_t)min64(matrix.first_column, start);
        end = (int32_t)max64(end, row->width);
    }
    matrix.first_column = (int32_t)min64(matrix.first_column, end);
    matrix.width = end - matrix.first_column;
    if (matrix.width > 0)
        find_header(source, &matrix);
    matrix.has_row_numbers = matrix.header && matrix.width > 3 &&
                             matrix_heading(&matrix, 0).length == 0 &&
                             matrix_column_is_whole(&matrix, 0) && holds_words(&matrix, 1) &&
                             !option_is_set(source->options, OPTION_ROW_LABELS);
    matrix.first_column += matrix.has_row_numbers;
    matrix.width -= matrix.has_row_numbers;
    if (matrix.width > 0 && has_row_labels(source, &matrix)) {
        matrix.label_column = matrix.first_column++;
        matrix.width--;
    }
    find_remarks(&matrix);
    return matrix;
}

static bool is_void(struct span text, bool counting_zeros)
{
    struct decimal number;
    return is_blank_value(text) ||
           (counting_zeros && number_parse(text, '.', &number) && number.digits == 0);
}

static bool half_is_void(const struct matrix_layout *matrix, int half, bool counting_zeros)
{
    int32_t size = (int32_t)min64(matrix_height(matrix), matrix->width);
    for (int32_t i = 0; i < size; i++)
        for (int32_t j = i + 1; j < size; j++)
            if (!is_void(half > 0 ? matrix_cell(matrix, i, j) : matrix_cell(matrix, j, i),
                         counting_zeros))
                return false;
    return true;
}

bool matrix_half_is_void(const struct matrix_layout *matrix, int half)
{
    return half_is_void(matrix, half, true);
}

static bool cells_agree(struct span a, struct span b)
{
    struct decimal one;
    struct decimal other;
    if (span_equal(a, b) || (is_blank_value(a) && is_blank_value(b)))
        return true;
    return number_parse(a, '.', &one) && number_parse(b, '.', &other) &&
           decimal_to_double(one) == decimal_to_double(other);
}

bool matrix_is_symmetric(const struct matrix_layout *matrix)
{
    int32_t size = (int32_t)min64(matrix_height(matrix), matrix->width);
    bool mirrors = true;
    for (int32_t i = 0; i < size && mirrors; i++)
        for (int32_t j = i + 1; j < size && mirrors; j++)
            mirrors = cells_agree(matrix_cell(matrix, i, j), matrix_cell(matrix, j, i));
    return size > 1 && (mirrors || (size > 2 && (half_is_void(matrix, 1, false) ||
                                                 half_is_void(matrix, -1, false))));
}

bool matrix_column_is_whole(const struct matrix_layout *matrix, int32_t column)
{
    for (int32_t row = 0; row < matrix_height(matrix); row++) {
        struct span text = matrix_cell(matrix, row, column);
        struct decimal number;
        if (!decimal_parse(text.at, text.length, &number) || decimal_trim(number).exponent < 0)
            return false;
    }
    return true;
}

bool matrix_column_is_distinct(const struct matrix_layout *matrix, int32_t column)
{
    for (int32_t row = 0; row < matrix_height(matrix); row++)
        for (int32_t above = 0; above < row; above++)
            if (span_equal(matrix_cell(matrix, row, column), matrix_cell(matrix, above, column)))
                return false;
    return true;
}

static struct span stem_of(struct span heading)
{
    struct span stem = heading;
    while (stem.length > 0 && is_digit(stem.at[stem.length - 1]))
        stem.length--;
    return stem.length < heading.length ? stem : span_of("");
}

bool matrix_headings_are_a_series(const struct matrix_layout *matrix, int32_t first)
{
    struct span stem = stem_of(matrix_heading(matrix, first));
    for (int32_t column = first + 1; column < matrix->width; column++)
        if (!span_equal(stem_of(matrix_heading(matrix, column)), stem))
            return false;
    return stem.length > 0 && matrix->width - first > 1;
}
