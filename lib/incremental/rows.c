#include "incremental/rows.h"

enum {
    /* Borrowing may pass each arc this many times on average, which costs about as much as the new
     * layout that then follows. */
    SHIFT_PASSES = 8,
    CHANGES_PER_ROW = 5 /* The most that borrowing makes in one row. */
};

int32_t rows_find(const struct layout *layout, int32_t u, int32_t v)
{
    const struct network *network = &layout->fractional;
    int32_t ends[2] = {layout->place[u], layout->place[v]};
    bool turned = network_degree(network, ends[1]) < network_degree(network, ends[0]);
    int32_t tail = ends[turned];
    for (int32_t a = network->first[tail]; a < network->first[tail + 1]; a++)
        if (network->arcs[a].head == ends[!turned] && network->arcs[a].weight != ABSENT_WEIGHT)
            return turned ? network->arcs[a].twin : a;
    return -1;
}

static void set_spare(struct network *network, int32_t arc, int32_t head, int32_t twin,
                      int32_t edge)
{
    network->arcs[arc] = (struct link){ABSENT_WEIGHT, head, twin};
    network->edge[arc] = edge;
}

static void relink(struct layout *layout, int32_t arc, int32_t head, int32_t twin, int32_t edge)
{
    struct network *network = &layout->fractional;
    layout->row_changes[layout->row_change_count++] = (struct row_change){
        ROW_RELINKED, arc, network->arcs[arc].head, network->arcs[arc].twin, network->edge[arc]};
    set_spare(network, arc, head, twin, edge);
}

/* Makes a spare arc, and its twin, each a loop that is its own twin. */
static void detach(struct layout *layout, int32_t vertex, int32_t arc)
{
    struct link link = layout->fractional.arcs[arc];
    relink(layout, link.twin, link.head, link.twin, -1);
    relink(layout, arc, vertex, arc, -1);
}

static void move_flow(struct journal *journal, int32_t vertex, int32_t from, int32_t to)
{
    struct network *network = journal->network;
    network->held[to] = journal->held[to] = network->held[from];
    network->held[from] = journal->held[from] = HELD_NONE;
    if (network->cycle_arc[vertex] == from)
        network->cycle_arc[vertex] = journal->vertices[vertex].cycle_arc = to;
}

/* Only the nodes around its tail can have an arc as their link or their base. */
static void move_in_blossoms(struct forest_journal *journal, int32_t vertex, int32_t from,
                             int32_t to)
{
    struct forest *forest = journal->forest;
    for (int32_t node = vertex; node != NO_NODE; node = forest->family[node].parent) {
        if (forest->family[node].parent != NO_NODE && forest->family[node].link == from)
            forest->family[node].link = journal->states[node].family.link = to;
        if (node != vertex && forest->nodes[node].base == from)
            forest->nodes[node].base = journal->states[node].node.base = to;
    }
}

/* Exchanges an edge's arc with a detached one of the same row. */
static void move(struct layout *layout, int32_t from, int32_t to)
{
    struct network *network = &layout->fractional;
    int32_t vertex = network_tail(network, from);
    network->arcs[to] = network->arcs[from];
    network->edge[to] = network->edge[from];
    network->arcs[network->arcs[to].twin].twin = to;
    set_spare(network, from, vertex, from, -1);
    move_flow(&layout->optimum.journal, vertex, from, to);
    move_flow(&layout->maximum.journal, vertex, from, to);
    move_in_blossoms(&layout->maximum.forest_journal, vertex, from, to);
}

/* Passes the detached arc `spare` of a row to the row before, and returns where it is then. */
static int32_t lend(struct layout *layout, int32_t vertex, int32_t spare)
{
    struct network *network = &layout->fractional;
    int32_t first = network->first[vertex];
    if (first != spare) {
        move(layout, first, spare);
        layout->row_changes[layout->row_change_count++] =
            (struct row_change){ROW_MOVED, .arc = first, .twin = spare};
    }
    network->first[vertex]++;
    layout->maximum.forest.family[vertex].resume = 0;
    layout->row_changes[layout->row_change_count++] =
        (struct row_change){ROW_SHIFTED, .head = vertex};
    relink(layout, first, vertex - 1, first, -1);
    return first;
}

/* Gives a detached arc in the row of `vertex`, or -1. No earlier row changes its arcs' places. */
static capstab_status take_spare(struct layout *layout, int32_t vertex, int32_t *out)
{
    const struct network *network = &layout->fractional;
    int32_t end = network->first[network->vertex_count - 1];
    int32_t arc = network->first[vertex];
    while (arc < end && network->arcs[arc].weight != ABSENT_WEIGHT)
        arc++;
    layout->census.shift_work += max64(0, arc - network->first[vertex + 1]);
    *out = -1;
    if (arc == end || layout->census.shift_work > (int64_t)SHIFT_PASSES * network->arc_count)
        return CAPSTAB_OK;

    int32_t lender = network_tail(network, arc);
    size_t needed = layout->row_change_count + CHANGES_PER_ROW * (size_t)(lender - vertex + 1);
    struct row_change *changes = pool_reserve(&layout->pool, layout->row_changes,
                                              &layout->row_change_room, needed, sizeof *changes);
    if (!changes)
        return job_out_of_memory(layout->job);
    layout->row_changes = changes;
    for (detach(layout, lender, arc); lender > vertex; lender--)
        arc = lend(layout, lender, arc);
    *out = arc;
    return CAPSTAB_OK;
}

capstab_status rows_join(struct layout *layout, int32_t u, int32_t v, int32_t *arc)
{
    int32_t ends[2] = {layout->place[u], layout->place[v]};
    int32_t arcs[2] = {-1, -1};
    int lower = ends[1] < ends[0];
    *arc = -1;
    if (layout->census.arrival_count >= min64(layout->fractional.arc_count, INT32_MAX / 2))
        return CAPSTAB_OK;
    TRY(take_spare(layout, ends[lower], &arcs[lower]));
    if (arcs[lower] >= 0)
        TRY(take_spare(layout, ends[!lower], &arcs[!lower]));
    if (arcs[!lower] < 0)
        return CAPSTAB_OK;
    for (int end = 0; end < 2; end++)
        relink(layout, arcs[end], ends[!end], arcs[!end], 2 * layout->census.arrival_count + end);
    layout->census.arrival_count++;
    *arc = arcs[0];
    return CAPSTAB_OK;
}

void rows_undo(struct layout *layout, size_t count)
{
    struct network *network = &layout->fractional;
    while (layout->row_change_count > count) {
        struct row_change change = layout->row_changes[--layout->row_change_count];
        if (change.kind == ROW_RELINKED) {
            set_spare(network, change.arc, change.head, change.twin, change.edge);
        } else if (change.kind == ROW_MOVED) {
            move(layout, change.twin, change.arc);
        } else {
            network->first[change.head]--;
            layout->maximum.forest.family[change.head - 1].resume = 0;
        }
    }
}
