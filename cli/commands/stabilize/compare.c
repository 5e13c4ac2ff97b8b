/* --compare: every kind of remedy, side by side. */
#include <stdlib.h>

#include "answer.h"

/* Those that keep the deals come first. */
static const struct kind KINDS[] = {
    {CAPSTAB_ACTION_SUBSIDIZE, true}, {CAPSTAB_ACTION_FORBID, true}, {CAPSTAB_ACTION_REMOVE, true},
    {CAPSTAB_ACTION_FORBID, false},   {CAPSTAB_ACTION_CUT, false},   {CAPSTAB_ACTION_REMOVE, false},
};

enum {
    KIND_COUNT = sizeof KINDS / sizeof *KINDS,
    SEARCH_COUNT = 4 /* The kinds that search as a rule, and so share the time. */
};

static const capstab_numbers *best_value(const struct answer *answers)
{
    return capstab_stabilizer_value_before(answers[KIND_COUNT - 1].stabilizer);
}

static void print_json(struct session *session, const struct answer *answers)
{
    json_begin(session);
    json_number(session, "value_before", best_value(answers), 0);
    json_open(session, "remedies", '[');
    for (int i = 0; i < KIND_COUNT; i++) {
        char *command = kind_command(session, answers[i].kind);
        json_open(session, NULL, '{');
        answer_json_summary(session, &answers[i]);
        json_string(session, "command", command);
        json_close(session, '}');
        free(command);
    }
    json_close(session, ']');
    json_end(session);
}

static void add_row(struct session *session, struct table *table, const struct answer *answer)
{
    const capstab_stabilizer *stabilizer = answer->stabilizer;
    const char *deals = answer->kind.keeps_deals ? "kept" : "any";
    const char *by = ACTION_WORDS[answer->kind.action];
    if (!answer->has_set) {
        table_row(table, "%s\t%s\t%s\t\t\t", deals, by,
                  answer->verdict == CAPSTAB_VERDICT_UNKNOWN ? "None found in time" : "Infeasible");
        return;
    }
    char *phrase = answer_phrase(session, answer);
    table_row(table, "%s\t%s\t%s\t%s\t%s\t%s", deals, by,
              answer->changes.count > 0 ? phrase : "None",
              exact(capstab_stabilizer_cost(stabilizer), 0),
              exact(capstab_stabilizer_cost_bound(stabilizer), 0),
              exact(capstab_stabilizer_value(stabilizer), 0));
    free(phrase);
}

static void print_report(struct session *session, const struct answer *answers)
{
    struct table table;
    bool is_given = session_keeps_deals(session) && !given(session, OPTION_MAX_MATCHING);
    session_verdict(session, "The best deals are worth %s, and the market is %s.",
                    exact(best_value(answers), 0),
                    answers[3].changes.count > 0 ? "unstable" : "stable");
    report_begin(session);
    printf("\n");
    table_begin(session, &table, "lllrrr", KIND_COUNT,
                "deals\t--by\tchange\tcost\tlower bound\tvalue kept");
    for (int i = 0; i < table.shown; i++)
        add_row(session, &table, &answers[i]);
    table_end(&table);
    report_paragraph(
        "Next: choose one with --by. To keep the deals, %s. Then --payoffs splits each "
        "deal fairly.",
        is_given ? "give them as you did here; to let them change, leave them out"
                 : "add --max-matching");
    report_end(session);
}

void compare_run(struct session *session, double seconds)
{
    struct answer answers[KIND_COUNT];
    struct ids deals = session_deals(session);
    for (int i = 0; i < KIND_COUNT; i++) {
        answers[i] = answer_solve(session, KINDS[i], deals, seconds / SEARCH_COUNT, false);
        deals = answers[0].deals;
    }
    bool verifies = session_solved(session);
    for (int i = 0; i < KIND_COUNT && verifies; i++)
        session_must_verify(session, capstab_stabilizer_verify(session->context, session->graph,
                                                               answers[i].stabilizer));
    if (given(session, OPTION_JSON))
        print_json(session, answers);
    else
        print_report(session, answers);
    for (int i = 0; i < KIND_COUNT; i++)
        answer_free(&answers[i]);
}
