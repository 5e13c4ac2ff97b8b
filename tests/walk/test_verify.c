/* The checker accepts true walks, and rejects each way of breaking one. */
#include "support/sample.h"

/* The path 0 1 2 3 4 with the chord 1 3. Edges 1 and 3 are matched, and vertex 0 is exposed. */
static const int32_t ENDS[] = {0, 1, 1, 2, 2, 3, 3, 4, 1, 3};
static const int32_t MATCHED[] = {1, 3};

static capstab_graph *market(int64_t first_weight)
{
    return sample_graph(5, 5, ENDS, (const int64_t[]){first_weight, 4, 4, 4, 3}, NULL);
}

static capstab_status check_walk(int64_t first_weight, int32_t count, const int32_t *vertices)
{
    capstab_graph *graph = market(first_weight);
    capstab_walk *walk = NULL;
    EXPECT_OK(capstab_walk_create(context, graph, count, vertices, &walk));
    capstab_status status = capstab_walk_verify(context, graph, 2, MATCHED, walk);
    capstab_walk_free(walk);
    capstab_graph_free(graph);
    return status;
}

#define WALK(first_weight, count, ...)                                                             \
    check_walk(first_weight, count, (const int32_t[]){__VA_ARGS__})

START_TEST(a_true_walk_passes_in_either_direction)
{
    EXPECT_OK(WALK(5, 5, 0, 1, 2, 3, 4));
    EXPECT_OK(WALK(5, 3, 2, 1, 0));
}
END_TEST

START_TEST(broken_walks_are_rejected)
{
    const capstab_status rejected = CAPSTAB_ERROR_REJECTED;
    EXPECT_ERROR(WALK(4, 3, 0, 1, 2), rejected, "does not augment");
    EXPECT_ERROR(WALK(5, 1, 0), rejected, "does not augment");
    EXPECT_ERROR(WALK(5, 4, 0, 1, 3, 4), rejected, "does not alternate at step 1");
    EXPECT_ERROR(WALK(5, 2, 0, 1), rejected, "vertex 1, which is saturated");
    EXPECT_ERROR(WALK(5, 2, 1, 0), rejected, "vertex 1, which is saturated");
    EXPECT_ERROR(WALK(5, 4, 3, 1, 2, 3), rejected, "vertex 3, which is saturated");
}
END_TEST

START_TEST(a_walk_must_belong_to_the_graph)
{
    capstab_graph *graph = market(5);
    capstab_graph *other = sample_graph(3, 2, (const int32_t[]){1, 2, 0, 1}, NULL, NULL);
    capstab_walk *walk = NULL;
    EXPECT_ERROR(capstab_walk_create(context, graph, 2, (const int32_t[]){0, 4}, &walk),
                 CAPSTAB_ERROR_INPUT, "from vertex 0 to 4");
    EXPECT_ERROR(capstab_walk_create(context, graph, 0, NULL, &walk), CAPSTAB_ERROR_ARGUMENT,
                 "at least one vertex");
    EXPECT_OK(capstab_walk_create(context, graph, 3, (const int32_t[]){0, 1, 2}, &walk));
    int32_t count = 0;
    ck_assert_int_eq(capstab_walk_edges(walk, &count)[1], 1);
    ck_assert_int_eq(count, 2);
    EXPECT_ERROR(capstab_walk_verify(context, other, 0, NULL, walk), CAPSTAB_ERROR_REJECTED,
                 "step 0");
    capstab_walk_free(walk);
    EXPECT_OK(capstab_walk_create(context, graph, 2, (const int32_t[]){4, 3}, &walk));
    EXPECT_ERROR(capstab_walk_verify(context, other, 0, NULL, walk), CAPSTAB_ERROR_REJECTED,
                 "starts at vertex 4");
    capstab_walk_free(walk);
    capstab_graph_free(other);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_true_walk_passes_in_either_direction);
    tcase_add_test(tests, broken_walks_are_rejected);
    tcase_add_test(tests, a_walk_must_belong_to_the_graph);
}
