/* One-to-one assignments on a list of edges whose weights are doubles. matrix.c takes a matrix. */
#include <math.h>

#include "assignment/assignment.h"
#include "assignment/bare_graph.h"

struct pairing {
    struct job *job;
    struct pool pool;
    capstab_graph graph;
    struct problem problem;
    capstab_assignment *assignment;
};

static capstab_status read_weights(struct pairing *pairing)
{
    struct problem *problem = &pairing->problem;
    int32_t count = pairing->graph.edge_count;
    struct bit_range span = span_empty();
    TRY(span_widen(pairing->job, &span, count, problem->doubles, problem->sign));
    if (problem->tails)
        TRY(span_widen(pairing->job, &span, count, problem->tails, 0));
    problem->exponent = span_exponent(&span, pairing->graph.vertex_count / 2);
    return CAPSTAB_OK;
}

/* Self-loops and infinite weights become forbidden edges. */
static capstab_status read_edges(struct pairing *pairing, const int32_t *ends)
{
    capstab_graph *graph = &pairing->graph;
    uint8_t *rules = POOL_ARRAY(&pairing->pool, uint8_t, graph->edge_count);
    TRY(pool_status(&pairing->pool, pairing->job));
    for (size_t i = 0; i < 2 * (size_t)graph->edge_count; i++) {
        if (ends[i] < 0 || ends[i] >= graph->vertex_count)
            return JOB_FAIL(pairing->job, CAPSTAB_ERROR_INPUT,
                            "edge %d names vertex %d, but the graph has %d vertices", (int)(i / 2),
                            ends[i], graph->vertex_count);
        graph->ends[i] = ends[i];
        if (ends[i] == ends[i ^ 1] || isinf(pairing->problem.doubles[i / 2])) {
            rules[i / 2] = EDGE_FORBIDDEN;
            pairing->problem.edge_rules = rules;
        }
    }
    return bare_graph_index(pairing->job, &pairing->pool, graph);
}

static capstab_status solve(struct pairing *pairing, const int32_t *ends, capstab_sense sense,
                            capstab_size size, int32_t *edges)
{
    const capstab_graph *graph = pairing->problem.graph = &pairing->graph;
    TRY(problem_set_aim(pairing->job, &pairing->problem, sense, size));
    TRY(read_weights(pairing));
    TRY(read_edges(pairing, ends));
    TRY(assignment_solve(pairing->job, &pairing->problem, &pairing->assignment));
    TRY(assignment_verify(pairing->job, &pairing->problem, pairing->assignment));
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
    TRY(bare_graph_check_size(&job, vertex_count, edge_count));
    struct pairing pairing = {&job, .problem = {.doubles = weights, .tails = tails}};
    capstab_status status =
        bare_graph_create(&job, &pairing.pool, vertex_count, edge_count, &pairing.graph);
    if (status == CAPSTAB_OK)
        status = solve(&pairing, ends, sense, size, edges);
    capstab_assignment_free(pairing.assignment);
    pool_release(&pairing.pool);
    return status;
}
