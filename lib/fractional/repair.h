/*
 * Successive shortest paths, by Dijkstra's search on the slacks (Edmonds and Karp 1972; Tomizawa
 * 1971). Each step moves one unit at a discontent node, and such steps alone make a flow optimal.
 *
 * A node with unpaid room lowers its price until a copy becomes worth taking. The node across then
 * raises its price until it can drop another, and so on: prices fall on one side and rise on the
 * other. The path ends at a node that wants the change, or whose price reaches 0. No content node
 * is left discontent.
 */
#ifndef CAPSTAB_FRACTIONAL_REPAIR_H
#define CAPSTAB_FRACTIONAL_REPAIR_H

#include "base/heap.h"
#include "fractional/network.h"

struct repair {
    struct job *job;
    struct network *network;
    int64_t work;  /* Arcs scanned so far, */
    int64_t scans; /* and nodes. */

    /* One search. Vertex v has the nodes 2v and 2v + 1. */
    struct mark *marks;
    struct heap heap;
    int32_t *reached, reached_count;
    int32_t *level, level_count; /* Nodes as near as the last one from the heap, in order found. */
    int falling_side;
    int64_t bound; /* The length of the best path so far, */
    int32_t end;   /* and the node at which it ends. */
};

capstab_status repair_create(struct job *job, struct pool *pool, struct network *network,
                             struct repair *repair);

/* Moves one unit at a discontent node, or its price to 0. Time: O(m log n) at worst. */
capstab_status repair_step(struct repair *repair, int side, int32_t vertex);

#endif
