/*
 * A node's potential is its price on side 1, and minus its price on side 0, plus the potential of
 * one more node, the ground. Every constraint then says that one potential is at least another plus
 * a constant, and potentials only rise.
 */
#include "fractional/refinement.h"

enum {
    DETACHED = -1 /* In place of a depth: the node will rise again, so it need not be scanned. */
};

/* A node of the longest-path forest. Each tree is a circular list in preorder. */
struct branch {
    int64_t potential;
    int32_t next, previous;
    int32_t depth;
    bool is_free; /* It has room and no price, and has to stay without one. */
};

struct refinement {
    const struct network *network;
    int32_t ground; /* Vertex v has the nodes 2v and 2v + 1, and this one follows them. */
    struct branch *tree;
    struct queue queue;
    int64_t effort; /* What is left. A cycle takes it all. */
};

/* Takes `top` out of its tree, and detaches all below it. */
static void disassemble(struct refinement *refinement, int32_t top)
{
    struct branch *tree = refinement->tree;
    if (tree[top].depth == DETACHED)
        return;
    int32_t node = tree[top].next;
    for (; tree[node].depth > tree[top].depth; node = tree[node].next)
        tree[node].depth = DETACHED;
    tree[tree[top].previous].next = node;
    tree[node].previous = tree[top].previous;
}

/* Raises `node` to `potential`, as a child of `parent`. If that lay below it, there is a cycle. */
static void lift(struct refinement *refinement, int32_t parent, int32_t node, int64_t potential)
{
    struct branch *tree = refinement->tree;
    if (refinement->effort <= 0)
        return;
    disassemble(refinement, node);
    if (tree[parent].depth == DETACHED || potential > 16 * WEIGHT_LIMIT) {
        refinement->effort = 0;
        return;
    }
    tree[node] = (struct branch){potential, tree[parent].next, parent, tree[parent].depth + 1,
                                 tree[node].is_free};
    tree[tree[parent].next].previous = node;
    tree[parent].next = node;
    queue_push(&refinement->queue, node);
}

/* No price is negative, and no free node gets one. */
static void scan_ground(struct refinement *refinement)
{
    int64_t own = refinement->tree[refinement->ground].potential;
    for (int32_t node = 0; node < refinement->ground; node++)
        if (refinement->tree[node].potential < own && (node & 1 || refinement->tree[node].is_free))
            lift(refinement, refinement->ground, node, own);
    refinement->effort -= refinement->ground;
}

/* A falling price on side 0 must leave its other copies covered, and a rising one on side 1 must
 * leave its held copies worth holding. */
static void scan(struct refinement *refinement, int32_t node)
{
    const struct network *network = refinement->network;
    const struct branch *tree = refinement->tree;
    int side = node & 1;
    int64_t own = tree[node].potential;
    if (own > tree[refinement->ground].potential && (side == 0 || tree[node].is_free))
        lift(refinement, node, refinement->ground, own);
    for (int32_t a = network->first[node >> 1]; a < network->first[(node >> 1) + 1]; a++) {
        if (network_holds(network, side, a) != side)
            continue;
        int32_t across = 2 * network->arcs[a].head + !side;
        int64_t least = side ? own - network->arcs[a].weight : own + network->arcs[a].weight;
        if (least > tree[across].potential)
            lift(refinement, node, across, least);
    }
    refinement->effort -= network_degree(network, node >> 1);
}

static void plant_roots(struct refinement *refinement, int64_t zoom)
{
    const struct network *network = refinement->network;
    for (int32_t node = 0; node < refinement->ground; node++) {
        int64_t price = network->price[node & 1][node >> 1];
        bool is_free = price == 0 && network->room[node & 1][node >> 1] > 0;
        int64_t potential = node & 1 ? (price + zoom - 1) / zoom : -(price / zoom);
        refinement->tree[node] = (struct branch){potential, node, node, 0, is_free};
        queue_push(&refinement->queue, node);
    }
    int32_t ground = refinement->ground;
    refinement->tree[ground] = (struct branch){.next = ground, .previous = ground};
}

static capstab_status search(struct job *job, struct refinement *refinement)
{
    struct queue *queue = &refinement->queue;
    while (queue->count > 0 && refinement->effort > 0) {
        int32_t node = queue_pop(queue);
        if (queue->count > PREFETCH_ARCS && *queue_at(queue, PREFETCH_ARCS) != refinement->ground)
            network_prefetch_arcs(refinement->network, *queue_at(queue, PREFETCH_ARCS) >> 1);
        if (refinement->tree[node].depth == DETACHED)
            continue;
        if (node == refinement->ground)
            scan_ground(refinement);
        else
            scan(refinement, node);
        TRY(job_tick(job, PREFETCH_ARCS));
    }
    return CAPSTAB_OK;
}

capstab_status refinement_try(const struct auction *auction, int64_t effort, bool *succeeded)
{
    struct network *network = auction->network;
    struct pool pool = {0};
    int32_t nodes = 2 * network->vertex_count;
    struct branch *tree = POOL_ARRAY(&pool, struct branch, nodes + 1);
    struct refinement refinement = {network, nodes, tree, queue_create(&pool, nodes + 1), effort};
    capstab_status status = pool_status(&pool, auction->job);
    if (status == CAPSTAB_OK) {
        plant_roots(&refinement, auction->zoom);
        status = search(auction->job, &refinement);
    }
    *succeeded = status == CAPSTAB_OK && refinement.effort > 0;
    for (int32_t node = 0; *succeeded && node < nodes; node++) {
        int64_t above = tree[node].potential - tree[nodes].potential;
        network->price[node & 1][node >> 1] =
            min64(node & 1 ? above : -above, auction->ceiling / auction->zoom);
    }
    pool_release(&pool);
    return status;
}
