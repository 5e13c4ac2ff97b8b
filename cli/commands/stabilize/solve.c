/* From the options to a remedy, and from an answer without a set to the remedies that would work.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "answer.h"

static void show_gap(void *data, double cost, double bound)
{
    struct session *session = data;
    if (isfinite(cost))
        snprintf(session->progress_detail, sizeof session->progress_detail,
                 "; best %g, lower bound %g", cost, bound);
}

static void set_players(struct session *session, capstab_remedy *remedy)
{
    struct ids safe = {0};
    safe.items = capstab_market_protected(session->input, &safe.count);
    must(session, capstab_remedy_set_protected(session->context, remedy, safe.count, safe.items));
    must(session,
         capstab_remedy_set_costs(session->context, remedy, capstab_market_costs(session->input)));
}

struct answer answer_from(struct kind kind, capstab_stabilizer *stabilizer)
{
    struct answer answer = {.kind = kind, .stabilizer = stabilizer};
    answer.verdict = capstab_stabilizer_verdict(stabilizer);
    answer.has_set = capstab_stabilizer_prices(stabilizer) != NULL;
    answer.changes.items =
        (changes_players(kind) ? capstab_stabilizer_vertices : capstab_stabilizer_changed_edges)(
            stabilizer, &answer.changes.count);
    answer.deals.items = capstab_stabilizer_edges(stabilizer, &answer.deals.count);
    return answer;
}

struct answer answer_solve(struct session *session, struct kind kind, struct ids deals,
                           double seconds, bool explains)
{
    capstab_context *context = session->context;
    capstab_remedy *remedy = NULL;
    capstab_stabilizer *stabilizer = NULL;
    bool has_costs = changes_players(kind) && capstab_market_costs(session->input);
    /* Removing players for given deals is within twice the minimum at once, and searches on
     * request. */
    if (kind.keeps_deals && kind.action == CAPSTAB_ACTION_REMOVE && !has_costs &&
        !given(session, OPTION_PROTECT) && !given(session, OPTION_EXACT))
        seconds = 0;
    must(session, capstab_remedy_create(context, kind.action, &remedy));
    if (kind.keeps_deals)
        must(session, capstab_remedy_set_matching(context, remedy, deals.count, deals.items));
    if (changes_players(kind))
        set_players(session, remedy);
    must(session, capstab_remedy_set_search_seconds(context, remedy, seconds));
    must(session, capstab_remedy_set_explain(context, remedy, explains));
    must(session, capstab_remedy_set_gap_callback(context, remedy, show_gap, session));
    capstab_status status = capstab_remedy_solve(context, session->graph, remedy, &stabilizer);
    capstab_remedy_free(remedy);
    session->progress_detail[0] = '\0';
    must_solve(session, status);
    struct answer answer = answer_from(kind, stabilizer);
    answer.has_costs = has_costs;
    return answer;
}

/* A subsidy fails only if two players with room to spare could make a deal. */
static bool can_subsidize(struct session *session, struct ids deals)
{
    int32_t scale = 0;
    const int64_t *weights = capstab_graph_scaled_weights(session->graph, &scale);
    const int64_t *capacities = capstab_graph_capacities(session->graph);
    int64_t *load =
        allocate(session, (size_t)capstab_graph_vertex_count(session->graph), sizeof *load);
    bool works = true;
    for (int32_t i = 0; i < 2 * deals.count; i++)
        load[end_of(session, deals.items[i / 2], i % 2)]++;
    for (int32_t e = 0, next = 0; e < capstab_graph_edge_count(session->graph); e++) {
        int32_t u = end_of(session, e, 0);
        int32_t v = end_of(session, e, 1);
        if (next < deals.count && deals.items[next] == e)
            next++;
        else if (weights[e] > 0 && load[u] < capacities[u] && load[v] < capacities[v])
            works = false;
    }
    free(load);
    return works;
}

void answer_find_others(struct session *session, struct answer *answer)
{
    struct kind *next = answer->others;
    if (!answer->kind.keeps_deals || can_subsidize(session, answer->deals))
        *next++ = (struct kind){CAPSTAB_ACTION_SUBSIDIZE, true};
    *next++ = (struct kind){CAPSTAB_ACTION_FORBID, true};
    *next++ = (struct kind){CAPSTAB_ACTION_FORBID, false};
    if (!given(session, OPTION_PROTECT)) {
        *next++ = (struct kind){CAPSTAB_ACTION_CUT, false};
        *next++ = (struct kind){CAPSTAB_ACTION_REMOVE, false};
    }
    answer->other_count = (int)(next - answer->others);
}

void answer_free(struct answer *answer)
{
    capstab_outcome_free(answer->outcome);
    capstab_graph_free(answer->stabilized);
    capstab_stabilizer_free(answer->stabilizer);
}

/* Appends a word, quoted if a shell would not take it as it is. */
static void append_word(struct session *session, char **line, const char *prefix, const char *word)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./,:=@";
    bool is_plain = *word && strspn(word, plain) == strlen(word);
    char *quoted = allocate(session, 4 * strlen(word) + 2, 1);
    for (char *end = quoted; *word; word++)
        end += sprintf(end, *word == '\'' ? "'\\''" : "%c", *word);
    char *longer =
        allocate_text(session, is_plain ? "%s %s%s" : "%s %s'%s'", *line, prefix, quoted);
    free(quoted);
    free(*line);
    *line = longer;
}

/* Whether an option that was given says how to read this kind's input. */
static bool carries_over(const struct option *option, struct kind kind)
{
    const struct option *table = option->needs ? option->needs : option;
    if (table == OPTION_COSTS || table == OPTION_PROTECT)
        return changes_players(kind);
    if (table == OPTION_MATCHING || !strcmp(option->name, "matched-column"))
        return kind.keeps_deals;
    return option->for_reading || option == OPTION_CAPACITIES;
}

char *kind_command(struct session *session, struct kind kind)
{
    const struct arguments *arguments = &session->arguments;
    char *line = allocate_text(session, "capstab stabilize");
    append_word(session, &line, "", arguments->graph);
    for (int i = 0; i < arguments->count; i++) {
        const struct setting *setting = &arguments->settings[i];
        if (!carries_over(setting->option, kind))
            continue;
        append_word(session, &line, "--", setting->option->name);
        if (setting->option->kind != VALUE_NONE)
            append_word(session, &line, "", setting->text);
    }
    bool is_flagged =
        capstab_market_matching(session->input, NULL) && !given(session, OPTION_MATCHING);
    bool has_own_deals = session_keeps_deals(session) && !given(session, OPTION_MAX_MATCHING);
    if (kind.keeps_deals && !has_own_deals)
        append_word(session, &line, "--", OPTION_MAX_MATCHING->name);
    if (!kind.keeps_deals && is_flagged && kind.action != CAPSTAB_ACTION_CUT)
        append_word(session, &line, "--matched-column ", "none");
    append_word(session, &line, "--by ", ACTION_WORDS[kind.action]);
    return line;
}
