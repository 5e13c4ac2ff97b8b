/*
 * Turns bounds on the degrees and the size into a plain maximum-weight c-matching.
 *
 * The problem: maximize Σ g_e x_e over whole x, with low_v ≤ x(δ(v)) ≤ high_v and a rule on x(E).
 * Each unit that a rule asks for earns a bonus M:
 *
 *     a minimum       Every edge at v earns M. So do high_v - low_v slack edges from v to leaves of
 *                     its own, which leaves only the first low_v deals better off.
 *     the most deals  Every edge earns M at each end.
 *
 * If the optimum meets the rules, then it is optimal for them whatever M is, and lift.h turns its
 * dual into their proof. It does meet feasible rules once M exceeds all that the gains can differ.
 */
#ifndef CAPSTAB_ASSIGNMENT_REDUCTION_H
#define CAPSTAB_ASSIGNMENT_REDUCTION_H

#include "assignment/remainder.h"
#include "matching/matching.h"

struct goal {
    const int64_t *low; /* NULL for no minimums. */
    const int64_t *high;
    capstab_size size; /* Not an exact one: lagrange.h turns that into a free size. */
    int factor;        /* Every gain is multiplied by this, which may be 0, */
    wide offset;       /* and then loses this. With a free size, that is the price of a deal. */
    wide bonus;        /* M */
};

struct reduction {
    struct pool pool;
    const struct remainder *remainder;
    struct goal goal;

    /* The problem's vertices and edges keep their ids. A slack edge has its player as end 0. */
    capstab_graph graph;
    wide *bonuses; /* What an edge earns at each vertex. */
    int shift;     /* The graph has the weights divided by 2^shift, rounded up. */

    /* The optimum, with the exact weights. */
    capstab_matching *matching;
    int32_t count;    /* Its first edges, which are the problem's. */
    int64_t *degrees; /* In those. */
};

/* Replaces `reduction`, which starts as {0}, by the solved one for this goal. */
capstab_status reduction_solve(struct job *job, const struct remainder *remainder, struct goal goal,
                               struct reduction *reduction);

/* Derives `count` and `degrees` from the optimum. */
void reduction_count_deals(struct reduction *reduction);

void reduction_release(struct reduction *reduction);

/* The exact weight of an edge of the reduction. One of 0 is never chosen. */
static inline wide reduction_weight(const struct reduction *reduction, int32_t edge)
{
    const struct problem *problem = reduction->remainder->problem;
    if (edge >= problem->graph->edge_count)
        return reduction->goal.bonus;
    if (!remainder_is_open(reduction->remainder, edge))
        return 0;
    wide weight = reduction->bonuses[graph_end(problem->graph, edge, 0)] +
                  reduction->bonuses[graph_end(problem->graph, edge, 1)];
    if (reduction->goal.factor > 0)
        weight += reduction->goal.factor * problem_gain(problem, edge) - reduction->goal.offset;
    return weight > 0 ? weight : 0;
}

static inline bool goal_has_minimum(const struct goal *goal, int32_t vertex)
{
    return goal->low && goal->low[vertex] > 0;
}

#endif
