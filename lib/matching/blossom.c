/*
 * A blossom shares the leader of its largest child, so only the vertices of the others learn a new
 * one, and each does so O(log n) times on its way up. Prices inside a blossom are frozen, so
 * splitting it restores exactly what was there.
 */
#include "matching/blossom.h"

static int32_t leader_of(const struct forest *forest, int32_t node)
{
    return forest_is_blossom(forest, node) ? forest->nodes[node].leader : node;
}

/* What a top node without a label adds to its vertices' `z_offset`. */
static int64_t z_added_by(const struct forest *forest, int32_t node)
{
    const struct node *top = &forest->nodes[node];
    return forest_is_blossom(forest, node) ? top->z_offset + top->price : 0;
}

static void move_vertices(struct forest *forest, int32_t node, int32_t leader, int64_t shift)
{
    for (int32_t v = forest_first_vertex(forest, node); v != NO_NODE;
         v = forest_next_vertex(forest, node, v)) {
        forest->nodes[v].leader = leader;
        forest->nodes[v].z_offset += shift;
        forest_log(forest, v);
    }
}

static int32_t tree_parent(const struct forest *forest, int32_t node)
{
    int32_t entry = forest->nodes[node].entry;
    return entry == LOOSE ? NO_NODE : forest_top(forest, forest->network->arcs[entry].head);
}

/* Climbs from both nodes in turn, so the cost is the length of the cycle. */
static int32_t common_ancestor(struct forest *forest, int32_t one, int32_t other)
{
    queue_clear(&forest->climbed);
    for (;;) {
        if (one != NO_NODE) {
            if (forest->climbed.holds[one])
                return one;
            queue_push(&forest->climbed, one);
            one = tree_parent(forest, one);
        }
        int32_t swap = one;
        one = other;
        other = swap;
    }
}

static void chain(struct forest *forest, int32_t node, int32_t link, int32_t next)
{
    forest->family[node].link = link;
    forest->family[node].next = next;
    forest->family[next].previous = node;
}

/* Links the cycle that `arc` closes in the tree, and returns its highest node. */
static int32_t close_ring(struct forest *forest, int32_t arc)
{
    const struct link *arcs = forest->network->arcs;
    int32_t near = forest_top(forest, network_tail(forest->network, arc));
    int32_t far = forest_top(forest, arcs[arc].head);
    int32_t summit = common_ancestor(forest, near, far);
    chain(forest, near, arc, far);
    for (; near != summit; near = tree_parent(forest, near))
        chain(forest, tree_parent(forest, near), arcs[forest->nodes[near].entry].twin, near);
    for (; far != summit; far = tree_parent(forest, far))
        chain(forest, far, forest->nodes[far].entry, tree_parent(forest, far));
    return summit;
}

static int32_t take_id(struct forest *forest)
{
    int32_t id = forest->spare_id;
    if (id == NO_NODE)
        return forest->node_count++;
    forest->spare_id = forest->family[id].next;
    return id;
}

/* Freezes the children. Arcs that gained slack now lose it, so they are scanned again. Returns the
 * largest. */
static int32_t adopt_children(struct forest *forest, int32_t blossom)
{
    struct family *family = forest->family;
    int32_t child = family[blossom].first_child;
    int32_t largest = child;
    do {
        if (!forest_is_blossom(forest, child) || forest->nodes[child].label == INNER)
            forest_rescan(forest, child);
        forest_set_label(forest, child, UNLABELLED);
        family[child].parent = blossom;
        family[blossom].size += family[child].size;
        largest = family[child].size > family[largest].size ? child : largest;
        child = family[child].next;
    } while (child != family[blossom].first_child);
    return largest;
}

void blossom_shrink(struct forest *forest, int32_t arc)
{
    int32_t summit = close_ring(forest, arc);
    int32_t blossom = take_id(forest);
    forest->family[blossom] = (struct family){.parent = NO_NODE, .first_child = summit};
    int32_t largest = adopt_children(forest, blossom);

    struct node *node = &forest->nodes[blossom];
    *node = (struct node){.z_offset = z_added_by(forest, largest),
                          .leader = leader_of(forest, largest)};
    node->base = node->entry = forest->nodes[summit].entry;
    forest->nodes[node->leader].top = blossom;
    forest_log(forest, node->leader);
    for (int32_t child = forest->family[largest].next; child != largest;
         child = forest->family[child].next)
        move_vertices(forest, child, node->leader, z_added_by(forest, child) - node->z_offset);
    forest_set_label(forest, blossom, OUTER);
    queue_push(&forest->touched, blossom);
}

void blossom_split(struct forest *forest, int32_t blossom)
{
    struct node *node = &forest->nodes[blossom];
    int32_t child = forest->family[blossom].first_child;
    do {
        int32_t leader = leader_of(forest, child);
        if (leader != node->leader)
            move_vertices(forest, child, leader, node->z_offset - z_added_by(forest, child));
        forest->nodes[leader].top = child;
        forest->family[child].parent = NO_NODE;
        forest_log(forest, leader);
        forest_log(forest, child);
        child = forest->family[child].next;
    } while (child != forest->family[blossom].first_child);
    node->label = UNLABELLED;
    forest->family[blossom].size = 0;
    forest->family[blossom].next = forest->spare_id;
    forest->spare_id = blossom;
}

int blossom_direction(const struct forest *forest, int32_t blossom, int32_t child, int32_t base,
                      bool matched)
{
    const struct family *family = forest->family;
    bool is_first = child == family[blossom].first_child;
    if (forest_is_blossom(forest, child)) {
        if (is_first)
            return 0;
        return base == family[child].link ? 1 : -1;
    }
    if (forest_is_matched(forest, family[child].link) == matched)
        return 1;
    return is_first ? 0 : -1;
}

int32_t blossom_step(const struct forest *forest, int32_t *child, int direction)
{
    const struct family *from = &forest->family[*child];
    *child = direction > 0 ? from->next : from->previous;
    return direction > 0 ? from->link : forest->network->arcs[forest->family[*child].link].twin;
}
