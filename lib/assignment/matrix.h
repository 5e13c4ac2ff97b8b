/* The assignment problem on a matrix of doubles, in which the smaller side must be full. */
#ifndef CAPSTAB_ASSIGNMENT_MATRIX_H
#define CAPSTAB_ASSIGNMENT_MATRIX_H

#include "assignment/assignment.h"

/* The rows are the first vertices, and the columns follow. Entries are numbered row by row. */
struct matrix {
    int32_t rows, columns;
    const double *weights;
    capstab_sense sense;
    int sign;
    struct bit_range span;
    int exponent; /* The weights count in units of 2^exponent. */
};

/* Solves on these entries, or on all if that is NULL, and checks the proof. Edge i is entry i. */
capstab_status matrix_solve_on(struct job *job, const struct matrix *matrix,
                               const struct id_list *entries, capstab_assignment **out);

/*
 * Tries to solve on each line's best few entries. Says whether that worked, and if so has written
 * each row's column, or -1.
 */
capstab_status matrix_sift(struct job *job, const struct matrix *matrix, int32_t *columns,
                           bool *solved);

static inline bool matrix_needs(const struct matrix *matrix, int32_t vertex)
{
    return vertex < matrix->rows ? matrix->rows <= matrix->columns
                                 : matrix->columns <= matrix->rows;
}

#endif
