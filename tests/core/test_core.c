/* The core, against the worth of every coalition by exhaustive search. */
#include "core/bondareva_shapley.h"
#include "core/column_generation.h"
#include "core/core.h"
#include "fractional/lp_solve.h"
#include "support/exhaustive.h"
#include "support/markets.h"

enum {
    SMALL = 7
};

static struct market market;

static capstab_core *solve_core(const capstab_graph *graph)
{
    capstab_core *core = NULL;
    EXPECT_OK(capstab_core_solve(context, graph, &core));
    EXPECT_OK(capstab_core_verify(context, graph, core));
    EXPECT(capstab_core_is_empty(core) == !capstab_core_allocation(core));
    return core;
}

static capstab_membership *solve_membership(const capstab_graph *graph,
                                            const capstab_numbers *allocation)
{
    capstab_membership *membership = NULL;
    EXPECT_OK(capstab_membership_solve(context, graph, allocation, &membership));
    EXPECT_OK(capstab_membership_verify(context, graph, allocation, membership));
    return membership;
}

static bool is_member(const capstab_graph *graph, const capstab_numbers *allocation)
{
    capstab_membership *membership = solve_membership(graph, allocation);
    bool member = capstab_membership_is_member(membership);
    capstab_membership_free(membership);
    return member;
}

/* For graphs too dense for exhaustive_matching(), each coalition takes the library's c-matching. */
static wide worth_of(const capstab_graph *graph, uint32_t players)
{
    int64_t capacities[MAX_PLAYERS];
    for (int32_t v = 0; v < graph->vertex_count; v++)
        capacities[v] = coalition_has(players, v) ? graph->capacity[v] : 0;
    if (graph->vertex_count <= SMALL)
        return exhaustive_matching(graph, capacities, NULL, NULL);
    struct job job = job_begin(context);
    capstab_matching *matching = NULL;
    EXPECT_OK(coalition_match(&job, graph, players, &matching));
    wide worth = matching_worth(matching);
    capstab_matching_free(matching);
    return worth;
}

static void list_worths(const capstab_graph *graph, wide *worths)
{
    for (uint32_t players = 0; players < 1U << graph->vertex_count; players++)
        worths[players] = worth_of(graph, players);
}

static bool nobody_blocks(const capstab_graph *graph, const wide *worths,
                          const capstab_numbers *allocation)
{
    struct job job = job_begin(context);
    struct pool pool = {0};
    struct common_unit unit;
    EXPECT_OK(common_unit_create(&job, &pool, graph, allocation, graph->vertex_count, "x", &unit));
    wide excess = 0;
    for (uint32_t players = 0; players < 1U << graph->vertex_count && excess <= 0; players++) {
        excess = worths[players] * unit.weight_factor;
        for (int32_t v = 0; v < graph->vertex_count; v++)
            excess -= coalition_has(players, v) ? unit.values[v] : 0;
    }
    pool_release(&pool);
    return excess == 0;
}

/* Walks away from a core allocation by moving small amounts, and undoes each step that leaves. */
static void compare_nearby(uint64_t *seed, const capstab_graph *graph, const wide *worths,
                           capstab_numbers *allocation, int32_t *seen)
{
    for (int step = 0; step < 12; step++) {
        int64_t from = random_between(seed, 0, graph->vertex_count - 1);
        int64_t to = random_between(seed, 0, graph->vertex_count - 1);
        wide amount = 1 + (allocation->broad[from] >> random_between(seed, 2, 9));
        allocation->broad[from] -= amount;
        allocation->broad[to] += amount;
        capstab_membership *membership = solve_membership(graph, allocation);
        EXPECT(membership->member == nobody_blocks(graph, worths, allocation));
        seen[membership->member ? from != to : 2 + (membership->coalition.count > 2)]++;
        allocation->broad[from] += membership->member ? 0 : amount;
        allocation->broad[to] -= membership->member ? 0 : amount;
        capstab_membership_free(membership);
    }
}

/* Counts in `seen`: unmoved, member, small and large blockers, empty, and unstable but not empty.
 */
static void compare_core(uint64_t *seed, capstab_graph *graph, int32_t *seen)
{
    static wide worths[1 << 10];
    capstab_core *core = solve_core(graph);
    if (capstab_core_is_empty(core)) {
        seen[4]++;
    } else {
        list_worths(graph, worths);
        EXPECT(nobody_blocks(graph, worths, core->allocation));
        seen[5] += !core->matching->stable;
        if (matching_worth(core->matching) > 0)
            compare_nearby(seed, graph, worths, core->allocation, seen);
    }
    capstab_core_free(core);
    capstab_graph_free(graph);
}

START_TEST(small_games_agree_with_exhaustive_search)
{
    uint64_t seed = 1;
    int32_t seen[6] = {0};
    for (int round = 0; round < 700; round++)
        compare_core(&seed, sample_random(&seed, SMALL, 14), seen);
    for (int i = 0; i < 6; i++)
        ck_assert_int_gt(seen[i], 3);
}
END_TEST

START_TEST(dense_games_agree_with_every_coalition)
{
    uint64_t seed = 2;
    int32_t seen[6] = {0};
    for (int round = 0; round < 35; round++) {
        market_add_band(&market, &seed, 9, 2 + round % 7, 2 + round % 2, round % 5 * 20, 100);
        compare_core(&seed, market_finish(&market), seen);
    }
    for (int i = 0; i < 6; i++)
        ck_assert_int_gt(seen[i], 0);
}
END_TEST

START_TEST(weights_too_close_for_floating_point_are_decided_exactly)
{
    const int64_t heavy = INT64_C(1000000000000000);
    uint64_t seed = 7;
    int32_t seen[6] = {0};
    for (int round = 0; round < 28; round++) {
        market_add_band(&market, &seed, 9, 2 + round % 7, 2 + round % 2, heavy, heavy + 99);
        compare_core(&seed, market_finish(&market), seen);
    }
    ck_assert_int_gt(seen[4], 0);
    ck_assert_int_gt(seen[5], 0);
}
END_TEST

/* Expects the exact basis to be among lp_solve's coalitions. Returns how many those add. */
static size_t expect_confirmation(const capstab_graph *graph)
{
    struct job job = job_begin(context);
    wide worth = worth_of(graph, (1U << graph->vertex_count) - 1);
    struct columns columns;
    struct core_lp lp;
    int32_t perturbation[MAX_PLAYERS] = {0};
    EXPECT_OK(columns_start(&job, graph, worth, &columns));
    size_t before = columns.count;
    EXPECT_OK(columns_generate(&columns, worth, perturbation));
    EXPECT_OK(core_lp_solve(&job, graph, worth, &lp));
    for (int32_t i = 0; i < graph->vertex_count; i++) {
        size_t k = 0;
        while (k < columns.count && columns.known[k].players != lp.basis[i].players)
            k++;
        EXPECT(k < columns.count);
    }
    pool_release(&columns.pool);
    return columns.count - before;
}

START_TEST(lp_solve_finds_the_coalitions_that_the_verdict_needs)
{
    uint64_t seed = 8;
    size_t generated = 0;
    for (int round = 0; round < 12; round++) {
        market_add_band(&market, &seed, 12, 11, 2 + round % 3, 1, 1000);
        capstab_graph *graph = market_finish(&market);
        generated += expect_confirmation(graph);
        capstab_graph_free(graph);
    }
    ck_assert_uint_gt(generated, 100);
}
END_TEST

START_TEST(figure_3_is_unstable_yet_has_a_core)
{
    capstab_graph *graph = sample_figure_3();
    ck_assert(!exhaustive_is_stable(graph, NULL));
    capstab_numbers *allocation = numbers_from_words("1 1 1 0");
    ck_assert(is_member(graph, allocation));
    capstab_core *core = solve_core(graph);
    capstab_graph_free(graph);
    expect_words(capstab_core_allocation(core), "1 1 1 0");
    expect_words(capstab_core_value(core), "3");
    ck_assert_ptr_null(capstab_core_multipliers(core));
    capstab_core_free(core);
    capstab_numbers_free(allocation);
}
END_TEST

/* Expects an allocation for Figure 3 to be rejected by a coalition of this size, worth and payoff.
 */
static void expect_rejection(const char *words, int32_t size, const char *value, const char *payoff)
{
    capstab_graph *graph = sample_figure_3();
    capstab_numbers *allocation = numbers_from_words(words);
    capstab_membership *membership = solve_membership(graph, allocation);
    int32_t count = -1;
    capstab_membership_coalition(membership, &count);
    ck_assert(!capstab_membership_is_member(membership));
    ck_assert_int_eq(count, size);
    capstab_membership_edges(membership, &count);
    ck_assert_int_eq(count, size * (size - 1) / 2); /* Each of these coalitions is a clique. */
    expect_words(capstab_membership_value(membership), value);
    expect_words(capstab_membership_payoff(membership), payoff);
    capstab_membership_free(membership);
    capstab_numbers_free(allocation);
    capstab_graph_free(graph);
}

START_TEST(each_kind_of_rejection_is_explained)
{
    expect_rejection("2 1 1 -1", 1, "0", "-1");
    expect_rejection("2 2/3 1/3 0", 2, "1", "2/3");
    expect_rejection("0.75 0.75 0.75 0.75", 3, "3", "2.25");
    expect_rejection("0.75 0.75 0.75 9", 3, "3", "2.25");
    expect_rejection("1 1 1 0.000000000000000000001", 0, "3", "3.000000000000000000001");
}
END_TEST

START_TEST(one_small_component_empties_the_core_of_a_large_graph)
{
    uint64_t seed = 3;
    market_add_band(&market, &seed, 31, 30, 3, 1, 1);
    capstab_graph *large = market_finish(&market);
    capstab_core *core = NULL;
    EXPECT_ERROR(capstab_core_solve(context, large, &core), CAPSTAB_ERROR_LIMIT,
                 "among 31 players, and the limit is 24");
    market_add_graph(&market, large);
    market_add_cycle(&market, 3, 5);
    capstab_graph *graph = market_finish(&market);
    core = solve_core(graph);
    expect_words(capstab_core_multipliers(core), "0.5 0.5 0.5 1");
    capstab_core_free(core);
    capstab_graph_free(graph);
    capstab_graph_free(large);
}
END_TEST

START_TEST(unit_capacities_are_decided_at_any_size)
{
    market_add_cycle(&market, 1001, 2);
    capstab_graph *graph = market_finish(&market);
    capstab_core *core = solve_core(graph);
    ck_assert_int_eq(capstab_numbers_count(capstab_core_multipliers(core)), 1001);
    capstab_core_free(core);
    capstab_graph_free(graph);

    market_add_path(&market, 1000, 1000);
    graph = market_finish(&market);
    int64_t payoffs[1000];
    for (int32_t v = 0; v < 1000; v++)
        payoffs[v] = v % 2 ? 1000 - v / 2 : v / 2;
    for (int round = 0; round < 2; round++, payoffs[500] += 2, payoffs[501] -= 2) {
        capstab_numbers *allocation = NULL;
        EXPECT_OK(capstab_numbers_create(context, 1000, payoffs, 0, &allocation));
        ck_assert(is_member(graph, allocation) == (round == 0));
        capstab_numbers_free(allocation);
    }
    capstab_graph_free(graph);
}
END_TEST

/* Every player of an even cycle of 40 makes both its deals, and each deal weighs `weight`. */
static bool alternation_is_member(int64_t weight, int64_t even, int64_t odd)
{
    int64_t payoffs[40];
    market_add_cycle(&market, 40, weight);
    for (int32_t v = 0; v < 40; v++) {
        market.capacities[v] = 2;
        payoffs[v] = v % 2 ? odd : even;
    }
    capstab_graph *graph = market_finish(&market);
    capstab_numbers *allocation = NULL;
    EXPECT_OK(capstab_numbers_create(context, 40, payoffs, 0, &allocation));
    bool member = is_member(graph, allocation);
    capstab_numbers_free(allocation);
    capstab_graph_free(graph);
    return member;
}

START_TEST(payoffs_per_deal_need_not_be_whole)
{
    ck_assert(alternation_is_member(3, 1, 5));
    ck_assert(!alternation_is_member(3, 1, 4));
}
END_TEST

START_TEST(large_stable_markets_are_decided_for_their_own_outcomes)
{
    uint64_t seed = 4;
    market_add_bipartite(&market, &seed, 300, 5, 3, 1000);
    capstab_graph *graph = market_finish(&market);
    capstab_core_free(solve_core(graph));
    capstab_outcome *outcome = NULL;
    EXPECT_OK(capstab_outcome_solve_balanced(context, graph, CAPSTAB_MAXIMUM_MATCHING, NULL,
                                             CAPSTAB_DEFAULT_TOLERANCE, &outcome));
    ck_assert(is_member(graph, capstab_outcome_payoffs(outcome)));
    capstab_outcome_free(outcome);

    capstab_membership *membership = NULL;
    EXPECT_OK(capstab_outcome_solve_balanced(context, graph, CAPSTAB_MAXIMUM_MATCHING, NULL, 1e-3,
                                             &outcome));
    EXPECT_ERROR(
        capstab_membership_solve(context, graph, capstab_outcome_payoffs(outcome), &membership),
        CAPSTAB_ERROR_LIMIT, "the limit is 24");
    capstab_outcome_free(outcome);

    capstab_graph *figure = sample_figure_3();
    market_add_graph(&market, graph);
    market_add_graph(&market, figure);
    capstab_graph *both = market_finish(&market);
    capstab_core *core = solve_core(both);
    ck_assert(!capstab_core_is_empty(core));
    capstab_core_free(core);
    capstab_graph_free(both);
    capstab_graph_free(figure);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(complete_graphs_at_the_limit_are_decided)
{
    uint64_t seed = 5;
    market_add_band(&market, &seed, 23, 22, 3, 1, 1);
    capstab_graph *graph = market_finish(&market);
    capstab_core *core = solve_core(graph);
    ck_assert(capstab_core_is_empty(core)); /* Any 22 players make 33 deals, and all 23 only 34. */
    capstab_core_free(core);
    capstab_graph_free(graph);

    int32_t searched = 0;
    for (int round = 0; round < 8 && searched == 0; round++) {
        market_add_band(&market, &seed, 24, 23, 3, 1, 1000);
        graph = market_finish(&market);
        core = solve_core(graph);
        searched += !core->matching->stable && !capstab_core_is_empty(core);
        capstab_core_free(core);
        capstab_graph_free(graph);
    }
    ck_assert_int_eq(searched, 1);
}
END_TEST

START_TEST(the_search_stops_at_the_time_limit)
{
    uint64_t seed = 6;
    market_add_band(&market, &seed, 20, 19, 3, 1, 1000);
    capstab_graph *graph = market_finish(&market);
    wide nothing[20] = {0};
    struct coalition found;
    EXPECT_OK(capstab_context_set_time_limit(context, 0));
    struct job job = job_begin(context);
    EXPECT_ERROR(coalition_find_blocking(&job, graph, &(struct common_unit){nothing, 1}, &found),
                 CAPSTAB_ERROR_TIME_LIMIT, "blocking coalition");
    capstab_graph_free(graph);
}
END_TEST

START_TEST(a_tampered_proof_of_emptiness_is_rejected)
{
    market_add_cycle(&market, 3, 5);
    capstab_graph *graph = market_finish(&market);
    capstab_core *core = solve_core(graph);
    const capstab_status no = CAPSTAB_ERROR_REJECTED;
    core->multipliers->broad[0] = 2;
    EXPECT_ERROR(capstab_core_verify(context, graph, core), no, "more than 1");
    core->multipliers->broad[0] = -1;
    EXPECT_ERROR(capstab_core_verify(context, graph, core), no, "not positive");
    core->multipliers->broad[0] = 1;
    core->multipliers->divisor = 3;
    EXPECT_ERROR(capstab_core_verify(context, graph, core), no, "worth no more");
    core->multipliers->scale = 40;
    EXPECT_ERROR(capstab_core_verify(context, graph, core), CAPSTAB_ERROR_LIMIT, "too many digits");
    core->multipliers->scale = -40;
    EXPECT_ERROR(capstab_core_verify(context, graph, core), CAPSTAB_ERROR_LIMIT, "too many digits");
    core->multipliers->scale = 0;
    core->starts.items[1] = 2;
    EXPECT_ERROR(capstab_core_verify(context, graph, core), no, "exceeds a capacity");
    core->edges.items[1] = 0;
    EXPECT_ERROR(capstab_core_verify(context, graph, core), no, "repeats an edge");
    capstab_core_free(core);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(a_tampered_verdict_is_rejected)
{
    const capstab_status no = CAPSTAB_ERROR_REJECTED;
    capstab_graph *graph = sample_figure_3();
    capstab_core *core = solve_core(graph);
    capstab_numbers *even = numbers_from_words("0.75 0.75 0.75 0.75");
    capstab_membership *verdict = solve_membership(graph, even);
    EXPECT_ERROR(capstab_membership_verify(context, graph, core->allocation, verdict), no,
                 "paid what its deals are worth");
    verdict->coalition.count--;
    EXPECT_ERROR(capstab_membership_verify(context, graph, even, verdict), no, "not in it");
    verdict->edges.items[0] = verdict->edges.items[1];
    EXPECT_ERROR(capstab_membership_verify(context, graph, even, verdict), no, "twice");
    verdict->coalition.count = 0;
    EXPECT_ERROR(capstab_membership_verify(context, graph, even, verdict), no, "no more than");
    verdict->member = true;
    EXPECT_ERROR(capstab_membership_verify(context, graph, even, verdict), no, "not in the core");
    core->allocation->broad[0]--;
    core->allocation->broad[3]++;
    EXPECT_ERROR(capstab_core_verify(context, graph, core), no, "not in the core");
    capstab_membership_free(verdict);
    capstab_numbers_free(even);
    capstab_core_free(core);
    capstab_graph_free(graph);
}
END_TEST

static capstab_status try_figure_3(const char *words)
{
    capstab_graph *graph = sample_figure_3();
    capstab_numbers *allocation = numbers_from_words(words);
    capstab_membership *membership = NULL;
    capstab_status status = capstab_membership_solve(context, graph, allocation, &membership);
    capstab_membership_free(membership);
    capstab_numbers_free(allocation);
    capstab_graph_free(graph);
    return status;
}

START_TEST(bad_arguments_are_refused)
{
    const capstab_status bad = CAPSTAB_ERROR_ARGUMENT;
    EXPECT_ERROR(try_figure_3("1 1 1"), bad, "3 payoffs where 4");
    EXPECT_ERROR(try_figure_3("9e35 9e35 1 1"), CAPSTAB_ERROR_LIMIT, "totals");
    EXPECT_ERROR(try_figure_3("1 1 1 1e-33"), CAPSTAB_ERROR_LIMIT, "31 digits");
    capstab_core *core = NULL;
    capstab_membership *membership = NULL;
    EXPECT_ERROR(capstab_core_solve(context, NULL, &core), bad, "graph");
    EXPECT_ERROR(capstab_core_verify(context, NULL, NULL), bad, "graph");
    EXPECT_ERROR(capstab_membership_solve(context, NULL, NULL, &membership), bad, "graph");
    EXPECT_ERROR(capstab_membership_verify(context, NULL, NULL, NULL), bad, "graph");
    int32_t count = 7;
    ck_assert(!capstab_core_coalition_edges(NULL, 0, &count) && count == 0);
    ck_assert(!capstab_core_is_empty(NULL) && !capstab_core_value(NULL));
    ck_assert(!capstab_membership_is_member(NULL) && !capstab_membership_edges(NULL, NULL));
    ck_assert(!capstab_membership_coalition(NULL, NULL) && !capstab_membership_payoff(NULL));
    capstab_core_free(NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, small_games_agree_with_exhaustive_search);
    tcase_add_test(tests, dense_games_agree_with_every_coalition);
    tcase_add_test(tests, weights_too_close_for_floating_point_are_decided_exactly);
    if (lp_solve_is_contained())
        tcase_add_test(tests, lp_solve_finds_the_coalitions_that_the_verdict_needs);
    tcase_add_test(tests, figure_3_is_unstable_yet_has_a_core);
    tcase_add_test(tests, each_kind_of_rejection_is_explained);
    tcase_add_test(tests, one_small_component_empties_the_core_of_a_large_graph);
    tcase_add_test(tests, unit_capacities_are_decided_at_any_size);
    tcase_add_test(tests, payoffs_per_deal_need_not_be_whole);
    tcase_add_test(tests, large_stable_markets_are_decided_for_their_own_outcomes);
    tcase_add_test(tests, complete_graphs_at_the_limit_are_decided);
    tcase_add_test(tests, the_search_stops_at_the_time_limit);
    tcase_add_test(tests, a_tampered_proof_of_emptiness_is_rejected);
    tcase_add_test(tests, a_tampered_verdict_is_rejected);
    tcase_add_test(tests, bad_arguments_are_refused);
}
