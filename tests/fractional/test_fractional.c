/* Both engines against exhaustive search, each other, and the checker. */
#include <stdlib.h>
#include <string.h>

#include "fractional/fractional.h"
#include "fractional/lp_solve.h"
#include "support/exhaustive.h"
#include "support/sample.h"

/* The listed cycles are odd and disjoint, and are all the half edges. */
static void expect_odd_cycles(const capstab_graph *graph, const capstab_fractional *fractional)
{
    bool *on_cycle = calloc((size_t)graph->vertex_count + 1, sizeof *on_cycle);
    const uint8_t *halves = capstab_fractional_halves(fractional, NULL);
    int32_t unlisted = 0;
    for (int32_t e = 0; e < graph->edge_count; e++)
        unlisted += halves[e] == 1;
    for (int32_t i = 0; i < capstab_fractional_cycle_count(fractional); i++) {
        const capstab_walk *cycle = capstab_fractional_cycle(fractional, i);
        EXPECT(cycle->length % 2 == 1 && cycle->vertices[0] == cycle->vertices[cycle->length]);
        for (int32_t j = 0; j < cycle->length; j++, unlisted--) {
            int32_t v = cycle->vertices[j];
            EXPECT(!on_cycle[v] && halves[cycle->edges[j]] == 1);
            EXPECT(capstab_graph_find_edge(graph, v, cycle->vertices[j + 1]) == cycle->edges[j]);
            on_cycle[v] = true;
        }
    }
    EXPECT(unlisted == 0);
    free(on_cycle);
}

static wide dual_value_2x(const capstab_graph *graph, const capstab_fractional *fractional)
{
    wide total = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        total += graph->capacity[v] * numbers_numerator(capstab_fractional_prices(fractional), v);
    for (int32_t e = 0; e < graph->edge_count; e++)
        total += numbers_numerator(capstab_fractional_surpluses(fractional), e);
    return total;
}

/* Solves, checks all that the result claims, and returns twice the value. */
static wide solve_2x(const capstab_graph *graph, capstab_engine engine, capstab_engine *used)
{
    capstab_fractional *fractional = NULL;
    EXPECT_OK(capstab_fractional_solve(context, graph, engine, &fractional));
    int32_t count = 0;
    const uint8_t *halves = capstab_fractional_halves(fractional, &count);
    EXPECT_OK(capstab_fractional_verify(context, graph, count, halves,
                                        capstab_fractional_prices(fractional)));
    expect_odd_cycles(graph, fractional);
    wide value = numbers_numerator(capstab_fractional_value(fractional), 0);
    EXPECT(value == dual_value_2x(graph, fractional));
    if (used)
        *used = capstab_fractional_engine(fractional);
    capstab_fractional_free(fractional);
    return value;
}

START_TEST(figures_have_the_papers_values)
{
    capstab_graph *graphs[] = {sample_figure_1(), sample_figure_3()};
    const char *values[] = {"5.5", "3.5"};
    for (int i = 0; i < 2; i++) {
        capstab_fractional *fractional = NULL;
        EXPECT_OK(capstab_fractional_solve(context, graphs[i], CAPSTAB_ENGINE_AUTO, &fractional));
        ck_assert_str_eq(text_of(capstab_fractional_value(fractional), 0), values[i]);
        ck_assert_int_eq(capstab_fractional_engine(fractional),
                         lp_solve_is_contained() ? CAPSTAB_ENGINE_LP_SOLVE : CAPSTAB_ENGINE_FLOW);
        capstab_fractional_free(fractional);
        capstab_graph_free(graphs[i]);
    }
}

START_TEST(small_graphs_agree_with_exhaustive_search)
{
    uint64_t seed = 1;
    for (int round = 0; round < 3000; round++) {
        capstab_graph *graph = sample_random(&seed, 8, 12);
        int64_t best = exhaustive_fractional_2x(graph, NULL);
        EXPECT(solve_2x(graph, CAPSTAB_ENGINE_FLOW, NULL) == best);
        if (round % 3 == 0)
            EXPECT(solve_2x(graph, CAPSTAB_ENGINE_LP_SOLVE, NULL) == best);
        capstab_graph_free(graph);
    }
}

START_TEST(flow_answers_only_where_lp_solve_is_wrong)
{
    uint64_t seed = 2;
    int fallbacks = 0;
    for (int round = 0; round < 150; round++) {
        capstab_graph *graph = sample_random(&seed, 60, 200);
        capstab_engine used = CAPSTAB_ENGINE_AUTO;
        EXPECT(solve_2x(graph, CAPSTAB_ENGINE_LP_SOLVE, &used) ==
               solve_2x(graph, CAPSTAB_ENGINE_FLOW, NULL));
        EXPECT(used == CAPSTAB_ENGINE_LP_SOLVE || graph->max_weight > 1000000);
        fallbacks += used == CAPSTAB_ENGINE_FLOW;
        capstab_graph_free(graph);
    }
    ck_assert_int_gt(fallbacks, 0);
}

START_TEST(large_graphs_pass_the_checker)
{
    uint64_t seed = 3;
    for (int round = 0; round < 120; round++) {
        capstab_graph *graph = sample_random(&seed, round % 2 ? 2000 : 150, 9000);
        capstab_engine used = CAPSTAB_ENGINE_AUTO;
        solve_2x(graph, graph->edge_count > 1000 ? CAPSTAB_ENGINE_AUTO : CAPSTAB_ENGINE_FLOW,
                 &used);
        EXPECT(used == CAPSTAB_ENGINE_FLOW);
        capstab_graph_free(graph);
    }
}

static capstab_status verify_triangle(const uint8_t *halves, const int64_t *tenths)
{
    capstab_graph *graph = sample_graph(3, 3, (const int32_t[]){0, 1, 1, 2, 2, 0}, NULL, NULL);
    capstab_numbers *prices = NULL;
    EXPECT_OK(capstab_numbers_create(context, 3, tenths, 1, &prices));
    capstab_status status = capstab_fractional_verify(context, graph, 3, halves, prices);
    capstab_numbers_free(prices);
    capstab_graph_free(graph);
    return status;
}

START_TEST(checker_rejects_tampering)
{
    const uint8_t even[] = {1, 1, 1};
    const int64_t fair[] = {5, 5, 5};
    const capstab_status rejected = CAPSTAB_ERROR_REJECTED;
    EXPECT_OK(verify_triangle(even, fair));
    EXPECT_ERROR(verify_triangle((const uint8_t[]){3, 0, 0}, fair), rejected, "x > 1");
    EXPECT_ERROR(verify_triangle((const uint8_t[]){2, 1, 1}, fair), rejected, "capacity");
    EXPECT_ERROR(verify_triangle((const uint8_t[]){2, 0, 0}, fair), rejected, "vertex 2 is unsat");
    EXPECT_ERROR(verify_triangle(even, (const int64_t[]){6, 5, 5}), rejected, "exceed its");
    EXPECT_ERROR(verify_triangle(even, (const int64_t[]){4, 5, 5}), rejected, "fall short");
    EXPECT_ERROR(verify_triangle((const uint8_t[]){2, 0, 0}, (const int64_t[]){-1, 11, 11}),
                 rejected, "negative");
}

START_TEST(bad_arguments_are_named)
{
    capstab_graph *graph = sample_figure_3();
    capstab_fractional *fractional = NULL;
    const capstab_status bad = CAPSTAB_ERROR_ARGUMENT;
    EXPECT_ERROR(capstab_fractional_solve(context, NULL, 0, &fractional), bad, "graph");
    EXPECT_ERROR(capstab_fractional_solve(context, graph, 7, &fractional), bad, "7 is not");
    EXPECT_ERROR(capstab_fractional_verify(context, graph, 2, NULL, NULL), bad, "2 halves");
    EXPECT_ERROR(capstab_fractional_verify(context, graph, 5, NULL, NULL), bad, "`halves`");
    ck_assert_ptr_null(capstab_fractional_cycle(NULL, 0));
    capstab_graph_free(graph);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, figures_have_the_papers_values);
    tcase_add_test(tests, small_graphs_agree_with_exhaustive_search);
    tcase_add_test(tests, flow_answers_only_where_lp_solve_is_wrong);
    tcase_add_test(tests, large_graphs_pass_the_checker);
    tcase_add_test(tests, checker_rejects_tampering);
    tcase_add_test(tests, bad_arguments_are_named);
}
