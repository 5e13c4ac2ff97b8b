/*
 * The core of the cooperative matching game, from Section 5 of the paper: the allocations of ν(G)
 * in which every coalition S gets at least ν(G[S]). These are the results about it.
 */
#ifndef CAPSTAB_CORE_CORE_H
#define CAPSTAB_CORE_CORE_H

#include "bargaining/division.h"
#include "core/coalition.h"

struct capstab_core {
    struct pool pool;
    capstab_matching *matching;   /* It proves ν(V). */
    capstab_numbers *allocation;  /* NULL if the core is empty. */
    capstab_numbers *multipliers; /* NULL unless it is. */
    struct id_list edges;         /* The c-matchings of the proof, one after the other. */
    struct id_list starts;        /* Where each starts in `edges`, and where the last one ends. */
};

struct capstab_membership {
    struct pool pool;
    capstab_matching *matching; /* It proves ν(V). */
    bool member;
    struct id_list coalition;
    struct id_list edges;
    capstab_numbers value;
    capstab_numbers payoff;
};

/* Fills all of a zeroed `membership` but its matching, given a maximum c-matching. */
capstab_status membership_decide(struct job *job, const capstab_graph *graph,
                                 const capstab_matching *matching,
                                 const capstab_numbers *allocation, capstab_membership *membership);

/* Checks the coalitions against the value of `core->matching`, which is taken as the best. */
capstab_status core_verify_emptiness(struct job *job, const capstab_graph *graph,
                                     const capstab_core *core);

/* The c-matching of a stable graph, with its prices. */
static inline struct priced_deals matching_priced(const capstab_matching *matching)
{
    return (struct priced_deals){matching->count, matching->edges, &matching->prices};
}

static inline capstab_status refuse_component(struct job *job, int32_t vertex, int32_t size)
{
    return JOB_FAIL(
        job, CAPSTAB_ERROR_LIMIT,
        "the component of vertex %d needs a search among %d players, and the limit is %d", vertex,
        size, MAX_PLAYERS);
}

#endif
