#include <stdlib.h>

#include "commands.h"

static const struct option OPTION_ENGINE[] = {{
    .name = "engine",
    .kind = VALUE_CHOICE,
    .value = "auto|lp_solve|flow",
    .help = "auto is lp_solve up to 1,000 edges, then flow",
}};

static const struct option OPTION_FEWEST_CYCLES[] = {{
    .name = "fewest-cycles",
    .help = "Find an optimum with the fewest odd cycles",
    .details = "The market is stable exactly when the fewest is 0.",
    .excludes = OPTIONS(OPTION_ENGINE),
}};

/* The edges with x > 0, and x for each of them. */
struct support {
    struct ids edges;
    capstab_numbers *x;
};

static struct support find_support(struct session *session, const capstab_fractional *fractional,
                                   int32_t *edges)
{
    int32_t m = 0;
    const uint8_t *halves = capstab_fractional_halves(fractional, &m);
    int64_t *tenths = allocate(session, (size_t)m, sizeof *tenths);
    struct support support = {.edges.items = edges};
    for (int32_t e = 0; e < m; e++) {
        if (halves[e] == 0)
            continue;
        tenths[support.edges.count] = 5 * halves[e];
        edges[support.edges.count++] = e;
        mark_edges(session, (struct ids){1, &e},
                   halves[e] == 1 ? CAPSTAB_MARK_HALF : CAPSTAB_MARK_KEPT);
    }
    must(session,
         capstab_numbers_create(session->context, support.edges.count, tenths, 1, &support.x));
    free(tenths);
    return support;
}

static const char *engine_name(const capstab_fractional *fractional)
{
    return capstab_fractional_engine(fractional) == CAPSTAB_ENGINE_FLOW ? "flow" : "lp_solve";
}

static void print_json(struct session *session, const capstab_fractional *fractional,
                       struct support support)
{
    json_begin(session);
    json_number(session, "value", capstab_fractional_value(fractional), 0);
    json_string(session, "engine", engine_name(fractional));
    json_open(session, "x", '[');
    for (int32_t i = 0; i < support.edges.count; i++) {
        json_open_edge(session, support.edges.items[i]);
        json_number(session, NULL, support.x, i);
        json_close(session, ']');
    }
    json_close(session, ']');
    json_prices(session, capstab_fractional_prices(fractional));
    json_open(session, "cycles", '[');
    for (int32_t i = 0; i < capstab_fractional_cycle_count(fractional); i++)
        json_walk(session, NULL, capstab_fractional_cycle(fractional, i));
    json_close(session, ']');
    json_end(session);
}

static void report_cycles(struct session *session, const capstab_fractional *fractional)
{
    int32_t count = capstab_fractional_cycle_count(fractional);
    if (count == 0) {
        report_paragraph("Every deal is whole, so the market is stable.");
        return;
    }
    if (given(session, OPTION_FEWEST_CYCLES))
        report_paragraph("No optimum has fewer odd cycles, so the market is unstable, and takes a "
                         "cut of %s of capacity to stabilize. The half deals:",
                         counted(count, "unit"));
    else
        report_paragraph("The half deals, of which another optimum may have fewer (see "
                         "--fewest-cycles):");
    for (int32_t i = 0; i < report_limit(session, count); i++)
        report_route(session, "cycle", capstab_fractional_cycle(fractional, i), (struct ids){0});
    report_rest(session, count);
}

static void print_report(struct session *session, const capstab_fractional *fractional,
                         struct support support)
{
    report_begin(session);
    report_cycles(session, fractional);
    struct table table;
    report_paragraph("The optimum x, found by the %s engine:", engine_name(fractional));
    table_begin(session, &table, "llrr", support.edges.count, "player\tpartner\tweight\tx");
    for (int32_t i = 0; i < table.shown; i++)
        table_row(&table, "%s\t%s", deal_cells(session, support.edges.items[i]),
                  exact(support.x, i));
    table_end(&table);
    report_amounts(session, "The prices y that prove it", capstab_fractional_prices(fractional));
    report_end(session);
}

static capstab_fractional *solve(struct session *session)
{
    capstab_fractional *fractional = NULL;
    capstab_engine engine = (capstab_engine)given_or(session, OPTION_ENGINE, CAPSTAB_ENGINE_AUTO);
    if (given(session, OPTION_FEWEST_CYCLES))
        must_solve(session, capstab_fractional_solve_fewest_cycles(session->context, session->graph,
                                                                   &fractional));
    else
        must_solve(session,
                   capstab_fractional_solve(session->context, session->graph, engine, &fractional));
    if (session_solved(session))
        must_solve(session, capstab_fractional_verify(session->context, session->graph,
                                                      capstab_graph_edge_count(session->graph),
                                                      capstab_fractional_halves(fractional, NULL),
                                                      capstab_fractional_prices(fractional)));
    if (given(session, OPTION_PROOF))
        must_solve(session, capstab_fractional_prove(session->context, session->market, fractional,
                                                     &session->proof));
    if (engine == CAPSTAB_ENGINE_LP_SOLVE && capstab_fractional_engine(fractional) != engine)
        note(session, "lp_solve gave no answer that passes the exact check, so flow answered");
    return fractional;
}

static void run(struct session *session)
{
    capstab_fractional *fractional = solve(session);
    int32_t *edges =
        allocate(session, (size_t)capstab_graph_edge_count(session->graph), sizeof *edges);
    struct support support = find_support(session, fractional, edges);
    session_verdict(session, "The fractional optimum is %s, with %s of half deals.",
                    exact(capstab_fractional_value(fractional), 0),
                    counted(capstab_fractional_cycle_count(fractional), "odd cycle"));
    if (given(session, OPTION_SAVE))
        wrote(session, OPTION_SAVE,
              capstab_market_write_edges(session->context, session->market,
                                         given(session, OPTION_SAVE), support.edges.count, edges, 1,
                                         (const char *[]){"x"}, support.x));
    draw(session, capstab_fractional_prices(fractional), "price");
    if (given(session, OPTION_JSON))
        print_json(session, fractional, support);
    else
        print_report(session, fractional, support);
    capstab_numbers_free(support.x);
    free(edges);
    capstab_fractional_free(fractional);
}

const struct command FRACTIONAL_COMMAND = {
    .name = "fractional",
    .run = run,
    .options =
        OPTIONS(OPTION_ENGINE, OPTION_FEWEST_CYCLES, OPTION_VERIFY, OPTION_PROOF, OPTION_SAVE),
    .summary = "Solve the LP in which deals may be halves, and its dual",
    .description =
        "Solves the fractional c-matching LP. In the optimum x, the half deals form\n"
        "disjoint odd cycles; the prices y prove it. --save writes the deals with x > 0.\n",
    .examples = "  capstab fractional market.csv --engine flow --json\n"
                "  capstab fractional market.csv --fewest-cycles --draw cycles.svg\n",
};
