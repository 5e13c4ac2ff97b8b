/* Theorem 2 of the paper, made constructive: an unstable instance has a basic structure in G′. */
#include "auxiliary/auxiliary.h"
#include "stability/prices.h"
#include "walk/structure.h"

static capstab_status find(struct job *job, struct pool *scratch,
                           const capstab_auxiliary *auxiliary, capstab_structure **out)
{
    int64_t *prices_2x = POOL_ARRAY(scratch, int64_t, auxiliary->graph->vertex_count);
    TRY(pool_status(scratch, job));
    capstab_walk walk = {0};
    TRY(prices_decide(job, scratch, auxiliary->graph, &auxiliary->deals, prices_2x, &walk));
    if (!walk.vertices)
        return CAPSTAB_OK;
    return structure_create(job, auxiliary->graph, &auxiliary->deals, &walk, out);
}

capstab_status capstab_auxiliary_find_structure(capstab_context *context,
                                                const capstab_auxiliary *auxiliary,
                                                capstab_structure **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, auxiliary);
    struct pool scratch = {0};
    capstab_status status = find(&job, &scratch, auxiliary, out);
    pool_release(&scratch);
    return status;
}
