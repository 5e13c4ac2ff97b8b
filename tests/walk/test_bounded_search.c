/* Lemma 2(a), against an enumeration of all walks. */
#include "support/sample.h"
#include "support/walks.h"

/* Whether a walk from an exposed vertex can become feasible and augmenting in `left` more edges. */
static bool can_finish(const struct instance *in, int32_t vertex, bool matched, int64_t gain,
                       int32_t left)
{
    const capstab_graph *graph = in->graph;
    if (left == 0)
        return gain > 0 && (!matched || in->deals.degree[vertex] < graph->capacity[vertex]);
    for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1]; a++) {
        struct arc arc = graph->arcs[a];
        int64_t change = matched ? -graph->weight[arc.edge] : graph->weight[arc.edge];
        if (in->deals.holds[arc.edge] == matched &&
            can_finish(in, arc.head, !matched, gain + change, left - 1))
            return true;
    }
    return false;
}

/* The least length of a feasible augmenting walk from `start`, or 0. */
static int32_t shortest(const struct instance *in, int32_t start, int32_t max_length)
{
    for (int32_t length = 1; length <= max_length && in->graph->capacity[start] > 0; length++)
        if (can_finish(in, start, false, 0, length))
            return length;
    return 0;
}

START_TEST(the_walk_is_a_shortest_one)
{
    uint64_t seed = 1;
    int32_t seen[10] = {0};
    for (int round = 0; round < 8000; round++) {
        struct instance in = instance_random(&seed, sample_random(&seed, 9, 16));
        for (int32_t start = 0; start < in.graph->vertex_count; start++) {
            if (in.deals.degree[start] > 0)
                continue;
            int32_t max_length = (int32_t)random_between(&seed, 0, 9);
            capstab_walk *walk = NULL;
            EXPECT_OK(capstab_walk_search(context, INSTANCE(&in), start, max_length, &walk));
            int32_t length = walk ? walk->length : 0;
            EXPECT(length == shortest(&in, start, max_length));
            if (walk) {
                EXPECT(walk->vertices[0] == start);
                EXPECT_OK(capstab_walk_verify(context, INSTANCE(&in), walk));
            }
            seen[length]++;
            capstab_walk_free(walk);
        }
        instance_release(&in);
    }
    for (int length = 0; length <= 7; length++)
        ck_assert_int_gt(seen[length], 0);
}
END_TEST

/* The square 1 2 3 4 gains 1 a lap, and the way in from 0 loses `toll` - 1. */
static struct instance square_behind(int64_t toll)
{
    const int32_t ends[] = {0, 1, 1, 2, 2, 3, 3, 4, 4, 1};
    const int64_t weights[] = {1, toll, toll, toll, toll + 1};
    return instance_of(sample_graph(5, 5, ends, weights, NULL), 2, (const int32_t[]){1, 3});
}

START_TEST(a_walk_may_need_many_laps)
{
    struct instance in = square_behind(1000);
    capstab_walk *walk = NULL;
    EXPECT_OK(capstab_walk_search(context, INSTANCE(&in), 0, 4001, &walk));
    ck_assert_ptr_null(walk);
    EXPECT_OK(capstab_walk_search(context, INSTANCE(&in), 0, INT32_MAX, &walk));
    EXPECT_OK(capstab_walk_verify(context, INSTANCE(&in), walk));
    ck_assert_int_eq(walk->length, 4002);
    capstab_walk_free(walk);
    instance_release(&in);
}
END_TEST

START_TEST(a_long_search_obeys_the_time_limit)
{
    struct instance in = square_behind(1000000000000);
    capstab_walk *walk = NULL;
    EXPECT_OK(capstab_context_set_time_limit(context, 0));
    EXPECT_ERROR(capstab_walk_search(context, INSTANCE(&in), 0, INT32_MAX, &walk),
                 CAPSTAB_ERROR_TIME_LIMIT, "searching for a walk");
    instance_release(&in);
}
END_TEST

START_TEST(bad_arguments_are_named)
{
    struct instance in = square_behind(1);
    capstab_walk *walk = NULL;
    EXPECT_ERROR(capstab_walk_search(context, INSTANCE(&in), 5, 9, &walk), CAPSTAB_ERROR_ARGUMENT,
                 "vertex 5");
    EXPECT_ERROR(capstab_walk_search(context, INSTANCE(&in), 1, 9, &walk), CAPSTAB_ERROR_INPUT,
                 "vertex 1 is covered");
    EXPECT_ERROR(capstab_walk_search(context, INSTANCE(&in), 0, -1, &walk), CAPSTAB_ERROR_ARGUMENT,
                 "negative");
    EXPECT_ERROR(capstab_walk_search(context, NULL, 0, NULL, 0, 9, &walk), CAPSTAB_ERROR_ARGUMENT,
                 "`graph`");
    instance_release(&in);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_walk_is_a_shortest_one);
    tcase_add_test(tests, a_walk_may_need_many_laps);
    tcase_add_test(tests, a_long_search_obeys_the_time_limit);
    tcase_add_test(tests, bad_arguments_are_named);
}
