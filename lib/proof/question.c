/*
 * The question of a saved answer. It comes from the file like all else, and an easier one would
 * make a poor answer true. So it is shown, and held against each table that the market has.
 */
#include "proof/audit.h"

enum {
    MOST_SHOWN = 10
};

static const char *const TABLE_WORDS[TABLE_COUNT] = {
    [CAPSTAB_TABLE_MATCHING] = "deals to keep",      [CAPSTAB_TABLE_COSTS] = "costs",
    [CAPSTAB_TABLE_PROTECTED] = "protected players", [CAPSTAB_TABLE_MINIMUMS] = "minimums",
    [CAPSTAB_TABLE_REQUIRED] = "required deals",     [CAPSTAB_TABLE_FORBIDDEN] = "forbidden deals",
};

void question_add(struct reader *reader, const char *line)
{
    buffer_put(&reader->question, line);
    buffer_put(&reader->question, "\n");
}

static void put_item(struct reader *reader, enum subject subject, int32_t id,
                     const capstab_numbers *amounts)
{
    const struct names *names = &reader->market->names;
    struct buffer *text = &reader->question;
    buffer_put(text,
               names_show(names, subject == EDGES ? graph_end(reader->graph, id, 0) : id).text);
    if (subject == EDGES) {
        buffer_put(text, " -- ");
        buffer_put(text, names_show(names, graph_end(reader->graph, id, 1)).text);
    } else if (amounts) {
        char amount[CAPSTAB_NUMBER_TEXT_SIZE];
        capstab_numbers_text(amounts, id, amount, sizeof amount);
        buffer_put(text, " ");
        buffer_put(text, amount);
    }
}

void question_list(struct reader *reader, const char *heading, enum subject subject,
                   const struct id_list *ids, const capstab_numbers *amounts)
{
    if (ids->count == 0)
        return;
    buffer_put(&reader->question, heading);
    for (int32_t i = 0; i < ids->count && i < MOST_SHOWN; i++) {
        buffer_put(&reader->question, i == 0 ? ": " : ", ");
        put_item(reader, subject, ids->items[i], amounts);
    }
    if (ids->count > MOST_SHOWN)
        buffer_print(&reader->question, ", and %d more", ids->count - MOST_SHOWN);
    question_add(reader, ".");
}

static bool has_table(const capstab_market *market, capstab_table table)
{
    if (table == CAPSTAB_TABLE_MATCHING)
        return market->matching;
    if (table == CAPSTAB_TABLE_MINIMUMS)
        return market->minimums;
    return table == CAPSTAB_TABLE_COSTS ? market->costs != NULL
                                        : market->lists[table].items != NULL;
}

capstab_status question_compare(struct reader *reader, capstab_table table, bool differs)
{
    reader->is_compared[table] = true;
    if (!differs || !has_table(reader->market, table))
        return CAPSTAB_OK;
    const char *advice = "; " SETTING("matched-column", "none") " ignores those that a graph flags";
    return JOB_FAIL_AS(reader->job, CAPSTAB_ERROR_REJECTED, "other-question",
                       "the answer was not asked with the %s that are given here%s",
                       TABLE_WORDS[table], table == CAPSTAB_TABLE_MATCHING ? advice : "");
}

capstab_status question_compare_edges(struct reader *reader, capstab_table table,
                                      struct id_list *edges)
{
    if (!has_table(reader->market, table))
        return CAPSTAB_OK;
    const capstab_market *market = reader->market;
    bool is_matching = table == CAPSTAB_TABLE_MATCHING;
    int32_t count = is_matching ? market->matching_count : market->lists[table].count;
    const int32_t *given = is_matching ? market->matching : market->lists[table].items;
    id_list_make_set(edges);
    bool differs = count != edges->count;
    for (int32_t i = 0; i < count && !differs; i++)
        differs = given[i] != edges->items[i];
    return question_compare(reader, table, differs);
}

/* Deals to keep and minimums can come with the graph, so only the kinds that use them ask. */
capstab_status question_finish(struct reader *reader)
{
    static const capstab_table tables[] = {CAPSTAB_TABLE_COSTS, CAPSTAB_TABLE_PROTECTED,
                                           CAPSTAB_TABLE_REQUIRED, CAPSTAB_TABLE_FORBIDDEN};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        TRY(question_compare(reader, tables[i], !reader->is_compared[tables[i]]));
    return CAPSTAB_OK;
}
