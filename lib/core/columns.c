/* Prices the columns for the simplex method: the known ones first, and then all by a search. */
#include "core/columns.h"

static capstab_status add_known(struct columns *columns, struct coalition coalition)
{
    struct coalition *known = pool_reserve(&columns->pool, columns->known, &columns->room,
                                           columns->count + 1, sizeof *known);
    if (!known)
        return job_out_of_memory(columns->job);
    columns->known = known;
    known[columns->count++] = coalition;
    return CAPSTAB_OK;
}

capstab_status columns_start(struct job *job, const capstab_graph *graph, wide worth,
                             struct columns *columns)
{
    *columns = (struct columns){.job = job, .graph = graph};
    for (int32_t v = 0; v < graph->vertex_count; v++)
        TRY(add_known(columns, (struct coalition){1U << v, 0}));
    for (int32_t e = 0; e < graph->edge_count; e++) {
        uint32_t pair = 1U << graph_end(graph, e, 0) | 1U << graph_end(graph, e, 1);
        TRY(add_known(columns, (struct coalition){pair, graph->weight[e]}));
    }
    return add_known(columns, (struct coalition){(1U << graph->vertex_count) - 1, worth});
}

/* The known coalition with the largest excess, or none if no excess is positive. */
static struct coalition best_known(const struct columns *columns, const struct common_unit *payoffs)
{
    struct coalition best = {0};
    wide most = 0;
    for (size_t k = 0; k < columns->count; k++) {
        wide excess = columns->known[k].worth * payoffs->weight_factor;
        for (uint32_t rest = columns->known[k].players; rest; rest &= rest - 1)
            excess -= payoffs->values[__builtin_ctz(rest)];
        if (excess > most) {
            most = excess;
            best = columns->known[k];
        }
    }
    return best;
}

capstab_status columns_find_blocking(struct columns *columns, const struct common_unit *payoffs,
                                     struct coalition *found)
{
    *found = best_known(columns, payoffs);
    if (found->players)
        return job_tick(columns->job, (int64_t)columns->count * columns->graph->vertex_count);
    TRY(coalition_find_blocking(columns->job, columns->graph, payoffs, found));
    return found->players ? add_known(columns, *found) : CAPSTAB_OK;
}
