#include <capstab/igraph.h>

#include "support/sample.h"

static void expect_same_graph(const capstab_graph *a, const capstab_graph *b)
{
    EXPECT(capstab_graph_vertex_count(a) == capstab_graph_vertex_count(b));
    EXPECT(capstab_graph_edge_count(a) == capstab_graph_edge_count(b));
    for (int32_t v = 0; v < capstab_graph_vertex_count(a); v++)
        EXPECT(capstab_graph_capacities(a)[v] == capstab_graph_capacities(b)[v]);
    for (int32_t e = 0; e < capstab_graph_edge_count(a); e++) {
        const int32_t *ends = &capstab_graph_ends(a)[2 * e];
        EXPECT(capstab_graph_find_edge(b, ends[0], ends[1]) == e);
        EXPECT(capstab_numbers_double(capstab_graph_weights(a), e) ==
               capstab_numbers_double(capstab_graph_weights(b), e));
    }
}

START_TEST(a_round_trip_keeps_ids_weights_and_capacities)
{
    uint64_t seed = 1;
    igraph_vector_t weights;
    igraph_vector_int_t capacities;
    igraph_vector_init(&weights, 3);
    igraph_vector_int_init(&capacities, 0);
    for (int round = 0; round < 300; round++) {
        capstab_graph *graph = sample_random(&seed, 9, 16);
        capstab_graph *back = NULL;
        igraph_t copy;
        EXPECT_OK(capstab_graph_export_igraph(context, graph, &weights, &capacities, &copy));
        EXPECT(!igraph_is_directed(&copy));
        EXPECT_OK(capstab_graph_create_igraph(context, &copy, &weights, &capacities,
                                              CAPSTAB_ROUNDING_REFUSE, &back));
        igraph_destroy(&copy);
        expect_same_graph(graph, back);
        capstab_graph_free(back);
        capstab_graph_free(graph);
    }
    igraph_vector_destroy(&weights);
    igraph_vector_int_destroy(&capacities);
}
END_TEST

START_TEST(a_directed_graph_keeps_its_orientation_and_gets_unit_defaults)
{
    igraph_t source;
    capstab_graph *graph = NULL;
    igraph_small(&source, 4, IGRAPH_DIRECTED, 0, 1, 2, 1, -1);
    EXPECT_OK(
        capstab_graph_create_igraph(context, &source, NULL, NULL, CAPSTAB_ROUNDING_ALLOW, &graph));
    const int32_t ends[] = {0, 1, 2, 1};
    ck_assert_mem_eq(capstab_graph_ends(graph), ends, sizeof ends);
    ck_assert_int_eq(capstab_graph_capacities(graph)[3], 1);
    ck_assert_str_eq(text_of(capstab_graph_weights(graph), 1), "1");
    capstab_graph_free(graph);
    igraph_destroy(&source);
}
END_TEST

START_TEST(the_copy_works_with_the_attribute_table_of_the_host)
{
    igraph_set_attribute_table(&igraph_cattribute_table);
    capstab_graph *graph = sample_figure_1();
    igraph_t copy;
    EXPECT_OK(capstab_graph_export_igraph(context, graph, NULL, NULL, &copy));
    capstab_graph_free(graph);
    SETVAN(&copy, "price", 8, 2.5);
    ck_assert_double_eq(VAN(&copy, "price", 8), 2.5);
    igraph_destroy(&copy);
    ck_assert_ptr_eq(igraph_set_attribute_table(NULL), &igraph_cattribute_table);
}
END_TEST

static capstab_status refusal(const igraph_t *source, const igraph_vector_t *weights,
                              const igraph_vector_int_t *capacities)
{
    capstab_graph *graph = NULL;
    capstab_status status = capstab_graph_create_igraph(context, source, weights, capacities,
                                                        CAPSTAB_ROUNDING_ALLOW, &graph);
    ck_assert_ptr_null(graph);
    return status;
}

START_TEST(bad_input_is_refused_by_name)
{
    igraph_t source;
    igraph_vector_t weights;
    igraph_vector_int_t capacities;
    igraph_small(&source, 2, IGRAPH_DIRECTED, 0, 1, 1, 0, -1);
    igraph_vector_init(&weights, 3);
    igraph_vector_int_init(&capacities, 1);
    EXPECT_ERROR(refusal(NULL, NULL, NULL), CAPSTAB_ERROR_ARGUMENT, "`source` is NULL");
    EXPECT_ERROR(refusal(&source, &weights, NULL), CAPSTAB_ERROR_ARGUMENT, "3 weights for 2 edges");
    EXPECT_ERROR(refusal(&source, NULL, &capacities), CAPSTAB_ERROR_ARGUMENT, "for 2 vertices");
    EXPECT_ERROR(refusal(&source, NULL, NULL), CAPSTAB_ERROR_INPUT, "parallel");
    EXPECT_ERROR(capstab_graph_export_igraph(context, NULL, NULL, NULL, &source),
                 CAPSTAB_ERROR_ARGUMENT, "`graph` is NULL");
    igraph_vector_int_destroy(&capacities);
    igraph_vector_destroy(&weights);
    igraph_destroy(&source);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_round_trip_keeps_ids_weights_and_capacities);
    tcase_add_test(tests, a_directed_graph_keeps_its_orientation_and_gets_unit_defaults);
    tcase_add_test(tests, the_copy_works_with_the_attribute_table_of_the_host);
    tcase_add_test(tests, bad_input_is_refused_by_name);
}
