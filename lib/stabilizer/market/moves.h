/*
 * The single changes that a search makes to an incremental optimum, and takes back.
 *
 * A move removes a vertex, cuts one more unit of its capacity, or forbids an edge. Its id is that
 * vertex, the vertex's j-th arc for its j-th cut, or the lesser of the edge's two arcs. A vertex's
 * cuts are made in order, and the first also takes any capacity beyond the degree.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_MOVES_H
#define CAPSTAB_STABILIZER_MARKET_MOVES_H

#include "incremental/optimum.h"
#include "stabilizer/task.h"

enum {
    NO_MOVE = -1
};

struct position {
    struct checkpoint checkpoint;
    wide cost;
};

struct moves {
    struct job *job;
    const capstab_graph *graph;
    const struct costs *costs;
    capstab_action action;
    struct network *network;
    struct optimum optimum;
    int32_t count; /* All ids are below this. */
    int32_t *full_capacity;

    wide cost;                 /* Of the moves that are made. */
    struct queue made;         /* Has all of those; after moves_tidy(), no others. */
    struct position committed; /* Where to go back to after a failure. */
};

/* Takes over a network with a rounded optimal flow. `moves` must stay where it is. */
capstab_status moves_create(const struct task *task, struct pool *pool, struct network *network,
                            struct moves *moves);

capstab_status moves_make(struct moves *moves, int32_t move);
capstab_status moves_take_back(struct moves *moves, int32_t move);

/* Goes to the set of the `wanted` moves, all of which are in `list`, and then tidies. With an empty
 * list, `wanted` may be NULL. */
capstab_status moves_go_to(struct moves *moves, const bool *wanted, const struct id_list *list);

static inline struct position moves_position(const struct moves *moves)
{
    return (struct position){optimum_checkpoint(&moves->optimum), moves->cost};
}

static inline void moves_undo(struct moves *moves, struct position position)
{
    optimum_undo(&moves->optimum, position.checkpoint);
    moves->cost = position.cost;
}

/* Ends all positions but the present one. */
void moves_commit(struct moves *moves);

/* Tries every odd cycle and commits. Then the roots and `made` are exact. */
capstab_status moves_tidy(struct moves *moves);

/* A vertex of the odd cycle that has appeared last. There is one. */
int32_t moves_latest_cycle(const struct moves *moves);

/* Replaces `vertices` by the connected component of `root`, as it is without any moves. */
void moves_gather_component(const struct moves *moves, int32_t root, struct queue *vertices);

bool move_is_made(const struct moves *moves, int32_t move);

/* Whether a move that is not protected can be made next. */
bool move_is_open(const struct moves *moves, int32_t move);

/* Whether a move that is made can be taken back alone. */
bool move_is_last(const struct moves *moves, int32_t move);

wide move_cost(const struct moves *moves, int32_t move);

/* The most by which a move can lower the deficiency. */
int32_t move_leverage(const struct moves *moves, int32_t move);

/* The network's vertex that a move changes, or one end of its edge. */
static inline int32_t move_vertex(const struct moves *moves, int32_t move)
{
    return moves->action == CAPSTAB_ACTION_REMOVE ? move : network_tail(moves->network, move);
}

/* The graph's vertex or edge that a move changes. */
static inline int32_t move_element(const struct moves *moves, int32_t move)
{
    return moves->action == CAPSTAB_ACTION_FORBID
               ? moves->network->edge[move]
               : moves->network->vertex[move_vertex(moves, move)];
}

/* The next move that may be made at a vertex, and the last that was; or NO_MOVE. */
int32_t move_next_at(const struct moves *moves, int32_t vertex);
int32_t move_last_at(const struct moves *moves, int32_t vertex);

static inline int32_t move_of_arc(const struct moves *moves, int32_t arc)
{
    return (int32_t)min64(arc, moves->network->arcs[arc].twin);
}

/* Whether the moves have left an arc, and its head. */
static inline bool moves_keep_arc(const struct moves *moves, int32_t arc)
{
    const struct link *link = &moves->network->arcs[arc];
    return link->weight != ABSENT_WEIGHT && moves->optimum.capacity[link->head] > 0;
}

/* Twice the prices at an arc's ends, less twice its weight. */
static inline int64_t arc_slack_2x(const struct network *network, int32_t tail, int32_t arc)
{
    const struct link *link = &network->arcs[arc];
    return network_price_2x(network, tail) + network_price_2x(network, link->head) -
           2 * link->weight;
}

/* An arc's weight in the graph, in the network's unit. */
static inline int64_t moves_full_weight(const struct moves *moves, int32_t arc)
{
    return moves->graph->weight[moves->network->edge[arc]] / moves->network->unit;
}

#endif
