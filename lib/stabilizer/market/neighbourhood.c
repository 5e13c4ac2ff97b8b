#include "stabilizer/market/neighbourhood.h"

enum {
    /* Edges without flow that are followed from a vertex. Grids and road networks have no more. */
    SPARE_ARCS = 4,
    /* A hub's removal costs about its capacity times its degree, and is not tried above this. */
    MOST_HUB_WORK = 1000000
};

struct neighbourhood neighbourhood_create(struct pool *pool, struct moves *moves)
{
    int32_t n = moves->network->vertex_count;
    int32_t most_degree = 0;
    for (int32_t v = 0; v < n; v++)
        most_degree = (int32_t)max64(most_degree, network_degree(moves->network, v));
    struct neighbourhood near = {.moves = moves};
    near.reached = queue_create(pool, n);
    near.steps = POOL_ARRAY(pool, int32_t, n);
    near.arcs = POOL_ARRAY(pool, struct keyed, most_degree);
    return near;
}

static void reach(struct neighbourhood *near, int32_t vertex, int32_t steps)
{
    if (near->reached.holds[vertex])
        return;
    near->steps[vertex] = steps;
    queue_push(&near->reached, vertex);
}

void neighbourhood_begin(struct neighbourhood *near, int32_t vertex)
{
    const struct network *network = near->moves->network;
    queue_clear(&near->reached);
    near->scanned = 0;
    if (network->cycle_arc[vertex] < 0) {
        reach(near, vertex, 0);
        return;
    }
    for (int32_t v = cycle_cheapest(network, vertex); !near->reached.holds[v];
         v = cycle_next(network, v))
        reach(near, v, 0);
    near->moves->optimum.work += near->reached.count;
}

int32_t neighbourhood_next(struct neighbourhood *near)
{
    if (near->scanned == near->reached.count)
        return -1;
    const struct network *network = near->moves->network;
    int32_t v = near->reached.ids[near->scanned++];
    int32_t count = 0;
    for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
        if (network->held[a] != HELD_NONE)
            reach(near, network->arcs[a].head, near->steps[v] + 1);
        else if (moves_keep_arc(near->moves, a))
            near->arcs[count++] = (struct keyed){arc_slack_2x(network, v, a), a};
    }
    if (count > SPARE_ARCS)
        select_least(near->arcs, count, SPARE_ARCS);
    for (int32_t i = 0; i < count && i < SPARE_ARCS; i++)
        reach(near, network->arcs[near->arcs[i].id].head, near->steps[v] + 1);
    near->moves->optimum.work += 20 + network_degree(network, v);
    return v;
}

/* An edge is listed from the end that is scanned first, which is the one reached first. */
static capstab_status list_edges_at(struct neighbourhood *near, int32_t vertex,
                                    struct id_list *list)
{
    struct moves *moves = near->moves;
    const struct network *network = moves->network;
    for (int32_t a = network->first[vertex]; a < network->first[vertex + 1]; a++) {
        int32_t steps = neighbourhood_steps(near, network->arcs[a].head);
        bool is_ours =
            steps != near->steps[vertex] ? steps > near->steps[vertex] : a == move_of_arc(moves, a);
        if (network->held[a] != HELD_NONE && is_ours)
            TRY(id_list_push(moves->job, moves->optimum.pool, list, move_of_arc(moves, a)));
    }
    return CAPSTAB_OK;
}

static bool is_worth_trying(const struct neighbourhood *near, int32_t vertex)
{
    const struct moves *moves = near->moves;
    int32_t capacity = moves->optimum.capacity[vertex];
    int32_t degree = network_degree(moves->network, vertex);
    int32_t load = capacity - moves->network->room[0][vertex];
    if (moves->action == CAPSTAB_ACTION_CUT)
        return load == min64(capacity, degree);
    return load > 0 && (near->steps[vertex] == 0 || (int64_t)load * degree <= MOST_HUB_WORK);
}

capstab_status neighbourhood_list_moves(struct neighbourhood *near, int32_t root, int32_t most,
                                        struct id_list *list)
{
    struct moves *moves = near->moves;
    list->count = 0;
    neighbourhood_begin(near, root);
    for (int32_t v; list->count < most && (v = neighbourhood_next(near)) >= 0;) {
        if (moves->action == CAPSTAB_ACTION_FORBID)
            TRY(list_edges_at(near, v, list));
        else if (move_next_at(moves, v) != NO_MOVE && is_worth_trying(near, v))
            TRY(id_list_push(moves->job, moves->optimum.pool, list, move_next_at(moves, v)));
        TRY(job_tick(moves->job, network_degree(moves->network, v)));
    }
    list->count = (int32_t)min64(list->count, most);
    return CAPSTAB_OK;
}
