/*
 * A hitting set problem in which a set may have conditions, written as clauses.
 *
 * A clause asks that one of its positive variables be chosen, unless one of its negative variables
 * is not. With b_i = 1 - (the number of negative literals of clause i), that is the integer program
 *
 *     minimise Σ cost_j x_j   subject to   Σ_positive x_j - Σ_negative x_j ≥ b_i,   x ∈ {0, 1}.
 */
#ifndef CAPSTAB_COVER_FORMULA_H
#define CAPSTAB_COVER_FORMULA_H

#include "base/pool.h"
#include "base/wide.h"

/* The cost of a solution that does not exist. A few of them can be added without overflow. */
#define NO_SOLUTION (10 * WIDE_LIMIT)

enum assignment {
    ASSIGNED_FREE = 0,
    ASSIGNED_OUT = 1,
    ASSIGNED_IN = 2
};

struct variable {
    wide cost;      /* Above 0. */
    int32_t origin; /* Its id in the formula or the caller that it came from. */
    bool hinted;    /* Whether a solution that the caller prefers has it. */
};

struct formula {
    int32_t variable_count;
    int32_t clause_count;
    struct variable *variables;
    int32_t *first; /* Clause i is literals[first[i]] up to literals[first[i + 1]]. */
    int32_t *literals;
    int32_t *first_use; /* Literal l is in uses[first_use[l]] up to uses[first_use[l + 1]], */
    int32_t *uses;      /* which are clauses in increasing order. */

    int shift;            /* The Lagrangian relaxation multiplies costs by 2^shift, */
    int64_t *multipliers; /* and has one of these for each clause. */
};

static inline int32_t literal_of(int32_t variable, bool negative)
{
    return 2 * variable + negative;
}

static inline int32_t literal_variable(int32_t literal)
{
    return literal >> 1;
}

static inline bool literal_is_negative(int32_t literal)
{
    return literal & 1;
}

/* The assignment of its variable that makes a literal true. */
static inline enum assignment literal_wants(int32_t literal)
{
    return literal_is_negative(literal) ? ASSIGNED_OUT : ASSIGNED_IN;
}

static inline int32_t formula_size(const struct formula *formula)
{
    return formula->first[formula->clause_count];
}

static inline int32_t formula_use_count(const struct formula *formula, int32_t literal)
{
    return formula->first_use[literal + 1] - formula->first_use[literal];
}

/* formula.c */
/* Makes room for a formula without variables or clauses. The caller checks pool_status(). */
struct formula formula_create(struct pool *pool, int32_t variables, int32_t clauses, int32_t size);
/* Lists the uses of each literal, once all clauses are written. */
capstab_status formula_index(struct job *job, struct pool *pool, struct formula *formula);
/* Splits the clauses that are not `dropped` into formulas that share no free variable. */
capstab_status formula_split(struct job *job, struct pool *pool, const struct formula *formula,
                             const uint8_t *assigned, bool *dropped, struct formula **parts,
                             int32_t *count);

/* reductions.c */
/*
 * Assigns variables and drops clauses so that some best solution remains, if there is any. Sets
 * `*conflict` if it finds that there is none. Adds its effort to `*work`.
 */
capstab_status formula_reduce(struct job *job, struct pool *pool, const struct formula *formula,
                              uint8_t *assigned, bool *dropped, bool *conflict, int64_t *work);

/* lagrangian.c */
/* The shift for a formula in which no useful variable costs more than `cost`. */
int lagrangian_shift(wide cost);
/*
 * Improves the multipliers for at most `steps` steps, or until the bound reaches `target`. Fills
 * in each variable's reduced cost, and `*value`; both are multiplied by 2^shift.
 */
capstab_status lagrangian_ascend(struct job *job, struct pool *pool, struct formula *formula,
                                 wide target, int32_t steps, int64_t *reduced, int64_t *value);
/* The lower bound on the cost that such a value proves. */
wide lagrangian_bound(const struct formula *formula, int64_t value);

/* greedy.c */
/*
 * Adds variables to `chosen` until every clause holds, and then takes out the needless ones. Sets
 * `*cost`, to NO_SOLUTION if it gets stuck.
 */
capstab_status greedy_complete(struct job *job, struct pool *pool, const struct formula *formula,
                               const int64_t *reduced, bool *chosen, wide *cost);

/* branch_and_bound.c */
struct solution {
    bool *chosen;
    wide cost;  /* NO_SOLUTION if `chosen` means nothing. */
    wide bound; /* No solution costs less. */
};
/*
 * Searches for a solution that costs less than `best`, and raises its bound. Takes its effort from
 * `*budget`, and branches only while that is positive.
 */
capstab_status formula_minimize(struct job *job, const struct formula *formula, int64_t *budget,
                                struct solution *best);

#endif
