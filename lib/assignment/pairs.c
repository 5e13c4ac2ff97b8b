/* One-to-one assignments straight from doubles: a matrix, or a list of edges. */
#include <limits.h>
#include <math.h>

#include "assignment/assignment.h"
#include "assignment/bare_graph.h"

enum {
    /* A weight times the number of pairs has at most this many bits. The rest of 127 is for the
     * weights' range, the bonuses at both ends of an edge, and the sums in a blossom search. */
    HELD_BITS = 119
};

struct pairing {
    struct job *job;
    struct pool pool;
    capstab_graph graph;
    struct problem problem;
    uint8_t *edge_rules;
    int top, bottom; /* Every weight is below 2^top, and a multiple of 2^bottom. */
    capstab_assignment *assignment;
};

static inline void widen_span(int *top, int *bottom, double weight)
{
    struct binary binary = binary_of(weight);
    if (binary.significand == 0)
        return;
    int highest = binary.exponent + FRACTION_BITS + 1;
    int lowest = binary.exponent + __builtin_ctzll(binary.significand);
    *top = highest > *top ? highest : *top;
    *bottom = lowest < *bottom ? lowest : *bottom;
}

/* Widens the span to the finite weights. Returns whether there is no other kind. */
static bool measure(struct pairing *pairing, const double *weights)
{
    int top = pairing->top;
    int bottom = pairing->bottom;
    bool all_finite = true;
    for (int32_t e = 0; e < pairing->graph.edge_count; e++) {
        if (isfinite(weights[e]))
            widen_span(&top, &bottom, weights[e]);
        else
            all_finite = false;
    }
    pairing->top = top;
    pairing->bottom = bottom;
    return all_finite;
}

static capstab_status forbid(struct pairing *pairing, int32_t edge)
{
    struct problem *problem = &pairing->problem;
    if (!pairing->edge_rules)
        pairing->edge_rules = POOL_ARRAY(&pairing->pool, uint8_t, pairing->graph.edge_count);
    TRY(pool_status(&pairing->pool, pairing->job));
    pairing->edge_rules[edge] = EDGE_FORBIDDEN;
    problem->edge_rules = pairing->edge_rules;
    return CAPSTAB_OK;
}

static capstab_status forbid_infinite(struct pairing *pairing)
{
    const struct problem *problem = &pairing->problem;
    for (int32_t e = 0; e < pairing->graph.edge_count; e++) {
        double weight = problem->doubles[e];
        if (isfinite(weight))
            continue;
        if (isnan(weight) || weight * problem->sign > 0)
            return JOB_FAIL_AS(pairing->job, CAPSTAB_ERROR_INPUT, "bad-weight",
                               "the weight at position %d is %s", e,
                               isnan(weight) ? "NaN" : "infinitely good");
        TRY(forbid(pairing, e));
    }
    return CAPSTAB_OK;
}

/* Chooses the unit of the weights: fine enough for every bit, if that fits. */
static capstab_status read_weights(struct pairing *pairing, int32_t most_pairs)
{
    struct problem *problem = &pairing->problem;
    pairing->top = INT_MIN / 2;
    pairing->bottom = INT_MAX / 2;
    if (!measure(pairing, problem->doubles))
        TRY(forbid_infinite(pairing));
    if (problem->tails && !measure(pairing, problem->tails))
        return JOB_FAIL_AS(pairing->job, CAPSTAB_ERROR_INPUT, "bad-weight", "a tail is not finite");
    int bits = HELD_BITS;
    for (int32_t left = most_pairs; left > 0; left /= 2)
        bits--;
    problem->exponent = (int)max64(pairing->bottom, pairing->top - bits);
    return job_tick(pairing->job, pairing->graph.edge_count);
}

static capstab_status open_graph(struct pairing *pairing, int64_t vertex_count, int64_t edge_count)
{
    capstab_graph *graph = &pairing->graph;
    if (vertex_count > CAPSTAB_MAX_VERTICES || edge_count > CAPSTAB_MAX_EDGES)
        return JOB_FAIL(pairing->job, CAPSTAB_ERROR_LIMIT,
                        "the problem is beyond the limits of %d vertices and %d edges",
                        CAPSTAB_MAX_VERTICES, CAPSTAB_MAX_EDGES);
    graph->vertex_count = (int32_t)vertex_count;
    graph->edge_count = (int32_t)edge_count;
    graph->ends = POOL_ARRAY(&pairing->pool, int32_t, 2 * edge_count);
    graph->capacity = POOL_ARRAY(&pairing->pool, int64_t, vertex_count);
    TRY(pool_status(&pairing->pool, pairing->job));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        graph->capacity[v] = 1;
    pairing->problem.graph = graph;
    return CAPSTAB_OK;
}

static capstab_status solve_and_check(struct pairing *pairing, int32_t most_pairs)
{
    TRY(read_weights(pairing, most_pairs));
    TRY(bare_graph_index(pairing->job, &pairing->pool, &pairing->graph));
    TRY(assignment_solve(pairing->job, &pairing->problem, &pairing->assignment));
    return assignment_verify(pairing->job, &pairing->problem, pairing->assignment);
}

/* The rows are the first vertices, and the columns follow. The smaller side must be full. */
static capstab_status build_matrix(struct pairing *pairing, int32_t rows, int32_t columns,
                                   capstab_sense sense)
{
    TRY(open_graph(pairing, (int64_t)rows + columns, (int64_t)rows * columns));
    int64_t *minimums = POOL_ARRAY(&pairing->pool, int64_t, rows + columns);
    TRY(pool_status(&pairing->pool, pairing->job));
    for (int32_t v = 0; v < rows + columns; v++)
        minimums[v] = (v < rows) == (rows < columns);
    int32_t *ends = pairing->graph.ends;
    for (int32_t row = 0; row < rows; row++) {
        for (int32_t column = 0; column < columns; column++) {
            *ends++ = row;
            *ends++ = rows + column;
        }
    }
    pairing->problem.minimums = minimums;
    return problem_set_aim(pairing->job, &pairing->problem, sense,
                           rows == columns ? CAPSTAB_SIZE_FULL : CAPSTAB_SIZE_FREE);
}

/* Among ties, people expect the diagonal, as for a constant matrix. */
static bool diagonal_is_optimal(const struct pairing *pairing, int32_t column_count)
{
    wide value = 0;
    for (int32_t i = 0; i < pairing->assignment->count; i++) {
        if (problem_rule(&pairing->problem, i * column_count + i) == EDGE_FORBIDDEN)
            return false;
        value += problem_weight(&pairing->problem, i * column_count + i);
    }
    return value == pairing->assignment->value.broad[0];
}

static capstab_status solve_matrix(struct pairing *pairing, int32_t row_count, int32_t column_count,
                                   capstab_sense sense, int32_t *columns)
{
    TRY(build_matrix(pairing, row_count, column_count, sense));
    TRY(solve_and_check(pairing, (int32_t)min64(row_count, column_count)));
    const capstab_assignment *assignment = pairing->assignment;
    for (int32_t row = 0; row < row_count; row++)
        columns[row] = -1;
    bool diagonal = assignment->count > 0 && diagonal_is_optimal(pairing, column_count);
    for (int32_t i = 0; i < assignment->count; i++) {
        int32_t edge = diagonal ? i * column_count + i : assignment->edges[i];
        columns[edge / column_count] = edge % column_count;
    }
    return CAPSTAB_OK;
}

static capstab_status finish(struct pairing *pairing, capstab_status status)
{
    capstab_assignment_free(pairing->assignment);
    pool_release(&pairing->pool);
    return status;
}

capstab_status capstab_pairs_solve_matrix(capstab_context *context, int32_t row_count,
                                          int32_t column_count, const double *weights,
                                          capstab_sense sense, int32_t *columns)
{
    struct job job = job_begin(context);
    if (row_count < 0 || column_count < 0)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "a matrix cannot have %d rows and %d columns",
                        row_count, column_count);
    if (row_count > 0)
        REQUIRE(&job, columns);
    if (row_count > 0 && column_count > 0)
        REQUIRE(&job, weights);
    struct pairing pairing = {&job, .problem = {.doubles = weights}};
    return finish(&pairing, solve_matrix(&pairing, row_count, column_count, sense, columns));
}

static capstab_status copy_ends(struct pairing *pairing, const int32_t *ends)
{
    capstab_graph *graph = &pairing->graph;
    for (size_t i = 0; i < 2 * (size_t)graph->edge_count; i++) {
        if (ends[i] < 0 || ends[i] >= graph->vertex_count)
            return JOB_FAIL(pairing->job, CAPSTAB_ERROR_INPUT,
                            "edge %d names vertex %d, but the graph has %d vertices", (int)(i / 2),
                            ends[i], graph->vertex_count);
        graph->ends[i] = ends[i];
        if (i % 2 == 1 && ends[i] == ends[i - 1])
            TRY(forbid(pairing, (int32_t)(i / 2)));
    }
    return CAPSTAB_OK;
}

static capstab_status solve_edges(struct pairing *pairing, const int32_t *ends, capstab_sense sense,
                                  capstab_size size, int32_t *edges)
{
    const capstab_graph *graph = &pairing->graph;
    TRY(problem_set_aim(pairing->job, &pairing->problem, sense, size));
    TRY(copy_ends(pairing, ends));
    TRY(solve_and_check(pairing, graph->vertex_count / 2));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        edges[v] = -1;
    for (int32_t i = 0; i < pairing->assignment->count; i++) {
        int32_t edge = pairing->assignment->edges[i];
        edges[graph_end(graph, edge, 0)] = edges[graph_end(graph, edge, 1)] = edge;
    }
    return CAPSTAB_OK;
}

capstab_status capstab_pairs_solve_edges(capstab_context *context, int32_t vertex_count,
                                         int32_t edge_count, const int32_t *ends,
                                         const double *weights, const double *tails,
                                         capstab_sense sense, capstab_size size, int32_t *edges)
{
    struct job job = job_begin(context);
    if (vertex_count < 0 || edge_count < 0)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT,
                        "a graph cannot have %d vertices and %d edges", vertex_count, edge_count);
    if (size == CAPSTAB_SIZE_EXACT)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT,
                        "an exact size needs capstab_assignment_solve()");
    if (vertex_count > 0)
        REQUIRE(&job, edges);
    if (edge_count > 0) {
        REQUIRE(&job, ends);
        REQUIRE(&job, weights);
    }
    struct pairing pairing = {&job, .problem = {.doubles = weights, .tails = tails}};
    capstab_status status = open_graph(&pairing, vertex_count, edge_count);
    if (status == CAPSTAB_OK)
        status = solve_edges(&pairing, ends, sense, size, edges);
    return finish(&pairing, status);
}
