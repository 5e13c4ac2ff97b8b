/*
 * Estimates the prices by an auction with ε-scaling (Bertsekas; Goldberg and Tarjan).
 *
 * A copy may be off by ε from complementary. A discontent node flips the copies with the least
 * slack and moves its price past them, so each bid is local and moves many units at once. Every
 * phase divides ε. Exactness never rests on this file, so a phase just stops when it drags on.
 */
#include <stdio.h>
#include <stdlib.h>

#include "base/queue.h"
#include "base/select.h"
#include "fractional/flow.h"

static int64_t knob(const char *name, int64_t otherwise)
{
    return getenv(name) ? atol(getenv(name)) : otherwise;
}

enum {
    FEW = 12 /* Up to this many best offers are kept in order while scanning. */
};

struct auction {
    struct job *job;
    struct network *network;
    int64_t zoom; /* Weights are multiplied by this, so that ε can go below their unit. */
    int64_t epsilon;
    int falling_side;
    struct queue bidders; /* Vertex v has the nodes 2v and 2v + 1. */
    int32_t *patience;
    struct keyed *offers;
    int64_t work;
};

/* How many copies a node has to flip in this pass. */
static int32_t need(const struct auction *auction, int side, int32_t vertex)
{
    int32_t room = auction->network->room[side][vertex];
    if (side != auction->falling_side)
        return -room;
    return auction->network->price[side][vertex] > 0 ? room : 0;
}

/*
 * Puts the `wanted` offers with the least slack first, the last two in order. Only a slack below
 * `limit` counts. Returns how many there are.
 */
static int32_t gather_offers(struct auction *auction, int side, int32_t vertex, int32_t wanted,
                             int64_t limit)
{
    const struct network *network = auction->network;
    const struct link *arcs = network->arcs;
    const int64_t *across = network->price[!side];
    int64_t price = network->price[side][vertex];
    int64_t zoom = auction->zoom;
    bool rising = side != auction->falling_side;
    struct keyed *offers = auction->offers;
    int32_t count = 0;
    for (int32_t a = network->first[vertex], end = network->first[vertex + 1]; a < end; a++) {
        if (network_holds(network, side, a) != rising)
            continue;
        int64_t gain = zoom * arcs[a].weight - price - across[arcs[a].head];
        int64_t slack = rising ? gain : -gain;
        if (slack >= limit)
            continue;
        int32_t place = count < wanted || wanted > FEW ? count++ : count - 1;
        for (; wanted <= FEW && place > 0 && offers[place - 1].key > slack; place--)
            offers[place] = offers[place - 1];
        offers[place] = (struct keyed){slack, a};
        if (wanted <= FEW && count == wanted)
            limit = offers[count - 1].key;
    }
    if (wanted > FEW && count >= wanted) {
        select_rank(offers, count, wanted - 1);
        count = wanted;
    }
    if (wanted > FEW && count >= wanted - 1)
        select_rank(offers, wanted - 1, wanted - 2);
    return count;
}

static void bid(struct auction *auction, int side, int32_t vertex, int32_t needed)
{
    struct network *network = auction->network;
    int64_t *price = &network->price[side][vertex];
    bool falling = side == auction->falling_side;
    int64_t limit = falling ? *price : INT64_MAX;
    int32_t count = gather_offers(auction, side, vertex, needed + 1, limit);

    int64_t step = limit;
    if (count > needed)
        step = min64(limit, max64(auction->offers[needed].key,
                                  auction->offers[needed - 1].key + auction->epsilon));
    *price += falling ? -step : step;
    for (int32_t i = 0; i < count && i < needed; i++) {
        int32_t arc = auction->offers[i].id;
        network_flip(network, side, vertex, arc);
        if (need(auction, !side, network->arcs[arc].head) > 0)
            queue_push(&auction->bidders, 2 * network->arcs[arc].head + !side);
    }
}

static capstab_status run_pass(struct auction *auction, int falling_side)
{
    const struct network *network = auction->network;
    auction->falling_side = falling_side;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++)
        if (need(auction, node & 1, node >> 1) > 0)
            queue_push(&auction->bidders, node);

    int64_t usual_degree = knob("UD", 4) * (int64_t)network->arc_count / network->vertex_count;
    int64_t budget = auction->work + knob("BUD", 10) * (int64_t)network->arc_count;
    int32_t start = auction->bidders.count;
    int64_t w0 = auction->work;
    while (auction->bidders.count > 0 && auction->work < budget) {
        int32_t node = queue_pop(&auction->bidders);
        int32_t vertex = node >> 1;
        int32_t degree = network_degree(network, vertex);
        int32_t needed = need(auction, node & 1, vertex);
        /* A bid costs the degree, so a hub waits until it has enough to flip or nobody else bids.
         */
        if (needed * usual_degree * ++auction->patience[node] < degree &&
            auction->bidders.count > 0) {
            queue_push(&auction->bidders, node);
            auction->work++;
            continue;
        }
        auction->patience[node] = 0;
        bid(auction, node & 1, vertex, needed);
        auction->work += degree;
        TRY(job_tick(auction->job, degree));
    }
    if (getenv("V"))
        fprintf(stderr, "%.3f eps %ld start %d left %d work %.2f\n", job_clock(), auction->epsilon,
                start, auction->bidders.count, (double)(auction->work - w0) / network->arc_count);
    queue_clear(&auction->bidders);
    return CAPSTAB_OK;
}

/* Each vertex starts at half the weight of the best edge that it has no room for. */
static void open_prices(struct auction *auction)
{
    struct network *network = auction->network;
    auction->falling_side = 0;
    for (int32_t v = 0; v < network->vertex_count; v++) {
        int32_t wanted = network->capacity[v] + 1;
        if (gather_offers(auction, 0, v, wanted, 0) == wanted)
            network->price[0][v] = -auction->offers[wanted - 1].key / 2;
    }
    for (int32_t v = 0; v < network->vertex_count; v++)
        network->price[1][v] = network->price[0][v];
}

static int32_t count_discontent(const struct network *network)
{
    int32_t count = 0;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++)
        count += !network_is_content(network, node & 1, node >> 1);
    return count;
}

static capstab_status run_phases(struct auction *auction)
{
    struct network *network = auction->network;
    open_prices(auction);
    auction->epsilon = auction->zoom * network->max_weight / knob("E0", 16);
    for (int phase = 0; auction->epsilon > 0; phase++, auction->epsilon /= knob("F", 8)) {
        job_progress(auction->job, "estimating prices", phase, phase + 3);
        TRY(network_follow_prices(auction->job, network, auction->zoom,
                                  phase ? auction->epsilon : 0));
        if (count_discontent(network) <= network->vertex_count / knob("ST", 1000))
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
    auction.zoom = min64(knob("Z", 1024), 8 * WEIGHT_LIMIT / network->max_weight);
    auction.bidders = queue_create(&pool, 2 * network->vertex_count);
    auction.patience = POOL_ARRAY(&pool, int32_t, 2 * network->vertex_count);
    auction.offers = POOL_ARRAY(&pool, struct keyed, max_degree);
    capstab_status status = pool_status(&pool, job);
    if (status == CAPSTAB_OK)
        status = run_phases(&auction);
    pool_release(&pool);
    return status;
}
