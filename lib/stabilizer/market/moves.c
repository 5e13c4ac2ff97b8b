#include "stabilizer/market/moves.h"

capstab_status moves_create(const struct task *task, struct pool *pool, struct network *network,
                            struct moves *moves)
{
    *moves = (struct moves){.job = task->job,
                            .graph = task->graph,
                            .costs = &task->result->costs,
                            .action = task->remedy->action,
                            .network = network};
    moves->count =
        moves->action == CAPSTAB_ACTION_REMOVE ? network->vertex_count : network->arc_count;
    TRY(optimum_create(task->job, pool, network, &moves->optimum));
    moves->full_capacity =
        pool_copy(pool, moves->optimum.capacity, (size_t)network->vertex_count, sizeof(int32_t));
    moves->made = queue_create(pool, moves->count);
    moves_commit(moves);
    return pool_status(pool, task->job);
}

/* The capacity from which a vertex's cuts count down. */
static int32_t binding_capacity(const struct moves *moves, int32_t vertex)
{
    return (int32_t)min64(moves->full_capacity[vertex], network_degree(moves->network, vertex));
}

/* The capacity that a move at a vertex leaves. */
static int32_t capacity_after(const struct moves *moves, int32_t vertex, int32_t move)
{
    if (moves->action == CAPSTAB_ACTION_REMOVE)
        return 0;
    return binding_capacity(moves, vertex) - 1 - (move - moves->network->first[vertex]);
}

static bool is_first_at(const struct moves *moves, int32_t vertex, int32_t move)
{
    return moves->action == CAPSTAB_ACTION_REMOVE || move == moves->network->first[vertex];
}

bool move_is_made(const struct moves *moves, int32_t move)
{
    if (moves->action == CAPSTAB_ACTION_FORBID)
        return moves->network->arcs[move].weight == ABSENT_WEIGHT;
    int32_t vertex = move_vertex(moves, move);
    return moves->optimum.capacity[vertex] <= capacity_after(moves, vertex, move);
}

bool move_is_open(const struct moves *moves, int32_t move)
{
    if (moves->action == CAPSTAB_ACTION_CUT)
        return move_next_at(moves, move_vertex(moves, move)) == move;
    return !move_is_made(moves, move);
}

bool move_is_last(const struct moves *moves, int32_t move)
{
    if (moves->action == CAPSTAB_ACTION_CUT)
        return move_last_at(moves, move_vertex(moves, move)) == move;
    return move_is_made(moves, move);
}

int32_t move_last_at(const struct moves *moves, int32_t vertex)
{
    int32_t cuts = binding_capacity(moves, vertex) - moves->optimum.capacity[vertex];
    if (cuts <= 0)
        return NO_MOVE;
    return moves->action == CAPSTAB_ACTION_REMOVE ? vertex
                                                  : moves->network->first[vertex] + cuts - 1;
}

int32_t move_next_at(const struct moves *moves, int32_t vertex)
{
    if (moves->optimum.capacity[vertex] == 0 ||
        !costs_allow(moves->costs, moves->network->vertex[vertex]))
        return NO_MOVE;
    if (moves->action == CAPSTAB_ACTION_REMOVE)
        return vertex;
    int32_t last = move_last_at(moves, vertex);
    return last == NO_MOVE ? moves->network->first[vertex] : last + 1;
}

wide move_cost(const struct moves *moves, int32_t move)
{
    if (moves->action == CAPSTAB_ACTION_FORBID)
        return 1;
    int32_t vertex = move_vertex(moves, move);
    int32_t original = moves->network->vertex[vertex];
    wide cost = costs_of(moves->costs, original);
    if (moves->action == CAPSTAB_ACTION_CUT && is_first_at(moves, vertex, move))
        cost *= moves->graph->capacity[original] - capacity_after(moves, vertex, move);
    return cost;
}

int32_t move_leverage(const struct moves *moves, int32_t move)
{
    if (moves->action == CAPSTAB_ACTION_REMOVE)
        return binding_capacity(moves, move);
    return moves->action == CAPSTAB_ACTION_FORBID ? 2 : 1;
}

/* Making a later cut makes the earlier ones, and taking back an earlier one takes back the later.
 */
static capstab_status switch_move(struct moves *moves, int32_t move, bool makes)
{
    if (moves->action == CAPSTAB_ACTION_FORBID)
        return optimum_set_weight(&moves->optimum, move,
                                  makes ? ABSENT_WEIGHT : moves_full_weight(moves, move));
    int32_t vertex = move_vertex(moves, move);
    int32_t capacity = capacity_after(moves, vertex, move) + !makes;
    if (!makes && is_first_at(moves, vertex, move))
        capacity = moves->full_capacity[vertex];
    return optimum_set_capacity(&moves->optimum, vertex, capacity);
}

capstab_status moves_make(struct moves *moves, int32_t move)
{
    queue_push(&moves->made, move);
    moves->cost += move_cost(moves, move);
    return switch_move(moves, move, true);
}

capstab_status moves_take_back(struct moves *moves, int32_t move)
{
    moves->cost -= move_cost(moves, move);
    return switch_move(moves, move, false);
}

int32_t moves_latest_cycle(const struct moves *moves)
{
    const struct id_list *roots = &moves->optimum.roots;
    int32_t last = roots->count - 1;
    while (moves->network->cycle_arc[roots->items[last]] < 0)
        last--;
    return roots->items[last];
}

void moves_gather_component(const struct moves *moves, int32_t root, struct queue *vertices)
{
    const struct network *network = moves->network;
    queue_clear(vertices);
    queue_push(vertices, root);
    for (int32_t i = 0; i < vertices->count; i++) {
        int32_t v = vertices->ids[i];
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            queue_push(vertices, network->arcs[a].head);
    }
}

void moves_commit(struct moves *moves)
{
    optimum_commit(&moves->optimum);
    moves->committed = moves_position(moves);
}

capstab_status moves_tidy(struct moves *moves)
{
    TRY(optimum_try_from(&moves->optimum, 0));
    optimum_tidy_roots(&moves->optimum);
    moves->cost = 0;
    moves->optimum.work += moves->made.count;
    for (int32_t left = moves->made.count; left > 0; left--) {
        int32_t move = queue_pop(&moves->made);
        if (!move_is_made(moves, move))
            continue;
        queue_push(&moves->made, move);
        moves->cost += move_cost(moves, move);
    }
    moves_commit(moves);
    return CAPSTAB_OK;
}

capstab_status moves_go_to(struct moves *moves, const bool *wanted, const struct id_list *list)
{
    for (int32_t i = 0; i < moves->made.count; i++) {
        int32_t move = *queue_at(&moves->made, i);
        if ((list->count == 0 || !wanted[move]) && move_is_made(moves, move))
            TRY(switch_move(moves, move, false));
    }
    for (int32_t i = 0; i < list->count; i++) {
        int32_t move = list->items[i];
        if (!wanted[move])
            continue;
        queue_push(&moves->made, move);
        if (!move_is_made(moves, move))
            TRY(switch_move(moves, move, true));
    }
    return moves_tidy(moves);
}
