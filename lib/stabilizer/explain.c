#include "stabilizer/explain.h"

#include "stabilizer/kept/price_system.h"

/* The system is in halves of the weights' unit, as prices and subsidies are. */
static void make_change(struct price_system *system, const capstab_stabilizer *stabilizer,
                        int32_t index)
{
    int32_t id = stabilizer->changes[index];
    if (stabilizer->action == CAPSTAB_ACTION_REMOVE)
        price_system_remove(system, id);
    else if (stabilizer->action == CAPSTAB_ACTION_CUT)
        price_system_saturate(system, id);
    else if (stabilizer->action == CAPSTAB_ACTION_FORBID)
        price_system_forbid(system, id);
    else
        price_system_subsidize(system, id, stabilizer->amounts.narrow[index]);
}

static void restore_prices(struct price_system *system, const int64_t *prices)
{
    while (system->log.vertices.count > 0) {
        int32_t v = queue_pop(&system->log.vertices);
        system->network.price[0][v] = system->network.price[1][v] = prices[v];
    }
}

static capstab_status explain(struct job *job, struct pool *scratch, const capstab_graph *graph,
                              struct price_system *system, capstab_stabilizer *stabilizer)
{
    struct deals deals;
    TRY(deals_create(job, scratch, graph, stabilizer->edge_count, stabilizer->edges, &deals));
    TRY(price_system_create(job, graph, &deals, stabilizer->prices.narrow, 2, system));
    for (int32_t i = 0; i < stabilizer->count; i++)
        make_change(system, stabilizer, i);
    const int64_t *prices =
        pool_copy(scratch, system->network.price[0], (size_t)graph->vertex_count, sizeof *prices);
    TRY(pool_status(scratch, job));
    for (int32_t i = 0; i < stabilizer->count; i++) {
        bool fits = false;
        job_progress(job, "explaining the changes", i, stabilizer->count);
        if (action_changes_players(stabilizer->action))
            TRY(price_system_restore_vertex(system, stabilizer->changes[i], &fits));
        else
            TRY(price_system_restore_edge(system, stabilizer->changes[i], &fits));
        if (!fits)
            TRY(price_system_walk(system, &stabilizer->pool, &stabilizer->reasons[i]));
        else
            make_change(system, stabilizer, i);
        restore_prices(system, prices);
    }
    return CAPSTAB_OK;
}

capstab_status explain_changes(struct job *job, const capstab_graph *graph,
                               capstab_stabilizer *stabilizer)
{
    TRY(stabilizer_allocate_reasons(job, stabilizer));
    if (stabilizer->count == 0)
        return CAPSTAB_OK;
    struct pool scratch = {0};
    struct price_system system = {0};
    capstab_status status = explain(job, &scratch, graph, &system, stabilizer);
    pool_release(&system.network.pool);
    pool_release(&scratch);
    return status;
}
