/*
 * The clock: when each arc runs out of slack, and what happens then.
 *
 * An arc that loses slack at one end and meets an unlabelled node grows the tree, or ends the
 * search if that node can absorb a unit. One that loses slack at both ends closes a blossom. All
 * the tree's vertices have y + Σz of one parity, so that happens at a whole time.
 *
 * Events are never taken back. Each is judged afresh when it falls due.
 */
#include "matching/forest.h"

/* One end's part in the slack of an arc. */
struct stake {
    int32_t top;
    int rate; /* +1 if the arc loses slack here, and -1 if it gains. */
    int64_t slack;
};

/* `sign` is σ. */
static inline struct stake stake_at(const struct forest *forest, int32_t vertex, int32_t arc,
                                    int sign)
{
    int32_t top = forest_top(forest, vertex);
    const struct node *node = &forest->nodes[top];
    if (top == vertex)
        return (struct stake){top, sign * node->label,
                              sign * (node->price - node->label * forest->now)};
    int outward = node->base == arc ? -1 : 1;
    return (struct stake){top, outward * node->label,
                          sign * forest->nodes[vertex].price -
                              outward * forest_depth(forest, vertex, top)};
}

/* An arc as a whole. It is `live` if it joins two top nodes and is losing slack. */
struct outlook {
    bool live;
    struct stake near, far;
    int64_t due;
};

static inline struct outlook outlook_of(const struct forest *forest, int32_t tail, int32_t arc)
{
    const struct link *link = &forest->network->arcs[arc];
    int sign = forest->network->held[arc] == HELD_BOTH ? -1 : 1;
    struct outlook outlook = {.near = stake_at(forest, tail, arc, sign)};
    if (outlook.near.rate <= 0)
        return outlook;
    outlook.far = stake_at(forest, link->head, link->twin, sign);
    outlook.live = outlook.far.rate >= 0 && outlook.far.top != outlook.near.top &&
                   !forest_is_buried(forest, link->head);
    int64_t slack = outlook.near.slack + outlook.far.slack - 2 * link->weight * sign;
    outlook.due = forest->now + (outlook.far.rate > 0 ? slack / 2 : slack);
    return outlook;
}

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
    return forest->network->ring[node] >= 0 || forest->network->room[0][node] > 0;
}

static inline void schedule_arc(struct forest *forest, int32_t tail, int32_t arc)
{
    struct outlook outlook = outlook_of(forest, tail, arc);
    if (!outlook.live || outlook.due >= forest->bound)
        return;
    int32_t target = outlook.far.top;
    if (outlook.far.rate == 0 && absorbs(forest, target)) {
        offer_end(forest, tail, arc, outlook.due);
    } else if (outlook.due == forest->now) {
        queue_push(&forest->tight, arc);
    } else if (outlook.far.rate > 0) {
        heap_set(&forest->events, arc, outlook.due);
    } else if (forest->soonest[target] == 0 || outlook.due < forest->soonest[target]) {
        forest->soonest[target] = outlook.due;
        queue_push(&forest->touched, target);
        heap_set(&forest->events, arc, outlook.due);
    }
}

/* The scan resumes where the last one ended the search, so a hub is not read from the start for
 * each of many short paths. */
static capstab_status scan(struct forest *forest, int32_t vertex)
{
    const struct network *network = forest->network;
    int32_t degree = network_degree(network, vertex);
    bool in_tree = forest->nodes[forest_top(forest, vertex)].label != UNLABELLED;
    int32_t place = forest->resume[vertex];
    int32_t done = 0;
    for (; done < degree && forest->now < forest->bound; done++) {
        int32_t arc = network->first[vertex] + place;
        place = place + 1 < degree ? place + 1 : 0;
        if (in_tree)
            schedule_arc(forest, vertex, arc);
        else
            schedule_arc(forest, network->arcs[arc].head, network->arcs[arc].twin);
    }
    forest->resume[vertex] = place;
    forest->work += done + 1;
    return job_tick(forest->job, done + 1);
}

/* An outer vertex may go unsaturated once y has fallen to the sum of z around it. */
static void schedule_loosening(struct forest *forest, int32_t vertex)
{
    int32_t top = forest_top(forest, vertex);
    if (forest->nodes[top].label == OUTER)
        offer_end(forest, vertex, LOOSE,
                  forest->now + forest_price(forest, vertex) - forest_depth(forest, vertex, top));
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
        heap_set(&forest->events, network->arc_count + node - network->vertex_count,
                 forest->now + forest_price(forest, node));
        return;
    }
    forest_rescan(forest, node);
    if (!is_blossom)
        schedule_loosening(forest, node);
}

static void follow_arc(struct forest *forest, int32_t arc)
{
    struct outlook outlook = outlook_of(forest, network_tail(forest->network, arc), arc);
    if (!outlook.live || outlook.due != forest->now)
        return;
    if (outlook.far.rate > 0)
        blossom_shrink(forest, arc);
    else
        forest_grow(forest, outlook.far.top, forest->network->arcs[arc].twin);
}

static void follow_event(struct forest *forest, struct heap_entry event)
{
    forest->now = event.key;
    if (event.id < forest->network->arc_count) {
        follow_arc(forest, event.id);
        return;
    }
    int32_t blossom = event.id - forest->network->arc_count + forest->network->vertex_count;
    if (forest->nodes[blossom].label == INNER && forest_price(forest, blossom) == 0)
        blossom_expand(forest, blossom);
}

capstab_status forest_run(struct forest *forest)
{
    while (forest->now < forest->bound) {
        if (forest->tight.count > 0) {
            follow_arc(forest, queue_pop(&forest->tight));
        } else if (forest->unscanned.count > 0) {
            int32_t vertex = queue_pop(&forest->unscanned);
            schedule_loosening(forest, vertex);
            TRY(scan(forest, vertex));
        } else if (forest->events.count > 0 && forest->events.entries[0].key < forest->bound) {
            follow_event(forest, heap_pop(&forest->events));
        } else {
            break;
        }
    }
    return CAPSTAB_OK;
}
