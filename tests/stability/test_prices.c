/* The stability of a given c-matching, against exhaustive search. */
#include "stability/prices.h"
#include "stability/verify.h"
#include "support/exhaustive.h"
#include "support/sample.h"

enum {
    STABLE = 0
};

/* Decides, checks the proof, and returns the length of the walk or STABLE. */
static int32_t decide(const capstab_graph *graph, int32_t count, const int32_t *edges)
{
    struct job job = job_begin(context);
    struct pool pool = {0};
    struct deals deals;
    capstab_walk walk = {0};
    capstab_numbers prices = numbers_narrow(&pool, graph->vertex_count, graph->scale, 2);
    EXPECT_OK(deals_create(&job, &pool, graph, count, edges, &deals));
    EXPECT_OK(prices_decide(&job, &pool, graph, &deals, prices.narrow, &walk));
    if (walk.vertices)
        EXPECT_OK(capstab_walk_verify(context, graph, count, edges, &walk));
    else
        EXPECT_OK(capstab_prices_verify(context, graph, count, edges, &prices));
    pool_release(&pool);
    return walk.length;
}

static int64_t weight_of(const capstab_graph *graph, int32_t count, const int32_t *edges)
{
    int64_t weight = 0;
    for (int32_t i = 0; i < count; i++)
        weight += graph->weight[edges[i]];
    return weight;
}

START_TEST(verdicts_agree_with_exhaustive_search)
{
    uint64_t seed = 1;
    int32_t seen[2][2] = {{0}};
    for (int round = 0; round < 8000; round++) {
        capstab_graph *graph = sample_random(&seed, 8, 12);
        int32_t edges[12];
        int32_t count = sample_matching(&seed, graph, edges);
        if (round % 2)
            exhaustive_matching(graph, NULL, &count, edges);
        bool stable = 2 * weight_of(graph, count, edges) == exhaustive_fractional_2x(graph, NULL);
        EXPECT((decide(graph, count, edges) == STABLE) == stable);
        seen[round % 2][stable]++;
        capstab_graph_free(graph);
    }
    for (int i = 0; i < 4; i++)
        ck_assert_int_gt(seen[i / 2][i % 2], 100);
}
END_TEST

START_TEST(the_figures_are_unstable)
{
    capstab_graph *graph = sample_figure_1();
    ck_assert_int_ne(decide(graph, 5, FIGURE_1_BOLD), STABLE);
    capstab_graph_free(graph);
    graph = sample_figure_3();
    ck_assert_int_ne(decide(graph, 3, (const int32_t[]){0, 1, 2}), STABLE);
    capstab_graph_free(graph);
}
END_TEST

/* Floors would need 10^17 rounds of the square to reach a ceiling, so the cycle must be seen. */
START_TEST(a_gain_of_one_is_found_among_the_largest_weights)
{
    const int64_t most = WEIGHT_LIMIT - 1;
    const int32_t ends[] = {0, 1, 1, 2, 2, 3, 3, 0};
    for (int64_t gain = 0; gain < 2; gain++) {
        const int64_t weights[] = {most - gain, most, most, most};
        capstab_graph *graph = sample_graph(4, 4, ends, weights, NULL);
        ck_assert_int_eq(decide(graph, 2, (const int32_t[]){0, 2}), gain ? 4 : STABLE);
        capstab_graph_free(graph);
    }
}
END_TEST

START_TEST(vertices_of_capacity_0_cover_their_edges)
{
    const int32_t ends[] = {0, 1, 1, 2, 2, 3};
    capstab_graph *graph =
        sample_graph(4, 3, ends, (const int64_t[]){7, 9, 2}, (const int64_t[]){0, 0, 1, INT64_MAX});
    ck_assert_int_eq(decide(graph, 1, (const int32_t[]){2}), STABLE);
    ck_assert_int_eq(decide(graph, 0, NULL), 1);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(the_empty_graph_is_stable)
{
    capstab_graph *graph = sample_graph(0, 0, NULL, NULL, NULL);
    ck_assert_int_eq(decide(graph, 0, NULL), STABLE);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(a_walk_may_span_a_long_path)
{
    enum {
        LENGTH = 20001
    };
    static int32_t ends[LENGTH][2];
    static int32_t alternate[2][LENGTH];
    for (int32_t e = 0; e < LENGTH; e++) {
        ends[e][0] = e;
        ends[e][1] = e + 1;
        alternate[e % 2][e / 2] = e;
    }
    capstab_graph *graph = sample_graph(LENGTH + 1, LENGTH, ends[0], NULL, NULL);
    ck_assert_int_eq(decide(graph, LENGTH / 2 + 1, alternate[0]), STABLE);
    ck_assert_int_eq(decide(graph, LENGTH / 2, alternate[1]), LENGTH);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, verdicts_agree_with_exhaustive_search);
    tcase_add_test(tests, the_figures_are_unstable);
    tcase_add_test(tests, a_gain_of_one_is_found_among_the_largest_weights);
    tcase_add_test(tests, vertices_of_capacity_0_cover_their_edges);
    tcase_add_test(tests, the_empty_graph_is_stable);
    tcase_add_test(tests, a_walk_may_span_a_long_path);
}
