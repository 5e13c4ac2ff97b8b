/* Large inputs with a known optimum, and weights at the limit. */
#include "graph/graph.h"
#include "support/sample.h"

enum {
    SIZE = 20000
};

static int32_t ends[2 * SIZE];
static int64_t weights[SIZE];
static int64_t capacities[SIZE + 1];

static void set_edge(size_t edge, size_t u, size_t v, int64_t weight)
{
    ends[2 * edge] = (int32_t)u;
    ends[2 * edge + 1] = (int32_t)v;
    weights[edge] = weight;
}

/* The optimum, with its proof checked. It frees the graph. */
static wide optimum(capstab_graph *graph)
{
    capstab_matching *matching = NULL;
    EXPECT_OK(capstab_matching_solve(context, graph, &matching));
    EXPECT_OK(capstab_matching_verify(context, graph, matching));
    wide value = numbers_numerator(capstab_matching_value(matching), 0);
    capstab_matching_free(matching);
    capstab_graph_free(graph);
    return value;
}

START_TEST(a_rising_path_keeps_every_second_edge)
{
    for (size_t e = 0; e < SIZE; e++)
        set_edge(e, e, e + 1, (int64_t)e + 1);
    EXPECT(optimum(sample_graph(SIZE + 1, SIZE, ends, weights, NULL)) ==
           (wide)SIZE / 2 * (SIZE / 2 + 1));
}

START_TEST(a_star_keeps_its_heavier_half)
{
    for (size_t e = 0; e < SIZE; e++) {
        set_edge(e, SIZE, e, (int64_t)(e * 7919 % SIZE) + 1);
        capacities[e] = 1;
    }
    capacities[SIZE] = SIZE / 2;
    EXPECT(optimum(sample_graph(SIZE + 1, SIZE, ends, weights, capacities)) ==
           (wide)SIZE / 2 * (SIZE / 2 + 1 + SIZE) / 2);
}

/* The centre takes one corner of the triangles with the heaviest spokes. */
START_TEST(triangles_compete_for_one_hub)
{
    const size_t count = SIZE / 4;
    for (size_t t = 0; t < count; t++) {
        for (size_t i = 0; i < 3; i++) {
            set_edge(4 * t + i, 3 * t + i, 3 * t + (i + 1) % 3, 100000);
            capacities[3 * t + i] = 1;
        }
        set_edge(4 * t + 3, 3 * count, 3 * t, (int64_t)(t * 7919 % count) + 1);
    }
    capacities[3 * count] = (int64_t)count / 2;
    EXPECT(optimum(sample_graph(3 * (int32_t)count + 1, 4 * (int32_t)count, ends, weights,
                                capacities)) ==
           (wide)count * 100000 + (wide)count / 2 * (count / 2 + 1 + count) / 2);
}

START_TEST(the_largest_weights_do_not_overflow)
{
    uint64_t seed = 11;
    for (int round = 0; round < 40; round++) {
        capstab_graph *shape = sample_random(&seed, round % 2 ? 1000 : 30, 3000);
        int64_t least = round % 4 < 2 ? 1 : WEIGHT_LIMIT - 1000;
        for (int32_t e = 0; e < shape->edge_count; e++)
            weights[e] = random_between(&seed, e % 50 ? least : 1, WEIGHT_LIMIT - 1);
        capstab_graph *graph = sample_graph(shape->vertex_count, shape->edge_count, shape->ends,
                                            weights, shape->capacity);
        capstab_stabilizer *stabilizer = NULL;
        EXPECT_OK(capstab_stabilizer_solve(context, graph, 0, &stabilizer));
        EXPECT_OK(capstab_stabilizer_verify(context, graph, stabilizer));
        EXPECT(optimum(graph) >= numbers_numerator(capstab_stabilizer_value(stabilizer), 0));
        capstab_stabilizer_free(stabilizer);
        capstab_graph_free(shape);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_rising_path_keeps_every_second_edge);
    tcase_add_test(tests, a_star_keeps_its_heavier_half);
    tcase_add_test(tests, triangles_compete_for_one_hub);
    tcase_add_test(tests, the_largest_weights_do_not_overflow);
}
