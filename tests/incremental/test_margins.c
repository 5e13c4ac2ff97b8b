/* Margins against their definitions, by exhaustive search and by fresh solves. */
#include "incremental/shadow.h"
#include "incremental/unit_losses.h"
#include "matching/matching.h"
#include "support/exhaustive.h"
#include "support/markets.h"

typedef int64_t best_value(const capstab_graph *graph);

static int64_t by_search(const capstab_graph *graph)
{
    return exhaustive_matching(graph, NULL, NULL, NULL);
}

static int64_t by_solving(const capstab_graph *graph)
{
    capstab_matching *matching = NULL;
    EXPECT_OK(capstab_matching_solve(context, graph, &matching));
    int64_t value = (int64_t)matching->value.broad[0];
    capstab_matching_free(matching);
    return value;
}

static capstab_margins *all_margins(const capstab_graph *graph, capstab_subject subject)
{
    capstab_margins *margins = NULL;
    int32_t count = subject == CAPSTAB_SUBJECT_PLAYERS ? graph->vertex_count : graph->edge_count;
    EXPECT_OK(capstab_margins_solve(context, graph, subject, count, NULL, &margins));
    return margins;
}

static void check_players(capstab_graph *graph, best_value *best)
{
    capstab_margins *margins = all_margins(graph, CAPSTAB_SUBJECT_PLAYERS);
    int64_t value = best(graph);
    EXPECT(capstab_margins_value(margins)->broad[0] == value);
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        int64_t capacity = graph->capacity[v];
        graph->capacity[v] = 0;
        EXPECT(capstab_margins_amounts(margins)->broad[v] == value - best(graph));
        graph->capacity[v] = capacity;
    }
    capstab_margins_free(margins);
}

/* The best value without the edge, or else with it for certain. */
static int64_t value_if(capstab_graph *graph, best_value *best, int32_t edge, bool required)
{
    int64_t weight = graph->weight[edge];
    int64_t signed_weight = graph->weights.narrow[edge];
    graph->weight[edge] = 0;
    for (int end = 0; end < 2; end++)
        graph->capacity[graph_end(graph, edge, end)] -= required;
    int64_t value = best(graph) + (required ? signed_weight : 0);
    for (int end = 0; end < 2; end++)
        graph->capacity[graph_end(graph, edge, end)] += required;
    graph->weight[edge] = weight;
    return value;
}

static void check_deals(capstab_graph *graph, best_value *best)
{
    capstab_margins *margins = all_margins(graph, CAPSTAB_SUBJECT_DEALS);
    int64_t value = best(graph);
    int64_t chosen = 0;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        capstab_usage use = capstab_margins_usage(margins, e);
        bool possible = graph->capacity[graph_end(graph, e, 0)] > 0 &&
                        graph->capacity[graph_end(graph, e, 1)] > 0;
        EXPECT(possible == (use != CAPSTAB_USAGE_IMPOSSIBLE));
        chosen += use == CAPSTAB_USAGE_CHOSEN ? graph->weight[e] : 0;
        if (possible)
            EXPECT(capstab_margins_amounts(margins)->broad[e] ==
                   value - value_if(graph, best, e, use == CAPSTAB_USAGE_UNUSED));
    }
    EXPECT(chosen == value);
    capstab_margins_free(margins);
}

START_TEST(margins_agree_with_exhaustive_search)
{
    for (uint64_t seed = 1, round = 0; round < 500; round++) {
        capstab_graph *graph = sample_random(&seed, 8, 11);
        check_players(graph, by_search);
        check_deals(graph, by_search);
        capstab_graph_free(graph);
    }
}
END_TEST

START_TEST(margins_among_nested_blossoms_agree_with_fresh_solves)
{
    static struct shadow shadow;
    for (uint64_t seed = 2, round = 0; round < 40; round++) {
        struct style style = random_style(&seed, SHADOW_ROOM);
        capstab_live_free(shadow_start(&seed, style, 20 * style.players, &shadow));
        capstab_graph *graph = shadow_graph(&shadow);
        check_players(graph, by_solving);
        check_deals(graph, by_solving);
        capstab_graph_free(graph);
    }
}
END_TEST

START_TEST(one_search_gives_the_loss_of_a_unit_at_every_vertex)
{
    static struct shadow shadow;
    for (uint64_t seed = 4, round = 0; round < 100; round++) {
        struct style style = random_style(&seed, SHADOW_ROOM);
        capstab_live *live = shadow_start(&seed, style, 20 * style.players, &shadow);
        capstab_graph *graph = shadow_graph(&shadow);
        int64_t losses[SHADOW_ROOM];
        EXPECT_OK(unit_losses_find(&live->layout->maximum.forest, shadow.count, losses));
        int64_t value = by_solving(graph);
        for (int32_t v = 0; v < shadow.count; v++) {
            if (capstab_live_partners(live, v, NULL, 0) == 0)
                continue;
            graph->capacity[v]--;
            EXPECT(losses[live->layout->place[v]] == value - by_solving(graph));
            graph->capacity[v]++;
        }
        capstab_graph_free(graph);
        capstab_live_free(live);
    }
}
END_TEST

START_TEST(a_hub_with_many_deals_has_its_margin)
{
    static struct market market;
    uint64_t seed = 3;
    int32_t hub = market_add(&market, 1, 400);
    market_add_band(&market, &seed, 900, 2, 1, 10, 20);
    for (int32_t v = 1; v < market.n; v++)
        market_join(&market, hub, v, random_between(&seed, 5, 30));
    capstab_graph *graph = market_finish(&market);
    capstab_margins *margins = NULL;
    EXPECT_OK(capstab_margins_solve(context, graph, CAPSTAB_SUBJECT_PLAYERS, 1, &hub, &margins));
    int64_t value = by_solving(graph);
    graph->capacity[hub] = 0;
    ck_assert(capstab_margins_amounts(margins)->broad[0] == value - by_solving(graph));
    capstab_margins_free(margins);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(a_chosen_few_are_ranked)
{
    capstab_graph *graph = sample_graph(5, 4, (int32_t[]){0, 1, 1, 2, 2, 3, 3, 4},
                                        (int64_t[]){4, 6, 5, 9}, (int64_t[]){1, 1, 1, 1, 0});
    capstab_margins *margins = NULL;
    const capstab_subject deals = CAPSTAB_SUBJECT_DEALS;
    EXPECT_OK(capstab_margins_solve(context, graph, deals, 3, (int32_t[]){3, 2, 1}, &margins));
    expect_words(capstab_margins_amounts(margins), "0 3 3");
    int32_t count = 0;
    ck_assert(memcmp(capstab_margins_ranking(margins, &count), ((int32_t[]){1, 2, 0}), 12) == 0);
    ck_assert_int_eq(count, 3);
    capstab_margins_free(margins);
    EXPECT_ERROR(capstab_margins_solve(context, graph, deals, 1, (int32_t[]){4}, &margins),
                 CAPSTAB_ERROR_ARGUMENT, "has 4 edges");
    EXPECT_ERROR(capstab_margins_solve(context, graph, CAPSTAB_SUBJECT_PLAYERS, 6, NULL, &margins),
                 CAPSTAB_ERROR_ARGUMENT, "has 5 vertices");
    EXPECT_ERROR(capstab_margins_solve(context, graph, (capstab_subject)2, 0, NULL, &margins),
                 CAPSTAB_ERROR_ARGUMENT, "not a capstab_subject");
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, margins_agree_with_exhaustive_search);
    tcase_add_test(tests, margins_among_nested_blossoms_agree_with_fresh_solves);
    tcase_add_test(tests, one_search_gives_the_loss_of_a_unit_at_every_vertex);
    tcase_add_test(tests, a_hub_with_many_deals_has_its_margin);
    tcase_add_test(tests, a_chosen_few_are_ranked);
}
