/*
 * A maximum-weight c-matching that is repaired in place as capacities and weights change, and
 * undone. The blossoms and prices of matching/forest.h are its proof after every edit.
 *
 * There is one kind of search. To take a unit of capacity from v, or give it one, hang an extra
 * edge on v, the probe, and grow a tree through it until an augmenting path flips it. A blossom
 * that the path leaves with the probe as its base can then be dissolved: lowering its z to 0 takes
 * slack from its base alone.
 *
 * An edge whose new weight breaks the proof has its two ends pinned. A pinned vertex is in no
 * blossom, and takes or gives any number of units, so no tree grows through it and its edges can be
 * changed freely. Releasing it restores its capacity, by such searches.
 *
 * Most edits disturb two units near each other. Where nearly everybody is saturated, the tree of
 * one can cover the market before it reaches the other. So a search that grows large is paused, and
 * leaves its unit unused in a blossom, where another search can end. They take turns from there.
 *
 * After a call has failed, the next one has to be maximum_undo().
 */
#ifndef CAPSTAB_INCREMENTAL_MAXIMUM_H
#define CAPSTAB_INCREMENTAL_MAXIMUM_H

#include "incremental/forest_journal.h"
#include "incremental/optimum.h"

/* Capacities are cut to this, which is above any degree. */
#define CAPACITY_LIMIT (INT32_C(1) << 29)

enum {
    MOST_SHORT = 8 /* With this many searches paused, the next runs to its end. */
};

struct maximum_mark {
    struct journal_mark flow;
    struct forest_mark forest;
};

/* The last vertex of the network belongs to the probe. It has two arcs, which lead back to it. */
struct maximum {
    struct forest forest;
    struct journal journal;
    struct forest_journal forest_journal;
    int32_t first_turn; /* The arcs that a search may scan before it pauses. Tests lower it. */
    /* Within an edit: the vertices that paused searches have left a unit short. */
    int32_t short_vertices[MOST_SHORT], short_count;
};

/* Takes over `maximum->forest`, which holds a maximum c-matching. The maximum must not move. */
capstab_status maximum_follow(struct pool *pool, struct maximum *maximum);

/* Adds `units`, which may be negative, to a capacity. Time: a search for each unit that binds. */
capstab_status maximum_add_capacity(struct maximum *maximum, int32_t vertex, int32_t units);

/* The same, but it gives up part way, with `*done` false, if maximum_work() looks set to grow by
 * more than `budget`. */
capstab_status maximum_add_within(struct maximum *maximum, int32_t vertex, int32_t units,
                                  int64_t budget, bool *done);

/* An arc with ABSENT_WEIGHT is afterwards unmatched, and no blossom refers to it. */
capstab_status maximum_set_weight(struct maximum *maximum, int32_t arc, int64_t weight);

static inline struct maximum_mark maximum_mark(const struct maximum *maximum)
{
    return (struct maximum_mark){maximum->journal.now, maximum->forest_journal.now};
}

/* Goes back to a mark. Time: linear in what has changed. */
void maximum_undo(struct maximum *maximum, struct maximum_mark mark);

/* Ends all marks, and so lets their memory be used again. */
static inline void maximum_commit(struct maximum *maximum)
{
    journal_commit(&maximum->journal);
    maximum->forest_journal.now.state_count = 0;
}

static inline wide maximum_value(const struct maximum *maximum)
{
    return maximum->journal.now.value_2x / 2;
}

/* Whether a vertex is in no blossom and has no price, so that it can lose a deal at no cost. */
static inline bool maximum_is_free(const struct maximum *maximum, int32_t vertex)
{
    const struct forest *forest = &maximum->forest;
    return forest->family[vertex].parent == NO_NODE && forest->nodes[vertex].price == 0;
}

/* A measure of the time spent, like optimum_work(). */
static inline int64_t maximum_work(const struct maximum *maximum)
{
    return maximum->forest.work + 40 * maximum->forest.scans;
}

#endif
