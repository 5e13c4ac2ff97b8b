#include "fractional/scaling.h"

#include <stdlib.h>

#include "base/invariant.h"
#include "fractional/global_update.h"
#include "fractional/refinement.h"

/* Each was measured in arcs scanned, on the sparse families at 10^5 edges. */
enum {
    /* A larger ratio means fewer phases, and longer ones. From 4 to 16 the total hardly changes. */
    EPSILON_RATIO = 8,
    /* A pass leaves this many units to the next. The last few units cost as much as all the
     * others, but each that is left may cost the exact solver a search of the whole network. */
    STRAGGLERS = 16,
    /* An update saves nothing on `random`, whose passes take about this many sweeps over the arcs,
     * and is what finishes a pass on a grid. */
    SWEEPS_PER_UPDATE = 6,
    /* The first phase gives up if, after one update, one vertex in this many still bids. */
    CROWD = 500,
    MOST_UPDATES = 16, /* Any other pass gives up after this many. */
    /* Price refinement is tried after a phase of this many sweeps. It halves the time where
     * w = max(q_u, q_v), and adds a tenth on the benchmark's family `hubs`, where it fails. */
    SLOW_PHASE = 12,
    /* Scaling ends when Σ |room| × degree over the discontent nodes is the arcs divided by this. */
    NEGLIGIBLE = 25
};

struct scaling {
    bool is_symmetric;
    struct auction auction;
    struct global_update update;
    int phase;
    bool gave_up;
    bool is_exact; /* Refinement has found exact prices, already in the weights' unit. */
};

/* Whether a pass has too many bidders left for the number of updates that it has had. */
static bool should_give_up(const struct scaling *scaling, int updates)
{
    const struct auction *auction = &scaling->auction;
    bool is_crowded = auction->bidders.count > auction->network->vertex_count / CROWD;
    return updates >= (scaling->phase == 0 && is_crowded ? 1 : MOST_UPDATES);
}

/* Lowers one side's prices until only stragglers bid. A global update follows if that drags on. */
static capstab_status run_pass(struct scaling *scaling, int falling_side)
{
    struct auction *auction = &scaling->auction;
    const struct network *network = auction->network;
    auction_open(auction, falling_side);
    for (int updates = 0;; updates++) {
        TRY(auction_run(auction, STRAGGLERS, SWEEPS_PER_UPDATE * (int64_t)network->arc_count));
        if (!auction_needs_more_than(auction, STRAGGLERS))
            break;
        scaling->gave_up = should_give_up(scaling, updates);
        if (scaling->gave_up)
            break;
        TRY(global_update_run(&scaling->update));
    }
    CHECK_INVARIANTS(network_check(auction->job, network, auction->zoom, auction->epsilon));
    return CAPSTAB_OK;
}

/*
 * The double cover is symmetric, so swapping the sides' prices gives a dual of the same value. The
 * dual objective is convex, so their mean is at least as good, and it cancels much of the error.
 */
static void average_sides(struct network *network)
{
    for (int32_t v = 0; v < network->vertex_count; v++)
        network->price[0][v] = network->price[1][v] = network_price_2x(network, v) / 2;
}

/* Whether exact repairs would find so little to do that another phase cannot pay. */
static bool is_nearly_done(const struct network *network)
{
    int64_t work = 0;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++)
        if (!network_is_content(network, node & 1, node >> 1))
            work += llabs(network->room[node & 1][node >> 1]) * network_degree(network, node >> 1);
    return work <= network->arc_count / NEGLIGIBLE;
}

/* Runs both passes, and then chooses the next ε, which is 0 if there is no more to do. */
static capstab_status run_phase(struct scaling *scaling)
{
    struct auction *auction = &scaling->auction;
    int64_t sweep = auction->network->arc_count;
    int64_t before = auction->work;
    for (int pass = 0; pass < 2 && !scaling->gave_up; pass++)
        TRY(run_pass(scaling, (scaling->phase + pass) & 1));
    int64_t work = auction->work - before;
    if (work > SLOW_PHASE * sweep && !scaling->gave_up)
        TRY(refinement_try(auction, work / 2, &scaling->is_exact));
    /* After a phase with little to do, the next would have even less. */
    auction->epsilon /= work < sweep ? EPSILON_RATIO * EPSILON_RATIO : EPSILON_RATIO;
    if (scaling->gave_up || scaling->is_exact)
        auction->epsilon = 0;
    return CAPSTAB_OK;
}

static capstab_status run_phases(struct scaling *scaling)
{
    struct auction *auction = &scaling->auction;
    struct network *network = auction->network;
    int first_bits = __builtin_ctzll((uint64_t)auction->epsilon);
    for (; auction->epsilon > 0; scaling->phase++) {
        int bits = __builtin_ctzll((uint64_t)auction->epsilon);
        job_progress(auction->job, "estimating prices", first_bits - bits, first_bits + 1);
        if (scaling->is_symmetric)
            average_sides(network);
        int64_t tolerance = scaling->phase > 0 ? auction->epsilon : 0;
        TRY(network_follow_prices(auction->job, network, auction->zoom, tolerance));
        auction->work += network->arc_count;
        if (scaling->phase > 0 && is_nearly_done(network))
            break;
        TRY(run_phase(scaling));
    }
    return CAPSTAB_OK;
}

static capstab_status run(struct job *job, struct pool *pool, struct network *network,
                          int64_t error, struct scaling *scaling)
{
    struct auction *auction = &scaling->auction;
    TRY(auction_create(job, pool, network, auction));
    TRY(global_update_create(pool, auction, &scaling->update));
    error = min64(error, auction->ceiling / auction->zoom);
    int64_t first = max64(auction->zoom * max64(error, 2) / EPSILON_RATIO, 1);
    auction->epsilon = INT64_C(1) << (63 - __builtin_clzll((uint64_t)first));
    for (int32_t node = 0; node < 2 * network->vertex_count; node++)
        network->price[node & 1][node >> 1] *= auction->zoom;
    capstab_status status = run_phases(scaling);
    if (!scaling->is_exact)
        network_round_prices(network, auction->zoom);
    TRY(status);
    return network_follow_prices(job, network, 1, 0);
}

capstab_status scaling_run(struct job *job, struct network *network, int64_t error,
                           bool is_symmetric, struct scaling_record *record)
{
    struct pool pool = {0};
    struct scaling scaling = {.is_symmetric = is_symmetric};
    error = max64(error, record->least_error);
    capstab_status status = run(job, &pool, network, error, &scaling);
    record->work += scaling.auction.work;
    record->least_error = scaling.gave_up ? min64(error, WEIGHT_LIMIT) * EPSILON_RATIO : 0;
    pool_release(&pool);
    return status;
}
