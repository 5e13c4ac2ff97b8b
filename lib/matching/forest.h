/*
 * The state of the blossom algorithm for c-matchings (Edmonds 1965; Anstee 1987). It works on the
 * graph itself: no vertex is copied and no edge is split, so a hub costs its degree and no more.
 *
 * The LP. Maximize Σ w_e x_e with 0 ≤ x ≤ 1 and x(δ(v)) ≤ c_v. A blossom is a vertex set B with a
 * set F of edges that leave it, such that c(B) + |F| is odd. It adds the constraint
 *
 *     x(E(B)) + x(F) ≤ (c(B) + |F| - 1) / 2.
 *
 * One edge that leaves B is its base; in the paper's blossoms, the base is a vertex. F is the set
 * of matched edges that leave B, with the base taken out if it is matched and put in if not. A unit
 * of unused capacity counts as a matched "loose" edge of weight 0 that leads nowhere, so it can be
 * a base too.
 *
 * The dual. Vertex v has a price y_v and blossom B a price z_B ≥ 0. Here z is charged on the edges
 * that leave B, and dual.c converts it to the usual form. Weights and prices are doubled, so they
 * stay whole. With σ = +1 for an unmatched edge uv and -1 for a matched one, the slack of uv is
 *
 *     σ (y_u + y_v - w) - Σ z_B [uv leaves B] + 2 Σ z_B [uv is the base of B].
 *
 * The invariants, which hold between searches: no slack is negative; the edges that link a
 * blossom's children are tight; and y_v is at least the sum of z over the blossoms that contain v.
 * The c-matching is maximum once no odd cycle is left, and y_v equals that sum at each unsaturated
 * vertex.
 *
 * A node is a vertex or a blossom, and a top node is one inside no blossom. The files build on each
 * other in this order:
 *
 *     forest.c    the nodes
 *     blossom.c   shrinking and splitting a blossom
 *     events.c    growing an alternating tree while the prices move
 *     augment.c   flipping the path that the tree has found
 *     search.c    one search from each odd cycle of the fractional optimum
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

/* In each unit of time, a node's z changes by +label, or its y by -label. */
enum label {
    INNER = -1,
    UNLABELLED = 0,
    OUTER = 1
};

/* Nodes below the vertex count are the vertices. A node's arcs point out of it. */
struct node {
    int64_t price; /* y or z, as it would have been at time 0 under the present label. */
    /* The sum of z around a vertex is its `z_offset`, plus the `z_offset` and the z of its top
     * blossom. So a change of that z, or a new blossom around it, need not visit the vertices
     * inside. */
    int64_t z_offset;
    int32_t leader; /* The vertex that stands for all those in the same top node. */
    union {
        int32_t top;  /* Of a leader. */
        int32_t base; /* Of a blossom. */
    };
    int32_t entry; /* Of a labelled node: the arc to its parent, or LOOSE at the root. */
    signed label : 8;
    unsigned failed_in : 24; /* The last epoch in which a vertex was in a failed tree. */
};

/*
 * A node's place among the blossoms. The children of a blossom form a ring, each joined to the next
 * by an arc, its link. Of the two links at a child that is a vertex, one is matched and one is not.
 * Of the two at a child that is a blossom, one is that child's base. The exception is the first
 * child, where the base of the whole blossom starts: if it is a vertex, then its two links are both
 * matched if the base is unmatched, and both unmatched otherwise.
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
    /* NULL, or where forest_try_cycle() records each vertex of a failed tree: OUTER or INNER if it
     * was a top node, and UNLABELLED if it lay in a blossom. */
    int8_t *failed_labels;
    /* NULL, or where each node is listed whose entry in `nodes` or `family` changes, other than in
     * `resume` or `failed_in`. The live market undoes its searches by it. */
    struct queue *log;

    /* One search. */
    int64_t now;
    int64_t bound;        /* The deadline, lowered to when the first path is tight. That ends */
    int32_t end_vertex;   /* at this vertex of the tree, */
    int32_t end_arc;      /* with this arc or a LOOSE edge. */
    struct queue touched; /* Nodes to reset afterwards. */
    struct queue unscanned;
    uint8_t stamp;        /* Of this search. An earlier one may have had it, which costs a scan. */
    uint8_t *approached;  /* For each vertex, the stamp of the last tree that had an arc to it. */
    struct queue climbed; /* Nodes above the two ends of an arc that closes a blossom. */
    struct queue tight;   /* Arcs that have no slack now. */
    struct heap events;   /* Arcs, and after them nodes, by when they need attention. */
    int32_t *cycle;       /* The arcs of the root's cycle. */
    struct rebase *rebases;
    int32_t rebase_count;
};

/* What only the searches need comes from `workspace`, which may be `pool`. */
capstab_status forest_create(struct job *job, struct pool *pool, struct pool *workspace,
                             struct network *network, struct forest *forest);

/* Tests the rings, the prices, and the slack of the edges between top nodes. Time: O(n + m). */
capstab_status forest_check(const struct forest *forest);

/* Changes the rate at which the node's price moves, and keeps its present value. */
void forest_set_label(struct forest *forest, int32_t node, enum label label);

/* These two list the vertices in a node. NO_NODE follows the last. */
int32_t forest_first_vertex(const struct forest *forest, int32_t node);
int32_t forest_next_vertex(const struct forest *forest, int32_t node, int32_t vertex);

/* Queues the node's vertices to have their arcs scanned. */
void forest_rescan(struct forest *forest, int32_t node);

/* Ends a search: freezes the prices, and splits each touched top blossom whose z is 0. */
void forest_clear_tree(struct forest *forest);

/* Makes the odd cycles through `roots` whole, at the least loss, and empties that list. */
capstab_status forest_solve(struct forest *forest, struct id_list *roots);

/*
 * Makes one odd cycle whole if nothing is lost, and otherwise leaves it. No price moves, and the
 * failures of one epoch take O(m log n) together.
 */
capstab_status forest_try_cycle(struct forest *forest, int32_t root);

/* Starts a new epoch. A change of prices or capacities can bring a failed tree back to life. */
void forest_forget_failures(struct forest *forest);

static inline void forest_log(struct forest *forest, int32_t node)
{
    if (forest->log)
        queue_push(forest->log, node);
}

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
static inline int64_t forest_z_around(const struct forest *forest, int32_t vertex, int32_t top)
{
    if (top == vertex)
        return 0;
    return forest->nodes[vertex].z_offset + forest->nodes[top].z_offset + forest_price(forest, top);
}

#endif
