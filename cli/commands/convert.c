#include <stdlib.h>

#include "commands.h"

static const struct option OPTION_GRAPHML[] = {{
    .name = "graphml",
    .kind = VALUE_OUTPUT,
    .value = "FILE",
    .help = "Write GraphML, with any deals to keep",
}};

capstab_market *convert_derive(struct session *session, const capstab_graph *graph, char **names)
{
    capstab_market *market = NULL;
    must(session, capstab_market_create(session->context, graph, (const char *const *)names,
                                        session->input, &market));
    for (int32_t v = 0; v < capstab_graph_vertex_count(graph); v++)
        free(names[v]);
    free(names);
    return market;
}

static void print_json(struct session *session)
{
    static const char *const tallies[] = {
        [CAPSTAB_TALLY_RECORDS] = "records",       [CAPSTAB_TALLY_MERGED] = "merged",
        [CAPSTAB_TALLY_SELF_LOOPS] = "self_loops", [CAPSTAB_TALLY_NEGATIVE] = "negative",
        [CAPSTAB_TALLY_WEIGHTLESS] = "weightless", [CAPSTAB_TALLY_ONE_WAY] = "one_way",
    };
    json_begin(session);
    json_integer(session, "vertex_count", capstab_graph_vertex_count(session->graph));
    json_integer(session, "edge_count", capstab_graph_edge_count(session->graph));
    json_string(session, "format", capstab_market_format(session->input));
    json_string(session, "weight_column", capstab_market_weight_column(session->input));
    for (capstab_tally tally = 0; tally < sizeof tallies / sizeof *tallies; tally++)
        json_integer(session, tallies[tally], capstab_market_tally(session->input, tally));
    json_end(session);
}

static void write_files(struct session *session, struct ids deals)
{
    static const int32_t none[1]; /* An empty matching is flagged too, so it must not be NULL. */
    if (session_keeps_deals(session) && !deals.items)
        deals.items = none;
    if (given(session, OPTION_GRAPHML)) {
        capstab_status status =
            capstab_market_write_graphml(session->context, session->market,
                                         given(session, OPTION_GRAPHML), deals.count, deals.items);
        if (status == CAPSTAB_ERROR_INPUT) /* Flagged deals exceed a capacity. */
            must_solve(session, status);
        wrote(session, OPTION_GRAPHML, status);
    }
    save_market(session, session->market);
    if (session_keeps_deals(session))
        save_deals(session, OPTION_SAVE_MATCHING, deals);
    else
        save_nothing(session, OPTION_SAVE_MATCHING, "matching");
    mark_edges(session, deals, CAPSTAB_MARK_KEPT);
    draw(session, NULL, NULL);
}

static void run(struct session *session)
{
    capstab_matching *computed = NULL;
    struct ids deals = {0};
    if (session_keeps_deals(session))
        deals = match_choose_deals(session, &computed);
    session_solved(session);
    session_verdict(session, "The market has %s and %s.",
                    counted(capstab_graph_vertex_count(session->graph), "player"),
                    counted(capstab_graph_edge_count(session->graph), "possible deal"));
    write_files(session, deals);
    if (given(session, OPTION_JSON)) {
        print_json(session);
    } else {
        report_begin(session);
        if (session->written_count == 0)
            report_paragraph("Nothing was written: see --write, --graphml and --draw.");
        report_end(session);
    }
    capstab_matching_free(computed);
}

const struct command CONVERT_COMMAND = {
    .name = "convert",
    .run = run,
    .options = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_SAVE_MATCHING, OPTION_WRITE,
                       OPTION_GRAPHML),
    .summary = "Show how a file is read, and write it as CSV or GraphML",
    .description =
        "Reads the graph, says how it was read, and writes it in the forms you ask for.\n",
    .examples = "  capstab convert network.gml --write network\n"
                "  capstab convert trade.net --duplicates sum --graphml trade.graphml\n",
};
