/*
 * A maximum flow on the copies without slack, by push and relabel (Goldberg and Tarjan).
 *
 * Where many weights are equal, most repairs change no price, and each would search the same large
 * plateau. Here all the units cross it together. A node's height is a lower bound on its steps to
 * a node at which a repair could end for free.
 */
#include "base/queue.h"
#include "fractional/flow.h"
enum {
    UNREACHABLE = INT32_MAX
};

struct spot {
    int32_t excess; /* Units to pass on if positive, and units it can absorb if negative. */
    int32_t height;
    int32_t cursor; /* The next arc to try. */
};

/* Vertex v has the nodes 2v and 2v + 1. */
struct plateau {
    struct job *job;
    struct network *network;
    int falling_side;
    uint8_t *tight; /* For each arc, bit s says that its copy from side s has no slack. */
    struct spot *spots;
    struct queue queue;
};

/* A falling node without a price absorbs any number of units. */
static int32_t excess_of(const struct plateau *plateau, int32_t node)
{
    int side = node & 1;
    int32_t room = plateau->network->room[side][node >> 1];
    if (side != plateau->falling_side)
        return -room;
    return plateau->network->price[side][node >> 1] > 0 ? room : INT32_MIN;
}

/* Whether a unit can go out along an arc of `node`, or else come in along it. */
static bool is_open(const struct plateau *plateau, int32_t node, int32_t arc, bool outward)
{
    int side = node & 1;
    bool must_be_held = (side != plateau->falling_side) == outward;
    return (plateau->tight[arc] >> side & 1) &&
           network_holds(plateau->network, side, arc) == must_be_held;
}

static int32_t node_across(const struct plateau *plateau, int32_t node, int32_t arc)
{
    return 2 * plateau->network->arcs[arc].head + !(node & 1);
}

/* `far`, `middle` and `near` are nodes whose turns come in three, two and one steps. */
static void prefetch(const struct plateau *plateau, int32_t far, int32_t middle, int32_t near)
{
    const struct network *network = plateau->network;
    __builtin_prefetch(&network->first[far >> 1]);
    __builtin_prefetch(&plateau->spots[far].height);
    __builtin_prefetch(&plateau->tight[network->first[middle >> 1]]);
    network_prefetch_arcs(network, middle >> 1);
    for (int32_t a = network->first[near >> 1]; a < network_prefetch_end(network, near >> 1); a++)
        __builtin_prefetch(&plateau->spots[node_across(plateau, near, a)].height);
}

/* Makes the heights exact, and queues the nodes whose units can still get anywhere. */
static capstab_status measure_heights(struct plateau *plateau)
{
    const struct network *network = plateau->network;
    queue_clear(&plateau->queue);
    int32_t *order = plateau->queue.ids;
    int32_t count = 0;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++) {
        plateau->spots[node].height = plateau->spots[node].excess < 0 ? 0 : UNREACHABLE;
        if (plateau->spots[node].height == 0)
            order[count++] = node;
    }
    for (int32_t i = 0; i < count; i++) {
        int32_t node = order[i];
        if (i + 3 * PREFETCH_STEP < count)
            prefetch(plateau, order[i + 3 * PREFETCH_STEP], order[i + 2 * PREFETCH_STEP],
                     order[i + PREFETCH_STEP]);
        for (int32_t a = network->first[node >> 1]; a < network->first[(node >> 1) + 1]; a++) {
            int32_t next = node_across(plateau, node, a);
            if (is_open(plateau, node, a, false) && plateau->spots[next].height == UNREACHABLE) {
                plateau->spots[next].height = plateau->spots[node].height + 1;
                order[count++] = next;
            }
        }
        TRY(job_tick(plateau->job, network_degree(network, node >> 1)));
    }
    for (int32_t node = 0; node < 2 * network->vertex_count; node++) {
        plateau->spots[node].cursor = network->first[node >> 1];
        if (plateau->spots[node].height != UNREACHABLE && plateau->spots[node].excess > 0)
            queue_push(&plateau->queue, node);
    }
    return CAPSTAB_OK;
}

static void relabel(struct plateau *plateau, int32_t node)
{
    const struct network *network = plateau->network;
    int32_t lowest = UNREACHABLE - 1;
    for (int32_t a = network->first[node >> 1]; a < network->first[(node >> 1) + 1]; a++) {
        if (is_open(plateau, node, a, true) &&
            plateau->spots[node_across(plateau, node, a)].height < lowest) {
            lowest = plateau->spots[node_across(plateau, node, a)].height;
            plateau->spots[node].cursor = a;
        }
    }
    plateau->spots[node].height = lowest + 1;
}

/* Passes on the node's units, or finds that it cannot. Returns the arcs scanned to relabel it. */
static int64_t discharge(struct plateau *plateau, int32_t node)
{
    struct network *network = plateau->network;
    int64_t work = 1;
    while (plateau->spots[node].height != UNREACHABLE && plateau->spots[node].excess > 0) {
        if (plateau->spots[node].cursor == network->first[(node >> 1) + 1]) {
            relabel(plateau, node);
            work += network_degree(network, node >> 1);
            continue;
        }
        int32_t arc = plateau->spots[node].cursor++;
        int32_t next = node_across(plateau, node, arc);
        if (!is_open(plateau, node, arc, true) ||
            plateau->spots[next].height >= plateau->spots[node].height)
            continue;
        network_flip(network, node & 1, node >> 1, arc);
        plateau->spots[node].excess--;
        if (++plateau->spots[next].excess > 0)
            queue_push(&plateau->queue, next);
    }
    return work;
}

static capstab_status run_pass(struct plateau *plateau, int falling_side)
{
    const struct network *network = plateau->network;
    plateau->falling_side = falling_side;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++)
        plateau->spots[node].excess = excess_of(plateau, node);
    int64_t work_per_measure =
        ((int64_t)network->arc_count + 2 * (int64_t)network->vertex_count) / 4;
    do {
        TRY(measure_heights(plateau));
        for (int64_t work = 0; plateau->queue.count > 0 && work < work_per_measure;) {
            const struct queue *queue = &plateau->queue;
            if (queue->count > 3 * PREFETCH_STEP)
                prefetch(plateau, *queue_at(queue, 3 * PREFETCH_STEP),
                         *queue_at(queue, 2 * PREFETCH_STEP), *queue_at(queue, PREFETCH_STEP));
            int64_t spent = discharge(plateau, queue_pop(&plateau->queue));
            work += spent;
            TRY(job_tick(plateau->job, spent));
        }
    } while (plateau->queue.count > 0);
    return CAPSTAB_OK;
}

static capstab_status push(struct plateau *plateau, struct pool *pool)
{
    const struct network *network = plateau->network;
    int32_t nodes = 2 * network->vertex_count;
    plateau->tight = POOL_ARRAY(pool, uint8_t, network->arc_count);
    plateau->spots = POOL_ARRAY(pool, struct spot, nodes);
    plateau->queue = queue_create(pool, nodes);
    TRY(pool_status(pool, plateau->job));

    bool has_units[2] = {false, false}; /* By the side on which their repair lowers prices. */
    for (int32_t node = 0; node < nodes; node++) {
        int side = node & 1;
        int32_t v = node >> 1;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            int64_t prices = network->price[side][v] + network->price[!side][network->arcs[a].head];
            plateau->tight[a] |= (uint8_t)((prices == network->arcs[a].weight) << side);
        }
        if (!network_is_content(network, side, v))
            has_units[network->room[side][v] > 0 ? side : !side] = true;
    }
    for (int side = 0; side < 2; side++)
        if (has_units[side])
            TRY(run_pass(plateau, side));
    return CAPSTAB_OK;
}

capstab_status tight_flow_push(struct job *job, struct network *network)
{
    struct pool pool = {0};
    struct plateau plateau = {.job = job, .network = network};
    capstab_status status = push(&plateau, &pool);
    pool_release(&pool);
    return status;
}
