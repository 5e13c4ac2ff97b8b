/* The nodes of the forest: their storage, their labels, and the check of their invariants. */
#include "matching/forest.h"

#include "base/invariant.h"

/* A blossom with this share of the vertices is listed by a pass over them all. That is quicker than
 * a walk through its rings, and its arcs are then read in the order of memory. */
enum {
    SWEEP_SHARE = 32,
    SWEEP_LEAST = 16
};

capstab_status forest_create(struct job *job, struct pool *pool, struct pool *workspace,
                             struct network *network, struct forest *forest)
{
    int32_t n = network->vertex_count;
    *forest = (struct forest){
        .job = job, .network = network, .node_count = n, .spare_id = NO_NODE, .epoch = 1};
    /* A ring has two children or more, so there are fewer blossoms than vertices. */
    forest->nodes = POOL_ARRAY(pool, struct node, 2 * n);
    forest->family = POOL_ARRAY(pool, struct family, 2 * n);
    forest->touched = queue_create(workspace, 2 * n);
    forest->unscanned = queue_create(workspace, n);
    forest->approached = POOL_ARRAY(workspace, uint8_t, n);
    forest->climbed = queue_create(workspace, 2 * n);
    forest->tight = queue_create(workspace, network->arc_count);
    forest->events = heap_create(workspace, network->arc_count + 2 * n);
    forest->cycle = POOL_ARRAY(workspace, int32_t, n);
    forest->rebases = POOL_ARRAY(workspace, struct rebase, n);
    TRY(pool_status(workspace, job));
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < n; v++) {
        forest->nodes[v] =
            (struct node){.price = network_price_2x(network, v), .leader = v, .top = v};
        forest->family[v] = (struct family){.parent = NO_NODE, .size = 1};
    }
    return CAPSTAB_OK;
}

void forest_set_label(struct forest *forest, int32_t node, enum label label)
{
    int64_t price = forest_price(forest, node);
    forest_log(forest, node);
    forest->nodes[node].label = label;
    forest->nodes[node].price += price - forest_price(forest, node);
}

int32_t forest_first_vertex(const struct forest *forest, int32_t node)
{
    while (forest_is_blossom(forest, node))
        node = forest->family[node].first_child;
    return node;
}

int32_t forest_next_vertex(const struct forest *forest, int32_t node, int32_t vertex)
{
    for (int32_t child = vertex; child != node; child = forest->family[child].parent) {
        const struct family *family = &forest->family[child];
        if (family->next != forest->family[family->parent].first_child)
            return forest_first_vertex(forest, family->next);
    }
    return NO_NODE;
}

void forest_rescan(struct forest *forest, int32_t node)
{
    int32_t n = forest->network->vertex_count;
    if (forest->family[node].size > SWEEP_LEAST + n / SWEEP_SHARE) {
        for (int32_t v = 0, leader = forest->nodes[node].leader; v < n; v++)
            if (forest->nodes[v].leader == leader)
                queue_push(&forest->unscanned, v);
        return;
    }
    for (int32_t v = forest_first_vertex(forest, node); v != NO_NODE;
         v = forest_next_vertex(forest, node, v))
        queue_push(&forest->unscanned, v);
}

/* What `vertex` and the blossoms around it add to the slack of `arc`, which leaves them all. */
static int64_t share_of_slack(const struct forest *forest, int32_t vertex, int32_t arc)
{
    int32_t top = forest_top(forest, vertex);
    int64_t price = forest->nodes[vertex].price;
    int64_t around = forest_z_around(forest, vertex, top);
    bool is_base = top != vertex && forest->nodes[top].base == arc;
    return (forest_is_matched(forest, arc) ? -price : price) + (is_base ? around : -around);
}

static int64_t slack_between_tops(const struct forest *forest, int32_t tail, int32_t arc)
{
    const struct link *link = &forest->network->arcs[arc];
    return share_of_slack(forest, tail, arc) + share_of_slack(forest, link->head, link->twin) +
           (forest_is_matched(forest, arc) ? 2 : -2) * link->weight;
}

static capstab_status check_vertex(const struct forest *forest, int32_t vertex)
{
    const struct network *network = forest->network;
    int32_t top = forest_top(forest, vertex);
    INVARIANT(forest->job, forest->family[top].parent == NO_NODE);
    INVARIANT(forest->job, (top == vertex) == (forest->family[vertex].parent == NO_NODE));
    INVARIANT(forest->job, network->room[0][vertex] >= 0);
    INVARIANT(forest->job, forest->nodes[vertex].price >= forest_z_around(forest, vertex, top));
    for (int32_t a = network->first[vertex]; a < network->first[vertex + 1]; a++)
        if (forest_top(forest, network->arcs[a].head) != top)
            INVARIANT(forest->job, slack_between_tops(forest, vertex, a) >= 0);
    return CAPSTAB_OK;
}

static capstab_status check_blossom(const struct forest *forest, int32_t blossom)
{
    const struct family *family = forest->family;
    int32_t size = 0;
    int32_t child = family[blossom].first_child;
    do {
        INVARIANT(forest->job, family[child].parent == blossom);
        INVARIANT(forest->job, family[family[child].next].previous == child);
        size += family[child].size;
        child = family[child].next;
    } while (child != family[blossom].first_child && size <= family[blossom].size);
    INVARIANT(forest->job, size == family[blossom].size);
    INVARIANT(forest->job, forest->nodes[blossom].price >= 0);
    return CAPSTAB_OK;
}

capstab_status forest_check(const struct forest *forest)
{
    for (int32_t node = 0; node < forest->node_count; node++) {
        INVARIANT(forest->job, forest->nodes[node].label == UNLABELLED);
        if (!forest_is_blossom(forest, node))
            TRY(check_vertex(forest, node));
        else if (forest->family[node].size > 0)
            TRY(check_blossom(forest, node));
    }
    return CAPSTAB_OK;
}
