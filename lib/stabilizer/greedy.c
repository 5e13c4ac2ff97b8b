/*
 * For each odd cycle, the vertices on and near it are removed on trial, and the one that lowers the
 * deficiency most stays out. If each lowers it at all, the set is no larger than the least capacity
 * cut. Trials have a budget of work rather than of time, so the set is the same on every machine.
 */
#include "stabilizer/greedy.h"

enum {
    NEAR = 16,  /* The candidates for one cycle at first, */
    FAR = 1024, /* and at most. */
    WORK_PER_ARC = 100,
    LEAST_WORK = 800000000,
    MOST_HUB_WORK = 1000000
};

struct greedy {
    struct tracker *tracker;
    int64_t budget;
    struct queue candidates;
    int32_t *roots; /* The cycles of this round. */
    bool *batch;
};

struct choice {
    int32_t vertex;
    int32_t gain; /* By how much its removal lowers the number of odd cycles. */
};

static bool can_afford(const struct greedy *greedy)
{
    return tracker_work(greedy->tracker) < greedy->budget;
}

/* The cycle from its cheapest vertex on, which keeps the most value, and then breadth first. */
static void gather_candidates(struct greedy *greedy, int32_t root, int32_t limit)
{
    const struct tracker *tracker = greedy->tracker;
    const struct network *network = tracker->network;
    struct queue *candidates = &greedy->candidates;
    queue_clear(candidates);
    for (int32_t v = cycle_cheapest(network, root);
         !candidates->holds[v] && candidates->count < limit; v = cycle_next(network, v))
        queue_push(candidates, v);
    for (int32_t i = 0; i < candidates->count; i++) {
        int32_t v = candidates->ids[i];
        for (int32_t a = network->first[v]; a < network->first[v + 1] && candidates->count < limit;
             a++) {
            int32_t next = network->arcs[a].head;
            int64_t cost = (int64_t)tracker->capacity[next] * network_degree(network, next);
            if (!tracker->removed[next] && cost <= MOST_HUB_WORK)
                queue_push(candidates, next);
        }
    }
}

static capstab_status toggle_near(struct tracker *tracker, int32_t vertex, int32_t root)
{
    TRY(tracker_toggle(tracker, vertex));
    return tracker_try(tracker, root);
}

/* Once a vertex helps or the near ones have failed, it keeps to this cycle's share of work. */
static capstab_status choose(struct greedy *greedy, int32_t root, struct choice *best)
{
    struct tracker *tracker = greedy->tracker;
    int64_t start = tracker_work(tracker);
    int64_t share = (greedy->budget - start) / (3 * (int64_t)tracker->network->ring_count);
    *best = (struct choice){greedy->candidates.ids[0], INT32_MIN};
    for (int32_t i = 0; i < greedy->candidates.count && can_afford(greedy); i++) {
        int32_t vertex = greedy->candidates.ids[i];
        int32_t before = tracker->network->ring_count;
        if ((best->gain > 0 || i >= NEAR) && tracker_work(tracker) - start > share)
            break;
        if (min64(tracker_leverage(tracker, vertex), before) <= best->gain)
            continue;
        TRY(toggle_near(tracker, vertex, root));
        int32_t gain = before - tracker->network->ring_count;
        TRY(toggle_near(tracker, vertex, root));
        if (gain > best->gain)
            *best = (struct choice){vertex, gain};
    }
    return CAPSTAB_OK;
}

/* Visits each odd cycle once. After a far search, it loses a vertex even if that only moves it. */
static capstab_status run_round(struct greedy *greedy, int32_t limit)
{
    struct tracker *tracker = greedy->tracker;
    int32_t count = tracker->roots.count;
    for (int32_t i = 0; i < count; i++)
        greedy->roots[i] = *queue_at(&tracker->roots, i);
    for (int32_t i = 0; i < count && can_afford(greedy); i++) {
        int32_t root = greedy->roots[i];
        if (tracker->network->ring[root] < 0)
            continue;
        job_progress(tracker->job, "choosing vertices", i, count);
        struct choice best;
        gather_candidates(greedy, root, limit);
        TRY(choose(greedy, root, &best));
        if (best.gain > 0 || limit == FAR)
            TRY(toggle_near(tracker, best.vertex, root));
    }
    return tracker_refresh(tracker);
}

/* Without trials, each cycle loses the vertex whose removal disturbs the least. */
static capstab_status run_blind_round(struct greedy *greedy)
{
    struct tracker *tracker = greedy->tracker;
    const struct network *network = tracker->network;
    for (int32_t v = 0; v < network->vertex_count; v++)
        greedy->batch[v] = tracker->removed[v];
    for (int32_t i = 0; i < tracker->roots.count; i++) {
        int32_t start = cycle_cheapest(network, *queue_at(&tracker->roots, i));
        int32_t least = start;
        for (int32_t v = cycle_next(network, start); v != start; v = cycle_next(network, v))
            least = tracker->capacity[v] < tracker->capacity[least] ? v : least;
        greedy->batch[least] = true;
    }
    return tracker_reset(tracker, greedy->batch);
}

/* Later removals can make an earlier one needless. */
static capstab_status put_back(struct greedy *greedy)
{
    struct tracker *tracker = greedy->tracker;
    for (int32_t v = 0; v < tracker->network->vertex_count && can_afford(greedy); v++) {
        if (!tracker->removed[v])
            continue;
        job_progress(tracker->job, "putting vertices back", v, tracker->network->vertex_count);
        TRY(tracker_toggle(tracker, v));
        if (tracker->network->ring_count > 0) {
            TRY(tracker_toggle(tracker, v));
            TRY(tracker_refresh(tracker));
        }
    }
    return CAPSTAB_OK;
}

capstab_status greedy_stabilize(struct tracker *tracker, struct pool *pool)
{
    const struct network *network = tracker->network;
    int64_t allowance = LEAST_WORK + WORK_PER_ARC * (int64_t)network->arc_count;
    struct greedy greedy = {.tracker = tracker, .budget = tracker_work(tracker) + allowance};
    greedy.candidates = queue_create(pool, network->vertex_count);
    greedy.roots = POOL_ARRAY(pool, int32_t, network->vertex_count);
    greedy.batch = POOL_ARRAY(pool, bool, network->vertex_count);
    TRY(pool_status(pool, tracker->job));

    while (network->ring_count > 0 && can_afford(&greedy)) {
        int32_t before = network->ring_count;
        TRY(run_round(&greedy, NEAR));
        if (network->ring_count >= before - before / 8)
            TRY(run_round(&greedy, FAR));
    }
    while (network->ring_count > 0)
        TRY(run_blind_round(&greedy));
    greedy.budget = tracker_work(tracker) + allowance / 4;
    return put_back(&greedy);
}
