/*
 * Solves an assignment problem by reductions (reduction.h).
 *
 * Most problems are feasible and need only a modest bonus, so that is tried first. If it fails,
 * reductions without gains decide whether the rules can be met, and find the barrier if not. If
 * they can, a bonus that is large enough for any graph settles the matter. An exact size takes a
 * search of its own (lagrange.h), once it is known to be feasible.
 */
#include "assignment/barrier.h"
#include "assignment/lagrange.h"
#include "assignment/lift.h"
#include "assignment/reason.h"

enum {
    /* The first bonus, in ranges of the gains. Less makes a second attempt likelier, and more needs
     * wide prices for weights of fewer digits. */
    MODEST_BONUS = 16
};

struct solver {
    struct job *job;
    struct pool pool;
    struct remainder remainder;
    struct reduction best;     /* The latest with gains. */
    struct reduction counting; /* The latest without. */
    int64_t count;             /* How many open edges to choose, for the sizes MAX and EXACT. */
    capstab_assignment *assignment;
};

static bool meets_minimums(const struct reduction *reduction)
{
    for (int32_t v = 0; v < reduction->remainder->problem->graph->vertex_count; v++)
        if (reduction->degrees[v] < reduction->remainder->low[v])
            return false;
    return true;
}

/* Whether the rules pass the tests that need no search. */
static bool is_plausible(const struct solver *solver)
{
    const struct remainder *remainder = &solver->remainder;
    if (remainder->starved >= 0)
        return false;
    return remainder->total_low < remainder->total_high || remainder->total_low % 2 == 0;
}

/* With as many ranges as there can be deals, the bonus outweighs any difference in the gains. */
static capstab_status optimize(struct solver *solver, int64_t ranges)
{
    const struct remainder *remainder = &solver->remainder;
    struct goal goal = {remainder->low, remainder->high, remainder->problem->size, .factor = 1};
    wide most = remainder->most_gain;
    wide least = remainder->least_gain;
    if (goal.size == CAPSTAB_SIZE_FREE) { /* Making no deal is a choice too, which gains 0. */
        most = most > 0 ? most : 0;
        least = least < 0 ? least : 0;
    } else {
        goal.offset = most;
    }
    goal.bonus = ranges * (most - least) + 1;
    return reduction_solve(solver->job, remainder, goal, &solver->best);
}

static capstab_status count(struct solver *solver, const int64_t *low, const int64_t *high)
{
    struct goal goal = {low, high, low ? CAPSTAB_SIZE_FREE : CAPSTAB_SIZE_MAX, .bonus = 1};
    return reduction_solve(solver->job, &solver->remainder, goal, &solver->counting);
}

static capstab_status add_roles(struct solver *solver, capstab_cause cause)
{
    capstab_assignment *assignment = solver->assignment;
    assignment->cause = cause;
    assignment->roles = POOL_ARRAY(&assignment->pool, uint8_t, assignment->vertex_count);
    return pool_status(&assignment->pool, solver->job);
}

/* Records how far the reduction's optimum leaves each vertex below its target. */
static void set_shortfalls(struct solver *solver, const struct reduction *reduction,
                           const int64_t *targets)
{
    for (int32_t v = 0; v < solver->assignment->vertex_count; v++)
        solver->assignment->shortfalls[v] =
            max64(0, targets[v] - solver->remainder.required[v] - reduction->degrees[v]);
}

/* This and the next two give the assignment a cause if they find one. */
static capstab_status test_minimums(struct solver *solver)
{
    const struct remainder *remainder = &solver->remainder;
    if (remainder->total_low == 0 && remainder->starved < 0)
        return CAPSTAB_OK;
    TRY(count(solver, remainder->low, remainder->high));
    if (remainder->starved < 0 && meets_minimums(&solver->counting))
        return CAPSTAB_OK;
    TRY(add_roles(solver, CAPSTAB_CAUSE_MINIMUMS));
    set_shortfalls(solver, &solver->counting, remainder->problem->minimums);
    if (remainder->starved < 0)
        return barrier_of_minimums(solver->job, &solver->counting, solver->assignment->roles);
    solver->assignment->roles[remainder->starved] = CAPSTAB_BARRIER_NEEDY;
    return CAPSTAB_OK;
}

/* An augmenting path lowers no degree, so feasible minimums do not limit the most deals. */
static capstab_status test_most(struct solver *solver)
{
    TRY(count(solver, NULL, solver->remainder.high));
    if (solver->count <= solver->counting.count)
        return CAPSTAB_OK;
    TRY(add_roles(solver, CAPSTAB_CAUSE_TOO_MANY));
    set_shortfalls(solver, &solver->counting, solver->remainder.problem->graph->capacity);
    return barrier_of_size(solver->job, &solver->counting, solver->assignment->roles);
}

/* The fewest deals are Σ low, less the most that can serve two needs at once (Gallai 1959). */
static capstab_status test_fewest(struct solver *solver)
{
    TRY(count(solver, NULL, solver->remainder.low));
    if (solver->count >= solver->remainder.total_low - solver->counting.count)
        return CAPSTAB_OK;
    TRY(add_roles(solver, CAPSTAB_CAUSE_TOO_FEW));
    return barrier_of_size(solver->job, &solver->counting, solver->assignment->roles);
}

/* Sets the count to the most deals, with their barrier. If all are full, the empty one will do. */
static capstab_status find_most(struct solver *solver)
{
    TRY(add_roles(solver, CAPSTAB_CAUSE_NONE));
    solver->count = solver->remainder.total_high / 2;
    if (solver->best.count == solver->count)
        return CAPSTAB_OK;
    TRY(count(solver, NULL, solver->remainder.high));
    solver->count = solver->counting.count;
    return barrier_of_size(solver->job, &solver->counting, solver->assignment->roles);
}

static bool meets_rules(const struct solver *solver, bool with_size)
{
    return solver->best.matching && meets_minimums(&solver->best) &&
           (!with_size || solver->best.count == solver->count);
}

/* This and the next leave the optimum in `best`, or give the assignment a cause. */
static capstab_status search_exact_size(struct solver *solver)
{
    TRY(test_minimums(solver));
    if (!solver->assignment->cause)
        TRY(test_most(solver));
    if (!solver->assignment->cause)
        TRY(test_fewest(solver));
    reduction_release(&solver->counting);
    if (solver->assignment->cause)
        return CAPSTAB_OK;
    return lagrange_solve(solver->job, &solver->remainder, solver->count, &solver->best);
}

static capstab_status search_by_bonus(struct solver *solver)
{
    bool wants_most = solver->remainder.problem->size == CAPSTAB_SIZE_MAX;
    int64_t sufficient = remainder_most_deals(&solver->remainder);
    if (is_plausible(solver))
        TRY(optimize(solver, min64(MODEST_BONUS, sufficient)));
    if (!meets_rules(solver, false))
        TRY(test_minimums(solver));
    if (solver->assignment->cause)
        return CAPSTAB_OK;
    if (wants_most)
        TRY(find_most(solver));
    reduction_release(&solver->counting);
    return meets_rules(solver, wants_most) ? CAPSTAB_OK : optimize(solver, sufficient);
}

static capstab_status solve(struct solver *solver, const struct problem *problem)
{
    capstab_assignment *assignment = solver->assignment;
    assignment->vertex_count = problem->graph->vertex_count;
    assignment->shortfalls = POOL_ARRAY(&assignment->pool, int64_t, assignment->vertex_count);
    TRY(pool_status(&assignment->pool, solver->job));
    TRY(remainder_create(solver->job, &solver->pool, problem, &solver->remainder));
    solver->count = problem->count - solver->remainder.required_count;
    if (solver->remainder.overloaded >= 0) {
        TRY(add_roles(solver, CAPSTAB_CAUSE_REQUIRED));
        assignment->roles[solver->remainder.overloaded] = CAPSTAB_BARRIER_BOTTLENECK;
    } else {
        TRY(problem->size == CAPSTAB_SIZE_EXACT ? search_exact_size(solver)
                                                : search_by_bonus(solver));
    }
    if (assignment->cause)
        return reason_write(solver->job, &solver->remainder, assignment);
    set_shortfalls(solver, &solver->best, problem->graph->capacity);
    return lift_optimum(solver->job, &solver->best, assignment);
}

capstab_status assignment_solve(struct job *job, const struct problem *problem,
                                capstab_assignment **out)
{
    struct solver solver = {.job = job, .assignment = pool_owner_create(sizeof **out)};
    capstab_status status = solver.assignment ? solve(&solver, problem) : job_out_of_memory(job);
    reduction_release(&solver.best);
    reduction_release(&solver.counting);
    pool_release(&solver.pool);
    if (status == CAPSTAB_OK)
        *out = solver.assignment;
    else
        capstab_assignment_free(solver.assignment);
    return status;
}
