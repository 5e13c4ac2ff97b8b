#include "fractional/auction.h"

#include <stdlib.h>

enum {
    /* A hub has over this many times the mean degree, and collects units before it bids. Less saves
     * scans, and leaves prices stale for longer. On `hubs`, 4 scans a sixth less than 64. */
    HUB_FACTOR = 4
};

capstab_status auction_create(struct job *job, struct pool *pool, struct network *network,
                              struct auction *auction)
{
    int32_t nodes = 2 * network->vertex_count;
    int64_t largest = 1; /* A caller may have edited the weights and prices. */
    for (int32_t a = 0; a < network->arc_count; a++)
        largest = max64(largest, llabs(network->arcs[a].weight));
    for (int32_t node = 0; node < nodes; node++)
        largest = max64(largest, network->price[node & 1][node >> 1]);
    *auction = (struct auction){.job = job, .network = network, .zoom = network_zoom(largest)};
    auction->ceiling = auction->zoom * largest;
    auction->hub_degree = HUB_FACTOR * (1 + network->arc_count / max64(network->vertex_count, 1));
    auction->bidders = queue_create(pool, nodes);
    auction->turns_waited = POOL_ARRAY(pool, int32_t, nodes);
    auction->offers = POOL_ARRAY(pool, struct keyed, network_max_degree(network) + 2);
    return pool_status(pool, job);
}

/* How many copies a node has to flip. It is a bidder if that is positive. */
static int32_t need(const struct auction *auction, int side, int32_t vertex)
{
    int32_t room = auction->network->room[side][vertex];
    if (side != auction->falling_side)
        return -room;
    return auction->network->price[side][vertex] > 0 ? room : 0;
}

void auction_open(struct auction *auction, int falling_side)
{
    auction->falling_side = falling_side;
    queue_clear(&auction->bidders);
    for (int32_t node = 0; node < 2 * auction->network->vertex_count; node++)
        if (need(auction, node & 1, node >> 1) > 0)
            queue_push(&auction->bidders, node);
}

int64_t auction_count_units(const struct auction *auction)
{
    int64_t total = 0;
    for (int32_t i = 0; i < auction->bidders.count; i++) {
        int32_t node = *queue_at(&auction->bidders, i);
        total += need(auction, node & 1, node >> 1);
    }
    return total;
}

/* Lists the copies that a node could flip, by slack. No loop branches on what it loads. */
static int32_t list_offers(struct auction *auction, int side, int32_t vertex)
{
    const struct network *network = auction->network;
    struct keyed *offers = auction->offers;
    bool rising = side != auction->falling_side;
    int32_t count = 0;
    for (int32_t a = network->first[vertex], end = network->first[vertex + 1]; a < end; a++) {
        offers[count].id = a;
        count += network_holds(network, side, a) == rising;
    }
    const int64_t *across = network->price[!side];
    int64_t price = network->price[side][vertex];
    int64_t zoom = auction->zoom;
    for (int32_t i = 0; i < count; i++) {
        const struct link *link = &network->arcs[offers[i].id];
        int64_t gain = zoom * link->weight - price - across[link->head];
        offers[i].key = rising ? gain : -gain;
    }
    return count;
}

/* Like select_least() for two offers, as most bids need, without a branch to mispredict. */
static void select_two(struct keyed *offers, int32_t count)
{
    struct keyed best = {INT64_MAX, 0};
    int64_t second = INT64_MAX;
    for (int32_t i = 0; i < count; i++) {
        second = min64(second, max64(best.key, offers[i].key));
        best.id ^= (best.id ^ offers[i].id) & -(int32_t)(offers[i].key < best.key);
        best.key = min64(best.key, offers[i].key);
    }
    offers[0] = best;
    offers[1].key = second;
}

/* Both of those in one loop, for a falling node. A copy that it holds gets a slack beyond any. */
static void find_two_to_take(struct auction *auction, int side, int32_t vertex)
{
    const struct network *network = auction->network;
    const int64_t *across = network->price[!side];
    int64_t price = network->price[side][vertex];
    struct keyed best = {INT64_MAX / 2, 0};
    int64_t second = INT64_MAX / 2;
    for (int32_t a = network->first[vertex], end = network->first[vertex + 1]; a < end; a++) {
        int64_t slack = price + across[network->arcs[a].head] -
                        auction->zoom * network->arcs[a].weight +
                        ((int64_t)network_holds(network, side, a) << 62);
        second = min64(second, max64(best.key, slack));
        best.id ^= (best.id ^ a) & -(int32_t)(slack < best.key);
        best.key = min64(best.key, slack);
    }
    auction->offers[0] = best;
    auction->offers[1].key = second;
}

/* Puts the `needed` + 1 best offers first. Returns how many there are, which may be fewer or more.
 */
static int32_t rank_offers(struct auction *auction, int side, int32_t vertex, int32_t needed)
{
    if (needed == 1 && side == auction->falling_side) {
        find_two_to_take(auction, side, vertex);
        return 2;
    }
    int32_t count = list_offers(auction, side, vertex);
    if (needed == 1)
        select_two(auction->offers, count);
    else
        select_least(auction->offers, count, needed + 1);
    return count;
}

/* Flips the `needed` best copies, and moves the price until the next best is off by ε. */
static void bid(struct auction *auction, int side, int32_t vertex, int32_t needed)
{
    struct network *network = auction->network;
    struct keyed *offers = auction->offers;
    int32_t count = rank_offers(auction, side, vertex, needed);
    bool falling = side == auction->falling_side;
    int64_t *price = &network->price[side][vertex];
    int64_t step = falling ? *price : auction->ceiling - *price;
    if (count > needed)
        step = min64(step, offers[needed].key + auction->epsilon);
    *price += falling ? -step : step;
    for (int32_t i = 0; i < count && i < needed; i++) {
        if (offers[i].key > step)
            continue;
        int32_t head = network->arcs[offers[i].id].head;
        network_flip(network, side, vertex, offers[i].id);
        if (need(auction, !side, head) > 0)
            queue_push(&auction->bidders, 2 * head + !side);
    }
}

/* A bid costs the degree, so a hub waits until it has enough to flip or nobody else bids. */
static bool waits(struct auction *auction, int32_t node, int32_t needed)
{
    int32_t degree = network_degree(auction->network, node >> 1);
    if (degree <= auction->hub_degree || auction->bidders.count == 0)
        return false;
    if ((int64_t)needed * ++auction->turns_waited[node] < degree / auction->hub_degree)
        return true;
    auction->turns_waited[node] = 0;
    return false;
}

/* Returns the work that the node's turn took. */
static int32_t take_turn(struct auction *auction, int32_t node)
{
    int32_t needed = need(auction, node & 1, node >> 1);
    if (needed <= 0)
        return 1; /* A global update has taken its price to 0. */
    if (waits(auction, node, needed)) {
        queue_push(&auction->bidders, node);
        return 1;
    }
    bid(auction, node & 1, node >> 1, needed);
    return network_degree(auction->network, node >> 1);
}

capstab_status auction_run(struct auction *auction, int32_t stragglers, int64_t effort)
{
    struct queue *bidders = &auction->bidders;
    int64_t end = auction->work + effort;
    while (auction->work < end &&
           (bidders->count > stragglers || auction_count_units(auction) > stragglers)) {
        if (network_should_prefetch(auction->network, bidders->count))
            network_prefetch_nodes(auction->network, *queue_at(bidders, 3 * PREFETCH_STEP),
                                   *queue_at(bidders, 2 * PREFETCH_STEP),
                                   *queue_at(bidders, PREFETCH_STEP));
        int32_t work = take_turn(auction, queue_pop(bidders));
        auction->work += work;
        TRY(job_tick(auction->job, work));
    }
    return CAPSTAB_OK;
}
