/* The auxiliary construction, Lemma 1 and Theorem 2. */
#include <string.h>

#include "auxiliary/auxiliary.h"
#include "support/exhaustive.h"
#include "support/sample.h"
#include "support/walks.h"

static capstab_auxiliary *construct(const struct instance *in)
{
    capstab_auxiliary *auxiliary = NULL;
    EXPECT_OK(capstab_auxiliary_create(context, INSTANCE(in), &auxiliary));
    return auxiliary;
}

START_TEST(figure_1_loses_maximality)
{
    struct instance in = instance_of(sample_figure_1(), 5, FIGURE_1_BOLD);
    capstab_auxiliary *auxiliary = construct(&in);
    ck_assert(in.deals.weight == exhaustive_matching(in.graph, NULL, NULL, NULL));
    instance_release(&in);

    const capstab_graph *graph = capstab_auxiliary_graph(auxiliary);
    ck_assert_int_eq(capstab_graph_vertex_count(graph), 12);
    ck_assert_int_eq(capstab_graph_edge_count(graph), 13);
    ck_assert_str_eq(text_of(capstab_graph_weights(graph), 11), "0.5");
    ck_assert(auxiliary->deals.weight == 50);
    ck_assert_int_eq(exhaustive_matching(graph, NULL, NULL, NULL), 55);
    capstab_auxiliary_free(auxiliary);
}
END_TEST

static int32_t copy_count(const capstab_auxiliary *auxiliary, int32_t vertex)
{
    int32_t count = 0;
    const int32_t *copies = capstab_auxiliary_copies(auxiliary, vertex, &count);
    for (int32_t i = 0; i < count; i++)
        EXPECT(capstab_auxiliary_vertex_origins(auxiliary, NULL)[copies[i]] == vertex);
    return count;
}

/* G′ is simple, so the right number of copies with the right ends makes it the paper's graph. */
static void expect_construction(const struct instance *in, const capstab_auxiliary *auxiliary)
{
    const capstab_graph *graph = capstab_auxiliary_graph(auxiliary);
    int32_t n = 0;
    int32_t m = 0;
    const int32_t *vertex_origins = capstab_auxiliary_vertex_origins(auxiliary, &n);
    const int32_t *edge_origins = capstab_auxiliary_edge_origins(auxiliary, &m);
    EXPECT(n == graph->vertex_count && m == graph->edge_count);
    for (int32_t v = 0; v < in->graph->vertex_count; v++) {
        int64_t most = max64(graph_degree(in->graph, v), 1);
        EXPECT(copy_count(auxiliary, v) == min64(in->graph->capacity[v], most));
        n -= copy_count(auxiliary, v);
    }
    for (int32_t copy = 0; copy < graph->edge_count; copy++) {
        int32_t e = edge_origins[copy];
        EXPECT(graph->weight[copy] == in->graph->weight[e]);
        EXPECT(auxiliary->deals.holds[copy] == in->deals.holds[e]);
        for (int end = 0; end < 2; end++)
            EXPECT(vertex_origins[graph_end(graph, copy, end)] == graph_end(in->graph, e, end));
    }
    for (int32_t e = 0; e < in->graph->edge_count; e++)
        m -= in->deals.holds[e] ? 1
                                : copy_count(auxiliary, graph_end(in->graph, e, 0)) *
                                      copy_count(auxiliary, graph_end(in->graph, e, 1));
    EXPECT(n == 0 && m == 0);
}

START_TEST(a_structure_exists_exactly_when_the_matching_is_unstable)
{
    uint64_t seed = 1;
    int32_t seen[4] = {0};
    for (int round = 0; round < 4000; round++) {
        capstab_graph *graph = sample_random(&seed, 8, 12);
        int32_t edges[12];
        int32_t count = sample_matching(&seed, graph, edges);
        if (round % 2)
            exhaustive_matching(graph, NULL, &count, edges);
        struct instance in = instance_of(graph, count, edges);
        capstab_auxiliary *auxiliary = construct(&in);
        expect_construction(&in, auxiliary);

        capstab_structure *structure = NULL;
        capstab_walk *image = NULL;
        EXPECT_OK(capstab_auxiliary_find_structure(context, auxiliary, &structure));
        EXPECT(!structure == (2 * in.deals.weight == exhaustive_fractional_2x(graph, NULL)));
        if (structure) {
            expect_structure(auxiliary->graph, &auxiliary->deals, structure);
            const capstab_walk *walk = capstab_structure_walk(structure);
            EXPECT_OK(capstab_auxiliary_project(context, auxiliary, walk, &image));
            EXPECT_OK(capstab_walk_verify(context, INSTANCE(&in), image));
            seen[capstab_structure_shape(structure)]++;
        }
        capstab_walk_free(image);
        capstab_structure_free(structure);
        capstab_auxiliary_free(auxiliary);
        instance_release(&in);
    }
    for (int shape = 0; shape < 4; shape++)
        ck_assert_int_gt(seen[shape], 0);
}
END_TEST

/* Returns whether the walk has a lift. */
static bool check_lift(const struct instance *in, const capstab_auxiliary *auxiliary,
                       const capstab_walk *walk)
{
    uint32_t flags = 0;
    EXPECT_OK(capstab_walk_classify(context, INSTANCE(in), walk, &flags));
    bool liftable = flags & CAPSTAB_WALK_FEASIBLE && in->graph->capacity[walk->vertices[0]] > 0;
    capstab_walk *lifted = NULL;
    capstab_status status = capstab_auxiliary_lift(context, auxiliary, walk, &lifted);
    EXPECT(status == (liftable ? CAPSTAB_OK : CAPSTAB_ERROR_INPUT));
    if (!liftable)
        return false;

    int32_t count = 0;
    const int32_t *matching = capstab_auxiliary_matching(auxiliary, &count);
    uint32_t after = 0;
    capstab_walk *image = NULL;
    EXPECT_OK(capstab_walk_classify(context, auxiliary->graph, count, matching, lifted, &after));
    EXPECT((after | CAPSTAB_WALK_PROPER) == (flags | CAPSTAB_WALK_PROPER));
    EXPECT_OK(capstab_auxiliary_project(context, auxiliary, lifted, &image));
    EXPECT(image->length == walk->length && image->vertices[0] == walk->vertices[0]);
    EXPECT(!memcmp(image->edges, walk->edges, (size_t)walk->length * sizeof *walk->edges));
    capstab_walk_free(image);
    capstab_walk_free(lifted);
    return true;
}

START_TEST(exactly_the_feasible_walks_lift)
{
    uint64_t seed = 2;
    int32_t seen[2] = {0};
    for (int round = 0; round < 1500; round++) {
        struct instance in = instance_random(&seed, sample_random(&seed, 7, 14));
        capstab_auxiliary *auxiliary = construct(&in);
        for (int i = 0; i < 10; i++) {
            capstab_walk *walk = sample_alternating_walk(&seed, &in, 10);
            seen[check_lift(&in, auxiliary, walk)]++;
            capstab_walk_free(walk);
        }
        capstab_auxiliary_free(auxiliary);
        instance_release(&in);
    }
    ck_assert_int_gt(min64(seen[0], seen[1]), 1000);
}
END_TEST

START_TEST(foreign_and_broken_walks_are_refused)
{
    struct instance small = instance_of(sample_figure_3(), 0, NULL);
    capstab_graph *large = sample_figure_1();
    capstab_auxiliary *auxiliary = construct(&small);
    capstab_walk *walks[] = {WALK(large, 7, 8), WALK(large, 1, 2), WALK(large, 8),
                             WALK(small.graph, 0, 1, 2)};
    const char *const words[] = {"step 0", "step 0", "vertex 8 has no copy", "does not alternate"};
    capstab_walk *out = NULL;
    EXPECT_ERROR(capstab_auxiliary_project(context, auxiliary, walks[0], &out), CAPSTAB_ERROR_INPUT,
                 "vertex 7");
    for (int i = 0; i < 4; i++) {
        EXPECT_ERROR(capstab_auxiliary_lift(context, auxiliary, walks[i], &out),
                     CAPSTAB_ERROR_INPUT, words[i]);
        capstab_walk_free(walks[i]);
    }
    ck_assert_ptr_null(capstab_auxiliary_copies(auxiliary, 4, NULL));
    capstab_auxiliary_free(auxiliary);
    capstab_graph_free(large);
    instance_release(&small);
}
END_TEST

START_TEST(the_size_is_checked_first)
{
    enum {
        N = 100
    };
    static int32_t ends[N * (N - 1)];
    int64_t capacities[N];
    int32_t *end = ends;
    for (int32_t u = 0; u < N; u++) {
        capacities[u] = INT64_MAX;
        for (int32_t v = 0; v < u; v++) {
            *end++ = u;
            *end++ = v;
        }
    }
    capstab_graph *clique = sample_graph(N, N * (N - 1) / 2, ends, NULL, capacities);
    capstab_auxiliary *auxiliary = NULL;
    EXPECT_ERROR(capstab_auxiliary_create(context, clique, 0, NULL, &auxiliary),
                 CAPSTAB_ERROR_LIMIT, "9900 vertices and 48514950 edges");
    capstab_graph_free(clique);
}
END_TEST

START_TEST(null_is_accepted_or_named)
{
    int32_t count = 1;
    capstab_auxiliary *auxiliary = NULL;
    capstab_structure *structure = NULL;
    ck_assert_ptr_null(capstab_auxiliary_graph(NULL));
    ck_assert_ptr_null(capstab_auxiliary_matching(NULL, &count));
    ck_assert_ptr_null(capstab_auxiliary_vertex_origins(NULL, NULL));
    ck_assert_ptr_null(capstab_auxiliary_edge_origins(NULL, NULL));
    ck_assert_ptr_null(capstab_auxiliary_copies(NULL, 0, NULL));
    ck_assert_int_eq(count, 0);
    EXPECT_ERROR(capstab_auxiliary_create(context, NULL, 0, NULL, &auxiliary),
                 CAPSTAB_ERROR_ARGUMENT, "`graph`");
    EXPECT_ERROR(capstab_auxiliary_find_structure(context, NULL, &structure),
                 CAPSTAB_ERROR_ARGUMENT, "`auxiliary`");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, figure_1_loses_maximality);
    tcase_add_test(tests, a_structure_exists_exactly_when_the_matching_is_unstable);
    tcase_add_test(tests, exactly_the_feasible_walks_lift);
    tcase_add_test(tests, foreign_and_broken_walks_are_refused);
    tcase_add_test(tests, the_size_is_checked_first);
    tcase_add_test(tests, null_is_accepted_or_named);
}
