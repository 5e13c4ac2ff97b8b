/*
 * The auxiliary construction of Farczadi, Georgiou and Könemann (2013), from the paper's Section 2.
 * Each vertex becomes c_v copies of capacity 1. An edge of M joins one copy of each end, and any
 * other edge joins every copy of one end to every copy of the other.
 */
#include "auxiliary/auxiliary.h"

#include <inttypes.h>

struct construction {
    struct job *job;
    const capstab_graph *graph;
    const struct deals *deals;
    capstab_auxiliary *auxiliary;
    int32_t vertex_count; /* Of G′. */
    int32_t edge_count;
    int32_t *ends;
    int64_t *weights;
    int32_t *matching;
    int32_t *next_free; /* For each vertex of G, the first copy that M′ does not cover yet. */
};

/* A vertex with an edge outside M is left an exposed copy exactly when it is unsaturated. */
static int64_t copy_count(const capstab_graph *graph, int32_t vertex)
{
    return min64(graph->capacity[vertex], max64(graph_degree(graph, vertex), 1));
}

/* The total is below (Σ degree)² ≤ 10^18. */
static int64_t edge_copy_count(const struct construction *c, int32_t edge)
{
    if (c->deals->holds[edge])
        return 1;
    return copy_count(c->graph, graph_end(c->graph, edge, 0)) *
           copy_count(c->graph, graph_end(c->graph, edge, 1));
}

static capstab_status measure(struct construction *c)
{
    int64_t vertices = 0;
    int64_t edges = 0;
    for (int32_t v = 0; v < c->graph->vertex_count; v++)
        vertices += copy_count(c->graph, v);
    for (int32_t e = 0; e < c->graph->edge_count; e++)
        edges += edge_copy_count(c, e);
    if (vertices + edges > CAPSTAB_AUXILIARY_MAX_SIZE)
        return JOB_FAIL(c->job, CAPSTAB_ERROR_LIMIT,
                        "the auxiliary graph would have %" PRId64 " vertices and %" PRId64
                        " edges; the limit is %d in all",
                        vertices, edges, CAPSTAB_AUXILIARY_MAX_SIZE);
    c->vertex_count = (int32_t)vertices;
    c->edge_count = (int32_t)edges;
    return CAPSTAB_OK;
}

static capstab_status allocate(struct construction *c, struct pool *scratch)
{
    capstab_auxiliary *auxiliary = c->auxiliary;
    struct pool *pool = &auxiliary->pool;
    auxiliary->original_vertex_count = c->graph->vertex_count;
    auxiliary->original_edge_count = c->graph->edge_count;
    auxiliary->first_copy = POOL_ARRAY(pool, int32_t, c->graph->vertex_count + 1);
    auxiliary->first_edge_copy = POOL_ARRAY(pool, int32_t, c->graph->edge_count + 1);
    auxiliary->vertex_origin = POOL_ARRAY(pool, int32_t, c->vertex_count);
    auxiliary->edge_origin = POOL_ARRAY(pool, int32_t, c->edge_count);
    auxiliary->ids = POOL_ARRAY(pool, int32_t, c->vertex_count);
    TRY(pool_status(pool, c->job));
    c->ends = POOL_ARRAY(scratch, int32_t, 2 * (size_t)c->edge_count);
    c->weights = POOL_ARRAY(scratch, int64_t, c->edge_count);
    c->matching = POOL_ARRAY(scratch, int32_t, c->deals->count);
    c->next_free = POOL_ARRAY(scratch, int32_t, c->graph->vertex_count);
    return pool_status(scratch, c->job);
}

static void copy_vertices(struct construction *c)
{
    capstab_auxiliary *auxiliary = c->auxiliary;
    int32_t copy = 0;
    for (int32_t v = 0; v < c->graph->vertex_count; v++) {
        c->next_free[v] = copy;
        for (int64_t left = copy_count(c->graph, v); left > 0; left--, copy++) {
            auxiliary->vertex_origin[copy] = v;
            auxiliary->ids[copy] = copy;
        }
        auxiliary->first_copy[v + 1] = copy;
    }
}

static void add_copy(struct construction *c, int32_t edge, int32_t u, int32_t v)
{
    size_t copy = (size_t)c->auxiliary->first_edge_copy[edge + 1]++;
    c->ends[2 * copy] = u;
    c->ends[2 * copy + 1] = v;
    c->weights[copy] = c->graph->weight[edge];
    c->auxiliary->edge_origin[copy] = edge;
}

static capstab_status copy_edge(struct construction *c, int32_t edge)
{
    const int32_t *first = c->auxiliary->first_copy;
    int32_t u = graph_end(c->graph, edge, 0);
    int32_t v = graph_end(c->graph, edge, 1);
    c->auxiliary->first_edge_copy[edge + 1] = c->auxiliary->first_edge_copy[edge];
    if (c->deals->holds[edge])
        add_copy(c, edge, c->next_free[u]++, c->next_free[v]++);
    else if (first[v] < first[v + 1])
        for (int32_t i = first[u]; i < first[u + 1]; i++)
            for (int32_t j = first[v]; j < first[v + 1]; j++)
                add_copy(c, edge, i, j);
    return job_tick(c->job, 1 + edge_copy_count(c, edge));
}

static capstab_status construct(struct construction *c, struct pool *scratch)
{
    capstab_auxiliary *auxiliary = c->auxiliary;
    TRY(measure(c));
    TRY(allocate(c, scratch));
    copy_vertices(c);
    for (int32_t e = 0; e < c->graph->edge_count; e++) {
        job_progress(c->job, "auxiliary graph", e, c->graph->edge_count);
        TRY(copy_edge(c, e));
    }
    for (int32_t i = 0; i < c->deals->count; i++)
        c->matching[i] = auxiliary->first_edge_copy[c->deals->edges[i]];

    struct graph_parts parts = {c->vertex_count, c->edge_count, c->ends, .integers = c->weights,
                                .scale = c->graph->scale};
    TRY(graph_create(c->job, &parts, &auxiliary->graph));
    auxiliary->graph->rounding_error = c->graph->rounding_error;
    return deals_create(c->job, &auxiliary->pool, auxiliary->graph, c->deals->count, c->matching,
                        &auxiliary->deals);
}

capstab_status auxiliary_create(struct job *job, const capstab_graph *graph,
                                const struct deals *deals, capstab_auxiliary **out)
{
    struct construction c = {.job = job, .graph = graph, .deals = deals};
    c.auxiliary = pool_owner_create(sizeof *c.auxiliary);
    if (!c.auxiliary)
        return job_out_of_memory(job);
    struct pool scratch = {0};
    capstab_status status = construct(&c, &scratch);
    pool_release(&scratch);
    if (status == CAPSTAB_OK)
        *out = c.auxiliary;
    else
        capstab_auxiliary_free(c.auxiliary);
    return status;
}

capstab_status capstab_auxiliary_create(capstab_context *context, const capstab_graph *graph,
                                        int32_t matching_count, const int32_t *matching,
                                        capstab_auxiliary **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    struct pool scratch = {0};
    struct deals deals = {0};
    capstab_status status = deals_create(&job, &scratch, graph, matching_count, matching, &deals);
    if (status == CAPSTAB_OK)
        status = auxiliary_create(&job, graph, &deals, out);
    pool_release(&scratch);
    return status;
}

void capstab_auxiliary_free(capstab_auxiliary *auxiliary)
{
    if (auxiliary)
        capstab_graph_free(auxiliary->graph);
    pool_owner_free(auxiliary);
}

const capstab_graph *capstab_auxiliary_graph(const capstab_auxiliary *auxiliary)
{
    return auxiliary ? auxiliary->graph : NULL;
}

const int32_t *capstab_auxiliary_matching(const capstab_auxiliary *auxiliary, int32_t *count)
{
    return auxiliary ? ids_lend(auxiliary->deals.edges, auxiliary->deals.count, count)
                     : ids_lend(NULL, 0, count);
}

const int32_t *capstab_auxiliary_vertex_origins(const capstab_auxiliary *auxiliary, int32_t *count)
{
    return auxiliary ? ids_lend(auxiliary->vertex_origin, auxiliary->graph->vertex_count, count)
                     : ids_lend(NULL, 0, count);
}

const int32_t *capstab_auxiliary_edge_origins(const capstab_auxiliary *auxiliary, int32_t *count)
{
    return auxiliary ? ids_lend(auxiliary->edge_origin, auxiliary->graph->edge_count, count)
                     : ids_lend(NULL, 0, count);
}

const int32_t *capstab_auxiliary_copies(const capstab_auxiliary *auxiliary, int32_t vertex,
                                        int32_t *count)
{
    if (!auxiliary || vertex < 0 || vertex >= auxiliary->original_vertex_count)
        return ids_lend(NULL, 0, count);
    const int32_t *first = auxiliary->first_copy;
    return ids_lend(auxiliary->ids + first[vertex], first[vertex + 1] - first[vertex], count);
}
