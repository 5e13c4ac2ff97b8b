#include "fractional/global_update.h"

#include <string.h>

enum {
    SPARE_BUCKETS = 1024,
    COARSER = 8 /* If the buckets do not reach all the bidders, the steps grow by these bits. */
};

/* A node that comes nearer gets a new entry, and the old one is skipped. */
struct bucket_entry {
    int32_t node;
    int32_t next;
};

capstab_status global_update_create(struct pool *pool, struct auction *auction,
                                    struct global_update *update)
{
    int32_t nodes = 2 * auction->network->vertex_count;
    *update = (struct global_update){.auction = auction, .bucket_count = nodes + SPARE_BUCKETS};
    update->distance = POOL_ARRAY(pool, int32_t, nodes);
    update->level = POOL_ARRAY(pool, int32_t, nodes);
    update->buckets = POOL_ARRAY(pool, int32_t, update->bucket_count);
    update->entries =
        POOL_ARRAY(pool, struct bucket_entry, 1 + nodes + auction->network->arc_count);
    return pool_status(pool, auction->job);
}

static inline void reach(struct global_update *update, int32_t node, int64_t distance)
{
    if (distance >= update->distance[node])
        return;
    update->distance[node] = (int32_t)distance;
    update->entries[++update->entry_count] = (struct bucket_entry){node, update->buckets[distance]};
    update->buckets[distance] = update->entry_count;
}

/* A falling node also becomes a sink when its price reaches 0. */
static void reach_sinks(struct global_update *update)
{
    const struct network *network = update->auction->network;
    update->entry_count = 0;
    memset(update->buckets, 0, (size_t)update->bucket_count * sizeof *update->buckets);
    for (int32_t node = 0; node < 2 * network->vertex_count; node++) {
        int32_t room = network->room[node & 1][node >> 1];
        update->distance[node] = update->bucket_count;
        if ((node & 1) == update->auction->falling_side)
            reach(update, node,
                  room < 0 ? 0 : network->price[node & 1][node >> 1] >> update->shift);
        else if (room > 0)
            reach(update, node, 0);
    }
}

/* Follows the copies by which a unit could come to `node`. Each is as long as its slack plus ε. */
static void scan(struct global_update *update, int32_t node)
{
    const struct auction *auction = update->auction;
    const struct network *network = auction->network;
    int side = node & 1;
    bool falling = side == auction->falling_side;
    int64_t price = network->price[side][node >> 1];
    int64_t distance = update->distance[node];
    for (int32_t a = network->first[node >> 1]; a < network->first[(node >> 1) + 1]; a++) {
        if (network_holds(network, side, a) != falling)
            continue;
        const struct link *link = &network->arcs[a];
        int64_t gain = auction->zoom * link->weight - price - network->price[!side][link->head];
        int64_t length = (falling ? gain : -gain) + auction->epsilon;
        reach(update, 2 * link->head + !side, distance + (length >> update->shift));
    }
}

/* Empties a bucket and scans its nodes. Returns how many of them are bidders. */
static int32_t scan_bucket(struct global_update *update, int32_t distance)
{
    struct auction *auction = update->auction;
    int32_t count = 0;
    for (int32_t e = update->buckets[distance]; e > 0; e = update->entries[e].next)
        if (update->distance[update->entries[e].node] == distance)
            update->level[count++] = update->entries[e].node;
    update->buckets[distance] = 0;
    int32_t bidders = 0;
    for (int32_t i = 0; i < count; i++) {
        network_prefetch_list(auction->network, update->level + i, count - i);
        scan(update, update->level[i]);
        bidders += auction->bidders.holds[update->level[i]];
        auction->work += network_degree(auction->network, update->level[i] >> 1);
    }
    return bidders;
}

/* Returns the distance of the farthest bidder, or the number of buckets if that is less. */
static int32_t search(struct global_update *update)
{
    reach_sinks(update);
    int32_t radius = 0;
    for (int32_t left = update->auction->bidders.count;
         left > 0 && radius < update->bucket_count;) {
        if (update->buckets[radius] > 0)
            left -= scan_bucket(update, radius);
        else
            radius++;
    }
    return radius;
}

static void move_prices(const struct global_update *update, int32_t radius)
{
    const struct auction *auction = update->auction;
    for (int32_t node = 0; node < 2 * auction->network->vertex_count; node++) {
        int64_t *price = &auction->network->price[node & 1][node >> 1];
        int64_t step = min64(update->distance[node], radius) << update->shift;
        bool falling = (node & 1) == auction->falling_side;
        *price = falling ? *price - step : min64(*price + step, auction->ceiling);
    }
}

capstab_status global_update_run(struct global_update *update)
{
    const struct auction *auction = update->auction;
    for (update->shift = __builtin_ctzll((uint64_t)auction->epsilon);; update->shift += COARSER) {
        int32_t radius = search(update);
        move_prices(update, radius);
        TRY(job_tick(auction->job, auction->network->arc_count));
        if (radius < update->bucket_count)
            return CAPSTAB_OK;
    }
}
