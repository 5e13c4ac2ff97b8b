/* The blossom algorithm against exhaustive search, and against its own proof on larger graphs. */
#include "fractional/flow.h"
#include "incremental/optimum.h"
#include "matching/matching.h"
#include "support/exhaustive.h"
#include "support/sample.h"

static capstab_matching *solve(const capstab_graph *graph)
{
    capstab_matching *matching = NULL;
    EXPECT_OK(capstab_matching_solve(context, graph, &matching));
    EXPECT_OK(capstab_matching_verify(context, graph, matching));
    return matching;
}

static int32_t nesting_depth(const capstab_matching *matching)
{
    int32_t count = 0;
    const int32_t *parents = capstab_matching_blossom_parents(matching, &count);
    int32_t deepest = 0;
    for (int32_t b = 0; b < count; b++) {
        int32_t depth = 0;
        for (int32_t around = b; around >= 0; around = parents[around])
            depth++;
        deepest = depth > deepest ? depth : deepest;
    }
    return deepest;
}

/* Points on a strip, where nearer is heavier, make many odd cycles and nested blossoms. */
static capstab_graph *sample_strip(uint64_t *seed, int32_t n)
{
    enum {
        REACH = 6,
        MOST = 400
    };
    static int32_t ends[2 * REACH * MOST];
    static int64_t weights[REACH * MOST];
    int64_t capacities[MOST];
    int64_t x[MOST];
    int64_t y[MOST];
    int64_t spread = random_between(seed, 2, 60);
    int64_t most_capacity = random_between(seed, 1, 3);
    int32_t m = 0;
    for (int32_t v = 0; v < n; v++) {
        x[v] = (v ? x[v - 1] : 0) + random_between(seed, 0, spread) * random_between(seed, 0, 2);
        y[v] = random_between(seed, 0, 2 * spread);
        capacities[v] = random_between(seed, 1, most_capacity);
        for (int32_t u = v > REACH ? v - REACH : 0; u < v; u++) {
            if (random_between(seed, 0, 3) == 0)
                continue;
            ends[2 * (size_t)m] = u;
            ends[2 * (size_t)m + 1] = v;
            weights[m++] = 15 * spread - (x[v] - x[u]) - max64(y[v] - y[u], y[u] - y[v]);
        }
    }
    return sample_graph(n, m, ends, weights, capacities);
}

START_TEST(figures_have_the_papers_values)
{
    capstab_graph *graphs[] = {sample_figure_1(), sample_figure_3()};
    const char *values[] = {"5", "3"};
    for (int i = 0; i < 2; i++) {
        capstab_matching *matching = solve(graphs[i]);
        ck_assert_str_eq(text_of(capstab_matching_value(matching), 0), values[i]);
        capstab_matching_free(matching);
        capstab_graph_free(graphs[i]);
    }
}

START_TEST(small_graphs_agree_with_exhaustive_search)
{
    uint64_t seed = 4;
    for (int round = 0; round < 6000; round++) {
        capstab_graph *graph = sample_random(&seed, 10, 18);
        capstab_matching *matching = solve(graph);
        EXPECT(numbers_numerator(&matching->value, 0) ==
               exhaustive_matching(graph, NULL, NULL, NULL));
        capstab_matching_free(matching);
        capstab_graph_free(graph);
    }
}

START_TEST(nested_blossoms_pass_the_checker)
{
    uint64_t seed = 5;
    int32_t deepest = 0;
    for (int round = 0; round < 900; round++) {
        capstab_graph *graph = round % 3
                                   ? sample_strip(&seed, (int32_t)random_between(&seed, 20, 400))
                                   : sample_random(&seed, 500, 1500);
        capstab_matching *matching = solve(graph);
        deepest = (int32_t)max64(deepest, nesting_depth(matching));
        capstab_matching_free(matching);
        capstab_graph_free(graph);
    }
    ck_assert_int_ge(deepest, 8);
}

static int32_t deficiency_on_all_edges(const capstab_graph *graph)
{
    struct job job = job_begin(context);
    struct network network;
    struct optimum optimum;
    EXPECT_OK(flow_solve(&job, graph, &network));
    EXPECT_OK(optimum_create(&job, &network.pool, &network, &optimum));
    EXPECT_OK(optimum_try_from(&optimum, 0));
    pool_release(&network.pool);
    return network.odd_cycle_count;
}

START_TEST(dense_graphs_are_solved_as_if_on_all_their_edges)
{
    uint64_t seed = 10;
    for (int round = 0; round < 25; round++) {
        capstab_graph *graph = sample_clumps(&seed, (int32_t)random_between(&seed, 240, 280));
        capstab_matching_free(solve(graph));
        capstab_fractional *fewest = NULL;
        EXPECT_OK(capstab_fractional_solve_fewest_cycles(context, graph, &fewest));
        EXPECT_OK(capstab_fractional_verify(context, graph, graph->edge_count,
                                            capstab_fractional_halves(fewest, NULL),
                                            capstab_fractional_prices(fewest)));
        EXPECT(capstab_fractional_cycle_count(fewest) == deficiency_on_all_edges(graph));
        capstab_fractional_free(fewest);
        capstab_graph_free(graph);
    }
}

/* Changes one entry of the proof, expects the reason, and changes it back. */
#define EXPECT_CAUGHT(entry, value, words)                                                         \
    do {                                                                                           \
        __typeof__(entry) kept = (entry);                                                          \
        (entry) = (value);                                                                         \
        EXPECT_ERROR(capstab_matching_verify(context, graph, matching), CAPSTAB_ERROR_REJECTED,    \
                     words);                                                                       \
        (entry) = kept;                                                                            \
    } while (0)

START_TEST(checker_rejects_tampering)
{
    /* A heavy triangle, which is one blossom with the pendant edge as its base. */
    const int32_t ends[] = {0, 1, 1, 2, 2, 0, 2, 3, 3, 4};
    capstab_graph *graph = sample_graph(5, 5, ends, (const int64_t[]){10, 10, 10, 3, 1}, NULL);
    capstab_matching *matching = solve(graph);
    int32_t count = 0;
    ck_assert_int_eq(capstab_matching_blossom_bases(matching, &count)[0], 3);
    ck_assert_int_eq(count, capstab_numbers_count(capstab_matching_blossom_prices(matching)));
    ck_assert_int_eq(capstab_matching_vertex_blossoms(matching, NULL)[4], -1);

    EXPECT_CAUGHT(matching->value.broad[0], 14, "the value");
    EXPECT_CAUGHT(matching->edges[1], 1, "capacity");
    EXPECT_CAUGHT(matching->prices.count, 4, "another graph");
    EXPECT_CAUGHT(matching->prices.narrow[0], -1, "vertex 0 has a negative");
    EXPECT_CAUGHT(matching->prices.narrow[4], 1, "vertex 4 is unsaturated");
    EXPECT_CAUGHT(matching->prices.narrow[3], 99, "edge 3 is matched");
    EXPECT_CAUGHT(matching->blossom_prices.narrow[0], 0, "fall short");
    EXPECT_CAUGHT(matching->blossom_prices.narrow[0], -1, "blossom 0 has a negative");
    EXPECT_CAUGHT(matching->blossom_parents[0], 0, "its parent");
    EXPECT_CAUGHT(matching->blossom_bases[0], -1, "unused capacity");
    EXPECT_CAUGHT(matching->blossom_bases[0], 0, "leaves it");
    EXPECT_CAUGHT(matching->blossom_bases[0], 4, "leaves it");
    EXPECT_CAUGHT(matching->vertex_blossoms[4], 0, "unused capacity");
    EXPECT_CAUGHT(matching->vertex_blossoms[4], 1, "does not exist");
    capstab_matching_free(matching);
    capstab_graph_free(graph);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, figures_have_the_papers_values);
    tcase_add_test(tests, small_graphs_agree_with_exhaustive_search);
    tcase_add_test(tests, nested_blossoms_pass_the_checker);
    tcase_add_test(tests, dense_graphs_are_solved_as_if_on_all_their_edges);
    tcase_add_test(tests, checker_rejects_tampering);
}
