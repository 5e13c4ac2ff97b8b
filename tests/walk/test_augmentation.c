/* Definitions 1 and 2, against the vector x that they speak of. */
#include "support/sample.h"
#include "support/walks.h"

enum {
    MAX_VERTICES = 7,
    MAX_EDGES = 12,
    MAX_LENGTH = 12
};

/* x for ε = step / one, in units of 1 / one. */
static void augment(const struct instance *in, const capstab_walk *walk, int64_t step, int64_t one,
                    int64_t *x)
{
    for (int32_t e = 0; e < in->graph->edge_count; e++)
        x[e] = in->deals.holds[e] ? one : 0;
    for (int32_t i = 0; i < walk->length; i++)
        x[walk->edges[i]] += in->deals.holds[walk->edges[i]] ? -step : step;
}

/* Whether that x respects the capacities and, if `bounded`, lies from 0 to 1. */
static bool fits(const struct instance *in, const capstab_walk *walk, int64_t step, int64_t one,
                 bool bounded)
{
    int64_t x[MAX_EDGES];
    int64_t load[MAX_VERTICES] = {0};
    augment(in, walk, step, one, x);
    for (int32_t e = 0; e < in->graph->edge_count; e++) {
        if (bounded && (x[e] < 0 || x[e] > one))
            return false;
        load[graph_end(in->graph, e, 0)] += x[e];
        load[graph_end(in->graph, e, 1)] += x[e];
    }
    for (int32_t v = 0; v < in->graph->vertex_count; v++)
        if (load[v] > (wide)in->graph->capacity[v] * one)
            return false;
    return true;
}

static uint32_t check_flags(const struct instance *in, const capstab_walk *walk)
{
    int64_t x[MAX_EDGES];
    augment(in, walk, 1, 1, x);
    wide expected = -in->deals.weight;
    for (int32_t e = 0; e < in->graph->edge_count; e++)
        expected += (wide)x[e] * in->graph->weight[e];
    capstab_numbers *gain = NULL;
    EXPECT_OK(capstab_walk_gain(context, INSTANCE(in), walk, &gain));
    EXPECT(numbers_numerator(gain, 0) == expected);
    capstab_numbers_free(gain);

    uint32_t flags = 0;
    EXPECT_OK(capstab_walk_classify(context, INSTANCE(in), walk, &flags));
    EXPECT(flags == (CAPSTAB_WALK_ALTERNATING | (expected > 0 ? CAPSTAB_WALK_AUGMENTING : 0) |
                     (fits(in, walk, 1, 100, true) ? CAPSTAB_WALK_FEASIBLE : 0) |
                     (fits(in, walk, 1, 1, false) ? CAPSTAB_WALK_PROPER : 0)));
    return flags;
}

static void check_epsilon(const struct instance *in, const capstab_walk *walk)
{
    capstab_numbers *epsilon = NULL;
    capstab_numbers *x = NULL;
    EXPECT_OK(capstab_walk_max_epsilon(context, INSTANCE(in), walk, &epsilon));
    int64_t step = (int64_t)numbers_numerator(epsilon, 0);
    int64_t one = (int64_t)epsilon->divisor;
    EXPECT(fits(in, walk, step, one, true));
    EXPECT(walk->length == 0 ? step == one : !fits(in, walk, 1000 * step + 1, 1000 * one, true));

    int64_t expected[MAX_EDGES];
    augment(in, walk, step, one, expected);
    EXPECT_OK(capstab_walk_augment(context, INSTANCE(in), walk, epsilon, &x));
    EXPECT(x->count == in->graph->edge_count && x->scale == 0);
    for (int32_t e = 0; e < x->count; e++)
        EXPECT(numbers_numerator(x, e) * one == expected[e] * x->divisor);
    capstab_numbers_free(epsilon);
    capstab_numbers_free(x);
}

START_TEST(random_walks_meet_the_definitions)
{
    uint64_t seed = 1;
    int32_t seen[16] = {0};
    for (int round = 0; round < 2000; round++) {
        struct instance in = instance_random(&seed, sample_random(&seed, MAX_VERTICES, MAX_EDGES));
        for (int i = 0; i < 8; i++) {
            capstab_walk *walk = sample_alternating_walk(&seed, &in, MAX_LENGTH);
            seen[check_flags(&in, walk)]++;
            check_epsilon(&in, walk);
            capstab_walk_free(walk);
        }
        instance_release(&in);
    }
    /* A proper walk is feasible. Every other combination occurs. */
    for (uint32_t flags = CAPSTAB_WALK_ALTERNATING; flags < 16; flags += 2)
        if (flags & CAPSTAB_WALK_FEASIBLE || !(flags & CAPSTAB_WALK_PROPER))
            ck_assert_int_gt(seen[flags], 0);
}
END_TEST

static struct instance figure;
static capstab_walk *flower; /* t u v x y z x v u t */

static void set_up(void)
{
    figure = instance_of(sample_figure_1(), 5, FIGURE_1_BOLD);
    flower = WALK(figure.graph, 0, 1, 2, 3, 4, 5, 3, 2, 1, 0);
}

static void tear_down(void)
{
    capstab_walk_free(flower);
    instance_release(&figure);
}

static capstab_status augment_by(const char *text, capstab_numbers **x)
{
    capstab_numbers *epsilon = NULL;
    EXPECT_OK(capstab_numbers_create_texts(context, 1, &text, &epsilon));
    capstab_status status = capstab_walk_augment(context, INSTANCE(&figure), flower, epsilon, x);
    capstab_numbers_free(epsilon);
    return status;
}

START_TEST(any_epsilon_is_exact)
{
    /* ε, then x on tu, uv and xy. */
    static const char *const CASES[][4] = {{"0.25", "0.5", "0.5", "0.75"},
                                           {"1/3", "2/3", "1/3", "2/3"},
                                           {"0", "0", "1", "1"},
                                           {"2e1", "40", "-39", "-19"}};
    capstab_numbers *x = NULL;
    for (int i = 0; i < 4; i++) {
        EXPECT_OK(augment_by(CASES[i][0], &x));
        ck_assert_str_eq(text_of(x, 0), CASES[i][1]);
        ck_assert_str_eq(text_of(x, 1), CASES[i][2]);
        ck_assert_str_eq(text_of(x, 3), CASES[i][3]);
        capstab_numbers_free(x);
    }
    EXPECT_ERROR(augment_by("-1", &x), CAPSTAB_ERROR_ARGUMENT, "0 or more");
    EXPECT_ERROR(augment_by("1e-40", &x), CAPSTAB_ERROR_LIMIT, "digits");
    EXPECT_ERROR(augment_by("9e35", &x), CAPSTAB_ERROR_LIMIT, "digits");
    ck_assert_ptr_null(x);
}
END_TEST

START_TEST(a_walk_that_does_not_alternate_has_only_a_gain)
{
    capstab_walk *walk = WALK(figure.graph, 7, 8, 2, 1);
    uint32_t flags = 1;
    capstab_numbers *numbers = NULL;
    EXPECT_OK(capstab_walk_classify(context, INSTANCE(&figure), walk, &flags));
    ck_assert_uint_eq(flags, 0);
    EXPECT_ERROR(capstab_walk_max_epsilon(context, INSTANCE(&figure), walk, &numbers),
                 CAPSTAB_ERROR_INPUT, "does not alternate at step 2");
    EXPECT_OK(capstab_walk_gain(context, INSTANCE(&figure), walk, &numbers));
    ck_assert_str_eq(text_of(numbers, 0), "-1.5");
    capstab_numbers_free(numbers);
    capstab_walk_free(walk);
}
END_TEST

START_TEST(bad_arguments_are_named)
{
    capstab_graph *other = sample_figure_3();
    uint32_t flags = 1;
    capstab_numbers *numbers = NULL;
    EXPECT_ERROR(capstab_walk_classify(context, other, 0, NULL, flower, &flags),
                 CAPSTAB_ERROR_INPUT, "not an edge");
    ck_assert_uint_eq(flags, 0);
    EXPECT_ERROR(capstab_walk_classify(context, INSTANCE(&figure), flower, NULL),
                 CAPSTAB_ERROR_ARGUMENT, "`out`");
    EXPECT_ERROR(capstab_walk_gain(context, NULL, 0, NULL, flower, &numbers),
                 CAPSTAB_ERROR_ARGUMENT, "`graph`");
    EXPECT_ERROR(capstab_walk_gain(context, INSTANCE(&figure), NULL, &numbers),
                 CAPSTAB_ERROR_ARGUMENT, "`walk`");
    EXPECT_ERROR(capstab_walk_augment(context, INSTANCE(&figure), flower, NULL, &numbers),
                 CAPSTAB_ERROR_ARGUMENT, "`epsilon`");
    capstab_graph_free(other);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, random_walks_meet_the_definitions);
    tcase_add_test(tests, any_epsilon_is_exact);
    tcase_add_test(tests, a_walk_that_does_not_alternate_has_only_a_gain);
    tcase_add_test(tests, bad_arguments_are_named);
}
