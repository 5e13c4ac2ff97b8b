/* Weights stay exact where they can, are rounded where they must, and are refused by name. */
#include <float.h>
#include <math.h>

#include "support/exhaustive.h"
#include "support/sample.h"

static const int32_t TRIANGLE[] = {0, 1, 1, 2, 2, 0};
static capstab_graph *graph;

static capstab_status from_texts(capstab_rounding rounding, const char *a, const char *b)
{
    return capstab_graph_create_texts(context, 3, 2, TRIANGLE, (const char *const[]){a, b}, NULL,
                                      rounding, &graph);
}

static capstab_status from_doubles(double a, double b, double c)
{
    return capstab_graph_create_doubles(context, 3, 3, TRIANGLE, (const double[]){a, b, c}, NULL,
                                        CAPSTAB_ROUNDING_ALLOW, &graph);
}

static capstab_status from_integers(int64_t a, int64_t b, int32_t scale)
{
    return capstab_graph_create(context, 3, 2, TRIANGLE, (const int64_t[]){a, b}, scale, NULL,
                                CAPSTAB_ROUNDING_ALLOW, &graph);
}

/* Checks the first two weights and the rounding error, and frees the graph. */
static void expect_weights(int64_t a, int64_t b, int32_t scale, double error)
{
    int32_t found = 0;
    const int64_t *weights = capstab_graph_scaled_weights(graph, &found);
    ck_assert_int_eq(weights[0], a);
    ck_assert_int_eq(weights[1], b);
    ck_assert_int_eq(found, scale);
    ck_assert_double_eq(capstab_graph_rounding_error(graph), error);
    capstab_graph_free(graph);
}

START_TEST(the_triangle_of_tenths_is_stable)
{
    EXPECT_OK(from_doubles(0.1, 0.2, 0.3));
    ck_assert(exhaustive_is_stable(graph, NULL));
    ck_assert_str_eq(text_of(capstab_graph_weights(graph), 2), "0.3");
    expect_weights(1, 2, 1, 0);
}
END_TEST

START_TEST(seventeen_digits_are_exact)
{
    const capstab_rounding strict = CAPSTAB_ROUNDING_REFUSE;
    EXPECT_OK(from_texts(strict, "99999999999999999", "0"));
    expect_weights(WEIGHT_LIMIT - 1, 0, 0, 0);
    EXPECT_OK(from_texts(strict, "1200", "3.000000000000000000000000000000000000000000"));
    expect_weights(1200, 3, 0, 0);
    EXPECT_OK(from_texts(strict, "1e8", "1e-8"));
    expect_weights(WEIGHT_LIMIT / 10, 1, 8, 0);
    EXPECT_OK(from_texts(strict, "1e300", "-0"));
    expect_weights(WEIGHT_LIMIT / 10, 0, -284, 0);
    EXPECT_OK(from_integers(9000000000000000000, 100, 0));
    expect_weights(90000000000000000, 1, -2, 0);
    EXPECT_OK(from_doubles(DBL_TRUE_MIN, -0.0, 0));
    expect_weights(5, 0, 324, 0);
    EXPECT_OK(from_doubles(DBL_MAX, 0, 0));
    expect_weights(17976931348623157, 0, -292, 0);
}
END_TEST

START_TEST(more_digits_are_rounded_at_the_finest_place_that_fits)
{
    const capstab_rounding allow = CAPSTAB_ROUNDING_ALLOW;
    EXPECT_OK(from_texts(allow, "1e15", "0.26"));
    expect_weights(WEIGHT_LIMIT / 10, 3, 1, 0.04);
    EXPECT_OK(from_texts(allow, "1e16", "0.5"));
    expect_weights(WEIGHT_LIMIT / 10, 1, 0, 0.5);
    EXPECT_OK(from_texts(allow, "99999999999999999.5", "14"));
    expect_weights(WEIGHT_LIMIT / 10, 1, -1, 4);
    EXPECT_OK(from_texts(allow, "1", "1e-300"));
    expect_weights(WEIGHT_LIMIT / 10, 0, 16, 1e-300);
    EXPECT_OK(from_texts(allow, "0", "1e-999"));
    expect_weights(0, 0, 400, DBL_TRUE_MIN);
    EXPECT_OK(from_texts(allow, "1.00000000000000000000000000000000000000001", "2"));
    expect_weights(WEIGHT_LIMIT / 10, WEIGHT_LIMIT / 5, 16, 1e-35);
    EXPECT_OK(from_integers(INT64_MAX, 149, 0));
    expect_weights(92233720368547758, 1, -2, 49);
}
END_TEST

START_TEST(a_derived_graph_remembers_the_rounding)
{
    EXPECT_OK(from_texts(CAPSTAB_ROUNDING_ALLOW, "1e16", "0.25"));
    capstab_graph *rounded = graph;
    EXPECT_OK(capstab_graph_replace_capacities(context, rounded, NULL, &graph));
    expect_weights(WEIGHT_LIMIT / 10, 0, 0, 0.25);
    capstab_graph_free(rounded);
}
END_TEST

START_TEST(bad_weights_are_refused_by_name)
{
    const capstab_status input = CAPSTAB_ERROR_INPUT;
    const capstab_rounding allow = CAPSTAB_ROUNDING_ALLOW;
    EXPECT_ERROR(from_doubles(1, NAN, 1), input, "edge 1, between vertices 1 and 2, is NaN");
    EXPECT_ERROR(from_doubles(1, 1, INFINITY), input,
                 "edge 2, between vertices 2 and 0, is infinite");
    EXPECT_ERROR(from_doubles(-1e-300, 1, 1), input,
                 "edge 0, between vertices 0 and 1, is negative");
    EXPECT_ERROR(from_integers(1, INT64_MIN, 0), input,
                 "edge 1, between vertices 1 and 2, is negative");
    EXPECT_ERROR(from_texts(allow, "1", "2/3"), input, "is not a decimal number");
    EXPECT_ERROR(from_texts(allow, NULL, "1"), input, "is not a decimal number");
    EXPECT_ERROR(from_texts(allow, "1", "1e999"), input, "is too large");
    EXPECT_ERROR(from_texts(CAPSTAB_ROUNDING_REFUSE, "1e16", "0.5"), input,
                 "edge 1, between vertices 1 and 2, would be rounded");
    ck_assert_ptr_null(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_triangle_of_tenths_is_stable);
    tcase_add_test(tests, seventeen_digits_are_exact);
    tcase_add_test(tests, more_digits_are_rounded_at_the_finest_place_that_fits);
    tcase_add_test(tests, a_derived_graph_remembers_the_rounding);
    tcase_add_test(tests, bad_weights_are_refused_by_name);
}
