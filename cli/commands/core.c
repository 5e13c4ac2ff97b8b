#include "commands.h"

static struct ids coalition_deals(const capstab_core *core, int32_t index)
{
    struct ids deals = {0};
    deals.items = capstab_core_coalition_edges(core, index, &deals.count);
    return deals;
}

/* A JSON number cannot hold 2/3, so the exact texts come under keys of their own. */
static void json_allocation(struct session *session, const capstab_numbers *allocation)
{
    json_amounts(session, "allocation", allocation);
    json_open(session, "allocation_exact", '{');
    for (int32_t v = 0; v < capstab_numbers_count(allocation); v++)
        json_string(session, session->names[v], exact(allocation, v));
    json_close(session, '}');
}

static void json_coalitions(struct session *session, const capstab_core *core)
{
    const capstab_numbers *multipliers = capstab_core_multipliers(core);
    json_open(session, "coalitions", '[');
    for (int32_t i = 0; i < capstab_numbers_count(multipliers); i++) {
        json_open(session, NULL, '{');
        json_number(session, "multiplier", multipliers, i);
        json_string(session, "multiplier_exact", exact(multipliers, i));
        json_edges(session, "matching", coalition_deals(core, i));
        json_close(session, '}');
    }
    json_close(session, ']');
}

static void json_core(struct session *session, const capstab_core *core)
{
    json_begin(session);
    json_bool(session, "nonempty", !capstab_core_is_empty(core));
    json_number(session, "value", capstab_core_value(core), 0);
    if (capstab_core_is_empty(core))
        json_coalitions(session, core);
    else
        json_allocation(session, capstab_core_allocation(core));
    json_end(session);
}

static void report_coalitions(struct session *session, const capstab_core *core)
{
    const capstab_numbers *multipliers = capstab_core_multipliers(core);
    struct table table;
    report_paragraph("Each coalition below could work alone for its share of the time. No player "
                     "would be overbooked, and together they would earn more than there is:");
    table_begin(session, &table, "rllr", capstab_numbers_count(multipliers),
                "time\tplayer\tpartner\tweight");
    for (int32_t i = 0; i < table.shown; i++) {
        struct ids deals = coalition_deals(core, i);
        int32_t shown = report_limit(session, deals.count);
        for (int32_t j = 0; j < shown; j++)
            table_row(&table, "%s\t%s", j == 0 ? exact(multipliers, i) : "and",
                      deal_cells(session, deals.items[j]));
        if (shown < deals.count)
            table_row(&table, "and\t%d more", deals.count - shown);
    }
    table_end(&table);
    report_paragraph("Next: after `capstab stabilize --payoffs`, the payoffs are in the core of "
                     "what remains.");
}

static void find_allocation(struct session *session)
{
    capstab_core *core = NULL;
    must_solve(session, capstab_core_solve(session->context, session->graph, &core));
    if (session_solved(session))
        must_solve(session, capstab_core_verify(session->context, session->graph, core));
    if (given(session, OPTION_PROOF))
        must_solve(session,
                   capstab_core_prove(session->context, session->market, core, &session->proof));
    bool empty = capstab_core_is_empty(core);
    session_verdict(session, "The core is %s: %s can%s be shared so that no coalition leaves.",
                    empty ? "empty" : "not empty", exact(capstab_core_value(core), 0),
                    empty ? "not" : "");
    save_amounts(session, OPTION_SAVE, "payoff", capstab_core_allocation(core));
    draw(session, capstab_core_allocation(core), "payoff");
    if (given(session, OPTION_JSON)) {
        json_core(session, core);
    } else {
        report_begin(session);
        if (empty)
            report_coalitions(session, core);
        else
            report_amounts(session, "Payoffs", capstab_core_allocation(core));
        report_end(session);
    }
    capstab_core_free(core);
}

static void set_membership_verdict(struct session *session, const capstab_membership *membership,
                                   struct ids coalition)
{
    const char *value = exact(capstab_membership_value(membership), 0);
    const char *payoff = exact(capstab_membership_payoff(membership), 0);
    if (capstab_membership_is_member(membership))
        session_verdict(session, "In the core: no coalition does better on its own.");
    else if (coalition.count == 0)
        session_verdict(session, "Not in the core: it hands out %s, but the market is worth %s.",
                        payoff, value);
    else
        session_verdict(session, "Not in the core: a coalition of %s gets %s, but can make %s.",
                        counted(coalition.count, "player"), payoff, value);
}

static void json_membership(struct session *session, const capstab_membership *membership,
                            struct ids coalition, struct ids deals)
{
    json_begin(session);
    json_bool(session, "member", capstab_membership_is_member(membership));
    if (!capstab_membership_is_member(membership)) {
        json_vertices(session, "blocking", coalition);
        json_edges(session, "matching", deals);
    }
    json_number(session, "value", capstab_membership_value(membership), 0);
    json_number(session, "payoff", capstab_membership_payoff(membership), 0);
    json_string(session, "payoff_exact", exact(capstab_membership_payoff(membership), 0));
    json_end(session);
}

static void judge_allocation(struct session *session, const capstab_numbers *allocation)
{
    capstab_membership *membership = NULL;
    must_solve(session,
               capstab_membership_solve(session->context, session->graph, allocation, &membership));
    if (session_solved(session))
        must_solve(session, capstab_membership_verify(session->context, session->graph, allocation,
                                                      membership));
    struct ids coalition = {0};
    struct ids deals = {0};
    coalition.items = capstab_membership_coalition(membership, &coalition.count);
    deals.items = capstab_membership_edges(membership, &deals.count);
    set_membership_verdict(session, membership, coalition);
    save_players(session, OPTION_SAVE, coalition);
    mark_vertices(session, coalition, CAPSTAB_MARK_MEMBER);
    mark_edges(session, deals, CAPSTAB_MARK_KEPT);
    draw(session, allocation, "payoff");
    if (given(session, OPTION_JSON)) {
        json_membership(session, membership, coalition, deals);
    } else {
        report_begin(session);
        report_players(session, "The coalition", coalition);
        report_deals(session, "Its own deals", deals);
        report_end(session);
    }
    capstab_membership_free(membership);
}

static void run(struct session *session)
{
    if (given(session, OPTION_ALLOCATION))
        judge_allocation(session, capstab_market_allocation(session->input));
    else
        find_allocation(session);
}

const struct command CORE_COMMAND = {
    .name = "core",
    .run = run,
    .options = OPTIONS(OPTION_ALLOCATION, OPTION_VERIFY, OPTION_PROOF, OPTION_SAVE),
    .summary = "Find payoffs that no coalition would leave, or test your own",
    .description =
        "Finds an allocation in the core, which --save writes, or proves the core empty.\n"
        "With --allocation, tests those payoffs; --save then writes a blocking coalition.\n"
        "Both are hard with capacities above 1, and a search too large is refused.\n",
    .examples = "  capstab core market.csv --capacities players.csv --save payoffs.csv\n"
                "  capstab core market.csv --capacities players.csv --allocation payoffs.csv\n",
};
