#include "fractional/primal_dual.h"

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
    /* Scaling is not worth its phases for this few nodes, which cost a sweep each at worst. */
    FEW_NODES = 128,
    /* The first paths are the short ones, so the prices are taken to be off by this many times
     * their length. Too little wastes a phase; from 4 to 64 the total hardly changes. */
    ERROR_FACTOR = 16
};

/* What the shortest paths met in one turn. */
struct turn {
    int32_t discontent; /* Nodes at the start, */
    int32_t repaired;   /* and how many of them were dealt with. */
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

/* Repairs nodes until all are content, or the work reaches `allowance`. */
static capstab_status take_turn(struct repair *repair, int32_t *nodes, int64_t allowance,
                                struct turn *turn)
{
    *turn = (struct turn){.discontent = list_discontent(repair->network, nodes)};
    for (; turn->repaired < turn->discontent; turn->repaired++) {
        int32_t node = nodes[turn->repaired];
        job_progress(repair->job, "fractional optimum", turn->repaired, turn->discontent);
        while (!network_is_content(repair->network, node & 1, node >> 1)) {
            if (turn->work >= allowance)
                return CAPSTAB_OK;
            int64_t before = cost_of(repair);
            TRY(repair_step(repair, node & 1, node >> 1));
            int64_t work = cost_of(repair) - before + SEARCH_COST;
            turn->work += work;
            if (repair->bound == 0)
                turn->plateau_work += work;
            else
                turn->length_bits += (63 - __builtin_clzll((uint64_t)repair->bound)) * work;
        }
    }
    return CAPSTAB_OK;
}

/* The geometric mean of the lengths of the paths that moved prices. */
static int64_t typical_length(const struct turn *turn)
{
    return INT64_C(1) << turn->length_bits / (turn->work - turn->plateau_work);
}

struct solver {
    struct repair repair;
    bool is_symmetric;
    int64_t sweep;
    int64_t path_work; /* Since scaling last ran. */
    struct scaling_record scaling;
};

/* Runs the bulk method that suits what a turn has met, if that is likely to be the quicker way. */
static capstab_status help_paths(struct solver *solver, const struct turn *turn)
{
    struct job *job = solver->repair.job;
    struct network *network = solver->repair.network;
    int32_t left = turn->discontent - turn->repaired;
    wide ahead = (wide)turn->work * left / (turn->repaired + 1);
    solver->path_work += turn->work;
    if (turn->plateau_work > turn->work / 2)
        return ahead > PUSH_RELABEL_SWEEPS * solver->sweep ? push_relabel_run(job, network)
                                                           : CAPSTAB_OK;
    /* Each run of scaling that fails to finish raises the bar for the next. */
    int64_t due = SCALING_SWEEPS * solver->sweep + solver->scaling.work;
    if (left <= FEW_NODES || solver->path_work + ahead <= due)
        return CAPSTAB_OK;
    solver->path_work = 0;
    return scaling_run(job, network, ERROR_FACTOR * typical_length(turn), solver->is_symmetric,
                       &solver->scaling);
}

static capstab_status take_turns(struct solver *solver, int32_t *nodes)
{
    for (int64_t allowance = solver->sweep / FIRST_TURN;; allowance *= 2) {
        struct turn turn;
        TRY(take_turn(&solver->repair, nodes, allowance, &turn));
        if (turn.repaired == turn.discontent)
            return CAPSTAB_OK;
        TRY(help_paths(solver, &turn));
        CHECK_INVARIANTS(network_check(solver->repair.job, solver->repair.network, 1, 0));
    }
}

static capstab_status make_content(struct job *job, struct network *network, bool is_symmetric)
{
    struct pool pool = {0};
    struct solver solver = {.is_symmetric = is_symmetric};
    solver.sweep = max64(network->arc_count, (int64_t)FIRST_TURN * SMALL_ARC_COUNT);
    int32_t *nodes = POOL_ARRAY(&pool, int32_t, 2 * network->vertex_count);
    capstab_status status = repair_create(job, &pool, network, &solver.repair);
    if (status == CAPSTAB_OK)
        status = take_turns(&solver, nodes);
    pool_release(&pool);
    return status;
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
