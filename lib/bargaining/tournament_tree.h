/*
 * A tournament tree: a priority queue over the ids 0..n-1 with 128-bit times, which are wider than
 * the keys of base/heap.h.
 */
#ifndef CAPSTAB_BARGAINING_TOURNAMENT_TREE_H
#define CAPSTAB_BARGAINING_TOURNAMENT_TREE_H

#include "base/pool.h"
#include "base/wide.h"

#define NEVER (100 * WIDE_LIMIT)

struct tournament {
    int32_t count;
    wide *time;
    uint64_t *tie_breaker; /* The lower wins at equal times. Set it before the id's time. */
    /* Match i is between the winners of 2i and 2i + 1; id k enters at count + k. */
    int32_t *winner;
};

static inline int32_t tournament_play(const struct tournament *tree, size_t match)
{
    int32_t a = tree->winner[2 * match];
    int32_t b = tree->winner[2 * match + 1];
    if (tree->time[a] == tree->time[b])
        return tree->tie_breaker[a] < tree->tie_breaker[b] ? a : b;
    return tree->time[a] < tree->time[b] ? a : b;
}

/* Makes a tree of `count` ≥ 1 ids, all due NEVER. */
static inline capstab_status tournament_create(struct job *job, struct pool *pool, int32_t count,
                                               struct tournament *tree)
{
    tree->count = count;
    tree->time = POOL_ARRAY(pool, wide, count);
    tree->tie_breaker = POOL_ARRAY(pool, uint64_t, count);
    tree->winner = POOL_ARRAY(pool, int32_t, 2 * (size_t)count);
    TRY(pool_status(pool, job));
    for (int32_t id = 0; id < count; id++) {
        tree->time[id] = NEVER;
        tree->winner[count + id] = id;
    }
    for (size_t match = (size_t)count - 1; match > 0; match--)
        tree->winner[match] = tournament_play(tree, match);
    return CAPSTAB_OK;
}

/* The id that is due first. */
static inline int32_t tournament_winner(const struct tournament *tree)
{
    return tree->winner[1];
}

/* Time: O(log n). The replay stops at the first match that the same other id wins again. */
static inline void tournament_set(struct tournament *tree, int32_t id, wide time)
{
    tree->time[id] = time;
    for (size_t match = (size_t)(tree->count + id) / 2; match > 0; match /= 2) {
        int32_t winner = tournament_play(tree, match);
        if (winner != id && winner == tree->winner[match])
            break;
        tree->winner[match] = winner;
    }
}

/* Moves `id` to `time` if that is earlier. */
static inline void tournament_lower(struct tournament *tree, int32_t id, wide time)
{
    if (time < tree->time[id])
        tournament_set(tree, id, time);
}

#endif
