#include "commands.h"

static bool is_about_given_deals(const struct session *session)
{
    return session_keeps_deals(session) && !given(session, OPTION_MAX_MATCHING);
}

void check_report_instability(struct session *session, const capstab_walk *walk, struct ids deals)
{
    bool own = is_about_given_deals(session);
    report_paragraph("However %s are split, somebody on this walk does better with another "
                     "partner, because the deals it adds outweigh those it drops:",
                     own ? "these deals" : "the best deals");
    report_steps(session, walk, deals);
    if (own)
        report_paragraph("Next: `capstab stabilize` with the same options and --compare shows the "
                         "ways to make these deals last. Without a matching, `capstab check` "
                         "tells whether other deals would.");
    else
        report_paragraph("Next: `capstab stabilize --compare` shows the ways to make it stable.");
}

static void print_json(struct session *session, const capstab_stability *stability,
                       struct ids deals)
{
    json_begin(session);
    json_bool(session, "stable", capstab_stability_is_stable(stability));
    json_number(session, "value", capstab_stability_value(stability), 0);
    json_edges(session, "matching", deals);
    if (capstab_stability_is_stable(stability))
        json_prices(session, capstab_stability_prices(stability));
    else
        json_walk(session, "walk", capstab_stability_walk(stability));
    json_end(session);
}

static void print_report(struct session *session, const capstab_stability *stability,
                         struct ids deals)
{
    report_begin(session);
    if (capstab_stability_is_stable(stability)) {
        report_deals(session, "Deals", deals);
        report_amounts(session, "Prices at which no unused deal tempts both its players",
                       capstab_stability_prices(stability));
        report_paragraph("Next: `capstab bargain --balanced` splits each deal fairly.");
    } else {
        check_report_instability(session, capstab_stability_walk(stability), deals);
    }
    report_end(session);
}

static void run(struct session *session)
{
    capstab_stability *stability = NULL;
    struct ids deals = session_deals(session);
    must_solve(session, capstab_stability_solve(session->context, session->graph, deals.count,
                                                deals.items, &stability));
    if (session_solved(session))
        must_solve(session, capstab_stability_verify(session->context, session->graph, stability));
    if (given(session, OPTION_PROOF))
        must_solve(session, capstab_stability_prove(session->context, session->market, stability,
                                                    &session->proof));

    bool stable = capstab_stability_is_stable(stability);
    deals.items = capstab_stability_edges(stability, &deals.count);
    session_verdict(session, "%s: the %s deals, worth %s, %s be split so that nobody leaves.",
                    stable ? "Stable" : "Unstable",
                    is_about_given_deals(session) ? "given" : "best",
                    exact(capstab_stability_value(stability), 0), stable ? "can" : "cannot");
    save_amounts(session, OPTION_SAVE, "price", capstab_stability_prices(stability));
    save_deals(session, OPTION_SAVE_MATCHING, deals);
    mark_edges(session, deals, CAPSTAB_MARK_KEPT);
    mark_walk(session, capstab_stability_walk(stability), CAPSTAB_MARK_WALK);
    draw(session, capstab_stability_prices(stability), "price");
    if (given(session, OPTION_JSON))
        print_json(session, stability, deals);
    else
        print_report(session, stability, deals);
    capstab_stability_free(stability);
}

const struct command CHECK_COMMAND = {
    .name = "check",
    .run = run,
    .options = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_VERIFY, OPTION_PROOF,
                       OPTION_SAVE, OPTION_SAVE_MATCHING),
    .summary = "Decide whether the market, or a set of deals, is stable",
    .description =
        "Decides whether the best deals, or those you give, can be split so that no two\n"
        "players would rather deal with each other. The proof is a price for each player,\n"
        "which --save writes, or a feasible augmenting walk.\n",
    .examples = "  capstab check market.csv --capacities players.csv\n"
                "  capstab check market.csv --matching deals.csv --draw why.png\n",
};
