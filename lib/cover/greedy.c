/*
 * A quick solution of a formula (Beasley 1990): each clause that fails gets the variable of least
 * reduced cost, and then the variables that have become needless go, the dearest first.
 */
#include "base/queue.h"
#include "base/select.h"
#include "cover/formula.h"

struct greedy {
    const struct formula *formula;
    bool *chosen;
    int32_t *true_count; /* For each clause, its literals that hold. */
    struct queue failing;
};

static void toggle(struct greedy *greedy, int32_t variable)
{
    const struct formula *formula = greedy->formula;
    greedy->chosen[variable] = !greedy->chosen[variable];
    int32_t gained = literal_of(variable, !greedy->chosen[variable]);
    int32_t lost = literal_of(variable, greedy->chosen[variable]);
    for (int32_t i = formula->first_use[gained]; i < formula->first_use[gained + 1]; i++)
        greedy->true_count[formula->uses[i]]++;
    for (int32_t i = formula->first_use[lost]; i < formula->first_use[lost + 1]; i++)
        if (--greedy->true_count[formula->uses[i]] == 0)
            queue_push(&greedy->failing, formula->uses[i]);
}

/* The clauses that a literal is in, and in which `count` literals hold. */
static int32_t count_uses(const struct greedy *greedy, int32_t literal, int32_t count)
{
    const struct formula *formula = greedy->formula;
    int32_t found = 0;
    for (int32_t i = formula->first_use[literal]; i < formula->first_use[literal + 1]; i++)
        found += greedy->true_count[formula->uses[i]] == count;
    return found;
}

/* The variable to add for a failing clause, or -1. Ties go to the one that mends the most. */
static int32_t best_for(const struct greedy *greedy, int32_t clause, const int64_t *reduced)
{
    const struct formula *formula = greedy->formula;
    int32_t best = -1;
    int32_t most_mended = 0;
    for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++) {
        int32_t literal = formula->literals[i];
        int32_t variable = literal_variable(literal);
        if (literal_is_negative(literal) || (best >= 0 && reduced[variable] > reduced[best]))
            continue;
        int32_t mended = count_uses(greedy, literal, 0) - count_uses(greedy, literal + 1, 1);
        if (best < 0 || reduced[variable] < reduced[best] || mended > most_mended) {
            best = variable;
            most_mended = mended;
        }
    }
    return best;
}

static wide drop_needless(struct greedy *greedy, const int64_t *reduced, struct keyed *order)
{
    const struct formula *formula = greedy->formula;
    int32_t count = 0;
    for (int32_t v = 0; v < formula->variable_count; v++)
        if (greedy->chosen[v])
            order[count++] = (struct keyed){-reduced[v], v};
    select_sort(order, count);
    wide cost = 0;
    for (int32_t i = 0; i < count; i++) {
        if (count_uses(greedy, literal_of(order[i].id, false), 1) == 0)
            toggle(greedy, order[i].id);
        else
            cost += formula->variables[order[i].id].cost;
    }
    return cost;
}

capstab_status greedy_complete(struct job *job, struct pool *pool, const struct formula *formula,
                               const int64_t *reduced, bool *chosen, wide *cost)
{
    struct greedy greedy = {.formula = formula};
    greedy.chosen = chosen;
    greedy.true_count = POOL_ARRAY(pool, int32_t, formula->clause_count);
    greedy.failing = queue_create(pool, formula->clause_count);
    struct keyed *order = POOL_ARRAY(pool, struct keyed, formula->variable_count);
    TRY(pool_status(pool, job));
    for (int32_t clause = 0; clause < formula->clause_count; clause++) {
        for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++)
            greedy.true_count[clause] += chosen[literal_variable(formula->literals[i])] !=
                                         literal_is_negative(formula->literals[i]);
        queue_push(&greedy.failing, clause);
    }
    *cost = NO_SOLUTION;
    while (greedy.failing.count > 0) {
        int32_t clause = queue_pop(&greedy.failing);
        if (greedy.true_count[clause] > 0)
            continue;
        int32_t variable = best_for(&greedy, clause, reduced);
        if (variable < 0)
            return CAPSTAB_OK;
        toggle(&greedy, variable);
    }
    *cost = drop_needless(&greedy, reduced, order);
    return job_tick(job, formula_size(formula));
}
