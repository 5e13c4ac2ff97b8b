#include "matching/deficiency.h"

#include "base/invariant.h"
#include "fractional/fractional.h"
#include "fractional/odd_cycles.h"
#include "fractional/sieve.h"
#include "matching/forest.h"

static capstab_status try_cycles(struct job *job, struct pool *pool, struct network *network)
{
    struct id_list roots = {0};
    TRY(cycles_list(job, pool, network, &roots));
    if (roots.count == 0)
        return CAPSTAB_OK;
    struct forest forest;
    TRY(forest_create(job, pool, pool, network, &forest));
    for (int32_t i = 0; i < roots.count; i++) {
        job_progress(job, "fewest odd cycles", i, roots.count);
        if (network->cycle_arc[roots.items[i]] >= 0)
            TRY(forest_try_cycle(&forest, roots.items[i]));
    }
    CHECK_INVARIANTS(forest_check(&forest));
    CHECK_INVARIANTS(network_check_optimal(job, network));
    return CAPSTAB_OK;
}

capstab_status deficiency_solve(struct job *job, const capstab_graph *graph,
                                struct network *network)
{
    TRY(sieve_solve_once(job, graph, network));
    struct pool pool = {0};
    capstab_status status = try_cycles(job, &pool, network);
    pool_release(&pool);
    return status;
}

capstab_status capstab_fractional_solve_fewest_cycles(capstab_context *context,
                                                      const capstab_graph *graph,
                                                      capstab_fractional **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    struct network network = {0};
    capstab_status status = deficiency_solve(&job, graph, &network);
    if (status == CAPSTAB_OK)
        status = fractional_from_network(&job, graph, &network, out);
    pool_release(&network.pool);
    return status;
}
