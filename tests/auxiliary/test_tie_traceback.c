/* Ties and traceback. */
#include "auxiliary/auxiliary.h"
#include "support/sample.h"
#include "support/walks.h"
#include "walk/augmentation.h"

static void expect_traceback(const capstab_graph *graph, const capstab_walk *walk, int32_t end,
                             const char *expected)
{
    capstab_walk *traceback = NULL;
    EXPECT_OK(capstab_walk_traceback(context, graph, walk, end, &traceback));
    ck_assert_str_eq(walk_text(traceback), expected);
    capstab_walk_free(traceback);
}

START_TEST(the_augmenting_path_of_figure_1_has_one_tie)
{
    struct instance in = instance_of(sample_figure_1(), 5, FIGURE_1_BOLD);
    capstab_auxiliary *auxiliary = NULL;
    EXPECT_OK(capstab_auxiliary_create(context, INSTANCE(&in), &auxiliary));
    /* t1 u1 v1 x1 y1 z1 x2 v2 c1 b2 */
    capstab_walk *path = WALK(auxiliary->graph, 0, 1, 2, 4, 6, 7, 5, 3, 11, 10);
    int32_t ties[9];
    EXPECT_OK(capstab_auxiliary_find_ties(context, auxiliary, path, ties));
    for (int step = 0; step < 9; step++)
        ck_assert_int_eq(ties[step], step == 6 ? 2 : -1);

    capstab_walk *image = NULL;
    EXPECT_OK(capstab_auxiliary_project(context, auxiliary, path, &image));
    expect_traceback(in.graph, image, 0, "0 1 2 3 4 5 3 2 1 0");
    expect_traceback(in.graph, image, 7, "7 8 2 3 5 4 3 2 8 7");

    EXPECT_ERROR(capstab_auxiliary_find_ties(context, auxiliary, image, ties), CAPSTAB_ERROR_INPUT,
                 "not an edge");
    EXPECT_ERROR(capstab_auxiliary_find_ties(context, auxiliary, path, NULL),
                 CAPSTAB_ERROR_ARGUMENT, "`ties`");
    capstab_walk_free(image);
    capstab_walk_free(path);
    capstab_auxiliary_free(auxiliary);
    instance_release(&in);
}
END_TEST

static bool turns_back(const capstab_walk *walk)
{
    for (int32_t t = 0; t < walk->length; t++)
        for (int32_t s = 0; s < t; s++)
            if (walk->edges[s] == walk->edges[t] && walk->vertices[s] == walk->vertices[t + 1])
                return true;
    return false;
}

static wide gain_of_traceback(const struct instance *in, const capstab_walk *walk, int32_t end)
{
    capstab_walk *back = NULL;
    uint32_t flags = 0;
    EXPECT_OK(capstab_walk_traceback(context, in->graph, walk, end, &back));
    EXPECT(back->vertices[0] == end && back->vertices[back->length] == end);
    EXPECT_OK(capstab_walk_classify(context, INSTANCE(in), back, &flags));
    EXPECT(flags & CAPSTAB_WALK_ALTERNATING);
    wide gain = deals_gain(&in->deals, in->graph, back->length, back->edges);
    capstab_walk_free(back);
    return gain;
}

/* This is the heart of Lemma 4: if the walk is augmenting, so is one of its tracebacks. */
START_TEST(the_two_tracebacks_average_to_the_walk)
{
    uint64_t seed = 1;
    int32_t seen = 0;
    for (int round = 0; round < 4000; round++) {
        struct instance in = instance_random(&seed, sample_random(&seed, 7, 18));
        capstab_walk *walk = sample_alternating_walk(&seed, &in, 24);
        capstab_walk *none = NULL;
        int32_t u = walk->vertices[0];
        int32_t v = walk->vertices[walk->length];
        if (!turns_back(walk)) {
            EXPECT(capstab_walk_traceback(NULL, in.graph, walk, u, &none) == CAPSTAB_ERROR_INPUT);
        } else if (u != v) {
            EXPECT(gain_of_traceback(&in, walk, u) + gain_of_traceback(&in, walk, v) ==
                   2 * deals_gain(&in.deals, in.graph, walk->length, walk->edges));
            seen++;
        }
        capstab_walk_free(walk);
        instance_release(&in);
    }
    ck_assert_int_gt(seen, 100);
}
END_TEST

START_TEST(a_traceback_needs_an_end_and_a_turn)
{
    capstab_graph *graph = sample_figure_3();
    capstab_walk *laps = WALK(graph, 0, 1, 3, 2, 0, 1);
    capstab_walk *out = NULL;
    EXPECT_ERROR(capstab_walk_traceback(context, graph, laps, 3, &out), CAPSTAB_ERROR_ARGUMENT,
                 "vertex 3 is not an end");
    EXPECT_ERROR(capstab_walk_traceback(context, graph, laps, 1, &out), CAPSTAB_ERROR_INPUT,
                 "both directions");
    capstab_walk_free(laps);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_augmenting_path_of_figure_1_has_one_tie);
    tcase_add_test(tests, the_two_tracebacks_average_to_the_walk);
    tcase_add_test(tests, a_traceback_needs_an_end_and_a_turn);
}
