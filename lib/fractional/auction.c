/*
 * Estimates the prices by an auction with ε-scaling (Bertsekas; Goldberg and Tarjan).
 *
 * A copy may be off by ε from complementary. A discontent node flips the copies with the least
 * slack and moves its price past them, so each bid is local and moves many units at once. Every
 * phase divides ε. Exactness never rests on this file, so a pass just stops when it drags on.
 */
#include <stdlib.h>

#include "base/queue.h"
#include "base/select.h"
#include "fractional/flow.h"

enum {
    MOST_ZOOM = 256,
    EPSILON_RATIO = 8,
    SWEEPS_PER_PASS = 10,
    STRAGGLERS = 200,  /* A pass ends when its bidders have only one arc in this many, */
    NEGLIGIBLE = 1000, /* and the auction when the discontent nodes have. */
    HUB_FACTOR = 4     /* A hub has over this many times the mean degree. */
};

struct auction {
    struct job *job;
    struct network *network;
    int64_t zoom; /* Weights are multiplied by this, so that ε can go below their unit. */
    int64_t epsilon;
    int falling_side;
    struct queue bidders; /* Vertex v has the nodes 2v and 2v + 1. */
    int64_t hub_degree;
    int32_t *turns_waited;
    struct keyed *offers;
};

/* How many copies a node has to flip in this pass. */
static int32_t need(const struct auction *auction, int side, int32_t vertex)
{
    int32_t room = auction->network->room[side][vertex];
    if (side != auction->falling_side)
        return -room;
    return room > 0 && auction->network->price[side][vertex] > 0 ? room : 0;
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

static void bid(struct auction *auction, int side, int32_t vertex, int32_t needed)
{
    struct network *network = auction->network;
    const struct keyed *offers = auction->offers;
    int32_t count = list_offers(auction, side, vertex);
    select_least(auction->offers, count, needed + 1);

    /* A rising node holds more than it has to drop, so it always has a runner-up. */
    bool falling = side == auction->falling_side;
    int64_t *price = &network->price[side][vertex];
    int64_t step = falling ? *price : INT64_MAX;
    if (count > needed)
        step = min64(step, max64(offers[needed].key, offers[needed - 1].key + auction->epsilon));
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

static void prefetch_bids(const struct auction *auction)
{
    const struct network *network = auction->network;
    if (auction->bidders.count <= 3 * PREFETCH_STEP)
        return;
    int32_t far = *queue_at(&auction->bidders, 3 * PREFETCH_STEP);
    int32_t middle = *queue_at(&auction->bidders, 2 * PREFETCH_STEP);
    int32_t near = *queue_at(&auction->bidders, PREFETCH_STEP);
    memory_prefetch(&network->first[far >> 1]);
    memory_prefetch(&network->price[far & 1][far >> 1]);
    memory_prefetch(&network->room[far & 1][far >> 1]);
    network_prefetch_arcs(network, middle >> 1);
    int32_t end = network_prefetch_end(network, near >> 1);
    for (int32_t a = network->first[near >> 1]; a < end; a++)
        memory_prefetch(&network->price[!(near & 1)][network->arcs[a].head]);
}

/* Takes bids until there are none, or they have scanned as many arcs as there are. */
static capstab_status run_sweep(struct auction *auction)
{
    const struct network *network = auction->network;
    for (int64_t work = 0; auction->bidders.count > 0 && work < network->arc_count;) {
        prefetch_bids(auction);
        int32_t node = queue_pop(&auction->bidders);
        int32_t needed = need(auction, node & 1, node >> 1);
        int32_t cost = 1;
        if (waits(auction, node, needed)) {
            queue_push(&auction->bidders, node);
        } else {
            bid(auction, node & 1, node >> 1, needed);
            cost = network_degree(network, node >> 1);
        }
        work += cost;
        TRY(job_tick(auction->job, cost));
    }
    return CAPSTAB_OK;
}

/* The last few units may have far to go, which a shortest path does better than bids. */
static bool has_only_stragglers(const struct auction *auction)
{
    int64_t arcs = 0;
    for (int32_t i = 0; i < auction->bidders.count; i++)
        arcs += network_degree(auction->network, *queue_at(&auction->bidders, i) >> 1);
    return arcs <= auction->network->arc_count / STRAGGLERS;
}

static capstab_status run_pass(struct auction *auction, int falling_side)
{
    auction->falling_side = falling_side;
    for (int32_t node = 0; node < 2 * auction->network->vertex_count; node++)
        if (need(auction, node & 1, node >> 1) > 0)
            queue_push(&auction->bidders, node);
    for (int sweep = 0; sweep < SWEEPS_PER_PASS; sweep++) {
        TRY(run_sweep(auction));
        if (has_only_stragglers(auction))
            break;
    }
    queue_clear(&auction->bidders);
    return CAPSTAB_OK;
}

/*
 * Starts each vertex at half the weight of the best edge that it has no room for. Returns the mean
 * gap from there to its best edge, which is the scale on which such prices are wrong.
 */
static int64_t open_prices(struct auction *auction)
{
    struct network *network = auction->network;
    struct keyed *offers = auction->offers;
    wide gaps = 0;
    int32_t count = 0;
    for (int32_t v = 0; v < network->vertex_count; v++) {
        int32_t degree = network_degree(network, v);
        int32_t capacity = network->room[0][v];
        if (capacity >= degree)
            continue;
        int64_t best = 0;
        for (int32_t i = 0; i < degree; i++) {
            offers[i].key = -auction->zoom * network->arcs[network->first[v] + i].weight;
            best = min64(best, offers[i].key);
        }
        select_least(offers, degree, capacity + 1);
        network->price[0][v] = network->price[1][v] = -offers[capacity].key / 2;
        gaps += offers[capacity].key - best;
        count++;
    }
    return count > 0 ? (int64_t)(gaps / count) : 0;
}

/* Whether exact repairs would find so little to do that another phase cannot pay. */
static bool is_nearly_done(const struct network *network)
{
    int64_t work = 0;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++)
        if (!network_is_content(network, node & 1, node >> 1))
            work += llabs(network->room[node & 1][node >> 1]) * network_degree(network, node >> 1);
    return work <= network->arc_count / NEGLIGIBLE;
}

static capstab_status run_phases(struct auction *auction)
{
    struct network *network = auction->network;
    int64_t first = max64(open_prices(auction) / EPSILON_RATIO, auction->zoom / 4);
    int phase_count = 0;
    for (int64_t epsilon = first; epsilon > 0; epsilon /= EPSILON_RATIO)
        phase_count++;
    auction->epsilon = first;
    for (int phase = 0; phase < phase_count; phase++, auction->epsilon /= EPSILON_RATIO) {
        job_progress(auction->job, "estimating prices", phase, phase_count);
        int64_t tolerance = phase > 0 ? auction->epsilon : 0;
        TRY(network_follow_prices(auction->job, network, auction->zoom, tolerance));
        if (is_nearly_done(network))
            break;
        TRY(run_pass(auction, phase & 1));
        TRY(run_pass(auction, !(phase & 1)));
    }
    /* Rounding one side down and the other up keeps every constraint that held exactly. */
    for (int32_t v = 0; v < network->vertex_count; v++) {
        network->price[0][v] /= auction->zoom;
        network->price[1][v] = (network->price[1][v] + auction->zoom - 1) / auction->zoom;
    }
    return network_follow_prices(auction->job, network, 1, 0);
}

capstab_status auction_estimate(struct job *job, struct network *network)
{
    struct pool pool = {0};
    struct auction auction = {.job = job, .network = network};
    int32_t max_degree = 0;
    for (int32_t v = 0; v < network->vertex_count; v++)
        max_degree = (int32_t)max64(max_degree, network_degree(network, v));
    auction.zoom = min64(MOST_ZOOM, 8 * WEIGHT_LIMIT / network->max_weight);
    auction.hub_degree = HUB_FACTOR * (int64_t)network->arc_count / network->vertex_count;
    auction.bidders = queue_create(&pool, 2 * network->vertex_count);
    auction.turns_waited = POOL_ARRAY(&pool, int32_t, 2 * network->vertex_count);
    auction.offers = POOL_ARRAY(&pool, struct keyed, max_degree);
    capstab_status status = pool_status(&pool, job);
    if (status == CAPSTAB_OK)
        status = run_phases(&auction);
    pool_release(&pool);
    return status;
}
