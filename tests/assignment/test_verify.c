/* The checker of assignments must never accept a wrong answer, whatever proof comes with it. */
#include "assignment/cases.h"

static struct example example;

/* Changes one weight or rule, so that the answer may or may not stay right. */
static void disturb(uint64_t *seed)
{
    int32_t v = (int32_t)random_between(seed, 0, example.n - 1);
    int32_t e = (int32_t)random_between(seed, 0, example.m - 1);
    int64_t kind = random_between(seed, 0, 5);
    if (kind == 0)
        example.weights[e] = random_between(seed, -9, 20);
    else if (kind == 1)
        example.capacities[v] = example.minimums[v] + random_between(seed, 0, 2);
    else if (kind == 2)
        example.minimums[v] = random_between(seed, 0, example.capacities[v]);
    else if (kind == 3)
        example.edge_rules[e] = (uint8_t)random_between(seed, EDGE_OPTIONAL, EDGE_FORBIDDEN);
    else if (kind == 4)
        example.size = (capstab_size)random_between(seed, CAPSTAB_SIZE_FREE, CAPSTAB_SIZE_EXACT);
    else
        example.sense = (capstab_sense)!example.sense;
    if (kind == 4)
        example.count = example.size == CAPSTAB_SIZE_EXACT ? random_between(seed, 0, 5) : 0;
}

START_TEST(a_proof_holds_for_another_problem_only_if_the_answer_does)
{
    uint64_t seed = 15;
    int accepted = 0;
    int rejected = 0;
    for (int trial = 0; trial < 12000; trial++) {
        example_draw_small(&example, &seed);
        if (example.m == 0)
            continue;
        example_solve(&example);
        capstab_assignment *answer = example.answer;
        example.answer = NULL;
        disturb(&seed);
        example_build(&example);
        example.answer = answer;
        capstab_status status = example_verify(&example);
        EXPECT(status == CAPSTAB_OK ? example_is_right(&example)
                                    : status == CAPSTAB_ERROR_REJECTED);
        accepted += status == CAPSTAB_OK;
        rejected += status != CAPSTAB_OK;
    }
    ck_assert_int_gt(accepted, 1000);
    ck_assert_int_gt(rejected, 1000);
    example_release(&example);
}

START_TEST(no_barrier_refutes_feasible_rules)
{
    uint64_t seed = 16;
    uint8_t roles[16];
    for (int trial = 0; trial < 1000; trial++) {
        example_draw_small(&example, &seed);
        if (example_solve(&example) != CAPSTAB_CAUSE_NONE)
            continue;
        example.answer->roles = roles;
        for (int attempt = 0; attempt < 100; attempt++) {
            for (int32_t v = 0; v < example.n; v++)
                roles[v] = (uint8_t)min64(random_between(&seed, 0, 5), CAPSTAB_BARRIER_ODD);
            example.answer->cause = (capstab_cause)random_between(&seed, 1, CAPSTAB_CAUSE_TOO_FEW);
            EXPECT(example_verify(&example) == CAPSTAB_ERROR_REJECTED);
        }
    }
    example_release(&example);
}

#define EXPECT_REJECTED(place, forged, words)                                                      \
    do {                                                                                           \
        __typeof__(place) honest = (place);                                                        \
        (place) = (forged);                                                                        \
        EXPECT_ERROR(example_verify(&example), CAPSTAB_ERROR_REJECTED, words);                     \
        (place) = honest;                                                                          \
    } while (0)

START_TEST(a_malformed_proof_is_rejected)
{
    example_reset(&example, 6);
    for (int32_t v = 0; v < 6; v++)
        example_add(&example, v, v / 3 * 3 + (v + 1) % 3, 1);
    example_add(&example, 2, 3, 50);
    example.sense = CAPSTAB_SENSE_MINIMIZE;
    example.size = CAPSTAB_SIZE_DEFAULT;
    example_solve(&example);
    capstab_assignment *answer = example.answer;
    ck_assert_str_eq(text_of(&answer->value, 0), "52");
    ck_assert_int_gt(answer->blossom_prices.count, 0);
    EXPECT_REJECTED(answer->vertex_count, 5, "another graph");
    EXPECT_REJECTED(answer->prices.divisor, 1, "another graph");
    EXPECT_REJECTED(answer->edges[0], 7, "no edge of the graph");
    EXPECT_REJECTED(answer->edges[0], answer->edges[1], "a repeat");
    EXPECT_REJECTED(answer->value.broad[0], 51, "the value");
    EXPECT_REJECTED(answer->roles, NULL, "lacks its barrier");
    EXPECT_REJECTED(answer->roles[0], 4, "role");
    EXPECT_REJECTED(answer->roles[2], CAPSTAB_BARRIER_NEEDY, "more deals");
    EXPECT_REJECTED(answer->prices.broad[0], (wide)1 << 126, "too large");
    EXPECT_REJECTED(answer->blossom_prices.broad[0], -1, "negative price");
    EXPECT_REJECTED(answer->blossom_prices.broad[0], 0, "the prices would");
    EXPECT_REJECTED(answer->blossom_parents[0], 0, "after its parent");
    EXPECT_REJECTED(answer->vertex_blossoms[0], 9, "does not exist");
    EXPECT_REJECTED(answer->blossom_bases[0], 0, "boundary");
    EXPECT_REJECTED(answer->blossom_bases[0], INT32_MIN, "boundary");
    EXPECT_OK(example_verify(&example));
    example_release(&example);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_proof_holds_for_another_problem_only_if_the_answer_does);
    tcase_add_test(tests, no_barrier_refutes_feasible_rules);
    tcase_add_test(tests, a_malformed_proof_is_rejected);
}
