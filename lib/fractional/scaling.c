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
    /* A pass runs in spells of this many sweeps over the arcs. A global update between them saves
     * nothing on `random`, and is what finishes a pass on a grid. */
    SPELL = 4,
    /* After a spell that leaves under one unit in this many, an update costs more than it saves.
     * Leaving it out saves a fifth on `hubs`. */
    BRISK = 8,
    /* In the first phase, ε is too small if a spell leaves this share of its units, in percent, */
    STUCK = 40,
    CROWD = 20,          /* and they are more than one for this many vertices; */
    MOST_UPDATES = 4,    /* or if this many updates have not been enough. */
    FIRST_PATIENCE = 16, /* A later pass may have this many, before the same tests apply to it. */
    /* Two sweeps of centring leave a third of the bidders, and save a tenth of the time on the
     * sparse families. More cost as much as they save. */
    CENTRING_SWEEPS = 2,
    /* Centring moves a price by at most this many ε. Without a limit, one node that is far off
     * spreads its error, and weights of 17 digits that nearly tie took 30 times as long. */
    REACH = 32,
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
    bool is_settled; /* Whether a phase has shown that ε is large enough for the prices. */
    int patience;    /* The updates after which a pass doubts that again. */
    bool is_exact;   /* Refinement has found exact prices, already in the weights' unit. */
};

/* Whether a pass should go on with a larger ε, after a spell that began with `before`. */
static bool is_too_fine(const struct auction *auction, int64_t before, int updates)
{
    int64_t left = auction_count_units(auction);
    bool is_stuck = 100 * left > STUCK * before && left > auction->network->vertex_count / CROWD;
    return (is_stuck || updates >= MOST_UPDATES) &&
           auction->epsilon <= auction->ceiling / EPSILON_RATIO / EPSILON_RATIO;
}

/* Lowers one side's prices until only stragglers bid. */
static capstab_status run_pass(struct scaling *scaling, int falling_side)
{
    struct auction *auction = &scaling->auction;
    const struct network *network = auction->network;
    auction_open(auction, falling_side);
    for (int updates = 0;;) {
        int64_t before = auction_count_units(auction);
        TRY(auction_run(auction, STRAGGLERS, SPELL * (int64_t)network->arc_count));
        if (auction_count_units(auction) <= STRAGGLERS)
            break;
        if (updates == scaling->patience) {
            scaling->is_settled = false;
            scaling->patience *= 2;
        }
        if (!scaling->is_settled && is_too_fine(auction, before, updates)) {
            auction->epsilon *= EPSILON_RATIO;
            updates = 0;
        } else if (BRISK * auction_count_units(auction) > before) {
            TRY(global_update_run(&scaling->update));
            updates++;
        }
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

/* The price that is furthest from making the node want to take a copy, or to drop one. */
static int64_t central_price(const struct auction *auction, int side, int32_t vertex)
{
    const struct network *network = auction->network;
    const int64_t *across = network->price[!side];
    int64_t low = 0;
    int64_t high = auction->ceiling;
    for (int32_t a = network->first[vertex], end = network->first[vertex + 1]; a < end; a++) {
        int64_t worth = auction->zoom * network->arcs[a].weight - across[network->arcs[a].head];
        int64_t held = -(int64_t)network_holds(network, side, a); /* A mask, to avoid a branch. */
        low = max64(low, worth & ~held);
        high = min64(high, (worth & held) | (INT64_MAX & ~held));
    }
    int64_t price = network->price[side][vertex];
    int64_t reach = REACH * min64(auction->epsilon, auction->ceiling / REACH);
    return max64(max64(0, price - reach), min64((low + high) / 2, price + reach));
}

/*
 * A bid moves a price as far as it may go, so a smaller ε would undo most bids, even where the flow
 * is right. Prices in the middle of their ranges let most of the flow stay.
 */
static capstab_status centre_prices(const struct auction *auction)
{
    struct network *network = auction->network;
    for (int sweep = 0; sweep < CENTRING_SWEEPS; sweep++) {
        for (int32_t v = 0; v < network->vertex_count; v++) {
            for (int side = 0; side < 2; side++)
                if (network->room[side][v] == 0 && network->price[side][v] < auction->ceiling)
                    network->price[side][v] = central_price(auction, side, v);
            TRY(job_tick(auction->job, network_degree(network, v)));
        }
    }
    return CAPSTAB_OK;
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
    for (int pass = 0; pass < 2; pass++)
        TRY(run_pass(scaling, (scaling->phase + pass) & 1));
    scaling->is_settled = true;
    int64_t work = auction->work - before;
    if (work > SLOW_PHASE * sweep)
        TRY(refinement_try(auction, work / 2, &scaling->is_exact));
    /* After a phase with little to do, the next would have even less. */
    auction->epsilon /= work < sweep ? EPSILON_RATIO * EPSILON_RATIO : EPSILON_RATIO;
    if (scaling->is_exact)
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
        job_progress(auction->job, "estimating prices", max64(first_bits - bits, 0),
                     first_bits + 1);
        if (scaling->is_symmetric)
            average_sides(network);
        if (scaling->phase > 0)
            TRY(centre_prices(auction));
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
                           bool is_symmetric, int64_t *work)
{
    struct pool pool = {0};
    struct scaling scaling = {.is_symmetric = is_symmetric, .patience = FIRST_PATIENCE};
    capstab_status status = run(job, &pool, network, error, &scaling);
    *work += scaling.auction.work;
    pool_release(&pool);
    return status;
}
