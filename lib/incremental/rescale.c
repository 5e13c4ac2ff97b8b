#include "incremental/rescale.h"

struct ratio {
    int64_t factor;
    bool divides;
};

static int64_t power_of_ten(int32_t places)
{
    int64_t power = 1;
    for (; places > 0; places--)
        power *= 10;
    return power;
}

static int64_t scaled(int64_t amount, struct ratio ratio)
{
    return ratio.divides ? amount / ratio.factor : amount * ratio.factor;
}

static void scale_flow(struct optimum *optimum, struct ratio ratio)
{
    struct network *network = optimum->network;
    for (int32_t a = 0; a < network->arc_count; a++)
        if (network->arcs[a].weight != ABSENT_WEIGHT)
            network->arcs[a].weight =
                stored_weight(scaled(true_weight(network->arcs[a].weight), ratio));
    for (int32_t v = 0; v < network->vertex_count; v++) {
        for (int side = 0; side < 2; side++)
            optimum->journal.vertices[v].price[side] = network->price[side][v] =
                scaled(network->price[side][v], ratio);
        optimum->forest.nodes[v].price = network_price_2x(network, v);
    }
}

/* The numbers of a blossom that is out of use mean nothing, and could overflow. */
static void scale_forest(struct maximum *maximum, struct ratio ratio)
{
    struct forest *forest = &maximum->forest;
    for (int32_t id = 0; id < forest->node_count; id++) {
        struct node *recorded = &maximum->forest_journal.states[id].node;
        if (forest->family[id].size == 0)
            continue;
        recorded->price = forest->nodes[id].price = scaled(forest->nodes[id].price, ratio);
        recorded->z_offset = forest->nodes[id].z_offset = scaled(forest->nodes[id].z_offset, ratio);
    }
}

static void scale_layout(struct layout *layout, int32_t scale, struct ratio ratio)
{
    scale_flow(&layout->optimum, ratio);
    scale_forest(&layout->maximum, ratio);
    layout->whole.max_weight = layout->fractional.max_weight =
        scaled(layout->whole.max_weight, ratio);
    layout->scale = scale;
}

void rescale(struct layout *layout, int32_t scale)
{
    int64_t factor = power_of_ten(scale - layout->scale);
    scale_layout(layout, scale, (struct ratio){factor, false});
    layout->optimum.journal.now.value_2x *= factor;
    layout->maximum.journal.now.value_2x *= factor;
    layout->census.ceiling *= factor;
}

void rescale_undo(struct layout *layout, int32_t scale)
{
    if (scale != layout->scale)
        scale_layout(layout, scale, (struct ratio){power_of_ten(layout->scale - scale), true});
}
