/* The checker of lower bounds, on forged certificates; and the remedies that are refused. */
#include "support/remedies.h"

static capstab_graph *graph;
static capstab_stabilizer *result;

/* Expects the checker to reject the result while `field` has `value`. */
#define EXPECT_REJECTED(field, value, words)                                                       \
    do {                                                                                           \
        __typeof__(field) kept = (field);                                                          \
        (field) = (value);                                                                         \
        EXPECT_ERROR(capstab_stabilizer_verify(context, graph, result), CAPSTAB_ERROR_REJECTED,    \
                     words);                                                                       \
        (field) = kept;                                                                            \
    } while (0)

/* A triangle of capacity 2, each corner of which has a heavy deal with a player outside. */
static void solve_net(capstab_remedy *remedy)
{
    graph = sample_graph(6, 6, (int32_t[]){0, 1, 1, 2, 0, 2, 0, 3, 1, 4, 2, 5},
                         (int64_t[]){4, 4, 4, 9, 9, 9}, (int64_t[]){2, 2, 2, 1, 1, 1});
    result = remedy_checked(graph, remedy);
}

static void release(void)
{
    capstab_stabilizer_free(result);
    capstab_graph_free(graph);
}

static struct price_range *range_of(int32_t vertex)
{
    struct price_range *range = result->certificate.obstructions[0].ranges;
    while (range->vertex != vertex)
        range++;
    return range;
}

START_TEST(a_forged_region_is_rejected)
{
    solve_net(remedy_of((capstab_action)_i));
    struct obstruction *region = &result->certificate.obstructions[0];
    ck_assert(result->certificate.obstruction_count == 1 &&
              capstab_stabilizer_is_certified(result));
    EXPECT_REJECTED(region->multiplier, 2 * MULTIPLIER_ONE, "charge more");
    EXPECT_REJECTED(region->multiplier, -1, "out of range");
    EXPECT_REJECTED(region->multiplier, 0, "proves less");
    EXPECT_REJECTED(result->certificate.obstruction_count, 0, "proves less");
    EXPECT_REJECTED(result->certified_bound.broad[0], 2, "exceeds the lower bound");
    EXPECT_REJECTED(region->offer_count, region->offer_count - 1, "too few offers");
    EXPECT_REJECTED(region->offers[0].edge, 6, "no edge of its own");
    EXPECT_REJECTED(region->offers[0], region->offers[1], "repeated");
    EXPECT_REJECTED(region->ranges[0].vertex, region->ranges[1].vertex, "repeated");
    EXPECT_REJECTED(range_of(0)->floor_2x, 0, "does not suit");
    EXPECT_REJECTED(range_of(0)->ceiling_2x, 5, "cannot pay");
    EXPECT_REJECTED(range_of(3)->ceiling_2x, NO_CEILING, "cannot pay");
    EXPECT_REJECTED(range_of(0)->floor_2x, 3, "too many partners");
    EXPECT_REJECTED(range_of(0)->barrier, BARRIER_NONE, "leaves room");
    EXPECT_REJECTED(range_of(0)->barrier, BARRIER_OUTER, "leaves room");
    EXPECT_REJECTED(result->value_before.broad[0], 1, "value before");
    EXPECT_REJECTED(result->maximum, NULL, "value before");
    EXPECT_REJECTED(result->lower_bound, 2, "number of changes");
    EXPECT_REJECTED(result->certified_bound.broad[0], -1, "negative");
    EXPECT_REJECTED(result->is_refuted, true, "may be changed");
    EXPECT_REJECTED(result->cost.broad[0], 2, "cost is not");
    release();
}
END_TEST

START_TEST(a_forged_subsidy_is_rejected)
{
    solve_net(remedy_of(CAPSTAB_ACTION_SUBSIDIZE));
    struct edge_flow *flows = result->certificate.flows;
    ck_assert_str_eq(text_of(&result->cost, 0), "4");
    EXPECT_REJECTED(result->amounts.narrow[0], 7, "more than their matched");
    EXPECT_REJECTED(result->amounts.narrow[0], 0, "out of range");
    EXPECT_REJECTED(flows[0].halves, 9, "the dual");
    EXPECT_REJECTED(flows[0].halves, -1, "out of range");
    EXPECT_REJECTED(flows[1].edge, flows[0].edge, "order");
    EXPECT_REJECTED(result->certificate.flow_count, 0, "proves less");
    release();
}
END_TEST

START_TEST(a_forged_walk_or_protection_is_rejected)
{
    capstab_remedy *remedy = remedy_of(CAPSTAB_ACTION_FORBID);
    EXPECT_OK(capstab_remedy_set_matching(context, remedy, CAPSTAB_MAXIMUM_MATCHING, NULL));
    solve_net(remedy);
    EXPECT_REJECTED(result->certificate.obstructions[0].walk.length, 1, "the walk");
    EXPECT_REJECTED(result->certificate.obstructions[0].walk.vertices, NULL, "has to be a walk");
    EXPECT_REJECTED(result->maximum->prices.narrow[0], -1, "negative price");
    release();

    bool everybody[6] = {true, true, true, true, true, true};
    solve_net(remedy_of(CAPSTAB_ACTION_REMOVE));
    EXPECT_REJECTED(result->costs.is_protected, everybody, "is protected");
    release();
}
END_TEST

START_TEST(protecting_everybody_is_infeasible_with_a_certificate)
{
    capstab_remedy *remedy = remedy_of((capstab_action)_i);
    capstab_graph *unused = NULL;
    EXPECT_OK(capstab_remedy_set_protected(context, remedy, 6, (int32_t[]){0, 1, 2, 3, 4, 5}));
    solve_net(remedy);
    ck_assert_int_eq(capstab_stabilizer_verdict(result), CAPSTAB_VERDICT_INFEASIBLE);
    ck_assert(capstab_stabilizer_is_certified(result) && !capstab_stabilizer_prices(result));
    EXPECT_REJECTED(result->costs.is_protected[3], false, "may be changed");
    EXPECT_REJECTED(result->certificate.obstruction_count, 0, "has no certificate");
    EXPECT_ERROR(capstab_stabilizer_apply(context, graph, result, &unused), CAPSTAB_ERROR_ARGUMENT,
                 "infeasible");
    release();
}
END_TEST

/* Each multiplier is in range, and their sum would not fit 128 bits. */
START_TEST(multipliers_cannot_overflow)
{
    enum {
        COUNT = 400
    };
    int32_t ends[2 * COUNT];
    wide units[2 * COUNT];
    struct obstruction obstructions[COUNT];
    int32_t edges[COUNT];
    for (int32_t i = 0; i < 2 * COUNT; i++) {
        ends[i] = i;
        units[i] = WIDE_LIMIT / MULTIPLIER_ONE;
    }
    for (int32_t e = 0; e < COUNT; e++) {
        edges[e] = e;
        obstructions[e] = (struct obstruction){
            .multiplier = WIDE_LIMIT / 2,
            .walk = {.length = 1, .vertices = &ends[2 * e], .edges = &edges[e]}};
    }
    graph = sample_graph(2 * COUNT, COUNT, ends, NULL, NULL);
    EXPECT_OK(capstab_stabilizer_solve_keeping(context, graph, 0, NULL, 0, 0, &result));
    result->has_set = false;
    result->costs.units = units;
    result->certificate.obstructions = obstructions;
    EXPECT_REJECTED(result->certificate.obstruction_count, COUNT, "too large");
    release();
}
END_TEST

static void expect_refused_costs(int32_t count, const char *const *texts, capstab_status status,
                                 const char *words)
{
    capstab_remedy *remedy = remedy_of(CAPSTAB_ACTION_REMOVE);
    capstab_numbers *costs = NULL;
    graph = sample_graph(3, 2, (int32_t[]){0, 1, 1, 2}, NULL, NULL);
    EXPECT_OK(capstab_numbers_create_texts(context, count, texts, &costs));
    EXPECT_OK(capstab_remedy_set_costs(context, remedy, costs));
    EXPECT_ERROR(capstab_remedy_solve(context, graph, remedy, &result), status, words);
    capstab_numbers_free(costs);
    capstab_remedy_free(remedy);
    release();
}

START_TEST(options_that_make_no_sense_are_refused)
{
    capstab_remedy *remedy = NULL;
    EXPECT_ERROR(capstab_remedy_create(context, (capstab_action)4, &remedy), CAPSTAB_ERROR_ARGUMENT,
                 "not an action");
    remedy = remedy_of(CAPSTAB_ACTION_CUT);
    EXPECT_ERROR(capstab_remedy_set_matching(context, remedy, 0, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "its own deals");
    EXPECT_ERROR(capstab_remedy_set_protected(context, remedy, -2, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "negative");
    EXPECT_ERROR(capstab_remedy_set_search_seconds(context, remedy, NAN), CAPSTAB_ERROR_ARGUMENT,
                 "0 or more");
    capstab_remedy_free(remedy);
    remedy = remedy_of(CAPSTAB_ACTION_SUBSIDIZE);
    EXPECT_ERROR(capstab_remedy_set_costs(context, remedy, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "apply to players");
    capstab_remedy_free(remedy);
    expect_refused_costs(3, (const char *[]){"1", "0", "1"}, CAPSTAB_ERROR_INPUT,
                         "vertex 1 is not above 0");
    expect_refused_costs(2, (const char *[]){"1", "1"}, CAPSTAB_ERROR_ARGUMENT, "2 costs for 3");
    expect_refused_costs(3, (const char *[]){"1e-15", "1", "1e15"}, CAPSTAB_ERROR_LIMIT,
                         "27 digits");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_forged_region_is_rejected, 0, 3);
    tcase_add_test(tests, a_forged_subsidy_is_rejected);
    tcase_add_test(tests, a_forged_walk_or_protection_is_rejected);
    tcase_add_loop_test(tests, protecting_everybody_is_infeasible_with_a_certificate, 0, 2);
    tcase_add_test(tests, multipliers_cannot_overflow);
    tcase_add_test(tests, options_that_make_no_sense_are_refused);
}
