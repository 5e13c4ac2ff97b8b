/* Builds the residual graph of a c-matching, in compressed rows. */
#include "stability/residual.h"

/* Edges are taken in the order of their ids, so only the writes jump about in memory. */
static capstab_status place_steps(struct job *job, struct residual *residual)
{
    const capstab_graph *graph = residual->graph;
    int32_t *next = residual->first + 1;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        bool matched = residual->deals->holds[e];
        int64_t gain = matched ? -graph->weight[e] : graph->weight[e];
        int32_t u = floor_node(graph_end(graph, e, 0)) + !matched;
        int32_t v = floor_node(graph_end(graph, e, 1)) + !matched;
        residual->steps[next[u]++] = (struct step){gain, node_twin(v), e};
        residual->steps[next[v]++] = (struct step){gain, node_twin(u), e};
        TRY(job_tick(job, 1));
    }
    return CAPSTAB_OK;
}

capstab_status residual_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                               const struct deals *deals, struct residual *residual)
{
    *residual = (struct residual){graph, deals, .node_count = 2 * graph->vertex_count};
    residual->first = POOL_ARRAY(pool, int32_t, residual->node_count + 1);
    residual->steps = POOL_ARRAY(pool, struct step, 2 * (size_t)graph->edge_count);
    TRY(pool_status(pool, job));
    /* Each start is written one place late, and placing the steps advances it to the next one. */
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        residual->first[floor_node(v) + 1] = graph->first[v];
        residual->first[ceiling_node(v) + 1] = graph->first[v] + deals->degree[v];
    }
    job_progress(job, "finding prices", 0, 1);
    return place_steps(job, residual);
}
