/*
 * Solves a dense graph on a few of its edges, by sifting (Bixby, Gregory, Lustig, Marsten and
 * Shanno 1992).
 *
 * An optimum uses at most c_v edges at a vertex. So the solvers see only the chosen edges, which
 * are each vertex's best at estimated prices. Optimal prices that cover all the other edges prove
 * the answer for the whole graph. Otherwise the edges that they fail worst are chosen too, and the
 * solvers go on from where they were.
 *
 * The first estimate is no prices at all, which is to take the heaviest edges. That is enough if
 * the choices are mutual. Otherwise the prices come from coarse to fine: a random quarter of the
 * edges is solved first, in the same way. A sample has every vertex, because a sample of the
 * vertices would misjudge who meets whom by many places.
 */
#ifndef CAPSTAB_FRACTIONAL_SIEVE_H
#define CAPSTAB_FRACTIONAL_SIEVE_H

#include "fractional/pricing.h"

enum latest_optimum {
    NO_OPTIMUM,
    OF_SMALLER_SAMPLE, /* Its prices are too low, since each vertex had less choice. */
    OF_FEWER_EDGES
};

struct sieve {
    struct pool pool;
    const capstab_graph *graph;
    bool *chosen;          /* For each edge; NULL once all are, as in a sparse graph. */
    struct id_list listed; /* The same edges. */
    int32_t round;
    int halvings; /* How often a sample may halve the capacities along with the edges. */
    struct pricing pricing;

    /* The latest optimum, from which the next solve starts. Both are NULL in a sparse graph. */
    int64_t *prices_2x;
    uint8_t *held; /* For each edge, as seen from its end with the lower id. */
    enum latest_optimum latest;
    bool is_optimal; /* Whether that is known to be an optimum of the whole graph. */
};

/* Chooses the first edges. The caller releases `sieve->pool`, also after a failure. */
capstab_status sieve_create(struct job *job, const capstab_graph *graph, struct sieve *sieve);

/*
 * Replaces `network`, which starts as {0}, by one with a rounded flow that is optimal for the whole
 * graph. It may lack edges that the prices cover.
 */
capstab_status sieve_optimize(struct job *job, struct sieve *sieve, struct network *network);

/* Likewise, but it lacks only edges that have slack, so it has the edges of every optimum. */
capstab_status sieve_solve(struct job *job, struct sieve *sieve, struct network *network);

/* Likewise, with all the edges. */
capstab_status sieve_solve_whole(struct job *job, struct sieve *sieve, struct network *network);

/*
 * Chooses some of the edges that these prices fail to cover, and says whether there are any.
 * `extra` may be NULL.
 */
capstab_status sieve_admit(struct job *job, struct sieve *sieve, const int64_t *prices_2x,
                           const struct extra_cover *extra, bool *admitted);

/* Creates a sieve, calls sieve_solve() and releases it. */
capstab_status sieve_solve_once(struct job *job, const capstab_graph *graph,
                                struct network *network);

#endif
