/* Growing a region, from the barrier along what its prices depend on, the cheapest way first. */
#include "stabilizer/market/region.h"

enum {
    /* A floor is offered twice its capacity in partners, and this many more. The local flow can
     * then choose ones that need little support themselves, which keeps regions small in social
     * networks. */
    SPARE_PARTNERS = 2,
    /* In arcs, for each earlier region that has the vertex. On Brightkite's network, 1 and 16 each
     * give a lower bound that is a few players less. */
    REUSE_COST = 4,
    /* A region that fails grows by this factor. All failed tries then cost half of the last. */
    GROWTH = 3
};

struct region region_create(struct pool *pool, struct moves *moves, struct barrier *barrier)
{
    int32_t n = moves->network->vertex_count;
    int32_t most_degree = 0;
    for (int32_t v = 0; v < n; v++)
        most_degree = (int32_t)max64(most_degree, network_degree(moves->network, v));
    struct region region = {.moves = moves, .barrier = barrier};
    region.members = queue_create(pool, n);
    region.ceilings = queue_create(pool, n);
    region.floors = queue_create(pool, n);
    region.frontier = heap_create(pool, n);
    region.uses = POOL_ARRAY(pool, int32_t, n);
    region.distance = POOL_ARRAY(pool, int32_t, n);
    region.blamed = queue_create(pool, 2 * n);
    region.local = POOL_ARRAY(pool, int32_t, n);
    region.partners = POOL_ARRAY(pool, struct keyed, most_degree);
    return region;
}

static void clear(struct region *region)
{
    queue_clear(&region->members);
    queue_clear(&region->ceilings);
    queue_clear(&region->floors);
    heap_clear(&region->frontier);
    region->size = 0;
}

static int sign_of(int32_t place)
{
    return (place == BARRIER_OUTER) - (place == BARRIER_INNER);
}

/* An edge must stay unused (slack > 0) or used (slack < 0) if flipping it would ease the barrier.
 */
enum need region_need(const struct region *region, int32_t tail, int32_t arc)
{
    const struct network *network = region->moves->network;
    int32_t near = barrier_place(region->barrier, tail);
    int32_t far = barrier_place(region->barrier, network->arcs[arc].head);
    int sign = sign_of(near) + sign_of(far);
    int64_t slack = arc_slack_2x(network, tail, arc);
    bool leaves_component =
        sign == 0 && near != far && (near > BARRIER_OUTER || far > BARRIER_OUTER);
    if (slack > 0 && (sign > 0 || leaves_component))
        return NEEDS_EXCLUDED;
    return slack < 0 && (sign < 0 || leaves_component) ? NEEDS_FORCED : NEEDS_NOTHING;
}

static void add_member(struct region *region, int32_t vertex)
{
    if (!region->members.holds[vertex])
        region->local[vertex] = region->members.count;
    queue_push(&region->members, vertex);
}

/* What it costs to give a vertex a ceiling. Regions that share nothing raise the bound most. */
static int64_t cost_of_ceiling(const struct region *region, int32_t vertex)
{
    int64_t degree =
        region_is_free(region, vertex) ? 0 : network_degree(region->moves->network, vertex);
    return 1 + degree + REUSE_COST * (int64_t)region->uses[vertex];
}

/* The order in which partners are taken. Other tight ones follow by cost, and then the rest. */
enum {
    RANK_WITH_FLOW = 0,
    RANK_FREE = 1 /* The cost of a free vertex that no region has yet. */
};

/*
 * A floor depends on the ceilings of its partners, so these join the frontier. A free vertex needs
 * no support itself, so where those fill the capacity, no others are taken.
 */
static void offer_partners(struct region *region, int32_t vertex, int64_t distance, bool is_new)
{
    const struct network *network = region->moves->network;
    int32_t wanted = 2 * region->moves->optimum.capacity[vertex] + SPARE_PARTNERS;
    int32_t count = 0;
    int32_t free_count = 0;
    for (int32_t a = network->first[vertex]; a < network->first[vertex + 1]; a++) {
        int32_t head = network->arcs[a].head;
        int64_t slack = arc_slack_2x(network, vertex, a);
        if (!moves_keep_arc(region->moves, a) || (!is_new && region->ceilings.holds[head]) ||
            slack >= network_price_2x(network, vertex))
            continue;
        int64_t rank = slack > 0 ? INT32_MAX + slack : cost_of_ceiling(region, head);
        free_count += rank == RANK_FREE;
        region->partners[count++] = (struct keyed){
            network_holds(network, 0, a) && rank > RANK_FREE ? RANK_WITH_FLOW : rank, head};
    }
    bool is_settled = free_count >= region->moves->optimum.capacity[vertex];
    if (count > wanted)
        select_least(region->partners, count, wanted);
    for (int32_t i = 0; i < count && i < wanted; i++) {
        int32_t partner = region->partners[i].id;
        int32_t place = region->frontier.place[partner];
        int64_t key = distance + cost_of_ceiling(region, partner);
        if (!region->ceilings.holds[partner] &&
            (!is_settled || region->partners[i].key == RANK_FREE) &&
            (place == 0 || key < region->frontier.entries[place - 1].key))
            heap_set(&region->frontier, partner, key);
    }
    region->moves->optimum.work += VERTEX_WORK + 2 * network_degree(network, vertex);
}

static void add_floor(struct region *region, int32_t vertex, int64_t distance)
{
    add_member(region, vertex);
    if (network_price_2x(region->moves->network, vertex) == 0 || region->floors.holds[vertex])
        return;
    queue_push(&region->floors, vertex);
    region->distance[vertex] = (int32_t)min64(distance, INT32_MAX);
    offer_partners(region, vertex, distance, true);
}

/* A ceiling depends on the floors of the neighbours whose edges weigh more than its price. */
static void add_ceiling(struct region *region, int32_t vertex, int64_t distance)
{
    const struct network *network = region->moves->network;
    if (region->ceilings.holds[vertex])
        return;
    queue_push(&region->ceilings, vertex);
    add_member(region, vertex);
    region->size += network_degree(network, vertex);
    if (region_is_free(region, vertex))
        return;
    for (int32_t a = network->first[vertex]; a < network->first[vertex + 1]; a++)
        if (2 * network->arcs[a].weight > network_price_2x(network, vertex) &&
            moves_keep_arc(region->moves, a))
            add_floor(region, network->arcs[a].head, distance);
}

void region_take_component(struct region *region, int32_t root)
{
    clear(region);
    moves_gather_component(region->moves, root, &region->members);
    for (int32_t i = 0; i < region->members.count; i++) {
        int32_t v = region->members.ids[i];
        region->local[v] = i;
        region->size += network_degree(region->moves->network, v);
        queue_push(&region->ceilings, v);
    }
}

static void start_from_barrier(struct region *region)
{
    const struct network *network = region->moves->network;
    const struct queue *barrier = &region->barrier->members;
    clear(region);
    for (int32_t i = 0; i < barrier->count; i++) {
        int32_t v = barrier->ids[i];
        add_member(region, v);
        if (region_demands(region, v)) {
            add_floor(region, v, 0);
            add_ceiling(region, v, 0);
        }
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            enum need need =
                moves_keep_arc(region->moves, a) ? region_need(region, v, a) : NEEDS_NOTHING;
            if (need == NEEDS_EXCLUDED)
                add_floor(region, network->arcs[a].head, 0);
            if (need != NEEDS_FORCED)
                continue;
            add_ceiling(region, v, 0);
            add_ceiling(region, network->arcs[a].head, 0);
        }
    }
}

/* Blames a local node if its price has moved away from the market's. */
static void blame(struct region *region, int side, int32_t vertex)
{
    const struct network *flow = &region->flow;
    if (flow->price[side][vertex] !=
            network_price_2x(region->moves->network, flow->vertex[vertex]) &&
        flow->price[side][vertex] < NO_CEILING)
        queue_push(&region->blamed, 2 * vertex + side);
}

/* Rebuilds the frontier from the fallen floors that caused the barrier's failure. */
static void refocus(struct region *region)
{
    const struct network *flow = &region->flow;
    queue_clear(&region->blamed);
    heap_clear(&region->frontier);
    for (int32_t i = 0; i < region->barrier->members.count; i++) {
        int32_t v = region->local[region->barrier->members.ids[i]];
        if (region_demands(region, flow->vertex[v]) && flow->price[0][v] == 0)
            blame(region, 0, v);
        for (int32_t a = flow->first[v]; a < flow->first[v + 1]; a++) {
            if (region_meets_need(region, v, a))
                continue;
            blame(region, region->needs[a] == NEEDS_FORCED, v);
            blame(region, region->needs[a] == NEEDS_FORCED, flow->arcs[a].head);
        }
    }
    for (int32_t i = 0; i < region->blamed.count; i++) {
        int side = region->blamed.ids[i] & 1;
        int32_t v = region->blamed.ids[i] >> 1;
        if (side == 0)
            offer_partners(region, flow->vertex[v], region->distance[flow->vertex[v]], false);
        for (int32_t a = flow->first[v]; a < flow->first[v + 1]; a++)
            blame(region, !side, flow->arcs[a].head);
    }
}

capstab_status region_find(struct region *region, int32_t root, int64_t most_size, int64_t effort,
                           bool *found)
{
    struct optimum *optimum = &region->moves->optimum;
    *found = false;
    region->effort = effort;
    /* A search stops at the trees that have failed before it, and this barrier must be complete. */
    forest_forget_failures(&optimum->forest);
    TRY(optimum_try(optimum, root));
    barrier_clear(region->barrier);
    barrier_add(region->barrier, root);
    if (region->barrier->members.count > most_size)
        return CAPSTAB_OK;
    start_from_barrier(region);
    /* Once every floor has its partners, no price moves and the barrier holds. */
    for (int64_t size = 2 * region->size; region->size <= most_size; size = GROWTH * region->size) {
        while (region->frontier.count > 0 && region->size <= min64(size, most_size)) {
            struct heap_entry nearest = heap_pop(&region->frontier);
            add_ceiling(region, nearest.id, nearest.key);
        }
        TRY(region_solve(region, found));
        if (region->effort < 0) {
            *found = false;
            break;
        }
        if (*found) {
            for (int32_t v = 0; v < region->flow.vertex_count; v++)
                region->uses[region->flow.vertex[v]] += region->flow.price[1][v] < NO_CEILING;
            return region_read_clause(region);
        }
        refocus(region);
        if (region->frontier.count == 0)
            return JOB_FAIL(optimum->job, CAPSTAB_ERROR_INTERNAL, "a closed region has no barrier");
    }
    return CAPSTAB_OK;
}
