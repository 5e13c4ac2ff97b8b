/*
 * Every conflict has a removed end, so a search from each of those finds them all.
 *
 * The search is Dijkstra's, by how much a walk from that vertex beats the best walk among covered
 * vertices. Where it does not beat it, it need not go on: an exposed vertex that it could reach
 * from there with a gain is forced out already.
 */
#include "stabilizer/kept/conflicts.h"

#include "base/heap.h"

struct probe {
    struct pool pool;
    const struct residual *residual;
    const int64_t *base;
    const bool *removed;
    bool *forced;

    int32_t source;
    int64_t *gain; /* Equal to `base` between searches. */
    struct heap heap;
    struct id_list improved;
    int32_t *met_from; /* For each exposed vertex, the last source that reached it. */
    struct id_list ends;
};

static capstab_status meet(struct job *job, struct probe *probe, int32_t vertex)
{
    if (vertex == probe->source)
        probe->forced[vertex] = true;
    bool listed = probe->met_from[vertex] == probe->source ||
                  (probe->removed[vertex] && vertex < probe->source);
    if (listed || probe->forced[vertex] || probe->residual->graph->capacity[vertex] == 0)
        return CAPSTAB_OK;
    probe->met_from[vertex] = probe->source;
    TRY(id_list_push(job, &probe->pool, &probe->ends, probe->source));
    return id_list_push(job, &probe->pool, &probe->ends, vertex);
}

static capstab_status improve(struct job *job, struct probe *probe, int32_t node, int64_t gain)
{
    if (probe->gain[node] == probe->base[node])
        TRY(id_list_push(job, &probe->pool, &probe->improved, node));
    probe->gain[node] = gain;
    heap_set(&probe->heap, node, probe->base[node] - gain);
    if (gain + probe->gain[node_twin(node)] > 0)
        probe->forced[probe->source] = true;
    return CAPSTAB_OK;
}

static capstab_status scan(struct job *job, struct probe *probe, int32_t node, int64_t here)
{
    const struct residual *residual = probe->residual;
    const struct step *end = steps_end(residual, node);
    for (const struct step *step = steps_begin(residual, node); step < end; step++) {
        int64_t gain = here + step->gain;
        if (gain > probe->gain[step->head])
            TRY(improve(job, probe, step->head, gain));
        else if (gain > 0 && residual->deals->degree[node_vertex(step->head)] == 0)
            TRY(meet(job, probe, node_vertex(step->head)));
    }
    return job_tick(job, 1 + steps_count(residual, node));
}

static capstab_status search_from(struct job *job, struct probe *probe, int32_t source)
{
    int32_t listed = probe->ends.count;
    probe->source = source;
    TRY(scan(job, probe, ceiling_node(source), 0));
    while (probe->heap.count > 0 && !probe->forced[source]) {
        int32_t node = heap_pop(&probe->heap).id;
        TRY(scan(job, probe, node, probe->gain[node]));
    }
    if (probe->forced[source])
        probe->ends.count = listed;
    heap_clear(&probe->heap);
    while (probe->improved.count > 0) {
        int32_t node = probe->improved.items[--probe->improved.count];
        probe->gain[node] = probe->base[node];
    }
    return CAPSTAB_OK;
}

/* Leaves out the pairs whose second vertex turned out to be forced. */
static capstab_status build(struct job *job, struct probe *probe, capstab_graph **out)
{
    int32_t *ends = probe->ends.items;
    int32_t kept = 0;
    for (int32_t i = 0; i < probe->ends.count; i += 2) {
        if (probe->forced[ends[i + 1]])
            continue;
        ends[kept++] = ends[i];
        ends[kept++] = ends[i + 1];
    }
    struct graph_parts parts = {
        .vertex_count = probe->residual->graph->vertex_count, .edge_count = kept / 2, .ends = ends};
    return graph_create(job, &parts, out);
}

static capstab_status search_all(struct job *job, struct probe *probe, capstab_graph **out)
{
    int32_t n = probe->residual->graph->vertex_count;
    probe->gain = pool_copy(&probe->pool, probe->base, 2 * (size_t)n, sizeof *probe->gain);
    probe->heap = heap_create(&probe->pool, 2 * n);
    probe->met_from = pool_unset_ids(&probe->pool, (size_t)n);
    TRY(pool_status(&probe->pool, job));
    for (int32_t v = 0; v < n; v++) {
        job_progress(job, "listing conflicts", v, n);
        if (probe->removed[v] && !probe->forced[v])
            TRY(search_from(job, probe, v));
        if (probe->ends.count / 2 > MOST_CONFLICTS)
            return CAPSTAB_OK;
    }
    return build(job, probe, out);
}

capstab_status conflicts_create(struct job *job, const struct residual *residual,
                                const int64_t *gain, const bool *removed, bool *forced,
                                capstab_graph **out)
{
    struct probe probe = {.residual = residual, .base = gain, .removed = removed};
    probe.forced = forced;
    capstab_status status = search_all(job, &probe, out);
    pool_release(&probe.pool);
    return status;
}
