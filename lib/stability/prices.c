/* Decides whether a c-matching is stable, and proves it either way: Theorem 3 of the paper. */
#include "stability/prices.h"

#include "stability/bellman_ford.h"

static int64_t covering_price_2x(const capstab_graph *graph, const int64_t *prices_2x,
                                 int32_t vertex)
{
    int64_t price_2x = 0;
    for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1]; a++) {
        struct arc arc = graph->arcs[a];
        price_2x = max64(price_2x, 2 * graph->weight[arc.edge] - prices_2x[arc.head]);
    }
    return price_2x;
}

void prices_cover_idle(const capstab_graph *graph, int64_t *prices_2x)
{
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (graph->capacity[v] == 0)
            prices_2x[v] = covering_price_2x(graph, prices_2x, v);
}

static capstab_status decide(struct job *job, struct pool *scratch, struct pool *pool,
                             const capstab_graph *graph, const struct deals *deals,
                             int64_t *prices_2x, capstab_walk *walk)
{
    struct residual residual;
    TRY(residual_create(job, scratch, graph, deals, &residual));
    int64_t *gain = POOL_ARRAY(scratch, int64_t, 2 * graph->vertex_count);
    TRY(pool_status(scratch, job));
    TRY(bounds_solve(job, pool, &residual, AMONG_ALL, gain, walk));
    if (walk->vertices)
        return CAPSTAB_OK;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        prices_2x[v] = bounds_price_2x(gain, v);
    prices_cover_idle(graph, prices_2x);
    return CAPSTAB_OK;
}

capstab_status prices_decide(struct job *job, struct pool *pool, const capstab_graph *graph,
                             const struct deals *deals, int64_t *prices_2x, capstab_walk *walk)
{
    struct pool scratch = {0};
    capstab_status status = decide(job, &scratch, pool, graph, deals, prices_2x, walk);
    pool_release(&scratch);
    return status;
}
