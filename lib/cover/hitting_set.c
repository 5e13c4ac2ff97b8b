#include "cover/hitting_set.h"

enum {
    PACKING_STEPS = 400 /* Of the subgradient method, for each cluster. */
};

struct hitting_set hitting_set_create(struct job *job, struct pool *pool, int32_t element_count,
                                      wide (*cost_of)(const void *, int32_t), const void *data)
{
    struct hitting_set set = {.job = job, .pool = pool, .cost_of = cost_of, .data = data};
    set.home = POOL_ARRAY(pool, int32_t, element_count);
    set.place = POOL_ARRAY(pool, int32_t, element_count);
    set.chosen = POOL_ARRAY(pool, bool, element_count);
    return set;
}

static int32_t cluster_of(struct clause *clauses, int32_t clause)
{
    while (clauses[clause].parent != clause)
        clause = clauses[clause].parent = clauses[clauses[clause].parent].parent;
    return clause;
}

/* The bounds of the two clusters add up, since they shared no element. */
static void merge(struct clause *clauses, int32_t kept, int32_t other)
{
    int32_t next = clauses[kept].next;
    clauses[kept].next = clauses[other].next;
    clauses[kept].bound += clauses[other].bound;
    clauses[other].next = next;
    clauses[other].parent = kept;
    clauses[other].bound = 0;
    clauses[other].is_open = false;
}

capstab_status hitting_set_add(struct hitting_set *set, const int32_t *literals, int32_t length)
{
    int32_t id = set->clause_count;
    struct clause *clauses =
        pool_reserve(set->pool, set->clauses, &set->clause_room, (size_t)id + 1, sizeof *clauses);
    TRY(pool_status(set->pool, set->job));
    set->clauses = clauses;
    clauses[id] = (struct clause){set->literals.count, length, id, id, .is_open = true};
    for (int32_t i = 0; i < length; i++) {
        int32_t element = literal_variable(literals[i]);
        TRY(id_list_push(set->job, set->pool, &set->literals, literals[i]));
        if (set->home[element] == 0) {
            TRY(id_list_push(set->job, set->pool, &set->elements, element));
            set->home[element] = id + 1;
        }
        int32_t cluster = cluster_of(clauses, set->home[element] - 1);
        if (cluster != id)
            merge(clauses, id, cluster);
    }
    set->clause_count++;
    return CAPSTAB_OK;
}

static void copy_clause(struct hitting_set *set, const struct clause *clause, const bool *known,
                        struct formula *formula)
{
    int32_t size = formula_size(formula);
    for (int32_t i = 0; i < clause->length; i++) {
        int32_t literal = set->literals.items[clause->first + i];
        int32_t element = literal_variable(literal);
        if (set->place[element] == 0) {
            formula->variables[formula->variable_count] = (struct variable){
                set->cost_of(set->data, element), element, known && known[element]};
            set->place[element] = ++formula->variable_count;
        }
        formula->literals[size++] =
            literal_of(set->place[element] - 1, literal_is_negative(literal));
    }
    formula->first[++formula->clause_count] = size;
}

/* The formula has the clauses in the order of the cluster's list. */
static capstab_status copy_cluster(struct hitting_set *set, struct pool *pool, int32_t cluster,
                                   const bool *known, struct formula *formula)
{
    int32_t count = 0;
    int32_t size = 0;
    for (int32_t c = cluster; count == 0 || c != cluster; c = set->clauses[c].next, count++)
        size += set->clauses[c].length;
    *formula = formula_create(pool, (int32_t)min64(size, set->elements.count), count, size);
    TRY(pool_status(pool, set->job));
    for (int32_t c = cluster; formula->clause_count < count; c = set->clauses[c].next)
        copy_clause(set, &set->clauses[c], known, formula);
    wide dearest = 1;
    for (int32_t v = 0; v < formula->variable_count; v++) {
        set->place[formula->variables[v].origin] = 0;
        dearest = formula->variables[v].cost > dearest ? formula->variables[v].cost : dearest;
    }
    formula->shift = lagrangian_shift(dearest);
    set->work += size;
    return formula_index(set->job, pool, formula);
}

static void set_bound(struct hitting_set *set, int32_t cluster, wide bound)
{
    if (set->bound < NO_SOLUTION)
        set->bound += bound - set->clauses[cluster].bound;
    set->clauses[cluster].bound = bound;
}

static capstab_status solve_cluster(struct hitting_set *set, struct pool *pool, int32_t cluster,
                                    const bool *known, int64_t effort)
{
    struct formula formula;
    TRY(copy_cluster(set, pool, cluster, known, &formula));
    struct solution best = {.cost = known ? 0 : NO_SOLUTION, .bound = set->clauses[cluster].bound};
    best.chosen = POOL_ARRAY(pool, bool, formula.variable_count);
    TRY(pool_status(pool, set->job));
    for (int32_t v = 0; v < formula.variable_count; v++) {
        best.chosen[v] = formula.variables[v].hinted;
        best.cost += best.chosen[v] ? formula.variables[v].cost : 0;
    }
    int64_t left = effort;
    if (best.cost > best.bound)
        TRY(formula_minimize(set->job, &formula, &left, &best));
    set->work += effort - left;
    for (int32_t v = 0; v < formula.variable_count; v++)
        set->chosen[formula.variables[v].origin] = best.chosen[v];
    set->clauses[cluster].is_open = best.cost > best.bound;
    set_bound(set, cluster, best.bound);
    return CAPSTAB_OK;
}

capstab_status hitting_set_solve(struct hitting_set *set, const bool *known, int64_t effort,
                                 bool *is_best)
{
    int64_t end = set->work + effort;
    *is_best = true;
    for (int32_t c = 0; c < set->clause_count && set->bound < NO_SOLUTION; c++) {
        if (!set->clauses[c].is_open)
            continue;
        struct pool pool = {0};
        int64_t share = max64(end - set->work, effort / 8) / 2;
        capstab_status status = solve_cluster(set, &pool, c, known, share);
        pool_release(&pool);
        TRY(status);
        *is_best &= !set->clauses[c].is_open;
    }
    return CAPSTAB_OK;
}

/* Moves a clause's multiplier as far as the costs ask: down until none is exceeded, or else up. */
static void fit_multiplier(const struct formula *formula, int32_t clause, bool rises, wide *unspent,
                           wide *multiplier)
{
    wide change = NO_SOLUTION;
    for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++) {
        wide left = unspent[literal_variable(formula->literals[i])];
        change = left < change ? left : change;
    }
    if (!rises)
        change = change > 0 ? 0 : change < -*multiplier ? -*multiplier : change;
    *multiplier += change;
    for (int32_t i = formula->first[clause]; i < formula->first[clause + 1]; i++)
        unspent[literal_variable(formula->literals[i])] -= change;
}

/* Turns the Lagrangian multipliers into exact ones that exceed no cost. That loses nothing. */
static wide make_feasible(struct hitting_set *set, int32_t cluster, const struct formula *formula,
                          wide *unspent)
{
    for (int32_t v = 0; v < formula->variable_count; v++)
        unspent[v] = formula->variables[v].cost << MULTIPLIER_BITS;
    struct clause *clause = &set->clauses[cluster];
    for (int32_t c = 0; c < formula->clause_count; c++, clause = &set->clauses[clause->next]) {
        clause->multiplier = (wide)formula->multipliers[c] << (MULTIPLIER_BITS - formula->shift);
        for (int32_t i = formula->first[c]; i < formula->first[c + 1]; i++)
            unspent[literal_variable(formula->literals[i])] -= clause->multiplier;
    }
    wide total = 0;
    for (int rises = 0; rises < 2; rises++) {
        for (int32_t c = 0; c < formula->clause_count; c++, clause = &set->clauses[clause->next]) {
            fit_multiplier(formula, c, rises, unspent, &clause->multiplier);
            total += rises ? clause->multiplier : 0;
        }
    }
    return total;
}

static capstab_status pack_cluster(struct hitting_set *set, struct pool *pool, int32_t cluster)
{
    struct formula formula;
    TRY(copy_cluster(set, pool, cluster, NULL, &formula));
    int64_t *reduced = POOL_ARRAY(pool, int64_t, formula.variable_count);
    bool *chosen = POOL_ARRAY(pool, bool, formula.variable_count);
    wide *unspent = POOL_ARRAY(pool, wide, formula.variable_count);
    wide target = 0;
    int64_t value = 0;
    TRY(greedy_complete(set->job, pool, &formula, reduced, chosen, &target));
    TRY(lagrangian_ascend(set->job, pool, &formula, target, PACKING_STEPS, reduced, &value));
    wide total = make_feasible(set, cluster, &formula, unspent);
    set_bound(set, cluster, (total + ((wide)1 << MULTIPLIER_BITS) - 1) >> MULTIPLIER_BITS);
    set->clauses[cluster].is_open = false;
    return CAPSTAB_OK;
}

capstab_status hitting_set_pack(struct hitting_set *set)
{
    for (int32_t c = 0; c < set->clause_count; c++) {
        if (!set->clauses[c].is_open)
            continue;
        struct pool pool = {0};
        capstab_status status = pack_cluster(set, &pool, c);
        pool_release(&pool);
        TRY(status);
    }
    return CAPSTAB_OK;
}
