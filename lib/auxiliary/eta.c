/* Walks between G and the auxiliary graph G′: the map η of Lemma 1, and a way back. */
#include "auxiliary/auxiliary.h"

capstab_status auxiliary_project(struct job *job, struct pool *pool,
                                 const capstab_auxiliary *auxiliary, const capstab_walk *walk,
                                 capstab_walk *out)
{
    TRY(walk_allocate(job, pool, walk->length, out));
    for (int32_t i = 0; i <= walk->length; i++)
        out->vertices[i] = auxiliary->vertex_origin[walk->vertices[i]];
    for (int32_t i = 0; i < walk->length; i++)
        out->edges[i] = auxiliary->edge_origin[walk->edges[i]];
    return CAPSTAB_OK;
}

static capstab_status check_and_project(struct job *job, struct pool *pool,
                                        const capstab_auxiliary *auxiliary,
                                        const capstab_walk *walk, capstab_walk *out)
{
    TRY(walk_check_graph(job, auxiliary->graph, walk, CAPSTAB_ERROR_INPUT));
    return auxiliary_project(job, pool, auxiliary, walk, out);
}

/* The end of an edge of G′ that is a copy of `vertex`, or -1. */
static int32_t end_in(const capstab_auxiliary *auxiliary, int32_t edge, int32_t vertex)
{
    for (int end = 0; end < 2; end++)
        if (auxiliary->vertex_origin[graph_end(auxiliary->graph, edge, end)] == vertex)
            return graph_end(auxiliary->graph, edge, end);
    return -1;
}

/* The first copy of the edge at a step of a walk of G, or -1 if G′ has no such step. */
static int32_t copy_of_step(const capstab_auxiliary *auxiliary, const capstab_walk *walk,
                            int32_t step)
{
    int32_t edge = walk->edges[step];
    if (edge >= auxiliary->original_edge_count)
        return -1;
    int32_t copy = auxiliary->first_edge_copy[edge];
    bool fits = copy < auxiliary->first_edge_copy[edge + 1] &&
                end_in(auxiliary, copy, walk->vertices[step]) >= 0 &&
                end_in(auxiliary, copy, walk->vertices[step + 1]) >= 0;
    return fits ? copy : -1;
}

/* An edge of M has one copy, which fixes both its ends. Other vertices are left at -1. */
static capstab_status lift_matched_steps(struct job *job, const capstab_auxiliary *auxiliary,
                                         const capstab_walk *walk, capstab_walk *out)
{
    const bool *matched = auxiliary->deals.holds;
    out->vertices[0] = -1;
    for (int32_t i = 0; i < walk->length; i++) {
        int32_t copy = out->edges[i] = copy_of_step(auxiliary, walk, i);
        if (copy < 0)
            return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                            "step %d of the walk, from vertex %d to %d, has no copy", i,
                            walk->vertices[i], walk->vertices[i + 1]);
        if (i > 0 && matched[copy] == matched[out->edges[i - 1]])
            return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "the walk does not alternate at step %d", i);
        out->vertices[i + 1] = matched[copy] ? end_in(auxiliary, copy, walk->vertices[i + 1]) : -1;
        if (matched[copy])
            out->vertices[i] = end_in(auxiliary, copy, walk->vertices[i]);
    }
    return CAPSTAB_OK;
}

/* An end outside M closes the walk if it can, and otherwise takes a copy that is exposed. */
static capstab_status lift_end(struct job *job, const capstab_auxiliary *auxiliary,
                               const capstab_walk *walk, int32_t position, capstab_walk *out)
{
    if (out->vertices[position] >= 0)
        return CAPSTAB_OK;
    int32_t vertex = walk->vertices[position];
    int32_t other = walk->length - position;
    if (walk->vertices[other] == vertex && out->vertices[other] >= 0) {
        out->vertices[position] = out->vertices[other];
        return CAPSTAB_OK;
    }
    int32_t count = 0;
    const int32_t *copies = capstab_auxiliary_copies(auxiliary, vertex, &count);
    if (count == 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "vertex %d has no copy", vertex);
    if (walk->length > 0 && auxiliary->deals.degree[copies[count - 1]] > 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                        "the walk is not feasible: it overloads the saturated vertex %d", vertex);
    out->vertices[position] = copies[count - 1];
    return CAPSTAB_OK;
}

static capstab_status lift(struct job *job, struct pool *pool, const capstab_auxiliary *auxiliary,
                           const capstab_walk *walk, capstab_walk *out)
{
    TRY(walk_allocate(job, pool, walk->length, out));
    TRY(lift_matched_steps(job, auxiliary, walk, out));
    TRY(lift_end(job, auxiliary, walk, 0, out));
    TRY(lift_end(job, auxiliary, walk, walk->length, out));
    for (int32_t i = 0; i < walk->length; i++)
        out->edges[i] =
            capstab_graph_find_edge(auxiliary->graph, out->vertices[i], out->vertices[i + 1]);
    return CAPSTAB_OK;
}

typedef capstab_status walk_map(struct job *, struct pool *, const capstab_auxiliary *,
                                const capstab_walk *, capstab_walk *);

static capstab_status map_walk(capstab_context *context, walk_map *map,
                               const capstab_auxiliary *auxiliary, const capstab_walk *walk,
                               capstab_walk **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, auxiliary);
    REQUIRE(&job, walk);
    struct pool scratch = {0};
    capstab_walk image = {0};
    capstab_status status = map(&job, &scratch, auxiliary, walk, &image);
    if (status == CAPSTAB_OK)
        status = walk_copy(&job, &image, out);
    pool_release(&scratch);
    return status;
}

capstab_status capstab_auxiliary_project(capstab_context *context,
                                         const capstab_auxiliary *auxiliary,
                                         const capstab_walk *walk, capstab_walk **out)
{
    return map_walk(context, check_and_project, auxiliary, walk, out);
}

capstab_status capstab_auxiliary_lift(capstab_context *context, const capstab_auxiliary *auxiliary,
                                      const capstab_walk *walk, capstab_walk **out)
{
    return map_walk(context, lift, auxiliary, walk, out);
}
