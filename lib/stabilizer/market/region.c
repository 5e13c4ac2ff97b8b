/* Growing a region, breadth first from the barrier, along what its prices depend on. */
#include "stabilizer/market/region.h"

enum {
    /* Partners that a floor gets beyond those with flow. They let the local flow choose ones that
     * need little support themselves, which keeps regions small in social networks. */
    SPARE_PARTNERS = 2,
    /* A region that fails grows by this factor. The failures then cost half of the success. */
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
    region.local = POOL_ARRAY(pool, int32_t, n);
    region.partners = POOL_ARRAY(pool, struct keyed, most_degree);
    return region;
}

static int sign_of(int32_t place)
{
    return (place == BARRIER_OUTER) - (place == BARRIER_INNER);
}

/* The barrier counts on an edge with slack staying as it is, if a change would help the market. */
enum need region_need(const struct region *region, int32_t tail, int32_t arc)
{
    const struct network *network = region->moves->network;
    int32_t near = barrier_place(region->barrier, tail);
    int32_t far = barrier_place(region->barrier, network->arcs[arc].head);
    int sign = sign_of(near) + sign_of(far);
    int64_t slack = arc_slack_2x(network, tail, arc);
    bool leaves_component = sign == 0 && near != far && (near >= 0 || far >= 0);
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

static void add_floor(struct region *region, int32_t vertex)
{
    add_member(region, vertex);
    if (network_price_2x(region->moves->network, vertex) > 0)
        queue_push(&region->floors, vertex);
}

/* A ceiling depends on the floors of the neighbours that could pay more. */
static void add_ceiling(struct region *region, int32_t vertex)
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
            add_floor(region, network->arcs[a].head);
}

/* A floor depends on the ceilings of its partners. If free vertices can pay it, they are enough. */
static void support_floor(struct region *region, int32_t vertex)
{
    const struct network *network = region->moves->network;
    int32_t capacity = region->moves->optimum.capacity[vertex];
    int32_t count = 0;
    int32_t free_count = 0;
    for (int32_t a = network->first[vertex]; a < network->first[vertex + 1]; a++) {
        int32_t head = network->arcs[a].head;
        int64_t slack = arc_slack_2x(network, vertex, a);
        if (!moves_keep_arc(region->moves, a) || slack >= network_price_2x(network, vertex))
            continue;
        int64_t rank = slack > 0 ? INT32_MAX + slack : network_degree(network, head);
        if (slack <= 0 && region_is_free(region, head))
            rank = -INT32_MAX + rank, free_count++;
        else if (network_holds(network, 0, a))
            rank = 0;
        region->partners[count++] = (struct keyed){rank, head};
    }
    int32_t wanted =
        free_count >= capacity ? capacity + SPARE_PARTNERS : capacity + free_count + SPARE_PARTNERS;
    if (count > wanted)
        select_least(region->partners, count, wanted);
    for (int32_t i = 0; i < count && i < wanted; i++)
        if (free_count < capacity || region->partners[i].key < 0)
            add_ceiling(region, region->partners[i].id);
    region->moves->optimum.work += 40 + 2 * network_degree(network, vertex);
}

static void start_from_barrier(struct region *region)
{
    const struct network *network = region->moves->network;
    const struct queue *barrier = &region->barrier->members;
    queue_clear(&region->members);
    queue_clear(&region->ceilings);
    queue_clear(&region->floors);
    region->supported = 0;
    region->size = 0;
    for (int32_t i = 0; i < barrier->count; i++) {
        int32_t v = barrier->ids[i];
        add_member(region, v);
        if (region_demands(region, v)) {
            add_floor(region, v);
            add_ceiling(region, v);
        }
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            enum need need =
                moves_keep_arc(region->moves, a) ? region_need(region, v, a) : NEEDS_NOTHING;
            if (need == NEEDS_EXCLUDED)
                add_floor(region, network->arcs[a].head);
            if (need != NEEDS_FORCED)
                continue;
            add_ceiling(region, v);
            add_ceiling(region, network->arcs[a].head);
        }
    }
}

capstab_status region_find(struct region *region, int32_t root, int64_t most_size, bool *found)
{
    struct optimum *optimum = &region->moves->optimum;
    *found = false;
    /* A search stops at the trees that have failed before it, and this barrier has to be whole. */
    forest_forget_failures(&optimum->forest);
    TRY(optimum_try(optimum, root));
    barrier_clear(region->barrier);
    barrier_add(region->barrier, root);
    if (region->barrier->members.count > most_size)
        return CAPSTAB_OK;
    start_from_barrier(region);
    /* Once every floor has its partners, no price moves and the barrier holds. */
    for (int64_t size = 2 * region->size; region->size <= most_size; size = GROWTH * region->size) {
        while (region->supported < region->floors.count && region->size <= min64(size, most_size))
            support_floor(region, region->floors.ids[region->supported++]);
        TRY(region_solve(region, found));
        if (*found)
            return region_read_clause(region);
        if (region->supported == region->floors.count)
            return JOB_FAIL(optimum->job, CAPSTAB_ERROR_INTERNAL, "a closed region has no barrier");
    }
    return CAPSTAB_OK;
}
