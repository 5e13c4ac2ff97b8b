/*
 * Solves a dense graph on a few of its edges.
 *
 * An optimum uses at most c_v edges at a vertex, and mostly its heaviest. So the solvers first see
 * only those. Prices that cover every other edge with slack prove the answer for the whole graph;
 * otherwise the edges that they fail are let in, and the solvers start again.
 */
#ifndef CAPSTAB_FRACTIONAL_SIEVE_H
#define CAPSTAB_FRACTIONAL_SIEVE_H

#include "fractional/network.h"

struct sieve {
    struct pool pool;
    const capstab_graph *graph;
    bool *chosen; /* For each edge; NULL once all are, as in a sparse graph. */
    int32_t count;
    int32_t round;
    int64_t *prices_2x;
};

/* The caller releases `sieve->pool`, also after a failure. */
capstab_status sieve_create(struct job *job, const capstab_graph *graph, struct sieve *sieve);

/* Like flow_solve(), but replaces `network`, and it may lack edges that have slack. */
capstab_status sieve_solve(struct job *job, struct sieve *sieve, struct network *network);

/* An edge between two vertices of one group is also covered by the lesser of their amounts. */
struct rebate {
    int32_t group;
    int64_t amount_2x;
};

/*
 * Lets in the edges on which the prices leave no slack, and returns whether there were any.
 * Some edges are not chosen yet. `rebates` is NULL, or has one for each vertex.
 */
bool sieve_admit(struct sieve *sieve, const int64_t *prices_2x, const struct rebate *rebates);

/* Creates a sieve, solves and releases it. `network` starts as {0}. */
capstab_status sieve_solve_once(struct job *job, const capstab_graph *graph,
                                struct network *network);

#endif
