/*
 * The path crosses each blossom from its base to some other arc, which becomes the new base. Both
 * are flipped first. The part inside the blossom waits on a stack: flipping it changes nothing
 * outside.
 */
#include "matching/augment.h"

#include "fractional/odd_cycles.h"
#include "matching/blossom.h"

static void flip(struct forest *forest, int32_t arc)
{
    network_set(forest->network, arc, forest_is_matched(forest, arc) ? HELD_NONE : HELD_BOTH);
}

static void plan_rebase(struct forest *forest, int32_t node, int32_t vertex, int32_t exit)
{
    if (forest_is_blossom(forest, node))
        forest->rebases[forest->rebase_count++] = (struct rebase){node, vertex, exit};
}

/* The path passes through `node` by `arc`, and by its base if that is another. */
static void pass_through(struct forest *forest, int32_t node, int32_t arc)
{
    if (arc != forest->nodes[node].base)
        plan_rebase(forest, node, network_tail(forest->network, arc), arc);
}

static void flip_ring(struct forest *forest, int32_t blossom, int32_t start, int direction)
{
    int32_t child = start;
    do {
        int32_t from = child;
        int32_t link = blossom_step(forest, &child, direction);
        flip(forest, link);
        if (from != start)
            pass_through(forest, from, link);
        pass_through(forest, child, forest->network->arcs[link].twin);
    } while (child != forest->family[blossom].first_child);
}

/* Gives the new base to each blossom around the vertex, from the inside out. */
static void rebase(struct forest *forest, struct rebase task)
{
    bool matched = forest_is_matched(forest, task.exit);
    int32_t old_base = LOOSE;
    for (int32_t child = task.vertex; child != task.blossom;) {
        int32_t blossom = forest->family[child].parent;
        int direction = blossom_direction(forest, blossom, child, old_base, matched);
        if (direction != 0)
            flip_ring(forest, blossom, child, direction);
        old_base = forest->nodes[blossom].base;
        forest->nodes[blossom].base = task.exit;
        forest->family[blossom].first_child = child;
        forest_log(forest, blossom);
        child = blossom;
    }
}

/* The node beyond the last arc absorbs the change: in its odd cycle, or its unused capacity. */
static void cross_last_arc(struct forest *forest, int32_t arc)
{
    const struct link *link = &forest->network->arcs[arc];
    cycle_open(forest->network, link->head, forest_is_matched(forest, arc));
    flip(forest, arc);
    pass_through(forest, forest_top(forest, link->head), link->twin);
}

void forest_augment(struct forest *forest)
{
    int32_t vertex = forest->end_vertex;
    int32_t exit = forest->end_arc;
    if (exit != LOOSE)
        cross_last_arc(forest, exit);
    for (;;) {
        int32_t node = forest_top(forest, vertex);
        int32_t entry = forest->nodes[node].entry;
        if (forest->nodes[node].label == OUTER)
            plan_rebase(forest, node, vertex, exit);
        else
            pass_through(forest, node, entry);
        if (entry == LOOSE)
            break;
        flip(forest, entry);
        vertex = forest->network->arcs[entry].head;
        exit = forest->network->arcs[entry].twin;
    }
    while (forest->rebase_count > 0)
        rebase(forest, forest->rebases[--forest->rebase_count]);
}
