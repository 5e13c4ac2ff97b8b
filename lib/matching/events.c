/*
 * An event is the time at which an arc runs out of slack, or an inner blossom out of z.
 *
 * An arc that loses slack at one end and meets an unlabelled node grows the tree, or ends the
 * search if that node can absorb a unit. One that loses slack at both ends closes a blossom. All
 * the tree's vertices have y + Σz of one parity, so that happens at a whole time.
 *
 * An event that has become obsolete stays in the heap. Each is checked again when it falls due.
 */
#include "matching/events.h"

#include "matching/blossom.h"

/* One end's part in the slack of an arc. */
struct arc_end {
    int32_t top;
    int rate; /* +1 if the arc loses slack here, and -1 if it gains. */
    int64_t slack;
};

/* `sign` is +1 if the arc is unmatched, and -1 if it is matched. */
static inline struct arc_end end_at(const struct forest *forest, int32_t vertex, int32_t arc,
                                    int sign)
{
    int32_t top = forest_top(forest, vertex);
    const struct node *node = &forest->nodes[top];
    if (top == vertex)
        return (struct arc_end){top, sign * node->label,
                                sign * (node->price - node->label * forest->now)};
    int outward = node->base == arc ? -1 : 1;
    return (struct arc_end){top, outward * node->label,
                            sign * forest->nodes[vertex].price -
                                outward * forest_z_around(forest, vertex, top)};
}

/* An arc is `live` if it joins two top nodes and is losing slack. It has none at the time `due`. */
struct forecast {
    bool live;
    struct arc_end near, far;
    int64_t due;
};

static inline struct forecast forecast_arc(const struct forest *forest, int32_t tail, int32_t arc)
{
    const struct link *link = &forest->network->arcs[arc];
    int sign = forest->network->held[arc] == HELD_BOTH ? -1 : 1;
    struct forecast forecast = {.near = end_at(forest, tail, arc, sign)};
    if (forecast.near.rate <= 0)
        return forecast;
    forecast.far = end_at(forest, link->head, link->twin, sign);
    forecast.live = forecast.far.rate >= 0 && forecast.far.top != forecast.near.top &&
                    !forest_has_failed(forest, link->head);
    int64_t slack = forecast.near.slack + forecast.far.slack - 2 * link->weight * sign;
    forecast.due = forest->now + (forecast.far.rate > 0 ? slack / 2 : slack);
    return forecast;
}

/* Records an augmenting path that opens at the time `due`, if it is the soonest so far. */
static void offer_end(struct forest *forest, int32_t vertex, int32_t arc, int64_t due)
{
    if (due >= forest->bound)
        return;
    forest->bound = due;
    forest->end_vertex = vertex;
    forest->end_arc = arc;
}

/* Whether an unlabelled node can gain or lose a unit at no cost. */
static bool absorbs(const struct forest *forest, int32_t node)
{
    if (forest_is_blossom(forest, node))
        return forest->nodes[node].base == LOOSE;
    return forest->network->cycle_arc[node] >= 0 || forest->network->room[0][node] > 0;
}

/*
 * Most events never fall due, and a dense graph has very many. So one that lies beyond twice the
 * present time is put off, and its time is returned; otherwise the result is NEVER.
 */
static inline int64_t schedule_arc(struct forest *forest, int32_t tail, int32_t arc)
{
    struct forecast forecast = forecast_arc(forest, tail, arc);
    if (!forecast.live || forecast.due >= forest->bound)
        return NEVER;
    int32_t target = forecast.far.top;
    if (forecast.far.rate == 0 && absorbs(forest, target))
        offer_end(forest, tail, arc, forecast.due);
    else if (forecast.due == forest->now)
        queue_push(&forest->tight, arc);
    else if (forecast.due > 2 * forest->now)
        return forecast.due;
    else
        heap_set(&forest->events, arc, forecast.due);
    return NEVER;
}

static void schedule_node(struct forest *forest, int32_t node, int64_t due)
{
    if (due < forest->bound)
        heap_set(&forest->events, forest->network->arc_count + node, due);
}

/*
 * Schedules a vertex's arcs, and another scan for those that were put off. It resumes where the
 * last scan ended a search, so a hub is not read from the start for each of many short paths.
 */
static capstab_status scan(struct forest *forest, int32_t vertex)
{
    const struct network *network = forest->network;
    int32_t degree = network_degree(network, vertex);
    bool in_tree = forest->nodes[forest_top(forest, vertex)].label != UNLABELLED;
    int32_t leader = forest->nodes[vertex].leader;
    int32_t place = forest->family[vertex].resume;
    int64_t again = NEVER;
    int32_t done = 0;
    for (int32_t a = network->first[vertex]; a < network_prefetch_end(network, vertex); a++)
        memory_prefetch(&forest->nodes[network->arcs[a].head]);
    for (; done < degree && forest->now < forest->bound; done++) {
        int32_t arc = network->first[vertex] + place;
        const struct link *link = &network->arcs[arc];
        place = place + 1 < degree ? place + 1 : 0;
        if (forest->nodes[link->head].leader == leader)
            continue;
        forest->approached[link->head] = in_tree ? forest->stamp : forest->approached[link->head];
        again = min64(again, in_tree ? schedule_arc(forest, vertex, arc)
                                     : schedule_arc(forest, link->head, link->twin));
    }
    schedule_node(forest, vertex, again);
    forest->family[vertex].resume = place;
    forest->scans++;
    forest->work += done + 1;
    return job_tick(forest->job, done + 1);
}

/* An outer vertex may go unsaturated once y has fallen to the sum of z around it. */
static void schedule_loosening(struct forest *forest, int32_t vertex)
{
    int32_t top = forest_top(forest, vertex);
    if (forest->nodes[top].label == OUTER)
        offer_end(forest, vertex, LOOSE,
                  forest->now + forest_price(forest, vertex) -
                      forest_z_around(forest, vertex, top));
}

void forest_grow(struct forest *forest, int32_t node, int32_t entry)
{
    const struct network *network = forest->network;
    bool is_blossom = forest_is_blossom(forest, node);
    bool outer = is_blossom ? entry == forest->nodes[node].base : forest_is_matched(forest, entry);
    forest->nodes[node].entry = entry;
    forest_set_label(forest, node, outer ? OUTER : INNER);
    queue_push(&forest->touched, node);
    if (is_blossom && !outer) {
        queue_push(&forest->unscanned, network_tail(network, forest->nodes[node].base));
        schedule_node(forest, node, forest->now + forest_price(forest, node));
        return;
    }
    forest_rescan(forest, node);
    if (!is_blossom)
        schedule_loosening(forest, node);
}

/* Only a vertex that the tree has an arc to can be reached from it. */
static void rescan_approached(struct forest *forest, int32_t node)
{
    for (int32_t v = forest_first_vertex(forest, node); v != NO_NODE;
         v = forest_next_vertex(forest, node, v))
        if (forest->approached[v] == forest->stamp)
            queue_push(&forest->unscanned, v);
}

/*
 * Expands an inner blossom whose z has reached 0. The children on the alternating path from its
 * entry to its base take its place in the tree, and the others leave the tree.
 */
static void expand(struct forest *forest, int32_t blossom)
{
    int32_t entry = forest->nodes[blossom].entry;
    int32_t vertex = network_tail(forest->network, entry);
    int32_t first = forest->family[blossom].first_child;
    bool matched = !forest_is_matched(forest, entry);
    if (vertex == first && blossom_direction(forest, blossom, first, LOOSE, matched) != 0) {
        /* That path is the whole ring, which would close again at once, around a new base. */
        forest->nodes[blossom].base = entry;
        forest_grow(forest, blossom, entry);
        return;
    }
    blossom_split(forest, blossom);
    int32_t child = forest_top(forest, vertex);
    int direction = blossom_direction(forest, blossom, child, forest->nodes[child].base, matched);
    forest_grow(forest, child, entry);
    while (child != first) {
        int32_t link = blossom_step(forest, &child, direction);
        forest_grow(forest, child, forest->network->arcs[link].twin);
    }
    for (child = forest->family[first].next; child != first; child = forest->family[child].next)
        if (forest->nodes[child].label == UNLABELLED)
            rescan_approached(forest, child);
}

static void follow_arc(struct forest *forest, int32_t arc)
{
    struct forecast forecast = forecast_arc(forest, network_tail(forest->network, arc), arc);
    if (!forecast.live || forecast.due != forest->now)
        return;
    if (forecast.far.rate > 0)
        blossom_shrink(forest, arc);
    else
        forest_grow(forest, forecast.far.top, forest->network->arcs[arc].twin);
}

static void follow_event(struct forest *forest, struct heap_entry event)
{
    int32_t node = event.id - forest->network->arc_count;
    forest->now = event.key;
    if (node < 0)
        follow_arc(forest, event.id);
    else if (!forest_is_blossom(forest, node))
        queue_push(&forest->unscanned, node);
    else if (forest->nodes[node].label == INNER && forest_price(forest, node) == 0)
        expand(forest, node);
}

capstab_status forest_run(struct forest *forest, int64_t effort)
{
    /* A search never pauses at time 0: no price has moved yet, so all its work would be lost. */
    int64_t start = forest->work;
    while (forest->now < forest->bound && (forest->now == 0 || forest->work - start < effort)) {
        if (forest->tight.count > 0) {
            follow_arc(forest, queue_pop(&forest->tight));
        } else if (forest->unscanned.count > 0) {
            int32_t vertex = queue_pop(&forest->unscanned);
            if (forest->unscanned.count > 1)
                network_prefetch_arcs(forest->network, *queue_at(&forest->unscanned, 1));
            schedule_loosening(forest, vertex);
            TRY(scan(forest, vertex));
            /* A hub can cost more than this turn's effort. Then the search goes on to its end,
             * or else every later turn would scan the hub again. */
            effort = network_degree(forest->network, vertex) > effort / 2 ? INT64_MAX : effort;
        } else if (forest->events.count > 0 && forest->events.entries[0].key < forest->bound) {
            follow_event(forest, heap_pop(&forest->events));
        } else if (forest->end_vertex != NO_NODE) {
            forest->now = forest->bound;
        } else {
            break;
        }
    }
    return CAPSTAB_OK;
}
