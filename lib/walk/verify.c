/*
 * Checks a feasible augmenting walk from the paper's Definitions 1 and 2. By its Theorem 3, such a
 * walk proves that M is not stable. Nothing here is shared with a solver.
 */
#include "walk/verify.h"

#include <capstab/stability.h>

/* Whether augmenting along the walk adds to step `index`'s edge (1) or takes from it (-1). */
static int step_sign(const struct deals *deals, const capstab_walk *walk, int32_t index)
{
    return deals->holds[walk->edges[index]] ? -1 : 1;
}

static capstab_status check_augmenting(struct job *job, const capstab_graph *graph,
                                       const struct deals *deals, const capstab_walk *walk)
{
    wide gain = 0;
    for (int32_t i = 0; i < walk->length; i++) {
        if (i > 0 && step_sign(deals, walk, i) == step_sign(deals, walk, i - 1))
            return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                            "the walk does not alternate at step %d, from vertex %d", i,
                            walk->vertices[i]);
        gain += (wide)step_sign(deals, walk, i) * graph->weight[walk->edges[i]];
    }
    if (gain <= 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                        "the walk does not augment: its unmatched edges weigh no more than its "
                        "matched ones");
    return job_tick(job, walk->length);
}

/* An alternating walk changes the load of its two ends only. */
static capstab_status check_feasible(struct job *job, const capstab_graph *graph,
                                     const struct deals *deals, const capstab_walk *walk)
{
    const int32_t ends[] = {walk->vertices[0], walk->vertices[walk->length]};
    const int signs[] = {step_sign(deals, walk, 0), step_sign(deals, walk, walk->length - 1)};
    for (int i = 0; i < 2; i++) {
        int load = ends[0] == ends[1] ? signs[0] + signs[1] : signs[i];
        if (load > 0 && deals_saturate(deals, graph, ends[i]))
            return JOB_FAIL(job, CAPSTAB_ERROR_REJECTED,
                            "the walk is not feasible: it adds to vertex %d, which is saturated",
                            ends[i]);
    }
    return CAPSTAB_OK;
}

capstab_status walk_verify(struct job *job, const capstab_graph *graph, const struct deals *deals,
                           const capstab_walk *walk)
{
    TRY(walk_check_graph(job, graph, walk, CAPSTAB_ERROR_REJECTED));
    TRY(check_augmenting(job, graph, deals, walk));
    return check_feasible(job, graph, deals, walk);
}

capstab_status capstab_walk_verify(capstab_context *context, const capstab_graph *graph,
                                   int32_t matching_count, const int32_t *matching,
                                   const capstab_walk *walk)
{
    struct job job = job_begin(context);
    REQUIRE(&job, walk);
    REQUIRE(&job, graph);
    struct pool scratch = {0};
    struct deals deals;
    capstab_status status = deals_create(&job, &scratch, graph, matching_count, matching, &deals);
    if (status == CAPSTAB_OK)
        status = walk_verify(&job, graph, &deals, walk);
    pool_release(&scratch);
    return status;
}
