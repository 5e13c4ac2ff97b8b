/*
 * The Lagrangian bound on a formula, raised by subgradient steps (Held and Karp 1971; Beasley
 * 1990).
 *
 * For any multipliers λ ≥ 0, with the reduced costs r_j = cost_j - Σ_i λ_i a_ij, no solution costs
 * less than Σ λ_i b_i + Σ min(0, r_j). The best such bound is that of the LP. Everything is in
 * fixed point and costs are rounded down, so the bound is safe and the same on every machine.
 */
#include "cover/formula.h"

#include <string.h>

enum {
    COST_BITS = 30,
    /* The step is halved after this many that gain nothing, and this many times at most. With
     * less patience, the bounds on forbidden deals in social networks fall short of the LP's. */
    PATIENCE = 8,
    MOST_HALVINGS = 9
};

#define MOST_SCALED (INT64_C(1) << COST_BITS)

int lagrangian_shift(wide cost)
{
    int shift = COST_BITS;
    for (wide reach = 1; reach < cost; reach *= 2)
        shift--;
    return shift;
}

static int64_t scaled(const struct formula *formula, wide cost, int64_t most)
{
    if (formula->shift < 0)
        cost >>= -formula->shift;
    else if (cost < most)
        cost <<= formula->shift;
    return cost < most ? (int64_t)cost : most;
}

wide lagrangian_bound(const struct formula *formula, int64_t value)
{
    if (value <= 0)
        return 0;
    if (formula->shift < 0)
        return (wide)value << -formula->shift;
    return ((value - 1) >> formula->shift) + 1;
}

static int64_t evaluate(const struct formula *formula, int64_t *reduced)
{
    int64_t value = 0;
    for (int32_t v = 0; v < formula->variable_count; v++)
        reduced[v] = scaled(formula, formula->variables[v].cost, MOST_SCALED);
    for (int32_t clause = 0; clause < formula->clause_count; clause++) {
        int64_t multiplier = formula->multipliers[clause];
        value += multiplier;
        for (int32_t i = formula->first[clause]; multiplier && i < formula->first[clause + 1];
             i++) {
            bool negative = literal_is_negative(formula->literals[i]);
            reduced[literal_variable(formula->literals[i])] += negative ? multiplier : -multiplier;
            value -= negative ? multiplier : 0;
        }
    }
    for (int32_t v = 0; v < formula->variable_count; v++)
        value += min64(0, reduced[v]);
    return value;
}

/* Raises each multiplier in turn for as long as that raises the bound at the full rate. */
static void ascend_by_clauses(struct formula *formula, int64_t *reduced)
{
    for (int32_t clause = 0; clause < formula->clause_count; clause++) {
        const int32_t *literals = formula->literals + formula->first[clause];
        int32_t length = formula->first[clause + 1] - formula->first[clause];
        int64_t rise = MOST_SCALED - formula->multipliers[clause];
        for (int32_t i = 0; i < length; i++) {
            int64_t cost = reduced[literal_variable(literals[i])];
            rise = min64(rise, literal_is_negative(literals[i]) ? -cost : cost);
        }
        for (int32_t i = 0; i < length && rise > 0; i++)
            reduced[literal_variable(literals[i])] +=
                literal_is_negative(literals[i]) ? rise : -rise;
        formula->multipliers[clause] += max64(rise, 0);
    }
}

/* By how much the relaxation's solution misses each clause. Returns the sum of the squares. */
static int64_t find_subgradient(const struct formula *formula, const int64_t *reduced,
                                int32_t *subgradient)
{
    int64_t norm = 0;
    for (int32_t clause = 0; clause < formula->clause_count; clause++) {
        int32_t missing = 1;
        for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++) {
            int32_t literal = formula->literals[i];
            missing -= (reduced[literal_variable(literal)] < 0) != literal_is_negative(literal);
        }
        subgradient[clause] = missing < 0 && formula->multipliers[clause] == 0 ? 0 : missing;
        norm += (int64_t)subgradient[clause] * subgradient[clause];
    }
    return norm;
}

static void take_step(struct formula *formula, const int32_t *subgradient, int64_t length)
{
    length = min64(length, MOST_SCALED);
    for (int32_t clause = 0; clause < formula->clause_count; clause++) {
        int64_t moved = formula->multipliers[clause] + length * subgradient[clause];
        formula->multipliers[clause] = max64(0, min64(moved, MOST_SCALED));
    }
}

capstab_status lagrangian_ascend(struct job *job, struct pool *pool, struct formula *formula,
                                 wide target, int32_t steps, int64_t *reduced, int64_t *value)
{
    size_t size = (size_t)formula->clause_count * sizeof *formula->multipliers;
    int32_t *subgradient = POOL_ARRAY(pool, int32_t, formula->clause_count);
    int64_t *best = POOL_ARRAY(pool, int64_t, formula->clause_count);
    TRY(pool_status(pool, job));
    int64_t aim = scaled(formula, target, MOST_SCALED * formula->clause_count);
    evaluate(formula, reduced);
    ascend_by_clauses(formula, reduced);
    *value = INT64_MIN;
    for (int32_t step = 0, stalls = 0, halvings = 0; halvings <= MOST_HALVINGS; step++) {
        int64_t now = evaluate(formula, reduced);
        if (now > *value) {
            *value = now;
            memcpy(best, formula->multipliers, size);
            stalls = 0;
        } else {
            halvings += ++stalls % PATIENCE == 0;
        }
        int64_t norm = find_subgradient(formula, reduced, subgradient);
        if (step == steps || norm == 0 || lagrangian_bound(formula, *value) >= target)
            break;
        take_step(formula, subgradient, (max64(aim - now, 0) >> halvings) / norm);
        TRY(job_tick(job, formula_size(formula)));
    }
    memcpy(formula->multipliers, best, size);
    evaluate(formula, reduced);
    ascend_by_clauses(formula, reduced);
    *value = evaluate(formula, reduced);
    return CAPSTAB_OK;
}
