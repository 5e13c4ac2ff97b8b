/* The checker accepts true prices, and rejects each way of breaking them. */
#include "support/sample.h"

/* The path 0 1 2 3 4 with the chord 1 3. Edges 1 and 3 are matched, and vertex 0 is exposed. */
static const int32_t ENDS[] = {0, 1, 1, 2, 2, 3, 3, 4, 1, 3};
static const int32_t MATCHED[] = {1, 3};

static capstab_graph *market(int64_t first_weight)
{
    return sample_graph(5, 5, ENDS, (const int64_t[]){first_weight, 4, 4, 4, 3}, NULL);
}

static capstab_status check_prices(const char *const *texts, int32_t count)
{
    capstab_graph *graph = market(2);
    capstab_numbers *prices = NULL;
    EXPECT_OK(capstab_numbers_create_texts(context, count, texts, &prices));
    capstab_status status = capstab_prices_verify(context, graph, 2, MATCHED, prices);
    capstab_numbers_free(prices);
    capstab_graph_free(graph);
    return status;
}

#define PRICES(...) check_prices((const char *const[]){__VA_ARGS__}, 5)

START_TEST(true_prices_pass_in_any_notation)
{
    EXPECT_OK(PRICES("0", "2", "2", "2", "2"));
    EXPECT_OK(PRICES("0", "7/3", "5/3", "2.5", "1e-20"));
}
END_TEST

START_TEST(broken_prices_are_rejected)
{
    const capstab_status rejected = CAPSTAB_ERROR_REJECTED;
    EXPECT_ERROR(PRICES("0", "2", "2", "2", "-1"), rejected, "vertex 4 has a negative price");
    EXPECT_ERROR(PRICES("0.5", "2", "2", "2", "2"), rejected, "vertex 0 is unsaturated");
    EXPECT_ERROR(PRICES("0", "2", "2", "2", "2.00000000000000000001"), rejected,
                 "more than their matched edge 3");
    EXPECT_ERROR(PRICES("0", "1.99999999999999999999", "2", "2", "2"), rejected,
                 "less than their unmatched edge 0");
    EXPECT_ERROR(PRICES("0", "1e-40", "0", "0", "0"), CAPSTAB_ERROR_LIMIT, "digits at one scale");
    EXPECT_ERROR(check_prices((const char *const[]){"0"}, 1), CAPSTAB_ERROR_ARGUMENT,
                 "1 prices where 5");
}
END_TEST

START_TEST(bad_arguments_are_named)
{
    capstab_graph *graph = market(2);
    EXPECT_ERROR(capstab_walk_verify(context, graph, 2, MATCHED, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "`walk`");
    EXPECT_ERROR(capstab_prices_verify(context, graph, 2, MATCHED, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "`prices`");
    EXPECT_ERROR(capstab_prices_verify(context, NULL, 2, MATCHED, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "`graph`");
    EXPECT_ERROR(capstab_prices_verify(context, graph, 2, (const int32_t[]){0, 1}, NULL),
                 CAPSTAB_ERROR_INPUT, "capacity 1 of vertex 1");
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, true_prices_pass_in_any_notation);
    tcase_add_test(tests, broken_prices_are_rejected);
    tcase_add_test(tests, bad_arguments_are_named);
}
