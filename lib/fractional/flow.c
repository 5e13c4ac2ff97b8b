#include "fractional/flow.h"

#include "fractional/primal_dual.h"
#include "fractional/sieve.h"

capstab_status flow_solve(struct job *job, const capstab_graph *graph, struct network *network)
{
    struct sieve sieve;
    *network = (struct network){0};
    capstab_status status = sieve_create(job, graph, &sieve);
    if (status == CAPSTAB_OK)
        status = sieve_solve_whole(job, &sieve, network);
    pool_release(&sieve.pool);
    return status;
}

capstab_status flow_repair(struct job *job, struct network *network)
{
    return primal_dual_repair(job, network);
}
