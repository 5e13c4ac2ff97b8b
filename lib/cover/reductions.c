/*
 * The classical reductions of set covering (Garfinkel and Nemhauser 1972), with negative literals:
 *
 * - A clause with one free literal assigns its variable.
 * - A clause is dropped if it holds, or if it has all the free literals of another.
 * - A variable is left out if no clause wants it, or if another dominates it: one that costs no
 *   more, is wanted wherever this one is, and is unwanted only where this one is.
 *
 * A signature has one of 64 bits set for each member of a set, which refutes most inclusions.
 */
#include "cover/formula.h"

enum {
    /* Each sweep reads the whole formula. Branching finds what later ones would have. */
    MOST_SWEEPS = 12
};

struct reducer {
    const struct formula *formula;
    uint8_t *assigned;
    bool *dropped;
    int32_t *length;          /* For each clause, its free literals. */
    uint64_t *clause_marks;   /* Their signature. */
    uint64_t *variable_marks; /* The signature of the clauses that want a variable. */
    int32_t *last_dominator;  /* For each clause, to be tried first. */
    bool changed, conflict;
    int64_t work;
};

static uint64_t mark_of(int32_t id)
{
    return UINT64_C(1) << scramble((uint64_t)id) % 64;
}

static bool is_free(const struct reducer *reducer, int32_t literal)
{
    return reducer->assigned[literal_variable(literal)] == ASSIGNED_FREE;
}

static void assign(struct reducer *reducer, int32_t literal)
{
    const struct formula *formula = reducer->formula;
    reducer->assigned[literal_variable(literal)] = (uint8_t)literal_wants(literal);
    reducer->changed = true;
    for (int32_t i = formula->first_use[literal]; i < formula->first_use[literal + 1]; i++)
        reducer->dropped[formula->uses[i]] = true;
}

static void measure_clause(struct reducer *reducer, int32_t clause)
{
    const struct formula *formula = reducer->formula;
    int32_t last_free = -1;
    reducer->length[clause] = 0;
    reducer->clause_marks[clause] = 0;
    for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++) {
        int32_t literal = formula->literals[i];
        if (reducer->assigned[literal_variable(literal)] == literal_wants(literal))
            reducer->dropped[clause] = true;
        if (!is_free(reducer, literal))
            continue;
        last_free = literal;
        reducer->length[clause]++;
        reducer->clause_marks[clause] |= mark_of(literal);
    }
    if (reducer->dropped[clause])
        return;
    reducer->conflict |= last_free < 0;
    if (reducer->length[clause] == 1)
        assign(reducer, last_free);
}

static bool has_literal(struct reducer *reducer, int32_t clause, int32_t literal)
{
    const struct formula *formula = reducer->formula;
    int32_t low = formula->first_use[literal];
    int32_t end = formula->first_use[literal + 1];
    for (int32_t high = end; low < high; reducer->work++) {
        int32_t middle = low + (high - low) / 2;
        if (formula->uses[middle] < clause)
            low = middle + 1;
        else
            high = middle;
    }
    return low < end && formula->uses[low] == clause;
}

static bool subsumes(struct reducer *reducer, int32_t clause, int32_t other)
{
    const struct formula *formula = reducer->formula;
    if (reducer->length[clause] > reducer->length[other] ||
        reducer->clause_marks[clause] & ~reducer->clause_marks[other])
        return false;
    for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++)
        if (is_free(reducer, formula->literals[i]) &&
            !has_literal(reducer, other, formula->literals[i]))
            return false;
    return true;
}

/* Every clause that this one subsumes has its rarest free literal. */
static void drop_subsumed(struct reducer *reducer, int32_t clause)
{
    const struct formula *formula = reducer->formula;
    int32_t rarest = -1;
    for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++) {
        int32_t literal = formula->literals[i];
        if (is_free(reducer, literal) && (rarest < 0 || formula_use_count(formula, literal) <
                                                            formula_use_count(formula, rarest)))
            rarest = literal;
    }
    if (rarest < 0)
        return;
    reducer->work += formula_use_count(formula, rarest);
    for (int32_t i = formula->first_use[rarest]; i < formula->first_use[rarest + 1]; i++) {
        int32_t other = formula->uses[i];
        if (other != clause && !reducer->dropped[other] && subsumes(reducer, clause, other))
            reducer->dropped[other] = true;
    }
}

/* Whether every remaining clause that has `literal` has `other`. */
static bool implies_use(struct reducer *reducer, int32_t literal, int32_t other)
{
    const struct formula *formula = reducer->formula;
    for (int32_t i = formula->first_use[literal]; i < formula->first_use[literal + 1]; i++)
        if (!reducer->dropped[formula->uses[i]] && !has_literal(reducer, formula->uses[i], other))
            return false;
    return true;
}

static bool dominates(struct reducer *reducer, int32_t rival, int32_t variable)
{
    const struct variable *variables = reducer->formula->variables;
    reducer->work++;
    return rival != variable && reducer->assigned[rival] == ASSIGNED_FREE &&
           !(reducer->variable_marks[variable] & ~reducer->variable_marks[rival]) &&
           variables[rival].cost <= variables[variable].cost &&
           implies_use(reducer, literal_of(variable, false), literal_of(rival, false)) &&
           implies_use(reducer, literal_of(rival, true), literal_of(variable, true));
}

/* Renews a variable's signature. Returns the shortest clause that wants it, or -1. */
static int32_t measure_variable(struct reducer *reducer, int32_t variable)
{
    const struct formula *formula = reducer->formula;
    int32_t literal = literal_of(variable, false);
    int32_t shortest = -1;
    reducer->variable_marks[variable] = 0;
    for (int32_t i = formula->first_use[literal]; i < formula->first_use[literal + 1]; i++) {
        int32_t clause = formula->uses[i];
        if (reducer->dropped[clause])
            continue;
        reducer->variable_marks[variable] |= mark_of(clause);
        if (shortest < 0 || reducer->length[clause] < reducer->length[shortest])
            shortest = clause;
    }
    return shortest;
}

static bool is_needless(struct reducer *reducer, int32_t variable)
{
    const struct formula *formula = reducer->formula;
    int32_t clause = measure_variable(reducer, variable);
    if (clause < 0 || dominates(reducer, reducer->last_dominator[clause], variable))
        return true;
    for (int32_t i = formula->first[clause + 1]; i-- > formula->first[clause];) {
        int32_t rival = literal_variable(formula->literals[i]);
        if (dominates(reducer, rival, variable)) {
            reducer->last_dominator[clause] = rival;
            return true;
        }
    }
    return false;
}

/* Hinted variables go last, so that of two equal ones the hinted one stays. */
static void leave_out_needless(struct reducer *reducer)
{
    const struct formula *formula = reducer->formula;
    for (int32_t v = 0; v < formula->variable_count; v++)
        if (reducer->assigned[v] == ASSIGNED_FREE)
            measure_variable(reducer, v);
    for (int hinted = 0; hinted < 2; hinted++)
        for (int32_t v = 0; v < formula->variable_count; v++)
            if (reducer->assigned[v] == ASSIGNED_FREE && formula->variables[v].hinted == hinted &&
                is_needless(reducer, v))
                assign(reducer, literal_of(v, true));
}

/* Afterwards every remaining clause has two free literals, unless there is a conflict. */
static void propagate(struct reducer *reducer)
{
    do {
        reducer->changed = false;
        reducer->work += formula_size(reducer->formula);
        for (int32_t clause = 0; clause < reducer->formula->clause_count; clause++)
            if (!reducer->dropped[clause])
                measure_clause(reducer, clause);
    } while (reducer->changed && !reducer->conflict);
}

capstab_status formula_reduce(struct job *job, struct pool *pool, const struct formula *formula,
                              uint8_t *assigned, bool *dropped, bool *conflict, int64_t *work)
{
    struct reducer reducer = {.formula = formula};
    reducer.assigned = assigned;
    reducer.dropped = dropped;
    reducer.length = POOL_ARRAY(pool, int32_t, formula->clause_count);
    reducer.clause_marks = POOL_ARRAY(pool, uint64_t, formula->clause_count);
    reducer.variable_marks = POOL_ARRAY(pool, uint64_t, formula->variable_count);
    reducer.last_dominator = POOL_ARRAY(pool, int32_t, formula->clause_count);
    TRY(pool_status(pool, job));
    propagate(&reducer);
    for (int sweep = 0; sweep < MOST_SWEEPS && !reducer.conflict; sweep++) {
        int64_t before = reducer.work;
        for (int32_t clause = 0; clause < formula->clause_count; clause++)
            if (!dropped[clause])
                drop_subsumed(&reducer, clause);
        leave_out_needless(&reducer);
        TRY(job_tick(job, formula_size(formula) + reducer.work - before));
        if (!reducer.changed)
            break;
        propagate(&reducer);
    }
    *conflict = reducer.conflict;
    *work += reducer.work;
    return CAPSTAB_OK;
}
