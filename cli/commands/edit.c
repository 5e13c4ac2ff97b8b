/* capstab edit: follows a market through a table of edits. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "commands.h"

static const struct option OPTION_EDITS[] = {{
    .name = "edits",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "The edits: change,source,target,value",
}};

struct standing {
    char *value;
    bool stable;
};

struct history {
    capstab_edits *edits;
    capstab_live *live;
    int32_t count;
    struct standing *standings; /* Before the first edit, and after each. */
    capstab_market *last;
    capstab_matching *matching; /* Of the last market. */
};

static void read_edits(struct session *session, struct history *history)
{
    int32_t seen = 0;
    while (capstab_market_diagnostic(session->input, seen))
        seen++;
    must(session, capstab_edits_read(session->context, session->input, given(session, OPTION_EDITS),
                                     session->reading, &history->edits));
    for (; capstab_market_diagnostic(session->input, seen); seen++)
        note(session, "%s",
             capstab_diagnostic_message(capstab_market_diagnostic(session->input, seen)));
    history->count = capstab_edits_count(history->edits);
}

static capstab_rounding rounding_of(const struct session *session)
{
    for (const struct option *const *option = READING_OPTIONS; *option; option++)
        if (strcmp((*option)->name, "rounding") == 0 && given(session, *option))
            return strcasecmp(given(session, *option), "refuse") == 0 ? CAPSTAB_ROUNDING_REFUSE
                                                                      : CAPSTAB_ROUNDING_ALLOW;
    return CAPSTAB_ROUNDING_ALLOW;
}

/* --time-limit is for all the edits together, and the library's limit is for one call. */
static void spend_time(struct session *session)
{
    struct timespec now = {0};
    if (!given(session, OPTION_TIME_LIMIT))
        return;
    clock_gettime(CLOCK_MONOTONIC, &now);
    double spent = (double)now.tv_sec + (double)now.tv_nsec / 1e9 - session->read;
    double left = given_or(session, OPTION_TIME_LIMIT, INFINITY) - spent;
    must_solve(session, left > 0 ? capstab_context_set_time_limit(session->context, left)
                                 : CAPSTAB_ERROR_TIME_LIMIT);
}

static void follow(struct session *session, struct history *history)
{
    history->standings = allocate(session, (size_t)history->count + 1, sizeof(struct standing));
    must_solve(session, capstab_live_create(session->context, session->graph, rounding_of(session),
                                            &history->live));
    for (int32_t i = 0; i <= history->count; i++) {
        if (i > 0) {
            spend_time(session);
            must_solve(session,
                       capstab_edits_apply(session->context, history->live, history->edits, i - 1));
        }
        history->standings[i] = (struct standing){
            allocate_text(session, "%s", exact(capstab_live_value(history->live), 0)),
            capstab_live_is_stable(history->live)};
    }
}

/* Makes the edited market the one that the answer is about. */
static void take_last(struct session *session, struct history *history)
{
    int32_t id_count = capstab_live_vertex_count(history->live);
    int32_t *places = allocate(session, (size_t)id_count, sizeof *places);
    char **names = allocate(session, (size_t)id_count, sizeof *names);
    capstab_graph *graph = NULL;
    must(session, capstab_live_to_graph(session->context, history->live, places, &graph));
    must(session, capstab_live_to_matching(session->context, history->live, &history->matching));
    for (int32_t v = 0; v < id_count; v++)
        if (places[v] >= 0)
            names[places[v]] =
                allocate_text(session, "%s", capstab_edits_vertex_name(history->edits, v));
    history->last = convert_derive(session, graph, names);
    session_use(session, history->last);
    capstab_graph_free(graph);
    free(places);
}

static bool rounded_more(const struct session *session, const struct history *history)
{
    return capstab_live_rounding_error(history->live) >
           capstab_graph_rounding_error(capstab_market_graph(session->input));
}

static void json_digits(struct session *session, const char *key, const char *text)
{
    capstab_numbers *number = NULL;
    must(session, capstab_numbers_create_texts(session->context, 1, &text, &number));
    json_number(session, key, number, 0);
    capstab_numbers_free(number);
}

static void print_json(struct session *session, const struct history *history, struct ids deals)
{
    json_begin(session);
    json_digits(session, "value_before", history->standings[0].value);
    json_bool(session, "stable_before", history->standings[0].stable);
    json_open(session, "steps", '[');
    for (int32_t i = 0; i < history->count; i++) {
        json_open(session, NULL, '{');
        json_integer(session, "line", capstab_edits_line(history->edits, i));
        json_digits(session, "value", history->standings[i + 1].value);
        json_bool(session, "stable", history->standings[i + 1].stable);
        json_close(session, '}');
    }
    json_close(session, ']');
    json_number(session, "value", capstab_live_value(history->live), 0);
    json_bool(session, "stable", capstab_live_is_stable(history->live));
    json_edges(session, "matching", deals);
    if (capstab_live_is_stable(history->live))
        json_prices(session, capstab_matching_prices(history->matching));
    if (rounded_more(session, history))
        json_real(session, "rounding_error_after", capstab_live_rounding_error(history->live));
    json_end(session);
}

static const char *verdict_of(struct standing standing)
{
    return standing.stable ? "stable" : "unstable";
}

static void print_report(struct session *session, const struct history *history, struct ids deals)
{
    struct table table;
    report_begin(session);
    report_paragraph("At first it was %s, and worth %s. After each edit:",
                     verdict_of(history->standings[0]), history->standings[0].value);
    table_begin(session, &table, "rlrl", history->count, "line\tedit\tvalue\tverdict");
    for (int32_t i = 0; i < table.shown; i++) {
        fprintf(table.stream, "%lld\t", (long long)capstab_edits_line(history->edits, i));
        print_inert(table.stream, capstab_edits_text(history->edits, i));
        table_row(&table, "\t%s\t%s", history->standings[i + 1].value,
                  verdict_of(history->standings[i + 1]));
    }
    table_end(&table);
    report_deals(session, "Deals at the end", deals);
    if (capstab_live_is_stable(history->live))
        report_amounts(session, "Prices", capstab_matching_prices(history->matching));
    report_end(session);
}

static void forget(struct history *history)
{
    for (int32_t i = 0; i <= history->count; i++)
        free(history->standings[i].value);
    free(history->standings);
    capstab_matching_free(history->matching);
    capstab_market_free(history->last);
    capstab_live_free(history->live);
    capstab_edits_free(history->edits);
}

static void run(struct session *session)
{
    struct history history = {0};
    if (!given(session, OPTION_EDITS))
        fail_usage(session, "edit needs --edits FILE");
    read_edits(session, &history);
    follow(session, &history);
    bool verifies = session_solved(session);
    take_last(session, &history);
    if (verifies)
        must_solve(session,
                   capstab_matching_verify(session->context, session->graph, history.matching));
    if (rounded_more(session, &history))
        note(session, "with the edits, weights were rounded by at most %.3g",
             capstab_live_rounding_error(history.live));

    struct ids deals = {0};
    struct standing last = history.standings[history.count];
    deals.items = capstab_matching_edges(history.matching, &deals.count);
    session_verdict(session, "After %s the market is %s, and its best deals are worth %s.",
                    counted(history.count, "edit"), verdict_of(last), last.value);
    save_deals(session, OPTION_SAVE_MATCHING, deals);
    save_market(session, history.last);
    mark_edges(session, deals, CAPSTAB_MARK_KEPT);
    draw(session, NULL, NULL);
    (given(session, OPTION_JSON) ? print_json : print_report)(session, &history, deals);
    forget(&history);
}

const struct command EDIT_COMMAND = {
    .name = "edit",
    .run = run,
    .options = OPTIONS(OPTION_EDITS, OPTION_VERIFY, OPTION_SAVE_MATCHING, OPTION_WRITE),
    .summary = "Follow the best value and the verdict through edits",
    .description = "Applies the rows of --edits in turn, and repairs the optimum after each.\n"
                   "`weight,A,B,5` sets a deal and adds it if it is new, `remove,A,B,` removes\n"
                   "one, and `capacity,A,,2` sets a capacity. `add,C,,2` adds a player and\n"
                   "`remove,C,,` removes one. --verify and the files are about the last market.\n",
    .examples = "  capstab edit market.csv --capacity 2 --edits day.csv\n"
                "  capstab edit market.csv --edits day.csv --write evening\n",
};
