#include "fractional/primal_dual.h"

#include <stdlib.h>

#include "base/invariant.h"
#include "fractional/bipartite.h"
#include "fractional/odd_cycles.h"
#include "fractional/opening.h"
#include "fractional/push_relabel.h"
#include "fractional/repair.h"
#include "fractional/scaling.h"

/* Work is counted in arcs, and a sweep is as many as the network has. */
enum {
    SMALL_ARC_COUNT = 2000, /* Up to here, shortest paths alone are the fastest. */
    /* A search jumps about in memory, so each search and each node in it count as this many arcs.
     */
    SEARCH_COST = 16,
    NODE_COST = 8,
    /* The first turn is a sample, of one sweep in this many. Its work is lost if scaling follows.
     */
    FIRST_TURN = 8,
    /* A bulk method runs if the paths are expected to take more sweeps than this. With 24 for
     * scaling, `hubs` took half as long again; with 6, smooth weights on a grid did. */
    PUSH_RELABEL_SWEEPS = 2,
    SCALING_SWEEPS = 8,
    LEAST_SHARE = 4, /* Push-relabel has stalled if it places under one unit in this many. */
    /* Scaling is not worth its phases for this few units, which cost a sweep each at worst. */
    FEW_UNITS = 128,
    /* The first paths are the short ones, so the prices are taken to be off by this many times
     * their length. Too little wastes a phase; from 4 to 64 the total hardly changes. */
    ERROR_FACTOR = 16
};

/* What the shortest paths met in one turn. */
struct turn {
    int64_t steps;
    int64_t units_left; /* The room and the excess of the nodes that are still discontent. */
    int64_t work;
    int64_t plateau_work; /* The part that moved no price. */
    int64_t length_bits;  /* The binary digits of each other path's length, times its work. */
};

/* Lists the discontent nodes in an order that looks random, so that any first few are a sample. */
static int32_t list_discontent(const struct network *network, int32_t *nodes)
{
    int32_t count = 0;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++) {
        if (network_is_content(network, node & 1, node >> 1))
            continue;
        int32_t place = (int32_t)((scramble((uint64_t)node) >> 32) * (uint64_t)(count + 1) >> 32);
        nodes[count++] = nodes[place];
        nodes[place] = node;
    }
    return count;
}

/* The paths' work so far, in units of what the bulk methods pay for an arc. */
static int64_t cost_of(const struct repair *repair)
{
    return repair->work + NODE_COST * repair->scans;
}

static capstab_status take_step(struct repair *repair, int32_t node, struct turn *turn)
{
    int64_t before = cost_of(repair);
    TRY(repair_step(repair, node & 1, node >> 1));
    int64_t work = cost_of(repair) - before + SEARCH_COST;
    turn->steps++;
    turn->work += work;
    if (repair->bound == 0)
        turn->plateau_work += work;
    else
        turn->length_bits += (63 - __builtin_clzll((uint64_t)repair->bound)) * work;
    return CAPSTAB_OK;
}

/* Repairs nodes until all are content, or the work reaches `allowance`. */
static capstab_status take_turn(struct repair *repair, int32_t *nodes, int64_t allowance,
                                struct turn *turn)
{
    const struct network *network = repair->network;
    int32_t count = list_discontent(network, nodes);
    for (int32_t i = 0; i < count; i++) {
        int side = nodes[i] & 1;
        int32_t vertex = nodes[i] >> 1;
        job_progress(repair->job, "fractional optimum", i, count);
        while (turn->work < allowance && !network_is_content(network, side, vertex))
            TRY(take_step(repair, nodes[i], turn));
        if (!network_is_content(network, side, vertex))
            turn->units_left += abs(network->room[side][vertex]);
    }
    return CAPSTAB_OK;
}

/* The geometric mean of the lengths of the paths that moved prices. */
static int64_t typical_length(const struct turn *turn)
{
    return INT64_C(1) << turn->length_bits / (turn->work - turn->plateau_work);
}

struct solver {
    struct job *job;
    struct network *network;
    bool is_symmetric;
    int64_t sweep;
    int64_t allowance; /* For the next turn. */
    int64_t path_work; /* Since scaling last ran. */
    int64_t scaling_work;
    int64_t units_before; /* What was left when push-relabel last began. */
};

enum method {
    NOTHING,
    PATHS,
    PUSH_RELABEL,
    SCALING
};

/* What is likely to be the quickest way on, if the steps to come are like those of this turn. */
static enum method next_method(const struct solver *solver, const struct turn *turn)
{
    if (turn->units_left == 0)
        return NOTHING;
    wide ahead = (wide)turn->work * turn->units_left / turn->steps;
    /* Each run of scaling that fails to finish raises the bar for the next. */
    int64_t bar = SCALING_SWEEPS * solver->sweep + solver->scaling_work;
    bool is_long = turn->units_left > FEW_UNITS && solver->path_work + ahead > bar;
    bool is_tied = turn->plateau_work > turn->work / 2;
    /* The units may have many plateaus to cross, with a move of the prices between each two. */
    bool is_stalled =
        turn->units_left > solver->units_before - solver->units_before / LEAST_SHARE &&
        turn->plateau_work < turn->work;
    if (is_long && (is_stalled || !is_tied))
        return SCALING;
    return is_tied && ahead > (wide)PUSH_RELABEL_SWEEPS * solver->sweep ? PUSH_RELABEL : PATHS;
}

/* Takes turns until something other than paths should follow. `*turn` is the last one. */
static capstab_status run_paths(struct solver *solver, struct pool *pool, struct turn *turn)
{
    struct repair repair;
    int32_t *nodes = POOL_ARRAY(pool, int32_t, 2 * solver->network->vertex_count);
    TRY(repair_create(solver->job, pool, solver->network, &repair));
    do {
        *turn = (struct turn){0};
        TRY(take_turn(&repair, nodes, solver->allowance, turn));
        solver->allowance *= 2;
        solver->path_work += turn->work;
    } while (next_method(solver, turn) == PATHS);
    return CAPSTAB_OK;
}

static capstab_status make_content(struct job *job, struct network *network, bool is_symmetric)
{
    int64_t sweep = max64(network->arc_count, (int64_t)FIRST_TURN * SMALL_ARC_COUNT);
    struct solver solver = {job, network, is_symmetric, sweep, sweep / FIRST_TURN, 0, 0, INT32_MAX};
    for (;;) {
        struct pool pool = {0};
        struct turn turn;
        capstab_status status = run_paths(&solver, &pool, &turn);
        pool_release(&pool);
        TRY(status);
        enum method method = next_method(&solver, &turn);
        if (method == NOTHING)
            return CAPSTAB_OK;
        if (method == PUSH_RELABEL) {
            solver.units_before = turn.units_left;
            TRY(push_relabel_run(job, network));
        } else {
            solver.path_work = 0;
            solver.units_before = INT32_MAX;
            TRY(scaling_run(job, network, ERROR_FACTOR * typical_length(&turn), is_symmetric,
                            &solver.scaling_work));
        }
        CHECK_INVARIANTS(network_check(job, network, 1, 0));
    }
}

capstab_status primal_dual_repair(struct job *job, struct network *network)
{
    return make_content(job, network, true);
}

static capstab_status optimize(struct job *job, struct pool *pool, struct network *network)
{
    const int8_t *colours = NULL;
    if (network->arc_count > SMALL_ARC_COUNT)
        TRY(bipartite_colour(job, pool, network, &colours));
    if (colours)
        bipartite_halve(network, colours);
    TRY(network_follow_prices(job, network, 1, 0));
    if (network->max_weight == 1 && network->arc_count > SMALL_ARC_COUNT)
        TRY(push_relabel_run(job, network)); /* No sample is needed to see that all is tied. */
    TRY(make_content(job, network, !colours));
    if (colours)
        bipartite_mirror(network, colours);
    return CAPSTAB_OK;
}

capstab_status primal_dual_resume(struct job *job, struct network *network)
{
    struct pool pool = {0};
    capstab_status status = optimize(job, &pool, network);
    pool_release(&pool);
    TRY(status);
    TRY(cycles_round_all(job, network));
    CHECK_INVARIANTS(network_check_optimal(job, network));
    return CAPSTAB_OK;
}

/* With no flow, these prices on side 0 make every copy complementary. */
static void cover_from_one_side(struct network *network)
{
    for (int32_t v = 0; v < network->vertex_count; v++)
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            network->price[0][v] = max64(network->price[0][v], network->arcs[a].weight);
}

capstab_status primal_dual_solve(struct job *job, struct network *network)
{
    if (network->arc_count <= SMALL_ARC_COUNT || network->max_weight == 1)
        cover_from_one_side(network);
    else
        TRY(opening_guess_prices(job, network));
    return primal_dual_resume(job, network);
}
