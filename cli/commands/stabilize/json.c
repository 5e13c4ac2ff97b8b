/* A stabilizer, as JSON. */
#include <stdlib.h>

#include "answer.h"

static void json_changes(struct session *session, const struct answer *answer)
{
    const capstab_numbers *amounts = capstab_stabilizer_amounts(answer->stabilizer);
    struct ids changes = answer->changes;
    if (answer->kind.action == CAPSTAB_ACTION_REMOVE) {
        json_vertices(session, "removed", changes);
    } else if (answer->kind.action == CAPSTAB_ACTION_FORBID) {
        json_edges(session, "forbidden", changes);
    } else if (answer->kind.action == CAPSTAB_ACTION_CUT) {
        json_open(session, "reduced", '{');
        for (int32_t i = 0; i < changes.count; i++)
            json_number(session, session->names[changes.items[i]], amounts, i);
        json_close(session, '}');
    } else {
        json_open(session, "subsidies", '[');
        for (int32_t i = 0; i < changes.count; i++) {
            json_open_edge(session, changes.items[i]);
            json_number(session, NULL, amounts, i);
            json_close(session, ']');
        }
        json_close(session, ']');
        json_number(session, "total", capstab_stabilizer_cost(answer->stabilizer), 0);
    }
}

void answer_json_summary(struct session *session, const struct answer *answer)
{
    static const char *const statuses[] = {
        [CAPSTAB_VERDICT_OPTIMAL] = "optimal",
        [CAPSTAB_VERDICT_APPROXIMATE] = "approximate",
        [CAPSTAB_VERDICT_INFEASIBLE] = "infeasible",
        [CAPSTAB_VERDICT_UNKNOWN] = "unknown",
    };
    const capstab_stabilizer *stabilizer = answer->stabilizer;
    json_string(session, "status", statuses[answer->verdict]);
    json_string(session, "by", ACTION_WORDS[answer->kind.action]);
    json_bool(session, "keeps_deals", answer->kind.keeps_deals);
    if (answer->has_set) {
        json_changes(session, answer);
        json_number(session, "cost", capstab_stabilizer_cost(stabilizer), 0);
    }
    if (answer->verdict != CAPSTAB_VERDICT_INFEASIBLE) {
        if (answer->kind.action != CAPSTAB_ACTION_SUBSIDIZE)
            json_integer(session, "lower_bound", capstab_stabilizer_lower_bound(stabilizer));
        json_number(session, "cost_bound", capstab_stabilizer_cost_bound(stabilizer), 0);
        json_number(session, "certified_bound", capstab_stabilizer_certified_bound(stabilizer), 0);
    }
    json_bool(session, "certified", capstab_stabilizer_is_certified(stabilizer));
    if (answer->has_set || answer->kind.keeps_deals)
        json_number(session, "value", capstab_stabilizer_value(stabilizer), 0);
    if (capstab_stabilizer_value_before(stabilizer))
        json_number(session, "value_before", capstab_stabilizer_value_before(stabilizer), 0);
}

/* By player, or else as a list in the order of the changed deals. A needless change has null. */
static void json_reasons(struct session *session, const struct answer *answer)
{
    bool players = changes_players(answer->kind);
    json_open(session, "reasons", players ? '{' : '[');
    for (int32_t i = 0; i < answer->changes.count; i++) {
        const char *key = players ? session->names[answer->changes.items[i]] : NULL;
        const capstab_walk *reason = capstab_stabilizer_reason(answer->stabilizer, i);
        if (reason)
            json_walk(session, key, reason);
        else
            json_string(session, key, NULL);
    }
    json_close(session, players ? '}' : ']');
}

static void json_others(struct session *session, const struct answer *answer)
{
    json_open(session, "alternatives", '[');
    for (int i = 0; i < answer->other_count; i++) {
        char *command = kind_command(session, answer->others[i]);
        json_string(session, NULL, command);
        free(command);
    }
    json_close(session, ']');
}

void answer_json(struct session *session, const struct answer *answer)
{
    const capstab_walk *walk = capstab_stabilizer_walk(answer->stabilizer);
    json_begin(session);
    answer_json_summary(session, answer);
    if (walk)
        json_walk(session, "walk", walk);
    if (!answer->has_set)
        json_others(session, answer);
    else if (given(session, OPTION_EXPLAIN))
        json_reasons(session, answer);
    if (answer->has_set || answer->kind.keeps_deals)
        json_edges(session, "matching", answer->deals);
    if (answer->has_set)
        json_prices(session, capstab_stabilizer_prices(answer->stabilizer));
    if (answer->outcome)
        bargain_json(session, answer->outcome);
    json_end(session);
}
