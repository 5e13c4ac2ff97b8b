/* The forest's storage, and the small steps that all its parts use. */
#include "matching/forest.h"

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
    for (int32_t v = forest_first_vertex(forest, node); v != NO_NODE;
         v = forest_next_vertex(forest, node, v))
        queue_push(&forest->unscanned, v);
}
