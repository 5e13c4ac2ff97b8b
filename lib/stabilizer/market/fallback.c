/*
 * Moves that end an odd cycle for certain, with no search.
 *
 * The cycle is made whole, which leaves one vertex a unit short although it has a price. The prices
 * still prove the market stable if that vertex loses the unit; or if it loses the unused edges that
 * keep its price up; or if it is removed along with everybody who then comes short in turn.
 */
#include "stabilizer/market/construction.h"

/* Whether an edge would be unused, and keep up the vertex's price, once its cycle is open there. */
static bool holds_price_up(const struct moves *moves, int32_t arc)
{
    const struct network *network = moves->network;
    const struct link *link = &network->arcs[arc];
    return network->held[arc] != HELD_BOTH &&
           link->weight > min64(network->price[0][link->head], network->price[1][link->head]);
}

static int32_t count_supports(const struct moves *moves, int32_t vertex)
{
    int32_t count = 0;
    for (int32_t a = moves->network->first[vertex]; a < moves->network->first[vertex + 1]; a++)
        count += holds_price_up(moves, a);
    return count;
}

static int32_t least_supported(const struct moves *moves, int32_t root)
{
    int32_t best = root;
    int32_t least = count_supports(moves, root);
    for (int32_t v = cycle_next(moves->network, root); v != root;
         v = cycle_next(moves->network, v)) {
        int32_t count = count_supports(moves, v);
        best = count < least ? v : best;
        least = count < least ? count : least;
    }
    return best;
}

int32_t isolation_size(const struct moves *moves, int32_t root)
{
    return count_supports(moves, least_supported(moves, root));
}

capstab_status isolate_cycle(struct moves *moves, int32_t root)
{
    const struct network *network = moves->network;
    int32_t vertex = least_supported(moves, root);
    int32_t capacity = moves->optimum.capacity[vertex];
    TRY(optimum_set_capacity(&moves->optimum, vertex, capacity - 1));
    for (int32_t a = network->first[vertex]; a < network->first[vertex + 1]; a++)
        if (holds_price_up(moves, a))
            TRY(moves_make(moves, move_of_arc(moves, a)));
    return optimum_set_capacity(&moves->optimum, vertex, capacity);
}

/* The cheapest cut on the cycle, and of those the one at the least price; or NO_MOVE. */
static int32_t cheapest_cut(const struct moves *moves, int32_t root)
{
    int32_t start = cycle_cheapest(moves->network, root);
    int32_t best = move_next_at(moves, start);
    for (int32_t v = cycle_next(moves->network, start); v != start;
         v = cycle_next(moves->network, v)) {
        int32_t move = move_next_at(moves, v);
        if (best == NO_MOVE || (move != NO_MOVE && move_cost(moves, move) < move_cost(moves, best)))
            best = move;
    }
    return best;
}

/* Gathers `vertex` and every priced vertex that it reaches along the flow. Returns whether all may
 * be removed. The cycle has been opened at `vertex`. */
static bool gather_dependants(const struct moves *moves, int32_t vertex, struct queue *gathered)
{
    const struct network *network = moves->network;
    queue_clear(gathered);
    queue_push(gathered, vertex);
    for (int32_t i = 0; i < gathered->count; i++) {
        int32_t v = gathered->ids[i];
        if (!costs_allow(moves->costs, network->vertex[v]))
            return false;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            if (network->held[a] != HELD_NONE &&
                network_price_2x(network, network->arcs[a].head) > 0)
                queue_push(gathered, network->arcs[a].head);
    }
    return true;
}

/* They leave together, so none has a partner left to repair. */
static capstab_status remove_dependants(struct moves *moves, int32_t root, struct queue *gathered)
{
    int32_t vertex = cycle_cheapest(moves->network, root);
    struct position start = moves_position(moves);
    TRY(optimum_set_capacity(&moves->optimum, vertex, moves->optimum.capacity[vertex] - 1));
    if (!gather_dependants(moves, vertex, gathered)) {
        moves_undo(moves, start);
        return CAPSTAB_OK;
    }
    for (int32_t i = 0; i < gathered->count; i++)
        queue_push(&moves->made, gathered->ids[i]);
    return optimum_remove_together(&moves->optimum, gathered->count, gathered->ids);
}

capstab_status construction_run_at_once(struct construction *construction)
{
    struct moves *moves = construction->moves;
    for (int32_t i = 0; i < moves->optimum.roots.count; i++) {
        int32_t root = moves->optimum.roots.items[i];
        if (moves->network->cycle_arc[root] < 0)
            continue;
        if (moves->action == CAPSTAB_ACTION_FORBID)
            TRY(isolate_cycle(moves, root));
        else if (moves->action == CAPSTAB_ACTION_REMOVE)
            TRY(remove_dependants(moves, root, &construction->near->reached));
        else if (cheapest_cut(moves, root) != NO_MOVE)
            TRY(moves_make(moves, cheapest_cut(moves, root)));
        optimum_commit(&moves->optimum);
    }
    return moves_tidy(moves);
}
