/* Creates, copies and validates walks, as Section 2 of the paper defines them. */
#include "walk/walk.h"

#include <string.h>

capstab_status walk_allocate(struct job *job, struct pool *pool, int32_t length, capstab_walk *walk)
{
    walk->length = length;
    walk->vertices = POOL_ARRAY(pool, int32_t, (size_t)length + 1);
    walk->edges = POOL_ARRAY(pool, int32_t, length);
    return pool_status(pool, job);
}

capstab_status walk_from_edges(struct job *job, struct pool *pool, const capstab_graph *graph,
                               int32_t start, int32_t length, const int32_t *edges,
                               capstab_walk *walk)
{
    TRY(walk_allocate(job, pool, length, walk));
    walk->vertices[0] = start;
    for (int32_t i = 0; i < length; i++) {
        walk->edges[i] = edges[i];
        walk->vertices[i + 1] = graph_other_end(graph, edges[i], walk->vertices[i]);
    }
    return CAPSTAB_OK;
}

static capstab_status create_alone(struct job *job, int32_t length, const int32_t *vertices,
                                   capstab_walk **out)
{
    capstab_walk *walk = pool_owner_create(sizeof *walk);
    if (!walk || walk_allocate(job, &walk->pool, length, walk) != CAPSTAB_OK) {
        capstab_walk_free(walk);
        return job_out_of_memory(job);
    }
    memcpy(walk->vertices, vertices, ((size_t)length + 1) * sizeof *vertices);
    *out = walk;
    return CAPSTAB_OK;
}

capstab_status walk_copy(struct job *job, const capstab_walk *walk, capstab_walk **out)
{
    TRY(create_alone(job, walk->length, walk->vertices, out));
    memcpy((*out)->edges, walk->edges, (size_t)walk->length * sizeof *walk->edges);
    return CAPSTAB_OK;
}

capstab_status walk_check_graph(struct job *job, const capstab_graph *graph,
                                const capstab_walk *walk, capstab_status status)
{
    if (walk->vertices[0] < 0 || walk->vertices[0] >= graph->vertex_count)
        return JOB_FAIL(job, status, "the walk starts at vertex %d, which the graph lacks",
                        walk->vertices[0]);
    for (int32_t i = 0; i < walk->length; i++) {
        int32_t edge = capstab_graph_find_edge(graph, walk->vertices[i], walk->vertices[i + 1]);
        if (edge < 0 || edge != walk->edges[i])
            return JOB_FAIL(
                job, status,
                "step %d of the walk, from vertex %d to %d, is not an edge of the graph", i,
                walk->vertices[i], walk->vertices[i + 1]);
    }
    return CAPSTAB_OK;
}

capstab_status capstab_walk_create(capstab_context *context, const capstab_graph *graph,
                                   int32_t count, const int32_t *vertices, capstab_walk **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    TRY(graph_check_vertices(&job, graph, count, vertices));
    if (count == 0)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "a walk needs at least one vertex");

    capstab_walk *walk = NULL;
    TRY(create_alone(&job, count - 1, vertices, &walk));
    for (int32_t i = 0; i < walk->length; i++)
        walk->edges[i] = capstab_graph_find_edge(graph, vertices[i], vertices[i + 1]);
    capstab_status status = walk_check_graph(&job, graph, walk, CAPSTAB_ERROR_INPUT);
    if (status == CAPSTAB_OK)
        *out = walk;
    else
        capstab_walk_free(walk);
    return status;
}

void capstab_walk_free(capstab_walk *walk)
{
    pool_owner_free(walk);
}

const int32_t *capstab_walk_vertices(const capstab_walk *walk, int32_t *count)
{
    return walk ? ids_lend(walk->vertices, walk->length + 1, count) : ids_lend(NULL, 0, count);
}

const int32_t *capstab_walk_edges(const capstab_walk *walk, int32_t *count)
{
    return walk ? ids_lend(walk->edges, walk->length, count) : ids_lend(NULL, 0, count);
}
