/*
 * A table of edges and a matrix can look alike. A table is taken for a matrix only where reading it
 * as edges would fail, or would make vertices of what are plainly amounts.
 */
#include "io/table/layout_matrix.h"

enum {
    EDGE_COLUMNS = 3,     /* Two ends and a weight. */
    MOST_EDGE_COLUMNS = 7 /* A wider table of nothing but numbers, with no header, is a matrix. */
};

/* What the first headings say, the corner included. */
struct clues {
    enum fit source;
    enum fit target;
    int32_t sides;
    bool has_weight;
    bool has_incidental;
};

static struct clues read_headings(const struct matrix_layout *matrix)
{
    struct clues clues = {0};
    for (int32_t column = -1; matrix->header && column < min64(matrix->width, MAX_COLUMNS);
         column++) {
        struct span heading = matrix_heading(matrix, column);
        bool is_telling = heading.length > 1 || matrix->width <= EDGE_COLUMNS + 1 || column < 2;
        if (!is_telling)
            continue;
        clues.source = (enum fit)max64(clues.source, heading_fit(heading, ROLE_SOURCE));
        clues.target = (enum fit)max64(clues.target, heading_fit(heading, ROLE_TARGET));
        clues.sides += heading_names_side(heading);
        clues.has_weight |= column >= 0 && (heading_names_amounts(heading) ||
                                            heading_fit(heading, ROLE_WEIGHT) != FIT_NONE);
        clues.has_incidental |= column >= 0 && heading.length > 1 && heading_is_incidental(heading);
    }
    return clues;
}

/* Words label the rows, below an empty corner. A table of edges hardly ever starts so. */
static bool has_named_rows(const struct matrix_layout *matrix)
{
    return is_text_value(matrix_cell(matrix, 0, -1)) && matrix_heading(matrix, -1).length == 0;
}

/* A few words are allowed, so that a slip in a matrix is reported as one. */
static bool holds_values(const struct matrix_layout *matrix, int32_t first)
{
    int32_t height = matrix_height(matrix);
    bool is_framed = matrix->header && has_named_rows(matrix);
    for (int32_t column = first; column < min64(matrix->width, first + SAMPLE_ROWS); column++) {
        int32_t words = 0;
        for (int32_t row = 0; row < height; row++) {
            struct span text = matrix_cell(matrix, row, column);
            words += is_text_value(text) && !(is_framed && span_among(text, MATRIX_BOOLEANS));
        }
        if (is_framed ? words == height : 3 * words > height)
            return false;
    }
    return true;
}

static bool rows_are_headings(const struct matrix_layout *matrix)
{
    if (!matrix->header || matrix->label_column == NO_COLUMN || matrix_height(matrix) < 2 ||
        (*matrix->sample->rest == '\0' && matrix_height(matrix) != matrix->width))
        return false;
    for (int32_t row = 0; row < matrix_height(matrix); row++) {
        int32_t column = 0;
        while (column < matrix->width &&
               !matrix_labels_agree(matrix_cell(matrix, row, -1), matrix_heading(matrix, column)))
            column++;
        if (column == matrix->width)
            return false;
    }
    return matrix_column_is_distinct(matrix, -1);
}

/* Whether the column has something that no vertex is named: a fraction, or a gap below a heading.
 */
static bool holds_amounts(const struct matrix_layout *matrix, int32_t column)
{
    for (int32_t row = 0; row < matrix_height(matrix); row++) {
        struct span text = matrix_cell(matrix, row, column);
        struct decimal number;
        if (infinity_sign(text) || (matrix->header && is_blank_value(text)) ||
            (is_number(text) && unit_split(text).unit) ||
            ((number_parse(text, '.', &number) || number_parse(text, ',', &number)) &&
             decimal_trim(number).exponent < 0))
            return true;
    }
    return false;
}

static bool is_square(const struct matrix_layout *matrix)
{
    return *matrix->sample->rest == '\0' ? matrix_height(matrix) == matrix->width
                                         : matrix->width > matrix_height(matrix);
}

/*
 * Whether the first two columns look like the ends of a small graph: they are numbered from 0 or 1
 * without a gap, rows share vertices, and there is no loop or repeated edge. Scores seldom are.
 */
static bool makes_a_plain_graph(const struct matrix_layout *matrix)
{
    int32_t height = matrix_height(matrix);
    int64_t ends[SAMPLE_ROWS][2] = {{0}};
    bool is_used[2 * SAMPLE_ROWS + 1] = {false};
    int64_t distinct = 0;
    int64_t last = 0;
    for (int32_t i = 0; i < 2 * height; i++) {
        int64_t *end = &ends[i / 2][i % 2];
        if (!span_to_count(matrix_cell(matrix, i / 2, i % 2), end) || *end > 2 * (int64_t)height)
            return false;
        distinct += !is_used[*end];
        is_used[*end] = true;
        last = max64(last, *end);
    }
    for (int32_t row = 0; row < height; row++)
        for (int32_t above = 0; above <= row; above++)
            if (above == row ? ends[row][0] == ends[row][1]
                             : ends[row][0] == ends[above][0] && ends[row][1] == ends[above][1])
                return false;
    return distinct == last + is_used[0] && (height < matrix->width || distinct <= height + 1);
}

/* Nothing but numbers, with no header, and with whole ones where edges would have their ends. */
static enum matrix_verdict judge_bare_numbers(const struct matrix_layout *matrix)
{
    const struct sample *sample = matrix->sample;
    if (matrix->width > MOST_EDGE_COLUMNS ||
        (matrix->width > 2 && is_square(matrix) && matrix_is_symmetric(matrix) &&
         span_equal(matrix_cell(matrix, 0, 1), matrix_cell(matrix, 1, 0))))
        return MATRIX_GUESSED;
    if (is_end_marker(&sample->rows[sample->count - 1]))
        return MATRIX_NOT;
    bool opens_with_counts = matrix->titles == 0 && sample->rows[0].places < matrix->width;
    if (*sample->rest != '\0' || opens_with_counts)
        return matrix->width > EDGE_COLUMNS || opens_with_counts ? MATRIX_POSSIBLE : MATRIX_NOT;
    return makes_a_plain_graph(matrix) ? MATRIX_POSSIBLE : MATRIX_LIKELY;
}

/* The rows are labelled with words, which as edges would be their first ends. */
static enum matrix_verdict judge_named_rows(const struct matrix_layout *matrix, struct clues clues)
{
    struct span corner = matrix_heading(matrix, -1);
    if (matrix->header && corner.length == 0)
        return MATRIX_CERTAIN;
    if (!matrix_column_is_distinct(matrix, -1))
        return MATRIX_NOT;
    if (holds_amounts(matrix, 0) || matrix_headings_are_a_series(matrix, 0) ||
        is_number(matrix_heading(matrix, 0)))
        return matrix->header ? MATRIX_CERTAIN : MATRIX_GUESSED;
    bool has_times =
        matrix->width == EDGE_COLUMNS &&
        column_holds_times(matrix->sample, matrix->first_row, matrix->first_column + 2);
    if (matrix->header && heading_is_incidental(matrix_heading(matrix, 0)))
        return MATRIX_LIKELY; /* As in "nurse,Day,Night". */
    if (clues.has_incidental || has_times || clues.sides > 1)
        return MATRIX_POSSIBLE;
    bool heads_no_end =
        matrix->header && (heading_is_incidental(corner) || heading_names_amounts(corner));
    return matrix->width >= EDGE_COLUMNS || heads_no_end ? MATRIX_GUESSED : MATRIX_LIKELY;
}

/* A header above whole numbers. A pair of them may well be ends, even below "gene1,gene2". */
static enum matrix_verdict judge_headed_numbers(const struct matrix_layout *matrix,
                                                struct clues clues)
{
    struct span corner = matrix_heading(matrix, -1);
    bool is_labelled = matrix->label_column != NO_COLUMN;
    bool is_numbered = is_number(matrix_heading(matrix, 0));
    bool is_series = matrix_headings_are_a_series(matrix, 0);
    if (clues.has_incidental || clues.sides > 1)
        return MATRIX_POSSIBLE;
    if ((is_square(matrix) && matrix_is_symmetric(matrix) &&
         (matrix->width > 2 || span_equal(matrix_cell(matrix, 0, 0), matrix_cell(matrix, 1, 1)))) ||
        matrix->width > MOST_EDGE_COLUMNS ||
        (matrix->width > EDGE_COLUMNS && (is_labelled || is_series || is_numbered)))
        return MATRIX_GUESSED;
    if (is_labelled &&
        ((matrix->width >= EDGE_COLUMNS && heading_names_side(corner)) ||
         (is_numbered && !span_is(matrix_heading(matrix, 0), "0")) ||
         (is_series && clues.source == FIT_NONE && (corner.length > 0 || matrix->width > 2))))
        return MATRIX_GUESSED;
    struct matrix_layout headless = *matrix; /* "0,1" is often the first edge. */
    headless.first_row--;
    return is_numbered && !is_labelled && makes_a_plain_graph(&headless) ? MATRIX_POSSIBLE
                                                                         : MATRIX_LIKELY;
}

/* Whether the first two columns share values, with no loop, as names such as 1.2 and 1.10 would. */
static bool ends_recur(const struct matrix_layout *matrix)
{
    int32_t height = matrix_height(matrix);
    int32_t recurring = 0;
    for (int32_t row = 0; row < height; row++) {
        struct span target = matrix_cell(matrix, row, 1);
        bool recurs = false;
        if (!is_number(target) || span_equal(target, matrix_cell(matrix, row, 0)))
            return false;
        for (int32_t other = 0; other < height; other++)
            recurs |= span_equal(target, matrix_cell(matrix, other, 0));
        recurring += recurs;
    }
    return height > EDGE_COLUMNS && 2 * recurring >= height;
}

/* Every cell below the header is a number. */
static enum matrix_verdict judge_numbers(const struct matrix_layout *matrix, struct clues clues)
{
    bool is_labelled = matrix->label_column != NO_COLUMN;
    bool is_wide = matrix->width > EDGE_COLUMNS;
    /* As edges, labels below a heading would be the first ends, and column 1 the weights. */
    bool starts_with_end = is_labelled && matrix_heading(matrix, -1).length > 0;
    int32_t amounts =
        holds_amounts(matrix, 0) + ((is_wide || !starts_with_end) && holds_amounts(matrix, 1));
    if (starts_with_end && !matrix_column_is_distinct(matrix, -1))
        return MATRIX_NOT;
    if (amounts == 2 || (amounts == 1 && (is_wide || is_labelled) && matrix->header)) {
        if (!is_wide && !starts_with_end && ends_recur(matrix))
            return MATRIX_LIKELY;
        bool has_own_labels = is_wide || is_number(matrix_heading(matrix, 0)) ||
                              matrix_headings_are_a_series(matrix, 0);
        return is_labelled && has_own_labels ? MATRIX_CERTAIN : MATRIX_GUESSED;
    }
    return matrix->header ? judge_headed_numbers(matrix, clues) : judge_bare_numbers(matrix);
}

static bool has_distinct_names(const struct matrix_layout *matrix)
{
    return is_text_value(matrix_cell(matrix, 0, -1)) && matrix_column_is_distinct(matrix, -1);
}

/* The headings are those of two ends, but R also heads the columns of a matrix V1, V2 and so on. */
static enum matrix_verdict judge_ends(const struct matrix_layout *matrix, struct clues clues)
{
    if (span_is(matrix_heading(matrix, 0), "V1") && matrix_headings_are_a_series(matrix, 0) &&
        *matrix->sample->rest == '\0' && !makes_a_plain_graph(matrix))
        return MATRIX_LIKELY;
    if (matrix_heading(matrix, 0).length == 1 && has_distinct_names(matrix) &&
        heading_fit(matrix_heading(matrix, -1), ROLE_SOURCE) == FIT_NONE)
        return MATRIX_LIKELY; /* As in "name,I,J". */
    return clues.source == FIT_CLOSE || matrix->width <= EDGE_COLUMNS ? MATRIX_NOT
                                                                      : MATRIX_POSSIBLE;
}

/* A heading suggests weights, but "W", "Price" and "Miles" could be players too. */
static enum matrix_verdict judge_weights(const struct matrix_layout *matrix, struct clues clues)
{
    if (has_named_rows(matrix))
        return clues.sides > 0 ? MATRIX_LIKELY : MATRIX_GUESSED;
    bool has_spare_column = matrix->width >= EDGE_COLUMNS + !has_distinct_names(matrix);
    return has_spare_column && clues.sides < 2 ? MATRIX_LIKELY : MATRIX_NOT;
}

static enum matrix_verdict judge_values(const struct matrix_layout *matrix, struct clues clues)
{
    bool is_numbered = is_number(matrix_cell(matrix, 0, -1));
    bool is_wide = matrix->width > EDGE_COLUMNS;
    if (matrix->has_index_name ||
        (rows_are_headings(matrix) &&
         (!is_numbered || is_wide || !span_is(matrix_heading(matrix, 0), "0"))))
        return MATRIX_CERTAIN;
    bool has_ends =
        clues.source != FIT_NONE && clues.target != FIT_NONE &&
        !(matrix_headings_are_a_series(matrix, 0) && (is_wide || holds_amounts(matrix, 0)));
    if (has_ends && (clues.source == FIT_CLOSE || !has_named_rows(matrix)))
        return judge_ends(matrix, clues);
    if (clues.has_weight && !(is_wide && has_named_rows(matrix)))
        return judge_weights(matrix, clues);
    return matrix->label_column != NO_COLUMN && !is_numbered ? judge_named_rows(matrix, clues)
                                                             : judge_numbers(matrix, clues);
}

static enum matrix_verdict judge_cells(const struct matrix_layout *matrix)
{
    if (matrix->width < 1 || matrix_height(matrix) < 1)
        return MATRIX_NOT;
    if (matrix->width == 1)
        return matrix->header && matrix->label_column != NO_COLUMN &&
                       matrix_heading(matrix, -1).length == 0 && holds_values(matrix, 0)
                   ? MATRIX_GUESSED
                   : MATRIX_NOT;
    struct clues clues = read_headings(matrix);
    if (holds_values(matrix, 0))
        return judge_values(matrix, clues);
    if (!matrix->header || matrix->width < EDGE_COLUMNS || clues.has_weight ||
        clues.source != FIT_NONE)
        return MATRIX_NOT;
    /* A column such as "id" may come before the rows' labels. */
    if (heading_is_index(matrix_heading(matrix, -1)) && holds_values(matrix, 1))
        return MATRIX_LIKELY;
    bool ends_in_values = matrix->width > EDGE_COLUMNS && holds_values(matrix, matrix->width - 2);
    return ends_in_values ? MATRIX_POSSIBLE : MATRIX_NOT;
}

enum matrix_verdict matrix_verdict(const struct source *source, const struct matrix_layout *matrix)
{
    const capstab_options *options = source->options;
    if (option_is(options, OPTION_FORMAT, "matrix") || option_is_set(options, OPTION_ROW_LABELS))
        return MATRIX_CERTAIN;
    if (span_among(option_value(options, OPTION_FORMAT), "table list") ||
        option_is_set(options, OPTION_COLUMNS) || option_is_set(options, OPTION_WEIGHT_COLUMN) ||
        is_konect(source->text))
        return MATRIX_NOT;
    /* The cells go first, because they are a sample and the other test reads the whole text. */
    enum matrix_verdict verdict = judge_cells(matrix);
    return verdict != MATRIX_NOT && source_is_our_table(source) ? MATRIX_NOT : verdict;
}
