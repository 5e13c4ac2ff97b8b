#include "assignment/matrix.h"

#include <math.h>

#include "assignment/bare_graph.h"

static void list_ends(const struct matrix *matrix, const struct id_list *entries, int32_t *ends)
{
    for (int32_t i = 0; entries && i < entries->count; i++) {
        *ends++ = entries->items[i] / matrix->columns;
        *ends++ = matrix->rows + entries->items[i] % matrix->columns;
    }
    for (int32_t row = 0, rows = matrix->rows; !entries && row < rows; row++) {
        for (int32_t column = 0, columns = matrix->columns; column < columns; column++) {
            *ends++ = row;
            *ends++ = rows + column;
        }
    }
}

/* With every entry allowed the problem is feasible, and then nothing needs the arcs. */
static capstab_status build_graph(struct job *job, struct pool *pool, const struct matrix *matrix,
                                  const struct id_list *entries, capstab_graph *graph)
{
    TRY(bare_graph_create(job, pool, matrix->rows + matrix->columns,
                          entries ? entries->count : matrix->rows * matrix->columns, graph));
    list_ends(matrix, entries, graph->ends);
    if (entries || matrix->span.has_forbidden)
        return bare_graph_index(job, pool, graph);
    graph->first = POOL_ARRAY(pool, int32_t, graph->vertex_count + 1);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        graph->first[v + 1] = graph->first[v] + (v < matrix->rows ? matrix->columns : matrix->rows);
    return CAPSTAB_OK;
}

static capstab_status solve_on(struct job *job, struct pool *pool, const struct matrix *matrix,
                               const struct id_list *entries, capstab_assignment **out)
{
    capstab_graph graph;
    TRY(build_graph(job, pool, matrix, entries, &graph));
    bool has_rules = !entries && matrix->span.has_forbidden;
    int64_t *minimums = POOL_ARRAY(pool, int64_t, graph.vertex_count);
    double *weights = POOL_ARRAY(pool, double, entries ? entries->count : 0);
    uint8_t *rules = POOL_ARRAY(pool, uint8_t, has_rules ? graph.edge_count : 0);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < graph.vertex_count; v++)
        minimums[v] = matrix_needs(matrix, v);
    for (int32_t i = 0; entries && i < entries->count; i++)
        weights[i] = matrix->weights[entries->items[i]];
    for (int32_t e = 0; has_rules && e < graph.edge_count; e++)
        rules[e] = isinf(matrix->weights[e]) ? EDGE_FORBIDDEN : EDGE_OPTIONAL;
    struct problem problem = {&graph, .minimums = minimums, .edge_rules = has_rules ? rules : NULL,
                              .doubles = entries ? weights : matrix->weights,
                              .exponent = matrix->exponent};
    TRY(problem_set_aim(job, &problem, matrix->sense,
                        matrix->rows == matrix->columns ? CAPSTAB_SIZE_FULL : CAPSTAB_SIZE_FREE));
    TRY(assignment_solve(job, &problem, out));
    return assignment_verify(job, &problem, *out);
}

capstab_status matrix_solve_on(struct job *job, const struct matrix *matrix,
                               const struct id_list *entries, capstab_assignment **out)
{
    struct pool pool = {0};
    capstab_status status = solve_on(job, &pool, matrix, entries, out);
    pool_release(&pool);
    return status;
}

static capstab_status solve_whole(struct job *job, const struct matrix *matrix, int32_t *columns)
{
    capstab_assignment *assignment = NULL;
    capstab_status status = matrix_solve_on(job, matrix, NULL, &assignment);
    for (int32_t i = 0; status == CAPSTAB_OK && i < assignment->count; i++)
        columns[assignment->edges[i] / matrix->columns] = assignment->edges[i] % matrix->columns;
    capstab_assignment_free(assignment);
    return status;
}

/* Among ties, people expect the diagonal, as for a constant matrix. */
static void prefer_diagonal(const struct matrix *matrix, int32_t *columns)
{
    wide difference = 0;
    for (int32_t row = 0; row < matrix->rows; row++) {
        const double *weights = &matrix->weights[(size_t)row * (size_t)matrix->columns];
        if (row < matrix->columns && isinf(weights[row]))
            return;
        if (row < matrix->columns)
            difference += fixed_point(weights[row], matrix->exponent);
        if (columns[row] >= 0)
            difference -= fixed_point(weights[columns[row]], matrix->exponent);
    }
    for (int32_t row = 0; difference == 0 && row < matrix->rows; row++)
        columns[row] = row < matrix->columns ? row : -1;
}

static capstab_status solve(struct job *job, struct matrix *matrix, int32_t *columns)
{
    TRY(span_widen(job, &matrix->span, matrix->rows * matrix->columns, matrix->weights,
                   matrix->sign));
    matrix->exponent = span_exponent(&matrix->span, (int32_t)min64(matrix->rows, matrix->columns));
    bool solved = false;
    TRY(matrix_sift(job, matrix, columns, &solved));
    if (!solved)
        TRY(solve_whole(job, matrix, columns));
    prefer_diagonal(matrix, columns);
    return CAPSTAB_OK;
}

capstab_status capstab_pairs_solve_matrix(capstab_context *context, int32_t row_count,
                                          int32_t column_count, const double *weights,
                                          capstab_sense sense, int32_t *columns)
{
    struct job job = job_begin(context);
    if (row_count < 0 || column_count < 0)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "a matrix cannot have %d rows and %d columns",
                        row_count, column_count);
    TRY(bare_graph_check_size(&job, (int64_t)row_count + column_count,
                              (int64_t)row_count * column_count));
    struct problem aim = {0};
    TRY(problem_set_aim(&job, &aim, sense, CAPSTAB_SIZE_FREE));
    if (row_count > 0)
        REQUIRE(&job, columns);
    if (row_count > 0 && column_count > 0)
        REQUIRE(&job, weights);
    for (int32_t row = 0; row < row_count; row++)
        columns[row] = -1;
    struct matrix matrix = {row_count, column_count, weights, sense, aim.sign, span_empty(), 0};
    return row_count > 0 && column_count > 0 ? solve(&job, &matrix, columns) : CAPSTAB_OK;
}
