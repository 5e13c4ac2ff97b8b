/*
 * Undo for the blossoms and prices of a forest, in the manner of journal.h: the searches only list
 * the nodes that they change, and a copy of the last recorded state tells what was there.
 */
#ifndef CAPSTAB_INCREMENTAL_FOREST_JOURNAL_H
#define CAPSTAB_INCREMENTAL_FOREST_JOURNAL_H

#include "matching/forest.h"

struct node_state {
    struct node node;
    struct family family;
    int32_t id;
};

struct forest_mark {
    size_t state_count; /* On the stack. */
    int32_t node_count;
    int32_t spare_id;
};

struct forest_journal {
    struct pool *pool;
    struct forest *forest;
    struct queue log;
    struct forest_mark now; /* As last recorded, like `states`. */
    struct node_state *states;
    struct node_state *stack;
    size_t room;
};

/* Starts to follow a forest, from its present state. The journal must not move. */
capstab_status forest_journal_create(struct pool *pool, struct forest *forest,
                                     struct forest_journal *journal);

/* Takes in the logged changes, between searches. */
capstab_status forest_journal_record(struct forest_journal *journal);

/* Takes back what is unrecorded, and then what was recorded since `mark`. */
void forest_journal_undo(struct forest_journal *journal, struct forest_mark mark);

/* Fails with CAPSTAB_ERROR_INTERNAL if a change has escaped the log. Time: O(n). */
capstab_status forest_journal_check(const struct forest_journal *journal);

#endif
