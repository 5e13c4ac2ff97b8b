/* capstab margins: what the best value loses without each player, or with each deal reversed. */
#include <stdlib.h>
#include <string.h>

#include "commands.h"

static const struct option OPTION_OF[] = {{
    .name = "of",
    .kind = VALUE_CHOICE,
    .value = "players|deals",
    .help = "Whose margins to find (default: players)",
}};

static const struct option OPTION_ONLY[] = {{
    .name = "only",
    .kind = VALUE_TEXT,
    .value = "NAME,...",
    .help = "Only these players, or only their deals",
}};

struct answer {
    bool of_deals;
    int32_t count;
    int32_t *items;
    capstab_margins *margins;
    const capstab_numbers *amounts;
    const int32_t *ranking;
};

/* Marks the player whose name starts the list, and returns the rest. A name may hold commas, so the
 * longest that fits is taken. */
static const char *take_player(struct session *session, const char *list, bool *named)
{
    int32_t best = -1;
    size_t longest = 0;
    for (int32_t v = 0; v < capstab_graph_vertex_count(session->graph); v++) {
        size_t length = strlen(session->names[v]);
        if (length > longest && strncmp(list, session->names[v], length) == 0 &&
            (list[length] == ',' || list[length] == '\0')) {
            best = v;
            longest = length;
        }
    }
    if (best < 0)
        fail(session, "--only: the market has no player \"%.*s\"", (int)strcspn(list, ","), list);
    named[best] = true;
    return list[longest] ? list + longest + 1 : NULL;
}

static void choose_items(struct session *session, struct answer *answer)
{
    int32_t n = capstab_graph_vertex_count(session->graph);
    int32_t limit = answer->of_deals ? capstab_graph_edge_count(session->graph) : n;
    const char *only = given(session, OPTION_ONLY);
    bool *named = allocate(session, (size_t)n, sizeof *named);
    for (const char *list = only; list;)
        list = take_player(session, list, named);
    answer->items = allocate(session, (size_t)limit, sizeof *answer->items);
    for (int32_t i = 0; i < limit; i++)
        if (!only ||
            (answer->of_deals ? named[end_of(session, i, 0)] || named[end_of(session, i, 1)]
                              : named[i]))
            answer->items[answer->count++] = i;
    free(named);
}

static bool has_margin(const struct answer *answer, int32_t index)
{
    return capstab_margins_usage(answer->margins, index) != CAPSTAB_USAGE_IMPOSSIBLE;
}

/* The rows go by falling margin. A deal that cannot be had has none. */
static void save(struct session *session, const struct answer *answer)
{
    static const char *const headings[] = {"margin", "chosen"};
    int32_t columns = answer->of_deals ? 2 : 1;
    int32_t *items = allocate(session, (size_t)answer->count, sizeof *items);
    char **texts = allocate(session, 2 * (size_t)answer->count, sizeof *texts);
    int32_t rows = 0;
    int32_t cells = 0;
    for (; rows < answer->count && has_margin(answer, answer->ranking[rows]); rows++) {
        int32_t i = answer->ranking[rows];
        items[rows] = answer->items[i];
        texts[cells++] = allocate_text(session, "%s", exact(answer->amounts, i));
        if (answer->of_deals)
            texts[cells++] = allocate_text(
                session, "%d", capstab_margins_usage(answer->margins, i) == CAPSTAB_USAGE_CHOSEN);
    }
    capstab_numbers *values = NULL;
    must(session, capstab_numbers_create_texts(session->context, cells, (const char *const *)texts,
                                               &values));
    wrote(session, OPTION_SAVE,
          (answer->of_deals ? capstab_market_write_edges : capstab_market_write_vertices)(
              session->context, session->market, given(session, OPTION_SAVE), rows, items, columns,
              headings, values));
    capstab_numbers_free(values);
    while (cells > 0)
        free(texts[--cells]);
    free(texts);
    free(items);
}

static void json_deal(struct session *session, const struct answer *answer, int32_t index)
{
    json_open_edge(session, answer->items[index]);
    if (has_margin(answer, index))
        json_number(session, NULL, answer->amounts, index);
    else
        json_string(session, NULL, NULL);
    json_close(session, ']');
}

static void json_chosen(struct session *session, const struct answer *answer)
{
    json_open(session, "chosen", '[');
    for (int32_t i = 0; i < answer->count; i++) {
        if (capstab_margins_usage(answer->margins, i) == CAPSTAB_USAGE_CHOSEN) {
            json_open_edge(session, answer->items[i]);
            json_close(session, ']');
        }
    }
    json_close(session, ']');
}

static void print_json(struct session *session, const struct answer *answer)
{
    json_begin(session);
    json_number(session, "value", capstab_margins_value(answer->margins), 0);
    json_open(session, answer->of_deals ? "deals" : "players", answer->of_deals ? '[' : '{');
    for (int32_t place = 0; place < answer->count; place++) {
        int32_t i = answer->ranking[place];
        if (answer->of_deals)
            json_deal(session, answer, i);
        else
            json_number(session, session->names[answer->items[i]], answer->amounts, i);
    }
    json_close(session, answer->of_deals ? ']' : '}');
    if (answer->of_deals)
        json_chosen(session, answer);
    json_end(session);
}

static void print_table(struct session *session, const struct answer *answer)
{
    static const char *const reversals[] = {[CAPSTAB_USAGE_UNUSED] = "required",
                                            [CAPSTAB_USAGE_CHOSEN] = "forbidden",
                                            [CAPSTAB_USAGE_IMPOSSIBLE] = "cannot be had"};
    struct table table;
    report_paragraph(answer->of_deals ? "What that value loses if a chosen deal is forbidden, or "
                                        "another is required:"
                                      : "What that value loses without each player:");
    table_begin(session, &table, answer->of_deals ? "llrlr" : "lr", answer->count,
                answer->of_deals ? "player\tpartner\tweight\tif\tmargin" : "player\tmargin");
    for (int32_t place = 0; place < table.shown; place++) {
        int32_t i = answer->ranking[place];
        if (answer->of_deals)
            table_row(&table, "%s\t%s\t%s", deal_cells(session, answer->items[i]),
                      reversals[capstab_margins_usage(answer->margins, i)],
                      has_margin(answer, i) ? exact(answer->amounts, i) : "-");
        else
            table_row(&table, "%s\t%s", name_of(session, answer->items[i]),
                      exact(answer->amounts, i));
    }
    table_end(&table);
}

static void run(struct session *session)
{
    capstab_subject subject = (capstab_subject)given_or(session, OPTION_OF, 0);
    struct answer answer = {.of_deals = subject == CAPSTAB_SUBJECT_DEALS};
    choose_items(session, &answer);
    must_solve(session, capstab_margins_solve(session->context, session->graph, subject,
                                              answer.count, answer.items, &answer.margins));
    session_solved(session);
    answer.amounts = capstab_margins_amounts(answer.margins);
    answer.ranking = capstab_margins_ranking(answer.margins, NULL);
    session_verdict(session, "The best deals are worth %s.",
                    exact(capstab_margins_value(answer.margins), 0));
    if (given(session, OPTION_SAVE))
        save(session, &answer);
    draw(session, answer.of_deals || given(session, OPTION_ONLY) ? NULL : answer.amounts, "margin");

    if (given(session, OPTION_JSON)) {
        print_json(session, &answer);
    } else {
        report_begin(session);
        if (answer.count > 0)
            print_table(session, &answer);
        report_end(session);
    }
    capstab_margins_free(answer.margins);
    free(answer.items);
}

const struct command MARGINS_COMMAND = {
    .name = "margins",
    .run = run,
    .options = OPTIONS(OPTION_OF, OPTION_ONLY, OPTION_SAVE),
    .summary = "Find what each player or deal adds to the best value",
    .description = "A player's margin is what the best value loses without it, which is its VCG\n"
                   "payoff. A chosen deal's margin is what forbidding it loses, and any other\n"
                   "deal's is what requiring it loses. All are exact, and listed largest first.\n",
    .examples = "  capstab margins market.csv --capacity 2 --save margins.csv\n"
                "  capstab margins market.csv --of deals --only a,b\n",
};
