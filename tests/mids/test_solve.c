/* Minimum independent dominating sets through the reduction, against enumeration. */
#include <math.h>

#include "support/sample.h"
#include "support/small_graphs.h"

enum {
    MAX_VERTICES = 8
};

static void check_solution(const capstab_graph *graph)
{
    int32_t minimum = exhaustive_mids(graph);
    int32_t set[MAX_VERTICES];
    int32_t size = -1;
    int32_t bound = -1;
    EXPECT_OK(capstab_mids_solve(context, graph, INFINITY, set, &size, &bound));
    EXPECT_OK(capstab_mids_verify(context, graph, size, set));
    EXPECT(size == minimum && bound == minimum);

    EXPECT_OK(capstab_mids_solve(context, graph, 0, set, &size, &bound));
    EXPECT_OK(capstab_mids_verify(context, graph, size, set));
    EXPECT(bound <= minimum);
}

START_TEST(the_set_is_minimum)
{
    ck_assert_int_eq(for_each_small_graph(4, check_solution), 76);
    uint64_t seed = 1;
    for (int round = 0; round < 30; round++) {
        capstab_graph *graph = sample_random(&seed, MAX_VERTICES, 10);
        check_solution(graph);
        capstab_graph_free(graph);
    }
}
END_TEST

START_TEST(only_the_bound_may_be_null)
{
    capstab_graph *graph = sample_figure_3();
    int32_t set[4];
    int32_t size = -1;
    EXPECT_OK(capstab_mids_solve(context, graph, INFINITY, set, &size, NULL));
    ck_assert_int_eq(size, 1);
    EXPECT_ERROR(capstab_mids_solve(context, graph, 0, set, NULL, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "`set_size`");
    EXPECT_ERROR(capstab_mids_solve(context, graph, 0, NULL, &size, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "`set`");
    EXPECT_ERROR(capstab_mids_solve(context, NULL, 0, set, &size, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "`graph`");
    EXPECT_ERROR(capstab_mids_solve(context, graph, -1, set, &size, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "seconds");
    ck_assert_int_eq(size, 0);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_set_is_minimum);
    tcase_add_test(tests, only_the_bound_may_be_null);
}
