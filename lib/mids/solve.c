/* Solves minimum independent dominating set through the reduction of the paper's Theorem 6. */
#include "mids/reduction.h"
#include "stabilizer/remedy.h"

/* The two minima are equal, so a lower bound for the stabilizer is one for the set. */
static capstab_status solve_reduced(struct job *job, const capstab_reduction *reduction,
                                    double search_seconds, int32_t *set, int32_t *set_size,
                                    int32_t *lower_bound)
{
    capstab_stabilizer *stabilizer = NULL;
    TRY(remedy_solve_removal(job, reduction->graph, search_seconds, &stabilizer));
    capstab_status status =
        reduction_to_set(job, reduction, stabilizer->count, stabilizer->changes, set, set_size);
    if (status == CAPSTAB_OK && lower_bound)
        *lower_bound = stabilizer->lower_bound;
    capstab_stabilizer_free(stabilizer);
    return status;
}

capstab_status capstab_mids_solve(capstab_context *context, const capstab_graph *graph,
                                  double search_seconds, int32_t *set, int32_t *set_size,
                                  int32_t *lower_bound)
{
    struct job job = job_begin(context);
    REQUIRE(&job, set_size);
    *set_size = 0;
    if (lower_bound)
        *lower_bound = 0;
    REQUIRE(&job, graph);
    if (graph->vertex_count > 0)
        REQUIRE(&job, set);
    capstab_reduction *reduction = NULL;
    TRY(reduction_create(&job, graph, &reduction));
    capstab_status status =
        solve_reduced(&job, reduction, search_seconds, set, set_size, lower_bound);
    capstab_reduction_free(reduction);
    return status;
}
