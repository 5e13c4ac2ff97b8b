/* The inside of an assignment: the answer and its proof, in plain arrays. */
#ifndef CAPSTAB_ASSIGNMENT_ASSIGNMENT_H
#define CAPSTAB_ASSIGNMENT_ASSIGNMENT_H

#include "assignment/problem.h"

enum {
    REASON_SIZE = 320
};

struct capstab_assignment {
    struct pool pool;
    int32_t vertex_count;
    capstab_cause cause;

    /* An optimum. verify.c says what the prices prove. */
    int32_t count;
    int32_t *edges;                 /* In increasing order. */
    capstab_numbers value;          /* The graph's scale, and the divisor 1. */
    capstab_numbers prices;         /* The graph's scale, and the divisor 2. */
    capstab_numbers size_price;     /* Likewise. */
    capstab_numbers blossom_prices; /* Likewise. */
    int32_t *vertex_blossoms;
    int32_t *blossom_parents;
    int32_t *blossom_bases;

    /* A barrier, for a cause or for the size MAX, and otherwise NULL. See verify_barrier.c. */
    uint8_t *roles;

    /* These explain the answer, and are no part of the proof. */
    int64_t *shortfalls;
    struct id_list players;
    char reason[REASON_SIZE];
};

/* `*out` is set only on success. */
capstab_status assignment_solve(struct job *job, const struct problem *problem,
                                capstab_assignment **out);

/* Trusts nothing in the assignment but that each array has the length that its count says. */
capstab_status assignment_verify(struct job *job, const struct problem *problem,
                                 const capstab_assignment *assignment);

#endif
