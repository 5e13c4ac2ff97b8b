#include "graph/components.h"

struct labelling {
    const capstab_graph *graph;
    const bool *chosen;
    int32_t *label; /* For each vertex, its component, or -1. */
};

static bool joins(const struct labelling *labelling, int32_t edge)
{
    const capstab_graph *graph = labelling->graph;
    if (labelling->chosen)
        return labelling->chosen[edge];
    return graph->weight[edge] > 0 && graph->capacity[graph_end(graph, edge, 0)] > 0 &&
           graph->capacity[graph_end(graph, edge, 1)] > 0;
}

/* Labels the component of `start` by breadth-first search, and returns its size alone. */
static struct component flood(const struct labelling *labelling, int32_t start, int32_t label,
                              int32_t *queue)
{
    const capstab_graph *graph = labelling->graph;
    struct component size = {.vertex_count = 1};
    queue[0] = start;
    labelling->label[start] = label;
    for (int32_t k = 0; k < size.vertex_count; k++) {
        for (int32_t i = graph->first[queue[k]]; i < graph->first[queue[k] + 1]; i++) {
            struct arc arc = graph->arcs[i];
            if (!joins(labelling, arc.edge))
                continue;
            size.edge_count += arc.head > queue[k];
            if (labelling->label[arc.head] < 0) {
                labelling->label[arc.head] = label;
                queue[size.vertex_count++] = arc.head;
            }
        }
    }
    return size;
}

static void fill_lists(const struct labelling *labelling, struct components *components)
{
    const capstab_graph *graph = labelling->graph;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        if (labelling->label[v] < 0)
            continue;
        struct component *component = &components->list[labelling->label[v]];
        components->place[v] = component->vertex_count;
        component->vertices[component->vertex_count++] = v;
    }
    for (int32_t e = 0; e < graph->edge_count; e++) {
        if (!joins(labelling, e))
            continue;
        struct component *component = &components->list[labelling->label[graph_end(graph, e, 0)]];
        component->edges[component->edge_count++] = e;
    }
}

capstab_status components_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                                 const bool *chosen, struct components *components)
{
    struct labelling labelling = {graph, chosen, pool_unset_ids(pool, (size_t)graph->vertex_count)};
    int32_t *vertices = POOL_ARRAY(pool, int32_t, graph->vertex_count);
    int32_t *edges = POOL_ARRAY(pool, int32_t, graph->edge_count);
    components->count = 0;
    components->list = POOL_ARRAY(pool, struct component, graph->vertex_count / 2);
    components->place = POOL_ARRAY(pool, int32_t, graph->vertex_count);
    TRY(pool_status(pool, job));
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t start = graph_end(graph, e, 0);
        if (labelling.label[start] >= 0 || !joins(&labelling, e))
            continue;
        struct component size = flood(&labelling, start, components->count, vertices);
        components->list[components->count++] =
            (struct component){.vertices = vertices, .edges = edges};
        vertices += size.vertex_count;
        edges += size.edge_count;
        TRY(job_tick(job, size.edge_count));
    }
    fill_lists(&labelling, components);
    return CAPSTAB_OK;
}

capstab_status components_extract(struct job *job, const capstab_graph *graph,
                                  const struct components *components, int32_t index,
                                  capstab_graph **out)
{
    const struct component *component = &components->list[index];
    struct pool pool = {0};
    int32_t *ends = POOL_ARRAY(&pool, int32_t, 2 * component->edge_count);
    int64_t *weights = POOL_ARRAY(&pool, int64_t, component->edge_count);
    int64_t *capacities = POOL_ARRAY(&pool, int64_t, component->vertex_count);
    capstab_status status = pool_status(&pool, job);
    if (status == CAPSTAB_OK) {
        for (int32_t k = 0; k < 2 * component->edge_count; k++)
            ends[k] = components->place[graph_end(graph, component->edges[k / 2], k % 2)];
        for (int32_t i = 0; i < component->edge_count; i++)
            weights[i] = graph->weight[component->edges[i]];
        for (int32_t i = 0; i < component->vertex_count; i++)
            capacities[i] = graph->capacity[component->vertices[i]];
        struct graph_parts parts = {.vertex_count = component->vertex_count,
                                    .edge_count = component->edge_count,
                                    .ends = ends,
                                    .capacities = capacities,
                                    .integers = weights,
                                    .scale = graph->scale};
        status = graph_create(job, &parts, out);
    }
    pool_release(&pool);
    return status;
}
