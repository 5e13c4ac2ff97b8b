/*
 * One search from an odd cycle (Anstee 1987).
 *
 * The cycle is made whole in the way that leaves the root one unit short. The dual value then falls
 * as the clock runs. This root's share of the duality gap is 0 once an augmenting path is tight.
 *
 * A search that pauses leaves its root in a blossom with a LOOSE base, where another search may
 * end. So the searches take turns, with more effort in each round. Cycles that are near each other
 * then meet before any blossom is large, and few searches have to scan a large one.
 */
#include "base/invariant.h"
#include "fractional/odd_cycles.h"
#include "matching/augment.h"
#include "matching/blossom.h"
#include "matching/events.h"

enum {
    /* Arcs that a search may scan in its first turn. Less makes searches start again more often,
     * and more lets blossoms grow large early: with 10^5, the family `geometric` took a third
     * longer. */
    FIRST_EFFORT = 512
};

/* Searches until the time `bound`, or until it has scanned about `effort` arcs. */
static capstab_status search(struct forest *forest, int32_t root, int64_t bound, int64_t effort,
                             bool *found)
{
    cycle_open(forest->network, root, false);
    forest->now = 0;
    forest->bound = bound;
    forest->end_vertex = NO_NODE;
    forest_grow(forest, forest_top(forest, root), LOOSE);
    capstab_status status = forest_run(forest, effort);
    forest->prices_moved |= forest->now > 0;
    *found = forest->now == forest->bound;
    if (*found)
        forest_augment(forest);
    return status;
}

void forest_clear_tree(struct forest *forest)
{
    forest->stamp++;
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

/* Whether `root` is on an odd cycle, or is unsaturated with y above the z of its blossoms. */
static bool needs_search(const struct forest *forest, int32_t root)
{
    int32_t top = forest_top(forest, root);
    return forest->network->cycle_arc[root] >= 0 ||
           (forest->network->room[0][root] > 0 &&
            forest_price(forest, root) > forest_z_around(forest, root, top));
}

capstab_status forest_solve(struct forest *forest, struct id_list *roots)
{
    int32_t total = roots->count;
    for (int64_t effort = FIRST_EFFORT; roots->count > 0; effort *= 4) {
        int32_t left = 0;
        for (int32_t i = 0; i < roots->count; i++) {
            int32_t root = roots->items[i];
            job_progress(forest->job, "blossom searches", total - roots->count + i - left, total);
            if (!needs_search(forest, root))
                continue;
            bool found = false;
            capstab_status status = search(forest, root, NEVER, effort, &found);
            forest_clear_tree(forest);
            TRY(status);
            if (!found)
                roots->items[left++] = root;
        }
        roots->count = left;
        CHECK_INVARIANTS(forest_check(forest));
    }
    return CAPSTAB_OK;
}

/* A path that entered a failed tree could never leave it, so later searches skip its vertices. */
static void mark_failed_tree(struct forest *forest)
{
    for (int32_t i = 0; i < forest->touched.count; i++) {
        int32_t node = *queue_at(&forest->touched, i);
        forest->nodes[node].failed_in = forest->epoch & LAST_EPOCH;
        if (forest->failed_labels && !forest_is_blossom(forest, node))
            forest->failed_labels[node] = (int8_t)forest->nodes[node].label;
    }
}

capstab_status forest_try_cycle(struct forest *forest, int32_t root)
{
    int32_t length = 0;
    for (int32_t v = root; length == 0 || v != root; v = cycle_next(forest->network, v))
        forest->cycle[length++] = forest->network->cycle_arc[v];

    bool found = false;
    capstab_status status = search(forest, root, 1, INT64_MAX, &found);
    if (!found) {
        mark_failed_tree(forest);
        cycle_close(forest->network, forest->cycle, length);
    }
    forest_clear_tree(forest);
    return status;
}

void forest_forget_failures(struct forest *forest)
{
    if (forest->epoch == LAST_EPOCH) {
        for (int32_t v = 0; v < forest->network->vertex_count; v++)
            forest->nodes[v].failed_in = 0;
        forest->epoch = 0;
    }
    forest->epoch++;
}
