/* How the deals of a stable c-matching are divided among the players. */
#ifndef CAPSTAB_BARGAINING_DIVISION_H
#define CAPSTAB_BARGAINING_DIVISION_H

#include <capstab/outcome.h>

#include "graph/deals.h"

/* In place of a tolerance: any stable outcome will do. */
#define UNBALANCED 0.0

/* The three lists hold 128-bit decimals, all with the same number of places. */
struct division {
    capstab_numbers shares;
    capstab_numbers payoffs;
    capstab_numbers options;
    double residual;
    double tolerance; /* Or UNBALANCED. */
};

/* A c-matching, in increasing order, and the prices that prove it stable. */
struct priced_deals {
    int32_t count;
    const int32_t *edges;
    const capstab_numbers *prices;
};

/* Fills `division` from `pool`. */
capstab_status division_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                               struct priced_deals priced, double tolerance,
                               struct division *division);

/* Checks the shares of these edges from the definitions, and the payoffs and options with them. */
capstab_status division_verify(struct job *job, const capstab_graph *graph, int32_t count,
                               const int32_t *edges, const struct division *division);

#endif
