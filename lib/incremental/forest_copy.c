#include "incremental/forest_copy.h"

static int32_t translate_node(const struct translation *translation, const struct forest *forest,
                              int32_t node)
{
    if (forest_is_blossom(translation->old, node))
        return node - translation->old->network->vertex_count + forest->network->vertex_count;
    return node == NO_NODE ? NO_NODE : translation->vertices[node];
}

/* A field that is out of use, such as the link of a top node, is left out. */
static void copy_node(const struct translation *translation, int32_t id, struct forest *forest)
{
    struct node node = translation->old->nodes[id];
    struct family family = translation->old->family[id];
    node.leader = translate_node(translation, forest, node.leader);
    if (forest_is_blossom(translation->old, id)) {
        node.base = node.base == LOOSE ? LOOSE : translation->arcs[node.base];
        family.first_child = translate_node(translation, forest, family.first_child);
    } else {
        node.top = translate_node(translation, forest, node.top);
        family.resume = 0;
    }
    if (family.parent != NO_NODE) {
        family.link = translation->arcs[family.link];
        family.parent = translate_node(translation, forest, family.parent);
        family.next = translate_node(translation, forest, family.next);
        family.previous = translate_node(translation, forest, family.previous);
    }
    forest->nodes[translate_node(translation, forest, id)] = node;
    forest->family[translate_node(translation, forest, id)] = family;
}

static void copy_blossom(const struct translation *translation, int32_t id, struct forest *forest)
{
    if (translation->old->family[id].size > 0) {
        copy_node(translation, id, forest);
        return;
    }
    int32_t spare = translate_node(translation, forest, id);
    forest->family[spare] = (struct family){.parent = NO_NODE, .next = forest->spare_id};
    forest->spare_id = spare;
}

void forest_copy(const struct translation *translation, struct forest *forest)
{
    const struct network *old = translation->old->network;
    struct network *network = forest->network;
    for (int32_t a = 0; a < old->arc_count; a++)
        if (translation->arcs[a] >= 0)
            network->held[translation->arcs[a]] = old->held[a];
    for (int32_t v = 0; v < translation->vertex_count; v++) {
        int32_t place = translation->vertices[v];
        network->room[0][place] = network->room[1][place] = old->room[0][v];
        network->cycle_arc[place] = -1;
        copy_node(translation, v, forest);
    }
    for (int32_t id = old->vertex_count; id < translation->old->node_count; id++)
        copy_blossom(translation, id, forest);
    network->odd_cycle_count = 0;
    forest->node_count = translate_node(translation, forest, translation->old->node_count);
}
