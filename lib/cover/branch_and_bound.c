/*
 * Branch and bound on a formula.
 *
 * Each node reduces the formula and splits it into parts that share no variable. Each part gets a
 * Lagrangian bound and a greedy solution, and only the parts in which the two differ are branched
 * on, one after another. So independent regions add to the time, and do not multiply it.
 */
#include "cover/formula.h"

enum {
    /* The search recurses, and gives up below this depth, which no affordable search reaches. */
    MOST_DEPTH = 96,
    /* Subgradient steps. A node inherits its parent's multipliers, and so needs fewer. */
    ROOT_STEPS = 300,
    NODE_STEPS = 30
};

struct search {
    struct job *job;
    int64_t *budget;
    int32_t depth;
};

struct part {
    struct formula *formula;
    struct solution best;
    int64_t *reduced;
    int64_t value; /* Of the Lagrangian relaxation. */
};

static capstab_status solve_node(struct search *search, const struct formula *formula,
                                 uint8_t *assigned, wide limit, struct solution *best, wide *bound);

static wide least(wide a, wide b)
{
    return a < b ? a : b;
}

/* Completes the hinted variables, or else those that the relaxation takes. */
static capstab_status try_greedy(struct job *job, struct pool *pool, struct part *part, bool hinted)
{
    const struct formula *formula = part->formula;
    bool *chosen = POOL_ARRAY(pool, bool, formula->variable_count);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < formula->variable_count; v++)
        chosen[v] = hinted ? formula->variables[v].hinted : part->reduced[v] < 0;
    wide cost = 0;
    TRY(greedy_complete(job, pool, formula, part->reduced, chosen, &cost));
    if (hinted || cost < part->best.cost) {
        part->best.chosen = chosen;
        part->best.cost = cost;
    }
    return CAPSTAB_OK;
}

static capstab_status estimate(struct search *search, struct pool *pool, struct part *part,
                               wide limit)
{
    struct formula *formula = part->formula;
    int32_t steps = search->depth == 0 ? ROOT_STEPS : NODE_STEPS;
    part->reduced = POOL_ARRAY(pool, int64_t, formula->variable_count);
    TRY(pool_status(pool, search->job));
    TRY(try_greedy(search->job, pool, part, true));
    TRY(lagrangian_ascend(search->job, pool, formula, least(limit, part->best.cost), steps,
                          part->reduced, &part->value));
    part->best.bound = lagrangian_bound(formula, part->value);
    *search->budget -= (int64_t)NODE_STEPS * formula_size(formula);
    return part->best.bound < part->best.cost ? try_greedy(search->job, pool, part, false)
                                              : CAPSTAB_OK;
}

/* Assigns each variable whose reduced cost shows that the other choice costs `limit` or more. */
static void fix_by_reduced_costs(const struct part *part, wide limit, uint8_t *assigned)
{
    for (int32_t v = 0; v < part->formula->variable_count; v++) {
        int64_t reduced = part->reduced[v];
        assigned[v] = ASSIGNED_FREE;
        if (lagrangian_bound(part->formula, part->value + max64(reduced, -reduced)) >= limit)
            assigned[v] = reduced < 0 ? ASSIGNED_IN : ASSIGNED_OUT;
    }
}

/* The free variable whose clauses weigh most in the bound, or -1. */
static int32_t choose_variable(const struct formula *formula, const uint8_t *assigned)
{
    int32_t best = -1;
    int64_t best_score = -1;
    for (int32_t v = 0; v < formula->variable_count; v++) {
        int64_t score = 0;
        int32_t end = formula->first_use[literal_of(v, true) + 1];
        for (int32_t i = formula->first_use[literal_of(v, false)]; i < end; i++) {
            int32_t clause = formula->uses[i];
            int32_t length = formula->first[clause + 1] - formula->first[clause];
            score += (formula->multipliers[clause] + (INT64_C(1) << 26)) / length;
        }
        if (assigned[v] == ASSIGNED_FREE && score > best_score) {
            best = v;
            best_score = score;
        }
    }
    return best;
}

/* Looks for a solution of the part that costs less than `limit`. */
static capstab_status branch(struct search *search, struct pool *pool, struct part *part,
                             wide limit)
{
    uint8_t *assigned = POOL_ARRAY(pool, uint8_t, part->formula->variable_count);
    TRY(pool_status(pool, search->job));
    fix_by_reduced_costs(part, least(limit, part->best.cost), assigned);
    int32_t variable = choose_variable(part->formula, assigned);
    for (int choice = ASSIGNED_IN; choice >= ASSIGNED_OUT; choice--) {
        limit = least(limit, part->best.cost);
        if (limit <= part->best.bound || *search->budget <= 0)
            return CAPSTAB_OK;
        fix_by_reduced_costs(part, limit, assigned);
        if (variable >= 0)
            assigned[variable] = (uint8_t)choice;
        wide bound = 0;
        search->depth++;
        TRY(solve_node(search, part->formula, assigned, limit, &part->best, &bound));
        search->depth--;
        if (bound < least(limit, part->best.cost))
            return CAPSTAB_OK; /* The branch was cut short, so the part's bound stays. */
    }
    part->best.bound = least(limit, part->best.cost);
    return CAPSTAB_OK;
}

/* Puts the parts' solutions together, and keeps the whole if it beats `best`. */
static void assemble(const struct formula *formula, const uint8_t *assigned, wide cost,
                     const struct part *parts, int32_t count, struct solution *best)
{
    for (int32_t i = 0; i < count && cost < best->cost; i++)
        cost += parts[i].best.cost;
    if (cost >= best->cost)
        return;
    best->cost = cost;
    for (int32_t v = 0; v < formula->variable_count; v++)
        best->chosen[v] = assigned[v] == ASSIGNED_IN;
    for (const struct part *part = parts; part < parts + count; part++)
        for (int32_t v = 0; v < part->formula->variable_count; v++)
            best->chosen[part->formula->variables[v].origin] = part->best.chosen[v];
}

/* Raises `*bound`, which counts each part's, until it is exact or reaches `limit`. */
static capstab_status close_gaps(struct search *search, struct pool *pool, struct part *parts,
                                 int32_t count, wide limit, wide *bound)
{
    int64_t *budget = search->budget;
    for (int32_t i = 0; i < count && *bound < limit && search->depth < MOST_DEPTH; i++) {
        struct part *part = &parts[i];
        if (part->best.bound >= part->best.cost)
            continue;
        /* One hard part must leave effort for the others. */
        int64_t reserved = search->depth == 0 && i + 1 < count ? *budget / 2 : 0;
        *bound -= part->best.bound;
        *budget -= reserved;
        TRY(branch(search, pool, part, limit < NO_SOLUTION ? limit - *bound : limit));
        *budget += reserved;
        *bound = least(*bound + part->best.bound, NO_SOLUTION);
    }
    return CAPSTAB_OK;
}

static capstab_status solve_parts(struct search *search, struct pool *pool,
                                  const struct formula *formula, uint8_t *assigned, wide limit,
                                  struct solution *best, wide *bound)
{
    bool *dropped = POOL_ARRAY(pool, bool, formula->clause_count);
    bool conflict = false;
    int64_t work = 0;
    TRY(formula_reduce(search->job, pool, formula, assigned, dropped, &conflict, &work));
    *search->budget -= work;
    wide fixed = conflict ? NO_SOLUTION : 0;
    for (int32_t v = 0; v < formula->variable_count && !conflict; v++)
        fixed += assigned[v] == ASSIGNED_IN ? formula->variables[v].cost : 0;
    *bound = fixed;
    if (fixed >= limit)
        return CAPSTAB_OK;

    struct formula *formulas = NULL;
    int32_t count = 0;
    TRY(formula_split(search->job, pool, formula, assigned, dropped, &formulas, &count));
    struct part *parts = POOL_ARRAY(pool, struct part, count);
    TRY(pool_status(pool, search->job));
    for (int32_t i = 0; i < count; i++) {
        parts[i].formula = &formulas[i];
        TRY(estimate(search, pool, &parts[i], limit - *bound));
        *bound += parts[i].best.bound;
        if (*bound >= limit)
            return CAPSTAB_OK;
    }
    TRY(close_gaps(search, pool, parts, count, limit, bound));
    assemble(formula, assigned, fixed, parts, count, best);
    return CAPSTAB_OK;
}

/*
 * Improves `best` by the solutions that extend `assigned`, and sets `*bound` for those. It may stop
 * once that bound reaches `limit`.
 */
static capstab_status solve_node(struct search *search, const struct formula *formula,
                                 uint8_t *assigned, wide limit, struct solution *best, wide *bound)
{
    struct pool pool = {0};
    capstab_status status = solve_parts(search, &pool, formula, assigned, limit, best, bound);
    pool_release(&pool);
    return status;
}

capstab_status formula_minimize(struct job *job, const struct formula *formula, int64_t *budget,
                                struct solution *best)
{
    struct pool pool = {0};
    struct search search = {.job = job};
    search.budget = budget;
    uint8_t *assigned = POOL_ARRAY(&pool, uint8_t, formula->variable_count);
    wide bound = 0;
    capstab_status status = pool_status(&pool, job);
    if (status == CAPSTAB_OK)
        status = solve_parts(&search, &pool, formula, assigned, best->cost, best, &bound);
    if (status == CAPSTAB_OK && bound > best->bound)
        best->bound = least(bound, best->cost);
    pool_release(&pool);
    return status;
}
