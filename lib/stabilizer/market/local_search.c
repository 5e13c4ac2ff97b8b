/*
 * A move that is taken back may turn out needless. Otherwise odd cycles appear, and each move near
 * them is made on trial. One that is stable can stand in for the first. If it can also stand in for
 * another, two moves are exchanged for one (Andrade, Resende and Werneck 2012).
 */
#include "stabilizer/market/local_search.h"

enum {
    /* A random step tries this many of the 8 to 256 nearest moves. About one in five is stable on
     * the real networks. */
    RANDOM_TRIES = 12,
    MOST_PASSES = 64
};

struct score {
    wide cost;
    wide value_2x;
};

struct local_search local_search_create(struct pool *pool, struct neighbourhood *near)
{
    struct local_search search = {.moves = near->moves, .near = near};
    search.replaces = POOL_ARRAY(pool, int32_t, near->moves->count);
    search.merged = POOL_ARRAY(pool, int32_t, near->moves->count);
    search.settled = POOL_ARRAY(pool, uint8_t, near->moves->count);
    return search;
}

static struct score score_of(const struct moves *moves)
{
    return (struct score){moves->cost, optimum_value_2x(&moves->optimum)};
}

static bool is_better(struct score a, struct score b)
{
    return a.cost != b.cost ? a.cost < b.cost : a.value_2x > b.value_2x;
}

/* Makes `candidate`, takes back `other` unless that is NO_MOVE, and says whether that is stable. */
static capstab_status exchange(struct moves *moves, int32_t candidate, int32_t other, bool *stable)
{
    int32_t root = optimum_is_whole(&moves->optimum) ? -1 : moves_latest_cycle(moves);
    if (candidate != NO_MOVE)
        TRY(moves_make(moves, candidate));
    if (other != NO_MOVE)
        TRY(moves_take_back(moves, other));
    /* Most candidates leave the old cycle as it was, and a new one can have a huge tree. */
    if (root >= 0)
        TRY(optimum_try(&moves->optimum, root));
    if (root < 0 || moves->network->cycle_arc[root] < 0)
        TRY(optimum_decide(&moves->optimum));
    *stable = optimum_is_whole(&moves->optimum);
    return CAPSTAB_OK;
}

struct choice {
    int32_t candidate, other;
    struct score score;
};

static void consider(const struct moves *moves, int32_t candidate, int32_t other,
                     struct choice *best)
{
    if (is_better(score_of(moves), best->score))
        *best = (struct choice){candidate, other, score_of(moves)};
}

static capstab_status try_candidate(struct local_search *search, int32_t move, int32_t candidate,
                                    struct choice *best)
{
    struct moves *moves = search->moves;
    bool stable = false;
    TRY(exchange(moves, candidate, NO_MOVE, &stable));
    if (!stable)
        return CAPSTAB_OK;
    consider(moves, candidate, NO_MOVE, best);
    int32_t other = search->replaces[candidate] - 1;
    search->replaces[candidate] = move + 1;
    if (other == NO_MOVE || other == move || other == candidate || !move_is_last(moves, other))
        return CAPSTAB_OK;
    TRY(exchange(moves, NO_MOVE, other, &stable));
    if (stable)
        consider(moves, candidate, other, best);
    return CAPSTAB_OK;
}

/* The market is unstable without `move`. Finds the best of `most` candidates in its place. */
static capstab_status find_exchange(struct local_search *search, int32_t move, int32_t most,
                                    int64_t end, struct choice *best)
{
    struct moves *moves = search->moves;
    struct optimum *optimum = &moves->optimum;
    TRY(optimum_try_from(optimum, moves->committed.checkpoint.root_count));
    struct position without = moves_position(moves);
    int32_t cycle_count = moves->network->odd_cycle_count;
    TRY(neighbourhood_list_moves(search->near, moves_latest_cycle(moves), most,
                                 &search->candidates));
    for (int32_t i = 0; i < search->candidates.count && optimum_work(optimum) < end; i++) {
        int32_t candidate = search->candidates.items[i];
        if (candidate == move || move_leverage(moves, candidate) < cycle_count)
            continue;
        TRY(try_candidate(search, move, candidate, best));
        moves_undo(moves, without);
    }
    return CAPSTAB_OK;
}

static capstab_status improve(struct local_search *search, int32_t move, int width, int64_t end,
                              bool *improved)
{
    struct moves *moves = search->moves;
    struct choice best = {NO_MOVE, NO_MOVE, score_of(moves)};
    bool stable = false;
    TRY(exchange(moves, NO_MOVE, move, &stable));
    if (!stable && width > 1) {
        TRY(find_exchange(search, move, 1 << 2 * width, end, &best));
        if (best.candidate != NO_MOVE)
            TRY(exchange(moves, best.candidate, best.other, &stable));
    }
    if (!stable) {
        moves_undo(moves, moves->committed);
        search->settled[move] = (uint8_t)max64(search->settled[move], width);
        return CAPSTAB_OK;
    }
    if (best.candidate != NO_MOVE)
        search->settled[best.candidate] = 1;
    *improved = true;
    moves_commit(moves);
    return CAPSTAB_OK;
}

capstab_status local_search_run(struct local_search *search, int width, int64_t effort)
{
    struct moves *moves = search->moves;
    int64_t end = optimum_work(&moves->optimum) + effort;
    for (int now = 1; now <= width && optimum_work(&moves->optimum) < end;) {
        bool improved = false;
        int32_t count = moves->made.count;
        for (int32_t i = 0; i < count && optimum_work(&moves->optimum) < end; i++) {
            int32_t move = *queue_at(&moves->made, i);
            job_progress(moves->job, "improving the set", i, count);
            if ((now == 1 || search->settled[move] < now) && move_is_last(moves, move))
                TRY(improve(search, move, now, end, &improved));
            TRY(job_tick(moves->job, 64));
        }
        TRY(moves_tidy(moves));
        now += !improved;
    }
    return CAPSTAB_OK;
}

/* The only made move among a clause's remedies, or NO_MOVE. */
static int32_t sole_remedy(const struct moves *moves, const int32_t *literals, int32_t length)
{
    int32_t sole = NO_MOVE;
    for (int32_t i = 0; i < length; i++) {
        if (literal_is_negative(literals[i]) || !move_is_made(moves, literal_variable(literals[i])))
            continue;
        if (sole != NO_MOVE)
            return NO_MOVE;
        sole = literal_variable(literals[i]);
    }
    return sole;
}

static capstab_status try_merge(struct local_search *search, int32_t candidate, int32_t move)
{
    struct moves *moves = search->moves;
    int32_t other = search->replaces[candidate] - 1;
    int32_t pair = (int32_t)(scramble((uint64_t)move) + scramble((uint64_t)other)) | 1;
    search->replaces[candidate] = move + 1;
    if (other == NO_MOVE || other == move || search->merged[candidate] == pair ||
        !move_is_last(moves, other) || !move_is_open(moves, candidate) ||
        move_cost(moves, candidate) >= move_cost(moves, move) + move_cost(moves, other) ||
        (moves->action == CAPSTAB_ACTION_CUT &&
         (move_vertex(moves, candidate) == move_vertex(moves, move) ||
          move_vertex(moves, candidate) == move_vertex(moves, other))))
        return CAPSTAB_OK;
    bool stable = false;
    search->merged[candidate] = pair;
    TRY(moves_take_back(moves, move));
    TRY(exchange(moves, candidate, other, &stable));
    if (stable)
        moves_commit(moves);
    else
        moves_undo(moves, moves->committed);
    return job_tick(moves->job, 64);
}

capstab_status local_search_merge(struct local_search *search, const struct hitting_set *clauses,
                                  int64_t effort)
{
    struct moves *moves = search->moves;
    int64_t end = optimum_work(&moves->optimum) + effort;
    for (int32_t c = 0; c < clauses->clause_count && optimum_work(&moves->optimum) < end; c++) {
        const int32_t *literals = clauses->literals.items + clauses->clauses[c].first;
        int32_t length = clauses->clauses[c].length;
        int32_t move = sole_remedy(moves, literals, length);
        moves->optimum.work += length;
        for (int32_t i = 0; i < length && move != NO_MOVE && move_is_last(moves, move); i++)
            if (!literal_is_negative(literals[i]))
                TRY(try_merge(search, literal_variable(literals[i]), move));
    }
    return moves_tidy(moves);
}

/* Takes a move back for good if that is stable, or else for the first of a few others that is. */
static capstab_status wander_from(struct local_search *search, int32_t move)
{
    struct moves *moves = search->moves;
    struct id_list *candidates = &search->candidates;
    bool stable = false;
    TRY(exchange(moves, NO_MOVE, move, &stable));
    struct position without = moves_position(moves);
    if (!stable)
        TRY(neighbourhood_list_moves(search->near, moves_latest_cycle(moves),
                                     8 << scramble(search->draws++) % 6, candidates));
    for (int i = 0; i < RANDOM_TRIES && !stable && candidates->count > 0; i++) {
        int32_t candidate =
            candidates->items[scramble(search->draws++) % (uint64_t)candidates->count];
        if (candidate == move || move_cost(moves, candidate) > move_cost(moves, move))
            continue;
        moves_undo(moves, without);
        TRY(exchange(moves, candidate, NO_MOVE, &stable));
    }
    if (stable)
        moves_commit(moves);
    else
        moves_undo(moves, moves->committed);
    return job_tick(moves->job, 64);
}

capstab_status local_search_wander(struct local_search *search, int64_t effort)
{
    struct moves *moves = search->moves;
    int64_t end = optimum_work(&moves->optimum) + effort;
    /* A small set soon has nowhere new to go. */
    for (int pass = 0; pass < MOST_PASSES && optimum_work(&moves->optimum) < end; pass++) {
        for (int32_t left = moves->made.count; left > 0 && optimum_work(&moves->optimum) < end;
             left--) {
            /* The list turns, so that the next call goes on where this one has ended. */
            int32_t move = queue_pop(&moves->made);
            queue_push(&moves->made, move);
            if (move_is_last(moves, move))
                TRY(wander_from(search, move));
        }
        TRY(moves_tidy(moves));
    }
    return CAPSTAB_OK;
}
