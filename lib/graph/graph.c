/* Building a graph, and reading it back. */
#include "graph/graph.h"

#include <inttypes.h>

static capstab_status check_sizes(struct job *job, const struct graph_parts *parts)
{
    int32_t n = parts->vertex_count;
    int32_t m = parts->edge_count;
    if (n < 0 || m < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "a graph cannot have %d vertices and %d edges",
                        n, m);
    if (n > CAPSTAB_MAX_VERTICES || m > CAPSTAB_MAX_EDGES)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT,
                        "%d vertices and %d edges are beyond the limits of %d and %d", n, m,
                        CAPSTAB_MAX_VERTICES, CAPSTAB_MAX_EDGES);
    if (m > 0 && !parts->ends)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "`ends` is NULL");
    if (parts->scale < -MAX_SCALE || parts->scale > MAX_SCALE)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "the scale %d is not from %d to %d",
                        parts->scale, -MAX_SCALE, MAX_SCALE);
    if (parts->rounding != CAPSTAB_ROUNDING_ALLOW && parts->rounding != CAPSTAB_ROUNDING_REFUSE)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%d is not a capstab_rounding",
                        (int)parts->rounding);
    return CAPSTAB_OK;
}

static capstab_status check_ends(struct job *job, const struct graph_parts *parts)
{
    for (int32_t e = 0; e < parts->edge_count; e++) {
        const int32_t *ends = &parts->ends[2 * (size_t)e];
        for (int i = 0; i < 2; i++)
            if (ends[i] < 0 || ends[i] >= parts->vertex_count)
                return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                                "edge %d names vertex %d, but the graph has %d vertices", e,
                                ends[i], parts->vertex_count);
        if (ends[0] == ends[1])
            return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "self-loop",
                               "edge %d is a self-loop at vertex %d", e, ends[0]);
    }
    return CAPSTAB_OK;
}

static capstab_status set_capacities(struct job *job, const int64_t *given, capstab_graph *graph)
{
    graph->capacity = POOL_ARRAY(&graph->pool, int64_t, graph->vertex_count);
    TRY(pool_status(&graph->pool, job));
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        graph->capacity[v] = given ? given[v] : 1;
        if (graph->capacity[v] < 0)
            return JOB_FAIL_AS(job, CAPSTAB_ERROR_INPUT, "bad-capacity",
                               "vertex %d has the negative capacity %" PRId64, v,
                               graph->capacity[v]);
    }
    return CAPSTAB_OK;
}

static capstab_status fill(struct job *job, const struct graph_parts *parts, capstab_graph *graph)
{
    graph->vertex_count = parts->vertex_count;
    graph->edge_count = parts->edge_count;
    /* The topology comes first, so that igraph's scratch memory is gone before the rest is used. */
    TRY(graph_set_topology(job, parts->ends, graph));
    TRY(set_capacities(job, parts->capacities, graph));
    return graph_set_weights(job, parts, graph);
}

capstab_status graph_create(struct job *job, const struct graph_parts *parts, capstab_graph **out)
{
    TRY(check_sizes(job, parts));
    TRY(check_ends(job, parts));
    job_progress(job, "building the graph", 0, 1);
    capstab_graph *graph = pool_owner_create(sizeof *graph);
    if (!graph)
        return job_out_of_memory(job);
    capstab_status status = fill(job, parts, graph);
    if (status == CAPSTAB_OK)
        *out = graph;
    else
        capstab_graph_free(graph);
    return status;
}

static capstab_status create(capstab_context *context, struct graph_parts parts,
                             capstab_graph **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    return graph_create(&job, &parts, out);
}

capstab_status capstab_graph_create(capstab_context *context, int32_t vertex_count,
                                    int32_t edge_count, const int32_t *ends, const int64_t *weights,
                                    int32_t scale, const int64_t *capacities,
                                    capstab_rounding rounding, capstab_graph **out)
{
    struct graph_parts parts = {vertex_count,        edge_count,          ends,
                                capacities,          .integers = weights, .scale = scale,
                                .rounding = rounding};
    return create(context, parts, out);
}

capstab_status capstab_graph_create_doubles(capstab_context *context, int32_t vertex_count,
                                            int32_t edge_count, const int32_t *ends,
                                            const double *weights, const int64_t *capacities,
                                            capstab_rounding rounding, capstab_graph **out)
{
    struct graph_parts parts = {vertex_count, edge_count,         ends,
                                capacities,   .doubles = weights, .rounding = rounding};
    return create(context, parts, out);
}

capstab_status capstab_graph_create_texts(capstab_context *context, int32_t vertex_count,
                                          int32_t edge_count, const int32_t *ends,
                                          const char *const *weights, const int64_t *capacities,
                                          capstab_rounding rounding, capstab_graph **out)
{
    struct graph_parts parts = {vertex_count, edge_count,       ends,
                                capacities,   .texts = weights, .rounding = rounding};
    return create(context, parts, out);
}

capstab_status capstab_graph_create_signed(capstab_context *context, int32_t vertex_count,
                                           int32_t edge_count, const int32_t *ends,
                                           const int64_t *weights, int32_t scale,
                                           const int64_t *capacities, capstab_rounding rounding,
                                           capstab_graph **out)
{
    struct graph_parts parts = {vertex_count,         edge_count,          ends,
                                capacities,           .integers = weights, .scale = scale,
                                .rounding = rounding, .is_signed = true};
    return create(context, parts, out);
}

capstab_status capstab_graph_create_signed_doubles(capstab_context *context, int32_t vertex_count,
                                                   int32_t edge_count, const int32_t *ends,
                                                   const double *weights, const int64_t *capacities,
                                                   capstab_rounding rounding, capstab_graph **out)
{
    struct graph_parts parts = {vertex_count,     edge_count,         ends,
                                capacities,       .doubles = weights, .rounding = rounding,
                                .is_signed = true};
    return create(context, parts, out);
}

capstab_status capstab_graph_create_signed_texts(capstab_context *context, int32_t vertex_count,
                                                 int32_t edge_count, const int32_t *ends,
                                                 const char *const *weights,
                                                 const int64_t *capacities,
                                                 capstab_rounding rounding, capstab_graph **out)
{
    struct graph_parts parts = {vertex_count,     edge_count,       ends,
                                capacities,       .texts = weights, .rounding = rounding,
                                .is_signed = true};
    return create(context, parts, out);
}

void capstab_graph_free(capstab_graph *graph)
{
    if (graph)
        graph_drop_topology(graph);
    pool_owner_free(graph);
}

capstab_status graph_check_vertices(struct job *job, const capstab_graph *graph, int32_t count,
                                    const int32_t *vertices)
{
    if (count < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "the count of vertices, %d, is negative",
                        count);
    if (count > 0)
        REQUIRE(job, vertices);
    for (int32_t i = 0; i < count; i++)
        if (vertices[i] < 0 || vertices[i] >= graph->vertex_count)
            return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT,
                            "item %d names vertex %d, but the graph has %d vertices", i,
                            vertices[i], graph->vertex_count);
    return CAPSTAB_OK;
}

int32_t capstab_graph_vertex_count(const capstab_graph *graph)
{
    return graph ? graph->vertex_count : 0;
}

int32_t capstab_graph_edge_count(const capstab_graph *graph)
{
    return graph ? graph->edge_count : 0;
}

const int32_t *capstab_graph_ends(const capstab_graph *graph)
{
    return graph ? graph->ends : NULL;
}

const int64_t *capstab_graph_capacities(const capstab_graph *graph)
{
    return graph ? graph->capacity : NULL;
}

const capstab_numbers *capstab_graph_weights(const capstab_graph *graph)
{
    return graph ? &graph->weights : NULL;
}

const int64_t *capstab_graph_scaled_weights(const capstab_graph *graph, int32_t *scale)
{
    if (scale)
        *scale = graph ? graph->scale : 0;
    return graph ? graph->weights.narrow : NULL;
}

double capstab_graph_rounding_error(const capstab_graph *graph)
{
    return graph ? graph->rounding_error : 0;
}

int32_t capstab_graph_find_edge(const capstab_graph *graph, int32_t u, int32_t v)
{
    if (!graph || u < 0 || u >= graph->vertex_count)
        return -1;
    int32_t low = graph->first[u];
    int32_t high = graph->first[u + 1];
    while (low < high) {
        int32_t middle = low + (high - low) / 2;
        if (graph->arcs[middle].head == v)
            return graph->arcs[middle].edge;
        if (graph->arcs[middle].head < v)
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}
