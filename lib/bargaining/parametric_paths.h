/*
 * A shortest-path tree whose arc costs fall as a parameter σ, the level, rises: the parametric
 * method of Young, Tarjan and Orlin (1991). balance.c says what the nodes and arcs stand for.
 *
 * While the tree stands, each distance is a line in σ. So σ moves from event to event: an arc
 * overtakes a tree arc, or the distances of a player's two nodes meet by adding up to 0.
 *
 * Invariant: a line is never above the true distance, unless an arc is violated, and violated arcs
 * are mended before σ moves on. A line may be too low. That can raise a false event, but cannot
 * hide a true one, so lines are made exact only where a player is about to be settled.
 */
#ifndef CAPSTAB_BARGAINING_PARAMETRIC_PATHS_H
#define CAPSTAB_BARGAINING_PARAMETRIC_PATHS_H

#include "bargaining/tournament_tree.h"

/* In place of a parent. */
enum {
    ROOT = -1,    /* The line is a bound in itself. */
    MEETING = -2, /* The event is no pivot: the node meets its twin. */
    DETACHED = -3 /* The line was made steeper than its parent's offer, and so is too low. */
};

struct line {
    wide base;     /* The distance at level σ is base - slope × σ. */
    int64_t cost;  /* Of the arc from the parent, in units of weight. */
    int32_t slope; /* One more than the parent's at a lower node, and equal at an upper one. */
    int32_t parent;
};

/* Each arc x → y has a mirror y^1 → x^1 of the same cost, so one list serves both directions. */
struct link {
    int64_t cost;
    int32_t head;
};

struct event {
    wide time;        /* A level, or if negative, by how much an arc is violated now. */
    struct line line; /* What the node's line becomes. */
};

/* Player v has the upper node 2v and the lower node 2v + 1, which are twins. */
struct paths {
    wide unit; /* One unit of weight. */
    wide level;
    int32_t *first; /* The links out of x are links[first[x]] up to links[first[x + 1]]. */
    struct link *links;
    struct line *lines;
    bool *settled;            /* For each player. Its nodes are roots, and have no events. */
    struct tournament events; /* For each node, a time no later than its next event. */
    int32_t *moved;           /* The nodes that the current event moves, parents first. */
    int32_t moved_count;
    int64_t work; /* Arcs scanned, for the caller to count and clear. */

    int64_t epoch;    /* How often lines were left stale. */
    int64_t credit;   /* Generations that a flatter line may go down, beyond the least number. */
    int64_t *checked; /* For each node, the last epoch in which its tree path was not stale. */

    int32_t detached_count;
    wide reattached_level; /* The last level at which a node was reattached. */
    bool *was_detached;    /* For each node. */
    bool *in_subtree;      /* For each node. All false between calls. */
};

static inline bool is_lower(int32_t x)
{
    return x & 1;
}

static inline wide paths_distance(const struct paths *paths, const struct line *line)
{
    return line->base - line->slope * paths->level;
}

/* Allocates everything. The caller fills in the links and the first lines. */
capstab_status paths_create(struct job *job, struct pool *pool, int32_t player_count,
                            int32_t link_count, wide unit, struct paths *paths);

/* Time: O(degree). */
struct event paths_next_event(struct paths *paths, int32_t x);

/* Gives `x` the event's line, or returns false if the event is a meeting or closes a cycle. */
bool paths_pivot(struct paths *paths, int32_t x, struct event event);

/* Raises the lines on the tree path to `x` that are too low. Returns false if all were exact. */
bool paths_correct(struct paths *paths, int32_t x);

/* Makes roots of the `moved` nodes, and hands their new lines down the tree, perhaps `lazily`. */
void paths_make_roots(struct paths *paths, bool lazily);

#endif
