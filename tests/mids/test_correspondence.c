/* Both directions of the reduction's claim, on every graph of up to 4 vertices. */
#include <string.h>

#include "mids/reduction.h"
#include "support/sample.h"
#include "support/small_graphs.h"

enum {
    MAX_N = 4,
    MAX_REDUCED = 140
};

static capstab_reduction *reduce(const capstab_graph *graph)
{
    capstab_reduction *reduction = NULL;
    EXPECT_OK(capstab_reduction_create(context, graph, &reduction));
    return reduction;
}

static bool stabilizes(const capstab_reduction *reduction, int32_t count, const int32_t *vertices)
{
    capstab_graph *rest = NULL;
    capstab_stability *stability = NULL;
    EXPECT_OK(capstab_graph_remove_vertices(context, reduction->graph, count, vertices, NULL, NULL,
                                            &rest));
    EXPECT_OK(capstab_stability_solve(context, rest, CAPSTAB_MAXIMUM_MATCHING, NULL, &stability));
    bool stable = capstab_stability_is_stable(stability);
    capstab_stability_free(stability);
    capstab_graph_free(rest);
    return stable;
}

static void check_forwards(const capstab_graph *graph)
{
    capstab_reduction *reduction = reduce(graph);
    for (uint32_t set = 0; set < 1U << graph->vertex_count; set++) {
        int32_t vertices[MAX_N];
        int32_t count = list_bits(set, vertices);
        bool valid = is_independent_dominating(graph, set);
        EXPECT(stabilizes(reduction, count, vertices) == valid);

        capstab_stabilizer *stabilizer = NULL;
        EXPECT(capstab_reduction_to_stabilizer(context, reduction, count, vertices, &stabilizer) ==
               (valid ? CAPSTAB_OK : CAPSTAB_ERROR_INPUT));
        if (!valid)
            continue;
        EXPECT_OK(capstab_stabilizer_verify(context, reduction->graph, stabilizer));
        int32_t size = 0;
        const int32_t *removed = capstab_stabilizer_vertices(stabilizer, &size);
        EXPECT(size == count && !memcmp(removed, vertices, (size_t)count * sizeof *vertices));
        capstab_stabilizer_free(stabilizer);
    }
    capstab_reduction_free(reduction);
}

START_TEST(an_independent_dominating_set_is_a_stabilizer)
{
    ck_assert_int_eq(for_each_small_graph(MAX_N, check_forwards), 76);
}
END_TEST

/* Expects no stabilizer that adds at most `spare` later vertices to the first `count`. */
static void expect_none(const capstab_reduction *reduction, int32_t *vertices, int32_t count,
                        int32_t spare)
{
    EXPECT(!stabilizes(reduction, count, vertices));
    int32_t first = count > 0 ? vertices[count - 1] + 1 : 0;
    for (int32_t v = first; spare > 0 && v < reduction->graph->vertex_count; v++) {
        vertices[count] = v;
        expect_none(reduction, vertices, count + 1, spare - 1);
    }
}

static void check_none_smaller(const capstab_graph *graph)
{
    capstab_reduction *reduction = reduce(graph);
    int32_t vertices[MAX_N] = {0};
    if (graph->vertex_count > 0)
        expect_none(reduction, vertices, 0, exhaustive_mids(graph) - 1);
    capstab_reduction_free(reduction);
}

START_TEST(no_stabilizer_is_smaller_than_every_such_set)
{
    ck_assert_int_eq(for_each_small_graph(MAX_N, check_none_smaller), 76);
}
END_TEST

/* Removes the originals in `set`, and breaks the triangle of each gadget that they leave unstable.
 */
static int32_t repair(uint64_t *seed, const capstab_reduction *reduction, uint32_t set,
                      int32_t *vertices)
{
    const capstab_graph *graph = reduction->original;
    int32_t count = list_bits(set, vertices);
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        bool dominated = set >> v & 1;
        for (int32_t a = graph->first[v]; a < graph->first[v + 1]; a++)
            dominated |= set >> graph->arcs[a].head & 1;
        if (!dominated)
            vertices[count++] = vertex_gadget(graph, v) + (int32_t)random_between(seed, 1, 3);
    }
    for (int32_t e = 0; e < graph->edge_count; e++)
        if (set >> graph_end(graph, e, 0) & set >> graph_end(graph, e, 1) & 1)
            for (int32_t i = 1; i <= graph->vertex_count; i++)
                vertices[count++] = edge_gadget(graph, e, i) + (int32_t)random_between(seed, 2, 4);
    return count;
}

/* The sets of originals include those that hold both ends of an edge. */
static void check_backwards(const capstab_graph *graph)
{
    static uint64_t seed = 1;
    capstab_reduction *reduction = reduce(graph);
    for (uint32_t originals = 0; originals < 1U << graph->vertex_count; originals++) {
        int32_t vertices[MAX_REDUCED];
        int32_t count = repair(&seed, reduction, originals, vertices);
        EXPECT(stabilizes(reduction, count, vertices));
        int32_t set[MAX_N];
        int32_t size = -1;
        EXPECT_OK(capstab_reduction_to_set(context, reduction, count, vertices, set, &size));
        EXPECT_OK(capstab_mids_verify(context, graph, size, set));
        EXPECT(size <= count);
        if (count == __builtin_popcount(originals))
            continue;
        EXPECT(!stabilizes(reduction, count - 1, vertices));
        EXPECT(capstab_reduction_to_set(context, reduction, count - 1, vertices, set, &size) ==
               CAPSTAB_ERROR_INPUT);
    }
    capstab_reduction_free(reduction);
}

START_TEST(a_stabilizer_maps_to_a_set_that_is_no_larger)
{
    ck_assert_int_eq(for_each_small_graph(MAX_N, check_backwards), 76);
}
END_TEST

START_TEST(refusals_name_the_gadget)
{
    capstab_graph *graph = sample_figure_3();
    capstab_reduction *reduction = reduce(graph);
    capstab_graph_free(graph);
    capstab_stabilizer *stabilizer = NULL;
    const int32_t vertices[] = {0, 2, 4};
    int32_t set[MAX_N];
    int32_t size = -1;
    EXPECT_ERROR(capstab_reduction_to_set(context, reduction, 1, vertices, set, &size),
                 CAPSTAB_ERROR_INPUT, "misses the gadget of vertex 3");
    EXPECT_ERROR(capstab_reduction_to_set(context, reduction, 2, vertices, set, &size),
                 CAPSTAB_ERROR_INPUT, "both ends of edge 1");
    EXPECT_ERROR(capstab_reduction_to_set(context, reduction, 1, vertices, NULL, &size),
                 CAPSTAB_ERROR_ARGUMENT, "`set`");
    ck_assert_int_eq(size, 0);
    EXPECT_ERROR(capstab_reduction_to_stabilizer(context, reduction, 3, vertices, &stabilizer),
                 CAPSTAB_ERROR_ARGUMENT, "vertex 4");
    capstab_reduction_free(reduction);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, an_independent_dominating_set_is_a_stabilizer);
    tcase_add_test(tests, no_stabilizer_is_smaller_than_every_such_set);
    tcase_add_test(tests, a_stabilizer_maps_to_a_set_that_is_no_larger);
    tcase_add_test(tests, refusals_name_the_gadget);
}
