#include <math.h>

#include "commands.h"

static const struct option OPTION_BY[] = {{
    .name = "by",
    .kind = VALUE_CHOICE,
    .value = "vertex|capacity",
    .help = "Remove players (default), or cut capacities",
}};

static const struct option OPTION_METHOD[] = {{
    .name = "method",
    .kind = VALUE_CHOICE,
    .value = "fast|paper",
    .help = "paper runs Algorithms 1 and 2 as printed",
    .details = "That suits small markets only.",
}};

static const struct option OPTION_EXACT[] = {{
    .name = "exact",
    .help = "Search until the set is proven minimum",
}};

static const struct option OPTION_EXPLAIN[] = {{
    .name = "explain",
    .help = "Give a walk for each removed player",
}};

const struct option OPTION_PAYOFFS[] = {{
    .name = "payoffs",
    .help = "Add balanced payoffs in the stabilized market",
}};

/* Positions among the choices of --by and --method. */
enum {
    BY_CAPACITY = 1,
    METHOD_PAPER = 1
};

struct answer {
    capstab_stabilizer *stabilizer;
    capstab_graph *stabilized; /* With --payoffs or --write, unless infeasible. */
    capstab_outcome *outcome;  /* With --payoffs, unless infeasible. */
    capstab_verdict verdict;
    bool cuts;
    struct ids players;
    struct ids deals;
};

static void refuse(struct session *session, const struct option *option, const char *reason)
{
    if (given(session, option))
        fail_usage(session, "--%s %s", option->name, reason);
}

static void check_options(struct session *session, bool cuts, bool paper)
{
    const struct option *const *keeping =
        OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_EXPLAIN);
    for (size_t i = 0; cuts && keeping[i]; i++)
        refuse(session, keeping[i], "does not go with --by capacity, which chooses its own deals");
    if (cuts || !session_keeps_deals(session)) {
        refuse(session, OPTION_EXPLAIN, "needs --matching or --max-matching");
        if (paper)
            refuse(session, OPTION_METHOD, "paper needs --matching or --max-matching");
    }
    if (paper)
        refuse(session, OPTION_EXACT, "does not go with --method paper, which has no search");
    if (!given(session, OPTION_PAYOFFS)) {
        refuse(session, OPTION_TOLERANCE, "needs --payoffs");
        refuse(session, OPTION_SAVE_PAYOFFS, "needs --payoffs");
    }
}

static capstab_status find_stabilizer(struct session *session, bool cuts, bool paper,
                                      capstab_stabilizer **out)
{
    capstab_context *context = session->context;
    bool exhaust = given(session, OPTION_EXACT);
    if (cuts)
        return capstab_stabilizer_solve_cutting(context, session->graph, out);
    if (!session_keeps_deals(session)) {
        double seconds =
            session_search_seconds(session, exhaust ? INFINITY : DEFAULT_SEARCH_SECONDS);
        return capstab_stabilizer_solve(context, session->graph, seconds, out);
    }
    struct ids deals = session_deals(session);
    uint32_t flags = given(session, OPTION_EXPLAIN) ? CAPSTAB_STABILIZER_EXPLAIN : 0;
    if (paper)
        return capstab_stabilizer_solve_paper(context, session->graph, deals.count, deals.items,
                                              flags, out);
    double seconds = exhaust ? session_search_seconds(session, INFINITY) : 0;
    return capstab_stabilizer_solve_keeping(context, session->graph, deals.count, deals.items,
                                            flags, seconds, out);
}

static struct answer solve(struct session *session)
{
    capstab_context *context = session->context;
    struct answer answer = {.cuts = given_or(session, OPTION_BY, 0) == BY_CAPACITY};
    bool paper = given_or(session, OPTION_METHOD, 0) == METHOD_PAPER;
    check_options(session, answer.cuts, paper);
    double tolerance = bargain_tolerance(session);

    must_solve(session, find_stabilizer(session, answer.cuts, paper, &answer.stabilizer));
    answer.verdict = capstab_stabilizer_verdict(answer.stabilizer);
    answer.players.items = capstab_stabilizer_vertices(answer.stabilizer, &answer.players.count);
    answer.deals.items = capstab_stabilizer_edges(answer.stabilizer, &answer.deals.count);
    if (answer.verdict == CAPSTAB_VERDICT_INFEASIBLE)
        return answer;
    if (given(session, OPTION_PAYOFFS) || given(session, OPTION_WRITE))
        must_solve(session, capstab_stabilizer_apply(context, session->graph, answer.stabilizer,
                                                     &answer.stabilized));
    if (given(session, OPTION_PAYOFFS))
        must_solve(session,
                   capstab_outcome_solve_balanced(context, answer.stabilized, answer.deals.count,
                                                  answer.deals.items, tolerance, &answer.outcome));
    return answer;
}

static void verify(struct session *session, const struct answer *answer)
{
    must_solve(session,
               capstab_stabilizer_verify(session->context, session->graph, answer->stabilizer));
    if (answer->outcome)
        must_solve(session,
                   capstab_outcome_verify(session->context, answer->stabilized, answer->outcome));
}

static void set_verdict(struct session *session, const struct answer *answer)
{
    const char *value = exact(capstab_stabilizer_value(answer->stabilizer), 0);
    if (answer->verdict == CAPSTAB_VERDICT_INFEASIBLE)
        session_verdict(session, "Infeasible: no removal of players makes these deals stable.");
    else if (answer->players.count == 0)
        session_verdict(session, "Stable already, with deals worth %s.", value);
    else if (answer->cuts)
        session_verdict(session, "Cut %s of capacity, and deals worth %s are stable.",
                        counted(answer->players.count, "unit"), value);
    else
        session_verdict(session, "Remove %s, and deals worth %s are stable.",
                        counted(answer->players.count, "player"), value);
}

static void save_stabilized(struct session *session, const struct answer *answer)
{
    save_players(session, OPTION_SAVE, answer->players);
    if (!given(session, OPTION_WRITE))
        return;
    capstab_market *market = NULL;
    must(session, capstab_market_create(session->context, answer->stabilized, session->names,
                                        session->input, &market));
    save_market(session, market);
    capstab_market_free(market);
}

static void write_files(struct session *session, const struct answer *answer)
{
    if (answer->verdict == CAPSTAB_VERDICT_INFEASIBLE) {
        save_nothing(session, OPTION_SAVE, "set of players");
        save_nothing(session, OPTION_WRITE, "stabilized market");
    } else {
        save_stabilized(session, answer);
    }
    save_deals(session, OPTION_SAVE_MATCHING, answer->deals);
    save_amounts(session, OPTION_SAVE_PAYOFFS, "payoff", capstab_outcome_payoffs(answer->outcome));

    mark_edges(session, answer->deals, CAPSTAB_MARK_KEPT);
    mark_vertices(session, answer->players, answer->cuts ? CAPSTAB_MARK_CUT : CAPSTAB_MARK_REMOVED);
    mark_walk(session, capstab_stabilizer_walk(answer->stabilizer), CAPSTAB_MARK_WALK);
    for (int32_t i = 0; i < answer->players.count; i++)
        mark_walk(session, capstab_stabilizer_reason(answer->stabilizer, i), CAPSTAB_MARK_WALK);
    draw(session, capstab_outcome_payoffs(answer->outcome), "payoff");
}

static void json_players(struct session *session, const struct answer *answer)
{
    struct ids players = answer->players;
    if (answer->cuts) {
        json_open(session, "reduced", '{');
        for (int32_t i = 0; i < players.count; i++)
            json_integer(session, session->names[players.items[i]], 1);
        json_close(session, '}');
    } else {
        json_vertices(session, "removed", players);
    }
    json_integer(session, "lower_bound", capstab_stabilizer_lower_bound(answer->stabilizer));
    if (given(session, OPTION_EXPLAIN)) {
        json_open(session, "reasons", '{');
        for (int32_t i = 0; i < players.count; i++)
            json_walk(session, session->names[players.items[i]],
                      capstab_stabilizer_reason(answer->stabilizer, i));
        json_close(session, '}');
    }
}

static void print_json(struct session *session, const struct answer *answer)
{
    static const char *const statuses[] = {
        [CAPSTAB_VERDICT_OPTIMAL] = "optimal",
        [CAPSTAB_VERDICT_APPROXIMATE] = "approximate",
        [CAPSTAB_VERDICT_INFEASIBLE] = "infeasible",
    };
    bool feasible = answer->verdict != CAPSTAB_VERDICT_INFEASIBLE;
    json_begin(session);
    json_string(session, "status", statuses[answer->verdict]);
    if (feasible)
        json_players(session, answer);
    else
        json_walk(session, "walk", capstab_stabilizer_walk(answer->stabilizer));
    json_number(session, "value", capstab_stabilizer_value(answer->stabilizer), 0);
    json_edges(session, "matching", answer->deals);
    if (feasible)
        json_prices(session, capstab_stabilizer_prices(answer->stabilizer));
    if (answer->outcome)
        bargain_json(session, answer->outcome);
    json_end(session);
}

static void report_infeasible(struct session *session, const struct answer *answer)
{
    report_paragraph("The deals that this walk adds outweigh those it drops, so somebody on it "
                     "always does better with another partner. All its players hold deals that "
                     "are to be kept, so none of them can be removed:");
    report_steps(session, capstab_stabilizer_walk(answer->stabilizer), answer->deals);
    report_paragraph("Next: change the deals of the players above%s, or let the deals go. Without "
                     "a matching, `capstab stabilize` always has an answer, by removing players or "
                     "with `--by capacity`.",
                     given(session, OPTION_MAX_MATCHING) ? "" : ", try --max-matching");
}

static void report_bound(struct session *session, const struct answer *answer)
{
    int32_t bound = capstab_stabilizer_lower_bound(answer->stabilizer);
    bool searched = given(session, OPTION_EXACT) || !session_keeps_deals(session);
    if (answer->verdict == CAPSTAB_VERDICT_OPTIMAL)
        printf("This is the minimum.\n");
    else
        printf("Fewer may do, but no fewer than %d; %s.\n", bound,
               searched ? "a longer --time-limit searches on" : "--exact finds the minimum");
}

static void report_cuts(struct session *session, struct ids players)
{
    struct table table;
    report_paragraph("Cut:");
    table_begin(session, &table, "lrr", players.count, "player\tcapacity\tnew capacity");
    for (int32_t i = 0; i < table.shown; i++) {
        long long capacity = capstab_graph_capacities(session->graph)[players.items[i]];
        table_row(&table, "%s\t%lld\t%lld", name_of(session, players.items[i]), capacity,
                  capacity - 1);
    }
    table_end(&table);
}

static void report_reasons(struct session *session, const struct answer *answer)
{
    report_paragraph("Each is on a walk whose unused deals (--) outweigh its kept ones (==):");
    for (int32_t i = 0; i < report_limit(session, answer->players.count); i++)
        report_route(session, name_of(session, answer->players.items[i]),
                     capstab_stabilizer_reason(answer->stabilizer, i), answer->deals);
    report_rest(session, answer->players.count);
}

static void report_feasible(struct session *session, const struct answer *answer)
{
    if (answer->players.count > 0) {
        report_bound(session, answer);
        if (answer->cuts)
            report_cuts(session, answer->players);
        else
            report_players(session, "Remove", answer->players);
        if (given(session, OPTION_EXPLAIN))
            report_reasons(session, answer);
    }
    if (answer->outcome) {
        bargain_report(session, answer->outcome);
    } else {
        report_deals(session, "Deals", answer->deals);
        report_paragraph("Next: --payoffs splits each deal fairly.");
    }
}

static void run(struct session *session)
{
    struct answer answer = solve(session);
    if (session_solved(session))
        verify(session, &answer);
    set_verdict(session, &answer);
    write_files(session, &answer);
    if (given(session, OPTION_JSON)) {
        print_json(session, &answer);
    } else {
        report_begin(session);
        if (answer.verdict == CAPSTAB_VERDICT_INFEASIBLE)
            report_infeasible(session, &answer);
        else
            report_feasible(session, &answer);
        report_end(session);
    }
    capstab_outcome_free(answer.outcome);
    capstab_graph_free(answer.stabilized);
    capstab_stabilizer_free(answer.stabilizer);
}

const struct command STABILIZE_COMMAND = {
    .name = "stabilize",
    .run = run,
    .options = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_BY, OPTION_METHOD, OPTION_EXACT,
                       OPTION_EXPLAIN, OPTION_PAYOFFS, OPTION_TOLERANCE, OPTION_VERIFY, OPTION_SAVE,
                       OPTION_SAVE_MATCHING, OPTION_SAVE_PAYOFFS, OPTION_WRITE),
    .summary = "Find the fewest players to remove, or the least capacity to cut",
    .description =
        "Finds the least change that makes the market stable.\n\n"
        "With deals to keep, only players without a deal are removed. The set is minimum\n"
        "if the deals have maximum weight, and otherwise at most twice that. It can be\n"
        "infeasible. Without deals to keep there is always a set, and the search for a\n"
        "smaller one then lasts at most 10 seconds, or --time-limit.\n\n"
        "--save writes the players, and --write the stabilized market.\n",
    .examples = "  capstab stabilize market.csv --capacities players.csv --payoffs\n"
                "  capstab stabilize market.csv --matching deals.csv --explain --draw why.png\n"
                "  capstab stabilize market.csv --capacity 3 --by capacity --write stable\n",
};
