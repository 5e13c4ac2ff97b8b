/* Saved answers of random markets: true ones pass, and damaged ones do no harm. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/remedies.h"

enum {
    MOST_VERTICES = 10,
    MOST_EDGES = 18,
    KIND_COUNT = 12
};

struct sample {
    uint64_t seed;
    const capstab_graph *graph;
    capstab_market *market;
    int32_t count; /* A random c-matching, or CAPSTAB_MAXIMUM_MATCHING. */
    int32_t edges[MOST_EDGES];
    capstab_proof *proof;
    bool is_provable;
};

#define PROVE(sample, kind, solve)                                                                 \
    do {                                                                                           \
        capstab_##kind *out = NULL;                                                                \
        EXPECT_OK(solve);                                                                          \
        EXPECT_OK(capstab_##kind##_prove(context, (sample)->market, out, &(sample)->proof));       \
        capstab_##kind##_free(out);                                                                \
    } while (0)

static void prove_remedy(struct sample *s, capstab_action action, bool keeps_deals)
{
    capstab_remedy *remedy = remedy_of(action);
    int64_t costs[MOST_VERTICES];
    if (keeps_deals)
        EXPECT_OK(capstab_remedy_set_matching(context, remedy, s->count, s->edges));
    if (action_changes_players(action) && random_between(&s->seed, 0, 1))
        remedy_draw_costs(&s->seed, s->graph->vertex_count, remedy, costs);
    capstab_stabilizer *result = remedy_checked(s->graph, remedy);
    s->is_provable = !result->is_refuted || capstab_stabilizer_is_certified(result);
    EXPECT_OK(capstab_stabilizer_prove(context, s->market, result, &s->proof));
    capstab_stabilizer_free(result);
}

static void prove_assignment(struct sample *s)
{
    capstab_rules *rules = NULL;
    capstab_assignment *result = NULL;
    int64_t minimums[MOST_VERTICES];
    int32_t count = s->count < 0 ? 0 : s->count;
    capstab_size size = (capstab_size)random_between(&s->seed, 0, CAPSTAB_SIZE_EXACT);
    for (int32_t v = 0; v < s->graph->vertex_count; v++)
        minimums[v] = s->graph->capacity[v] > 0 && random_between(&s->seed, 0, 5) == 0;
    EXPECT_OK(capstab_rules_create(context, &rules));
    EXPECT_OK(
        capstab_rules_set_sense(context, rules, (capstab_sense)random_between(&s->seed, 0, 1)));
    EXPECT_OK(capstab_rules_set_size(context, rules, size, size == CAPSTAB_SIZE_EXACT ? count : 0));
    EXPECT_OK(capstab_rules_set_minimums(context, rules, s->graph->vertex_count, minimums));
    EXPECT_OK(capstab_rules_set_required(context, rules, count > 1, s->edges + 1));
    EXPECT_OK(capstab_rules_set_forbidden(context, rules, count > 0, s->edges));
    EXPECT_OK(capstab_assignment_solve(context, s->graph, rules, &result));
    EXPECT_OK(capstab_assignment_prove(context, s->market, rules, result, &s->proof));
    capstab_assignment_free(result);
    capstab_rules_free(rules);
}

static void prove(struct sample *s, int kind)
{
    const capstab_graph *graph = s->graph;
    if (kind == 0)
        PROVE(s, matching, capstab_matching_solve(context, graph, &out));
    else if (kind == 1)
        PROVE(s, fractional, capstab_fractional_solve(context, graph, CAPSTAB_ENGINE_FLOW, &out));
    else if (kind == 2)
        PROVE(s, stability, capstab_stability_solve(context, graph, s->count, s->edges, &out));
    else if (kind == 3)
        PROVE(s, outcome,
              capstab_outcome_solve_balanced(context, graph, s->count, s->edges, 1e-9, &out));
    else if (kind == 4)
        PROVE(s, core, capstab_core_solve(context, graph, &out));
    else if (kind == 5)
        prove_assignment(s);
    else if (kind <= 9)
        prove_remedy(s, (capstab_action)(kind - 6), false);
    else
        prove_remedy(s, kind == 10 ? CAPSTAB_ACTION_REMOVE : CAPSTAB_ACTION_FORBID, true);
}

static bool is_stable(const capstab_graph *graph)
{
    capstab_matching *matching = NULL;
    EXPECT_OK(capstab_matching_solve(context, graph, &matching));
    bool stable = matching->stable;
    capstab_matching_free(matching);
    return stable;
}

static struct sample sample_create(uint64_t seed, int kind)
{
    struct sample s = {.seed = seed, .count = CAPSTAB_MAXIMUM_MATCHING, .is_provable = true};
    capstab_graph *graph = seed % 2 ? sample_random(&s.seed, MOST_VERTICES, MOST_EDGES)
                                    : sample_triangles(&s.seed, MOST_VERTICES - 1, MOST_EDGES);
    EXPECT_OK(capstab_market_create(context, graph, NULL, NULL, &s.market));
    capstab_graph_free(graph);
    s.graph = capstab_market_graph(s.market);
    if (random_between(&s.seed, 0, 1))
        s.count = sample_matching(&s.seed, s.graph, s.edges);
    prove(&s, kind);
    if (strstr(capstab_proof_text(s.proof), "\"nonempty\": true"))
        s.is_provable = is_stable(s.graph);
    return s;
}

static void sample_free(struct sample *s)
{
    capstab_proof_free(s->proof);
    capstab_market_free(s->market);
}

static capstab_status audit(const capstab_market *market, const char *text, size_t size)
{
    capstab_audit *found = NULL;
    capstab_status status = capstab_audit_parse(context, market, text, size, &found);
    capstab_audit_free(found);
    return status;
}

/* The same market with its players, its deals and their ends in the opposite order. */
static capstab_market *mirror(const capstab_market *market)
{
    const capstab_graph *graph = capstab_market_graph(market);
    int32_t n = graph->vertex_count;
    int32_t m = graph->edge_count;
    int32_t ends[2 * MOST_EDGES];
    int64_t weights[MOST_EDGES];
    int64_t capacities[MOST_VERTICES];
    const char *names[MOST_VERTICES];
    for (int32_t v = 0; v < n; v++) {
        capacities[v] = graph->capacity[n - 1 - v];
        names[v] = capstab_market_names(market)[n - 1 - v];
    }
    for (int32_t i = 0; i < 2 * m; i++) {
        ends[i] = n - 1 - graph->ends[2 * m - 1 - i];
        weights[i / 2] = graph->weight[m - 1 - i / 2];
    }
    capstab_graph *mirrored = sample_graph(n, m, ends, weights, capacities);
    capstab_market *result = NULL;
    EXPECT_OK(capstab_market_create(context, mirrored, names, NULL, &result));
    capstab_graph_free(mirrored);
    return result;
}

START_TEST(a_true_answer_passes_in_any_order)
{
    for (uint64_t seed = 1; seed <= 150; seed++) {
        struct sample s = sample_create(seed, _i);
        const char *text = capstab_proof_text(s.proof);
        capstab_market *mirrored = mirror(s.market);
        if (s.is_provable) {
            EXPECT_OK(audit(s.market, text, strlen(text)));
            EXPECT_OK(audit(mirrored, text, strlen(text)));
        } else {
            EXPECT_ERROR(audit(s.market, text, strlen(text)), CAPSTAB_ERROR_REJECTED,
                         "no certificate");
        }
        capstab_market_free(mirrored);
        sample_free(&s);
    }
}
END_TEST

START_TEST(an_answer_that_is_cut_short_is_refused_with_its_line)
{
    struct sample s = sample_create(2, _i);
    const char *text = capstab_proof_text(s.proof);
    for (size_t size = 1; size < strlen(text) - 1; size += 7) {
        EXPECT(audit(s.market, text, size) == CAPSTAB_ERROR_INPUT);
        EXPECT(capstab_diagnostic_line(capstab_context_diagnostic(context)) > 0);
    }
    sample_free(&s);
}
END_TEST

/* Each is in range for some place, or just beyond it. The sanitizers watch what follows. */
static const char *const EXTREMES[] = {
    "-1",
    "0",
    "2147483646",
    "2147483647",
    "-2147483647",
    "1000000000",
    "2000000000000000000",
    "-2000000000000000000",
    "9223372036854775807",
    "499999999999999999999999999999999999",
    "-499999999999999999999999999999999999",
    "1e400",
    "1e-400",
    "1e99999999999",
    "0.5",
    "\"1/3\"",
    "\"1/0\"",
    "null",
    "[]",
    "{}",
};

START_TEST(extreme_numbers_do_no_harm)
{
    for (uint64_t seed = 2; seed <= 6; seed += 2) {
        struct sample s = sample_create(seed, _i);
        const char *text = capstab_proof_text(s.proof);
        size_t room = strlen(text) + 64;
        char *forged = malloc(room);
        for (const char *at = text + 1; *at; at++) {
            size_t length = strchr(" [", at[-1]) ? strspn(at, "-0123456789.") : 0;
            for (size_t i = seed / 2 % 3; length > 0 && i < sizeof EXTREMES / sizeof *EXTREMES;
                 i += 3) {
                int size = snprintf(forged, room, "%.*s%s%s", (int)(at - text), text, EXTREMES[i],
                                    at + length);
                capstab_status status = audit(s.market, forged, (size_t)size);
                EXPECT(status == CAPSTAB_OK || status == CAPSTAB_ERROR_REJECTED ||
                       status == CAPSTAB_ERROR_INPUT || status == CAPSTAB_ERROR_LIMIT);
            }
        }
        free(forged);
        sample_free(&s);
    }
}
END_TEST

START_TEST(a_result_of_another_graph_is_not_written)
{
    struct sample small = sample_create(1, 0);
    struct sample s = sample_create(2, 0);
    capstab_matching *matching = NULL;
    capstab_fractional *fractional = NULL;
    capstab_proof *proof = NULL;
    EXPECT_OK(capstab_matching_solve(context, s.graph, &matching));
    EXPECT_OK(capstab_fractional_solve(context, s.graph, CAPSTAB_ENGINE_FLOW, &fractional));
    EXPECT_ERROR(capstab_matching_prove(context, small.market, matching, &proof),
                 CAPSTAB_ERROR_REJECTED, "another graph");
    EXPECT_ERROR(capstab_fractional_prove(context, small.market, fractional, &proof),
                 CAPSTAB_ERROR_REJECTED, "another graph");
    capstab_fractional_free(fractional);
    capstab_matching_free(matching);
    sample_free(&small);
    sample_free(&s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_true_answer_passes_in_any_order, 0, KIND_COUNT);
    tcase_add_loop_test(tests, an_answer_that_is_cut_short_is_refused_with_its_line, 0, KIND_COUNT);
    tcase_add_loop_test(tests, extreme_numbers_do_no_harm, 0, KIND_COUNT);
    tcase_add_test(tests, a_result_of_another_graph_is_not_written);
}
