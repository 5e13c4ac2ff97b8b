/*
 * The lp_solve engine. It works in floating point and can call a wrong point optimal, so its x and
 * y are rounded to halves and only then judged, in integers.
 */
#include "fractional/lp_engine.h"

#include <math.h>

#include "fractional/lp_solve.h"
#include "fractional/odd_cycles.h"

/* One row for each vertex and one column for each edge, in the order of its lower arc. */
static void describe(const struct network *network, struct packing_lp *lp)
{
    for (int32_t v = 0; v < network->vertex_count; v++)
        packing_lp_set_limit(lp, v, network->room[0][v]);
    for (int32_t v = 0; v < network->vertex_count; v++) {
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            const struct link *link = &network->arcs[a];
            if (a < link->twin)
                packing_lp_add_column(lp, (double)link->weight, 1, 2, (int32_t[]){v, link->head});
        }
    }
}

/* The nearest whole number from 0 to `most`. */
static int64_t nearest(double value, int64_t most)
{
    return value > 0 ? min64(llround(fmin(value, (double)most)), most) : 0;
}

/* Puts x into the flow, and 2y into the prices of side 0. */
static void adopt(struct network *network, const struct packing_lp *lp)
{
    static const int HELD[] = {HELD_NONE, HELD_FORWARD, HELD_BOTH};
    int32_t column = 0;
    for (int32_t a = 0; a < network->arc_count; a++)
        if (a < network->arcs[a].twin)
            network_set(network, a, HELD[nearest(2 * packing_lp_value(lp, column++), 2)]);
    for (int32_t v = 0; v < network->vertex_count; v++)
        network->price[0][v] = nearest(2 * packing_lp_price(lp, v), 2 * network->max_weight);
}

capstab_status lp_engine_solve(struct job *job, struct network *network, bool *answered)
{
    *answered = network->arc_count == 0;
    if (*answered)
        return CAPSTAB_OK; /* lp_solve does not run without columns. */
    struct packing_lp *lp = NULL;
    job_progress(job, "simplex method", 0, 1);
    capstab_status status = packing_lp_create(job, network->vertex_count, true, &lp);
    if (status == CAPSTAB_OK) {
        describe(network, lp);
        status = packing_lp_solve(lp, answered);
    }
    if (*answered)
        adopt(network, lp);
    packing_lp_free(lp);
    return *answered ? cycles_round_all(job, network) : status;
}
