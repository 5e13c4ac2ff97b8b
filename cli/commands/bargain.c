#include <stdlib.h>

#include "commands.h"

static const struct option OPTION_BALANCED[] = {{
    .name = "balanced",
    .help = "Ask for the fair split of each deal",
}};

const struct option OPTION_TOLERANCE[] = {{
    .name = "tolerance",
    .kind = VALUE_REAL,
    .value = "FRACTION",
    .help = "Of the largest weight; 1e-9 for balance",
    .details = "With --shares, stability is checked exactly unless this is given.",
}};

static struct ids deals_of(const capstab_outcome *outcome)
{
    struct ids deals = {0};
    deals.items = capstab_outcome_edges(outcome, &deals.count);
    return deals;
}

double bargain_tolerance(struct session *session)
{
    double least = given(session, OPTION_SHARES) ? 0 : 1e-15;
    double tolerance = given_or(session, OPTION_TOLERANCE, CAPSTAB_DEFAULT_TOLERANCE);
    if (tolerance < least || tolerance > 1)
        fail_usage(session, "--tolerance needs a number from %g to 1", least);
    return tolerance;
}

void bargain_json(struct session *session, const capstab_outcome *outcome)
{
    struct ids deals = deals_of(outcome);
    json_open(session, "shares", '[');
    for (int32_t i = 0; i < deals.count; i++) {
        json_open_edge(session, deals.items[i]);
        json_number(session, NULL, capstab_outcome_shares(outcome), 2 * i);
        json_number(session, NULL, capstab_outcome_shares(outcome), 2 * i + 1);
        json_close(session, ']');
    }
    json_close(session, ']');
    json_amounts(session, "payoffs", capstab_outcome_payoffs(outcome));
    json_amounts(session, "outside_options", capstab_outcome_outside_options(outcome));
    json_real(session, "residual", capstab_outcome_residual(outcome));
}

void bargain_report(struct session *session, const capstab_outcome *outcome)
{
    const capstab_numbers *shares = capstab_outcome_shares(outcome);
    bool balanced = given(session, OPTION_BALANCED) || given(session, OPTION_PAYOFFS);
    struct ids deals = deals_of(outcome);
    if (deals.count == 0)
        return;
    struct table table;
    report_paragraph(balanced ? "Deals, split so that both sides gain the same over their outside "
                                "options:"
                              : "Deals, split so that nobody has a better outside option:");
    table_begin(session, &table, "llrrr", deals.count,
                "player\tpartner\tweight\tto player\tto partner");
    for (int32_t i = 0; i < table.shown; i++)
        table_row(&table, "%s\t%s\t%s", deal_cells(session, deals.items[i]), rounded(shares, 2 * i),
                  rounded(shares, 2 * i + 1));
    table_end(&table);
    report_amounts(session, "Payoffs", capstab_outcome_payoffs(outcome));
    if (balanced && capstab_outcome_residual(outcome) > 0)
        report_paragraph("The split is balanced to within %.1g of the largest weight.",
                         capstab_outcome_residual(outcome));
    if (!balanced)
        report_paragraph("Next: --balanced picks the fair split among the stable ones.");
}

static capstab_outcome *solve(struct session *session)
{
    capstab_outcome *outcome = NULL;
    struct ids deals = session_deals(session);
    if (given(session, OPTION_BALANCED))
        must_solve(session, capstab_outcome_solve_balanced(session->context, session->graph,
                                                           deals.count, deals.items,
                                                           bargain_tolerance(session), &outcome));
    else if (given(session, OPTION_TOLERANCE))
        fail_usage(session, "--tolerance needs --balanced or --shares");
    else
        must_solve(session, capstab_outcome_solve(session->context, session->graph, deals.count,
                                                  deals.items, &outcome));
    if (session_solved(session))
        must_solve(session, capstab_outcome_verify(session->context, session->graph, outcome));
    if (given(session, OPTION_PROOF))
        must_solve(session, capstab_outcome_prove(session->context, session->market, outcome,
                                                  &session->proof));
    return outcome;
}

static void write_files(struct session *session, const capstab_outcome *outcome)
{
    static const char *const headings[] = {"source_share", "target_share"};
    struct ids deals = deals_of(outcome);
    if (!capstab_outcome_exists(outcome))
        save_nothing(session, OPTION_SAVE, "shares");
    else if (given(session, OPTION_SAVE))
        wrote(session, OPTION_SAVE,
              capstab_market_write_edges(session->context, session->market,
                                         given(session, OPTION_SAVE), deals.count, deals.items, 2,
                                         headings, capstab_outcome_shares(outcome)));
    save_deals(session, OPTION_SAVE_MATCHING, deals);
    save_amounts(session, OPTION_SAVE_PAYOFFS, "payoff", capstab_outcome_payoffs(outcome));
    mark_edges(session, deals, CAPSTAB_MARK_KEPT);
    mark_walk(session, capstab_outcome_walk(outcome), CAPSTAB_MARK_WALK);
    draw(session, capstab_outcome_payoffs(outcome), "payoff");
}

static void print_json(struct session *session, const capstab_outcome *outcome)
{
    json_begin(session);
    json_bool(session, "exists", capstab_outcome_exists(outcome));
    json_number(session, "value", capstab_outcome_value(outcome), 0);
    json_edges(session, "matching", deals_of(outcome));
    if (capstab_outcome_exists(outcome))
        bargain_json(session, outcome);
    else
        json_walk(session, "walk", capstab_outcome_walk(outcome));
    json_end(session);
}

static void find_outcome(struct session *session)
{
    capstab_outcome *outcome = solve(session);
    bool exists = capstab_outcome_exists(outcome);
    session_verdict(session, "%s %s outcome exists for these deals, worth %s.", exists ? "A" : "No",
                    exists && given(session, OPTION_BALANCED) ? "balanced" : "stable",
                    exact(capstab_outcome_value(outcome), 0));
    write_files(session, outcome);
    if (given(session, OPTION_JSON)) {
        print_json(session, outcome);
    } else {
        report_begin(session);
        if (exists)
            bargain_report(session, outcome);
        else
            check_report_instability(session, capstab_outcome_walk(outcome), deals_of(outcome));
        report_end(session);
    }
    capstab_outcome_free(outcome);
}

/* Returns NULL if the user's shares pass, and otherwise the reason, for free(). */
static char *find_objection(struct session *session, struct ids deals, uint32_t flags,
                            double tolerance)
{
    capstab_status status =
        capstab_shares_verify(session->context, session->graph, deals.count, deals.items,
                              capstab_market_shares(session->input), flags, tolerance);
    if (status == CAPSTAB_ERROR_REJECTED)
        return message_with_names(session);
    must_solve(session, status);
    return NULL;
}

static void print_judgement(struct session *session, bool stable, const char *objection)
{
    if (given(session, OPTION_JSON)) {
        json_begin(session);
        json_bool(session, "stable", stable);
        if (given(session, OPTION_BALANCED))
            json_bool(session, "balanced", !objection);
        if (objection)
            json_string(session, "reason", objection);
        json_end(session);
    } else {
        report_begin(session);
        if (objection)
            report_paragraph("The reason: %s.", objection);
        report_end(session);
    }
}

/* Stability is judged exactly unless a tolerance is given. Balance always has one. */
static void judge_outcome(struct session *session)
{
    double tolerance = bargain_tolerance(session);
    struct ids deals = {0};
    deals.items = capstab_market_matching(session->input, &deals.count);
    char *objection = find_objection(session, deals, 0, given_or(session, OPTION_TOLERANCE, 0));
    bool stable = !objection;
    const char *verdict = stable ? "stable" : "not stable";
    if (stable && given(session, OPTION_BALANCED)) {
        objection = find_objection(session, deals, CAPSTAB_SHARES_BALANCED, tolerance);
        verdict = objection ? "stable, but not balanced" : "stable and balanced";
    }
    session_solved(session);
    session_verdict(session, "This outcome is %s.", verdict);
    save_deals(session, OPTION_SAVE_MATCHING, deals);
    mark_edges(session, deals, CAPSTAB_MARK_KEPT);
    draw(session, NULL, NULL);
    print_judgement(session, stable, objection);
    free(objection);
}

static void run(struct session *session)
{
    if (given(session, OPTION_SHARES))
        judge_outcome(session);
    else
        find_outcome(session);
}

const struct command BARGAIN_COMMAND = {
    .name = "bargain",
    .run = run,
    .options = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_BALANCED, OPTION_SHARES,
                       OPTION_TOLERANCE, OPTION_VERIFY, OPTION_PROOF, OPTION_SAVE,
                       OPTION_SAVE_MATCHING, OPTION_SAVE_PAYOFFS),
    .summary = "Split each deal stably or fairly, or check a split of your own",
    .description =
        "Splits each deal so that no player has a better outside option. In a balanced\n"
        "split, both sides also gain the same over their outside options. --save writes,\n"
        "and --shares reads, a table source,target,source_share,target_share.\n",
    .examples = "  capstab bargain market.csv --balanced --save shares.csv\n"
                "  capstab bargain market.csv --shares shares.csv --balanced\n",
};
