/* The search without deals to keep, against the enumeration of all changes. */
#include <string.h>

#include "stabilizer/costs.h"
#include "support/exhaustive.h"
#include "support/remedies.h"

enum {
    MOST = 64
};

struct trial {
    const capstab_graph *graph;
    capstab_action action;
    const int64_t *costs; /* -1 for a protected vertex. */
    bool is_small;        /* Judged by exhaustive search, and otherwise by the plain solvers. */
    int64_t capacities[MOST];
    int64_t weights[4 * MOST];
    int64_t least_cost; /* It starts at a limit. */
    int64_t most_value; /* -1 while nothing within the limit is stable. */
};

/* The value of the changed market if it is stable, or else -1. */
static int64_t stable_value(const struct trial *trial)
{
    const capstab_graph *graph = trial->graph;
    capstab_graph *changed = sample_graph(graph->vertex_count, graph->edge_count, graph->ends,
                                          trial->weights, trial->capacities);
    int64_t value = -1;
    if (trial->is_small) {
        value = exhaustive_is_stable(changed, NULL) ? exhaustive_matching(changed, NULL, NULL, NULL)
                                                    : -1;
    } else {
        capstab_stability *stability = NULL;
        EXPECT_OK(
            capstab_stability_solve(context, changed, CAPSTAB_MAXIMUM_MATCHING, NULL, &stability));
        if (capstab_stability_is_stable(stability))
            value = (int64_t)numbers_numerator(capstab_stability_value(stability), 0);
        capstab_stability_free(stability);
    }
    capstab_graph_free(changed);
    return value;
}

static void enumerate(struct trial *trial, int32_t first, int64_t cost)
{
    int64_t value = stable_value(trial);
    if (value >= 0) {
        trial->most_value = cost < trial->least_cost ? value : max64(value, trial->most_value);
        trial->least_cost = cost;
        return;
    }
    bool forbids = trial->action == CAPSTAB_ACTION_FORBID;
    for (int32_t id = first; id < (forbids ? trial->graph->edge_count : trial->graph->vertex_count);
         id++) {
        int64_t *amount = forbids ? &trial->weights[id] : &trial->capacities[id];
        int64_t before = *amount;
        int64_t price = trial->costs ? trial->costs[id] : 1;
        bool cuts = trial->action == CAPSTAB_ACTION_CUT;
        if (price < 0 || before == 0 || cost + price > trial->least_cost ||
            (cuts && before > MAX_CUT_CAPACITY))
            continue;
        *amount = cuts ? before - 1 : 0;
        enumerate(trial, id + !cuts, cost + price);
        *amount = before;
    }
}

/* Returns whether the market needed a change. */
static bool compare(const capstab_graph *graph, capstab_action action, uint64_t *costs_seed,
                    bool is_small)
{
    int64_t costs[MOST];
    capstab_remedy *remedy = remedy_of(action);
    if (costs_seed)
        remedy_draw_costs(costs_seed, graph->vertex_count, remedy, costs);
    capstab_stabilizer *result = remedy_checked(graph, remedy);
    bool has_set = capstab_stabilizer_verdict(result) == CAPSTAB_VERDICT_OPTIMAL;
    EXPECT(has_set || capstab_stabilizer_verdict(result) == CAPSTAB_VERDICT_INFEASIBLE);
    int64_t cost = has_set ? (int64_t)result->cost.broad[0] : INT64_MAX / 2;
    if (is_small || (has_set && cost <= 2)) {
        struct trial trial = {
            graph,           action, costs_seed ? costs : NULL, is_small, .least_cost = cost,
            .most_value = -1};
        memcpy(trial.capacities, graph->capacity, (size_t)graph->vertex_count * sizeof(int64_t));
        memcpy(trial.weights, graph->weight, (size_t)graph->edge_count * sizeof(int64_t));
        enumerate(&trial, 0, 0);
        EXPECT(trial.least_cost == cost);
        EXPECT(trial.most_value == (has_set ? result->value.broad[0] : -1));
    }
    for (int32_t i = 0; i < result->count; i++)
        EXPECT(capstab_stabilizer_reason(result, i));
    if (is_small)
        EXPECT(result->value_before.broad[0] == exhaustive_matching(graph, NULL, NULL, NULL));
    capstab_stabilizer_free(result);
    return cost > 0;
}

START_TEST(small_markets_get_the_least_cost_and_then_the_most_value)
{
    capstab_action action = (capstab_action)_i;
    uint64_t seed = 11;
    for (int unstable = 0, round = 0; unstable < 150; round++) {
        capstab_graph *graph =
            round % 2 ? sample_random(&seed, 7, 9)
                      : sample_triangles(&seed, (int32_t)random_between(&seed, 3, 8), 9);
        if (compare(graph, action, NULL, true)) {
            unstable++;
            if (action != CAPSTAB_ACTION_FORBID)
                compare(graph, action, &seed, true);
        }
        capstab_graph_free(graph);
    }
}
END_TEST

/* Here the regions are smaller than the market, so their floors and ceilings matter. */
START_TEST(larger_markets_are_proven_and_agree_with_enumeration)
{
    capstab_action action = (capstab_action)_i;
    uint64_t seed = 12;
    for (int unstable = 0; unstable < 40;) {
        capstab_graph *graph = sample_triangles(&seed, (int32_t)random_between(&seed, 12, 26), 200);
        if (compare(graph, action, NULL, false)) {
            unstable++;
            if (action != CAPSTAB_ACTION_FORBID)
                compare(graph, action, &seed, false);
        }
        capstab_graph_free(graph);
    }
}
END_TEST

/* Removing players outside a region must leave it unstable, however they are chosen. */
START_TEST(a_certified_region_is_unstable_in_any_surroundings)
{
    uint64_t seed = 13;
    int local_count = 0;
    for (int round = 0; round < 180; round++) {
        capstab_graph *graph = sample_triangles(&seed, 60, 256);
        capstab_stabilizer *result = remedy_checked(graph, remedy_of(CAPSTAB_ACTION_REMOVE));
        for (int32_t i = 0; i < 4 * result->certificate.obstruction_count; i++) {
            const struct obstruction *region = &result->certificate.obstructions[i / 4];
            struct trial trial = {.graph = graph};
            memcpy(trial.weights, graph->weight, (size_t)graph->edge_count * sizeof(int64_t));
            for (int32_t v = 0; v < graph->vertex_count; v++)
                trial.capacities[v] = random_between(&seed, 0, i % 4) ? graph->capacity[v] : 0;
            for (const struct price_range *range = region->ranges;
                 range < region->ranges + region->range_count; range++)
                if (range->ceiling_2x < NO_CEILING)
                    trial.capacities[range->vertex] = graph->capacity[range->vertex];
            EXPECT(stable_value(&trial) < 0);
            local_count += region->range_count < 30;
        }
        capstab_stabilizer_free(result);
        capstab_graph_free(graph);
    }
    ck_assert_int_gt(local_count, 200);
}
END_TEST

static double last_cost, last_bound;

static void hear_gap(void *count, double cost, double bound)
{
    EXPECT(cost <= last_cost && bound >= last_bound && bound <= cost);
    last_cost = cost;
    last_bound = bound;
    ++*(int *)count;
}

START_TEST(the_gap_closes_from_both_sides)
{
    uint64_t seed = 14;
    capstab_graph *graph = sample_triangles(&seed, 300, 1200);
    capstab_remedy *remedy = remedy_of(CAPSTAB_ACTION_FORBID);
    int count = 0;
    last_cost = INFINITY;
    EXPECT_OK(capstab_remedy_set_gap_callback(context, remedy, hear_gap, &count));
    capstab_stabilizer *result = remedy_checked(graph, remedy);
    ck_assert_int_gt(count, 1);
    ck_assert(last_cost == result->count && last_bound == result->count);
    capstab_stabilizer_free(result);
    capstab_graph_free(graph);
}
END_TEST

/* With next to no time, the answer comes from blind moves or from the fallback. */
START_TEST(any_search_time_gives_a_set_that_works)
{
    uint64_t seed = 15;
    for (int round = 0; round < 60; round++) {
        capstab_graph *graph = sample_triangles(&seed, 400, 1200);
        capstab_remedy *remedy = remedy_of((capstab_action)(round % 3));
        EXPECT_OK(capstab_remedy_set_search_seconds(context, remedy, round % 2 * 1e-9));
        capstab_stabilizer *result = remedy_checked(graph, remedy);
        ck_assert(result->has_set);
        capstab_stabilizer_free(result);
        capstab_graph_free(graph);
    }
}
END_TEST

/* Where every pair can deal, ending one odd cycle at a time forbids several times as many. */
START_TEST(free_deals_never_cost_more_than_kept_ones)
{
    enum {
        PLAYERS = 60
    };
    static int32_t ends[PLAYERS * PLAYERS];
    static int64_t weights[PLAYERS * PLAYERS / 2];
    int64_t qualities[PLAYERS];
    int64_t capacities[PLAYERS];
    uint64_t seed = 18;
    for (int round = 0; round < 5; round++) {
        int32_t count = 0;
        for (int32_t u = 0; u < PLAYERS; u++) {
            qualities[u] = random_between(&seed, 1, 1000);
            capacities[u] = random_between(&seed, 1, 3);
            for (int32_t v = 0; v < u; v++) {
                weights[count / 2] = qualities[u] * qualities[v];
                ends[count++] = u;
                ends[count++] = v;
            }
        }
        capstab_graph *graph = sample_graph(PLAYERS, count / 2, ends, weights, capacities);
        int32_t sizes[2];
        for (int keeps = 0; keeps < 2; keeps++) {
            capstab_remedy *remedy = remedy_of(CAPSTAB_ACTION_FORBID);
            EXPECT_OK(capstab_remedy_set_search_seconds(context, remedy, 0));
            if (keeps)
                EXPECT_OK(
                    capstab_remedy_set_matching(context, remedy, CAPSTAB_MAXIMUM_MATCHING, NULL));
            capstab_stabilizer *result = remedy_checked(graph, remedy);
            sizes[keeps] = result->count;
            capstab_stabilizer_free(result);
        }
        EXPECT(sizes[0] <= sizes[1]);
        capstab_graph_free(graph);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, free_deals_never_cost_more_than_kept_ones);
    tcase_add_loop_test(tests, small_markets_get_the_least_cost_and_then_the_most_value, 0, 3);
    tcase_add_loop_test(tests, larger_markets_are_proven_and_agree_with_enumeration, 0, 3);
    tcase_add_test(tests, a_certified_region_is_unstable_in_any_surroundings);
    tcase_add_test(tests, the_gap_closes_from_both_sides);
    tcase_add_test(tests, any_search_time_gives_a_set_that_works);
}
