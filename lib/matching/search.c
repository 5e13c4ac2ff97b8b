/*
 * One search from an odd cycle (Anstee 1987).
 *
 * The cycle is made whole in the way that leaves the root one unit short. The dual value then falls
 * as the clock runs, and meets the c-matching's weight when the path opens.
 */
#include "fractional/cycles.h"
#include "matching/forest.h"

static capstab_status search(struct forest *forest, int32_t root, int64_t bound)
{
    cycle_open(forest->network, root, false);
    forest->now = 0;
    forest->bound = bound;
    forest->end_vertex = NO_NODE;
    forest_grow(forest, root, LOOSE);
    TRY(forest_run(forest));
    if (forest->end_vertex == NO_NODE)
        return CAPSTAB_OK;
    forest->now = forest->bound;
    forest->prices_moved |= forest->now > 0;
    forest_augment(forest);
    return CAPSTAB_OK;
}

/* Freezes the prices, and splits every blossom that has none, down to those that do. */
static void clear_tree(struct forest *forest)
{
    queue_clear(&forest->tight);
    queue_clear(&forest->unscanned);
    heap_clear(&forest->events);
    while (forest->touched.count > 0) {
        int32_t node = queue_pop(&forest->touched);
        const struct family *family = &forest->family[node];
        forest_set_label(forest, node, UNLABELLED);
        if (family->size < 2 || family->parent != NO_NODE || forest->nodes[node].price > 0)
            continue;
        blossom_split(forest, node);
        int32_t child = family->first_child;
        do {
            if (forest_is_blossom(forest, child))
                queue_push(&forest->touched, child);
            child = forest->family[child].next;
        } while (child != family->first_child);
    }
}

capstab_status forest_mend_cycle(struct forest *forest, int32_t root)
{
    capstab_status status = search(forest, root, NEVER);
    clear_tree(forest);
    return status;
}

/* A path that entered a failed tree could never leave it, so later searches skip its vertices. */
static void bury_tree(struct forest *forest)
{
    for (int32_t i = 0; i < forest->touched.count; i++)
        forest->nodes[*queue_at(&forest->touched, i)].buried = forest->era;
}

capstab_status forest_try_cycle(struct forest *forest, int32_t root)
{
    struct network *network = forest->network;
    int32_t length = 0;
    for (int32_t v = root; length == 0 || v != root; v = cycle_next(network, v))
        forest->cycle[length++] = network->ring[v];

    capstab_status status = search(forest, root, 1);
    if (status != CAPSTAB_OK || forest->end_vertex == NO_NODE) {
        bury_tree(forest);
        cycle_close(network, forest->cycle, length);
    }
    clear_tree(forest);
    return status;
}

void forest_forget_failures(struct forest *forest)
{
    if (forest->era == INT32_MAX) {
        for (int32_t v = 0; v < forest->network->vertex_count; v++)
            forest->nodes[v].buried = 0;
        forest->era = 0;
    }
    forest->era++;
}
