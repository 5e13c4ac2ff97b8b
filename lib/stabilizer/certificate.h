/*
 * The certificate of a lower bound. docs/stabilizers.md has the proofs.
 *
 * An obstruction shows that some of its elements, which are vertices or edges, have to change:
 *
 * - With deals to keep, it is a feasible augmenting walk. Its elements are its unused edges, or its
 *   exposed ends.
 * - Otherwise it is a region with a range for each price, which holds whatever happens outside, and
 *   a Tutte barrier that no c-matching within those ranges gets past.
 *
 * Each has a multiplier, and together they are a solution of the dual of the covering LP.
 */
#ifndef CAPSTAB_STABILIZER_CERTIFICATE_H
#define CAPSTAB_STABILIZER_CERTIFICATE_H

#include "walk/walk.h"

/* Multipliers are in units of cost, times this. */
#define MULTIPLIER_ONE (INT64_C(1) << 30)

/* Above twice any weight. */
#define NO_CEILING (2 * WEIGHT_LIMIT)

/* A vertex's place in the barrier. From 0 on, it is the number of an odd component. */
enum {
    BARRIER_NONE = -3,
    BARRIER_INNER = -2, /* It takes at most its capacity. */
    BARRIER_OUTER = -1  /* It needs all of its capacity, like the vertices of odd components. */
};

/* A vertex without one has the floor 0, no ceiling, and no place in the barrier. */
struct price_range {
    int64_t floor_2x;
    int64_t ceiling_2x;
    int32_t vertex;
    int32_t barrier;
};

/* An edge on which the vertex can get its floor, even if the partner asks its ceiling. */
struct offer {
    int32_t vertex;
    int32_t edge;
};

struct obstruction {
    wide multiplier;
    capstab_walk walk; /* Or else: */
    int32_t range_count;
    int32_t offer_count;
    struct price_range *ranges;
    struct offer *offers;
};

/* For a subsidy, an edge on which the dual solution x differs from the kept deals. */
struct edge_flow {
    int64_t halves;
    int32_t edge;
};

struct certificate {
    int32_t obstruction_count;
    int32_t flow_count;
    struct obstruction *obstructions;
    struct edge_flow *flows;
};

#endif
