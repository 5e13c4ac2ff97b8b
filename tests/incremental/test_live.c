/* The live market against fresh solves, through long runs of edits and undos. */
#include <math.h>

#include "incremental/shadow.h"
#include "support/markets.h"

enum {
    DEEPEST = 4
};

static void run_edits(uint64_t seed, int32_t most_players, int32_t edits)
{
    static struct shadow shadows[DEEPEST + 1];
    uint64_t prints[DEEPEST];
    struct style style = random_style(&seed, most_players);
    int32_t opening = random_between(&seed, 0, 1) ? 0 : 20 * style.players;
    capstab_live *live = shadow_start(&seed, style, opening, &shadows[0]);
    for (int32_t i = 0, depth = 0; i < edits; i++) {
        int64_t dice = random_between(&seed, 0, 99);
        if (dice < 4 && depth < DEEPEST) {
            EXPECT_OK(capstab_live_checkpoint(context, live));
            prints[depth] = fingerprint(live);
            shadows[depth + 1] = shadows[depth];
            depth++;
        } else if (dice < 7 && depth > 0) {
            EXPECT_OK(capstab_live_undo(context, live));
            EXPECT(fingerprint(live) == prints[--depth]);
        } else if (dice < 10 && depth > 0) {
            EXPECT_OK(capstab_live_commit(context, live));
            shadows[depth - 1] = shadows[depth];
            depth--;
        } else {
            struct edit edit = random_edit(&seed, style, &shadows[depth]);
            live->layout->maximum.first_turn = 8 << random_between(&seed, 1, 4);
            EXPECT_OK(live_apply(live, edit));
            shadow_apply(&shadows[depth], edit);
        }
        EXPECT(capstab_live_checkpoint_count(live) == depth);
        expect_as_shadow(live, &shadows[depth]);
    }
    capstab_live_free(live);
}

START_TEST(small_markets_follow_fresh_solves)
{
    for (uint64_t seed = 1; seed <= 30; seed++)
        run_edits(seed, 9, 300);
}
END_TEST

START_TEST(larger_markets_follow_fresh_solves)
{
    for (uint64_t seed = 101; seed <= 110; seed++)
        run_edits(seed, SHADOW_ROOM, 900);
}
END_TEST

static capstab_live *live_of(capstab_graph *graph, capstab_rounding rounding)
{
    capstab_live *live = NULL;
    EXPECT_OK(capstab_live_create(context, graph, rounding, &live));
    capstab_graph_free(graph);
    return live;
}

static capstab_live *triangle(capstab_rounding rounding)
{
    return live_of(sample_graph(3, 3, (int32_t[]){0, 1, 1, 2, 2, 0}, NULL, NULL), rounding);
}

static void expect_sound(capstab_live *live)
{
    capstab_graph *graph = NULL;
    EXPECT_OK(capstab_live_to_graph(context, live, NULL, &graph));
    expect_proved(live);
    expect_solves_alike(live, graph);
    capstab_graph_free(graph);
}

START_TEST(a_weight_may_have_more_decimals)
{
    capstab_live *live = triangle(CAPSTAB_ROUNDING_REFUSE);
    expect_words(capstab_live_fractional_value(live), "1.5");
    EXPECT_OK(capstab_live_checkpoint(context, live));
    EXPECT_OK(capstab_live_set_weight_text(context, live, 1, 0, "1.125"));
    expect_words(capstab_live_value(live), "1.125");
    expect_words(capstab_live_fractional_value(live), "1.5625");
    EXPECT_OK(capstab_live_set_weight_double(context, live, 0, 1, 2.0001));
    ck_assert(capstab_live_is_stable(live));
    expect_words(capstab_live_value(live), "2.0001");
    EXPECT_OK(capstab_live_undo(context, live));
    expect_words(capstab_live_value(live), "1");
    ck_assert(!capstab_live_is_stable(live));
    capstab_live_free(live);
}
END_TEST

START_TEST(weights_are_rounded_only_if_they_must_be_and_may_be)
{
    capstab_live *live = triangle(CAPSTAB_ROUNDING_REFUSE);
    EXPECT_ERROR(capstab_live_set_weight_text(context, live, 0, 1, "1e-17"), CAPSTAB_ERROR_INPUT,
                 "would be rounded");
    EXPECT_ERROR(capstab_live_set_weight_text(context, live, 0, 1, "1e17"), CAPSTAB_ERROR_INPUT,
                 "would be rounded");
    /* Neither a long weight nor a fine one counts once it is gone. */
    const char *texts[] = {"1e16", "1.0000000000000001", "3e16", "2", "2.5"};
    const char *values[] = {"10000000000000000", texts[1], "30000000000000000", "2", "2.5"};
    for (int i = 0; i < 5; i++) {
        EXPECT_OK(capstab_live_set_weight_text(context, live, 0, 1, texts[i]));
        expect_words(capstab_live_value(live), values[i]);
        expect_sound(live);
    }
    ck_assert(capstab_live_rounding_error(live) == 0);
    capstab_live_free(live);

    live = triangle(CAPSTAB_ROUNDING_ALLOW);
    EXPECT_OK(capstab_live_set_weight_text(context, live, 0, 1, "1.00000000000000016"));
    expect_words(capstab_live_value(live), "1.0000000000000002");
    ck_assert(capstab_live_rounding_error(live) == 4e-17);
    EXPECT_OK(capstab_live_add_vertex(context, live, 3, 1));
    EXPECT_OK(capstab_live_set_weight(context, live, 3, 2, 5, -2));
    expect_words(capstab_live_value(live), "501");
    ck_assert(capstab_live_rounding_error(live) >= 2e-16);
    expect_sound(live);
    capstab_live_free(live);
}
END_TEST

START_TEST(bad_edits_are_refused_and_change_nothing)
{
    capstab_live *live = triangle(CAPSTAB_ROUNDING_ALLOW);
    EXPECT_OK(capstab_live_remove_vertex(context, live, 2));
    uint64_t before = fingerprint(live);
    const capstab_status input = CAPSTAB_ERROR_INPUT;
    const capstab_status argument = CAPSTAB_ERROR_ARGUMENT;
    EXPECT_ERROR(capstab_live_set_weight(context, live, 0, 2, 1, 0), input, "vertex 2 is not in");
    EXPECT_ERROR(capstab_live_set_weight(context, live, -1, 0, 1, 0), input, "is not in");
    EXPECT_ERROR(capstab_live_set_weight(context, live, 1, 1, 1, 0), input, "itself");
    EXPECT_ERROR(capstab_live_set_weight(context, live, 0, 1, -1, 0), input, "negative");
    EXPECT_ERROR(capstab_live_set_weight(context, live, 0, 1, 1, 401), argument, "scale");
    EXPECT_ERROR(capstab_live_set_weight_double(context, live, 0, 1, NAN), input, "NaN");
    EXPECT_ERROR(capstab_live_set_weight_text(context, live, 0, 1, "x"), input, "not a decimal");
    EXPECT_ERROR(capstab_live_set_weight_text(context, live, 0, 1, "1e500"), input, "too large");
    EXPECT_ERROR(capstab_live_remove_edge(context, live, 0, 0), input, "no edge");
    EXPECT_ERROR(capstab_live_set_capacity(context, live, 0, -1), input, "negative");
    EXPECT_ERROR(capstab_live_set_capacity(context, live, INT32_MAX, 1), input, "is not in");
    EXPECT_ERROR(capstab_live_add_vertex(context, live, 1, 1), input, "already");
    EXPECT_ERROR(capstab_live_add_vertex(context, live, 4, 1), argument, "the id 3");
    EXPECT_ERROR(capstab_live_remove_vertex(context, live, 2), input, "is not in");
    EXPECT_ERROR(capstab_live_undo(context, live), argument, "no checkpoint");
    capstab_numbers *prices = NULL;
    EXPECT_ERROR(capstab_live_copy_prices(context, live, 1, (int32_t[]){2}, &prices), input,
                 "is not");
    EXPECT_ERROR(capstab_live_copy_prices(context, live, 4, NULL, &prices), argument, "4 vertices");
    ck_assert(fingerprint(live) == before);
    ck_assert(!capstab_live_weight(live, 0, 2, NULL, NULL));
    expect_sound(live);
    capstab_live_free(live);
}
END_TEST

START_TEST(the_graph_keeps_the_order_of_what_stays)
{
    capstab_live *live = triangle(CAPSTAB_ROUNDING_ALLOW);
    EXPECT_OK(capstab_live_add_vertex(context, live, 3, 7));
    EXPECT_OK(capstab_live_set_weight(context, live, 3, 0, 4, 0));
    EXPECT_OK(capstab_live_set_weight(context, live, 0, 2, 25, 1));
    EXPECT_OK(capstab_live_remove_vertex(context, live, 1));
    int32_t map[4];
    capstab_graph *graph = NULL;
    EXPECT_OK(capstab_live_to_graph(context, live, map, &graph));
    ck_assert(memcmp(map, ((int32_t[]){0, -1, 1, 2}), sizeof map) == 0);
    ck_assert(memcmp(graph->ends, ((int32_t[]){1, 0, 2, 0}), sizeof map) == 0);
    ck_assert_int_eq(graph->capacity[2], 7);
    expect_words(capstab_graph_weights(graph), "2.5 4");
    capstab_graph_free(graph);
    capstab_live_free(live);
}
END_TEST

/* A triangular lattice in which everybody is saturated at a high price, so that searches go far. */
static capstab_graph *crowded_lattice(uint64_t *seed, int32_t side, int64_t most_capacity)
{
    static struct market market;
    memset(&market, 0, sizeof market);
    for (int32_t v = 0; v < side * side; v++)
        market_add(&market, 1, random_between(seed, 1, most_capacity));
    for (int32_t v = 0; v < side * side; v++)
        for (int32_t step = 1; step < 4; step++)
            if (v % side + step % 2 < side && v / side + step / 2 < side)
                market_join(&market, v, v + step % 2 + step / 2 * side,
                            random_between(seed, 900, 1000));
    return market_finish(&market);
}

static int64_t work_of_reweighing(uint64_t seed, int32_t first_turn, int32_t check_every)
{
    capstab_graph *graph = crowded_lattice(&seed, 40, 3);
    capstab_live *live = NULL;
    EXPECT_OK(capstab_live_create(context, graph, CAPSTAB_ROUNDING_REFUSE, &live));
    struct maximum *maximum = &live->layout->maximum;
    maximum->first_turn = first_turn;
    for (int32_t i = 1; i <= 300; i++) {
        int32_t e = (int32_t)random_between(&seed, 0, graph->edge_count - 1);
        EXPECT_OK(capstab_live_set_weight(context, live, graph_end(graph, e, 0),
                                          graph_end(graph, e, 1), random_between(&seed, 800, 1100),
                                          0));
        if (i % 10 == 0)
            EXPECT_OK(capstab_live_set_capacity(context, live, graph_end(graph, e, 0),
                                                random_between(&seed, 0, 3)));
        if (i % check_every == 0)
            expect_sound(live);
    }
    int64_t work = maximum->forest.scans;
    capstab_live_free(live);
    capstab_graph_free(graph);
    return work;
}

/* The work differs only if searches were paused. */
START_TEST(searches_that_take_turns_stay_exact)
{
    for (uint64_t seed = 1; seed <= 2; seed++)
        EXPECT(work_of_reweighing(seed, 64, 10) != work_of_reweighing(seed, INT32_MAX, 300));
}
END_TEST

/* The hub outgrows its row many times, changes by too many units to repair, and then leaves. */
START_TEST(a_hub_comes_and_goes)
{
    static struct market market;
    uint64_t seed = 5;
    const int32_t hub = 0;
    market_add_band(&market, &seed, 1500, 3, 1, 50, 60);
    capstab_live *live = live_of(market_finish(&market), CAPSTAB_ROUNDING_REFUSE);
    wide before = live->value.broad[0];
    EXPECT_OK(capstab_live_checkpoint(context, live));
    for (int32_t v = 4; v < 1500; v++)
        EXPECT_OK(capstab_live_set_weight(context, live, hub, v, random_between(&seed, 1, 99), 0));
    expect_sound(live);
    const int64_t capacities[] = {700, 690, 5, INT64_MAX, 900};
    for (int i = 0; i < 5; i++) {
        EXPECT_OK(capstab_live_set_capacity(context, live, hub, capacities[i]));
        expect_sound(live);
    }
    for (int32_t v = 0; v < 1000; v++)
        EXPECT_OK(capstab_live_remove_vertex(context, live, v));
    expect_sound(live);
    EXPECT_OK(capstab_live_undo(context, live));
    ck_assert(live->value.broad[0] == before);
    expect_sound(live);
    capstab_live_free(live);
}
END_TEST

/* The market goes on after each failure, which the host tests' sweeps do not ask of it. */
START_TEST(a_market_goes_on_after_edits_that_run_out_of_time)
{
    static struct shadow shadow;
    int32_t failures = 0;
    for (uint64_t seed = 7, round = 0; round < 8; round++) {
        struct style style = random_style(&seed, 24);
        capstab_live *live = shadow_start(&seed, style, 200, &shadow);
        for (int32_t i = 0; i < 200; i++) {
            struct edit edit = random_edit(&seed, style, &shadow);
            uint64_t before = fingerprint(live);
            struct job job = job_begin(context);
            live->layout->maximum.first_turn = 24;
            job.deadline = 0;
            job.fuel = random_between(&seed, 1, 120);
            if (live_edit(&job, live, &edit) != CAPSTAB_OK) {
                failures++;
                EXPECT(fingerprint(live) == before);
                expect_as_shadow(live, &shadow);
                EXPECT_OK(live_apply(live, edit));
            }
            shadow_apply(&shadow, edit);
        }
        capstab_live_free(live);
    }
    ck_assert_int_gt(failures, 100);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, small_markets_follow_fresh_solves);
    tcase_add_test(tests, larger_markets_follow_fresh_solves);
    tcase_add_test(tests, a_weight_may_have_more_decimals);
    tcase_add_test(tests, weights_are_rounded_only_if_they_must_be_and_may_be);
    tcase_add_test(tests, bad_edits_are_refused_and_change_nothing);
    tcase_add_test(tests, the_graph_keeps_the_order_of_what_stays);
    tcase_add_test(tests, a_market_goes_on_after_edits_that_run_out_of_time);
    tcase_add_test(tests, searches_that_take_turns_stay_exact);
    tcase_add_test(tests, a_hub_comes_and_goes);
}
