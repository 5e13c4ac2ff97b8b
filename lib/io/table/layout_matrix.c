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
    struct contents contents = {.start = row_first_filled(row)};
    int32_t words = 0;
    for (int32_t column = contents.start; column < row->width; column++) {
        contents.filled += cell(row, column).length > 0;
        words += column > contents.start && is_text_value(cell(row, column)) &&
                 !span_among(cell(row, column), MATRIX_BOOLEANS);
    }
    contents.starts_with_word = is_text_value(cell(row, contents.start));
    contents.has_headings =
        words > 0 && 2 * words >= contents.filled - 1 &&
        (words > 1 || contents.filled <= 2 || !contents.starts_with_word || contents.start > 0);
    return contents;
}

/* Whether the first row is "n" above a square, or "m n" above m rows of n, as in OR-Library. */
static bool opens_with_size(const struct sample *sample)
{
    const struct row *top = sample->rows;
    int64_t height = 0;
    int64_t width = 0;
    return sample->count > 1 && top->places <= 2 && top->width < top[1].width &&
           span_to_count(cell(top, 0), &height) &&
           span_to_count(cell(top, top->width - 1), &width) && width == top[1].width &&
           (*sample->rest != '\0' || height == sample->count - 1);
}

static bool heads_two_ends(const struct row *row)
{
    bool has_source = false;
    bool has_target = false;
    for (int32_t column = 0; column < row->width; column++) {
        has_source |= heading_fit(cell(row, column), ROLE_SOURCE) != FIT_NONE;
        has_target |= heading_fit(cell(row, column), ROLE_TARGET) != FIT_NONE;
    }
    return has_source && has_target;
}

/* A title is a single cell, or a narrow or wordy row that stands above a row of headings. */
static int32_t count_titles(const struct sample *sample)
{
    if (opens_with_size(sample))
        return 1;
    int32_t titles = 0;
    for (int32_t r = 0; r + 1 < sample->count && r < MAX_TITLE_ROWS; r++) {
        const struct row *row = &sample->rows[r];
        struct contents contents = contents_of(row);
        struct contents below = contents_of(row + 1);
        bool is_narrow = row->width + 1 < sample->rows[sample->count - 1].width;
        bool heads_one_column = contents.start > below.start && row->width == row[1].width;
        if (!contents.starts_with_word ||
            (contents.filled > 1 && !contents.has_headings && !is_narrow) ||
            (contents.filled >= below.filled && heads_two_ends(row)))
            break;
        if ((below.has_headings && below.filled >= contents.filled - 1 &&
             (titles == r || contents.filled < below.filled)) ||
            (contents.filled == 1 && titles == r && !heads_one_column))
            titles = r + 1;
    }
    return titles;
}

static bool counts_up(const struct row *row, int32_t first)
{
    return row->width > first + 1 && row_counts_up(row, first);
}

bool matrix_row_could_be_ids(const struct row *row, int32_t first)
{
    int64_t number = 0;
    for (int32_t column = first; column < row->width; column++) {
        if (!span_to_count(cell(row, column), &number))
            return false;
        for (int32_t left = first; left < min64(column, first + SAMPLE_ROWS); left++)
            if (span_equal(cell(row, left), cell(row, column)))
                return false;
    }
    return true;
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
               (labelled || row_counts_up(top, left + 1) ||
                (matrix_row_could_be_ids(top, left + 1) && matrix_column_is_distinct(matrix, 0) &&
                 !matrix_is_symmetric(matrix)));
    if (is_text_value(corner))
        return !labelled || heads_labels(corner) || (matrix->width > 3 && counts_up(top, left + 1));
    if (labelled)
        return top->width + 1 == top[1].width;
    return span_is(corner, "0") && counts_up(top, left) &&
           !(matrix_height(matrix) == matrix->width && matrix_is_symmetric(matrix));
}

/* Whether the row ends before the first heading that follows the corner. */
static bool holds_only_labels(const struct matrix_layout *matrix, const struct row *row)
{
    int32_t length = row->width - matrix->first_column;
    for (int32_t column = 1; column < length; column++)
        if (matrix_heading(matrix, column).length > 0)
            return false;
    return length <= matrix->width;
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
    bool frames_labels = contents.start > matrix->first_column &&
                         (row_counts_up(top, contents.start) ||
                          (matrix_height(matrix) > 1 && is_text_value(matrix_cell(matrix, 1, 0))));
    matrix->header_is_guess = !is_asked && !has_words && !frames_labels;
    matrix->first_row++;
    int32_t end = matrix->first_column + matrix->width;
    matrix->header_shift =
        top->width + 1 == end && matrix_heading(matrix, 0).length > 0 && top->places < end;
    matrix->width = top->width + matrix->header_shift - matrix->first_column;
    matrix->has_index_name = matrix->titles > 0 && contents.start == matrix->first_column &&
                             contents_of(top - 1).has_headings && matrix_height(matrix) > 1 &&
                             holds_only_labels(matrix, &top[1]);
    matrix->first_row += matrix->has_index_name;
}

static bool has_row_labels(const struct source *source, const struct matrix_layout *matrix)
{
    if (option_is_set(source->options, OPTION_ROW_LABELS))
        return option_is(source->options, OPTION_ROW_LABELS, "yes");
    if (matrix->outer_count > 0)
        return true;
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
        struct span text = matrix_cell(matrix, row, column);
        words += is_text_value(text);
        numbers += is_number(text) || span_among(text, MATRIX_BOOLEANS);
    }
    return words > 0 && numbers == 0;
}

static bool is_empty_column(const struct matrix_layout *matrix, int32_t column)
{
    for (int32_t row = 0; row < matrix_height(matrix); row++)
        if (matrix_cell(matrix, row, column).length > 0)
            return false;
    return matrix_heading(matrix, column).length == 0;
}

static void skip_column(struct matrix_layout *matrix, int32_t *tally)
{
    matrix->first_column++;
    matrix->width--;
    ++*tally;
}

/* Row numbers, or the name of a group of rows, may precede the labels below an empty heading. */
static bool precedes_labels(const struct matrix_layout *matrix)
{
    return matrix->header && matrix->width > 3 && matrix_heading(matrix, 0).length == 0 &&
           (matrix_heading(matrix, 1).length == 0 || matrix_column_is_whole(matrix, 0)) &&
           holds_words(matrix, 1);
}

/*
 * Whether the first column names groups of rows, or has the times of a form's replies, and words
 * follow it. The two could be an edge's ends, unless the table is known to be a matrix.
 */
static bool groups_rows(const struct source *source, const struct matrix_layout *matrix)
{
    if (!matrix->header || matrix->width <= 3 ||
        !(matrix->has_index_name || option_is(source->options, OPTION_FORMAT, "matrix")))
        return false;
    bool has_gap = false;
    for (int32_t row = 0; row < matrix_height(matrix); row++)
        has_gap |= matrix_cell(matrix, row, 0).length == 0;
    return holds_words(matrix, 1) && (has_gap || !matrix_column_is_distinct(matrix, 0) ||
                                      span_is(matrix_heading(matrix, 0), "timestamp"));
}

/* Whether the column after the labels says more about each row. Words could be an edge's end. */
static bool describes_rows(const struct source *source, const struct matrix_layout *matrix)
{
    struct span heading = matrix_heading(matrix, 0);
    return matrix->width > 2 &&
           (heading_names_margin(heading) || span_is(heading, "id") ||
            (option_is(source->options, OPTION_FORMAT, "matrix") && holds_words(matrix, 0)));
}

/* Beside labels on both axes, last columns of words are remarks, and so is all beyond a gap. */
static void find_remarks(struct matrix_layout *matrix)
{
    int32_t end = 1;
    while (end < matrix->width && !is_empty_column(matrix, end))
        end++;
    if (matrix_height(matrix) > 0 && is_number(matrix_cell(matrix, 0, end + 1)) &&
        matrix_heading(matrix, end + 1).length > 0)
        end = matrix->width; /* More of the matrix may follow, so the gap is refused. */
    while (end > 2 && holds_words(matrix, -1) && holds_words(matrix, end - 1))
        end--;
    matrix->remark_count = matrix->width - end;
    matrix->width = end;
}

static void find_row_labels(const struct source *source, struct matrix_layout *matrix)
{
    while ((!option_is_set(source->options, OPTION_ROW_LABELS) && precedes_labels(matrix)) ||
           (!option_is(source->options, OPTION_ROW_LABELS, "no") && groups_rows(source, matrix)))
        skip_column(matrix, &matrix->outer_count);
    if (!has_row_labels(source, matrix))
        return;
    matrix->label_column = matrix->first_column++;
    if (--matrix->width == 0 || !matrix->header)
        return;
    while (describes_rows(source, matrix))
        skip_column(matrix, &matrix->detail_count);
    find_remarks(matrix);
}

struct matrix_layout matrix_layout_of(const struct source *source, const struct sample *sample)
{
    struct matrix_layout matrix = {.sample = sample,
                                   .titles = count_titles(sample),
                                   .label_column = NO_COLUMN,
                                   .first_column = INT32_MAX};
    int32_t end = 0;
    matrix.first_row = matrix.titles;
    for (const struct row *row = &sample->rows[matrix.titles]; row < &sample->rows[sample->count];
         row++) {
        matrix.first_column = (int32_t)min64(matrix.first_column, row_first_filled(row));
        end = (int32_t)max64(end, row->width);
    }
    matrix.first_column = (int32_t)min64(matrix.first_column, end);
    matrix.width = end - matrix.first_column;
    if (matrix.width > 0)
        find_header(source, &matrix);
    if (matrix.width > 0)
        find_row_labels(source, &matrix);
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

/* R's read.csv() turns the heading "Ann Lee" into "Ann.Lee", and "7" into "X7". */
bool matrix_labels_agree(struct span row, struct span column)
{
    if (column.length == row.length + 1 && column.at[0] == 'X' && !is_letter(row.at[0]))
        column = span_after(column, 1);
    for (size_t i = 0; i < row.length && row.length == column.length; i++)
        if (row.at[i] != column.at[i] &&
            (column.at[i] != '.' || is_letter(row.at[i]) || is_digit(row.at[i])))
            return false;
    return row.length == column.length;
}

/* What precedes a heading's last digits; empty unless it has both. */
static struct span stem_of(struct span heading)
{
    struct span stem = without_digits(heading);
    return stem.length < heading.length && !is_number(stem) ? stem : span_of("");
}

bool matrix_headings_are_a_series(const struct matrix_layout *matrix, int32_t first)
{
    struct span stem = stem_of(matrix_heading(matrix, first));
    for (int32_t column = first + 1; column < matrix->width; column++)
        if (!span_equal(stem_of(matrix_heading(matrix, column)), stem))
            return false;
    return stem.length > 0 && matrix->width - first > 1;
}
