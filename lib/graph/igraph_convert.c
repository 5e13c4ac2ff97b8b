/* Conversion between the graph handle and a host's igraph_t. */
#include <capstab/igraph.h>

#include <inttypes.h>

#include "graph/graph.h"
#include "graph/igraph_guard.h"

static capstab_status check_source(struct job *job, const igraph_t *source,
                                   const igraph_vector_t *weights,
                                   const igraph_vector_int_t *capacities)
{
    int64_t n = igraph_vcount(source);
    int64_t m = igraph_ecount(source);
    if (n > CAPSTAB_MAX_VERTICES || m > CAPSTAB_MAX_EDGES)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "the igraph is too large");
    if (weights && igraph_vector_size(weights) != m)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%" PRId64 " weights for %" PRId64 " edges",
                        (int64_t)igraph_vector_size(weights), m);
    if (capacities && igraph_vector_int_size(capacities) != n)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT,
                        "%" PRId64 " capacities for %" PRId64 " vertices",
                        (int64_t)igraph_vector_int_size(capacities), n);
    return CAPSTAB_OK;
}

/* Copies the ends and the capacities, since igraph's integers can have either width. */
static capstab_status read_source(struct job *job, struct pool *scratch, const igraph_t *source,
                                  const igraph_vector_int_t *given, struct graph_parts *parts)
{
    parts->vertex_count = (int32_t)igraph_vcount(source);
    parts->edge_count = (int32_t)igraph_ecount(source);
    int32_t *ends = POOL_ARRAY(scratch, int32_t, 2 * (size_t)parts->edge_count);
    int64_t *capacities = POOL_ARRAY(scratch, int64_t, parts->vertex_count);
    TRY(pool_status(scratch, job));
    for (size_t e = 0; e < (size_t)parts->edge_count; e++) {
        ends[2 * e] = (int32_t)IGRAPH_FROM(source, e);
        ends[2 * e + 1] = (int32_t)IGRAPH_TO(source, e);
    }
    for (int32_t v = 0; v < parts->vertex_count; v++)
        capacities[v] = given ? VECTOR(*given)[v] : 1;
    parts->ends = ends;
    parts->capacities = capacities;
    return CAPSTAB_OK;
}

capstab_status capstab_graph_create_igraph(capstab_context *context, const igraph_t *source,
                                           const igraph_vector_t *weights,
                                           const igraph_vector_int_t *capacities,
                                           capstab_rounding rounding, capstab_graph **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, source);
    TRY(check_source(&job, source, weights, capacities));
    struct pool scratch = {0};
    struct graph_parts parts = {.doubles = weights ? VECTOR(*weights) : NULL, .rounding = rounding};
    capstab_status status = read_source(&job, &scratch, source, capacities, &parts);
    if (status == CAPSTAB_OK)
        status = graph_create(&job, &parts, out);
    pool_release(&scratch);
    return status;
}

/* If igraph has 32-bit integers, their largest is still above every degree. */
static igraph_integer_t narrow(int64_t capacity)
{
    return capacity < IGRAPH_INTEGER_MAX ? (igraph_integer_t)capacity : IGRAPH_INTEGER_MAX;
}

static capstab_status export_vectors(struct job *job, const capstab_graph *graph,
                                     igraph_vector_t *weights, igraph_vector_int_t *capacities)
{
    if (weights) {
        TRY(guard_status(job, igraph_vector_resize(weights, graph->edge_count)));
        capstab_numbers_doubles(&graph->weights, VECTOR(*weights));
    }
    if (capacities) {
        TRY(guard_status(job, igraph_vector_int_resize(capacities, graph->vertex_count)));
        for (int32_t v = 0; v < graph->vertex_count; v++)
            VECTOR(*capacities)[v] = narrow(graph->capacity[v]);
    }
    return CAPSTAB_OK;
}

/* igraph_copy() would not do: it gives no attribute record to the copy of a graph without one. */
static capstab_status export_topology(struct job *job, const capstab_graph *graph, igraph_t *out)
{
    igraph_vector_int_t ends;
    igraph_integer_t length = 2 * (igraph_integer_t)graph->edge_count;
    TRY(guard_status(job, igraph_vector_int_init(&ends, length)));
    for (igraph_integer_t i = 0; i < length; i++)
        VECTOR(ends)[i] = graph->ends[i];
    igraph_error_t error = igraph_create(out, &ends, graph->vertex_count, IGRAPH_UNDIRECTED);
    igraph_vector_int_destroy(&ends);
    return guard_status(job, error);
}

capstab_status capstab_graph_export_igraph(capstab_context *context, const capstab_graph *graph,
                                           igraph_vector_t *weights,
                                           igraph_vector_int_t *capacities, igraph_t *out)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    REQUIRE(&job, out);
    struct igraph_guard host = guard_enter();
    /* The host will use and destroy the graph under its own attribute table. */
    igraph_set_attribute_table(host.attributes);
    capstab_status status = export_vectors(&job, graph, weights, capacities);
    if (status == CAPSTAB_OK)
        status = export_topology(&job, graph, out);
    guard_leave(&host);
    return status;
}
