/* Whether a table is a matrix of rows against columns, and where its labels are. */
#ifndef CAPSTAB_IO_TABLE_LAYOUT_MATRIX_H
#define CAPSTAB_IO_TABLE_LAYOUT_MATRIX_H

#include "io/table/layout.h"

/* In a matrix these are a deal of weight 1, and no deal. */
#define MATRIX_BOOLEANS "true false"

struct matrix_layout {
    const struct sample *sample;
    int32_t titles;           /* How many rows of the sample are above the matrix. */
    const struct row *header; /* NULL if the columns have no labels. */
    bool header_is_guess;
    bool has_index_name;  /* pandas puts it on a row of its own, below several rows of headings. */
    int32_t header_shift; /* 1 if the header has no cell above the row labels, as in R. */
    int32_t first_row;    /* In the sample. */
    int32_t label_column; /* NO_COLUMN if the rows have no labels. */
    int32_t outer_count;  /* How many columns precede the labels, as row numbers do, */
    int32_t detail_count; /* and how many are between them and the values, as capacities are. */
    int32_t first_column;
    int32_t remark_count; /* How many columns follow the values. */
    int32_t width;        /* How many columns hold values. */
};

/* Reads the sample as a matrix, whether or not it is one. */
struct matrix_layout matrix_layout_of(const struct source *source, const struct sample *sample);

/* How many rows of values the sample has. */
static inline int32_t matrix_height(const struct matrix_layout *matrix)
{
    return matrix->sample->count - matrix->first_row;
}

/* The column of the table for one of the matrix, which is -1 for the row labels. */
static inline int32_t matrix_place(const struct matrix_layout *matrix, int32_t column)
{
    return column < 0 ? matrix->label_column : matrix->first_column + column;
}

/* A cell of the sample, counted from the first value. Column -1 holds any row labels. */
static inline struct span matrix_cell(const struct matrix_layout *matrix, int32_t row,
                                      int32_t column)
{
    return cell(&matrix->sample->rows[matrix->first_row + row], matrix_place(matrix, column));
}

/* The label of a column; for -1, what heads the row labels. */
static inline struct span matrix_heading(const struct matrix_layout *matrix, int32_t column)
{
    return matrix->header
               ? cell(matrix->header, matrix_place(matrix, column) - matrix->header_shift)
               : span_of("");
}

/* Whether the sample's cells above (1) or below (-1) the diagonal are all empty or 0. */
bool matrix_half_is_void(const struct matrix_layout *matrix, int half);

/* Whether the sample mirrors itself in the diagonal, or has one half of such a matrix empty. */
bool matrix_is_symmetric(const struct matrix_layout *matrix);

/* Whether the sample's column has a whole number in every row. */
bool matrix_column_is_whole(const struct matrix_layout *matrix, int32_t column);

/* Whether no two of the sample's cells in this column are the same. */
bool matrix_column_is_distinct(const struct matrix_layout *matrix, int32_t column);

/* Whether the row's cells from `first` on are distinct whole numbers. */
bool matrix_row_could_be_ids(const struct row *row, int32_t first);

/* Whether a column's label is that of a row, perhaps as R respells it. */
bool matrix_labels_agree(struct span row, struct span column);

/* Whether the columns' labels from `first` on differ only in their last digits, as P1 and P2 do. */
bool matrix_headings_are_a_series(const struct matrix_layout *matrix, int32_t first);

enum matrix_verdict {
    MATRIX_NOT,      /* It is a table of edges. */
    MATRIX_POSSIBLE, /* It is read as one, and an error mentions matrices. */
    MATRIX_LIKELY,   /* It is read as one, with a note. */
    MATRIX_GUESSED,  /* It is read as a matrix, with a note. */
    MATRIX_CERTAIN
};

/* In matrix_verdict.c. */
enum matrix_verdict matrix_verdict(const struct source *source, const struct matrix_layout *matrix);

#endif
