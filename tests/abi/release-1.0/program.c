/*
 * A program for release 1.0. With the argument "write" it writes the files in this folder, which
 * release 1.0 did once. It then reads them, and prints only facts that have one right answer.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "capstab.h"

#define MUST(call) must(call, #call)
#define MAXIMUM CAPSTAB_MAXIMUM_MATCHING, NULL

static capstab_context *cx;

static void must(capstab_status status, const char *call)
{
    if (status != CAPSTAB_OK) {
        printf("%s: %s\n", call, capstab_context_message(cx));
        exit(EXIT_FAILURE);
    }
}

static void print_numbers(const char *label, const capstab_numbers *numbers)
{
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    printf("%s:", label);
    for (int32_t i = 0; i < capstab_numbers_count(numbers); i++) {
        capstab_numbers_text(numbers, i, text, sizeof text);
        printf(" %s", text);
    }
    printf("\n");
}

static void write_outcome(const capstab_market *market)
{
    capstab_stabilizer *cut = NULL;
    capstab_graph *calm = NULL;
    capstab_outcome *outcome = NULL;
    int32_t count = 0;
    const capstab_graph *graph = capstab_market_graph(market);
    MUST(capstab_stabilizer_solve_cutting(cx, graph, &cut));
    MUST(capstab_stabilizer_apply(cx, graph, cut, &calm));
    const int32_t *deals = capstab_stabilizer_edges(cut, &count);
    MUST(capstab_outcome_solve(cx, calm, count, deals, &outcome));
    MUST(capstab_market_write_graphml(cx, market, "market.graphml", count, deals));
    MUST(capstab_market_write_edges(cx, market, "deals.csv", count, deals, 0, NULL, NULL));
    MUST(capstab_market_write_edges(cx, market, "shares.csv", count, deals, 2,
                                    (const char *[]){"source_share", "target_share"},
                                    capstab_outcome_shares(outcome)));
    MUST(capstab_market_write_vertices(cx, market, "payoffs.csv", capstab_graph_vertex_count(graph),
                                       NULL, 1, (const char *[]){"payoff"},
                                       capstab_outcome_payoffs(outcome)));
    capstab_outcome_free(outcome);
    capstab_graph_free(calm);
    capstab_stabilizer_free(cut);
}

/* Two triangles, a tail and a loner, with names that a reader could take for something else. */
static void write_files(void)
{
    const char *names[] = {"Ann", "Ray, \"Bob\"", "=1+1",    "Zoë <&>", "007",
                           "7",   "# two\nlines", " source "};
    const int32_t ends[] = {0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 5, 6, 2, 3};
    const char *weights[] = {"4", "3.5", "3.25", "1000.001", "1000", "1000", "1e-3", "0"};
    const int64_t capacities[] = {1, 1, 1, 2, 2, 2, 3, 0};
    capstab_graph *graph = NULL;
    capstab_market *market = NULL;
    MUST(capstab_graph_create_texts(cx, 8, 8, ends, weights, capacities, CAPSTAB_ROUNDING_REFUSE,
                                    &graph));
    MUST(capstab_market_create(cx, graph, names, NULL, &market));
    MUST(capstab_market_write_csv(cx, market, "market"));
    write_outcome(market);
    capstab_market_free(market);
    capstab_graph_free(graph);
}

static void print_deals(const capstab_market *market)
{
    int32_t count = 0;
    const int32_t *deals = capstab_market_matching(market, &count);
    printf("deals:");
    for (int32_t i = 0; i < count; i++)
        printf(" %d", deals[i]);
    printf("\n");
}

static capstab_market *read_market(const char *path, const char *capacities)
{
    capstab_market *market = NULL;
    MUST(capstab_market_read(cx, path, capacities, NULL, &market));
    const capstab_graph *graph = capstab_market_graph(market);
    printf("%s\nplayers:", path);
    for (int32_t v = 0; v < capstab_graph_vertex_count(graph); v++)
        printf(" [%s] %d", capstab_market_names(market)[v],
               (int)capstab_graph_capacities(graph)[v]);
    printf("\nends:");
    for (int32_t i = 0; i < 2 * capstab_graph_edge_count(graph); i++)
        printf(" %d", capstab_graph_ends(graph)[i]);
    print_numbers("\nweights", capstab_graph_weights(graph));
    print_deals(market);
    return market;
}

static void read_tables(capstab_market *market)
{
    MUST(capstab_market_read_table(cx, market, CAPSTAB_TABLE_MATCHING, "deals.csv", NULL));
    print_deals(market);
    MUST(capstab_market_read_table(cx, market, CAPSTAB_TABLE_SHARES, "shares.csv", NULL));
    print_numbers("shares", capstab_market_shares(market));
    MUST(capstab_market_read_table(cx, market, CAPSTAB_TABLE_ALLOCATION, "payoffs.csv", NULL));
    print_numbers("payoffs", capstab_market_allocation(market));
}

static void solve(const capstab_graph *graph)
{
    capstab_matching *matching = NULL;
    capstab_fractional *fractional = NULL;
    capstab_stability *stability = NULL;
    capstab_core *core = NULL;
    MUST(capstab_matching_solve(cx, graph, &matching));
    MUST(capstab_matching_verify(cx, graph, matching));
    print_numbers("matching", capstab_matching_value(matching));
    MUST(capstab_fractional_solve(cx, graph, CAPSTAB_ENGINE_LP_SOLVE, &fractional));
    print_numbers("fractional", capstab_fractional_value(fractional));
    MUST(capstab_stability_solve(cx, graph, MAXIMUM, &stability));
    MUST(capstab_stability_verify(cx, graph, stability));
    MUST(capstab_core_solve(cx, graph, &core));
    printf("stable: %d, empty core: %d\n", capstab_stability_is_stable(stability),
           capstab_core_is_empty(core));
    capstab_core_free(core);
    capstab_stability_free(stability);
    capstab_fractional_free(fractional);
    capstab_matching_free(matching);
}

static void stabilize(const capstab_graph *graph)
{
    capstab_stabilizer *found[4] = {NULL};
    MUST(capstab_stabilizer_solve(cx, graph, INFINITY, &found[0]));
    MUST(capstab_stabilizer_solve_cutting(cx, graph, &found[1]));
    MUST(capstab_stabilizer_solve_keeping(cx, graph, MAXIMUM, CAPSTAB_STABILIZER_EXPLAIN, 0,
                                          &found[2]));
    MUST(capstab_stabilizer_solve_paper(cx, graph, MAXIMUM, 0, &found[3]));
    for (int i = 0; i < 4; i++) {
        int32_t count = 0;
        MUST(capstab_stabilizer_verify(cx, graph, found[i]));
        capstab_stabilizer_vertices(found[i], &count);
        printf("verdict %d, action %d, size %d, bound %d\n", capstab_stabilizer_verdict(found[i]),
               capstab_stabilizer_action(found[i]), count,
               capstab_stabilizer_lower_bound(found[i]));
        capstab_stabilizer_free(found[i]);
    }
}

int main(int count, char **words)
{
    (void)words;
    MUST(capstab_context_create(&cx));
    if (count > 1)
        write_files();
    capstab_market_free(read_market("market.graphml", NULL));
    capstab_market *market = read_market("market.edges.csv", "market.capacities.csv");
    read_tables(market);
    solve(capstab_market_graph(market));
    stabilize(capstab_market_graph(market));
    capstab_market_free(market);
    printf("a missing file: status %d\n", capstab_market_read(cx, "absent", NULL, NULL, &market));
    capstab_context_free(cx);
    return EXIT_SUCCESS;
}
