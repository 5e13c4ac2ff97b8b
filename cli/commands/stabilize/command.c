/* `capstab stabilize`: its options, and its way from the market to the files and the answer. */
#include <math.h>

#include "answer.h"

const char *const ACTION_WORDS[4] = {"vertex", "capacity", "edge", "subsidy"};

/* The choices are in the order of capstab_action. */
const struct option OPTION_BY[] = {{
    .name = "by",
    .kind = VALUE_CHOICE,
    .value = "vertex|capacity|edge|subsidy",
    .help = "What to change; by default, remove players",
    .details = "capacity cuts units of capacity, edge forbids deals, and subsidy adds money to "
               "the kept deals.",
}};

const struct option OPTION_COSTS[] = {{
    .name = "costs",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "What a change to a player costs: vertex,cost",
    .details = "A cost is above 0, and 1 where none is given. A cut costs that for each unit.",
}};

const struct option OPTION_PROTECT[] = {{
    .name = "protect",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "Players that must stay as they are: vertex",
}};

static const struct option OPTION_METHOD[] = {{
    .name = "method",
    .kind = VALUE_CHOICE,
    .value = "fast|paper",
    .help = "paper runs Algorithms 1 and 2 as printed",
    .details = "That suits small markets only.",
}};

enum {
    METHOD_PAPER = 1
};

const struct option OPTION_EXACT[] = {{
    .name = "exact",
    .help = "Search until the cost is proven least",
}};

const struct option OPTION_EXPLAIN[] = {{
    .name = "explain",
    .help = "Give a walk for each change",
}};

const struct option OPTION_PAYOFFS[] = {{
    .name = "payoffs",
    .help = "Add balanced payoffs in the stabilized market",
}};

static const struct option OPTION_COMPARE[] = {{
    .name = "compare",
    .help = "Put every kind of remedy side by side",
    .details = "They share the time limit.",
    .excludes = OPTIONS(OPTION_BY, OPTION_METHOD, OPTION_EXPLAIN, OPTION_PAYOFFS, OPTION_SAVE,
                        OPTION_SAVE_MATCHING, OPTION_WRITE, OPTION_DRAW, OPTION_PROOF),
}};

static void refuse(struct session *session, const struct option *option, const char *reason)
{
    if (given(session, option))
        fail_usage(session, "--%s %s", option->name, reason);
}

static bool uses_paper(const struct session *session)
{
    return given_or(session, OPTION_METHOD, 0) == METHOD_PAPER;
}

static void check_options(struct session *session, struct kind kind)
{
    const char *by = ACTION_WORDS[kind.action];
    const struct option *const *players = OPTIONS(OPTION_COSTS, OPTION_PROTECT);
    for (size_t i = 0; players[i]; i++) {
        if (given(session, players[i]) && !changes_players(kind))
            fail_usage(session, "--%s applies to players, and --by %s changes deals",
                       players[i]->name, by);
        if (uses_paper(session))
            refuse(session, players[i], "does not go with --method paper");
    }
    const struct option *const *keeping = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING);
    for (size_t i = 0; kind.action == CAPSTAB_ACTION_CUT && keeping[i]; i++)
        refuse(session, keeping[i], "does not go with --by capacity, which chooses its own deals");
    if (uses_paper(session)) {
        if (kind.action != CAPSTAB_ACTION_REMOVE)
            fail_usage(session, "--method paper removes players, and does not go with --by %s", by);
        if (!kind.keeps_deals)
            refuse(session, OPTION_METHOD, "paper needs --matching or --max-matching");
        refuse(session, OPTION_EXACT, "does not go with --method paper, which has no search");
    }
    if (!given(session, OPTION_PAYOFFS)) {
        refuse(session, OPTION_TOLERANCE, "needs --payoffs");
        refuse(session, OPTION_SAVE_PAYOFFS, "needs --payoffs");
    }
}

static struct answer solve(struct session *session, struct kind kind, double seconds)
{
    struct ids deals = kind.keeps_deals ? session_deals(session) : (struct ids){0};
    bool explains = given(session, OPTION_EXPLAIN) || given(session, OPTION_DRAW);
    if (!uses_paper(session))
        return answer_solve(session, kind, deals, seconds, explains);
    capstab_stabilizer *stabilizer = NULL;
    must_solve(session, capstab_stabilizer_solve_paper(
                            session->context, session->graph, deals.count, deals.items,
                            explains ? CAPSTAB_STABILIZER_EXPLAIN : 0, &stabilizer));
    return answer_from(kind, stabilizer);
}

static void add_payoffs(struct session *session, struct answer *answer, double tolerance)
{
    if (given(session, OPTION_PAYOFFS) || given(session, OPTION_WRITE))
        must_solve(session, capstab_stabilizer_apply(session->context, session->graph,
                                                     answer->stabilizer, &answer->stabilized));
    if (given(session, OPTION_PAYOFFS))
        must_solve(session, capstab_outcome_solve_balanced(session->context, answer->stabilized,
                                                           answer->deals.count, answer->deals.items,
                                                           tolerance, &answer->outcome));
}

static void verify(struct session *session, const struct answer *answer)
{
    session_must_verify(
        session, capstab_stabilizer_verify(session->context, session->graph, answer->stabilizer));
    if (answer->outcome)
        must_solve(session,
                   capstab_outcome_verify(session->context, answer->stabilized, answer->outcome));
}

static void run(struct session *session)
{
    struct kind kind = {(capstab_action)given_or(session, OPTION_BY, 0),
                        session_keeps_deals(session)};
    if (kind.action == CAPSTAB_ACTION_CUT || kind.action == CAPSTAB_ACTION_SUBSIDIZE)
        kind.keeps_deals = kind.action == CAPSTAB_ACTION_SUBSIDIZE;
    check_options(session, kind);
    double tolerance = bargain_tolerance(session);
    session_read_table(session, OPTION_COSTS, CAPSTAB_TABLE_COSTS);
    session_read_table(session, OPTION_PROTECT, CAPSTAB_TABLE_PROTECTED);
    double seconds = given(session, OPTION_EXACT) ? INFINITY : DEFAULT_SEARCH_SECONDS;
    if (!uses_paper(session))
        seconds = session_search_seconds(session, seconds);
    if (given(session, OPTION_COMPARE)) {
        compare_run(session, seconds);
        return;
    }

    struct answer answer = solve(session, kind, seconds);
    if (answer.has_set)
        add_payoffs(session, &answer, tolerance);
    if (session_solved(session))
        verify(session, &answer);
    if (given(session, OPTION_PROOF))
        must_solve(session, capstab_stabilizer_prove(session->context, session->market,
                                                     answer.stabilizer, &session->proof));
    if (!answer.has_set)
        answer_find_others(session, &answer);
    answer_set_verdict(session, &answer);
    answer_write_files(session, &answer);
    if (given(session, OPTION_JSON))
        answer_json(session, &answer);
    else
        answer_report(session, &answer);
    answer_free(&answer);
}

const struct command STABILIZE_COMMAND = {
    .name = "stabilize",
    .run = run,
    .options = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_BY, OPTION_COMPARE,
                       OPTION_COSTS, OPTION_PROTECT, OPTION_METHOD, OPTION_EXACT, OPTION_EXPLAIN,
                       OPTION_PAYOFFS, OPTION_TOLERANCE, OPTION_VERIFY, OPTION_PROOF, OPTION_SAVE,
                       OPTION_SAVE_MATCHING, OPTION_SAVE_PAYOFFS, OPTION_WRITE),
    .summary = "Find the least change that makes the market stable",
    .description =
        "Finds the change of least cost that makes the market stable. --compare shows\n"
        "every kind; --by chooses one.\n\n"
        "With deals to keep, only players without a deal are removed, and only other\n"
        "deals are forbidden. Without, the change keeps as much value as it can. A search\n"
        "lasts at most 10 seconds, or --time-limit, and then gives its best set and a\n"
        "lower bound.\n\n"
        "--save writes the changes, and --write the stabilized market.\n",
    .examples = "  capstab stabilize market.csv --capacities players.csv --compare\n"
                "  capstab stabilize market.csv --capacity 2 --by subsidy --payoffs\n"
                "  capstab stabilize market.csv --matching deals.csv --by edge --draw why.png\n",
};
