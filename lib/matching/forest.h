/*
 * The blossom algorithm for c-matchings, on the graph itself: no vertex is copied and no edge is
 * split, so a hub costs its degree and no more. It starts from a rounded fractional optimum, and
 * one search from each odd cycle makes that cycle whole.
 *
 * A node is a vertex or a blossom, and a top node is one inside no blossom. Vertex v has the price
 * y_v and blossom B the price z_B ≥ 0; both are doubled, like the weights, to stay whole. With
 * σ = +1 for an unmatched edge uv and -1 for a matched one, the invariant is that its slack
 *
 *     σ (y_u + y_v - w) - Σ z_B over blossoms that it leaves + 2 Σ z_B over those it is the base of
 *
 * is at least 0. Unused capacity counts as matched "loose" edges of weight 0 that lead nowhere, and
 * every vertex also has unmatched ones. So y_v is at least the sum of z around v, and equals it
 * if v is unsaturated.
 *
 * A search grows one tree of top nodes along edges without slack, while a clock runs. An outer
 * vertex's y falls and an inner one's rises; an outer blossom's z rises and an inner one's falls.
 * So at each node of the tree, some arcs are losing slack, and the tree grows along those:
 *
 *     outer vertex: unmatched arcs        outer blossom: all but its base
 *     inner vertex: matched arcs          inner blossom: its base
 *
 * Its other arcs gain slack, and it was entered by one of them. An arc keeps losing slack at an end
 * until the search is over, which is why an event, once scheduled, never comes later.
 */
#ifndef CAPSTAB_MATCHING_FOREST_H
#define CAPSTAB_MATCHING_FOREST_H

#include "base/heap.h"
#include "base/queue.h"
#include "fractional/network.h"

enum {
    LAST_EPOCH = (1 << 24) - 1,
    NO_NODE = -1,
    LOOSE = -1 /* In place of an arc: a matched loose edge. */
};

#define NEVER INT64_MAX

/* The values are the rates at which z rises and y falls. */
enum label {
    INNER = -1,
    UNLABELLED = 0,
    OUTER = 1
};

/* Nodes below the vertex count are the vertices. A node's arcs point out of it. */
struct node {
    int64_t price; /* y or z, as it would have been at time 0 under the present label. */
    /* The z around a vertex add up to its `nest`, its top blossom's `nest`, and that one's z. */
    int64_t nest;
    int32_t leader; /* One vertex stands for all those in a top node. */
    union {
        int32_t top;  /* Of a leader. */
        int32_t base; /* Of a blossom. */
    };
    int32_t entry; /* Of a labelled node: the arc to its parent, or LOOSE at the root. */
    signed label : 8;
    unsigned failed_in : 24; /* The last epoch in which a vertex was in a failed tree. */
};

/*
 * A blossom is a ring of children. At a vertex, the ring's two links are one matched and one not;
 * at a blossom, one of them is its base. The exception is the first child, which holds the base: a
 * vertex there has two links of the kind that the base is not.
 */
struct family {
    int32_t parent;
    int32_t next, previous;
    int32_t link; /* The arc to `next`. */
    union {
        int32_t first_child; /* Of a blossom. */
        int32_t resume;      /* Of a vertex: how far round its arcs the next scan starts. */
    };
    int32_t size; /* In vertices. */
};

/* A blossom that is to take `exit`, at `vertex`, as its base. */
struct rebase {
    int32_t blossom;
    int32_t vertex;
    int32_t exit;
};

struct forest {
    struct job *job;
    struct network *network;
    struct node *nodes;
    struct family *family;
    int32_t node_count; /* Ids from here on have never been used. */
    int32_t spare_id;   /* Ids of former blossoms, chained by `next`. */
    uint32_t epoch;
    bool prices_moved; /* Whether any search has lowered the dual value. */
    int64_t work;      /* Arcs scanned so far, */
    int64_t scans;     /* and vertices. */

    /* One search. */
    int64_t now;
    int64_t bound;        /* When the soonest augmenting path opens. It ends */
    int32_t end_vertex;   /* at this vertex of the tree, */
    int32_t end_arc;      /* with this arc or a LOOSE edge. */
    struct queue touched; /* Nodes to reset afterwards. */
    struct queue unscanned;
    struct queue climbed; /* Nodes above the two ends of an arc that closes a blossom. */
    struct queue tight;   /* Arcs that have no slack now. */
    struct heap events;   /* Arcs, and after them nodes, by when they need attention. */
    int32_t *cycle;       /* The arcs of the root's cycle. */
    struct rebase *rebases;
    int32_t rebase_count;
};

/* forest.c */
/* What only the searches need comes from `workspace`, which may be `pool`. */
capstab_status forest_create(struct job *job, struct pool *pool, struct pool *workspace,
                             struct network *network, struct forest *forest);
void forest_set_label(struct forest *forest, int32_t node, enum label label);
int32_t forest_first_vertex(const struct forest *forest, int32_t node);
/* The vertex of `node` after `vertex`, or NO_NODE. */
int32_t forest_next_vertex(const struct forest *forest, int32_t node, int32_t vertex);
void forest_rescan(struct forest *forest, int32_t node);

/* events.c */
/* Adds a top node to the tree, below the other end of `entry`. */
void forest_grow(struct forest *forest, int32_t node, int32_t entry);
/* Advances the clock and the tree until a path opens, none can before `bound`, or `effort` arcs
 * have been scanned. */
capstab_status forest_run(struct forest *forest, int64_t effort);

/* blossom.c */
void blossom_shrink(struct forest *forest, int32_t arc);
void blossom_expand(struct forest *forest, int32_t blossom);
/* Makes the children of a top blossom with z = 0 top nodes. Their ring can still be read. */
void blossom_split(struct forest *forest, int32_t blossom);
/*
 * The way round the ring from `child` to the first child, for an alternating path whose first link
 * is `matched` or not: +1, -1, or 0 if it is there already. `base` is a blossom child's base.
 */
int blossom_direction(const struct forest *forest, int32_t blossom, int32_t child, int32_t base,
                      bool matched);
/* Moves `*child` one place round its ring, and returns the arc that it left by. */
int32_t blossom_step(const struct forest *forest, int32_t *child, int direction);

/* augment.c */
void forest_augment(struct forest *forest);

/* search.c */
/* Makes the odd cycles through `roots` whole, at the least loss, and empties that list. */
capstab_status forest_mend_cycles(struct forest *forest, struct id_list *roots);
/*
 * Makes one odd cycle whole if nothing is lost, and otherwise leaves it. No price moves, and the
 * failures of one epoch take O(m log n) together.
 */
capstab_status forest_try_cycle(struct forest *forest, int32_t root);
/* Starts a new epoch. A change of prices or capacities can bring a failed tree back to life. */
void forest_forget_failures(struct forest *forest);

static inline bool forest_has_failed(const struct forest *forest, int32_t vertex)
{
    return forest->nodes[vertex].failed_in == forest->epoch;
}

static inline bool forest_is_blossom(const struct forest *forest, int32_t node)
{
    return node >= forest->network->vertex_count;
}

static inline int32_t forest_top(const struct forest *forest, int32_t vertex)
{
    return forest->nodes[forest->nodes[vertex].leader].top;
}

static inline bool forest_is_matched(const struct forest *forest, int32_t arc)
{
    return arc == LOOSE || forest->network->held[arc] == HELD_BOTH;
}

/* y or z at the present time. */
static inline int64_t forest_price(const struct forest *forest, int32_t node)
{
    int64_t drift = forest->nodes[node].label * forest->now;
    return forest->nodes[node].price + (forest_is_blossom(forest, node) ? drift : -drift);
}

/* The sum of z around `vertex`, whose top node is `top`. */
static inline int64_t forest_depth(const struct forest *forest, int32_t vertex, int32_t top)
{
    if (top == vertex)
        return 0;
    return forest->nodes[vertex].nest + forest->nodes[top].nest + forest_price(forest, top);
}

#endif
