/*
 * A least-cost hitting set of clauses that arrive over time, as in the implicit hitting set method
 * (Moreno-Centeno and Karp 2013; Davies and Bacchus 2011).
 *
 * Clauses that share elements form a cluster. Clusters are independent, so each is solved alone,
 * and again only when it gains a clause or was left unfinished. formula.h defines the literals.
 */
#ifndef CAPSTAB_COVER_HITTING_SET_H
#define CAPSTAB_COVER_HITTING_SET_H

#include "cover/formula.h"

/* Multipliers are whole multiples of 2^-MULTIPLIER_BITS. */
enum {
    MULTIPLIER_BITS = 30
};

struct clause {
    int32_t first, length; /* In `literals`. */
    int32_t parent;        /* Toward the clause that stands for its cluster. */
    int32_t next;          /* The clauses of a cluster form a circular list. */
    /* These two are 0 and false but at the clause that stands for a cluster. */
    wide bound;
    bool is_open;    /* Its choice is not known to be the best. */
    wide multiplier; /* From hitting_set_pack(). */
};

struct hitting_set {
    struct job *job;
    struct pool *pool;
    wide (*cost_of)(const void *data, int32_t element);
    const void *data;

    struct clause *clauses;
    int32_t clause_count;
    size_t clause_room;
    struct id_list literals;
    struct id_list elements; /* Those that any clause has. */
    int32_t *home;           /* For each element, 1 + a clause that has it, or 0. */
    int32_t *place;          /* For each element, 1 + its variable while a formula is built. */

    bool *chosen; /* For each element. */
    wide bound;   /* The sum over the clusters; NO_SOLUTION or more if one has no solution. */
    int64_t work;
};

/* The caller checks pool_status(). */
struct hitting_set hitting_set_create(struct job *job, struct pool *pool, int32_t element_count,
                                      wide (*cost_of)(const void *, int32_t), const void *data);

/* Adds a clause in which no element occurs twice. */
capstab_status hitting_set_add(struct hitting_set *set, const int32_t *literals, int32_t length);

/*
 * Brings `chosen` and the bounds up to date, with about `effort` to branch with. `known` is NULL,
 * or marks a solution, which is kept wherever nothing costs less. Sets `*is_best` if `chosen`
 * is known to be a best solution; otherwise it may not even be one.
 */
capstab_status hitting_set_solve(struct hitting_set *set, const bool *known, int64_t effort,
                                 bool *is_best);

/*
 * For clauses without negative literals: sets multipliers that add up, at each element, to at most
 * its cost. They solve the dual of the LP nearly. Each cluster's bound is their sum, rounded up.
 */
capstab_status hitting_set_pack(struct hitting_set *set);

/* Any one element of a clause that has some. */
static inline int32_t hitting_set_element(const struct hitting_set *set, int32_t clause)
{
    return literal_variable(set->literals.items[set->clauses[clause].first]);
}

#endif
