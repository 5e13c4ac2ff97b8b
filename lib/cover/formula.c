/* Building a formula, and splitting it into independent parts. */
#include "cover/formula.h"

struct formula formula_create(struct pool *pool, int32_t variables, int32_t clauses, int32_t size)
{
    struct formula formula = {0};
    formula.variables = POOL_ARRAY(pool, struct variable, variables);
    formula.first = POOL_ARRAY(pool, int32_t, clauses + 1);
    formula.literals = POOL_ARRAY(pool, int32_t, size);
    formula.multipliers = POOL_ARRAY(pool, int64_t, clauses);
    return formula;
}

capstab_status formula_index(struct job *job, struct pool *pool, struct formula *formula)
{
    int32_t size = formula_size(formula);
    int32_t *first = POOL_ARRAY(pool, int32_t, 2 * (size_t)formula->variable_count + 2);
    formula->uses = POOL_ARRAY(pool, int32_t, size);
    TRY(pool_status(pool, job));
    for (int32_t i = 0; i < size; i++)
        first[formula->literals[i] + 2]++;
    for (int32_t literal = 0; literal < 2 * formula->variable_count; literal++)
        first[literal + 2] += first[literal + 1];
    /* Each use moves first[l + 1] on, from where the uses of l start to where they end. */
    for (int32_t clause = 0; clause < formula->clause_count; clause++)
        for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++)
            formula->uses[first[formula->literals[i] + 1]++] = clause;
    formula->first_use = first;
    return job_tick(job, size);
}

struct splitter {
    const struct formula *formula;
    const uint8_t *assigned;
    bool *dropped;    /* A clause is also dropped once a part has it. */
    int32_t *place;   /* For each variable, its id in its part, or -1. */
    int32_t *clauses; /* Those of the present part, and so for the variables. */
    int32_t *variables;
    int32_t clause_count, variable_count, size;
};

static void take_clause(struct splitter *splitter, int32_t clause)
{
    if (splitter->dropped[clause])
        return;
    splitter->dropped[clause] = true;
    splitter->clauses[splitter->clause_count++] = clause;
}

static void take_variable(struct splitter *splitter, int32_t variable)
{
    const struct formula *formula = splitter->formula;
    splitter->place[variable] = splitter->variable_count;
    splitter->variables[splitter->variable_count++] = variable;
    int32_t end = formula->first_use[literal_of(variable, true) + 1];
    for (int32_t i = formula->first_use[literal_of(variable, false)]; i < end; i++)
        take_clause(splitter, formula->uses[i]);
}

static void explore_part(struct splitter *splitter, int32_t start)
{
    const struct formula *formula = splitter->formula;
    splitter->clause_count = splitter->variable_count = splitter->size = 0;
    take_clause(splitter, start);
    for (int32_t next = 0; next < splitter->clause_count; next++) {
        int32_t clause = splitter->clauses[next];
        for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++) {
            int32_t variable = literal_variable(formula->literals[i]);
            if (splitter->assigned[variable] != ASSIGNED_FREE)
                continue;
            splitter->size++;
            if (splitter->place[variable] < 0)
                take_variable(splitter, variable);
        }
    }
}

static capstab_status copy_part(struct job *job, struct pool *pool, const struct splitter *splitter,
                                struct formula *part)
{
    const struct formula *formula = splitter->formula;
    *part = formula_create(pool, splitter->variable_count, splitter->clause_count, splitter->size);
    TRY(pool_status(pool, job));
    part->shift = formula->shift;
    for (; part->variable_count < splitter->variable_count; part->variable_count++) {
        int32_t variable = splitter->variables[part->variable_count];
        part->variables[part->variable_count] = formula->variables[variable];
        part->variables[part->variable_count].origin = variable;
    }
    for (int32_t size = 0; part->clause_count < splitter->clause_count;) {
        int32_t clause = splitter->clauses[part->clause_count];
        for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++) {
            int32_t literal = formula->literals[i];
            if (splitter->assigned[literal_variable(literal)] == ASSIGNED_FREE)
                part->literals[size++] = literal_of(splitter->place[literal_variable(literal)],
                                                    literal_is_negative(literal));
        }
        part->multipliers[part->clause_count++] = formula->multipliers[clause];
        part->first[part->clause_count] = size;
    }
    return formula_index(job, pool, part);
}

capstab_status formula_split(struct job *job, struct pool *pool, const struct formula *formula,
                             const uint8_t *assigned, bool *dropped, struct formula **parts,
                             int32_t *count)
{
    struct splitter splitter = {.formula = formula, .assigned = assigned};
    splitter.dropped = dropped;
    splitter.place = pool_unset_ids(pool, (size_t)formula->variable_count);
    splitter.clauses = POOL_ARRAY(pool, int32_t, formula->clause_count);
    splitter.variables = POOL_ARRAY(pool, int32_t, formula->variable_count);
    TRY(pool_status(pool, job));
    size_t room = 0;
    *parts = NULL;
    *count = 0;
    for (int32_t clause = 0; clause < formula->clause_count; clause++) {
        if (dropped[clause])
            continue;
        *parts = pool_reserve(pool, *parts, &room, (size_t)*count + 1, sizeof **parts);
        TRY(pool_status(pool, job));
        explore_part(&splitter, clause);
        TRY(copy_part(job, pool, &splitter, &(*parts)[(*count)++]));
    }
    return CAPSTAB_OK;
}
