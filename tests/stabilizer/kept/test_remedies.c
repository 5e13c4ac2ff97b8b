/* Subsidies, forbidden deals and priced removals with deals to keep, against enumeration. */
#include "support/exhaustive.h"
#include "support/remedies.h"

enum {
    MOST = 16
};

struct instance {
    capstab_graph *graph;
    int32_t count;
    int32_t edges[MOST];
    int64_t weight;
    uint32_t kept, covered; /* As bits. */
};

static struct instance draw(uint64_t *seed, int round)
{
    struct instance instance = {
        .graph = round % 2 ? sample_random(seed, 7, 9)
                           : sample_triangles(seed, (int32_t)random_between(seed, 3, 8), 9)};
    if (round % 3)
        instance.count = sample_matching(seed, instance.graph, instance.edges);
    else
        exhaustive_matching(instance.graph, NULL, &instance.count, instance.edges);
    for (int32_t i = 0; i < instance.count; i++) {
        int32_t e = instance.edges[i];
        instance.weight += instance.graph->weight[e];
        instance.kept |= 1U << e;
        instance.covered |=
            1U << graph_end(instance.graph, e, 0) | 1U << graph_end(instance.graph, e, 1);
    }
    return instance;
}

static capstab_remedy *keeping(capstab_action action, const struct instance *instance)
{
    capstab_remedy *remedy = remedy_of(action);
    EXPECT_OK(capstab_remedy_set_matching(context, remedy, instance->count, instance->edges));
    return remedy;
}

static bool is_stable_without(const struct instance *instance, uint32_t vertices, uint32_t edges)
{
    capstab_graph changed = *instance->graph;
    int64_t capacities[MOST];
    int64_t weights[MOST];
    for (int32_t v = 0; v < changed.vertex_count; v++)
        capacities[v] = vertices >> v & 1 ? 0 : changed.capacity[v];
    for (int32_t e = 0; e < changed.edge_count; e++)
        weights[e] = edges >> e & 1 ? 0 : changed.weight[e];
    changed.weight = weights;
    return exhaustive_fractional_2x(&changed, capacities) == 2 * instance->weight;
}

static void expect_reasons(const capstab_stabilizer *result)
{
    for (int32_t i = 0; i < result->count; i++)
        EXPECT(capstab_stabilizer_reason(result, i));
}

START_TEST(the_fewest_deals_are_forbidden)
{
    uint64_t seed = 21;
    int most = 0;
    for (int round = 0; round < 400; round++) {
        struct instance instance = draw(&seed, round);
        capstab_stabilizer *result =
            remedy_checked(instance.graph, keeping(CAPSTAB_ACTION_FORBID, &instance));
        EXPECT(capstab_stabilizer_verdict(result) == CAPSTAB_VERDICT_OPTIMAL);
        EXPECT(result->value.broad[0] == instance.weight);
        for (uint32_t set = 0; set < 1U << instance.graph->edge_count; set++)
            if (!(set & instance.kept) && __builtin_popcount(set) == result->count - 1)
                EXPECT(!is_stable_without(&instance, 0, set));
        expect_reasons(result);
        most = (int)max64(most, result->count);
        capstab_stabilizer_free(result);
        capstab_graph_free(instance.graph);
    }
    ck_assert_int_ge(most, 6);
}
END_TEST

START_TEST(the_cheapest_players_are_removed)
{
    uint64_t seed = 22;
    int counts[3] = {0};
    for (int round = 0; round < 600; round++) {
        struct instance instance = draw(&seed, round);
        int64_t costs[MOST];
        int64_t least = -1;
        capstab_remedy *remedy = keeping(CAPSTAB_ACTION_REMOVE, &instance);
        remedy_draw_costs(&seed, instance.graph->vertex_count, remedy, costs);
        capstab_stabilizer *result = remedy_checked(instance.graph, remedy);
        for (uint32_t set = 0; set < 1U << instance.graph->vertex_count; set++) {
            int64_t cost = set & instance.covered ? -1 : 0;
            for (int32_t v = 0; v < instance.graph->vertex_count && cost >= 0; v++)
                cost = !(set >> v & 1) ? cost : costs[v] < 0 ? -1 : cost + costs[v];
            if (cost >= 0 && (least < 0 || cost < least) && is_stable_without(&instance, set, 0))
                least = cost;
        }
        capstab_verdict verdict = capstab_stabilizer_verdict(result);
        EXPECT(verdict == (least < 0 ? CAPSTAB_VERDICT_INFEASIBLE : CAPSTAB_VERDICT_OPTIMAL));
        EXPECT(least < 0 || result->cost.broad[0] == least);
        expect_reasons(result);
        counts[verdict] += least != 0;
        capstab_stabilizer_free(result);
        capstab_graph_free(instance.graph);
    }
    ck_assert_int_gt(counts[CAPSTAB_VERDICT_OPTIMAL], 50);
    ck_assert_int_gt(counts[CAPSTAB_VERDICT_INFEASIBLE], 50);
}
END_TEST

/* The checker's dual proves each subsidy least; exhaustive search confirms that it works. */
START_TEST(the_least_subsidy_is_proven_and_works)
{
    uint64_t seed = 23;
    int paid_count = 0;
    for (int round = 0; round < 900; round++) {
        struct instance instance = draw(&seed, round);
        capstab_stabilizer *result =
            remedy_checked(instance.graph, keeping(CAPSTAB_ACTION_SUBSIDIZE, &instance));
        EXPECT(result->has_set || round % 3);
        if (result->has_set) {
            capstab_graph *paid = NULL;
            int64_t weight = 0;
            EXPECT(capstab_stabilizer_verdict(result) == CAPSTAB_VERDICT_OPTIMAL);
            EXPECT(capstab_stabilizer_is_certified(result));
            EXPECT_OK(capstab_stabilizer_apply(context, instance.graph, result, &paid));
            for (int32_t i = 0; i < instance.count; i++)
                weight += paid->weight[instance.edges[i]];
            EXPECT(exhaustive_fractional_2x(paid, NULL) == 2 * weight);
            expect_reasons(result);
            paid_count += result->count > 0;
            capstab_graph_free(paid);
        }
        capstab_stabilizer_free(result);
        capstab_graph_free(instance.graph);
    }
    ck_assert_int_gt(paid_count, 100);
}
END_TEST

START_TEST(a_subsidy_that_needs_an_18th_digit_is_applied_rounded_up)
{
    const int64_t big = 30000000000000001;
    capstab_graph *graph = sample_graph(5, 5, (int32_t[]){0, 1, 1, 2, 0, 2, 2, 3, 3, 4},
                                        (int64_t[]){big, big, big, 1, 1}, NULL);
    capstab_stabilizer *result = remedy_checked(graph, remedy_of(CAPSTAB_ACTION_SUBSIDIZE));
    capstab_graph *paid = NULL;
    capstab_stability *stability = NULL;
    EXPECT_OK(capstab_stabilizer_apply(context, graph, result, &paid));
    EXPECT_OK(
        capstab_stability_solve(context, paid, result->edge_count, result->edges, &stability));
    ck_assert(result->count > 0 && capstab_stability_is_stable(stability));
    ck_assert_int_eq(paid->scale, 0);
    capstab_stability_free(stability);
    capstab_graph_free(paid);
    capstab_stabilizer_free(result);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(larger_markets_are_proven_too)
{
    uint64_t seed = 24;
    for (int round = 0; round < 60; round++) {
        capstab_graph *graph =
            round % 6 < 3 ? sample_triangles(&seed, 300, 1200) : sample_clumps(&seed, 41);
        capstab_action action = (capstab_action[]){CAPSTAB_ACTION_REMOVE, CAPSTAB_ACTION_FORBID,
                                                   CAPSTAB_ACTION_SUBSIDIZE}[round % 3];
        capstab_remedy *remedy = remedy_of(action);
        EXPECT_OK(capstab_remedy_set_matching(context, remedy, CAPSTAB_MAXIMUM_MATCHING, NULL));
        capstab_stabilizer *result = remedy_checked(graph, remedy);
        EXPECT(capstab_stabilizer_verdict(result) != CAPSTAB_VERDICT_APPROXIMATE);
        EXPECT(capstab_stabilizer_is_certified(result) || action == CAPSTAB_ACTION_FORBID);
        capstab_stabilizer_free(result);
        capstab_graph_free(graph);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_fewest_deals_are_forbidden);
    tcase_add_test(tests, the_cheapest_players_are_removed);
    tcase_add_test(tests, the_least_subsidy_is_proven_and_works);
    tcase_add_test(tests, a_subsidy_that_needs_an_18th_digit_is_applied_rounded_up);
    tcase_add_test(tests, larger_markets_are_proven_too);
}
