/*
 * The greedy construction of a stabilizer.
 *
 * Each odd cycle gets the nearby move that ends the most cycles for its cost, found by making each
 * on trial. The few moves that end several are sought first, since a cycle that has been ended
 * alone spoils them for the others. Some cycles have none: a move that takes an even capacity away
 * makes or ends cycles in pairs, so it can only shift a lone one. Such a cycle is steered to an
 * outlet: another cycle, a vertex without a price, or one of odd capacity. Left to chance, d steps
 * would take d² moves.
 */
#include "stabilizer/market/construction.h"

enum {
    /* Candidates for each cycle. On the real networks the near ones end most cycles, and the far
     * ones about a tenth of the rest. They also hold nearly all the moves that end two. On
     * `geometric` at capacity 2, steering with 8 takes a third more moves, and no less time. */
    NEAR_CANDIDATES = 16,
    FAR_CANDIDATES = 256,
    STEERING_CANDIDATES = 32,
    /* Steps that get no nearer, after which the outlet is looked for again. */
    MOST_STALLS = 2,
    /* Each cycle looks for an outlet among this many vertices, or among this many times its share
     * of them. Beyond, a step is taken by chance. */
    HORIZON = 20000,
    HORIZON_SHARES = 8
};

enum round {
    ROUND_SEVERAL, /* Takes only moves that cost less for each cycle than any that ends one. */
    ROUND_NEAR,
    ROUND_FAR,
    ROUND_STEERING
};

struct outcome {
    int32_t move;
    int32_t gain;  /* By how much it lowers the number of odd cycles. */
    int32_t steps; /* From where it leaves the cycle to the outlet, */
    int32_t root;  /* and a vertex of that cycle, or -1. */
};

struct construction construction_create(struct pool *pool, struct neighbourhood *near)
{
    struct construction construction = {.moves = near->moves, .near = near};
    construction.compass = neighbourhood_create(pool, near->moves);
    construction.order = POOL_ARRAY(pool, struct keyed, STEERING_CANDIDATES);
    return construction;
}

static int64_t work_left(const struct construction *construction)
{
    return construction->end - optimum_work(&construction->moves->optimum);
}

static bool is_on_cycle(const struct moves *moves, int32_t vertex)
{
    return moves->network->cycle_arc[vertex] >= 0;
}

/* Makes a move, and tries the cycle at `root`. If that is gone, also those that it has touched. */
static capstab_status make_near(struct moves *moves, int32_t move, int32_t root, int32_t *gain)
{
    int32_t first = moves->optimum.roots.count;
    *gain = moves->network->odd_cycle_count;
    TRY(moves_make(moves, move));
    TRY(optimum_try(&moves->optimum, root));
    if (!is_on_cycle(moves, root))
        TRY(optimum_try_from(&moves->optimum, first));
    *gain -= moves->network->odd_cycle_count;
    return CAPSTAB_OK;
}

static bool gains_more(const struct moves *moves, enum round round, int32_t move, int32_t gain,
                       struct outcome best)
{
    if (best.move != NO_MOVE)
        return gain * move_cost(moves, best.move) > best.gain * move_cost(moves, move);
    return round == ROUND_SEVERAL ? gain * moves->costs->cheapest > move_cost(moves, move)
                                  : gain > 0;
}

/* Makes the best candidate, if any gains. No trial starts after `effort` is spent. */
static capstab_status reduce(struct construction *construction, int32_t root, enum round round,
                             int64_t effort)
{
    int32_t most = round == ROUND_NEAR ? NEAR_CANDIDATES : FAR_CANDIDATES;
    struct moves *moves = construction->moves;
    struct position start = moves_position(moves);
    struct outcome best = {.move = NO_MOVE};
    int64_t end = optimum_work(&moves->optimum) + effort;
    int32_t cycle_count = moves->network->odd_cycle_count;
    TRY(neighbourhood_list_moves(construction->near, root, most, &construction->candidates));
    for (int32_t i = 0; i < construction->candidates.count; i++) {
        int32_t move = construction->candidates.items[i];
        int32_t gain = (int32_t)min64(move_leverage(moves, move), cycle_count);
        if (!gains_more(moves, round, move, gain, best))
            continue;
        TRY(make_near(moves, move, root, &gain));
        moves_undo(moves, start);
        if (gains_more(moves, round, move, gain, best))
            best = (struct outcome){.move = move, .gain = gain};
        if (optimum_work(&moves->optimum) > end)
            break;
    }
    return best.move == NO_MOVE ? CAPSTAB_OK : make_near(moves, best.move, root, &best.gain);
}

static bool is_outlet(const struct moves *moves, int32_t vertex)
{
    return is_on_cycle(moves, vertex) || network_price_2x(moves->network, vertex) == 0 ||
           (moves->action == CAPSTAB_ACTION_REMOVE && moves->optimum.capacity[vertex] % 2 == 1 &&
            move_next_at(moves, vertex) != NO_MOVE);
}

/* Leaves the neighbourhood with the steps from the nearest outlet. Returns those to the cycle. */
static int32_t aim(struct neighbourhood *near, int32_t root)
{
    const struct network *network = near->moves->network;
    int64_t horizon =
        max64(HORIZON, (int64_t)HORIZON_SHARES * network->vertex_count / network->odd_cycle_count);
    int32_t outlet = -1;
    neighbourhood_begin(near, root);
    do
        outlet = near->scanned < horizon ? neighbourhood_next(near) : -1;
    while (outlet >= 0 && (near->steps[outlet] == 0 || !is_outlet(near->moves, outlet)));
    if (outlet < 0) {
        queue_clear(&near->reached);
        return INT32_MAX;
    }
    int32_t distance = near->steps[outlet];
    neighbourhood_begin(near, outlet);
    for (int32_t v = outlet; v >= 0 && near->steps[v] <= distance && near->scanned < horizon;)
        v = neighbourhood_next(near);
    return distance;
}

/* Finds the cycle from `first` on that is nearest to the outlet, the outlet's own apart. */
static void locate(const struct construction *construction, int32_t first, struct outcome *outcome)
{
    const struct moves *moves = construction->moves;
    outcome->root = -1;
    outcome->steps = INT32_MAX;
    for (int32_t i = first; i < moves->optimum.roots.count; i++) {
        int32_t root = moves->optimum.roots.items[i];
        for (int32_t v = root, turns = 0; is_on_cycle(moves, root) && (turns += v == root) < 2;
             v = cycle_next(moves->network, v)) {
            int32_t steps = neighbourhood_steps(&construction->compass, v);
            if (steps > 0 && (outcome->root < 0 || steps < outcome->steps)) {
                outcome->root = v;
                outcome->steps = steps;
            }
        }
    }
}

static bool is_better(struct outcome a, struct outcome b)
{
    return a.gain != b.gain ? a.gain > b.gain : a.steps < b.steps;
}

/* Lists the moves near a cycle, those nearest to the outlet first. */
static capstab_status list_steps(struct construction *construction, int32_t root)
{
    const struct id_list *candidates = &construction->candidates;
    TRY(neighbourhood_list_moves(construction->near, root, STEERING_CANDIDATES,
                                 &construction->candidates));
    for (int32_t i = 0; i < candidates->count; i++) {
        int32_t vertex = move_vertex(construction->moves, candidates->items[i]);
        int64_t steps = neighbourhood_steps(&construction->compass, vertex);
        construction->order[i] =
            (struct keyed){steps * candidates->count + i, candidates->items[i]};
    }
    select_sort(construction->order, candidates->count);
    return CAPSTAB_OK;
}

/* Makes the first move that brings the cycle nearer, or else the best. `at` follows the cycle. */
static capstab_status step(struct construction *construction, struct outcome *at)
{
    struct moves *moves = construction->moves;
    struct position start = moves_position(moves);
    struct outcome standstill = {NO_MOVE, 0, at->steps, at->root};
    TRY(list_steps(construction, at->root));
    if (construction->candidates.count == 0) {
        at->root = -1;
        return CAPSTAB_OK;
    }
    struct outcome best = {construction->candidates.items[0], INT32_MIN, INT32_MAX, -1};
    for (int32_t i = 0; i <= construction->candidates.count; i++) {
        bool is_final = i == construction->candidates.count;
        at->move = is_final ? best.move : construction->order[i].id;
        TRY(make_near(moves, at->move, standstill.root, &at->gain));
        locate(construction, start.checkpoint.root_count, at);
        bool has_moved = at->gain > 0 || !is_on_cycle(moves, standstill.root);
        if (is_final || (has_moved && is_better(*at, standstill)))
            break;
        best = has_moved && is_better(*at, best) ? *at : best;
        moves_undo(moves, start);
    }
    return CAPSTAB_OK;
}

/* Leads a cycle toward its outlet for at most `most` moves, until it ends or stops getting nearer.
 */
static capstab_status steer(struct construction *construction, int32_t root, int32_t most)
{
    struct outcome at = {NO_MOVE, 0, aim(&construction->compass, root), root};
    for (int stalls = 0; most > 0 && at.gain <= 0 && at.root >= 0 && stalls < MOST_STALLS; most--) {
        int32_t before = at.steps;
        TRY(step(construction, &at));
        stalls += at.steps >= before;
    }
    return CAPSTAB_OK;
}

/* Forbidding deals can always isolate a cycle, so it is steered only while that costs less. */
static capstab_status steer_or_isolate(struct construction *construction, int32_t root)
{
    struct moves *moves = construction->moves;
    struct position start = moves_position(moves);
    int32_t cycle_count = moves->network->odd_cycle_count;
    if (work_left(construction) > 0)
        TRY(steer(construction, root, isolation_size(moves, root) - 1));
    if (moves->network->odd_cycle_count < cycle_count)
        return CAPSTAB_OK;
    moves_undo(moves, start);
    return isolate_cycle(moves, root);
}

/* The cycles share `effort`, unless they are steered. */
static capstab_status run_round(struct construction *construction, enum round round, int64_t effort)
{
    struct moves *moves = construction->moves;
    int32_t count = moves->optimum.roots.count;
    int64_t end = optimum_work(&moves->optimum) + effort;
    for (int32_t i = 0; i < count; i++) {
        int32_t root = moves->optimum.roots.items[i];
        int64_t share = (end - optimum_work(&moves->optimum)) / (count - i);
        job_progress(moves->job, "choosing changes", i, count);
        if (!is_on_cycle(moves, root) || (round != ROUND_STEERING && share <= 0))
            continue;
        if (round != ROUND_STEERING)
            TRY(reduce(construction, root, round, share));
        else if (moves->action == CAPSTAB_ACTION_FORBID)
            TRY(steer_or_isolate(construction, root));
        else
            TRY(steer(construction, root, INT32_MAX));
        moves_commit(moves);
        TRY(job_tick(moves->job, 64));
    }
    return moves_tidy(moves);
}

capstab_status construction_run(struct construction *construction, int64_t effort)
{
    struct moves *moves = construction->moves;
    construction->end = optimum_work(&moves->optimum) + effort;
    if (moves->action != CAPSTAB_ACTION_CUT) /* A cut ends one cycle at most. */
        TRY(run_round(construction, ROUND_SEVERAL, effort / 6));
    TRY(run_round(construction, ROUND_NEAR, effort / 4));
    TRY(run_round(construction, ROUND_FAR, effort / 16));
    for (wide before = -1; !optimum_is_whole(&moves->optimum) && moves->cost > before;) {
        before = moves->cost;
        TRY(run_round(construction, ROUND_STEERING, 0));
    }
    return CAPSTAB_OK;
}
