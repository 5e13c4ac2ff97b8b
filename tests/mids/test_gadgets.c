/* The gadgets of Section 4, and the checker for independent dominating sets. */
#include "mids/reduction.h"
#include "support/sample.h"
#include "support/small_graphs.h"

/* The vertex of G′ with this role, origin and index. There must be exactly one. */
static int32_t named(const capstab_reduction *reduction, int32_t role, int32_t origin,
                     int32_t index)
{
    int32_t count = 0;
    const int32_t *roles = capstab_reduction_roles(reduction, &count);
    const int32_t *origins = capstab_reduction_origins(reduction, NULL);
    const int32_t *indices = capstab_reduction_indices(reduction, NULL);
    int32_t found = -1;
    for (int32_t v = 0; v < count; v++) {
        if (roles[v] == role && origins[v] == origin && indices[v] == index) {
            EXPECT(found < 0);
            found = v;
        }
    }
    EXPECT(found >= 0);
    return found;
}

static bool joined(const capstab_graph *graph, int32_t u, int32_t v)
{
    return capstab_graph_find_edge(graph, u, v) >= 0;
}

static void expect_vertex_gadget(const capstab_graph *original, const capstab_reduction *reduction,
                                 int32_t vertex)
{
    const capstab_graph *graph = capstab_reduction_graph(reduction);
    int32_t v[5];
    for (int32_t k = 0; k <= 4; k++)
        v[k] = named(reduction, CAPSTAB_ROLE_ORIGINAL + k, vertex, 0);
    EXPECT(v[0] == vertex && graph->capacity[vertex] == graph_degree(graph, vertex));
    EXPECT(graph->capacity[v[1]] == graph_degree(original, vertex) + 1);
    for (int32_t k = 2; k <= 4; k++)
        EXPECT(graph->capacity[v[k]] == 1 && joined(graph, v[k - 1], v[k]));
    EXPECT(joined(graph, v[2], v[4]));
    for (int32_t u = 0; u < original->vertex_count; u++)
        EXPECT(joined(graph, u, v[1]) == (u == vertex || joined(original, u, vertex)));
}

static void expect_edge_gadget(const capstab_graph *original, const capstab_reduction *reduction,
                               int32_t edge, int32_t i)
{
    const capstab_graph *graph = capstab_reduction_graph(reduction);
    int32_t e[6];
    for (int32_t k = 1; k <= 5; k++) {
        e[k] = named(reduction, CAPSTAB_ROLE_E1 + k - 1, edge, i);
        EXPECT(graph->capacity[e[k]] == (k == 1 || k == 3 ? 2 : 1));
    }
    for (int end = 0; end < 2; end++)
        EXPECT(joined(graph, graph_end(original, edge, end), e[1]));
    EXPECT(joined(graph, e[1], e[2]) && joined(graph, e[1], e[3]));
    EXPECT(joined(graph, e[3], e[4]) && joined(graph, e[4], e[5]) && joined(graph, e[3], e[5]));
}

static void check_gadgets(const capstab_graph *original)
{
    int32_t n = original->vertex_count;
    int32_t m = original->edge_count;
    capstab_reduction *reduction = NULL;
    EXPECT_OK(capstab_reduction_create(context, original, &reduction));
    const capstab_graph *graph = capstab_reduction_graph(reduction);
    EXPECT(graph->vertex_count == 5 * n + 5 * n * m);
    EXPECT(graph->edge_count == 5 * n + 2 * m + 7 * n * m);
    for (int32_t e = 0; e < graph->edge_count; e++)
        EXPECT(graph->weight[e] == 1 && graph->scale == 0);
    for (int32_t v = 0; v < n; v++)
        expect_vertex_gadget(original, reduction, v);
    for (int32_t k = 0; k < n * m; k++)
        expect_edge_gadget(original, reduction, k / n, k % n + 1);
    capstab_reduction_free(reduction);
}

START_TEST(the_gadgets_are_those_of_figure_2)
{
    ck_assert_int_eq(for_each_small_graph(4, check_gadgets), 76);
    capstab_graph *weighted = sample_figure_1();
    check_gadgets(weighted);
    capstab_graph_free(weighted);
}
END_TEST

static void check_every_set(const capstab_graph *graph)
{
    for (uint32_t set = 0; set < 1U << graph->vertex_count; set++) {
        int32_t vertices[5];
        int32_t count = list_bits(set, vertices);
        EXPECT(capstab_mids_verify(context, graph, count, vertices) ==
               (is_independent_dominating(graph, set) ? CAPSTAB_OK : CAPSTAB_ERROR_REJECTED));
    }
}

START_TEST(the_checker_accepts_exactly_the_independent_dominating_sets)
{
    ck_assert_int_eq(for_each_small_graph(5, check_every_set), 1100);
    capstab_graph *graph = sample_figure_3();
    EXPECT_ERROR(capstab_mids_verify(context, graph, 2, (int32_t[]){1, 2}), CAPSTAB_ERROR_REJECTED,
                 "vertex 1 and vertex 2 are adjacent");
    EXPECT_ERROR(capstab_mids_verify(context, graph, 1, (int32_t[]){0}), CAPSTAB_ERROR_REJECTED,
                 "does not dominate vertex 3");
    EXPECT_ERROR(capstab_mids_verify(context, graph, 2, (int32_t[]){1, 1}), CAPSTAB_ERROR_REJECTED,
                 "vertex 1 twice");
    EXPECT_ERROR(capstab_mids_verify(context, graph, 1, (int32_t[]){4}), CAPSTAB_ERROR_ARGUMENT,
                 "vertex 4");
    capstab_graph_free(graph);
}
END_TEST

START_TEST(the_size_is_checked_first)
{
    enum {
        N = 30000
    };
    static int32_t path[2 * (N - 1)];
    for (int32_t i = 0; i < 2 * (N - 1); i++)
        path[i] = (i + 1) / 2;
    capstab_graph *graph = sample_graph(N, N - 1, path, NULL, NULL);
    capstab_reduction *reduction = NULL;
    EXPECT_ERROR(capstab_reduction_create(context, graph, &reduction), CAPSTAB_ERROR_LIMIT,
                 "4500000000 vertices and 6299999998 edges");
    capstab_graph_free(graph);
}
END_TEST

START_TEST(null_is_accepted_or_named)
{
    int32_t count = 1;
    capstab_reduction *reduction = NULL;
    ck_assert_ptr_null(capstab_reduction_graph(NULL));
    ck_assert_ptr_null(capstab_reduction_roles(NULL, &count));
    ck_assert_ptr_null(capstab_reduction_origins(NULL, NULL));
    ck_assert_ptr_null(capstab_reduction_indices(NULL, NULL));
    ck_assert_int_eq(count, 0);
    EXPECT_ERROR(capstab_reduction_create(context, NULL, &reduction), CAPSTAB_ERROR_ARGUMENT,
                 "`graph`");
    EXPECT_ERROR(capstab_mids_verify(context, NULL, 0, NULL), CAPSTAB_ERROR_ARGUMENT, "`graph`");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_gadgets_are_those_of_figure_2);
    tcase_add_test(tests, the_checker_accepts_exactly_the_independent_dominating_sets);
    tcase_add_test(tests, the_size_is_checked_first);
    tcase_add_test(tests, null_is_accepted_or_named);
}
