/* The region is the whole component, so each floor and ceiling is the price itself. */
#include "stabilizer/market/deficiency_bound.h"

#include "graph/components.h"

struct scan {
    struct moves *moves;
    struct barrier *barrier;
    struct queue vertices; /* Of the present component. */
};

static int32_t count_offers(const struct scan *scan)
{
    int32_t count = 0;
    for (int32_t i = 0; i < scan->vertices.count; i++) {
        int32_t v = scan->vertices.ids[i];
        count +=
            network_price_2x(scan->moves->network, v) > 0 ? scan->moves->optimum.capacity[v] : 0;
    }
    return count;
}

static capstab_status write_proof(const struct scan *scan, struct pool *pool,
                                  struct obstruction *proof)
{
    const struct network *network = scan->moves->network;
    proof->ranges = POOL_ARRAY(pool, struct price_range, scan->vertices.count);
    proof->offers = POOL_ARRAY(pool, struct offer, count_offers(scan));
    TRY(pool_status(pool, scan->moves->job));
    barrier_clear(scan->barrier);
    for (int32_t i = 0; i < scan->vertices.count; i++)
        if (network->cycle_arc[scan->vertices.ids[i]] >= 0)
            barrier_add(scan->barrier, scan->vertices.ids[i]);
    for (int32_t i = 0; i < scan->vertices.count; i++) {
        int32_t v = scan->vertices.ids[i];
        int64_t price_2x = network->unit * network_price_2x(network, v);
        proof->ranges[proof->range_count++] = (struct price_range){
            price_2x, price_2x, network->vertex[v], barrier_place(scan->barrier, v)};
        for (int32_t a = network->first[v]; a < network->first[v + 1] && price_2x > 0; a++)
            if (network_holds(network, 0, a))
                proof->offers[proof->offer_count++] =
                    (struct offer){network->vertex[v], network->edge[a]};
    }
    return CAPSTAB_OK;
}

/* The least cost for each unit of a deficiency, as a multiplier; NO_SOLUTION if there is no move.
 */
static wide best_rate(const struct moves *moves, const struct queue *vertices, int32_t deficiency)
{
    if (moves->action == CAPSTAB_ACTION_FORBID)
        return deficiency > 1 ? MULTIPLIER_ONE / 2 : MULTIPLIER_ONE;
    wide best = NO_SOLUTION;
    for (int32_t i = 0; i < vertices->count; i++) {
        int32_t v = moves->network->vertex[vertices->ids[i]];
        int64_t leverage =
            moves->action == CAPSTAB_ACTION_CUT ? 1 : usable_capacity(moves->graph, v);
        wide rate = costs_of(moves->costs, v) * MULTIPLIER_ONE / min64(leverage, deficiency);
        best = costs_allow(moves->costs, v) && rate < best ? rate : best;
    }
    return best;
}

capstab_status deficiency_bound_add(const struct moves *moves, const struct queue *vertices,
                                    struct obstruction proof, int32_t deficiency, int32_t home,
                                    struct evidence *evidence)
{
    wide rate = best_rate(moves, vertices, deficiency);
    TRY(evidence_add(moves->job, evidence, proof, &(struct id_list){0}));
    struct exhibit *exhibit = &evidence->exhibits[evidence->count - 1];
    exhibit->home = home;
    exhibit->obstruction.multiplier = rate < NO_SOLUTION ? rate : 1;
    exhibit->bound = rate < NO_SOLUTION ? (rate * deficiency + MULTIPLIER_ONE - 1) / MULTIPLIER_ONE
                                        : NO_SOLUTION;
    return job_tick(moves->job, vertices->count);
}

static capstab_status find(struct scan *scan, struct pool *scratch, int32_t *component,
                           struct evidence *evidence)
{
    const struct network *network = scan->moves->network;
    const struct id_list *roots = &scan->moves->optimum.roots;
    bool *is_root = POOL_ARRAY(scratch, bool, network->vertex_count);
    scan->vertices = queue_create(scratch, network->vertex_count);
    TRY(pool_status(scratch, scan->moves->job));
    for (int32_t i = 0; i < roots->count; i++)
        is_root[roots->items[i]] = true;
    for (int32_t i = 0; i < roots->count; i++) {
        if (component[roots->items[i]] >= 0)
            continue;
        int32_t deficiency = 0;
        struct obstruction proof = {0};
        moves_gather_component(scan->moves, roots->items[i], &scan->vertices);
        for (int32_t j = 0; j < scan->vertices.count; j++) {
            component[scan->vertices.ids[j]] = evidence->count;
            deficiency += is_root[scan->vertices.ids[j]];
        }
        TRY(write_proof(scan, &evidence->pool, &proof));
        TRY(deficiency_bound_add(scan->moves, &scan->vertices, proof, deficiency, evidence->count,
                                 evidence));
    }
    return CAPSTAB_OK;
}

capstab_status deficiency_bound_find(struct moves *moves, struct barrier *barrier,
                                     int32_t *component, struct evidence *evidence)
{
    struct pool scratch = {0};
    struct scan scan = {.moves = moves, .barrier = barrier};
    capstab_status status = find(&scan, &scratch, component, evidence);
    pool_release(&scratch);
    return status;
}
