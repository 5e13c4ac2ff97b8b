/*
 * A maximum-weight c-matching for weights beyond 64 bits.
 *
 * The fast engines solve the weights' leading bits. From there the solvers that make a flow exactly
 * optimal, shortest paths and blossom searches, go on with 128-bit prices (wide_prices.h).
 */
#ifndef CAPSTAB_ASSIGNMENT_WIDE_MATCHING_H
#define CAPSTAB_ASSIGNMENT_WIDE_MATCHING_H

#include "assignment/reduction.h"

/* Like matching_solve() on the reduction's exact weights, with broad prices and no value. */
capstab_status wide_matching_solve(struct job *job, const struct reduction *reduction,
                                   capstab_matching **out);

/* A network, in terms that mean the same for both widths of price. See fractional/network.h. */
struct wide_flow {
    const struct reduction *reduction;
    int32_t vertex_count, arc_count;
    int32_t *first, *heads, *twins, *edge, *vertex;
    uint8_t *held;
    int32_t *room[2];
    wide *price[2];
};

/* The cover that blossoms add to an edge. See struct extra_cover in fractional/pricing.h. */
struct wide_cover {
    wide (*amount_2x)(const void *context, int32_t u, int32_t v);
    const void *context;
    const wide *least_2x;
};

/*
 * Makes any flow whole and optimal for the exact weights. Writes the dual to `matching`, which has
 * room for the vertices, and sets `cover` if there are blossoms.
 */
capstab_status wide_flow_solve(struct job *job, struct pool *pool, const struct wide_flow *flow,
                               capstab_matching *matching, struct wide_cover *cover);

#endif
