/* New graphs made from old ones. */
#include "graph/graph.h"

struct graph_parts graph_parts_of(const capstab_graph *graph)
{
    return (struct graph_parts){graph->vertex_count,
                                graph->edge_count,
                                graph->ends,
                                graph->capacity,
                                .integers = graph->weights.narrow,
                                .scale = graph->scale,
                                .is_signed = true};
}

static capstab_status derive(struct job *job, const capstab_graph *graph,
                             const struct graph_parts *parts, capstab_graph **out)
{
    TRY(graph_create(job, parts, out));
    (*out)->rounding_error = graph->rounding_error;
    return CAPSTAB_OK;
}

static capstab_status induce(struct job *job, struct pool *scratch, const capstab_graph *graph,
                             const bool *gone, int32_t *vertex_map, int32_t *edge_map,
                             capstab_graph **out)
{
    int32_t *ends = POOL_ARRAY(scratch, int32_t, 2 * (size_t)graph->edge_count);
    int64_t *weights = POOL_ARRAY(scratch, int64_t, graph->edge_count);
    int64_t *capacities = POOL_ARRAY(scratch, int64_t, graph->vertex_count);
    if (!vertex_map)
        vertex_map = POOL_ARRAY(scratch, int32_t, graph->vertex_count);
    TRY(pool_status(scratch, job));

    struct graph_parts parts = {
        0, 0, ends, capacities, .integers = weights, .scale = graph->scale, .is_signed = true};
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        vertex_map[v] = gone[v] ? -1 : parts.vertex_count++;
        if (!gone[v])
            capacities[vertex_map[v]] = graph->capacity[v];
    }
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = vertex_map[graph_end(graph, e, 0)];
        int32_t v = vertex_map[graph_end(graph, e, 1)];
        if (edge_map)
            edge_map[e] = u < 0 || v < 0 ? -1 : parts.edge_count;
        if (u < 0 || v < 0)
            continue;
        *ends++ = u;
        *ends++ = v;
        weights[parts.edge_count++] = graph->weights.narrow[e];
    }
    return derive(job, graph, &parts, out);
}

capstab_status graph_without(struct job *job, const capstab_graph *graph, const bool *gone,
                             int32_t *vertex_map, int32_t *edge_map, capstab_graph **out)
{
    struct pool scratch = {0};
    capstab_status status = induce(job, &scratch, graph, gone, vertex_map, edge_map, out);
    pool_release(&scratch);
    return status;
}

capstab_status capstab_graph_remove_vertices(capstab_context *context, const capstab_graph *graph,
                                             int32_t count, const int32_t *vertices,
                                             int32_t *vertex_map, int32_t *edge_map,
                                             capstab_graph **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    TRY(graph_check_vertices(&job, graph, count, vertices));

    struct pool scratch = {0};
    bool *gone = POOL_ARRAY(&scratch, bool, graph->vertex_count);
    TRY(pool_status(&scratch, &job));
    for (int32_t i = 0; i < count; i++)
        gone[vertices[i]] = true;
    capstab_status status = graph_without(&job, graph, gone, vertex_map, edge_map, out);
    pool_release(&scratch);
    return status;
}

capstab_status capstab_graph_replace_capacities(capstab_context *context,
                                                const capstab_graph *graph,
                                                const int64_t *capacities, capstab_graph **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    struct graph_parts parts = graph_parts_of(graph);
    parts.capacities = capacities;
    return derive(&job, graph, &parts, out);
}
