/* What a saved stabilizer was asked: the kind of change, its costs, and who is protected. */
#include "proof/kinds.h"

static const char *const ACTION_WORDS[] = {"vertex", "capacity", "edge", "subsidy", NULL};

static const char *const AIMS[] = {
    [CAPSTAB_ACTION_REMOVE] = "Make the market stable by removing players, at the least cost.",
    [CAPSTAB_ACTION_CUT] = "Make the market stable by cutting capacity, at the least cost.",
    [CAPSTAB_ACTION_FORBID] = "Make the market stable by forbidding the fewest deals.",
    [CAPSTAB_ACTION_SUBSIDIZE] = "Make the market stable by adding the least money.",
};

/* Equal numbers have equal texts, whatever their units. */
static bool has_text(const capstab_numbers *numbers, int32_t index, const char *wanted)
{
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    capstab_numbers_text(numbers, index, text, sizeof text);
    return strcmp(text, wanted) == 0;
}

void write_action(struct writer *writer, const capstab_stabilizer *stabilizer)
{
    write_string(writer, "by", ACTION_WORDS[stabilizer->action]);
    write_bool(writer, "keeps_deals", stabilizer->keeps_deals);
}

void write_costs(struct writer *writer, const capstab_stabilizer *stabilizer)
{
    const struct costs *costs = &stabilizer->costs;
    wide cost = 0;
    capstab_numbers one = {
        .count = 1, .scale = costs->scale, .divisor = costs->divisor, .broad = &cost};
    if (!action_changes_players(stabilizer->action))
        return;
    write_open(writer, "costs", '{');
    for (int32_t v = 0; costs->units && v < writer->graph->vertex_count; v++) {
        cost = costs->units[v] * costs->unit;
        if (!has_text(&one, 0, "1"))
            write_number(writer, writer->market->names.list[v], &one, 0);
    }
    write_close(writer, '}');
    write_open(writer, "protected", '[');
    for (int32_t v = 0; v < writer->graph->vertex_count; v++)
        if (!costs_allow(costs, v))
            write_vertex(writer, NULL, v);
    write_close(writer, ']');
}

/* Leaves `costs` empty if none is listed. */
static capstab_status read_costs(struct reader *reader, capstab_numbers *costs)
{
    const struct json **values = NULL;
    struct id_list listed = {0};
    int32_t n = reader->graph->vertex_count;
    TRY(read_by_vertex(reader, reader->certificate, "costs", &values));
    for (int32_t v = 0; v < n; v++)
        if (values[v])
            TRY(id_list_push(reader->job, &reader->pool, &listed, v));
    if (listed.count > 0)
        TRY(read_fractions(reader, n, values, 1, costs));
    question_list(reader, "Costs other than 1", VERTICES, &listed, costs);

    const capstab_numbers *given = reader->market->costs;
    bool differs = false;
    for (int32_t v = 0; given && v < n && !differs; v++) {
        char text[CAPSTAB_NUMBER_TEXT_SIZE] = "1";
        if (values[v])
            capstab_numbers_text(costs, v, text, sizeof text);
        differs = !has_text(given, v, text);
    }
    return question_compare(reader, CAPSTAB_TABLE_COSTS, differs);
}

/* A cut also protects the unlimited capacities, so the table is read as a remedy would read it. */
static capstab_status compare_protected(struct reader *reader, const capstab_stabilizer *stabilizer)
{
    struct costs given;
    bool differs = false;
    TRY(costs_create(reader->job, &reader->pool, reader->graph, stabilizer->action, NULL,
                     &reader->market->lists[CAPSTAB_TABLE_PROTECTED], &given));
    for (int32_t v = 0; v < reader->graph->vertex_count; v++)
        differs |= costs_allow(&given, v) != costs_allow(&stabilizer->costs, v);
    return question_compare(reader, CAPSTAB_TABLE_PROTECTED, differs);
}

static capstab_status read_players(struct reader *reader, capstab_stabilizer *stabilizer)
{
    capstab_numbers costs = {0};
    struct id_list safe;
    TRY(read_costs(reader, &costs));
    TRY(read_vertices(reader, reader->certificate, "protected", &safe));
    question_list(reader, "Protected players", VERTICES, &safe, NULL);
    TRY(costs_create(reader->job, &reader->pool, reader->graph, stabilizer->action,
                     costs.count > 0 ? &costs : NULL, &safe, &stabilizer->costs));
    return compare_protected(reader, stabilizer);
}

capstab_status read_remedy(struct reader *reader, capstab_stabilizer *stabilizer)
{
    int32_t action = 0;
    TRY(read_word(reader, reader->answer, "by", ACTION_WORDS, &action));
    TRY(read_bool(reader, reader->answer, "keeps_deals", &stabilizer->keeps_deals));
    stabilizer->action = (capstab_action)action;
    if (action == (stabilizer->keeps_deals ? CAPSTAB_ACTION_CUT : CAPSTAB_ACTION_SUBSIDIZE))
        return REJECT_AT(reader, json_member(reader->answer, "keeps_deals"),
                         "a subsidy always keeps the deals, and a cut never does");
    question_add(reader, AIMS[action]);
    question_add(reader, !stabilizer->keeps_deals ? "The deals may change."
                         : json_member(reader->certificate, "maximum")
                             ? "Keep the deals in \"matching\", which are the best."
                             : "Keep the deals in \"matching\", which need not be the best.");
    audit_record(reader, "by", true, "the rest is proved for this kind of change");
    audit_record(reader, "keeps_deals", true, "the rest is proved under this condition");
    stabilizer->costs = UNIT_COSTS;
    if (action == CAPSTAB_ACTION_SUBSIDIZE) {
        stabilizer->costs.scale = reader->graph->scale;
        stabilizer->costs.divisor = 2;
    }
    return action_changes_players(stabilizer->action) ? read_players(reader, stabilizer)
                                                      : CAPSTAB_OK;
}
