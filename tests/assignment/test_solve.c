/* Assignments against exhaustive search, and against their own proofs on larger graphs. */
#include "assignment/cases.h"

static struct example example;

START_TEST(every_combination_of_rules_agrees_with_exhaustive_search)
{
    uint64_t seed = 13;
    int causes[CAPSTAB_CAUSE_TOO_FEW + 1] = {0};
    int with_blossoms = 0;
    for (int trial = 0; trial < 8000; trial++) {
        example_draw_small(&example, &seed);
        causes[example_solve(&example)]++;
        EXPECT(example_is_right(&example));
        with_blossoms += example.answer->blossom_prices.count > 0;
        EXPECT((example.answer->cause != CAPSTAB_CAUSE_NONE) == (example.answer->reason[0] != 0));
    }
    for (int cause = 0; cause <= CAPSTAB_CAUSE_TOO_FEW; cause++)
        ck_assert_int_gt(causes[cause], 50);
    ck_assert_int_gt(with_blossoms, 100);
    example_release(&example);
}

/* Neighbours on a line make many odd cycles. With a far reach, the graph is dense and is sifted. */
static void draw_strip(uint64_t *seed, int32_t n, int32_t reach)
{
    static int64_t places[MOST_VERTICES];
    int64_t kind = random_between(seed, 0, 6);
    int64_t step = kind == 5 ? 50 : WEIGHT_LIMIT / (8 * reach);
    example_reset(&example, n);
    for (int32_t v = 0; v < n; v++) {
        places[v] = v ? places[v - 1] + random_between(seed, 0, step) * (v % 3 ? 1 : 7) : 0;
        for (int32_t u = v > reach ? v - reach : 0; u < v; u++)
            if (random_between(seed, 0, 4) > 0)
                example_add(&example, u, v,
                            kind < 5 ? random_weight(seed, kind) : places[v] - places[u]);
    }
    example_draw_rules(&example, seed, random_between(seed, 0, 4));
}

START_TEST(larger_graphs_have_proofs)
{
    uint64_t seed = 14;
    int optima = 0;
    for (int trial = 0; trial < 1500; trial++) {
        int32_t n = (int32_t)random_between(&seed, 10, 150);
        draw_strip(&seed, n, trial % 10 == 0 ? n : (int32_t)random_between(&seed, 2, 7));
        optima += example_solve(&example) == CAPSTAB_CAUSE_NONE;
    }
    ck_assert_int_gt(optima, 500);
    ck_assert_int_lt(optima, 1300);
    example_release(&example);
}

/* A path whose only perfect matching takes every dear edge, or triangles joined by such a path. */
static void draw_long_path(int32_t n, bool with_triangles)
{
    example_reset(&example, n);
    for (int32_t v = 0; v + 1 < n; v++)
        example_add(&example, v, v + 1, v % 2 == 0 ? WEIGHT_LIMIT - 1 - v : v);
    if (with_triangles) {
        example_add(&example, 0, 2, 1);
        example_add(&example, n - 3, n - 1, 1);
    }
    example.sense = CAPSTAB_SENSE_MINIMIZE;
}

static wide widest_price(const capstab_assignment *answer)
{
    wide widest = 0;
    for (int32_t v = 0; v < answer->vertex_count; v++)
        widest =
            wide_abs(answer->prices.broad[v]) > widest ? wide_abs(answer->prices.broad[v]) : widest;
    return widest;
}

START_TEST(prices_outgrow_64_bits_on_a_long_path)
{
    for (int variant = 0; variant < 8; variant++) {
        draw_long_path(1000, variant & 1);
        example.size = (capstab_size)(CAPSTAB_SIZE_FREE + variant / 2);
        example.count = example.size == CAPSTAB_SIZE_EXACT ? 500 : 0;
        for (int32_t v = 0; example.size == CAPSTAB_SIZE_FREE && v < example.n; v++)
            example.minimums[v] = 1;
        ck_assert_int_eq(example_solve(&example), CAPSTAB_CAUSE_NONE);
        /* 500 (10^17 - 1) less the even numbers below 1000. */
        ck_assert_str_eq(text_of(capstab_assignment_value(example.answer), 0),
                         "49999999999999750000");
        ck_assert(widest_price(example.answer) > (wide)1 << 64);
    }
    example_release(&example);
}

static void expect_reason(capstab_cause cause, int32_t player_count, const char *reason)
{
    int32_t count = 0;
    ck_assert_int_eq(example_solve(&example), cause);
    ck_assert_str_eq(capstab_assignment_reason(example.answer), reason);
    capstab_assignment_players(example.answer, &count);
    ck_assert_int_eq(count, player_count);
    ck_assert_ptr_null(capstab_assignment_value(example.answer));
}

START_TEST(a_shortage_names_only_those_in_it)
{
    example_reset(&example, 200);
    for (int32_t paper = 0; paper < 100; paper++) {
        example.minimums[paper] = example.capacities[paper] = 2;
        example.capacities[100 + paper] = 4;
        for (int32_t i = 0; i < (paper < 5 ? 2 : 6); i++)
            example_add(&example, paper, 100 + (paper < 5 ? i : (paper + i) % 100), 1);
    }
    example_solve(&example);
    int32_t count = 0;
    const int64_t *shortfalls = capstab_assignment_shortfalls(example.answer, &count);
    int64_t total = 0;
    for (int32_t v = 0; v < count; v++)
        total += shortfalls[v];
    ck_assert_int_eq(total, 2);
    expect_reason(CAPSTAB_CAUSE_MINIMUMS, 5,
                  "These 5 players need 10 deals, and their 2 partners can give only 8.");
    example_release(&example);
}

START_TEST(each_cause_has_its_sentence)
{
    example_reset(&example, 5);
    for (int32_t v = 0; v < 3; v++)
        example_add(&example, v, (v + 1) % 3, 1);
    example_add(&example, 3, 4, 1);
    example.size = CAPSTAB_SIZE_FULL;
    expect_reason(CAPSTAB_CAUSE_MINIMUMS, 3,
                  "These 3 players need 3 deals in all, and can have only 2: a deal within a group "
                  "serves two, and 1 group of them needs an odd number.");
    example.capacities[4] = 3;
    expect_reason(CAPSTAB_CAUSE_MINIMUMS, 1,
                  "This player needs 3 deals, and its 1 partner can give only 1.");
    example.size = CAPSTAB_SIZE_EXACT;
    example.count = INT64_MAX;
    expect_reason(CAPSTAB_CAUSE_TOO_MANY, 2,
                  "At most 2 deals can be made, not 9223372036854775807.");
    example.count = 1;
    example.minimums[0] = example.minimums[3] = 1;
    expect_reason(CAPSTAB_CAUSE_TOO_FEW, 2,
                  "These players' minimums take at least 2 deals, not 1.");
    example.edge_rules[0] = example.edge_rules[1] = EDGE_REQUIRED;
    expect_reason(CAPSTAB_CAUSE_REQUIRED, 1,
                  "This player has 2 required deals, and the capacity 1.");
    example_release(&example);
}

START_TEST(vast_capacities_and_minimums_cost_nothing)
{
    example_reset(&example, 3);
    example_add(&example, 0, 1, -4);
    example_add(&example, 1, 2, -3);
    for (int32_t v = 0; v < 3; v++)
        example.capacities[v] = INT64_MAX;
    example.minimums[1] = 1;
    example_solve(&example);
    ck_assert_str_eq(text_of(capstab_assignment_value(example.answer), 0), "-3");
    example.size = CAPSTAB_SIZE_FULL;
    ck_assert_int_eq(example_solve(&example), CAPSTAB_CAUSE_MINIMUMS);
    example_release(&example);
}

static capstab_status solve_as_it_is(void)
{
    return capstab_assignment_solve(context, example.graph, example.rules, &example.answer);
}

START_TEST(contradictory_rules_are_refused_by_name)
{
    example_reset(&example, 2);
    example_add(&example, 0, 1, 1);
    example.edge_rules[0] = EDGE_REQUIRED;
    example_build(&example);
    capstab_rules *rules = example.rules;
    EXPECT_OK(capstab_rules_set_forbidden(context, rules, 1, (int32_t[]){0}));
    EXPECT_ERROR(solve_as_it_is(), CAPSTAB_ERROR_INPUT, "edge 0 is both required and forbidden");
    EXPECT_OK(capstab_rules_set_forbidden(context, rules, 1, (int32_t[]){1}));
    EXPECT_ERROR(solve_as_it_is(), CAPSTAB_ERROR_ARGUMENT, "the graph has 1 edges");
    EXPECT_OK(capstab_rules_set_minimums(context, rules, 2, (int64_t[]){0, 2}));
    EXPECT_ERROR(solve_as_it_is(), CAPSTAB_ERROR_INPUT, "vertex 1 has the minimum 2, above");
    EXPECT_OK(capstab_rules_set_minimums(context, rules, 2, (int64_t[]){-1, -2}));
    EXPECT_ERROR(solve_as_it_is(), CAPSTAB_ERROR_INPUT, "vertex 1 has the negative minimum");
    EXPECT_OK(capstab_rules_set_minimums(context, rules, 1, (int64_t[]){0}));
    EXPECT_ERROR(solve_as_it_is(), CAPSTAB_ERROR_ARGUMENT, "there are 1 minimums");
    EXPECT_ERROR(capstab_rules_set_size(context, rules, CAPSTAB_SIZE_EXACT, -1),
                 CAPSTAB_ERROR_ARGUMENT, "negative");
    EXPECT_ERROR(capstab_rules_set_size(context, rules, CAPSTAB_SIZE_MAX, 2),
                 CAPSTAB_ERROR_ARGUMENT, "only an exact size");
    EXPECT_ERROR(capstab_rules_set_required(context, rules, -1, NULL), CAPSTAB_ERROR_ARGUMENT,
                 "negative");
    example_release(&example);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_combination_of_rules_agrees_with_exhaustive_search);
    tcase_add_test(tests, larger_graphs_have_proofs);
    tcase_add_test(tests, prices_outgrow_64_bits_on_a_long_path);
    tcase_add_test(tests, a_shortage_names_only_those_in_it);
    tcase_add_test(tests, each_cause_has_its_sentence);
    tcase_add_test(tests, vast_capacities_and_minimums_cost_nothing);
    tcase_add_test(tests, contradictory_rules_are_refused_by_name);
}
