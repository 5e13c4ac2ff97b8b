#include "io/format/edge_list.h"

#include <inttypes.h>
#include <stdio.h>

#include "io/source/number.h"

struct shown show_decimal(struct decimal number)
{
    const int32_t most_zeros = 40;
    struct shown shown;
    number = decimal_trim(number);
    bool plain = number.exponent > -most_zeros && number.exponent < most_zeros;
    capstab_numbers single = {
        .count = 1, .scale = plain ? -number.exponent : 0, .divisor = 1, .broad = &number.digits};
    size_t length = capstab_numbers_text(&single, 0, shown.text, sizeof shown.text);
    if (!plain)
        (void)snprintf(shown.text + length, sizeof shown.text - length, "e%d", number.exponent);
    return shown;
}

capstab_status draft_parse_weight(struct draft *draft, struct span text, struct record *record)
{
    text = span_trim(text);
    if (decimal_parse(text.at, text.length, &record->weight))
        return CAPSTAB_OK;
    record->weightless = is_blank_value(text);
    if (record->weightless)
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        draft->source, record->line, "bad-number",
        "the weight %s is not a number; to ignore weights, use " SETTING("weight-column", "none"),
        show(text).text);
}

static capstab_status refuse(struct draft *draft, const struct record *record, const char *code,
                             const char *fault)
{
    const struct names *names = &draft->market->names;
    return SOURCE_FAIL(draft->source, record->line, code, "the edge between %s and %s has %s",
                       names_show(names, record->ends[0]).text,
                       names_show(names, record->ends[1]).text, fault);
}

/* An array that is as long as the list of weights can get. */
static void *lengthen(struct draft *draft, void *items, size_t size)
{
    size_t room = draft->room;
    return pool_reserve(&draft->pool, items, &room, draft->weights.room, size);
}

capstab_status draft_reserve(struct draft *draft, size_t count)
{
    TRY(weight_list_reserve(draft->source->job, &draft->pool, &draft->weights, count));
    draft->ends = lengthen(draft, draft->ends, 2 * sizeof *draft->ends);
    draft->lines = lengthen(draft, draft->lines, sizeof *draft->lines);
    draft->matched = lengthen(draft, draft->matched, sizeof *draft->matched);
    draft->room = draft->weights.room;
    return pool_status(&draft->pool, draft->source->job);
}

static capstab_status keep(struct draft *draft, const struct record *record, struct decimal weight)
{
    int32_t e = draft->weights.count;
    if (e == CAPSTAB_MAX_EDGES)
        return SOURCE_LIMIT(draft->source, record->line, "there are more than %d edges", e);
    if (weight.exponent > 0 && weight.digits != 0 &&
        weight.exponent + decimal_length(weight.digits) > MAX_SCALE)
        return refuse(draft, record, "bad-weight", "a weight that is too large");
    if ((size_t)e == draft->room)
        TRY(draft_reserve(draft, draft->room + 1));
    TRY(weight_list_set(draft->source->job, &draft->pool, &draft->weights, e, weight));
    memcpy(&draft->ends[2 * (size_t)e], record->ends, sizeof record->ends);
    draft->lines[e] = record->line;
    draft->matched[e] = record->matched;
    return CAPSTAB_OK;
}

static capstab_status add_weightless(struct draft *draft, const struct record *record)
{
    struct span choice = option_value(draft->source->options, OPTION_MISSING_WEIGHT);
    struct decimal weight;
    if (choice.length == 0)
        return refuse(
            draft, record, "missing-weight",
            "no weight; use " SETTING("missing-weight", "NUMBER") " to give it one, or " SETTING(
                "missing-weight", "drop"));
    bool filled = decimal_parse(choice.at, choice.length, &weight);
    occur(filled ? &draft->filled : &draft->weightless, record->line);
    return filled ? keep(draft, record, weight) : CAPSTAB_OK;
}

capstab_status draft_add(struct draft *draft, const struct record *record)
{
    draft->record_count++;
    if (record->ends[0] == record->ends[1])
        occur(&draft->self_loops, record->line);
    else if (record->weightless)
        return add_weightless(draft, record);
    else if (record->weight.digits >= 0)
        return keep(draft, record, record->weight);
    else if (option_is_set(draft->source->options, OPTION_NEGATIVE))
        occur(&draft->negative, record->line);
    else
        return refuse(
            draft, record, "negative-weight",
            "a negative weight; to leave such edges out, use " SETTING("negative", "drop"));
    return CAPSTAB_OK;
}

capstab_status draft_extend_capacities(struct draft *draft)
{
    struct span text = option_value(draft->source->options, OPTION_CAPACITY);
    int32_t n = draft->market->names.count;
    int64_t usual = 1;
    struct decimal number;
    if (decimal_parse(text.at, text.length, &number))
        (void)number_to_capacity(number, &usual);
    draft->capacities = pool_reserve(&draft->pool, draft->capacities, &draft->capacity_room,
                                     (size_t)n, sizeof usual);
    TRY(pool_status(&draft->pool, draft->source->job));
    while (draft->capacity_count < n)
        draft->capacities[draft->capacity_count++] = usual;
    return CAPSTAB_OK;
}

static capstab_status build_graph(struct draft *draft)
{
    const struct weight_list *weights = &draft->weights;
    TRY(draft_extend_capacities(draft));
    struct graph_parts parts = {.vertex_count = draft->market->names.count,
                                .edge_count = weights->count,
                                .ends = draft->ends,
                                .capacities = draft->capacities,
                                .integers = weights->decimals ? NULL : weights->integers,
                                .scale = weights->scale,
                                .decimals = weights->decimals};
    return graph_create(draft->source->job, &parts, &draft->market->graph);
}

/* The graph knows only edge numbers, so rounding is reported, or refused, from here. */
static capstab_status report_rounding(struct draft *draft)
{
    const capstab_graph *graph = draft->market->graph;
    struct occurrences rounded = {0};
    for (int32_t e = 0; graph->rounding_error > 0 && e < graph->edge_count; e++) {
        struct decimal weight = weight_list_get(&draft->weights, e);
        struct decimal used = {.digits = graph->weight[e], .exponent = -graph->scale};
        if (decimal_compare(weight, used) == 0)
            continue;
        if (option_is(draft->source->options, OPTION_ROUNDING, "refuse"))
            return SOURCE_FAIL(
                draft->source, draft->lines[e], "rounding",
                "the weight %s would be rounded to %s, because the weights need more than %d "
                "digits at one scale; use " SETTING("rounding", "allow"),
                show_decimal(weight).text, show_decimal(used).text, WEIGHT_DIGITS);
        occur(&rounded, draft->lines[e]);
    }
    char rest[sizeof(struct shown) + 64];
    (void)snprintf(rest, sizeof rest, " by at most %s to fit %d digits at one scale",
                   show_decimal(decimal_from_double(graph->rounding_error)).text, WEIGHT_DIGITS);
    source_note_all(draft->source, rounded, "rounding", "rounded", "weight", rest);
    return CAPSTAB_OK;
}

static capstab_status collect_flags(struct draft *draft)
{
    capstab_market *market = draft->market;
    int32_t count = 0;
    for (int32_t e = 0; e < draft->weights.count; e++)
        count += draft->matched[e];
    int32_t *edges = POOL_ARRAY(&market->pool, int32_t, count);
    TRY(pool_status(&market->pool, draft->source->job));
    for (int32_t e = 0; e < draft->weights.count; e++)
        if (draft->matched[e])
            edges[market->matching_count++] = e;
    market->matching = edges;
    return CAPSTAB_OK;
}

static void report_records(struct draft *draft)
{
    struct source *source = draft->source;
    int64_t *tallies = draft->market->tallies;
    tallies[CAPSTAB_TALLY_RECORDS] = draft->record_count;
    tallies[CAPSTAB_TALLY_MERGED] = draft->merged.count;
    tallies[CAPSTAB_TALLY_SELF_LOOPS] = draft->self_loops.count;
    tallies[CAPSTAB_TALLY_NEGATIVE] = draft->negative.count;
    tallies[CAPSTAB_TALLY_WEIGHTLESS] = draft->weightless.count;

    char rule[32] = " of equal weight";
    if (option_is_set(source->options, OPTION_DUPLICATES))
        (void)snprintf(rule, sizeof rule, " by taking the %s",
                       option_value(source->options, OPTION_DUPLICATES).at);
    source_note_all(source, draft->merged, "duplicate-edge", "merged", "duplicate edge", rule);
    source_note_all(source, draft->self_loops, "self-loop", "skipped", "self-loop", "");
    source_note_all(source, draft->negative, "negative-weight", "dropped", "edge",
                    " of negative weight");
    source_note_all(source, draft->weightless, "missing-weight", "dropped", "edge",
                    " without a weight");
    source_note_all(source, draft->filled, "missing-weight", "filled in", "missing weight", "");
    if (draft->record_count == 0)
        source_note(source, 0, "empty", "the file has no edges");
}

capstab_status draft_finish(struct draft *draft)
{
    report_records(draft);
    TRY(build_graph(draft));
    TRY(report_rounding(draft));
    return draft->has_flags ? collect_flags(draft) : CAPSTAB_OK;
}
