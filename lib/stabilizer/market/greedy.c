/*
 * Each odd cycle first loses the nearby vertex that lowers the deficiency most. If one always does,
 * the set is no larger than the least capacity cut. The cycles that remain are steered to where
 * they can vanish. All this has a budget of work rather than of time, so the set is the same on
 * every machine.
 */
#include "stabilizer/market/greedy.h"

#include "stabilizer/market/trial.h"

enum {
    /* An allowance of work is about four seconds, and more for a large graph. */
    LEAST_WORK = 800000000,
    WORK_PER_ARC = 200,
    LAST_ALLOWANCES = 8,
    /* A round must get through one in this many cycles on the first eighth of its budget. */
    LEAST_PACE = 128
};

struct greedy {
    struct tracker *tracker;
    struct trials trials;
    int64_t budget;
    int32_t *roots; /* The cycles of this round. */
    bool *batch, *before_batch;
};

struct round {
    bool steers;
    int32_t candidates; /* For each cycle. */
    int32_t thrift; /* A round that does not steer spends one part in this many of the budget. */
};

static const struct round NEAR = {.candidates = 16, .thrift = 1};
static const struct round FAR = {.candidates = MOST_CANDIDATES, .thrift = 8};
static const struct round LONG_STRIDES = {.steers = true, .candidates = 64};
static const struct round SHORT_STRIDES = {.steers = true, .candidates = 16};

static void allow(struct greedy *greedy, int64_t work)
{
    greedy->budget = trials_work(&greedy->trials) + work;
}

static bool can_afford(const struct greedy *greedy)
{
    return trials_work(&greedy->trials) < greedy->budget;
}

/* `waiting` cycles, this one included, share what is left of the budget. */
static capstab_status visit(struct greedy *greedy, struct round round, int32_t root,
                            int64_t waiting)
{
    struct trials *trials = &greedy->trials;
    if (round.steers)
        return trials_steer(trials, root, round.candidates);
    int64_t work = trials_work(trials);
    int64_t share = (greedy->budget - work) / (waiting * round.thrift);
    return trials_reduce(trials, root, round.candidates, work + share);
}

/* Visits each odd cycle once, unless trials are so dear that the budget would reach hardly any. */
static capstab_status run_round(struct greedy *greedy, struct round round)
{
    struct tracker *tracker = greedy->tracker;
    int32_t count = tracker->roots.count;
    for (int32_t i = 0; i < count; i++)
        greedy->roots[i] = *queue_at(&tracker->roots, i);
    int64_t start = trials_work(&greedy->trials);
    int64_t eighth = start + (greedy->budget - start) / 8;
    for (int32_t i = 0; i < count && can_afford(greedy); i++) {
        job_progress(tracker->job, "choosing vertices", i, count);
        if (tracker->network->cycle_arc[greedy->roots[i]] >= 0)
            TRY(visit(greedy, round, greedy->roots[i], count - i));
        if (i < count / LEAST_PACE && trials_work(&greedy->trials) > eighth)
            allow(greedy, 0);
    }
    return tracker_refresh(tracker);
}

static capstab_status steer(struct greedy *greedy, struct round round, int64_t allowance)
{
    allow(greedy, allowance);
    while (greedy->tracker->network->odd_cycle_count > 0 && can_afford(greedy))
        TRY(run_round(greedy, round));
    return CAPSTAB_OK;
}

/* Without trials, each cycle loses the vertex whose removal disturbs the least. */
static capstab_status run_blind_round(struct greedy *greedy)
{
    struct tracker *tracker = greedy->tracker;
    const struct network *network = tracker->network;
    for (int32_t v = 0; v < network->vertex_count; v++)
        greedy->batch[v] = greedy->before_batch[v] = tracker->removed[v];
    for (int32_t i = 0; i < tracker->roots.count; i++) {
        int32_t start = cycle_cheapest(network, *queue_at(&tracker->roots, i));
        int32_t least = start;
        for (int32_t v = cycle_next(network, start); v != start; v = cycle_next(network, v))
            least = tracker->capacity[v] < tracker->capacity[least] ? v : least;
        greedy->batch[least] = true;
    }
    return tracker_reset(tracker, greedy->batch);
}

/* Blind rounds are cheap, and do well where many weights tie. Elsewhere the cycles only wander. */
static capstab_status go_blind_while_it_pays(struct greedy *greedy)
{
    const struct network *network = greedy->tracker->network;
    for (int32_t before; (before = network->odd_cycle_count) > 0;) {
        TRY(run_blind_round(greedy));
        if (network->odd_cycle_count > before / 2)
            return tracker_reset(greedy->tracker, greedy->before_batch);
    }
    return CAPSTAB_OK;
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
        if (tracker->network->odd_cycle_count > 0) {
            TRY(tracker_toggle(tracker, v));
            TRY(tracker_refresh(tracker));
        }
    }
    return CAPSTAB_OK;
}

int64_t greedy_allowance(const struct network *network)
{
    return LEAST_WORK + WORK_PER_ARC * (int64_t)network->arc_count;
}

capstab_status greedy_stabilize(struct tracker *tracker, struct pool *pool, int64_t allowance)
{
    const struct network *network = tracker->network;
    struct greedy greedy = {.tracker = tracker, .trials = trials_create(pool, tracker)};
    greedy.roots = POOL_ARRAY(pool, int32_t, network->vertex_count);
    greedy.batch = POOL_ARRAY(pool, bool, network->vertex_count);
    greedy.before_batch = POOL_ARRAY(pool, bool, network->vertex_count);
    TRY(pool_status(pool, tracker->job));

    allow(&greedy, allowance);
    TRY(run_round(&greedy, NEAR));
    TRY(run_round(&greedy, FAR));
    TRY(steer(&greedy, LONG_STRIDES, allowance / 2));
    TRY(go_blind_while_it_pays(&greedy));
    TRY(steer(&greedy, SHORT_STRIDES, LAST_ALLOWANCES * allowance));
    while (network->odd_cycle_count > 0)
        TRY(run_blind_round(&greedy));
    allow(&greedy, allowance / 2);
    return put_back(&greedy);
}
