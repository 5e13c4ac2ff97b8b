/* A matrix that is being read, and the labels of its rows and columns. */
#ifndef CAPSTAB_IO_FORMAT_MATRIX_LABELS_H
#define CAPSTAB_IO_FORMAT_MATRIX_LABELS_H

#include "io/format/readers.h"

enum axis {
    ROWS,
    COLUMNS
};

struct matrix {
    struct edge_list *edges;
    struct table *table;
    struct matrix_layout layout;
    struct names labels[2]; /* Of each axis; empty if it has none. */
    int32_t sizes[2];       /* Without a margin. */
    int32_t *vertices[2];
    bool is_one_set;
    int void_half; /* 1 or -1 if only the other half of one set is filled in, so that 0 is no deal.
                    */
    struct occurrences short_rows;
    struct occurrences stray_rows; /* Those of a sheet that are short, and below an empty one. */
    struct occurrences footer;     /* The last rows, if each is one text that labels no column. */
};

static inline void matrix_open_rows(struct matrix *matrix)
{
    struct table *table = matrix->table;
    rows_open(&table->rows, table->source, table->delimiter, table->body, table->body_line);
}

static inline struct span matrix_label(const struct matrix *matrix, enum axis axis, int32_t index)
{
    return span_of(matrix->labels[axis].list[index]);
}

/* Fills in the labels and the sizes. Margins such as "Total" are left out, with a note. */
capstab_status matrix_read_labels(struct matrix *matrix);

#endif
