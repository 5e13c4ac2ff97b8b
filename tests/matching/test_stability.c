/* Verdicts on graphs and on given c-matchings, against exhaustive search. */
#include "matching/stability.h"
#include "support/exhaustive.h"
#include "support/sample.h"

static bool is_stable(const capstab_graph *graph, int32_t count, const int32_t *edges,
                      int64_t *weight)
{
    capstab_stability *stability = NULL;
    EXPECT_OK(capstab_stability_solve(context, graph, count, edges, &stability));
    EXPECT_OK(capstab_stability_verify(context, graph, stability));
    bool stable = capstab_stability_is_stable(stability);
    edges = capstab_stability_edges(stability, &count);
    const capstab_numbers *prices = capstab_stability_prices(stability);
    const capstab_walk *walk = capstab_stability_walk(stability);
    EXPECT(stable ? !walk : !prices);
    EXPECT_OK(stable ? capstab_prices_verify(context, graph, count, edges, prices)
                     : capstab_walk_verify(context, graph, count, edges, walk));
    *weight = (int64_t)numbers_numerator(capstab_stability_value(stability), 0);
    capstab_stability_free(stability);
    return stable;
}

START_TEST(stable_means_the_fractional_value)
{
    uint64_t seed = 6;
    int unstable = 0;
    for (int round = 0; round < 3000; round++) {
        capstab_graph *graph = sample_random(&seed, 8, 12);
        int64_t best_2x = exhaustive_fractional_2x(graph, NULL);
        int64_t weight = 0;
        bool stable = is_stable(graph, CAPSTAB_MAXIMUM_MATCHING, NULL, &weight);
        EXPECT(weight == exhaustive_matching(graph, NULL, NULL, NULL));
        EXPECT(stable == (2 * weight == best_2x));
        unstable += !stable;

        capstab_fractional *fewest = NULL;
        EXPECT_OK(capstab_fractional_solve_fewest_cycles(context, graph, &fewest));
        EXPECT(numbers_numerator(capstab_fractional_value(fewest), 0) == best_2x);
        EXPECT(stable == (capstab_fractional_cycle_count(fewest) == 0));
        capstab_fractional_free(fewest);

        int32_t edges[12];
        stable = is_stable(graph, sample_matching(&seed, graph, edges), edges, &weight);
        EXPECT(stable == (2 * weight == best_2x));
        capstab_graph_free(graph);
    }
    ck_assert_int_gt(unstable, 100);
}

START_TEST(decimal_weights_are_exact)
{
    capstab_graph *graph = NULL;
    EXPECT_OK(capstab_graph_create_doubles(context, 3, 3, (const int32_t[]){0, 1, 1, 2, 2, 0},
                                           (const double[]){0.1, 0.2, 0.3}, NULL,
                                           CAPSTAB_ROUNDING_REFUSE, &graph));
    int64_t weight = 0;
    ck_assert(is_stable(graph, CAPSTAB_MAXIMUM_MATCHING, NULL, &weight));
    capstab_graph_free(graph);
}

START_TEST(a_verdict_does_not_pass_for_another_graph)
{
    const int32_t ends[] = {0, 1, 1, 2, 2, 0};
    capstab_graph *even = sample_graph(3, 3, ends, NULL, NULL);
    capstab_graph *uneven = sample_graph(3, 3, ends, (const int64_t[]){5, 1, 1}, NULL);
    capstab_graph *larger = sample_figure_3();
    capstab_stability *stability = NULL;
    EXPECT_OK(capstab_stability_solve(context, uneven, 1, (const int32_t[]){0}, &stability));
    ck_assert_int_eq(capstab_stability_verify(context, even, stability), CAPSTAB_ERROR_REJECTED);
    EXPECT_ERROR(capstab_stability_verify(context, larger, stability), CAPSTAB_ERROR_REJECTED,
                 "another graph");
    stability->value.broad[0]++;
    EXPECT_ERROR(capstab_stability_verify(context, uneven, stability), CAPSTAB_ERROR_REJECTED,
                 "not the weight");
    capstab_stability_free(stability);
    EXPECT_ERROR(capstab_stability_solve(context, even, 2, (const int32_t[]){0, 1}, &stability),
                 CAPSTAB_ERROR_INPUT, "vertex 1");
    capstab_graph_free(even);
    capstab_graph_free(uneven);
    capstab_graph_free(larger);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, stable_means_the_fractional_value);
    tcase_add_test(tests, decimal_weights_are_exact);
    tcase_add_test(tests, a_verdict_does_not_pass_for_another_graph);
}
