/*
 * Prices for the covered vertices and a changing set of admitted exposed ones.
 *
 * To admit a vertex is to give it the price 0 and repair the others' prices. To dismiss one costs
 * nothing, since the prices stay valid without it.
 */
#ifndef CAPSTAB_STABILIZER_KEPT_ADMISSION_H
#define CAPSTAB_STABILIZER_KEPT_ADMISSION_H

#include "base/heap.h"
#include "base/queue.h"
#include "stability/bellman_ford.h"

struct admission {
    const struct residual *residual;
    int64_t *level; /* 2y at a floor node and -2y at a ceiling node, so a repair only raises it. */
    int64_t *limit; /* No prices put a node's level above this. */
    bool for_good;  /* No vertex will be dismissed, so limits may rest on the admitted ones. */
    struct step *shortcuts; /* At most one from each node. NULL once walks are to be read. */
    bool not_maximum;       /* An augmenting path has been seen. */
    /* NULL, or the vertices that are out but may be reported as rivals, to end a long search. */
    const bool *waiting;

    /* The repair in progress. */
    struct admission_node *nodes;
    int32_t *raised; /* The tree of the search, in the order of discovery. */
    int32_t raised_count;
    struct queue queue; /* The nodes to scan that rise by `least_rise` or more. */
    int64_t least_rise;
    struct heap heap;         /* The other nodes to scan, by largest rise. */
    int32_t failure;          /* A node that could not rise, or -1. */
    struct step *walk;        /* The augmenting walk that the failure shows. */
    struct step *next_higher; /* Room to find its shortcuts. */
};

/* What admission_try() reports instead of a rival's id. */
enum {
    ADMITTED = -1,
    FORCED_OUT = -2 /* Unless `for_good` is set, it does not fit the covered vertices alone. */
};

/* Starts with no exposed vertex, from the `gain` that bounds_solve() found among the covered. */
capstab_status admission_create(struct job *job, struct pool *pool, const struct residual *residual,
                                const int64_t *gain, struct admission *admission);

/*
 * Tries to admit an exposed vertex of positive capacity. `*outcome` is ADMITTED, FORCED_OUT, or a
 * rival: an admitted or waiting vertex that an augmenting walk joins to this one.
 * Time: O(m log n).
 */
capstab_status admission_try(struct job *job, struct admission *admission, int32_t vertex,
                             int32_t *outcome);

void admission_dismiss(struct admission *admission, int32_t vertex);

/* Resets the limits to those that `gain` implies. This is due after dismissals `for_good`. */
void admission_reset_limits(struct admission *admission, const int64_t *gain);

/*
 * Builds, from `pool`, a feasible augmenting walk from each of `vertices`, none of which can be
 * admitted. A walk ends at another exposed vertex only if it is a path to an admitted one.
 */
capstab_status admission_explain(struct job *job, struct pool *pool, struct admission *admission,
                                 int32_t count, const int32_t *vertices, capstab_walk *reasons);

/* The price of a covered or admitted vertex. */
static inline int64_t admission_price_2x(const struct admission *admission, int32_t vertex)
{
    return admission->level[floor_node(vertex)];
}

#endif
