/* Exact numbers, on their way in and out. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/numbers.h"
#include "support/sample.h"

static capstab_status read_texts(int32_t count, const char *const *texts)
{
    capstab_numbers *numbers = NULL;
    capstab_status status = capstab_numbers_create_texts(context, count, texts, &numbers);
    capstab_numbers_free(numbers);
    return status;
}

START_TEST(texts_come_back_plain_and_exact)
{
    static const struct {
        const char *given;
        const char *text;
        double value;
    } cases[] = {
        {"0", "0", 0},
        {"-0.000e7", "0", 0},
        {"+12", "12", 12},
        {"001200", "1200", 1200},
        {"-.250", "-0.25", -0.25},
        {"5.", "5", 5},
        {"1e-3", "0.001", 1e-3},
        {"1.5E+3", "1500", 1500},
        {"1/8", "0.125", 0.125},
        {"7/20", "0.35", 0.35},
        {"-4/6", "-2/3", -2.0 / 3},
        {"0.1/3", "1/30", 1.0 / 30},
        {"100/3", "100/3", 100.0 / 3},
        {"1/0.3", "10/3", 10.0 / 3},
        {"9/3", "3", 3},
        {"1/1024", "0.0009765625", 0x1p-10},
        {"123456789012345678901234567890.123456", "123456789012345678901234567890.123456",
         123456789012345678901234567890.123456},
        {"1000000000000000000000000000000000000000", "1000000000000000000000000000000000000000",
         1e39},
        {"0.0000000000000000000000000000000000000001", "0.0000000000000000000000000000000000000001",
         1e-40},
        {"1e-40/3", "1/30000000000000000000000000000000000000000", (double)(1e-40L / 3)},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        capstab_numbers *numbers = NULL;
        EXPECT_OK(capstab_numbers_create_texts(context, 1, &cases[i].given, &numbers));
        ck_assert_str_eq(text_of(numbers, 0), cases[i].text);
        ck_assert_double_eq(capstab_numbers_double(numbers, 0), cases[i].value);
        capstab_numbers_free(numbers);
    }
}
END_TEST

START_TEST(a_list_shares_one_denominator_without_loss)
{
    const char *const texts[] = {"2/3", "0.125", "-7000", "1/7", "0"};
    capstab_numbers *numbers = NULL;
    double values[5];
    EXPECT_OK(capstab_numbers_create_texts(context, 5, texts, &numbers));
    capstab_numbers_doubles(numbers, values);
    for (int32_t i = 0; i < 5; i++)
        ck_assert_str_eq(text_of(numbers, i), texts[i]);
    ck_assert(values[1] == 0.125 && values[2] == -7000 && values[3] == 1.0 / 7);
    capstab_numbers_free(numbers);
}
END_TEST

START_TEST(what_is_no_number_is_refused_by_index)
{
    const char *const bad[] = {NULL,  "",    "-",   ".",   "1e",  "1e+",  "e5", " 1",    "1 ",
                               "1,5", "0x1", "nan", "inf", "1/0", "1/-2", "1/", "1/2/3", "1.2.3"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        EXPECT_ERROR(read_texts(2, (const char *const[]){"1", bad[i]}), CAPSTAB_ERROR_INPUT,
                     "number 1 is not a decimal");
    capstab_numbers *numbers = NULL;
    EXPECT_ERROR(capstab_numbers_create_doubles(context, 2, (const double[]){1, NAN}, &numbers),
                 CAPSTAB_ERROR_INPUT, "number 1 is not finite");
    EXPECT_ERROR(read_texts(-1, NULL), CAPSTAB_ERROR_ARGUMENT, "negative");
    EXPECT_ERROR(read_texts(1, NULL), CAPSTAB_ERROR_ARGUMENT, "`values`");
    EXPECT_ERROR(capstab_numbers_create(context, 1, (const int64_t[]){1}, 401, &numbers),
                 CAPSTAB_ERROR_ARGUMENT, "scale 401");
}
END_TEST

START_TEST(what_does_not_fit_is_refused_and_never_rounded)
{
    const char *const lists[][2] = {{"1", "1234567890123456789012345678901234567"},
                                    {"1e-20", "1e20"},
                                    {"1", "1e-401"},
                                    {"1", "1e99999999999999999999"},
                                    {"1/1000000000000000003", "1/1000000000000000009"}};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        EXPECT_ERROR(read_texts(2, lists[i]), CAPSTAB_ERROR_LIMIT, "number 1 is out of range");
}
END_TEST

START_TEST(the_longest_texts_fit_the_promised_buffer)
{
    const char *const texts[] = {"-999999999999999999999999999999999999e400",
                                 "-999999999999999999999999999999999999e-400/"
                                 "664613997892457936451903530140172288"};
    const size_t lengths[] = {1 + 36 + 400, 3 + 400 + 119}; /* The divisor is 2^119. */
    for (size_t i = 0; i < 2; i++) {
        capstab_numbers *numbers = NULL;
        EXPECT_OK(capstab_numbers_create_texts(context, 1, &texts[i], &numbers));
        ck_assert_uint_eq(strlen(text_of(numbers, 0)), lengths[i]);
        capstab_numbers_free(numbers);
    }
}
END_TEST

START_TEST(text_is_cut_as_by_snprintf)
{
    capstab_numbers *numbers = NULL;
    EXPECT_OK(capstab_numbers_create(context, 1, (const int64_t[]){INT64_MIN}, 2, &numbers));
    ck_assert_str_eq(text_of(numbers, 0), "-92233720368547758.08");
    char buffer[4] = "xxx";
    ck_assert_uint_eq(capstab_numbers_text(numbers, 0, NULL, 0), 21);
    ck_assert_uint_eq(capstab_numbers_text(numbers, 0, buffer, sizeof buffer), 21);
    ck_assert_str_eq(buffer, "-92");
    ck_assert_uint_eq(capstab_numbers_text(numbers, 1, buffer, sizeof buffer), 0);
    ck_assert_str_eq(buffer, "");
    ck_assert(isnan(capstab_numbers_double(numbers, -1)) && isnan(capstab_numbers_double(NULL, 0)));
    ck_assert_int_eq(capstab_numbers_count(NULL), 0);
    capstab_numbers_free(numbers);
}
END_TEST

/* The decimal reads back, and the C library finds none with fewer digits that does. */
static void expect_shortest(double value)
{
    capstab_numbers *numbers = NULL;
    EXPECT_OK(capstab_numbers_create_doubles(context, 1, &value, &numbers));
    EXPECT(strtod(text_of(numbers, 0), NULL) == value);
    EXPECT(capstab_numbers_double(numbers, 0) == value);
    int32_t length = decimal_length(decimal_from_double(value).digits);
    char shorter[64];
    (void)snprintf(shorter, sizeof shorter, "%.*e", length - 2, value);
    EXPECT(length <= 1 || strtod(shorter, NULL) != value);
    capstab_numbers_free(numbers);
}

START_TEST(a_double_means_its_shortest_decimal)
{
    const double values[] = {0.1, 0.1 + 0.2, -0.0, 1e23, -1234.5, 0x1p-44};
    const char *const texts[] = {"0.1",     "0.30000000000000004",
                                 "0",       "100000000000000000000000",
                                 "-1234.5", "0.00000000000005684341886080802"};
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        capstab_numbers *numbers = NULL;
        EXPECT_OK(capstab_numbers_create_doubles(context, 1, &values[i], &numbers));
        ck_assert_str_eq(text_of(numbers, 0), texts[i]);
        capstab_numbers_free(numbers);
    }
    uint64_t seed = 7;
    expect_shortest(DBL_MAX);
    for (int exponent = DBL_MIN_EXP - DBL_MANT_DIG; exponent < DBL_MAX_EXP; exponent++) {
        expect_shortest(ldexp(1, exponent));
        expect_shortest(ldexp((double)random_between(&seed, 1, INT64_C(1) << 53), exponent - 53));
        expect_shortest((double)random_between(&seed, -100000000, 100000000) / 1000);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, texts_come_back_plain_and_exact);
    tcase_add_test(tests, a_list_shares_one_denominator_without_loss);
    tcase_add_test(tests, what_is_no_number_is_refused_by_index);
    tcase_add_test(tests, what_does_not_fit_is_refused_and_never_rounded);
    tcase_add_test(tests, the_longest_texts_fit_the_promised_buffer);
    tcase_add_test(tests, text_is_cut_as_by_snprintf);
    tcase_add_test(tests, a_double_means_its_shortest_decimal);
}
