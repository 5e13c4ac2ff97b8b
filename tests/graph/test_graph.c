/* Building a graph, reading it back, deriving others from it, and what is refused. */
#include <string.h>

#include "graph/deals.h"
#include "support/sample.h"

static const int32_t PATH[] = {1, 0, 1, 2, 3, 2};

static capstab_status build(int32_t n, int32_t m, const int32_t *ends, const int64_t *capacities)
{
    capstab_graph *graph = NULL;
    capstab_status status = capstab_graph_create(context, n, m, ends, NULL, 0, capacities,
                                                 CAPSTAB_ROUNDING_ALLOW, &graph);
    EXPECT((status == CAPSTAB_OK) == (graph != NULL));
    capstab_graph_free(graph);
    return status;
}

START_TEST(ids_and_orientation_are_kept)
{
    const int64_t capacities[] = {0, 2, INT64_MAX, 1, 5};
    capstab_graph *graph = sample_graph(5, 3, PATH, NULL, capacities);
    ck_assert_int_eq(capstab_graph_vertex_count(graph), 5);
    ck_assert_int_eq(capstab_graph_edge_count(graph), 3);
    EXPECT(memcmp(capstab_graph_ends(graph), PATH, sizeof PATH) == 0);
    EXPECT(memcmp(capstab_graph_capacities(graph), capacities, sizeof capacities) == 0);
    ck_assert_str_eq(text_of(capstab_graph_weights(graph), 2), "1");
    capstab_graph_free(graph);
}
END_TEST

START_TEST(exactly_the_edges_are_found)
{
    uint64_t seed = 9;
    for (int round = 0; round < 200; round++) {
        capstab_graph *graph = sample_random(&seed, 20, 80);
        int32_t found = 0;
        for (int32_t u = -1; u <= graph->vertex_count; u++)
            for (int32_t v = -1; v <= graph->vertex_count; v++)
                found += capstab_graph_find_edge(graph, u, v) >= 0;
        EXPECT(found == 2 * graph->edge_count);
        for (int32_t e = 0; e < graph->edge_count; e++)
            for (int end = 0; end < 2; end++)
                EXPECT(capstab_graph_find_edge(graph, graph_end(graph, e, end),
                                               graph_end(graph, e, !end)) == e);
        capstab_graph_free(graph);
    }
}
END_TEST

START_TEST(empty_graphs_are_valid_and_null_reads_as_one)
{
    EXPECT_OK(build(0, 0, NULL, NULL));
    EXPECT_OK(build(3, 0, NULL, NULL));
    int32_t scale = 1;
    ck_assert(capstab_graph_vertex_count(NULL) == 0 && capstab_graph_edge_count(NULL) == 0);
    ck_assert(!capstab_graph_ends(NULL) && !capstab_graph_capacities(NULL));
    ck_assert(!capstab_graph_weights(NULL) && !capstab_graph_scaled_weights(NULL, &scale));
    ck_assert(scale == 0 && capstab_graph_rounding_error(NULL) == 0);
    ck_assert_int_eq(capstab_graph_find_edge(NULL, 0, 1), -1);
}
END_TEST

START_TEST(bad_graphs_are_refused_by_name)
{
    const capstab_status input = CAPSTAB_ERROR_INPUT;
    EXPECT_ERROR(build(3, 3, PATH, NULL), input, "edge 2 names vertex 3");
    EXPECT_ERROR(build(3, 1, (const int32_t[]){0, -1}, NULL), input, "edge 0 names vertex -1");
    EXPECT_ERROR(build(3, 2, (const int32_t[]){0, 1, 2, 2}, NULL), input,
                 "edge 1 is a self-loop at vertex 2");
    EXPECT_ERROR(build(3, 3, (const int32_t[]){1, 2, 0, 1, 2, 1}, NULL), input,
                 "edges 0 and 2 are parallel");
    EXPECT_ERROR(build(2, 0, NULL, (const int64_t[]){1, -4}), input,
                 "vertex 1 has the negative capacity -4");
}
END_TEST

START_TEST(bad_arguments_are_refused_by_name)
{
    const capstab_status argument = CAPSTAB_ERROR_ARGUMENT;
    capstab_graph *graph = NULL;
    EXPECT_ERROR(build(-1, 0, NULL, NULL), argument, "-1 vertices");
    EXPECT_ERROR(build(4, -1, PATH, NULL), argument, "-1 edges");
    EXPECT_ERROR(build(4, 3, NULL, NULL), argument, "`ends`");
    EXPECT_ERROR(build(CAPSTAB_MAX_VERTICES + 1, 0, NULL, NULL), CAPSTAB_ERROR_LIMIT, "limits");
    EXPECT_ERROR(capstab_graph_create(context, 4, 3, PATH, NULL, -401, NULL, 0, &graph), argument,
                 "scale -401");
    EXPECT_ERROR(capstab_graph_create(context, 4, 3, PATH, NULL, 0, NULL, 2, &graph), argument,
                 "capstab_rounding");
    EXPECT_ERROR(capstab_graph_create(context, 4, 3, PATH, NULL, 0, NULL, 0, NULL), argument,
                 "`out`");
}
END_TEST

START_TEST(removing_vertices_gives_both_maps)
{
    capstab_graph *graph = sample_figure_1();
    capstab_graph *left = NULL;
    int32_t vertex_map[9];
    int32_t edge_map[9];
    EXPECT_OK(capstab_graph_remove_vertices(context, graph, 3, (const int32_t[]){3, 0, 3},
                                            vertex_map, edge_map, &left));
    EXPECT(memcmp(vertex_map, ((const int32_t[]){-1, 0, 1, -1, 2, 3, 4, 5, 6}),
                  sizeof vertex_map) == 0);
    EXPECT(memcmp(edge_map, ((const int32_t[]){-1, 0, -1, -1, -1, 1, 2, 3, 4}), sizeof edge_map) ==
           0);
    ck_assert(left->vertex_count == 7 && left->edge_count == 5 && left->capacity[5] == 2);
    ck_assert(graph_end(left, 4, 0) == 6 && graph_end(left, 4, 1) == 1);
    ck_assert_str_eq(text_of(capstab_graph_weights(left), 3), "0.5");
    capstab_graph_free(left);

    EXPECT_OK(capstab_graph_remove_vertices(context, graph, 0, NULL, NULL, NULL, &left));
    ck_assert_int_eq(left->edge_count, 9);
    capstab_graph_free(left);
    EXPECT_ERROR(
        capstab_graph_remove_vertices(context, graph, 1, (const int32_t[]){9}, NULL, NULL, &left),
        CAPSTAB_ERROR_ARGUMENT, "item 0 names vertex 9");
    EXPECT_ERROR(capstab_graph_remove_vertices(context, graph, 1, NULL, NULL, NULL, &left),
                 CAPSTAB_ERROR_ARGUMENT, "`vertices`");
    EXPECT_ERROR(capstab_graph_remove_vertices(context, graph, -1, NULL, NULL, NULL, &left),
                 CAPSTAB_ERROR_ARGUMENT, "negative");
    capstab_graph_free(graph);
}
END_TEST

START_TEST(replacing_capacities_keeps_the_rest)
{
    capstab_graph *graph = sample_figure_1();
    capstab_graph *unit = NULL;
    EXPECT_OK(capstab_graph_replace_capacities(context, graph, NULL, &unit));
    capstab_graph_free(graph);
    ck_assert(unit->edge_count == 9 && unit->capacity[2] == 1);
    ck_assert_str_eq(text_of(capstab_graph_weights(unit), 7), "0.5");
    capstab_graph_free(unit);
}
END_TEST

START_TEST(deals_are_sorted_weighed_and_validated)
{
    capstab_graph *graph = sample_figure_1();
    struct job job = job_begin(context);
    struct pool pool = {0};
    struct deals deals;
    EXPECT_OK(deals_create(&job, &pool, graph, 3, (const int32_t[]){8, 1, 6}, &deals));
    EXPECT(memcmp(deals.edges, ((const int32_t[]){1, 6, 8}), 3 * sizeof(int32_t)) == 0);
    ck_assert(deals.count == 3 && deals.weight == 30 && deals.holds[6] && !deals.holds[7]);
    ck_assert(deals_saturate(&deals, graph, 2) && !deals_saturate(&deals, graph, 7));

    const capstab_status input = CAPSTAB_ERROR_INPUT;
    EXPECT_ERROR(deals_create(&job, &pool, graph, 1, (const int32_t[]){9}, &deals), input,
                 "names edge 9, but");
    EXPECT_ERROR(deals_create(&job, &pool, graph, 2, (const int32_t[]){2, 2}, &deals), input,
                 "names edge 2 twice");
    EXPECT_ERROR(deals_create(&job, &pool, graph, 2, (const int32_t[]){0, 1}, &deals), input,
                 "capacity 1 of vertex 1 at edge 1");
    EXPECT_ERROR(deals_create(&job, &pool, graph, -2, NULL, &deals), CAPSTAB_ERROR_ARGUMENT, "-2");
    EXPECT_ERROR(deals_create(&job, &pool, graph, 1, NULL, &deals), CAPSTAB_ERROR_ARGUMENT,
                 "`matching`");
    pool_release(&pool);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, ids_and_orientation_are_kept);
    tcase_add_test(tests, exactly_the_edges_are_found);
    tcase_add_test(tests, empty_graphs_are_valid_and_null_reads_as_one);
    tcase_add_test(tests, bad_graphs_are_refused_by_name);
    tcase_add_test(tests, bad_arguments_are_refused_by_name);
    tcase_add_test(tests, removing_vertices_gives_both_maps);
    tcase_add_test(tests, replacing_capacities_keeps_the_rest);
    tcase_add_test(tests, deals_are_sorted_weighed_and_validated);
}
