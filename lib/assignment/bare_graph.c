#include "assignment/bare_graph.h"

capstab_status bare_graph_check_size(struct job *job, int64_t vertex_count, int64_t edge_count)
{
    if (vertex_count > CAPSTAB_MAX_VERTICES || edge_count > CAPSTAB_MAX_EDGES)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT,
                        "the problem is beyond the limits of %d vertices and %d edges",
                        CAPSTAB_MAX_VERTICES, CAPSTAB_MAX_EDGES);
    return CAPSTAB_OK;
}

capstab_status bare_graph_create(struct job *job, struct pool *pool, int32_t vertex_count,
                                 int32_t edge_count, capstab_graph *graph)
{
    *graph = (capstab_graph){.vertex_count = vertex_count, .edge_count = edge_count};
    graph->ends = POOL_ARRAY(pool, int32_t, 2 * (size_t)edge_count);
    graph->capacity = POOL_ARRAY(pool, int64_t, vertex_count);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < vertex_count; v++)
        graph->capacity[v] = 1;
    return CAPSTAB_OK;
}

capstab_status bare_graph_index(struct job *job, struct pool *pool, capstab_graph *graph)
{
    size_t arc_count = 2 * (size_t)graph->edge_count;
    int32_t *first = POOL_ARRAY(pool, int32_t, graph->vertex_count + 2);
    graph->arcs = POOL_ARRAY(pool, struct arc, arc_count);
    TRY(pool_status(pool, job));
    for (size_t i = 0; i < arc_count; i++)
        first[graph->ends[i] + 2]++;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        first[v + 2] += first[v + 1];
    /* Each arc moves first[v + 1] on, from where the arcs of v start to where they end. */
    for (size_t i = 0; i < arc_count; i++)
        graph->arcs[first[graph->ends[i] + 1]++] =
            (struct arc){graph->ends[i ^ 1], (int32_t)(i / 2)};
    graph->first = first;
    return job_tick(job, graph->edge_count);
}
