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
        price -= forest_z_around(forest, node, forest_top(forest, node));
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
 * An edge is covered by all the blossoms that hold both its ends. The smallest of them is a lowest
 * common ancestor, which a heavy-path decomposition finds in O(log n) (Harel and Tarjan 1984).
 */
struct ancestry {
    int32_t size;        /* In blossoms. */
    int32_t heavy_child; /* The largest, or 0, which is nobody's child. */
    int32_t path_top;    /* The outermost blossom from which heavy children lead here. */
    int64_t total_2x;    /* Its price and those of the blossoms around it. */
};

struct blossom_tree {
    const capstab_matching *matching;
    struct ancestry *blossoms; /* Parents come before their children. */
};

static int64_t cover_of(const void *context, int32_t u, int32_t v)
{
    const struct blossom_tree *tree = context;
    int32_t one = tree->matching->vertex_blossoms[u];
    int32_t other = tree->matching->vertex_blossoms[v];
    while (one >= 0 && other >= 0) {
        int32_t top = tree->blossoms[one].path_top;
        int32_t other_top = tree->blossoms[other].path_top;
        if (top == other_top)
            return tree->blossoms[min64(one, other)].total_2x;
        if (top > other_top)
            one = tree->matching->blossom_parents[top];
        else
            other = tree->matching->blossom_parents[other_top];
    }
    return 0;
}

static void find_heavy_paths(const capstab_matching *matching, struct ancestry *blossoms)
{
    const int32_t *parents = matching->blossom_parents;
    for (int32_t b = matching->blossom_prices.count - 1; b >= 0; b--) {
        blossoms[b].size++;
        if (parents[b] < 0)
            continue;
        struct ancestry *parent = &blossoms[parents[b]];
        parent->size += blossoms[b].size;
        if (parent->heavy_child == 0 || blossoms[b].size > blossoms[parent->heavy_child].size)
            parent->heavy_child = b;
    }
    for (int32_t b = 0; b < matching->blossom_prices.count; b++) {
        const struct ancestry *parent = parents[b] < 0 ? NULL : &blossoms[parents[b]];
        blossoms[b].path_top = parent && parent->heavy_child == b ? parent->path_top : b;
        blossoms[b].total_2x = matching->blossom_prices.narrow[b] + (parent ? parent->total_2x : 0);
    }
}

/* For each vertex, the prices around it on the heavy path of the largest outermost blossom. */
static void follow_largest_path(const struct blossom_tree *tree, int64_t *least_2x)
{
    const capstab_matching *matching = tree->matching;
    int32_t largest = 0;
    for (int32_t b = 0; b < matching->blossom_prices.count; b++)
        largest = tree->blossoms[b].size > tree->blossoms[largest].size ? b : largest;
    for (int32_t v = 0; v < matching->prices.count; v++) {
        int32_t b = matching->vertex_blossoms[v];
        while (b >= 0 && tree->blossoms[b].path_top != largest)
            b = matching->blossom_parents[tree->blossoms[b].path_top];
        least_2x[v] = b >= 0 ? tree->blossoms[b].total_2x : 0;
    }
}

capstab_status dual_blossom_cover(struct job *job, struct pool *pool,
                                  const capstab_matching *matching, struct extra_cover *cover)
{
    struct blossom_tree *tree = POOL_ARRAY(pool, struct blossom_tree, 1);
    struct ancestry *blossoms = POOL_ARRAY(pool, struct ancestry, matching->blossom_prices.count);
    int64_t *least_2x = POOL_ARRAY(pool, int64_t, matching->prices.count);
    TRY(pool_status(pool, job));
    find_heavy_paths(matching, blossoms);
    *tree = (struct blossom_tree){matching, blossoms};
    follow_largest_path(tree, least_2x);
    *cover = (struct extra_cover){cover_of, tree, least_2x};
    return CAPSTAB_OK;
}
