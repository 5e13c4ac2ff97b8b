/*
 * A component's moves are taken back, so all odd cycles are its own. An unstable region needs one
 * of its remedies: the search makes each in turn, and bars it in the turns after. No move raises
 * the fractional optimum, so a branch ends when that falls to the best value found, or when the odd
 * cycles that are left cannot be paid for.
 */
#include "stabilizer/market/branching.h"

enum {
    /* With more moves than this in a component, no affordable search comes to an end, and the
     * local search's set stands. */
    MOST_MOVES = 12
};

struct level {
    struct position position;
    int32_t first, next, end; /* In the list of remedies. */
};

struct search {
    struct pool pool;
    struct moves *moves;
    struct region *region;
    bool *barred;
    struct id_list remedies;
    struct level *levels;
    size_t level_room;
    int32_t depth;

    wide rate; /* The component's least cost for each odd cycle, as a multiplier. */
    wide most_cost;
    wide best_value_2x;
    struct id_list best;
    int64_t end;
};

static capstab_status keep_path(struct search *search)
{
    search->best_value_2x = optimum_value_2x(&search->moves->optimum);
    search->best.count = 0;
    for (int32_t i = 0; i < search->depth; i++)
        TRY(id_list_push(search->moves->job, &search->pool, &search->best,
                         search->remedies.items[search->levels[i].next - 1]));
    return CAPSTAB_OK;
}

static capstab_status open_level(struct search *search)
{
    struct moves *moves = search->moves;
    int32_t first = search->remedies.count;
    for (int32_t i = 0; i < search->region->remedies.count; i++) {
        int32_t move = search->region->remedies.items[i];
        if (!search->barred[move] && moves->cost + move_cost(moves, move) <= search->most_cost)
            TRY(id_list_push(moves->job, &search->pool, &search->remedies, move));
    }
    search->levels = pool_reserve(&search->pool, search->levels, &search->level_room,
                                  (size_t)search->depth + 1, sizeof *search->levels);
    TRY(pool_status(&search->pool, moves->job));
    search->levels[search->depth++] =
        (struct level){moves_position(moves), first, first, search->remedies.count};
    return CAPSTAB_OK;
}

static capstab_status visit(struct search *search)
{
    struct moves *moves = search->moves;
    struct optimum *optimum = &moves->optimum;
    if (optimum_value_2x(optimum) <= search->best_value_2x)
        return CAPSTAB_OK;
    TRY(optimum_try_from(optimum, 0));
    if (optimum_is_whole(optimum))
        return keep_path(search);
    if (search->rate * moves->network->odd_cycle_count >
        (search->most_cost - moves->cost) * MULTIPLIER_ONE)
        return CAPSTAB_OK;
    bool found = false;
    int64_t effort = search->end - optimum_work(optimum);
    TRY(region_find(search->region, moves_latest_cycle(moves), effort / 256, effort, &found));
    return found ? open_level(search) : CAPSTAB_OK;
}

/* Takes the next turn at the deepest level, or closes that level. */
static capstab_status advance(struct search *search)
{
    struct level *level = &search->levels[search->depth - 1];
    moves_undo(search->moves, level->position);
    if (level->next < level->end && optimum_work(&search->moves->optimum) < search->end) {
        int32_t move = search->remedies.items[level->next++];
        search->barred[move] = true;
        TRY(moves_make(search->moves, move));
        TRY(job_tick(search->moves->job, 64));
        return visit(search);
    }
    for (int32_t i = level->first; i < level->next; i++)
        search->barred[search->remedies.items[i]] = false;
    search->remedies.count = level->first;
    search->depth--;
    return CAPSTAB_OK;
}

/* `made` is in increasing order of the moves, so cuts are taken back from the last. */
static capstab_status search_component(struct search *search, const struct keyed *made,
                                       int32_t count)
{
    struct moves *moves = search->moves;
    search->most_cost = moves->cost;
    search->best_value_2x = optimum_value_2x(&moves->optimum);
    search->best.count = 0;
    for (int32_t i = count - 1; i >= 0; i--)
        TRY(moves_take_back(moves, made[i].id));
    TRY(visit(search));
    while (search->depth > 0)
        TRY(advance(search));
    for (int32_t i = 0; i < search->best.count; i++)
        TRY(moves_make(moves, search->best.items[i]));
    if (search->best.count > 0)
        TRY(optimum_decide(&moves->optimum));
    if (search->best.count == 0)
        moves_undo(moves, moves->committed);
    optimum_tidy_roots(&moves->optimum);
    moves_commit(moves);
    return CAPSTAB_OK;
}

static capstab_status search_all(struct search *search, struct bounds *bounds,
                                 const struct incumbent *incumbent, int64_t effort)
{
    struct optimum *optimum = &search->moves->optimum;
    int64_t end = optimum_work(optimum) + effort;
    int32_t count = incumbent->list.count;
    struct keyed *made = POOL_ARRAY(&search->pool, struct keyed, count);
    search->barred = POOL_ARRAY(&search->pool, bool, search->moves->count);
    TRY(pool_status(&search->pool, optimum->job));
    for (int32_t i = 0; i < count; i++) {
        int32_t move = incumbent->list.items[i];
        made[i] = (struct keyed){bounds->component[move_vertex(search->moves, move)], move};
    }
    select_sort(made, count);
    bounds_count_costs(bounds, incumbent);
    for (int32_t first = 0, last = 0; first < count && optimum_work(optimum) < end; first = last) {
        int64_t component = made[first].key;
        while (last < count && made[last].key == component)
            last++;
        job_progress(optimum->job, "keeping the most value", first, count);
        /* The last component may take all that is left, and any other half of it. */
        search->end = end - (last < count ? (end - optimum_work(optimum)) / 2 : 0);
        search->rate = bounds->deficiencies.exhibits[component].obstruction.multiplier;
        if (last - first <= MOST_MOVES &&
            bounds->accounts[component].cost == bounds->accounts[component].bound)
            TRY(search_component(search, made + first, last - first));
    }
    return moves_tidy(search->moves);
}

capstab_status branching_raise_value(struct bounds *bounds, const struct incumbent *incumbent,
                                     int64_t effort)
{
    struct search search = {.moves = bounds->moves, .region = &bounds->region};
    capstab_status status = search_all(&search, bounds, incumbent, effort);
    pool_release(&search.pool);
    return status;
}
