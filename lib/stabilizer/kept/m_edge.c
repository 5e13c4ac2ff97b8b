/*
 * The M-edge-stabilizer: the fewest unused edges to forbid so that M is stable.
 *
 * The market's fractional prices nearly fit a good M. Lowered until M can pay them, they leave few
 * unused edges uncovered. Those are the first set, and the search goes on from there.
 */
#include "fractional/sieve.h"
#include "stabilizer/kept/kept.h"
#include "stabilizer/kept/walk_hitting.h"

static capstab_status find_prices(struct job *job, const capstab_graph *graph,
                                  const struct deals *deals, int64_t *prices_2x)
{
    struct network network = {0};
    capstab_status status = sieve_solve_once(job, graph, &network);
    if (status == CAPSTAB_OK)
        network_export_prices(&network, graph, prices_2x);
    pool_release(&network.pool);
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (graph->capacity[v] > deals->degree[v])
            prices_2x[v] = 0;
    for (int32_t i = 0; i < deals->count; i++) {
        int64_t weight_2x = 2 * graph->weight[deals->edges[i]];
        int64_t *one = &prices_2x[graph_end(graph, deals->edges[i], 0)];
        int64_t *other = &prices_2x[graph_end(graph, deals->edges[i], 1)];
        *one = min64(*one, weight_2x);
        *other = min64(*other, weight_2x - *one);
    }
    return status;
}

static capstab_status solve(const struct task *task, struct pool *scratch,
                            const struct deals *deals)
{
    const capstab_graph *graph = task->graph;
    int64_t *prices_2x = task->result->prices.narrow;
    struct id_list uncovered = {0};
    TRY(find_prices(task->job, graph, deals, prices_2x));
    for (int32_t e = 0; e < graph->edge_count; e++)
        if (!deals->holds[e] &&
            prices_2x[graph_end(graph, e, 0)] + prices_2x[graph_end(graph, e, 1)] <
                2 * graph->weight[e])
            TRY(id_list_push(task->job, scratch, &uncovered, e));
    return walk_hitting_solve(task, deals, &uncovered, 0);
}

capstab_status m_edge_solve(const struct task *task, const struct deals *deals)
{
    struct pool scratch = {0};
    capstab_status status = solve(task, &scratch, deals);
    pool_release(&scratch);
    return status;
}
