/* What the checks of an optimum and of a barrier share. They use nothing from the solver. */
#ifndef CAPSTAB_ASSIGNMENT_VERIFY_H
#define CAPSTAB_ASSIGNMENT_VERIFY_H

#include "assignment/assignment.h"

#define REJECT(job, ...) JOB_FAIL(job, CAPSTAB_ERROR_REJECTED, __VA_ARGS__)

/* How much of each vertex the rules leave undecided. */
struct freedom {
    const struct problem *problem;
    int32_t required_count;
    int32_t *required; /* For each vertex, its required edges, */
    int32_t *choices;  /* and its free ones. */
};

capstab_status freedom_create(struct job *job, struct pool *pool, const struct problem *problem,
                              struct freedom *freedom);

/* Whether an edge is optional, and the required ones leave room for it at both ends. */
static inline bool is_free(const struct freedom *freedom, int32_t edge)
{
    const capstab_graph *graph = freedom->problem->graph;
    int32_t u = graph_end(graph, edge, 0);
    int32_t v = graph_end(graph, edge, 1);
    return problem_rule(freedom->problem, edge) == EDGE_OPTIONAL &&
           freedom->required[u] < graph->capacity[u] && freedom->required[v] < graph->capacity[v];
}

/* What a barrier shows about every assignment that meets the other rules. */
struct barrier_bound {
    wide deficiency;    /* For REQUIRED and MINIMUMS: at least this many units go wrong. */
    int32_t odd_groups; /* For MINIMUMS. */
    int64_t deals;      /* For TOO_MANY the most deals, and for TOO_FEW the fewest. */
};

capstab_status barrier_measure(struct job *job, const struct problem *problem, capstab_cause cause,
                               const uint8_t *roles, struct barrier_bound *bound);

/* Whether the bound that was measured for a cause makes the rules infeasible. */
bool barrier_proves(const struct barrier_bound *bound, const struct problem *problem,
                    capstab_cause cause);

#endif
