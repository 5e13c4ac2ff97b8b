/* Filling a stabilizer, and reading it back. */
#include "stabilizer/stabilizer.h"

capstab_status stabilizer_create(struct job *job, const capstab_graph *graph, capstab_action action,
                                 capstab_stabilizer **out)
{
    capstab_stabilizer *stabilizer = pool_owner_create(sizeof *stabilizer);
    if (!stabilizer)
        return job_out_of_memory(job);
    stabilizer->action = action;
    stabilizer->value = numbers_single(&stabilizer->pool, 0, graph->scale, 1);
    stabilizer->prices = numbers_narrow(&stabilizer->pool, graph->vertex_count, graph->scale, 2);
    return stabilizer_finish(pool_status(&stabilizer->pool, job), stabilizer, out);
}

capstab_status stabilizer_set_edges(struct job *job, const capstab_graph *graph, int32_t count,
                                    const int32_t *edges, capstab_stabilizer *stabilizer)
{
    wide weight = 0;
    for (int32_t i = 0; i < count; i++)
        weight += graph->weight[edges[i]];
    stabilizer->value.broad[0] = weight;
    stabilizer->edge_count = count;
    stabilizer->edges = pool_copy(&stabilizer->pool, edges, (size_t)count, sizeof *edges);
    return pool_status(&stabilizer->pool, job);
}

capstab_status stabilizer_set_vertices(struct job *job, const capstab_graph *graph,
                                       const bool *chosen, int32_t lower_bound,
                                       capstab_stabilizer *stabilizer)
{
    int32_t count = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        count += chosen[v];
    stabilizer->vertices = POOL_ARRAY(&stabilizer->pool, int32_t, count);
    TRY(pool_status(&stabilizer->pool, job));
    stabilizer->count = 0;
    stabilizer->lower_bound = lower_bound;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (!chosen[v])
            continue;
        stabilizer->vertices[stabilizer->count++] = v;
        if (stabilizer->action == CAPSTAB_ACTION_REMOVE)
            stabilizer->prices.narrow[v] = 0;
    }
    return CAPSTAB_OK;
}

capstab_status stabilizer_allocate_reasons(struct job *job, capstab_stabilizer *stabilizer)
{
    stabilizer->reasons = POOL_ARRAY(&stabilizer->pool, capstab_walk, stabilizer->count);
    return pool_status(&stabilizer->pool, job);
}

capstab_status stabilizer_finish(capstab_status status, capstab_stabilizer *stabilizer,
                                 capstab_stabilizer **out)
{
    if (status == CAPSTAB_OK)
        *out = stabilizer;
    else
        capstab_stabilizer_free(stabilizer);
    return status;
}

void capstab_stabilizer_free(capstab_stabilizer *stabilizer)
{
    pool_owner_free(stabilizer);
}

capstab_verdict capstab_stabilizer_verdict(const capstab_stabilizer *stabilizer)
{
    if (!stabilizer || stabilizer->walk.vertices)
        return CAPSTAB_VERDICT_INFEASIBLE;
    return stabilizer->count == stabilizer->lower_bound ? CAPSTAB_VERDICT_OPTIMAL
                                                        : CAPSTAB_VERDICT_APPROXIMATE;
}

capstab_action capstab_stabilizer_action(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? stabilizer->action : CAPSTAB_ACTION_REMOVE;
}

const int32_t *capstab_stabilizer_vertices(const capstab_stabilizer *stabilizer, int32_t *count)
{
    return stabilizer ? ids_lend(stabilizer->vertices, stabilizer->count, count)
                      : ids_lend(NULL, 0, count);
}

int32_t capstab_stabilizer_lower_bound(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? stabilizer->lower_bound : 0;
}

const int32_t *capstab_stabilizer_edges(const capstab_stabilizer *stabilizer, int32_t *count)
{
    return stabilizer ? ids_lend(stabilizer->edges, stabilizer->edge_count, count)
                      : ids_lend(NULL, 0, count);
}

const capstab_numbers *capstab_stabilizer_value(const capstab_stabilizer *stabilizer)
{
    return stabilizer ? &stabilizer->value : NULL;
}

const capstab_numbers *capstab_stabilizer_prices(const capstab_stabilizer *stabilizer)
{
    return stabilizer && !stabilizer->walk.vertices ? &stabilizer->prices : NULL;
}

const capstab_walk *capstab_stabilizer_walk(const capstab_stabilizer *stabilizer)
{
    return stabilizer && stabilizer->walk.vertices ? &stabilizer->walk : NULL;
}

const capstab_walk *capstab_stabilizer_reason(const capstab_stabilizer *stabilizer, int32_t index)
{
    bool known = stabilizer && stabilizer->reasons && index >= 0 && index < stabilizer->count;
    return known ? &stabilizer->reasons[index] : NULL;
}
