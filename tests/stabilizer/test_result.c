/* The stabilizer as an object: reading it, applying it, and rejecting it once tampered with. */
#include <string.h>

#include "stabilizer/stabilizer.h"
#include "support/sample.h"

static capstab_graph *graph;
static capstab_stabilizer *result;

static void keep(capstab_graph *market, int32_t count, const int32_t *edges)
{
    graph = market;
    EXPECT_OK(capstab_stabilizer_solve_keeping(context, graph, count, edges,
                                               CAPSTAB_STABILIZER_EXPLAIN, 0, &result));
    EXPECT_OK(capstab_stabilizer_verify(context, graph, result));
}

/* A triangle with one deal, in which the third vertex, 2, loses its unit of capacity. */
static void cut_triangle(void)
{
    graph = sample_graph(3, 3, (const int32_t[]){0, 1, 1, 2, 2, 0}, NULL, NULL);
    struct job job = job_begin(context);
    EXPECT_OK(stabilizer_create(&job, graph, CAPSTAB_ACTION_CUT, &result));
    EXPECT_OK(stabilizer_set_edges(&job, graph, 1, (const int32_t[]){0}, result));
    result->prices.narrow[2] = 2;
    result->prices.narrow[0] = result->prices.narrow[1] = 1;
    EXPECT_OK(stabilizer_set_vertices(&job, graph, (const bool[]){false, false, true}, 1, result));
    EXPECT_OK(capstab_stabilizer_verify(context, graph, result));
}

static void release(void)
{
    capstab_stabilizer_free(result);
    capstab_graph_free(graph);
}

/* Sets a field, expects a rejection with these words, and restores the field. */
#define EXPECT_REJECTED(field, wrong, words)                                                       \
    do {                                                                                           \
        __typeof__(field) right = (field);                                                         \
        (field) = (wrong);                                                                         \
        EXPECT_ERROR(capstab_stabilizer_verify(context, graph, result), CAPSTAB_ERROR_REJECTED,    \
                     words);                                                                       \
        (field) = right;                                                                           \
    } while (0)

START_TEST(a_result_outlives_its_graph)
{
    keep(sample_figure_1(), 5, (const int32_t[]){8, 6, 4, 3, 1});
    capstab_graph_free(graph);
    int32_t count = 0;
    EXPECT(memcmp(capstab_stabilizer_edges(result, &count), FIGURE_1_BOLD, sizeof FIGURE_1_BOLD) ==
           0);
    ck_assert_int_eq(count, 5);
    ck_assert_int_eq(capstab_stabilizer_action(result), CAPSTAB_ACTION_REMOVE);
    ck_assert_str_eq(text_of(capstab_stabilizer_prices(result), 0), "0");
    ck_assert_ptr_null(capstab_stabilizer_walk(result));
    ck_assert_ptr_null(capstab_stabilizer_reason(result, -1));
    ck_assert_ptr_null(capstab_stabilizer_reason(result, 1));
    capstab_stabilizer_free(result);
}
END_TEST

START_TEST(accessors_accept_null)
{
    int32_t counts[] = {1, 1};
    ck_assert_ptr_null(capstab_stabilizer_vertices(NULL, &counts[0]));
    ck_assert_ptr_null(capstab_stabilizer_edges(NULL, &counts[1]));
    ck_assert(counts[0] == 0 && counts[1] == 0 && capstab_stabilizer_lower_bound(NULL) == 0);
    ck_assert(!capstab_stabilizer_prices(NULL) && !capstab_stabilizer_value(NULL));
    ck_assert(!capstab_stabilizer_walk(NULL) && !capstab_stabilizer_reason(NULL, 0));
    ck_assert_int_eq(capstab_stabilizer_verdict(NULL), CAPSTAB_VERDICT_INFEASIBLE);
    EXPECT_ERROR(capstab_stabilizer_verify(context, NULL, NULL), CAPSTAB_ERROR_ARGUMENT, "`graph`");
    capstab_stabilizer_free(NULL);
}
END_TEST

START_TEST(applying_changes_capacities_only)
{
    capstab_graph *left = NULL;
    keep(sample_figure_1(), 5, FIGURE_1_BOLD);
    EXPECT_OK(capstab_stabilizer_apply(context, graph, result, &left));
    EXPECT(memcmp(left->capacity, ((const int64_t[]){0, 1, 2, 2, 1, 1, 1, 2, 1}),
                  9 * sizeof(int64_t)) == 0);
    ck_assert_int_eq(left->edge_count, 9);
    capstab_graph_free(left);
    release();

    cut_triangle();
    EXPECT_OK(capstab_stabilizer_apply(context, graph, result, &left));
    EXPECT_OK(capstab_prices_verify(context, left, 1, result->edges, &result->prices));
    capstab_graph *unused = NULL;
    EXPECT_ERROR(capstab_stabilizer_apply(context, left, result, &unused), CAPSTAB_ERROR_ARGUMENT,
                 "vertex 2 has no capacity to cut");
    capstab_graph_free(left);
    release();
}
END_TEST

START_TEST(a_tampered_removal_is_rejected)
{
    keep(sample_figure_1(), 5, FIGURE_1_BOLD);
    EXPECT_REJECTED(result->changes[0], 7, "capacity that is left to vertex 7");
    EXPECT_REJECTED(result->changes[0], 9, "out of range");
    EXPECT_REJECTED(result->lower_bound, 2, "lower bound");
    EXPECT_REJECTED(result->cost_bound.broad[0], 2, "lower bound");
    EXPECT_REJECTED(result->edges[0], 0, "capacity that is left to vertex 0");
    EXPECT_REJECTED(result->edges[0], 9, "names edge 9");
    EXPECT_REJECTED(result->value.broad[0], 51, "value");
    EXPECT_REJECTED(result->prices.count, 8, "8 vertices, not 9");
    EXPECT_REJECTED(result->prices.narrow[7], 1, "vertex 7 is unsaturated");
    EXPECT_REJECTED(result->reasons[0].length, 8, "does not augment");
    result->lower_bound = 0;
    EXPECT_REJECTED(result->count, 0, "unmatched edge 0");
    release();
}
END_TEST

START_TEST(a_reason_must_be_about_its_vertex)
{
    keep(sample_graph(4, 2, (const int32_t[]){0, 1, 2, 3}, NULL, NULL), 0, NULL);
    ck_assert_int_eq(result->count, 2);
    EXPECT_REJECTED(result->reasons[0], result->reasons[1], "does not pass through it");
    release();
}
END_TEST

START_TEST(a_tampered_cut_is_rejected)
{
    cut_triangle();
    EXPECT_REJECTED(result->prices.narrow[2], 0, "unmatched edge 1");
    EXPECT_REJECTED(result->changes[0], 1, "capacity that is left to vertex 1");
    release();
}
END_TEST

START_TEST(infeasibility_needs_a_walk_of_covered_vertices)
{
    const int32_t ends[] = {0, 1, 1, 2, 2, 3, 3, 4};
    keep(sample_graph(5, 4, ends, (const int64_t[]){1, 3, 1, 2}, NULL), 2, (const int32_t[]){0, 2});
    ck_assert_int_eq(capstab_stabilizer_verdict(result), CAPSTAB_VERDICT_INFEASIBLE);
    ck_assert_ptr_null(capstab_stabilizer_prices(result));
    capstab_graph *left = NULL;
    EXPECT_ERROR(capstab_stabilizer_apply(context, graph, result, &left), CAPSTAB_ERROR_ARGUMENT,
                 "infeasible");
    EXPECT_REJECTED(result->walk.length, 2, "not feasible");
    capstab_walk *exposed = NULL;
    EXPECT_OK(capstab_walk_create(context, graph, 3, (const int32_t[]){2, 3, 4}, &exposed));
    EXPECT_REJECTED(result->walk, *exposed, "vertex 4, which is exposed");
    capstab_walk_free(exposed);
    release();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_result_outlives_its_graph);
    tcase_add_test(tests, accessors_accept_null);
    tcase_add_test(tests, applying_changes_capacities_only);
    tcase_add_test(tests, a_tampered_removal_is_rejected);
    tcase_add_test(tests, a_reason_must_be_about_its_vertex);
    tcase_add_test(tests, a_tampered_cut_is_rejected);
    tcase_add_test(tests, infeasibility_needs_a_walk_of_covered_vertices);
}
