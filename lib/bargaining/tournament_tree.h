/*
 * A tournament over the ids 0..n-1, each with a 128-bit time, which is more than base/heap.h holds.
 * Equal times are played off in a scrambled order, so that no numbering of the input is a bad one.
 */
#ifndef CAPSTAB_BARGAINING_TOURNAMENT_TREE_H
#define CAPSTAB_BARGAINING_TOURNAMENT_TREE_H

#include "base/pool.h"
#include "base/wide.h"

#define NEVER (100 * WIDE_LIMIT)

struct agenda {
    int32_t count;
    wide *time;
    /* Match i is between the winners of 2i and 2i + 1; id k enters at count + k. */
    int32_t *winner;
};

static inline int32_t agenda_play(const struct agenda *agenda, size_t match)
{
    int32_t a = agenda->winner[2 * match];
    int32_t b = agenda->winner[2 * match + 1];
    if (agenda->time[a] == agenda->time[b])
        return scramble((uint64_t)a) < scramble((uint64_t)b) ? a : b;
    return agenda->time[a] < agenda->time[b] ? a : b;
}

/* Makes an agenda of `count` ≥ 1 ids, all due NEVER. */
static inline capstab_status agenda_create(struct job *job, struct pool *pool, int32_t count,
                                           struct agenda *agenda)
{
    agenda->count = count;
    agenda->time = POOL_ARRAY(pool, wide, count);
    agenda->winner = POOL_ARRAY(pool, int32_t, 2 * (size_t)count);
    TRY(pool_status(pool, job));
    for (int32_t id = 0; id < count; id++) {
        agenda->time[id] = NEVER;
        agenda->winner[count + id] = id;
    }
    for (size_t match = (size_t)count - 1; match > 0; match--)
        agenda->winner[match] = agenda_play(agenda, match);
    return CAPSTAB_OK;
}

/* The id that is due first. */
static inline int32_t agenda_first(const struct agenda *agenda)
{
    return agenda->winner[1];
}

/* Time: O(log n). The replay stops at the first match that the same other id wins again. */
static inline void agenda_set(struct agenda *agenda, int32_t id, wide time)
{
    agenda->time[id] = time;
    for (size_t match = (size_t)(agenda->count + id) / 2; match > 0; match /= 2) {
        int32_t winner = agenda_play(agenda, match);
        if (winner != id && winner == agenda->winner[match])
            break;
        agenda->winner[match] = winner;
    }
}

/* Moves `id` to `time` if that is earlier. */
static inline void agenda_advance(struct agenda *agenda, int32_t id, wide time)
{
    if (time < agenda->time[id])
        agenda_set(agenda, id, time);
}

#endif
