/* A stabilizer, for a person. */
#include <stdlib.h>

#include "answer.h"

static const char *value_of(const struct answer *answer)
{
    return exact(capstab_stabilizer_value(answer->stabilizer), 0);
}

static const char *amount_of(const struct answer *answer, int32_t index)
{
    return exact(capstab_stabilizer_amounts(answer->stabilizer), index);
}

char *answer_phrase(struct session *session, const struct answer *answer)
{
    int32_t count = answer->changes.count;
    int64_t units = 0;
    switch (answer->kind.action) {
    case CAPSTAB_ACTION_REMOVE:
        return allocate_text(session, "Remove %s", counted(count, "player"));
    case CAPSTAB_ACTION_CUT:
        for (int32_t i = 0; i < count; i++)
            units += strtoll(amount_of(answer, i), NULL, 10);
        return allocate_text(session, "Cut %s of capacity", counted(units, "unit"));
    case CAPSTAB_ACTION_FORBID:
        return allocate_text(session, "Forbid %s", counted(count, "deal"));
    default:
        return allocate_text(session, "Add %s to %s",
                             exact(capstab_stabilizer_cost(answer->stabilizer), 0),
                             counted(count, "deal"));
    }
}

static const char *failure_of(const struct answer *answer)
{
    if (answer->verdict == CAPSTAB_VERDICT_UNKNOWN)
        return "Unknown: the search found no set that spares the protected players, and no proof "
               "that there is none.";
    if (answer->kind.action == CAPSTAB_ACTION_SUBSIDIZE)
        return "Infeasible: no subsidy makes these deals stable.";
    if (answer->kind.keeps_deals)
        return "Infeasible: no removal of players makes these deals stable.";
    return "Infeasible: the market cannot be stable while the protected players stay as they are.";
}

void answer_set_verdict(struct session *session, const struct answer *answer)
{
    if (!answer->has_set) {
        session_verdict(session, "%s", failure_of(answer));
    } else if (answer->changes.count == 0) {
        session_verdict(session, "Stable already, with deals worth %s.", value_of(answer));
    } else {
        char *phrase = answer_phrase(session, answer);
        session_verdict(session, "%s, and deals worth %s are stable.", phrase, value_of(answer));
        free(phrase);
    }
}

static void report_others(struct session *session, const struct answer *answer)
{
    static const char *const ways[][2] = {
        [CAPSTAB_ACTION_REMOVE] = {"Remove players, and let the deals change"},
        [CAPSTAB_ACTION_CUT] = {"Cut capacities, and let the deals change"},
        [CAPSTAB_ACTION_FORBID] = {"Forbid deals, and let the others change",
                                   "Keep the deals, and forbid some others"},
        [CAPSTAB_ACTION_SUBSIDIZE] = {NULL, "Keep the deals, and add money to some"},
    };
    report_paragraph("These remedies work, and --compare shows what each costs:");
    for (const struct kind *kind = answer->others; kind < answer->others + answer->other_count;
         kind++) {
        char *command = kind_command(session, *kind);
        printf("  %s:\n    ", ways[kind->action][kind->keeps_deals]);
        print_inert(stdout, command);
        printf("\n");
        free(command);
    }
    if (answer->kind.keeps_deals && given(session, OPTION_MATCHING))
        report_paragraph("The best deals, which --max-matching keeps, may need less than yours.");
}

static void report_failure(struct session *session, const struct answer *answer)
{
    const capstab_walk *walk = capstab_stabilizer_walk(answer->stabilizer);
    if (answer->kind.action == CAPSTAB_ACTION_SUBSIDIZE)
        report_paragraph("These two players have room for one more deal, so they would make it "
                         "whatever the kept deals pay:");
    else if (walk)
        report_paragraph("The deals that this walk adds outweigh those it drops, so somebody on it "
                         "always does better with another partner. All its players hold deals that "
                         "are to be kept%s, so none of them can be removed:",
                         given(session, OPTION_PROTECT) ? ", or are protected" : "");
    else if (answer->verdict == CAPSTAB_VERDICT_UNKNOWN)
        printf("A longer --time-limit searches on.\n");
    else if (!capstab_stabilizer_is_certified(answer->stabilizer))
        printf("That stands on an exhausted search.\n");
    if (walk)
        report_steps(session, walk, answer->deals);
    report_others(session, answer);
}

static void report_bound(struct session *session, const struct answer *answer)
{
    const capstab_stabilizer *stabilizer = answer->stabilizer;
    const char *bound = exact(capstab_stabilizer_cost_bound(stabilizer), 0);
    bool has_searched = given(session, OPTION_EXACT) || !answer->kind.keeps_deals ||
                        answer->kind.action == CAPSTAB_ACTION_FORBID || answer->has_costs;
    if (answer->has_costs)
        printf("That costs %s. ", exact(capstab_stabilizer_cost(stabilizer), 0));
    if (answer->verdict == CAPSTAB_VERDICT_OPTIMAL)
        printf("This is the minimum.\n");
    else
        printf(answer->has_costs ? "Less may do, but no less than %s; %s.\n"
                                 : "Fewer may do, but no fewer than %s; %s.\n",
               bound,
               has_searched ? "a longer --time-limit searches on" : "--exact finds the minimum");
    const capstab_numbers *certified = capstab_stabilizer_certified_bound(stabilizer);
    if (!capstab_stabilizer_is_certified(stabilizer) && capstab_numbers_double(certified, 0) > 0)
        printf("The bound has a certificate up to %s, and stands on an exhausted search beyond.\n",
               exact(certified, 0));
    if (capstab_stabilizer_value_before(stabilizer))
        printf("Before the change, the best deals were worth %s.\n",
               exact(capstab_stabilizer_value_before(stabilizer), 0));
}

static void report_cuts(struct session *session, const struct answer *answer)
{
    struct table table;
    report_paragraph("Cut:");
    table_begin(session, &table, "lrr", answer->changes.count, "player\tcapacity\tnew capacity");
    for (int32_t i = 0; i < table.shown; i++) {
        long long capacity = capstab_graph_capacities(session->graph)[answer->changes.items[i]];
        table_row(&table, "%s\t%lld\t%lld", name_of(session, answer->changes.items[i]), capacity,
                  capacity - strtoll(amount_of(answer, i), NULL, 10));
    }
    table_end(&table);
}

static void report_subsidies(struct session *session, const struct answer *answer)
{
    struct table table;
    report_paragraph("Subsidize:");
    table_begin(session, &table, "llrr", answer->changes.count, "player\tpartner\tweight\tsubsidy");
    for (int32_t i = 0; i < table.shown; i++)
        table_row(&table, "%s\t%s", deal_cells(session, answer->changes.items[i]),
                  amount_of(answer, i));
    table_end(&table);
}

static void report_changes(struct session *session, const struct answer *answer)
{
    if (answer->kind.action == CAPSTAB_ACTION_REMOVE)
        report_players(session, "Remove", answer->changes);
    else if (answer->kind.action == CAPSTAB_ACTION_CUT)
        report_cuts(session, answer);
    else if (answer->kind.action == CAPSTAB_ACTION_FORBID)
        report_deals(session, "Forbid", answer->changes);
    else
        report_subsidies(session, answer);
}

static void report_reasons(struct session *session, const struct answer *answer)
{
    report_paragraph("Each is on a walk whose unused deals (--) outweigh its kept ones (==):");
    for (int32_t i = 0; i < report_limit(session, answer->changes.count); i++) {
        const capstab_walk *reason = capstab_stabilizer_reason(answer->stabilizer, i);
        int32_t id = answer->changes.items[i];
        char *label =
            changes_players(answer->kind)
                ? allocate_text(session, "%s", name_of(session, id))
                : allocate_text(session, "%s and %s", name_of(session, end_of(session, id, 0)),
                                name_of(session, end_of(session, id, 1)));
        if (reason)
            report_route(session, label, reason, answer->deals);
        else
            printf("  %s: needless, but the search ended before it came to that\n", label);
        free(label);
    }
    report_rest(session, answer->changes.count);
}

static void report_set(struct session *session, const struct answer *answer)
{
    if (answer->changes.count > 0) {
        report_bound(session, answer);
        report_changes(session, answer);
        if (given(session, OPTION_EXPLAIN))
            report_reasons(session, answer);
    }
    if (answer->outcome) {
        /* A subsidized deal is split at its raised weight. */
        const capstab_graph *graph = session->graph;
        session->graph = answer->stabilized;
        bargain_report(session, answer->outcome);
        session->graph = graph;
    } else {
        report_deals(session, "Deals", answer->deals);
        report_paragraph("Next: --payoffs splits each deal fairly.");
    }
}

void answer_report(struct session *session, const struct answer *answer)
{
    report_begin(session);
    if (answer->has_set)
        report_set(session, answer);
    else
        report_failure(session, answer);
    report_end(session);
}
