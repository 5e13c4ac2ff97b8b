/* `match`: the best deals. Under any rule, assign.c answers instead. */
#include "commands/assign.h"

struct ids match_choose_deals(struct session *session, capstab_matching **computed)
{
    struct ids deals = session_deals(session);
    if (deals.count == CAPSTAB_MAXIMUM_MATCHING) {
        must_solve(session, capstab_matching_solve(session->context, session->graph, computed));
        deals.items = capstab_matching_edges(*computed, &deals.count);
    }
    return deals;
}

static void run_plain(struct session *session)
{
    capstab_matching *matching = NULL;
    must_solve(session, capstab_matching_solve(session->context, session->graph, &matching));
    if (session_solved(session))
        must_solve(session, capstab_matching_verify(session->context, session->graph, matching));
    if (given(session, OPTION_PROOF))
        must_solve(session, capstab_matching_prove(session->context, session->market, matching,
                                                   &session->proof));

    struct ids deals = {0};
    deals.items = capstab_matching_edges(matching, &deals.count);
    session_verdict(session, "The best deals are worth %s: a maximum-weight c-matching of %s.",
                    exact(capstab_matching_value(matching), 0), counted(deals.count, "deal"));
    save_deals(session, OPTION_SAVE, deals);
    save_deals(session, OPTION_SAVE_MATCHING, deals);
    mark_edges(session, deals, CAPSTAB_MARK_KEPT);
    draw(session, NULL, NULL);

    if (given(session, OPTION_JSON)) {
        json_begin(session);
        json_number(session, "value", capstab_matching_value(matching), 0);
        json_edges(session, "matching", deals);
        json_end(session);
    } else {
        report_begin(session);
        report_deals(session, "Deals", deals);
        report_end(session);
    }
    capstab_matching_free(matching);
}

static void run(struct session *session)
{
    if (assign_is_asked(session))
        assign_run(session);
    else
        run_plain(session);
}

const struct command MATCH_COMMAND = {
    .name = "match",
    .prepare = assign_prepare,
    .run = run,
    .options =
        OPTIONS(RULE_OPTIONS, OPTION_VERIFY, OPTION_PROOF, OPTION_SAVE, OPTION_SAVE_MATCHING),
    .summary = "Find the best or cheapest deals, under any rules",
    .description = "Finds the deals of greatest total weight in which no player exceeds its\n"
                   "capacity. Rules can ask for the least cost, a number of deals, minimums, and\n"
                   "deals to require or forbid. If no deals meet them, it names the players\n"
                   "concerned. --save writes the deals as --save-matching does.\n",
    .examples = "  capstab match market.csv --capacity 2\n"
                "  capstab match market.csv --capacities players.csv --save deals.csv\n"
                "  capstab match market.csv --minimize --size 2\n",
};
