#include "commands.h"

capstab_market *auxiliary_market(struct session *session, const capstab_auxiliary *auxiliary)
{
    const capstab_graph *graph = capstab_auxiliary_graph(auxiliary);
    char **names = allocate(session, (size_t)capstab_graph_vertex_count(graph), sizeof *names);
    for (int32_t v = 0; v < capstab_graph_vertex_count(session->graph); v++) {
        int32_t count = 0;
        const int32_t *copies = capstab_auxiliary_copies(auxiliary, v, &count);
        for (int32_t i = 0; i < count; i++)
            names[copies[i]] = allocate_text(session, "%s#%d", session->names[v], i + 1);
    }
    return convert_derive(session, graph, names);
}

static void print_json(struct session *session, const capstab_auxiliary *auxiliary,
                       struct ids matching)
{
    json_begin(session);
    json_integer(session, "vertex_count", capstab_graph_vertex_count(session->graph));
    json_integer(session, "edge_count", capstab_graph_edge_count(session->graph));
    json_open(session, "copies", '{');
    for (int32_t v = 0; v < capstab_graph_vertex_count(capstab_market_graph(session->input)); v++) {
        struct ids copies = {0};
        copies.items = capstab_auxiliary_copies(auxiliary, v, &copies.count);
        json_vertices(session, capstab_market_names(session->input)[v], copies);
    }
    json_close(session, '}');
    json_open(session, "edges", '[');
    for (int32_t e = 0; e < capstab_graph_edge_count(session->graph); e++) {
        json_open_edge(session, e);
        json_number(session, NULL, capstab_graph_weights(session->graph), e);
        json_close(session, ']');
    }
    json_close(session, ']');
    json_edges(session, "matching", matching);
    json_end(session);
}

static void print_report(struct session *session, struct ids matching)
{
    report_begin(session);
    report_paragraph("Every capacity is 1, and the copies of a player v are v#1, v#2 and so on. "
                     "The deals are stable exactly when their copies M' are.");
    report_deals(session, "M'", matching);
    report_end(session);
}

static void run(struct session *session)
{
    capstab_matching *computed = NULL;
    capstab_auxiliary *auxiliary = NULL;
    struct ids deals = match_choose_deals(session, &computed);
    must_solve(session, capstab_auxiliary_create(session->context, session->graph, deals.count,
                                                 deals.items, &auxiliary));
    session_solved(session);
    capstab_market *market = auxiliary_market(session, auxiliary);
    session_use(session, market);
    deals.items = capstab_auxiliary_matching(auxiliary, &deals.count);
    session_verdict(session, "The auxiliary graph G' has %s and %s.",
                    counted(capstab_graph_vertex_count(session->graph), "player"),
                    counted(capstab_graph_edge_count(session->graph), "possible deal"));
    save_market(session, market);
    save_deals(session, OPTION_SAVE_MATCHING, deals);
    mark_edges(session, deals, CAPSTAB_MARK_KEPT);
    draw(session, NULL, NULL);
    if (given(session, OPTION_JSON))
        print_json(session, auxiliary, deals);
    else
        print_report(session, deals);
    capstab_market_free(market);
    capstab_auxiliary_free(auxiliary);
    capstab_matching_free(computed);
}

const struct command AUXILIARY_COMMAND = {
    .name = "auxiliary",
    .run = run,
    .options = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_SAVE_MATCHING, OPTION_WRITE),
    .summary = "Build the auxiliary graph, in which every capacity is 1",
    .description = "Builds the auxiliary graph G' and its matching M' from the deals you give, or\n"
                   "from the best ones. --write saves G', and --save-matching M'.\n",
    .examples = "  capstab auxiliary market.csv --capacity 2 --draw copies.svg\n"
                "  capstab auxiliary market.csv --matching deals.csv --write unit\n",
};
