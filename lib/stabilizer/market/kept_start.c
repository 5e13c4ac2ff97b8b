#include "stabilizer/market/kept_start.h"

static capstab_status go_to_set(struct moves *moves, struct pool *scratch,
                                const capstab_stabilizer *kept)
{
    const struct network *network = moves->network;
    struct id_list list = {0};
    bool *is_forbidden = POOL_ARRAY(scratch, bool, moves->graph->edge_count);
    bool *wanted = POOL_ARRAY(scratch, bool, moves->count);
    TRY(pool_status(scratch, moves->job));
    for (int32_t i = 0; i < kept->count; i++)
        is_forbidden[kept->changes[i]] = true;
    for (int32_t a = 0; a < network->arc_count; a++) {
        wanted[a] = is_forbidden[network->edge[a]] && a == move_of_arc(moves, a);
        if (wanted[a])
            TRY(id_list_push(moves->job, scratch, &list, a));
    }
    return moves_go_to(moves, wanted, &list);
}

capstab_status kept_start_run(const struct task *task, struct moves *moves, int64_t effort)
{
    const capstab_matching *maximum = task->result->maximum;
    const capstab_remedy remedy = {.action = CAPSTAB_ACTION_FORBID,
                                   .keeps_deals = true,
                                   .matching = {.items = maximum->edges, .count = maximum->count},
                                   .search_seconds = (double)effort / WORK_PER_SECOND};
    capstab_stabilizer *kept = NULL;
    double deadline = task->job->deadline;
    capstab_status status = remedy_solve(task->job, task->graph, &remedy, &kept);
    task->job->deadline = deadline;
    TRY(status);
    /* A search that has proved its set least has seldom used much of its effort. */
    moves->optimum.work += kept->lower_bound < kept->count ? effort : effort / 8;
    struct pool scratch = {0};
    status = go_to_set(moves, &scratch, kept);
    pool_release(&scratch);
    capstab_stabilizer_free(kept);
    return status;
}
