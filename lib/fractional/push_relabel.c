/* A node's height is a lower bound on its steps to a node that can absorb a unit for free. */
#include "fractional/push_relabel.h"

#include "base/queue.h"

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
    unsigned held = plateau->network->held[arc];
    return (plateau->tight[arc] & (must_be_held ? held : ~held)) >> side & 1;
}

static int32_t node_across(const struct plateau *plateau, int32_t node, int32_t arc)
{
    return 2 * plateau->network->arcs[arc].head + !(node & 1);
}

/* `far`, `middle` and `near` are nodes whose turns come in three, two and one steps. */
static void prefetch(const struct plateau *plateau, int32_t far, int32_t middle, int32_t near)
{
    const struct network *network = plateau->network;
    memory_prefetch(&network->first[far >> 1]);
    memory_prefetch(&plateau->spots[far].height);
    memory_prefetch(&plateau->tight[network->first[middle >> 1]]);
    network_prefetch_arcs(network, middle >> 1);
    for (int32_t a = network->first[near >> 1]; a < network_prefetch_end(network, near >> 1); a++)
        memory_prefetch(&plateau->spots[node_across(plateau, near, a)].height);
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
            int32_t *height = &plateau->spots[next].height;
            bool is_new = is_open(plateau, node, a, false) & (*height == UNREACHABLE);
            *height = is_new ? plateau->spots[node].height + 1 : *height;
            order[count] = next;
            count += is_new;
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

/* Discharges for about as long as it takes to measure the heights. */
static capstab_status run_spell(struct plateau *plateau)
{
    struct queue *queue = &plateau->queue;
    int64_t left = plateau->network->arc_count / 4 + plateau->network->vertex_count / 2;
    while (queue->count > 0 && left >= 0) {
        if (queue->count > 3 * PREFETCH_STEP)
            prefetch(plateau, *queue_at(queue, 3 * PREFETCH_STEP),
                     *queue_at(queue, 2 * PREFETCH_STEP), *queue_at(queue, PREFETCH_STEP));
        int64_t work = discharge(plateau, queue_pop(queue));
        left -= work;
        TRY(job_tick(plateau->job, work));
    }
    return CAPSTAB_OK;
}

/* Most units have only a step or two to go, so the heights are measured only when progress slows.
 */
static capstab_status run_pass(struct plateau *plateau, int falling_side)
{
    const struct network *network = plateau->network;
    plateau->falling_side = falling_side;
    for (int32_t node = 0; node < 2 * network->vertex_count; node++) {
        int32_t excess = excess_of(plateau, node);
        plateau->spots[node] = (struct spot){excess, excess >= 0, network->first[node >> 1]};
        if (excess > 0)
            queue_push(&plateau->queue, node);
    }
    while (plateau->queue.count > 0) {
        int32_t before = plateau->queue.count;
        TRY(run_spell(plateau));
        if (plateau->queue.count > before / 2)
            TRY(measure_heights(plateau));
    }
    return CAPSTAB_OK;
}

static capstab_status push(struct plateau *plateau, struct pool *pool)
{
    const struct network *network = plateau->network;
    int32_t nodes = 2 * network->vertex_count;
    plateau->tight = POOL_ARRAY(pool, uint8_t, network->arc_count);
    plateau->spots = POOL_ARRAY(pool, struct spot, nodes);
    plateau->queue = queue_create(pool, nodes + 1);
    TRY(pool_status(pool, plateau->job));

    for (int32_t v = 0; v < network->vertex_count; v++) {
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            const struct link *link = &network->arcs[a];
            for (int side = 0; side < 2; side++) {
                int64_t prices = network->price[side][v] + network->price[!side][link->head];
                plateau->tight[a] |= (uint8_t)((prices == link->weight) << side);
            }
        }
        TRY(job_tick(plateau->job, network_degree(network, v)));
    }
    for (int side = 0; side < 2; side++)
        TRY(run_pass(plateau, side));
    return CAPSTAB_OK;
}

capstab_status push_relabel_run(struct job *job, struct network *network)
{
    struct pool pool = {0};
    struct plateau plateau = {.job = job, .network = network};
    capstab_status status = push(&plateau, &pool);
    pool_release(&pool);
    return status;
}
