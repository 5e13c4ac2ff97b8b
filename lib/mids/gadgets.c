/* Builds G′ from the gadgets Γ_v and Γ_uv^i: Section 4 and Figure 2 of the paper. */
#include "mids/reduction.h"

#include <inttypes.h>

struct builder {
    const capstab_graph *original;
    capstab_reduction *reduction;
    int32_t *ends;
    int64_t *capacities;
    int32_t vertex_count; /* So far. */
    int32_t edge_count;
};

static int32_t add_vertex(struct builder *b, capstab_role role, int32_t origin, int32_t index,
                          int64_t capacity)
{
    int32_t vertex = b->vertex_count++;
    b->reduction->roles[vertex] = (int32_t)role;
    b->reduction->origins[vertex] = origin;
    b->reduction->indices[vertex] = index;
    b->capacities[vertex] = capacity;
    return vertex;
}

/* The capacity of an original vertex is its degree in G′, so it constrains nothing. */
static void add_edge(struct builder *b, int32_t low, int32_t high)
{
    size_t edge = (size_t)b->edge_count++;
    b->ends[2 * edge] = low;
    b->ends[2 * edge + 1] = high;
    if (low < b->original->vertex_count)
        b->capacities[low]++;
}

/* While all of N⁺(v) stays, it fills v1, and the triangle is left to itself and unstable. */
static void add_vertex_gadget(struct builder *b, int32_t v)
{
    const capstab_graph *original = b->original;
    int32_t v1 = add_vertex(b, CAPSTAB_ROLE_V1, v, 0, graph_degree(original, v) + 1);
    int32_t v2 = add_vertex(b, CAPSTAB_ROLE_V2, v, 0, 1);
    int32_t v3 = add_vertex(b, CAPSTAB_ROLE_V3, v, 0, 1);
    int32_t v4 = add_vertex(b, CAPSTAB_ROLE_V4, v, 0, 1);
    add_edge(b, v, v1);
    for (int32_t a = original->first[v]; a < original->first[v + 1]; a++)
        add_edge(b, original->arcs[a].head, v1);
    add_edge(b, v1, v2);
    add_edge(b, v2, v3);
    add_edge(b, v3, v4);
    add_edge(b, v2, v4);
}

/* Once both u and v are gone, e1 takes a unit of e3, and the triangle becomes unstable. */
static void add_edge_gadget(struct builder *b, int32_t edge, int32_t i)
{
    int32_t e1 = add_vertex(b, CAPSTAB_ROLE_E1, edge, i, 2);
    int32_t e2 = add_vertex(b, CAPSTAB_ROLE_E2, edge, i, 1);
    int32_t e3 = add_vertex(b, CAPSTAB_ROLE_E3, edge, i, 2);
    int32_t e4 = add_vertex(b, CAPSTAB_ROLE_E4, edge, i, 1);
    int32_t e5 = add_vertex(b, CAPSTAB_ROLE_E5, edge, i, 1);
    add_edge(b, graph_end(b->original, edge, 0), e1);
    add_edge(b, graph_end(b->original, edge, 1), e1);
    add_edge(b, e1, e2);
    add_edge(b, e1, e3);
    add_edge(b, e3, e4);
    add_edge(b, e4, e5);
    add_edge(b, e3, e5);
}

static capstab_status allocate(struct job *job, struct pool *scratch, struct builder *b)
{
    int64_t n = b->original->vertex_count;
    int64_t m = b->original->edge_count;
    int64_t vertices = 5 * n + 5 * n * m;
    int64_t edges = 5 * n + 2 * m + 7 * n * m;
    if (vertices + edges > CAPSTAB_REDUCTION_MAX_SIZE)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT,
                        "the reduction would have %" PRId64 " vertices and %" PRId64
                        " edges; the limit is %d in all",
                        vertices, edges, CAPSTAB_REDUCTION_MAX_SIZE);
    struct pool *pool = &b->reduction->pool;
    b->reduction->roles = POOL_ARRAY(pool, int32_t, vertices);
    b->reduction->origins = POOL_ARRAY(pool, int32_t, vertices);
    b->reduction->indices = POOL_ARRAY(pool, int32_t, vertices);
    TRY(pool_status(pool, job));
    b->ends = POOL_ARRAY(scratch, int32_t, 2 * edges);
    b->capacities = POOL_ARRAY(scratch, int64_t, vertices);
    return pool_status(scratch, job);
}

static capstab_status build(struct job *job, struct pool *scratch, struct builder *b)
{
    int32_t n = b->original->vertex_count;
    int32_t m = b->original->edge_count;
    TRY(allocate(job, scratch, b));
    for (int32_t v = 0; v < n; v++)
        add_vertex(b, CAPSTAB_ROLE_ORIGINAL, v, 0, 0);
    for (int32_t v = 0; v < n; v++)
        add_vertex_gadget(b, v);
    for (int32_t e = 0; e < m; e++) {
        for (int32_t i = 1; i <= n; i++)
            add_edge_gadget(b, e, i);
        job_progress(job, "gadgets", e, m);
        TRY(job_tick(job, 12 * (int64_t)n));
    }
    struct graph_parts original = {n, m, .ends = b->original->ends};
    struct graph_parts reduced = {b->vertex_count, b->edge_count, b->ends,
                                  .capacities = b->capacities};
    TRY(graph_create(job, &original, &b->reduction->original));
    return graph_create(job, &reduced, &b->reduction->graph);
}

capstab_status reduction_create(struct job *job, const capstab_graph *graph,
                                capstab_reduction **out)
{
    struct builder b = {.original = graph, .reduction = pool_owner_create(sizeof *b.reduction)};
    if (!b.reduction)
        return job_out_of_memory(job);
    struct pool scratch = {0};
    capstab_status status = build(job, &scratch, &b);
    pool_release(&scratch);
    if (status == CAPSTAB_OK)
        *out = b.reduction;
    else
        capstab_reduction_free(b.reduction);
    return status;
}

capstab_status capstab_reduction_create(capstab_context *context, const capstab_graph *graph,
                                        capstab_reduction **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    return reduction_create(&job, graph, out);
}

void capstab_reduction_free(capstab_reduction *reduction)
{
    if (reduction) {
        capstab_graph_free(reduction->original);
        capstab_graph_free(reduction->graph);
    }
    pool_owner_free(reduction);
}

const capstab_graph *capstab_reduction_graph(const capstab_reduction *reduction)
{
    return reduction ? reduction->graph : NULL;
}

const int32_t *capstab_reduction_roles(const capstab_reduction *reduction, int32_t *count)
{
    return reduction ? ids_lend(reduction->roles, reduction->graph->vertex_count, count)
                     : ids_lend(NULL, 0, count);
}

const int32_t *capstab_reduction_origins(const capstab_reduction *reduction, int32_t *count)
{
    return reduction ? ids_lend(reduction->origins, reduction->graph->vertex_count, count)
                     : ids_lend(NULL, 0, count);
}

const int32_t *capstab_reduction_indices(const capstab_reduction *reduction, int32_t *count)
{
    return reduction ? ids_lend(reduction->indices, reduction->graph->vertex_count, count)
                     : ids_lend(NULL, 0, count);
}
