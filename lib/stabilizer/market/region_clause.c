/* What a region says about stabilizers, as a clause over the moves, and as a proof. */
#include "stabilizer/market/region.h"

static bool has_ceiling(const struct network *flow, int32_t vertex)
{
    return flow->price[1][vertex] < NO_CEILING;
}

/* Whether the barrier rests on a floor, or a ceiling does because it is not serving that vertex. */
static bool needs_floor(const struct region *region, int32_t vertex)
{
    const struct network *flow = &region->flow;
    if (region_demands(region, flow->vertex[vertex]))
        return true;
    for (int32_t a = flow->first[vertex]; a < flow->first[vertex + 1]; a++) {
        const struct link *link = &flow->arcs[a];
        if (region->needs[a] == NEEDS_EXCLUDED ||
            (!network_holds(flow, 0, a) && link->weight > flow->price[1][link->head] &&
             !region_is_free(region, flow->vertex[link->head])))
            return true;
    }
    return false;
}

static bool is_in_proof(const struct region *region, int32_t vertex)
{
    const struct network *flow = &region->flow;
    return flow->price[0][vertex] > 0 || has_ceiling(flow, vertex) ||
           barrier_place(region->barrier, flow->vertex[vertex]) != BARRIER_NONE;
}

static bool is_offer(const struct network *flow, int32_t vertex, int32_t arc)
{
    return flow->price[0][vertex] > 0 && network_holds(flow, 0, arc);
}

static capstab_status add_move(const struct region *region, struct id_list *list, int32_t move)
{
    const struct moves *moves = region->moves;
    return move == NO_MOVE ? CAPSTAB_OK : id_list_push(moves->job, moves->optimum.pool, list, move);
}

static capstab_status list_remedies(struct region *region, int32_t vertex)
{
    const struct moves *moves = region->moves;
    const struct network *flow = &region->flow;
    if (moves->action != CAPSTAB_ACTION_FORBID)
        return has_ceiling(flow, vertex)
                   ? add_move(region, &region->remedies, move_next_at(moves, flow->vertex[vertex]))
                   : CAPSTAB_OK;
    for (int32_t a = flow->first[vertex]; a < flow->first[vertex + 1]; a++)
        if (is_offer(flow, vertex, a) || region->needs[a] == NEEDS_FORCED)
            TRY(add_move(region, &region->remedies, move_of_arc(moves, flow->edge[a])));
    return CAPSTAB_OK;
}

/* The proof rests on the cuts at its vertices, and on the absence of edges that would break it. */
static capstab_status list_conditions(struct region *region, int32_t vertex)
{
    const struct moves *moves = region->moves;
    const struct network *network = moves->network;
    int32_t v = region->flow.vertex[vertex];
    if (moves->action == CAPSTAB_ACTION_CUT)
        TRY(add_move(region, &region->conditions, move_last_at(moves, v)));
    if (!has_ceiling(&region->flow, vertex) || region_is_free(region, v))
        return CAPSTAB_OK;
    for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
        if (moves_keep_arc(moves, a))
            continue;
        int32_t head = network->arcs[a].head;
        int64_t floor =
            region->members.holds[head] ? region->flow.price[0][region->local[head]] : 0;
        int64_t left = 2 * moves_full_weight(moves, a) - floor;
        if (left > region->flow.price[1][vertex] ||
            (region_demands(region, v) && left >= region->flow.price[0][vertex]))
            TRY(add_move(region, &region->conditions,
                         moves->action == CAPSTAB_ACTION_FORBID ? move_of_arc(moves, a)
                                                                : move_last_at(moves, head)));
    }
    return CAPSTAB_OK;
}

capstab_status region_read_clause(struct region *region)
{
    struct network *flow = &region->flow;
    region->remedies.count = region->conditions.count = 0;
    for (int32_t v = 0; v < flow->vertex_count; v++)
        if (!needs_floor(region, v))
            flow->price[0][v] = 0;
    for (int32_t v = 0; v < flow->vertex_count; v++) {
        if (!is_in_proof(region, v))
            continue;
        TRY(list_remedies(region, v));
        TRY(list_conditions(region, v));
    }
    id_list_make_set(&region->remedies);
    id_list_make_set(&region->conditions);
    return CAPSTAB_OK;
}

capstab_status region_export(struct region *region, struct pool *pool,
                             struct obstruction *obstruction)
{
    const struct network *network = region->moves->network;
    const struct network *flow = &region->flow;
    int32_t range_count = 0;
    int32_t offer_count = 0;
    for (int32_t v = 0; v < flow->vertex_count; v++) {
        range_count += is_in_proof(region, v);
        offer_count += flow->price[0][v] > 0 ? region->moves->optimum.capacity[flow->vertex[v]] : 0;
    }
    *obstruction = (struct obstruction){0};
    obstruction->ranges = POOL_ARRAY(pool, struct price_range, range_count);
    obstruction->offers = POOL_ARRAY(pool, struct offer, offer_count);
    TRY(pool_status(pool, region->moves->job));
    for (int32_t v = 0; v < flow->vertex_count; v++) {
        int32_t original = network->vertex[flow->vertex[v]];
        bool is_bounded = flow->price[1][v] < NO_CEILING / network->unit;
        if (is_in_proof(region, v))
            obstruction->ranges[obstruction->range_count++] =
                (struct price_range){network->unit * flow->price[0][v],
                                     is_bounded ? network->unit * flow->price[1][v] : NO_CEILING,
                                     original, barrier_place(region->barrier, flow->vertex[v])};
        for (int32_t a = flow->first[v]; a < flow->first[v + 1]; a++)
            if (is_offer(flow, v, a))
                obstruction->offers[obstruction->offer_count++] =
                    (struct offer){original, network->edge[flow->edge[a]]};
    }
    return CAPSTAB_OK;
}
