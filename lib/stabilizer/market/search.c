/*
 * One search for all three kinds, which can stop at any time.
 *
 * A construction gives the first set. Then rounds of growing effort raise the bound, build a new
 * set from the bound's solution, and improve it locally, until cost and bound meet. The effort that
 * is left goes to the value. All of it works on one fractional optimum, repaired and undone in
 * place.
 */
#include "stabilizer/market/search.h"

#include "base/invariant.h"
#include "fractional/flow.h"
#include "matching/matching.h"
#include "stabilizer/market/branching.h"
#include "stabilizer/market/construction.h"
#include "stabilizer/market/kept_start.h"
#include "stabilizer/market/local_search.h"

enum {
    /* What the first solve is reckoned to have taken: the median of the benchmark's families. */
    SOLVING_EFFORT_PER_ARC = 50,
    /* The most effort for the first set: some seconds, and more for each arc. */
    PLAIN_EFFORT = 400000000,
    PLAIN_EFFORT_PER_ARC = 200,
    /* The first round's effort; each further one has twice as much. Small markets need just one. */
    FIRST_EFFORT = 10000000,
    FIRST_EFFORT_PER_CYCLE = 200000, /* About what a region takes on a road network. */
    /* So few odd cycles are quickly ended, which gives the local search a fresh start. */
    FEW_CYCLES = 32,
    /* The value gets this much, and this much more for each arc: a quarter of a second, and about
     * the time of the first solve. On the real networks, ten times that keeps under 0.01% more. */
    VALUE_EFFORT = 40000000,
    VALUE_EFFORT_PER_ARC = 50
};

struct search {
    struct pool pool;
    const struct task *task;
    struct network network;
    struct moves moves;
    struct neighbourhood near;
    struct construction construction;
    struct local_search local_search;
    struct incumbent incumbent;
    struct bounds bounds;
};

static int64_t effort_left(const struct search *search)
{
    return task_effort(search->task) - optimum_work(&search->moves.optimum);
}

/* What is set aside for the value. */
static int64_t value_effort(const struct search *search)
{
    int64_t effort = VALUE_EFFORT + VALUE_EFFORT_PER_ARC * (int64_t)search->network.arc_count;
    return search->task->remedy->ignores_value ? 0 : min64(effort, task_effort(search->task) / 6);
}

static bool is_closed(const struct search *search)
{
    return search->bounds.bound >= search->incumbent.cost;
}

static capstab_status offer(struct search *search)
{
    CHECK_INVARIANTS(optimum_check(&search->moves.optimum));
    TRY(incumbent_offer(&search->incumbent, &search->moves));
    if (search->bounds.bound < NO_SOLUTION)
        task_report(search->task, search->incumbent.cost, search->bounds.bound);
    return CAPSTAB_OK;
}

/* Whether ending each odd cycle where it stands meets the bound. */
static bool is_polynomial(const struct search *search)
{
    const struct moves *moves = &search->moves;
    if (moves->costs->dearest > 1 || moves->costs->is_protected)
        return false;
    for (int32_t v = 0; v < search->network.vertex_count && moves->action != CAPSTAB_ACTION_CUT;
         v++)
        if (moves->action == CAPSTAB_ACTION_FORBID || move_leverage(moves, v) > 1)
            return false;
    return true;
}

static capstab_status improve(struct search *search, int width, int64_t effort)
{
    if (optimum_is_whole(&search->moves.optimum))
        TRY(local_search_run(&search->local_search, width, effort));
    return offer(search);
}

static capstab_status go_to_incumbent(struct search *search)
{
    return moves_go_to(&search->moves, search->incumbent.has, &search->incumbent.list);
}

static capstab_status find_first_set(struct search *search)
{
    const struct task *task = search->task;
    int64_t effort = PLAIN_EFFORT + PLAIN_EFFORT_PER_ARC * (int64_t)search->network.arc_count;
    if (task->remedy->search_seconds > 0 && !task->remedy->ignores_value) {
        /* Where the first solve has taken all the time, a good set may take as long again. */
        double spent = job_clock() - task->start;
        job_begin_search(task->job, fmax(task->remedy->search_seconds - spent, spent));
        effort = min64(effort, max64(effort_left(search) / 2, FIRST_EFFORT));
    }
    if (search->moves.action == CAPSTAB_ACTION_FORBID &&
        !optimum_is_whole(&search->moves.optimum)) {
        TRY(kept_start_run(task, &search->moves, max64(effort_left(search) / 3, 0)));
        TRY(offer(search));
        if (is_closed(search))
            return CAPSTAB_OK;
        TRY(moves_go_to(&search->moves, NULL, &(struct id_list){0}));
    }
    if (is_polynomial(search))
        TRY(construction_run_at_once(&search->construction));
    else
        TRY(construction_run(&search->construction, effort));
    TRY(offer(search));
    if (is_closed(search))
        return CAPSTAB_OK;
    if (search->incumbent.cost < search->moves.cost)
        TRY(go_to_incumbent(search));
    return improve(search, 1, effort / 4);
}

/* The clauses' solution is worth completing if it leaves few odd cycles, or there is nothing else.
 */
static bool is_promising(const struct search *search)
{
    const struct moves *moves = &search->moves;
    int32_t cycle_count = search->network.odd_cycle_count;
    return cycle_count <= FEW_CYCLES ||
           moves->cost + cycle_count * moves->costs->cheapest <= search->incumbent.cost;
}

static capstab_status run_round(struct search *search, int width, int64_t effort)
{
    TRY(bounds_raise(&search->bounds, &search->incumbent, effort));
    if (!is_closed(search) && is_promising(search)) {
        TRY(construction_run(&search->construction, effort / 8));
        TRY(improve(search, width, effort / 8));
    }
    TRY(bounds_certify(&search->bounds));
    if (!is_closed(search))
        TRY(bounds_try_remainders(&search->bounds, &search->incumbent, effort / 4));
    if (is_closed(search) || search->incumbent.cost == NO_SOLUTION)
        return CAPSTAB_OK;
    TRY(go_to_incumbent(search));
    TRY(local_search_merge(&search->local_search, &search->bounds.clauses, effort / 4));
    TRY(local_search_wander(&search->local_search, effort / 4));
    return improve(search, search->moves.costs->dearest > 1 ? width : 1, effort / 8);
}

static capstab_status close_gap(struct search *search)
{
    int64_t effort = FIRST_EFFORT + FIRST_EFFORT_PER_CYCLE * (int64_t)search->incumbent.list.count;
    for (int width = 2; !is_closed(search); width += width < WIDEST_SCAN) {
        /* A round takes up to 7/4 of its effort. */
        int64_t affordable = (effort_left(search) - value_effort(search)) / 7 * 4;
        if (affordable < min64(effort / 8, FIRST_EFFORT))
            break;
        TRY(run_round(search, width, min64(effort, affordable)));
        effort = min64(2 * effort, INT64_MAX / 16);
    }
    return CAPSTAB_OK;
}

static bool keeps_everything(const struct search *search)
{
    return search->incumbent.value_2x * search->network.unit ==
           2 * search->task->result->value_before.broad[0];
}

static capstab_status keep_most_value(struct search *search)
{
    int64_t effort = value_effort(search);
    if (effort == 0 || search->incumbent.cost == NO_SOLUTION || keeps_everything(search))
        return CAPSTAB_OK;
    int64_t end = optimum_work(&search->moves.optimum) + effort;
    TRY(go_to_incumbent(search));
    TRY(improve(search, 3, effort * 3 / 4));
    TRY(go_to_incumbent(search));
    if (!keeps_everything(search))
        TRY(branching_raise_value(&search->bounds, &search->incumbent,
                                  end - optimum_work(&search->moves.optimum)));
    return offer(search);
}

static capstab_status run(struct search *search)
{
    if (search->bounds.bound >= NO_SOLUTION)
        return CAPSTAB_OK;
    TRY(find_first_set(search));
    task_begin_search(search->task);
    TRY(close_gap(search));
    return keep_most_value(search);
}

/* When the time is up, the last committed position may be the best, or be all there is to finish.
 */
static capstab_status run_until_stopped(struct search *search, double deadline)
{
    struct job *job = search->task->job;
    job->deadline = deadline;
    capstab_status status = run(search);
    bool was_stopped = status == CAPSTAB_ERROR_TIME_LIMIT;
    TRY(job_end_search(job, INFINITY, status));
    if (!was_stopped)
        return CAPSTAB_OK;
    moves_undo(&search->moves, search->moves.committed);
    if (search->incumbent.cost == NO_SOLUTION)
        TRY(construction_run_at_once(&search->construction));
    return offer(search);
}

static capstab_status solve(struct search *search)
{
    const struct task *task = search->task;
    struct pool *pool = &search->pool;
    TRY(flow_solve(task->job, task->graph, &search->network));
    if (!task->remedy->ignores_value) {
        TRY(matching_from_flow(task->job, task->graph, &search->network, &task->result->maximum));
        TRY(stabilizer_find_value_before(task->job, task->graph, task->result));
    }
    double deadline = job_hold_clock(task->job);
    TRY(moves_create(task, pool, &search->network, &search->moves));
    search->moves.optimum.work = SOLVING_EFFORT_PER_ARC * (int64_t)search->network.arc_count;
    search->near = neighbourhood_create(pool, &search->moves);
    search->construction = construction_create(pool, &search->near);
    search->local_search = local_search_create(pool, &search->near);
    search->incumbent = incumbent_create(pool, &search->moves);
    TRY(bounds_create(task, pool, &search->moves, &search->bounds));
    TRY(run_until_stopped(search, deadline));
    if (search->incumbent.cost < NO_SOLUTION)
        TRY(incumbent_export(&search->incumbent, &search->moves, task->result));
    pool_release(&search->network.pool); /* The copy of the certificate takes its place. */
    return bounds_export(&search->bounds, task->result);
}

capstab_status market_solve(const struct task *task)
{
    struct search search = {.task = task, .pool.is_sparse = true};
    capstab_status status = solve(&search);
    bounds_release(&search.bounds);
    pool_release(&search.network.pool);
    pool_release(&search.pool);
    return status;
}
