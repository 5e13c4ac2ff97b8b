/* Ties and traceback: Definitions 6 and 7 of the paper. */
#include "auxiliary/auxiliary.h"
#include "walk/splice.h"

capstab_status capstab_auxiliary_find_ties(capstab_context *context,
                                           const capstab_auxiliary *auxiliary,
                                           const capstab_walk *walk, int32_t *ties)
{
    struct job job = job_begin(context);
    REQUIRE(&job, auxiliary);
    REQUIRE(&job, walk);
    if (walk->length > 0)
        REQUIRE(&job, ties);
    TRY(walk_check_graph(&job, auxiliary->graph, walk, CAPSTAB_ERROR_INPUT));

    struct pool scratch = {0};
    int32_t *last_step = pool_unset_ids(&scratch, (size_t)auxiliary->original_edge_count);
    TRY(pool_status(&scratch, &job));
    for (int32_t t = 0; t < walk->length; t++) {
        int32_t origin = auxiliary->edge_origin[walk->edges[t]];
        ties[t] = auxiliary->deals.holds[walk->edges[t]] ? -1 : last_step[origin];
        last_step[origin] = t;
    }
    pool_release(&scratch);
    return CAPSTAB_OK;
}

/*
 * Finds the subwalk (e_s, …, e_t) for the least t whose edge was passed the other way at some s.
 * Where the definition leaves a choice of s, this takes the last.
 */
static capstab_status find_turn(struct job *job, struct pool *pool, const capstab_graph *graph,
                                const capstab_walk *walk, struct subwalk *turn)
{
    int32_t *last_step = pool_unset_ids(pool, (size_t)graph->edge_count);
    TRY(pool_status(pool, job));
    for (int32_t t = 0; t < walk->length; t++) {
        int32_t s = last_step[walk->edges[t]];
        if (s >= 0 && walk->vertices[s] != walk->vertices[t]) {
            *turn = (struct subwalk){s, t + 1};
            return CAPSTAB_OK;
        }
        last_step[walk->edges[t]] = t;
    }
    return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                    "the walk has no traceback, as it passes no edge in both directions");
}

capstab_status walk_traceback(struct job *job, struct pool *pool, const capstab_graph *graph,
                              const capstab_walk *walk, int32_t end, capstab_walk *out)
{
    struct subwalk turn = {0};
    TRY(find_turn(job, pool, graph, walk, &turn));
    const struct subwalk from_first[] = {{0, turn.to}, {turn.from, 0}};
    const struct subwalk from_last[] = {{walk->length, turn.from}, {turn.to, walk->length}};
    return walk_splice(job, pool, walk, 2, end == walk->vertices[0] ? from_first : from_last, out);
}

capstab_status capstab_walk_traceback(capstab_context *context, const capstab_graph *graph,
                                      const capstab_walk *walk, int32_t end, capstab_walk **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    REQUIRE(&job, walk);
    TRY(walk_check_graph(&job, graph, walk, CAPSTAB_ERROR_INPUT));
    if (end != walk->vertices[0] && end != walk->vertices[walk->length])
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "vertex %d is not an end of the walk", end);

    struct pool scratch = {0};
    capstab_walk traceback = {0};
    capstab_status status = walk_traceback(&job, &scratch, graph, walk, end, &traceback);
    if (status == CAPSTAB_OK)
        status = walk_copy(&job, &traceback, out);
    pool_release(&scratch);
    return status;
}
