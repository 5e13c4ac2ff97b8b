/*
 * Undo for a network.
 *
 * The solvers only list where they change the network, which never allocates. The journal keeps a
 * copy of the state as it was last recorded, so it can still tell what was there. Recording moves
 * the old states to a stack. Undoing cannot fail, even after a solver was interrupted.
 */
#ifndef CAPSTAB_INCREMENTAL_JOURNAL_H
#define CAPSTAB_INCREMENTAL_JOURNAL_H

#include "fractional/network.h"

struct vertex_state {
    int64_t price[2];
    int32_t room[2];
    int32_t cycle_arc;
    int32_t vertex;
};

struct arc_state {
    int64_t weight;
    int32_t arc;
    uint8_t held;
};

/* A state to come back to. It stays valid until an earlier one is restored, or a commit. */
struct journal_mark {
    size_t vertex_count, arc_count; /* On the two stacks. */
    int32_t odd_cycle_count;
    wide value_2x; /* The weight of the held copies, in the network's unit. */
};

struct journal {
    struct job *job;
    struct pool *pool;
    struct network *network;
    struct change_log log;

    struct journal_mark now; /* As last recorded, like the next two. */
    struct vertex_state *vertices;
    uint8_t *held;

    struct vertex_state *vertex_stack;
    struct arc_state *arc_stack;
    size_t vertex_room, arc_room;
};

/* Starts to follow a network, from its present state. The journal must not move. */
capstab_status journal_create(struct job *job, struct pool *pool, struct network *network,
                              struct journal *journal);

/* Takes in the logged changes, empties the log, and brings `now` up to date. */
capstab_status journal_record(struct journal *journal);

/* Sets an edge's weight, when nothing is unrecorded. The flow is left as it is. */
capstab_status journal_set_weight(struct journal *journal, int32_t arc, int64_t weight);

/* Takes back what is unrecorded, and then what was recorded since `mark`. Time: linear in that.
 * Afterwards the log lists the vertices that were restored, for the caller to empty. */
void journal_undo(struct journal *journal, struct journal_mark mark);

/* Forgets how to undo what has been recorded. */
static inline void journal_commit(struct journal *journal)
{
    journal->now.vertex_count = journal->now.arc_count = 0;
}

#endif
