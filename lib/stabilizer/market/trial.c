#include "stabilizer/market/trial.h"

enum {
    MOST_HUB_WORK = 1000000
};

struct outcome {
    int32_t vertex;
    int32_t gain;  /* By how much its removal lowers the number of odd cycles. */
    int32_t steps; /* From where that leaves the cycle to its outlet. */
};

struct trials trials_create(struct pool *pool, struct tracker *tracker)
{
    struct trials trials = {.tracker = tracker, .pending = -1};
    trials.compass = compass_create(pool, tracker);
    trials.nearby = queue_create(pool, tracker->network->vertex_count);
    trials.candidates = POOL_ARRAY(pool, struct keyed, MOST_CANDIDATES);
    return trials;
}

/*
 * Lists the cycle from its cheapest vertex on, which keeps the most value, and then its
 * surroundings breadth first. The keys are leverages.
 */
static void gather(struct trials *trials, int32_t root, int32_t limit)
{
    const struct tracker *tracker = trials->tracker;
    const struct network *network = tracker->network;
    struct queue *nearby = &trials->nearby;
    queue_clear(nearby);
    for (int32_t v = cycle_cheapest(network, root); !nearby->holds[v] && nearby->count < limit;
         v = cycle_next(network, v))
        queue_push(nearby, v);
    for (int32_t i = 0; i < nearby->count; i++) {
        int32_t v = nearby->ids[i];
        trials->candidates[i] = (struct keyed){tracker_leverage(tracker, v), v};
        for (int32_t a = network->first[v]; a < network->first[v + 1] && nearby->count < limit;
             a++) {
            int32_t next = network->arcs[a].head;
            int64_t cost = (int64_t)tracker->capacity[next] * network_degree(network, next);
            if (!tracker->removed[next] && cost <= MOST_HUB_WORK)
                queue_push(nearby, next);
        }
    }
    trials->root = root;
    trials->count = nearby->count;
}

static capstab_status toggle(struct trials *trials, int32_t vertex)
{
    TRY(tracker_toggle(trials->tracker, vertex));
    return tracker_try(trials->tracker, trials->root);
}

/* Ends any trial, so that of the candidates only `vertex` is out; none is if that is -1. */
static capstab_status settle(struct trials *trials, int32_t vertex)
{
    int32_t pending = trials->pending;
    trials->pending = -1;
    if (pending >= 0 && pending != vertex)
        TRY(toggle(trials, pending));
    return vertex >= 0 && vertex != pending ? toggle(trials, vertex) : CAPSTAB_OK;
}

static capstab_status try_removal(struct trials *trials, int32_t vertex, struct outcome *outcome)
{
    const struct network *network = trials->tracker->network;
    TRY(settle(trials, -1));
    int32_t before = network->odd_cycle_count;
    TRY(toggle(trials, vertex));
    trials->pending = vertex;
    *outcome = (struct outcome){vertex, before - network->odd_cycle_count, INT32_MAX};
    return CAPSTAB_OK;
}

capstab_status trials_reduce(struct trials *trials, int32_t root, int32_t limit, int64_t budget)
{
    int32_t cycles = trials->tracker->network->odd_cycle_count;
    struct outcome best = {.vertex = -1};
    gather(trials, root, limit);
    for (int32_t i = 0; i < trials->count && trials_work(trials) <= budget; i++) {
        struct keyed candidate = trials->candidates[i];
        if (min64(candidate.key, cycles) <= best.gain)
            continue;
        struct outcome outcome;
        TRY(try_removal(trials, candidate.id, &outcome));
        if (outcome.gain > best.gain)
            best = outcome;
    }
    return settle(trials, best.vertex);
}

/* The steps to the outlet from the nearest other odd cycle that the last removal touched. */
static int32_t steps_left(const struct trials *trials)
{
    const struct tracker *tracker = trials->tracker;
    int32_t least = INT32_MAX;
    for (int32_t i = 0; i < tracker->log.vertices.count; i++) {
        int32_t v = tracker->log.vertices.ids[i];
        int32_t steps = compass_steps(&trials->compass, v);
        if (tracker->network->cycle_arc[v] >= 0 && steps > 0 && steps < least)
            least = steps;
    }
    return least;
}

/* Those nearest to the outlet come first, and among them those nearest to the cycle. */
static void order_by_steps(struct trials *trials)
{
    for (int32_t i = 0; i < trials->count; i++) {
        int64_t steps = compass_steps(&trials->compass, trials->candidates[i].id);
        trials->candidates[i].key = steps * trials->count + i;
    }
    select_sort(trials->candidates, trials->count);
}

static bool is_better(struct outcome a, struct outcome b)
{
    return a.gain != b.gain ? a.gain > b.gain : a.steps < b.steps;
}

/* The first trial that makes any headway stands. Looking for the longest stride saves nothing. */
capstab_status trials_steer(struct trials *trials, int32_t root, int32_t limit)
{
    TRY(compass_aim(&trials->compass, root));
    gather(trials, root, limit);
    struct outcome standstill = {.gain = 0, .steps = trials->compass.distance};
    struct outcome best = {trials->candidates[0].id, INT32_MIN, INT32_MAX};
    order_by_steps(trials);
    for (int32_t i = 0; i < trials->count && !is_better(best, standstill); i++) {
        struct outcome outcome;
        TRY(try_removal(trials, trials->candidates[i].id, &outcome));
        if (outcome.gain <= 0 && trials->tracker->network->cycle_arc[root] >= 0)
            continue;
        outcome.steps = steps_left(trials);
        if (is_better(outcome, best))
            best = outcome;
    }
    return settle(trials, best.vertex);
}
