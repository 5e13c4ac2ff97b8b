#include "io/market/build.h"

#include <stdio.h>

static capstab_status build_graph(capstab_market *market, struct edge_list *edges)
{
    const struct weight_list *weights = &edges->weights;
    TRY(edge_list_extend_capacities(edges));
    struct graph_parts parts = {.vertex_count = edges->names->count,
                                .edge_count = weights->count,
                                .ends = edges->ends,
                                .capacities = edges->capacities,
                                .integers = weights->decimals ? NULL : weights->integers,
                                .scale = weights->scale,
                                .decimals = weights->decimals,
                                .is_signed = true};
    struct job *job = edges->source->job;
    capstab_status status = graph_create(job, &parts, &market->graph);
    int32_t e = capstab_diagnostic_edge(capstab_context_diagnostic(job->context));
    if (status != CAPSTAB_ERROR_INPUT || e < 0)
        return status;
    /* The readers have refused every other fault that an edge can have. */
    return SOURCE_FAIL(edges->source, edges->lines[e], "rounding",
                       "the weight %s would be rounded by more than 1e308",
                       show_decimal(weight_list_get(weights, e)).text);
}

/* The graph knows only edge numbers, so rounding is reported, or refused, from here. */
static capstab_status report_rounding(capstab_market *market, struct edge_list *edges)
{
    const capstab_graph *graph = market->graph;
    struct occurrences rounded = {0};
    for (int32_t e = 0; graph->rounding_error > 0 && e < graph->edge_count; e++) {
        struct decimal weight = weight_list_get(&edges->weights, e);
        struct decimal used = {.digits = graph->weights.narrow[e], .exponent = -graph->scale};
        if (decimal_compare(weight, used) == 0)
            continue;
        if (option_is(edges->source->options, OPTION_ROUNDING, "refuse"))
            return SOURCE_FAIL(
                edges->source, edges->lines[e], "rounding",
                "the weight %s would be rounded to %s, because the weights need more than %d "
                "digits at one scale; use " SETTING("rounding", "allow"), show_decimal(weight).text,
                                                    show_decimal(used).text, WEIGHT_DIGITS);
        occur(&rounded, edges->lines[e]);
    }
    char rest[sizeof(struct shown) + 64];
    (void)snprintf(rest, sizeof rest, " by at most %s to fit %d digits at one scale",
                   show_decimal(decimal_from_double(graph->rounding_error)).text, WEIGHT_DIGITS);
    source_note_all(edges->source, rounded, "rounding", "rounded", "weight", rest);
    return CAPSTAB_OK;
}

static capstab_status collect_flags(capstab_market *market, struct edge_list *edges)
{
    int32_t count = 0;
    for (int32_t e = 0; e < edges->weights.count; e++)
        count += edges->marks[e] & EDGE_MATCHED;
    int32_t *flagged = POOL_ARRAY(&market->pool, int32_t, count);
    TRY(pool_status(&market->pool, edges->source->job));
    for (int32_t e = 0; e < edges->weights.count; e++)
        if (edges->marks[e] & EDGE_MATCHED)
            flagged[market->matching_count++] = e;
    market->matching = flagged;
    return CAPSTAB_OK;
}

static void report_records(capstab_market *market, struct edge_list *edges)
{
    struct source *source = edges->source;
    int64_t *tallies = market->tallies;
    tallies[CAPSTAB_TALLY_RECORDS] = edges->record_count;
    tallies[CAPSTAB_TALLY_MERGED] = edges->merged.count;
    tallies[CAPSTAB_TALLY_SELF_LOOPS] = edges->self_loops.count;
    tallies[CAPSTAB_TALLY_NEGATIVE] = edges->negative.count;
    tallies[CAPSTAB_TALLY_WEIGHTLESS] =
        edges->weightless.count + edges->infinite.count + edges->zeros.count;
    tallies[CAPSTAB_TALLY_ONE_WAY] = edges->one_way.count;

    char rule[32] = " of equal weight";
    if (option_is_set(source->options, OPTION_DUPLICATES))
        (void)snprintf(rule, sizeof rule, " by taking the %s",
                       option_value(source->options, OPTION_DUPLICATES).at);
    if (option_is_set(source->options, OPTION_DUPLICATES) ||
        !(edges->is_mirrored || option_is_on(source->options, OPTION_MUTUAL)))
        source_note_all(source, edges->merged, "duplicate-edge", "merged", "duplicate edge", rule);
    source_note_all(source, edges->self_loops, "self-loop", "skipped", "self-loop",
                    edges->could_be_two_sided
                    ? " (with " SWITCH("two-sided") " their ends would be two players)"
                    : "");
    source_note_all(source, edges->one_way, "one-way", "dropped", "edge",
                    " listed in one direction only");
    source_note_all(source, edges->infinite, "infinite-weight", "took", "infinite weight",
                    " for no deal");
    source_note_all(source, edges->zeros, "zero-weight", "dropped", "edge", " of weight 0");
    source_note_all(source, edges->negative, "negative-weight", "dropped", "edge",
                    " of negative weight");
    source_note_all(source, edges->weightless, "missing-weight", "dropped", "edge",
                    " without a weight");
    source_note_all(source, edges->filled, "missing-weight", "filled in", "missing weight", "");
    if (edges->record_count == 0)
        source_note(source, 0, "empty", "the file has no edges");
}

capstab_status market_build(capstab_market *market, struct edge_list *edges)
{
    market->layout = edges->layout;
    TRY(market_list_labels(market, edges->source->job));
    report_records(market, edges);
    TRY(build_graph(market, edges));
    TRY(report_rounding(market, edges));
    return edges->has_flags ? collect_flags(market, edges) : CAPSTAB_OK;
}
