#include "incremental/maximum.h"

#include "base/invariant.h"
#include "matching/augment.h"
#include "matching/events.h"

/* A pinned vertex has this much more room than it really has, so every search can end there. */
#define PINNED_ROOM (INT32_C(1) << 30)

enum {
    /* Arcs scanned between looks for an odd cycle through the root. A search that scans a vertex of
     * half this degree runs on to its end, and a larger slice overshoots by more. */
    SLICE_EFFORT = 128,
    SAMPLE_UNITS = 4, /* The costs of fewer units vary too widely to tell those of the rest. */
    /* Arcs scanned before a search first pauses. On `geometric`, 128 to 2048 do about as well. */
    FIRST_TURN = 1024,
    TURN_GROWTH = 4 /* Each turn scans its blossom again, so 2 takes a tenth more work. */
};

capstab_status maximum_follow(struct pool *pool, struct maximum *maximum)
{
    struct forest *forest = &maximum->forest;
    maximum->first_turn = FIRST_TURN;
    TRY(journal_create(forest->job, pool, forest->network, &maximum->journal));
    return forest_journal_create(pool, forest, &maximum->forest_journal);
}

static void add_room(struct network *network, int32_t vertex, int32_t units)
{
    network->room[0][vertex] += units;
    network->room[1][vertex] += units;
    network_log_vertex(network, vertex);
}

/* Makes the probe an edge from `vertex` to the root, and returns that arc. No room is charged. */
static int32_t hang_probe(struct network *network, int32_t vertex, int held)
{
    int32_t root = network->vertex_count - 1;
    int32_t arc = network->first[root];
    network->arcs[arc + 1].head = vertex;
    network->held[arc] = network->held[arc + 1] = (uint8_t)held;
    network->room[0][root] = network->room[1][root] = 0;
    return arc;
}

/* Dissolves the blossoms around `vertex` that have the probe as their base. LOOSE means all. */
static void dissolve(struct forest *forest, int32_t vertex, int32_t probe)
{
    for (int32_t top; (top = forest_top(forest, vertex)) != vertex;) {
        if (probe != LOOSE && forest->nodes[top].base != probe)
            return;
        forest->nodes[top].price = 0;
        queue_push(&forest->touched, top);
        forest_clear_tree(forest);
    }
}

/* Ends the search inside the vertex's top blossom, which takes the probe as its base. */
static void end_in_blossom(struct forest *forest, int32_t vertex, int32_t probe)
{
    forest->nodes[forest_top(forest, vertex)].base = LOOSE;
    forest->end_vertex = forest->network->vertex_count - 1;
    forest->end_arc = probe + 1;
}

static bool is_in_outer_blossom(const struct forest *forest, int32_t vertex)
{
    int32_t top = forest_top(forest, vertex);
    return top != vertex && forest->nodes[top].label == OUTER;
}

/* Ends the search in its largest outer blossom, whose first vertex is left a unit short for now.
 * Returns false if there is none with a price, since clearing the tree would split it. */
static bool pause_search(struct maximum *maximum)
{
    struct forest *forest = &maximum->forest;
    int32_t largest = forest->network->vertex_count - 1;
    for (int32_t i = 0; i < forest->touched.count; i++) {
        int32_t node = *queue_at(&forest->touched, i);
        if (forest->family[node].size > forest->family[largest].size &&
            forest->nodes[node].label == OUTER &&
            forest_z_around(forest, forest->nodes[node].leader, node) > 0)
            largest = node;
    }
    if (!forest_is_blossom(forest, largest) || maximum->short_count == MOST_SHORT)
        return false;
    forest->end_vertex = maximum->short_vertices[maximum->short_count++] =
        forest->nodes[largest].leader;
    forest->end_arc = LOOSE;
    return true;
}

static bool is_short(const struct forest *forest, int32_t vertex)
{
    return forest->network->room[0][vertex] > 0 &&
           forest->nodes[vertex].price >
               forest_z_around(forest, vertex, forest_top(forest, vertex));
}

static capstab_status take_turn(struct forest *forest, int32_t vertex, int64_t effort)
{
    forest->now = 0;
    forest->bound = NEVER;
    forest->end_vertex = NO_NODE;
    forest_grow(forest, forest_top(forest, vertex), LOOSE);
    capstab_status status = forest_run(forest, effort);
    if (status == CAPSTAB_OK && forest->now == forest->bound)
        forest_augment(forest);
    forest_clear_tree(forest);
    return status;
}

static void forget_filled(struct maximum *maximum)
{
    int32_t count = 0;
    for (int32_t i = 0; i < maximum->short_count; i++)
        if (is_short(&maximum->forest, maximum->short_vertices[i]))
            maximum->short_vertices[count++] = maximum->short_vertices[i];
    maximum->short_count = count;
}

/* The paused searches take turns, with more effort in each round, until all have ended. */
static capstab_status finish_searches(struct maximum *maximum)
{
    forget_filled(maximum);
    for (int64_t effort = maximum->first_turn; maximum->short_count > 0; forget_filled(maximum)) {
        effort = maximum->short_count == 1 ? INT64_MAX : effort * TURN_GROWTH;
        for (int32_t i = 0; i < maximum->short_count; i++)
            if (is_short(&maximum->forest, maximum->short_vertices[i]))
                TRY(take_turn(&maximum->forest, maximum->short_vertices[i], effort));
    }
    return CAPSTAB_OK;
}

/*
 * Grows the tree until it can move a unit. If `*units` is 2, it also stops once an odd cycle
 * through the vertex closes, since flipping that moves both. Otherwise each would have to find a
 * way out, which is far where nearly everybody is saturated. A tree that grows large is paused.
 * Sets
 * `*units` to what the path moves.
 */
static capstab_status grow(struct maximum *maximum, int32_t vertex, int32_t probe, int32_t *units)
{
    struct forest *forest = &maximum->forest;
    int64_t start = forest->work;
    int64_t turn = maximum->first_turn;
    int32_t top = forest_top(forest, vertex);
    bool wants_two = *units == 2;
    *units = 1;
    if (top != vertex && forest->nodes[top].base == LOOSE) {
        end_in_blossom(forest, vertex, probe);
        return CAPSTAB_OK;
    }
    forest_grow(forest, top, probe);
    for (int64_t work = -1; forest->now < forest->bound && work < forest->work;) {
        if (wants_two && is_in_outer_blossom(forest, vertex)) {
            end_in_blossom(forest, vertex, probe);
            *units = 2;
            return CAPSTAB_OK;
        }
        work = forest->work;
        if (work - start >= turn && pause_search(maximum))
            return CAPSTAB_OK;
        turn *= work - start >= turn ? 2 : 1;
        TRY(forest_run(forest, wants_two ? SLICE_EFFORT : turn));
    }
    *units = forest->end_vertex != NO_NODE;
    forest->now = forest->bound == NEVER ? forest->now : forest->bound;
    return CAPSTAB_OK;
}

/*
 * Searches, until the time `bound`, for the best way to add `*units` of capacity to `vertex`, which
 * is from -2 to 2, and sets that to what it has added. If that is 0, the vertex leaves its
 * blossoms.
 */
static capstab_status search(struct maximum *maximum, int32_t vertex, int64_t bound, int32_t *units)
{
    struct forest *forest = &maximum->forest;
    struct network *network = forest->network;
    int32_t root = network->vertex_count - 1;
    int32_t sign = *units > 0 ? 1 : -1;
    int32_t moved = sign * *units;
    int32_t probe = hang_probe(network, vertex, sign > 0 ? HELD_BOTH : HELD_NONE);
    forest->now = 0;
    forest->bound = bound;
    forest->end_vertex = NO_NODE;
    forest->nodes[root].entry = LOOSE;
    forest_set_label(forest, root, OUTER);
    queue_push(&forest->touched, root);
    capstab_status status = grow(maximum, vertex, probe, &moved);
    moved = status == CAPSTAB_OK ? moved : 0;
    if (moved > 0) {
        forest_augment(forest);
        add_room(network, vertex, sign * (moved - 1)); /* The probe has stood for one unit. */
    }
    forest_clear_tree(forest);
    forest->nodes[root].price = 0;
    dissolve(forest, vertex, moved > 0 ? probe : LOOSE);
    hang_probe(network, root, HELD_NONE);
    *units = sign * moved;
    return status;
}

static capstab_status shift_capacity(struct maximum *maximum, int32_t vertex, int32_t units)
{
    struct forest *forest = &maximum->forest;
    while (units != 0) {
        int32_t room = forest->network->room[0][vertex];
        int32_t moved = (int32_t)max64(-2, min64(units, 2));
        if (maximum_is_free(maximum, vertex) && (units > 0 || room > 0)) {
            moved = (int32_t)max64(units, -room);
            add_room(forest->network, vertex, moved);
        } else {
            TRY(search(maximum, vertex, NEVER, &moved));
            INVARIANT(forest->job, moved != 0);
        }
        units -= moved;
    }
    return CAPSTAB_OK;
}

/* The blossoms around the vertex are inner, so they are gone once the clock has used up their z. */
static capstab_status pin(struct maximum *maximum, int32_t vertex, bool gains)
{
    struct forest *forest = &maximum->forest;
    int32_t top = forest_top(forest, vertex);
    int32_t moved = top == vertex ? 0 : gains ? 1 : -1;
    if (moved != 0)
        TRY(search(maximum, vertex, forest_z_around(forest, vertex, top), &moved));
    add_room(forest->network, vertex, PINNED_ROOM - moved);
    return CAPSTAB_OK;
}

static capstab_status release(struct maximum *maximum, int32_t vertex)
{
    struct network *network = maximum->forest.network;
    int32_t room = network->room[0][vertex];
    add_room(network, vertex, -room);
    return shift_capacity(maximum, vertex, room - PINNED_ROOM);
}

static capstab_status record(struct maximum *maximum)
{
    TRY(finish_searches(maximum));
    TRY(journal_record(&maximum->journal));
    return forest_journal_record(&maximum->forest_journal);
}

capstab_status maximum_add_capacity(struct maximum *maximum, int32_t vertex, int32_t units)
{
    TRY(shift_capacity(maximum, vertex, units));
    return record(maximum);
}

capstab_status maximum_add_within(struct maximum *maximum, int32_t vertex, int32_t units,
                                  int64_t budget, bool *done)
{
    const struct network *network = maximum->forest.network;
    int32_t unit = units > 0 ? 1 : -1;
    int32_t binding = units > 0 ? (int32_t)min64(units, network_degree(network, vertex))
                                : (int32_t)max64(0, -units - network->room[0][vertex]);
    int64_t start = maximum_work(maximum);
    *done = false;
    if (units < 0)
        TRY(maximum_add_capacity(maximum, vertex, units + binding));
    for (int32_t moved = 0; moved < binding; moved += 2) {
        int64_t spent = maximum_work(maximum) - start;
        bool is_known = moved >= SAMPLE_UNITS || (spent > budget && binding > SAMPLE_UNITS);
        int64_t mean = is_known && moved > 0 ? spent / moved : 0;
        if (mean > budget / (binding - moved) && !(units > 0 && maximum_is_free(maximum, vertex)))
            return CAPSTAB_OK;
        TRY(maximum_add_capacity(maximum, vertex, binding - moved > 1 ? 2 * unit : unit));
    }
    *done = true;
    return units > 0 ? maximum_add_capacity(maximum, vertex, units - binding) : CAPSTAB_OK;
}

/* What an edge is to the blossoms. */
struct standing {
    int64_t slack;
    bool is_link;
    bool is_base;
};

/* Climbs from both ends, always at the smaller node, through the blossoms that the edge leaves. */
static struct standing standing_of(const struct forest *forest, int32_t arc, int64_t weight)
{
    const struct family *family = forest->family;
    const struct link *link = &forest->network->arcs[arc];
    int32_t arcs[2] = {arc, link->twin};
    int32_t at[2] = {network_tail(forest->network, arc), link->head};
    int64_t cover = forest->nodes[at[0]].price + forest->nodes[at[1]].price - 2 * weight;
    struct standing standing = {.slack = forest_is_matched(forest, arc) ? -cover : cover};
    while (at[0] != at[1]) {
        int end = at[0] == NO_NODE || (at[1] != NO_NODE && family[at[1]].size < family[at[0]].size);
        int32_t node = at[end];
        if (forest_is_blossom(forest, node)) {
            bool is_base = forest->nodes[node].base == arcs[end];
            standing.slack += is_base ? forest->nodes[node].price : -forest->nodes[node].price;
            standing.is_base |= is_base;
        }
        at[end] = family[node].parent;
        standing.is_link |= at[end] != NO_NODE && family[node].link == arcs[end];
    }
    return standing;
}

capstab_status maximum_set_weight(struct maximum *maximum, int32_t arc, int64_t weight)
{
    struct forest *forest = &maximum->forest;
    struct network *network = forest->network;
    struct standing standing = standing_of(forest, arc, weight);
    if (standing.slack >= 0 && !standing.is_link && !(standing.is_base && weight == ABSENT_WEIGHT))
        return journal_set_weight(&maximum->journal, arc, weight);

    int32_t ends[2] = {network_tail(network, arc), network->arcs[arc].head};
    for (int end = 0; end < 2; end++)
        TRY(pin(maximum, ends[end], weight < network->arcs[arc].weight));
    TRY(journal_record(&maximum->journal));
    TRY(journal_set_weight(&maximum->journal, arc, weight));
    if (standing_of(forest, arc, weight).slack < 0)
        network_set(network, arc, forest_is_matched(forest, arc) ? HELD_NONE : HELD_BOTH);
    for (int end = 0; end < 2; end++)
        TRY(release(maximum, ends[end]));
    return record(maximum);
}

void maximum_undo(struct maximum *maximum, struct maximum_mark mark)
{
    maximum->short_count = 0;
    journal_undo(&maximum->journal, mark.flow);
    queue_clear(&maximum->journal.log.vertices);
    forest_journal_undo(&maximum->forest_journal, mark.forest);
}
