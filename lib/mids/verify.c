/* The checker for independent dominating sets. */
#include "mids/reduction.h"

capstab_status mids_mark(struct job *job, struct pool *pool, const capstab_graph *graph,
                         int32_t count, const int32_t *vertices, capstab_status status,
                         bool **chosen)
{
    TRY(graph_check_vertices(job, graph, count, vertices));
    *chosen = POOL_ARRAY(pool, bool, graph->vertex_count);
    TRY(pool_status(pool, job));
    for (int32_t i = 0; i < count; i++) {
        if ((*chosen)[vertices[i]])
            return JOB_FAIL(job, status, "the set names vertex %d twice", vertices[i]);
        (*chosen)[vertices[i]] = true;
    }
    return CAPSTAB_OK;
}

capstab_status mids_check(struct job *job, const capstab_graph *graph, const bool *chosen,
                          capstab_status status)
{
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        int32_t neighbour = -1;
        for (int32_t a = graph->first[v]; a < graph->first[v + 1] && neighbour < 0; a++)
            if (chosen[graph->arcs[a].head])
                neighbour = graph->arcs[a].head;
        if (chosen[v] && neighbour >= 0)
            return JOB_FAIL(job, status,
                            "the set is not independent: vertex %d and vertex %d are adjacent", v,
                            neighbour);
        if (!chosen[v] && neighbour < 0)
            return JOB_FAIL(job, status, "the set does not dominate vertex %d", v);
    }
    return CAPSTAB_OK;
}

capstab_status capstab_mids_verify(capstab_context *context, const capstab_graph *graph,
                                   int32_t count, const int32_t *vertices)
{
    struct job job = job_begin(context);
    REQUIRE(&job, graph);
    struct pool scratch = {0};
    bool *chosen = NULL;
    capstab_status status =
        mids_mark(&job, &scratch, graph, count, vertices, CAPSTAB_ERROR_REJECTED, &chosen);
    if (status == CAPSTAB_OK)
        status = mids_check(&job, graph, chosen, CAPSTAB_ERROR_REJECTED);
    pool_release(&scratch);
    return status;
}
