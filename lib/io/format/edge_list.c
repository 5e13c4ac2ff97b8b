#include "io/format/edge_list.h"

#include "io/table/headings.h"

capstab_status edge_list_parse_weight(struct edge_list *edges, struct span text,
                                      struct record *record)
{
    text = span_trim(text);
    if (number_parse_plain(text, &record->weight))
        return unit_check(edges->source, &edges->units, record->line, NULL, text);
    struct with_unit parts = unit_split(text);
    if (parts.unit && (unit_has_decimal_point(parts.unit) || !number_doubtful_mark(parts.number)) &&
        number_parse(text, '.', &record->weight))
        return unit_check(edges->source, &edges->units, record->line, parts.unit, text);
    if (record_lacks_number(record, text))
        return CAPSTAB_OK;
    return SOURCE_FAIL(edges->source, record->line, "bad-number",
                       "the weight %s is not a number; to ignore weights, use " SETTING("weight-column", "none"), show(text).text);
}

static capstab_status refuse(struct edge_list *edges, const struct record *record, const char *code,
                             const char *fault)
{
    struct shown ends[2];
    for (int side = 0; side < 2; side++)
        ends[side] = show(span_of(edges->sides->tagged.count > 0
                                      ? sides_label(edges->sides, record->ends[side])
                                      : edges->names->list[record->ends[side]]));
    return SOURCE_FAIL(edges->source, record->line, code, "the edge between %s and %s has %s",
                       ends[0].text, ends[1].text, fault);
}

/* An array that is as long as the list of weights can get. */
static void *lengthen(struct edge_list *edges, void *items, size_t size)
{
    size_t room = edges->room;
    return pool_reserve(&edges->pool, items, &room, edges->weights.room, size);
}

capstab_status edge_list_reserve(struct edge_list *edges, size_t count)
{
    TRY(weight_list_reserve(edges->source->job, &edges->pool, &edges->weights, count));
    edges->ends = lengthen(edges, edges->ends, 2 * sizeof *edges->ends);
    edges->lines = lengthen(edges, edges->lines, sizeof *edges->lines);
    edges->marks = lengthen(edges, edges->marks, sizeof *edges->marks);
    edges->room = edges->weights.room;
    return pool_status(&edges->pool, edges->source->job);
}

static capstab_status keep(struct edge_list *edges, const struct record *record,
                           struct decimal weight)
{
    int32_t e = edges->weights.count;
    if (e == CAPSTAB_MAX_EDGES)
        return SOURCE_LIMIT(edges->source, record->line, "there are more than %d edges", e);
    if (weight.exponent > 0 && weight.digits != 0 &&
        weight.exponent + decimal_length(weight.digits) > MAX_SCALE)
        return refuse(edges, record, "bad-weight", "a weight that is too large");
    if ((size_t)e == edges->room)
        TRY(edge_list_reserve(edges, edges->room + 1));
    TRY(weight_list_set(edges->source->job, &edges->pool, &edges->weights, e, weight));
    memcpy(&edges->ends[2 * (size_t)e], record->ends, sizeof record->ends);
    edges->lines[e] = record->line;
    edges->marks[e] =
        (uint8_t)(record->matched * EDGE_MATCHED | record->is_undirected * EDGE_BOTH_WAYS);
    return CAPSTAB_OK;
}

static capstab_status add_weightless(struct edge_list *edges, const struct record *record)
{
    struct span choice = option_value(edges->source->options, OPTION_MISSING_WEIGHT);
    struct decimal weight;
    if (choice.length == 0)
        return refuse(
            edges, record, "missing-weight",
            "no weight; use " SETTING("missing-weight", "NUMBER") " to give it one, or " SETTING("missing-weight", "drop"));
    bool filled = decimal_parse(choice.at, choice.length, &weight);
    occur(filled ? &edges->filled : &edges->weightless, record->line);
    return filled ? keep(edges, record, weight) : CAPSTAB_OK;
}

/* An infinity that would never be chosen is no deal. The other would be the whole answer. */
static capstab_status add_infinite(struct edge_list *edges, const struct record *record)
{
    bool minimizes = option_is_on(edges->source->options, OPTION_MINIMIZE);
    if ((record->infinity > 0) != minimizes)
        return refuse(edges, record, "bad-weight",
                      minimizes ? "the cost minus infinity; for no deal, write Inf"
                                : "an infinite weight; if weights are costs and it means no deal, "
                                  "read and solve with " SWITCH("minimize"));
    occur(&edges->infinite, record->line);
    return CAPSTAB_OK;
}

capstab_status edge_list_add(struct edge_list *edges, const struct record *record)
{
    edges->record_count++;
    if (record->ends[0] == record->ends[1])
        occur(&edges->self_loops, record->line);
    else if (record->weightless)
        return add_weightless(edges, record);
    else if (record->infinity)
        return add_infinite(edges, record);
    else if (record->weight.digits == 0 && option_is_set(edges->source->options, OPTION_ZEROS))
        occur(&edges->zeros, record->line);
    else if (record->weight.digits >= 0 ||
             option_is(edges->source->options, OPTION_NEGATIVE, "keep"))
        return keep(edges, record, record->weight);
    else if (option_is_set(edges->source->options, OPTION_NEGATIVE))
        occur(&edges->negative, record->line);
    else
        return refuse(
            edges, record, "negative-weight",
            "a negative weight; to leave such edges out, use " SETTING("negative", "drop") ", or for an assignment " SETTING("negative", "keep"));
    return CAPSTAB_OK;
}

capstab_status edge_list_extend_capacities(struct edge_list *edges)
{
    struct span text = option_value(edges->source->options, OPTION_CAPACITY);
    int32_t n = edges->names->count;
    int64_t usual = 1;
    struct decimal number;
    if (decimal_parse(text.at, text.length, &number))
        (void)number_to_capacity(number, &usual);
    edges->capacities = pool_reserve(&edges->pool, edges->capacities, &edges->capacity_room,
                                     (size_t)n, sizeof usual);
    TRY(pool_status(&edges->pool, edges->source->job));
    while (edges->capacity_count < n)
        edges->capacities[edges->capacity_count++] = usual;
    return CAPSTAB_OK;
}

capstab_status edge_list_name_ends(struct edge_list *edges, const struct span headings[2])
{
    for (int side = 0; side < 2; side++)
        edges->layout.key_headings[side] = span_copy(edges->names->pool, headings[side]);
    return pool_status(edges->names->pool, edges->source->job);
}

bool edge_list_note_costs(struct edge_list *edges, struct span name)
{
    if (option_is_set(edges->source->options, OPTION_MINIMIZE) || !heading_suggests_costs(name))
        return false;
    source_note(edges->source, 0, "costs",
                "%s was read as what a deal is worth, so more is better; for the deals of "
                "least total, solve an assignment with " SWITCH("minimize"), show(name).text);
    return true;
}

capstab_status edge_list_describe(struct edge_list *edges, const char *format,
                                  struct span weight_heading)
{
    edges->layout.format = format;
    if (weight_heading.length > 0)
        edges->layout.weight_column = span_copy(edges->names->pool, weight_heading);
    (void)edge_list_note_costs(edges, weight_heading);
    unit_note(edges->source, &edges->units);
    return pool_status(edges->names->pool, edges->source->job);
}
