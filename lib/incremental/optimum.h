/*
 * A fractional optimum that is repaired in place as capacities and weights change, and undone.
 *
 * Between calls the flow is optimal and rounded, and `roots` has a vertex of each odd cycle. The
 * number of odd cycles is never below the deficiency, so the market is stable if there are none.
 * Trying a cycle makes it whole if that loses nothing. If a try fails the market is unstable, and
 * once every cycle has been tried since the last edit, their number is the deficiency.
 *
 * After a call has failed, the next one has to be optimum_undo().
 */
#ifndef CAPSTAB_INCREMENTAL_OPTIMUM_H
#define CAPSTAB_INCREMENTAL_OPTIMUM_H

#include "fractional/odd_cycles.h"
#include "fractional/repair.h"
#include "incremental/journal.h"
#include "matching/forest.h"

/* The weight of an edge that is not to be used. No prices make it tight. */
#define ABSENT_WEIGHT INT64_C(-1)

struct capacity_change {
    int32_t vertex;
    int32_t old_capacity;
};

struct checkpoint {
    struct journal_mark mark;
    int32_t root_count;
    size_t change_count;
};

struct optimum {
    struct job *job;
    struct pool *pool;
    struct network *network;
    int32_t *capacity;
    struct id_list roots; /* Some are on no cycle any more, and some on the same. */
    int64_t work;         /* For optimum_work(); callers may add theirs. */

    struct journal journal;
    struct capacity_change *changes; /* Since the last commit. */
    size_t change_count, change_room;
    struct queue seen;
    struct repair repair;
    struct rounding rounding;
    struct forest forest;
};

/* Takes over a network with a rounded optimal flow. The optimum must not move. */
capstab_status optimum_create(struct job *job, struct pool *pool, struct network *network,
                              struct optimum *optimum);

/* Each edit repairs the flow, and adds the odd cycles that it has touched to the end of `roots`. */
capstab_status optimum_set_capacity(struct optimum *optimum, int32_t vertex, int32_t capacity);
capstab_status optimum_set_weight(struct optimum *optimum, int32_t arc, int64_t weight);

/* Sets the capacities of several vertices to 0, where no other vertex with a price has flow to
 * them. That needs no repair. */
capstab_status optimum_remove_together(struct optimum *optimum, int32_t count,
                                       const int32_t *vertices);

/* Tries the odd cycle through `vertex`, if there is one and it has not failed since an edit. */
capstab_status optimum_try(struct optimum *optimum, int32_t vertex);

/* Tries the odd cycles of `roots` from the index `first` on. */
capstab_status optimum_try_from(struct optimum *optimum, int32_t first);

/* Tries odd cycles, the latest first, until one fails or none is left. */
capstab_status optimum_decide(struct optimum *optimum);

static inline bool optimum_is_whole(const struct optimum *optimum)
{
    return optimum->network->odd_cycle_count == 0;
}

static inline struct checkpoint optimum_checkpoint(const struct optimum *optimum)
{
    return (struct checkpoint){optimum->journal.now, optimum->roots.count, optimum->change_count};
}

/* Goes back to a checkpoint. Time: linear in what has changed. */
void optimum_undo(struct optimum *optimum, struct checkpoint checkpoint);

/* Ends all checkpoints, and so lets their memory be used again. */
void optimum_commit(struct optimum *optimum);

/* Leaves exactly one vertex of each odd cycle in `roots`. That also ends all checkpoints. */
void optimum_tidy_roots(struct optimum *optimum);

/* Twice the fractional optimum, in the network's unit. */
static inline wide optimum_value_2x(const struct optimum *optimum)
{
    return optimum->journal.now.value_2x;
}

/* Work is counted in arcs. Getting to a vertex costs about as much as this many of them. */
enum {
    VERTEX_WORK = 40
};

static inline int64_t repair_effort(const struct repair *repair)
{
    return repair->work + VERTEX_WORK * repair->scans;
}

static inline int64_t optimum_work(const struct optimum *optimum)
{
    return optimum->work + repair_effort(&optimum->repair) + optimum->forest.work +
           VERTEX_WORK * optimum->forest.scans;
}

/* Fails with CAPSTAB_ERROR_INTERNAL unless all that this file promises holds. Time: O(n + m). */
capstab_status optimum_check(struct optimum *optimum);

#endif
