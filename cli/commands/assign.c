/* The answer of `match` under rules: the best deals or why there are none, and who is short. */
#include "commands/assign.h"

#include <stdlib.h>

static const char *const CAUSES[] = {
    [CAPSTAB_CAUSE_REQUIRED] = "required",
    [CAPSTAB_CAUSE_MINIMUMS] = "minimums",
    [CAPSTAB_CAUSE_TOO_MANY] = "too_many",
    [CAPSTAB_CAUSE_TOO_FEW] = "too_few",
};

struct answer {
    capstab_cause cause;
    const capstab_numbers *value;
    const char *reason;
    struct ids deals, players, bottlenecks, left_short;
    const int64_t *shortfalls;
};

/* `room` holds two ids for each vertex. */
static struct answer unpack(const capstab_assignment *assignment, int32_t *room)
{
    struct answer answer = {.cause = capstab_assignment_cause(assignment),
                            .value = capstab_assignment_value(assignment),
                            .reason = capstab_assignment_reason(assignment)};
    int32_t n = 0;
    answer.deals.items = capstab_assignment_edges(assignment, &answer.deals.count);
    answer.players.items = capstab_assignment_players(assignment, &answer.players.count);
    answer.shortfalls = capstab_assignment_shortfalls(assignment, &n);
    answer.left_short.items = room;
    answer.bottlenecks.items = room + n;
    const uint8_t *roles = capstab_assignment_barrier(assignment, NULL);
    bool has_bottlenecks =
        answer.cause == CAPSTAB_CAUSE_MINIMUMS || answer.cause == CAPSTAB_CAUSE_TOO_MANY;
    for (int32_t v = 0; v < n; v++) {
        if (answer.shortfalls[v] > 0)
            room[answer.left_short.count++] = v;
        if (has_bottlenecks && roles[v] == CAPSTAB_BARRIER_BOTTLENECK)
            room[n + answer.bottlenecks.count++] = v;
    }
    return answer;
}

static void give_verdict(struct session *session, const struct answer *answer)
{
    static const char *const sizes[] = {
        [CAPSTAB_SIZE_FREE] = "",
        [CAPSTAB_SIZE_MAX] = ", the most that can be made",
        [CAPSTAB_SIZE_FULL] = ", and every player is full",
        [CAPSTAB_SIZE_EXACT] = ", as asked",
    };
    if (answer->cause)
        session_verdict(session, "No deals meet the rules.");
    else
        session_verdict(session, "%s %s: %s%s.",
                        given(session, OPTION_MINIMIZE) ? "The cheapest deals cost"
                                                        : "The best deals are worth",
                        exact(answer->value, 0), counted(answer->deals.count, "deal"),
                        sizes[assign_size(session)]);
}

static void write_files(struct session *session, const struct answer *answer)
{
    if (answer->cause) {
        save_nothing(session, OPTION_SAVE, "deals");
        save_nothing(session, OPTION_SAVE_MATCHING, "deals");
    } else {
        save_deals(session, OPTION_SAVE, answer->deals);
        save_deals(session, OPTION_SAVE_MATCHING, answer->deals);
    }
    mark_edges(session, answer->deals, CAPSTAB_MARK_KEPT);
    mark_vertices(session, answer->players, CAPSTAB_MARK_MEMBER);
    draw(session, NULL, NULL);
}

static void print_json(struct session *session, const struct answer *answer)
{
    json_begin(session);
    json_string(session, "status", answer->cause ? "infeasible" : "optimal");
    if (answer->cause) {
        json_string(session, "cause", CAUSES[answer->cause]);
        json_string(session, "reason", answer->reason);
        json_vertices(session, "players", answer->players);
        json_vertices(session, "bottlenecks", answer->bottlenecks);
    } else {
        json_number(session, "value", answer->value, 0);
        json_edges(session, "matching", answer->deals);
    }
    json_open(session, "shortfalls", '{');
    for (int32_t i = 0; i < answer->left_short.count; i++) {
        int32_t v = answer->left_short.items[i];
        json_integer(session, session->names[v], answer->shortfalls[v]);
    }
    json_close(session, '}');
    json_end(session);
}

static void report_shortfalls(struct session *session, const struct answer *answer)
{
    if (answer->left_short.count == 0)
        return;
    report_paragraph("%s", answer->cause == CAPSTAB_CAUSE_MINIMUMS
                               ? "Left short, in one way of coming as near as possible:"
                           : answer->cause ? "Left short of their capacity by the most deals:"
                                           : "Left short of their capacity:");
    struct table table;
    table_begin(session, &table, "lr", answer->left_short.count, "player\tdeals short");
    for (int32_t i = 0; i < table.shown; i++) {
        int32_t v = answer->left_short.items[i];
        table_row(&table, "%s\t%lld", name_of(session, v), (long long)answer->shortfalls[v]);
    }
    table_end(&table);
}

static void print_report(struct session *session, const struct answer *answer)
{
    report_begin(session);
    if (answer->cause)
        report_paragraph("%s", answer->reason);
    if (answer->cause != CAPSTAB_CAUSE_TOO_MANY)
        report_players(session, "Players", answer->players);
    report_players(session, "Partners with no capacity to spare", answer->bottlenecks);
    report_deals(session, "Deals", answer->deals);
    report_shortfalls(session, answer);
    report_end(session);
}

void assign_run(struct session *session)
{
    capstab_context *context = session->context;
    capstab_rules *rules = assign_read_rules(session);
    capstab_assignment *assignment = NULL;
    must_solve(session, capstab_assignment_solve(context, session->graph, rules, &assignment));
    if (session_solved(session))
        must_solve(session, capstab_assignment_verify(context, session->graph, rules, assignment));
    if (given(session, OPTION_PROOF))
        must_solve(session, capstab_assignment_prove(context, session->market, rules, assignment,
                                                     &session->proof));

    size_t n = (size_t)capstab_graph_vertex_count(session->graph);
    int32_t *room = allocate(session, 2 * n, sizeof *room);
    struct answer answer = unpack(assignment, room);
    give_verdict(session, &answer);
    write_files(session, &answer);
    if (given(session, OPTION_JSON))
        print_json(session, &answer);
    else
        print_report(session, &answer);
    free(room);
    capstab_assignment_free(assignment);
    capstab_rules_free(rules);
}
