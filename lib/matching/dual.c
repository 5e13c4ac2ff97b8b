/*
 * The forest prices a blossom's boundary, and the public dual prices its inside. Adding the degree
 * constraints of its vertices turns one into the other: each y loses the z around it, and each z
 * doubles.
 */
#include "matching/dual.h"

static bool is_priced_blossom(const struct forest *forest, int32_t node)
{
    return forest->family[node].size > 1 && forest->nodes[node].price > 0;
}

/* Records a node that lies in the public blossom `around`. Returns the one its children lie in. */
static int32_t export_node(const struct forest *forest, int32_t node, int32_t around,
                           capstab_matching *matching)
{
    const struct network *network = forest->network;
    int64_t price = forest->nodes[node].price;
    if (!forest_is_blossom(forest, node)) {
        price -= forest_depth(forest, node, forest_top(forest, node));
        matching->prices.narrow[network->vertex[node]] = network->unit * price;
        matching->vertex_blossoms[network->vertex[node]] = around;
    }
    if (!is_priced_blossom(forest, node))
        return around;
    int32_t index = matching->blossom_prices.count++;
    int32_t base = forest->nodes[node].base;
    matching->blossom_prices.narrow[index] = 2 * network->unit * price;
    matching->blossom_parents[index] = around;
    matching->blossom_bases[index] = base == LOOSE ? -1 : network->edge[base];
    return index;
}

/* Visits a top node and all inside it, parents first. */
static void export_tree(const struct forest *forest, int32_t top, int32_t *inside,
                        capstab_matching *matching)
{
    const struct family *family = forest->family;
    int32_t n = forest->network->vertex_count;
    for (int32_t node = top;;) {
        int32_t around = node == top ? -1 : inside[family[node].parent - n];
        around = export_node(forest, node, around, matching);
        if (forest_is_blossom(forest, node)) {
            inside[node - n] = around;
            node = family[node].first_child;
            continue;
        }
        while (node != top && family[node].next == family[family[node].parent].first_child)
            node = family[node].parent;
        if (node == top)
            return;
        node = family[node].next;
    }
}

capstab_status dual_export(struct pool *scratch, const struct forest *forest,
                           capstab_matching *matching)
{
    int32_t n = forest->network->vertex_count;
    int32_t count = 0;
    for (int32_t node = n; node < forest->node_count; node++)
        count += is_priced_blossom(forest, node);
    int32_t *inside = POOL_ARRAY(scratch, int32_t, forest->node_count - n);
    matching->blossom_prices.narrow = POOL_ARRAY(&matching->pool, int64_t, count);
    matching->blossom_parents = POOL_ARRAY(&matching->pool, int32_t, count);
    matching->blossom_bases = POOL_ARRAY(&matching->pool, int32_t, count);
    TRY(pool_status(scratch, forest->job));
    TRY(pool_status(&matching->pool, forest->job));
    for (int32_t node = 0; node < forest->node_count; node++)
        if (forest->family[node].size > 0 && forest->family[node].parent == NO_NODE)
            export_tree(forest, node, inside, matching);
    return CAPSTAB_OK;
}

/*
 * An edge inside a blossom is covered by that blossom's price. Only one chain in each outermost
 * blossom is counted, which goes on to the largest child each time. That is most of what two
 * vertices share, and takes no search for their smallest common blossom.
 */
capstab_status dual_rebates(struct job *job, struct pool *pool, const capstab_matching *matching,
                            struct rebate **out)
{
    struct chain {
        int32_t size;
        int32_t largest_child; /* Or 0, which is nobody's child. */
        bool is_counted;
        struct rebate rebate;
    } *chains = POOL_ARRAY(pool, struct chain, matching->blossom_prices.count);
    *out = POOL_ARRAY(pool, struct rebate, matching->prices.count);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < matching->prices.count; v++)
        if (matching->vertex_blossoms[v] >= 0)
            chains[matching->vertex_blossoms[v]].size++;
    for (int32_t b = matching->blossom_prices.count - 1; b >= 0; b--) {
        if (matching->blossom_parents[b] < 0)
            continue;
        struct chain *parent = &chains[matching->blossom_parents[b]];
        parent->size += chains[b].size;
        if (parent->largest_child == 0 || chains[b].size > chains[parent->largest_child].size)
            parent->largest_child = b;
    }
    for (int32_t b = 0; b < matching->blossom_prices.count; b++) {
        int32_t up = matching->blossom_parents[b];
        chains[b].is_counted = up < 0 || (chains[up].is_counted && chains[up].largest_child == b);
        chains[b].rebate = up < 0 ? (struct rebate){b, 0} : chains[up].rebate;
        chains[b].rebate.amount_2x += chains[b].is_counted ? matching->blossom_prices.narrow[b] : 0;
    }
    for (int32_t v = 0; v < matching->prices.count; v++)
        if (matching->vertex_blossoms[v] >= 0)
            (*out)[v] = chains[matching->vertex_blossoms[v]].rebate;
    return CAPSTAB_OK;
}
