/* Reading a market: the graph's file, then its capacities, and only then the one graph handle. */
#include "io/format/readers.h"
#include "io/market/lookalike.h"

struct reading {
    struct job *job;
    const capstab_options *options;
    struct source graph;
    struct source capacities;
    struct buffer capacity_summary;
    struct draft draft;
};

/* To pass over such an option would be to answer for other weights or capacities than were meant.
 */
static capstab_status refuse_idle_options(struct source *source, graph_reader *reader)
{
    bool has_attributes = reader == read_graphml || reader == read_gml || reader == read_pajek;
    if (reader != read_edge_table && option_is_set(source->options, OPTION_COLUMNS))
        return SOURCE_FAIL(
            source, 0, "idle-option",
            SETTING("columns", "") " needs a table; name the weights with " SETTING(
                "weight-column", "") ", or if this is a table, use " SETTING("format", "table"));
    if (!has_attributes && option_is_set(source->options, OPTION_CAPACITY_ATTRIBUTE) &&
        !option_is(source->options, OPTION_CAPACITY_ATTRIBUTE, "none"))
        return SOURCE_FAIL(
            source, 0, "idle-option",
            SETTING("capacity-attribute", "") " needs GraphML, GML or Pajek; give a table of "
                                              "capacities with " SETTING("capacities", ""));
    return CAPSTAB_OK;
}

static capstab_status read_edges(struct reading *reading, struct origin origin)
{
    graph_reader *reader = NULL;
    origin.is_graph = true;
    TRY(market_open_source(reading->draft.market, &reading->graph, reading->job, reading->options,
                           origin));
    TRY(choose_reader(&reading->graph, &reader));
    TRY(refuse_idle_options(&reading->graph, reader));
    TRY(reader(&reading->draft));
    TRY(source_status(&reading->graph));
    source_drop_text(&reading->graph);
    TRY(lookalike_note(&reading->graph, &reading->draft.market->names, 0));
    return draft_merge(&reading->draft);
}

static capstab_status read_capacities(struct reading *reading, struct origin origin)
{
    struct source *source = &reading->capacities;
    TRY(market_open_source(reading->draft.market, source, reading->job, reading->options, origin));
    reading->capacity_summary.pool = &source->report_pool;
    TRY(read_capacity_table(&reading->draft, source, &reading->capacity_summary));
    source_drop_text(source);
    return CAPSTAB_OK;
}

static capstab_status record_graph(struct reading *reading)
{
    capstab_market *market = reading->draft.market;
    int32_t n = market->graph->vertex_count;
    int32_t m = market->graph->edge_count;
    struct buffer summary = {.pool = &reading->graph.report_pool};
    buffer_print(&summary, "%d %s and %d edge%s, read as %s", n, n == 1 ? "vertex" : "vertices", m,
                 plural(m), market->format);
    if (!market->weight_column)
        buffer_put(&reading->graph.manner, "; no weights, so each is 1");
    return market_record(market, &reading->graph, buffer_text(&summary).at);
}

static capstab_status read_files(struct reading *reading, struct origin graph,
                                 const struct origin *capacities)
{
    TRY(read_edges(reading, graph));
    if (capacities)
        TRY(read_capacities(reading, *capacities));
    TRY(draft_finish(&reading->draft));
    TRY(record_graph(reading));
    if (!capacities)
        return CAPSTAB_OK;
    return market_record(reading->draft.market, &reading->capacities,
                         buffer_text(&reading->capacity_summary).at);
}

static capstab_status read_market(struct job *job, const capstab_options *options,
                                  struct origin graph, const struct origin *capacities,
                                  capstab_market **out)
{
    capstab_market *market = market_allocate();
    if (!market)
        return job_out_of_memory(job);
    struct reading reading = {job, options, .draft = {.source = &reading.graph, .market = market}};
    capstab_status status = read_files(&reading, graph, capacities);
    pool_release(&reading.draft.pool);
    source_close(&reading.graph);
    source_close(&reading.capacities);
    if (status == CAPSTAB_OK)
        *out = market;
    else
        capstab_market_free(market);
    return status;
}

capstab_status capstab_market_read(capstab_context *context, const char *path,
                                   const char *capacities, const capstab_options *options,
                                   capstab_market **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, path);
    struct origin table = {.path = capacities};
    return read_market(&job, options, (struct origin){.path = path}, capacities ? &table : NULL,
                       out);
}

capstab_status capstab_market_parse(capstab_context *context, const void *bytes, size_t size,
                                    const void *capacities, size_t capacities_size,
                                    const capstab_options *options, capstab_market **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    if (size > 0)
        REQUIRE(&job, bytes);
    if (capacities_size > 0)
        REQUIRE(&job, capacities);
    struct origin graph = {.bytes = {bytes ? bytes : "", size}, .what = "the graph"};
    struct origin table = {.bytes = {capacities, capacities_size}, .what = "the capacities"};
    return read_market(&job, options, graph, capacities ? &table : NULL, out);
}
