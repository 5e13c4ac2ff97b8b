/* An assignment problem: a graph with validated rules, as both the solver and the checker see it.
 */
#ifndef CAPSTAB_ASSIGNMENT_PROBLEM_H
#define CAPSTAB_ASSIGNMENT_PROBLEM_H

#include <capstab/assignment.h>

#include "assignment/fixed_point.h"
#include "graph/graph.h"

enum edge_rule {
    EDGE_OPTIONAL = 0,
    EDGE_REQUIRED,
    EDGE_FORBIDDEN
};

struct problem {
    const capstab_graph *graph;
    int sign;                /* +1 to maximize, and -1 to minimize. */
    capstab_size size;       /* Never the default. */
    int64_t count;           /* For an exact size. */
    const int64_t *minimums; /* NULL if there are none. They are the capacities for a full size. */
    const uint8_t *edge_rules; /* NULL if every edge is optional. */

    /* If `doubles` is not NULL, these stand in for the graph's weights. `tails` may be NULL. */
    const double *doubles, *tails;
    int exponent; /* They count in units of 2^exponent. */
};

/* Checks the rules against the graph. The problem points into both, and into `pool`. */
capstab_status problem_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                              const capstab_rules *rules, struct problem *problem);

/* Checks a sense and a size, and sets them in a problem that has its graph. */
capstab_status problem_set_aim(struct job *job, struct problem *problem, capstab_sense sense,
                               capstab_size size);

static inline wide problem_weight(const struct problem *problem, int32_t edge)
{
    if (!problem->doubles)
        return problem->graph->weights.narrow[edge];
    wide weight = fixed_point(problem->doubles[edge], problem->exponent);
    return problem->tails ? weight + fixed_point(problem->tails[edge], problem->exponent) : weight;
}

/* The weight, in the sense in which more is better. */
static inline wide problem_gain(const struct problem *problem, int32_t edge)
{
    wide weight = problem_weight(problem, edge);
    return problem->sign > 0 ? weight : -weight;
}

static inline enum edge_rule problem_rule(const struct problem *problem, int32_t edge)
{
    return problem->edge_rules ? problem->edge_rules[edge] : EDGE_OPTIONAL;
}

static inline int64_t problem_minimum(const struct problem *problem, int32_t vertex)
{
    return problem->minimums ? problem->minimums[vertex] : 0;
}

#endif
