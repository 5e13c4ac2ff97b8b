/*
 * An unstable piece must lose a vertex, so the search tries each in turn, and forbids it in the
 * turns after. Stability is not hereditary: a removal can upset a piece that was stable, and so
 * each level looks at the whole graph afresh.
 */
#include "stabilizer/market/branching.h"

/* The indices are into the list of candidates. */
struct level {
    int32_t first, first_private, end;
    int32_t next;
    int32_t cycles_elsewhere; /* The odd cycles outside this level's piece. */
    bool is_last_turn;
};

struct branching branching_create(struct pool *pool, struct tracker *tracker)
{
    return (struct branching){
        .tracker = tracker, .pool = pool, .pieces = pieces_create(pool, tracker)};
}

/* Opens a level on the piece with the fewest candidates, unless the bound rules the branch out. */
static capstab_status descend(struct branching *branching, int32_t budget)
{
    struct pieces *pieces = &branching->pieces;
    if (budget == 0)
        return CAPSTAB_OK;
    TRY(pieces_find(pieces));
    int64_t need = 0;
    const struct piece *smallest = &pieces->list[0];
    for (const struct piece *piece = smallest; piece < pieces->list + pieces->count; piece++) {
        need += piece->need;
        smallest = piece->candidate_count < smallest->candidate_count ? piece : smallest;
    }
    if (need > budget)
        return CAPSTAB_OK;

    struct level *levels = pool_reserve(branching->pool, branching->levels, &branching->level_room,
                                        (size_t)branching->depth + 1, sizeof *levels);
    TRY(pool_status(branching->pool, branching->tracker->job));
    branching->levels = levels;
    int32_t first = branching->candidates.count;
    TRY(pieces_list_candidates(pieces, smallest, branching->pool, &branching->candidates));
    levels[branching->depth++] = (struct level){
        .first = first,
        .first_private = first + smallest->shared_count,
        .end = branching->candidates.count,
        .next = first,
        .cycles_elsewhere = branching->tracker->network->odd_cycle_count - smallest->deficiency};
    return CAPSTAB_OK;
}

static void close_level(struct branching *branching)
{
    const struct level *level = &branching->levels[--branching->depth];
    for (int32_t i = level->first; i < level->next; i++)
        branching->pieces.forbidden[branching->candidates.items[i]] = false;
    branching->candidates.count = level->first;
}

/* Takes the next turn at the deepest level, or closes that level. */
static capstab_status advance(struct branching *branching, int32_t budget)
{
    struct tracker *tracker = branching->tracker;
    struct level *level = &branching->levels[branching->depth - 1];
    if (level->next > level->first)
        TRY(tracker_toggle(tracker, branching->candidates.items[level->next - 1]));
    if (level->next == level->end || level->is_last_turn) {
        close_level(branching);
        return CAPSTAB_OK;
    }
    int32_t vertex = branching->candidates.items[level->next++];
    branching->pieces.forbidden[vertex] = true;
    TRY(tracker_toggle(tracker, vertex));
    TRY(tracker_refresh(tracker));
    /* With its shared vertices forbidden, the piece stands alone. If this one vertex stabilizes
     * it, no later choice can do better. */
    level->is_last_turn = level->next > level->first_private &&
                          tracker->network->odd_cycle_count == level->cycles_elsewhere;
    return tracker->network->odd_cycle_count > 0 ? descend(branching, budget - branching->depth)
                                                 : CAPSTAB_OK;
}

capstab_status branching_search(struct branching *branching, int32_t budget, bool *found)
{
    const struct network *network = branching->tracker->network;
    TRY(tracker_refresh(branching->tracker));
    TRY(descend(branching, budget));
    while (branching->depth > 0 && network->odd_cycle_count > 0) {
        const struct level *top = &branching->levels[0];
        job_progress(branching->tracker->job, "searching for a smaller set", top->next, top->end);
        TRY(advance(branching, budget));
    }
    *found = network->odd_cycle_count == 0;
    while (branching->depth > 0)
        close_level(branching);
    return CAPSTAB_OK;
}
