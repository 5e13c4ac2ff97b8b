#include "core/columns.h"

static capstab_status enrol(struct roster *roster, struct coalition coalition)
{
    struct coalition *known =
        pool_reserve(&roster->pool, roster->known, &roster->room, roster->count + 1, sizeof *known);
    if (!known)
        return job_out_of_memory(roster->job);
    roster->known = known;
    known[roster->count++] = coalition;
    return CAPSTAB_OK;
}

capstab_status roster_start(struct job *job, const capstab_graph *graph, wide worth,
                            struct roster *roster)
{
    *roster = (struct roster){.job = job, .graph = graph};
    for (int32_t v = 0; v < graph->vertex_count; v++)
        TRY(enrol(roster, (struct coalition){1U << v, 0}));
    for (int32_t e = 0; e < graph->edge_count; e++) {
        uint32_t pair = 1U << graph_end(graph, e, 0) | 1U << graph_end(graph, e, 1);
        TRY(enrol(roster, (struct coalition){pair, graph->weight[e]}));
    }
    return enrol(roster, (struct coalition){(1U << graph->vertex_count) - 1, worth});
}

/* The known coalition with the largest excess, or none if no excess is positive. */
static struct coalition best_known(const struct roster *roster, const struct common_unit *payoffs)
{
    struct coalition best = {0};
    wide most = 0;
    for (size_t k = 0; k < roster->count; k++) {
        wide excess = roster->known[k].worth * payoffs->weight_factor;
        for (uint32_t rest = roster->known[k].players; rest; rest &= rest - 1)
            excess -= payoffs->values[__builtin_ctz(rest)];
        if (excess > most) {
            most = excess;
            best = roster->known[k];
        }
    }
    return best;
}

capstab_status roster_find_blocking(struct roster *roster, const struct common_unit *payoffs,
                                    struct coalition *found)
{
    *found = best_known(roster, payoffs);
    if (found->players)
        return job_tick(roster->job, (int64_t)roster->count * roster->graph->vertex_count);
    TRY(coalition_find_blocking(roster->job, roster->graph, payoffs, found));
    return found->players ? enrol(roster, *found) : CAPSTAB_OK;
}
