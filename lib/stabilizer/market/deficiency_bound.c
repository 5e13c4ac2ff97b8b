/* The region is the whole component, so each floor and ceiling is the price itself. */
#include "stabilizer/market/deficiency_bound.h"

#include "graph/components.h"

struct scan {
    struct moves *moves;
    struct barrier *barrier;
    int32_t *vertices; /* Of the present component. */
    int32_t vertex_count;
    int32_t offer_count;
};

static void explore(struct scan *scan, int32_t root, int32_t index, int32_t *component)
{
    const struct network *network = scan->moves->network;
    scan->vertices[0] = root;
    scan->vertex_count = 1;
    scan->offer_count = 0;
    component[root] = index;
    for (int32_t i = 0; i < scan->vertex_count; i++) {
        int32_t v = scan->vertices[i];
        scan->offer_count +=
            network_price_2x(network, v) > 0 ? scan->moves->optimum.capacity[v] : 0;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            if (component[network->arcs[a].head] < 0)
                scan->vertices[scan->vertex_count++] = network->arcs[a].head;
            component[network->arcs[a].head] = index;
        }
    }
}

static capstab_status write_proof(const struct scan *scan, struct pool *pool,
                                  struct obstruction *proof)
{
    const struct network *network = scan->moves->network;
    proof->ranges = POOL_ARRAY(pool, struct price_range, scan->vertex_count);
    proof->offers = POOL_ARRAY(pool, struct offer, scan->offer_count);
    TRY(pool_status(pool, scan->moves->job));
    barrier_clear(scan->barrier);
    for (int32_t i = 0; i < scan->vertex_count; i++)
        if (network->cycle_arc[scan->vertices[i]] >= 0)
            barrier_add(scan->barrier, scan->vertices[i]);
    for (int32_t i = 0; i < scan->vertex_count; i++) {
        int32_t v = scan->vertices[i];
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
static wide best_rate(const struct scan *scan, int32_t deficiency)
{
    const struct moves *moves = scan->moves;
    if (moves->action == CAPSTAB_ACTION_FORBID)
        return MULTIPLIER_ONE / min64(2, deficiency);
    wide best = NO_SOLUTION;
    for (int32_t i = 0; i < scan->vertex_count; i++) {
        int32_t v = moves->network->vertex[scan->vertices[i]];
        int64_t leverage =
            moves->action == CAPSTAB_ACTION_CUT ? 1 : usable_capacity(moves->graph, v);
        wide rate = costs_of(moves->costs, v) * MULTIPLIER_ONE / min64(leverage, deficiency);
        best = costs_allow(moves->costs, v) && rate < best ? rate : best;
    }
    return best;
}

static capstab_status add_component(struct scan *scan, int32_t deficiency,
                                    struct evidence *evidence)
{
    struct obstruction proof = {0};
    wide rate = best_rate(scan, deficiency);
    TRY(write_proof(scan, &evidence->pool, &proof));
    proof.multiplier = rate < NO_SOLUTION ? rate : 1;
    TRY(evidence_add(scan->moves->job, evidence, proof, &(struct id_list){0}));
    evidence->exhibits[evidence->count - 1].bound =
        rate < NO_SOLUTION ? (rate * deficiency + MULTIPLIER_ONE - 1) / MULTIPLIER_ONE
                           : NO_SOLUTION;
    return job_tick(scan->moves->job, scan->vertex_count);
}

static capstab_status find(struct scan *scan, struct pool *scratch, int32_t *component,
                           struct evidence *evidence)
{
    const struct network *network = scan->moves->network;
    const struct id_list *roots = &scan->moves->optimum.roots;
    bool *is_root = POOL_ARRAY(scratch, bool, network->vertex_count);
    scan->vertices = POOL_ARRAY(scratch, int32_t, network->vertex_count);
    TRY(pool_status(scratch, scan->moves->job));
    for (int32_t i = 0; i < roots->count; i++)
        is_root[roots->items[i]] = true;
    for (int32_t i = 0; i < roots->count; i++) {
        if (component[roots->items[i]] >= 0)
            continue;
        int32_t deficiency = 0;
        explore(scan, roots->items[i], evidence->count, component);
        for (int32_t j = 0; j < scan->vertex_count; j++)
            deficiency += is_root[scan->vertices[j]];
        TRY(add_component(scan, deficiency, evidence));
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
