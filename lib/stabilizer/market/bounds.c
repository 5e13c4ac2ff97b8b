#include "stabilizer/market/bounds.h"

#include "stabilizer/market/deficiency_bound.h"

enum {
    /* The most arcs of a region in the first round; it doubles in each. Shrinking a region can take
     * the square of its size, so the small ones come first. Most on the real networks are below. */
    FIRST_REGION_SIZE = 1000
};

static wide cost_of_move(const void *moves, int32_t move)
{
    return move_cost(moves, move);
}

static struct component_account *account_of(const struct bounds *bounds, int32_t move)
{
    return &bounds->accounts[bounds->component[move_vertex(bounds->moves, move)]];
}

void bounds_add_up(struct bounds *bounds)
{
    bounds->bound = 0;
    for (int32_t i = 0; i < bounds->deficiencies.count && bounds->bound < NO_SOLUTION; i++)
        bounds->bound += bounds->accounts[i].bound;
}

capstab_status bounds_create(const struct task *task, struct pool *pool, struct moves *moves,
                             struct bounds *bounds)
{
    int32_t n = moves->network->vertex_count;
    *bounds = (struct bounds){.task = task, .moves = moves, .most_size = FIRST_REGION_SIZE};
    bounds->barrier = barrier_create(pool, &moves->optimum);
    bounds->region = region_create(pool, moves, &bounds->barrier);
    bounds->clauses = hitting_set_create(task->job, pool, moves->count, cost_of_move, moves);
    bounds->component = pool_unset_ids(pool, (size_t)n);
    bounds->wanted = POOL_ARRAY(pool, bool, moves->count);
    bounds->too_large = POOL_ARRAY(pool, int32_t, n);
    TRY(pool_status(pool, task->job));
    TRY(moves_tidy(moves));
    TRY(deficiency_bound_find(moves, &bounds->barrier, bounds->component, &bounds->deficiencies));
    bounds->accounts = POOL_ARRAY(pool, struct component_account, bounds->deficiencies.count);
    TRY(pool_status(pool, task->job));
    bounds_sum_certificates(bounds);
    return CAPSTAB_OK;
}

void bounds_release(struct bounds *bounds)
{
    pool_release(&bounds->region.flow.pool);
    pool_release(&bounds->deficiencies.pool);
    pool_release(&bounds->regions.pool);
    pool_release(&bounds->released.pool);
    pool_release(&bounds->remainders.pool);
}

void bounds_count_costs(struct bounds *bounds, const struct incumbent *incumbent)
{
    for (int32_t i = 0; i < bounds->deficiencies.count; i++)
        bounds->accounts[i].cost = incumbent->cost < NO_SOLUTION ? 0 : NO_SOLUTION;
    for (int32_t i = 0; i < incumbent->list.count; i++)
        account_of(bounds, incumbent->list.items[i])->cost +=
            move_cost(bounds->moves, incumbent->list.items[i]);
}

static void take_clause_bounds(struct bounds *bounds)
{
    const struct hitting_set *clauses = &bounds->clauses;
    if (clauses->bound >= NO_SOLUTION) {
        bounds->bound = NO_SOLUTION;
        return;
    }
    for (int32_t c = 0; c < clauses->clause_count; c++)
        if (clauses->clauses[c].bound > 0)
            account_of(bounds, hitting_set_element(clauses, c))->by_regions +=
                clauses->clauses[c].bound;
    for (int32_t i = 0; i < bounds->deficiencies.count; i++) {
        struct component_account *account = &bounds->accounts[i];
        account->bound =
            account->by_regions > account->bound ? account->by_regions : account->bound;
        account->by_regions = 0;
    }
    bounds->moves->optimum.work += clauses->clause_count + bounds->deficiencies.count;
    bounds_add_up(bounds);
}

static capstab_status push(const struct bounds *bounds, struct id_list *list, int32_t id)
{
    return id_list_push(bounds->moves->job, bounds->moves->optimum.pool, list, id);
}

static capstab_status keep_as_evidence(struct bounds *bounds, int32_t root)
{
    const struct id_list *remedies = &bounds->region.remedies;
    struct obstruction obstruction;
    bounds->literals.count = 0;
    for (int32_t i = 0; i < remedies->count; i++)
        TRY(push(bounds, &bounds->literals, move_element(bounds->moves, remedies->items[i])));
    TRY(region_export(&bounds->region, &bounds->regions.pool, &obstruction));
    TRY(evidence_add(bounds->moves->job, &bounds->regions, obstruction, &bounds->literals));
    bounds->regions.exhibits[bounds->regions.count - 1].home = bounds->component[root];
    return CAPSTAB_OK;
}

/* A vertex's later cut needs the one before it. That is said once, when the later one is first met.
 */
static capstab_status order_cuts(struct bounds *bounds, int32_t move)
{
    const struct moves *moves = bounds->moves;
    if (moves->action != CAPSTAB_ACTION_CUT || bounds->clauses.home[move] != 0 ||
        move == moves->network->first[move_vertex(moves, move)])
        return CAPSTAB_OK;
    const int32_t literals[] = {literal_of(move, true), literal_of(move - 1, false)};
    return hitting_set_add(&bounds->clauses, literals, 2);
}

static capstab_status add_clause(struct bounds *bounds)
{
    const struct id_list *lists[] = {&bounds->region.remedies, &bounds->region.conditions};
    bounds->literals.count = 0;
    for (int negative = 0; negative < 2; negative++) {
        for (int32_t i = 0; i < lists[negative]->count; i++) {
            TRY(order_cuts(bounds, lists[negative]->items[i]));
            TRY(push(bounds, &bounds->literals, literal_of(lists[negative]->items[i], negative)));
        }
    }
    return hitting_set_add(&bounds->clauses, bounds->literals.items, bounds->literals.count);
}

static capstab_status learn_from_cycles(struct bounds *bounds, int32_t most_size, int64_t end)
{
    struct optimum *optimum = &bounds->moves->optimum;
    for (int32_t i = 0; i < optimum->roots.count && optimum_work(optimum) < end; i++) {
        int32_t root = cycle_cheapest(optimum->network, optimum->roots.items[i]);
        bool found = false;
        job_progress(optimum->job, "finding unstable regions", i, optimum->roots.count);
        if (bounds->too_large[root] >= most_size)
            continue;
        int64_t share = (end - optimum_work(optimum)) / min64(optimum->roots.count - i, 32);
        TRY(region_find(&bounds->region, root, most_size, share, &found));
        if (!found) {
            bounds->too_large[root] = most_size;
            continue;
        }
        if (bounds->region.conditions.count == 0)
            TRY(keep_as_evidence(bounds, root));
        TRY(add_clause(bounds));
    }
    moves_commit(bounds->moves);
    return CAPSTAB_OK;
}

/* Goes to the clauses' solution, but keeps the incumbent in components where it is the cheapest. */
static capstab_status go_to_candidate(struct bounds *bounds, const struct incumbent *incumbent)
{
    const struct id_list *lists[] = {&bounds->clauses.elements, &incumbent->list};
    while (bounds->listed.count > 0)
        bounds->wanted[bounds->listed.items[--bounds->listed.count]] = false;
    bounds_count_costs(bounds, incumbent);
    for (int is_closed = 0; is_closed < 2; is_closed++) {
        for (int32_t i = 0; i < lists[is_closed]->count; i++) {
            int32_t move = lists[is_closed]->items[i];
            if (!is_closed && !bounds->clauses.chosen[move])
                continue;
            const struct component_account *account = account_of(bounds, move);
            if ((account->cost == account->bound) != is_closed)
                continue;
            bounds->wanted[move] = true;
            TRY(push(bounds, &bounds->listed, move));
        }
    }
    bounds->moves->optimum.work += lists[0]->count / 4;
    return moves_go_to(bounds->moves, bounds->wanted, &bounds->listed);
}

capstab_status bounds_raise(struct bounds *bounds, struct incumbent *incumbent, int64_t effort)
{
    struct optimum *optimum = &bounds->moves->optimum;
    struct hitting_set *clauses = &bounds->clauses;
    int64_t end = optimum_work(optimum) + effort;
    int32_t most_size = bounds->most_size;
    bounds->most_size = (int32_t)min64(2 * (int64_t)most_size, INT32_MAX);
    for (int32_t known = -1; known < clauses->clause_count;) {
        bool is_best = false;
        known = clauses->clause_count;
        TRY(hitting_set_solve(clauses, incumbent->cost < NO_SOLUTION ? incumbent->has : NULL,
                              effort / 16, &is_best));
        optimum->work += clauses->work;
        clauses->work = 0;
        take_clause_bounds(bounds);
        task_report(bounds->task, incumbent->cost, bounds->bound);
        if (bounds->bound >= incumbent->cost)
            break;
        TRY(go_to_candidate(bounds, incumbent));
        TRY(incumbent_offer(incumbent, bounds->moves));
        TRY(learn_from_cycles(bounds, most_size, end));
    }
    return CAPSTAB_OK;
}
