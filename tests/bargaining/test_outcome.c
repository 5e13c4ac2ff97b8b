/* Stable and balanced outcomes, against known payoffs, exhaustive search and the checker. */
#include <math.h>

#include "bargaining/outcome.h"
#include "support/exhaustive.h"
#include "support/markets.h"

static struct market market;

static capstab_outcome *solve(const capstab_graph *graph, double tolerance)
{
    capstab_outcome *outcome = NULL;
    if (tolerance == UNBALANCED)
        EXPECT_OK(capstab_outcome_solve(context, graph, CAPSTAB_MAXIMUM_MATCHING, NULL, &outcome));
    else
        EXPECT_OK(capstab_outcome_solve_balanced(context, graph, CAPSTAB_MAXIMUM_MATCHING, NULL,
                                                 tolerance, &outcome));
    EXPECT_OK(capstab_outcome_verify(context, graph, outcome));
    EXPECT(tolerance == UNBALANCED || capstab_outcome_residual(outcome) <= tolerance);
    return outcome;
}

/* Frees the graph before it reads the result. */
static void expect_balanced(capstab_graph *graph, const char *payoffs, const char *options)
{
    capstab_outcome *outcome = solve(graph, CAPSTAB_DEFAULT_TOLERANCE);
    capstab_graph_free(graph);
    expect_words(capstab_outcome_payoffs(outcome), payoffs);
    expect_words(capstab_outcome_outside_options(outcome), options);
    capstab_outcome_free(outcome);
}

START_TEST(the_classic_networks_have_their_balanced_payoffs)
{
    market_add_path(&market, 4, 24);
    expect_balanced(market_finish(&market), "8 16 16 8", "0 8 8 0");
    market_add_path(&market, 6, 24);
    expect_balanced(market_finish(&market), "6 18 12 12 18 6", "0 12 6 6 12 0");
    market_add(&market, 1, 1);
    market_add_cycle(&market, 3, 24);
    market_join(&market, 0, 1, 24);
    expect_balanced(market_finish(&market), "6 18 12 12", "0 12 6 6");
    expect_balanced(
        sample_graph(4, 3, (const int32_t[]){0, 1, 1, 2, 2, 3}, (const int64_t[]){8, 6, 2}, NULL),
        "1.5 6.5 1 1", "0 5 0 0");
}
END_TEST

START_TEST(a_cycle_settles_in_the_middle_of_its_range)
{
    market_add_cycle(&market, 4, 10);
    expect_balanced(market_finish(&market), "5 5 5 5", "5 5 5 5");
}
END_TEST

START_TEST(capacities_decide_who_has_options)
{
    /* The centre can take two of three partners, and the fourth takes no part. */
    const int32_t star[] = {0, 1, 0, 2, 0, 3, 0, 4};
    const int64_t weights[] = {10, 8, 4, 50};
    expect_balanced(sample_graph(5, 4, star, weights, (const int64_t[]){2, 1, 1, 1, 0}),
                    "13 3 2 0 0", "4 0 0 0 0");
    expect_balanced(sample_graph(5, 4, star, weights, (const int64_t[]){INT64_MAX, 1, 1, 1, 0}),
                    "11 5 4 2 0", "0 0 0 0 0");
}
END_TEST

START_TEST(thirds_are_rounded_to_the_tolerance_and_still_add_up)
{
    market_add_path(&market, 4, 1);
    capstab_graph *graph = market_finish(&market);
    capstab_outcome *outcome = solve(graph, 1e-3);
    expect_words(capstab_outcome_shares(outcome), "0.3333 0.6667 0.6667 0.3333");
    ck_assert_double_eq_tol(capstab_outcome_residual(outcome), 1e-4, 1e-12);
    expect_words(capstab_outcome_value(outcome), "2");
    ck_assert_ptr_null(capstab_outcome_walk(outcome));
    capstab_outcome_free(outcome);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(an_outcome_exists_exactly_when_the_graph_is_stable)
{
    static const double TOLERANCES[] = {UNBALANCED, 1, 1e-9, 1e-15};
    uint64_t seed = 1;
    int32_t seen[2] = {0};
    for (int round = 0; round < 4000; round++) {
        capstab_graph *graph = sample_random(&seed, 8, 11);
        capstab_outcome *outcome = solve(graph, TOLERANCES[round % 4]);
        bool exists = capstab_outcome_exists(outcome);
        EXPECT(exists == exhaustive_is_stable(graph, NULL));
        EXPECT(exists == !capstab_outcome_walk(outcome));
        EXPECT(exists == (capstab_outcome_shares(outcome) != NULL));
        seen[exists]++;
        capstab_outcome_free(outcome);
        capstab_graph_free(graph);
    }
    ck_assert_int_gt(min64(seen[0], seen[1]), 200);
}
END_TEST

START_TEST(a_given_matching_has_an_outcome_only_if_it_is_optimal)
{
    market_add_path(&market, 4, 24);
    capstab_graph *graph = market_finish(&market);
    capstab_outcome *outcome = NULL;
    EXPECT_OK(capstab_outcome_solve(context, graph, 1, (const int32_t[]){1}, &outcome));
    ck_assert(!capstab_outcome_exists(outcome));
    EXPECT_OK(capstab_walk_verify(context, graph, 1, (const int32_t[]){1},
                                  capstab_outcome_walk(outcome)));
    capstab_outcome_free(outcome);
    EXPECT_OK(
        capstab_outcome_solve_balanced(context, graph, 2, (const int32_t[]){2, 0}, 1e-9, &outcome));
    ck_assert_int_eq(capstab_outcome_edges(outcome, NULL)[0], 0);
    expect_words(capstab_outcome_shares(outcome), "8 16 16 8");
    capstab_outcome_free(outcome);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(a_stabilized_market_is_balanced)
{
    uint64_t seed = 2;
    int32_t stabilized = 0;
    for (int round = 0; round < 1500; round++) {
        capstab_graph *graph = sample_random(&seed, 60, 150);
        capstab_stabilizer *stabilizer = NULL;
        EXPECT_OK(capstab_stabilizer_solve_keeping(context, graph, CAPSTAB_MAXIMUM_MATCHING, NULL,
                                                   0, 0, &stabilizer));
        if (capstab_stabilizer_verdict(stabilizer) != CAPSTAB_VERDICT_INFEASIBLE) {
            capstab_graph *rest = NULL;
            EXPECT_OK(capstab_stabilizer_apply(context, graph, stabilizer, &rest));
            capstab_outcome *outcome = solve(rest, 1e-15);
            EXPECT(capstab_outcome_exists(outcome));
            stabilized += capstab_stabilizer_lower_bound(stabilizer) > 0;
            capstab_outcome_free(outcome);
            capstab_graph_free(rest);
        }
        capstab_stabilizer_free(stabilizer);
        capstab_graph_free(graph);
    }
    ck_assert_int_gt(stabilized, 50);
}
END_TEST

START_TEST(a_long_path_has_its_closed_form)
{
    const int32_t pairs = 9999;
    market_add_path(&market, 2 * pairs, pairs + 1);
    capstab_graph *graph = market_finish(&market);
    capstab_outcome *outcome = solve(graph, CAPSTAB_DEFAULT_TOLERANCE);
    for (int32_t i = 0; i < pairs; i++)
        EXPECT(capstab_numbers_double(capstab_outcome_payoffs(outcome), 2 * i) == i + 1);
    capstab_outcome_free(outcome);
    capstab_graph_free(graph);
}
END_TEST

/* These grow deep trees, whose lines go stale. The checker judges the result. */
START_TEST(long_strips_with_curved_weights_are_balanced)
{
    for (int32_t round = 0; round < 24; round++) {
        int32_t width = 1 + round % 2;
        market_add(&market, 1200, 1 + round / 2 % 2);
        for (int32_t v = 1; v < market.n; v++) {
            double t = v / 1200.0;
            const double curves[] = {t * t, sqrt(t), 1 + sin(20 * t)};
            int64_t weight = (int64_t)(1e9 * curves[round / 4 % 3]);
            if (v >= width)
                market_join(&market, v - width, v, weight);
            if (width == 2 && v % (round < 12 ? 2 : 40) == 1)
                market_join(&market, v - 1, v, weight);
        }
        if (width == 1 && round >= 12)
            market_join(&market, 0, market.n - 1, 1000);
        capstab_graph *graph = market_finish(&market);
        capstab_outcome *outcome = solve(graph, 1e-15);
        ck_assert(capstab_outcome_exists(outcome));
        capstab_outcome_free(outcome);
        capstab_graph_free(graph);
    }
}
END_TEST

/* The job's count of steps stands in for a clock. */
static void expect_balanced_within(const capstab_graph *graph, int64_t steps_per_edge)
{
    capstab_stability *stability = NULL;
    EXPECT_OK(capstab_stability_solve(context, graph, CAPSTAB_MAXIMUM_MATCHING, NULL, &stability));
    struct priced_deals priced = {.prices = capstab_stability_prices(stability)};
    priced.edges = capstab_stability_edges(stability, &priced.count);
    struct job job = job_begin(context);
    job.deadline = 0;
    job.fuel = steps_per_edge * graph->edge_count;
    struct pool pool = {0};
    struct division division;
    EXPECT_OK(division_create(&job, &pool, graph, priced, 1e-15, &division));
    job = job_begin(context);
    EXPECT_OK(division_verify(&job, graph, priced.count, priced.edges, &division));
    pool_release(&pool);
    capstab_stability_free(stability);
}

/* A path, a caterpillar and a ladder with light rungs, weighted by a sine curve or a parabola. */
START_TEST(a_chain_that_grows_at_its_top_is_seldom_moved)
{
    const int32_t length = 6000;
    market_add(&market, _i / 2 == 0 ? length : 2 * length, 1);
    for (int32_t v = 0; v < length; v++) {
        double t = (double)v / length;
        int64_t weight = (int64_t)(1e9 * (_i % 2 ? 2 + sin(8 * t) : 0.1 + (t - 0.5) * (t - 0.5)));
        if (v > 0)
            market_join(&market, v - 1, v, weight);
        if (_i / 2 > 0)
            market_join(&market, v, length + v, weight / 5);
        if (_i / 2 > 1 && v > 0)
            market_join(&market, length + v - 1, length + v, weight);
    }
    capstab_graph *graph = market_finish(&market);
    expect_balanced_within(graph, 300);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(large_markets_are_balanced)
{
    static const int64_t HEAVIEST[] = {1, 3, 1000, WEIGHT_LIMIT - 1};
    uint64_t seed = 3;
    for (int round = 0; round < 8; round++) {
        market_add_bipartite(&market, &seed, 2500, 4, round < 4 ? 1 : 3, HEAVIEST[round % 4]);
        capstab_graph *graph = market_finish(&market);
        capstab_outcome *outcome = solve(graph, 1e-15);
        ck_assert(capstab_outcome_exists(outcome));
        capstab_outcome_free(outcome);
        capstab_graph_free(graph);
    }
}
END_TEST

static capstab_status check_shares(const char *words, uint32_t flags, double tolerance)
{
    market_add_path(&market, 4, 10);
    capstab_graph *graph = market_finish(&market);
    capstab_numbers *shares = numbers_from_words(words);
    capstab_status status =
        capstab_shares_verify(context, graph, 2, (const int32_t[]){2, 0}, shares, flags, tolerance);
    capstab_numbers_free(shares);
    capstab_graph_free(graph);
    return status;
}

START_TEST(the_checker_names_what_is_wrong_with_an_outcome)
{
    const capstab_status no = CAPSTAB_ERROR_REJECTED;
    EXPECT_OK(check_shares("5 5 5 5", 0, 0));
    EXPECT_OK(check_shares("20/3 10/3 10/3 20/3", CAPSTAB_SHARES_BALANCED, 0));
    EXPECT_OK(check_shares("6.67 3.33 3.33 6.67", CAPSTAB_SHARES_BALANCED, 0.001));
    EXPECT_OK(check_shares("2 8 5 5", 0, 0.3));
    EXPECT_ERROR(check_shares("6.67 3.33 3.33 6.67", CAPSTAB_SHARES_BALANCED, 0.0009), no,
                 "vertex 2 and vertex 3 is not balanced");
    EXPECT_ERROR(check_shares("4.9 5.1 5 5", 0, 0), no,
                 "vertex 1 has a better outside option with vertex 2");
    EXPECT_ERROR(check_shares("5 5 5 6", 0, 0), no, "do not add up");
    EXPECT_ERROR(check_shares("11 -1 5 5", 0, 0), no, "negative share");
    EXPECT_ERROR(check_shares("5 5", 0, 0), CAPSTAB_ERROR_ARGUMENT, "2 shares where 4");
    EXPECT_ERROR(check_shares("5 5 5 5", 2, 0), CAPSTAB_ERROR_ARGUMENT, "flags");
    EXPECT_ERROR(check_shares("5 5 5 5", 0, NAN), CAPSTAB_ERROR_ARGUMENT, "tolerance");
}
END_TEST

START_TEST(an_unsaturated_player_asks_nothing)
{
    const int32_t path[] = {0, 1, 1, 2};
    capstab_graph *graph = sample_graph(3, 2, path, (int64_t[]){10, 1}, (int64_t[]){1, 2, 1});
    capstab_numbers *shares = numbers_from_words("0 10");
    EXPECT_ERROR(capstab_shares_verify(context, graph, 1, (const int32_t[]){0}, shares, 0, 0),
                 CAPSTAB_ERROR_REJECTED, "better outside option");
    capstab_numbers_free(shares);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(a_tampered_result_is_rejected)
{
    market_add_path(&market, 4, 24);
    capstab_graph *graph = market_finish(&market);
    capstab_outcome *outcome = solve(graph, UNBALANCED);
    struct division *division = &outcome->division;
    wide *numbers[] = {division->shares.broad, division->payoffs.broad, division->options.broad};
    for (int i = 0; i < 3; i++) {
        numbers[i][1]++;
        EXPECT_ERROR(capstab_outcome_verify(context, graph, outcome), CAPSTAB_ERROR_REJECTED,
                     "vertex 1");
        numbers[i][1]--;
    }
    division->tolerance = 1e-9;
    EXPECT_ERROR(capstab_outcome_verify(context, graph, outcome), CAPSTAB_ERROR_REJECTED,
                 "not balanced");
    capstab_outcome_free(outcome);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    capstab_graph *graph = sample_figure_3();
    capstab_outcome *outcome = NULL;
    const capstab_status bad = CAPSTAB_ERROR_ARGUMENT;
    EXPECT_ERROR(capstab_outcome_solve(context, NULL, 0, NULL, &outcome), bad, "graph");
    EXPECT_ERROR(capstab_outcome_solve(context, graph, 0, NULL, NULL), bad, "out");
    EXPECT_ERROR(capstab_outcome_solve(context, graph, 1, (const int32_t[]){9}, &outcome),
                 CAPSTAB_ERROR_INPUT, "edge 9");
    EXPECT_ERROR(capstab_outcome_solve_balanced(context, graph, 0, NULL, 0, &outcome), bad,
                 "tolerance");
    EXPECT_ERROR(capstab_outcome_verify(context, graph, NULL), bad, "outcome");
    EXPECT_ERROR(capstab_shares_verify(context, graph, 0, NULL, NULL, 0, 0), bad, "shares");
    int32_t count = 7;
    ck_assert(!capstab_outcome_exists(NULL) && !capstab_outcome_edges(NULL, &count) && count == 0);
    ck_assert(!capstab_outcome_value(NULL) && !capstab_outcome_payoffs(NULL));
    ck_assert(!capstab_outcome_outside_options(NULL) && capstab_outcome_residual(NULL) == 0);
    capstab_outcome_free(NULL);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_classic_networks_have_their_balanced_payoffs);
    tcase_add_test(tests, a_cycle_settles_in_the_middle_of_its_range);
    tcase_add_test(tests, capacities_decide_who_has_options);
    tcase_add_test(tests, thirds_are_rounded_to_the_tolerance_and_still_add_up);
    tcase_add_test(tests, an_outcome_exists_exactly_when_the_graph_is_stable);
    tcase_add_test(tests, a_given_matching_has_an_outcome_only_if_it_is_optimal);
    tcase_add_test(tests, a_stabilized_market_is_balanced);
    tcase_add_test(tests, a_long_path_has_its_closed_form);
    tcase_add_test(tests, long_strips_with_curved_weights_are_balanced);
    tcase_add_loop_test(tests, a_chain_that_grows_at_its_top_is_seldom_moved, 0, 6);
    tcase_add_test(tests, large_markets_are_balanced);
    tcase_add_test(tests, the_checker_names_what_is_wrong_with_an_outcome);
    tcase_add_test(tests, an_unsaturated_player_asks_nothing);
    tcase_add_test(tests, a_tampered_result_is_rejected);
    tcase_add_test(tests, bad_arguments_are_refused);
}
