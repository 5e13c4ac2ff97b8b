/* Reading a market: the graph's file, then its capacities, and only then the one graph handle. */
#include "io/format/readers.h"
#include "io/market/build.h"
#include "io/market/lookalike.h"
#include "io/market/sheets.h"
#include "io/market/tables.h"

struct reading {
    struct job *job;
    const capstab_options *options;
    capstab_market *market;
    struct source graph;
    struct sheets sheets;
    struct edge_list edges;

    struct source capacities;
    struct sheets capacity_sheets;
    struct source *capacity_parts; /* A source for each sheet that gives capacities. */
    int32_t capacity_part_count;
};

static capstab_status read_edges(struct reading *reading, struct origin origin)
{
    struct source *source = &reading->graph;
    origin.is_graph = true;
    TRY(market_open_source(reading->market, source, reading->job, reading->options, origin));
    if (source->is_workbook)
        TRY(sheets_open_graph(&reading->sheets, source));
    TRY(read_any_format(&reading->edges));
    TRY(source_status(source));
    source_drop_text(source);
    TRY(lookalike_note(source, &reading->market->names, 0));
    return merge_repeated_edges(&reading->edges);
}

static capstab_status read_capacity_sheets(struct reading *reading, struct sheets *sheets)
{
    bool chosen[MAX_SHEETS];
    int32_t count = sheets->workbook.sheet_count;
    TRY(sheets_choose(sheets, SHEET_CAPACITIES, chosen));
    if (sheets->graph < 0 && !memchr(chosen, true, sizeof chosen)) {
        if (count > 1)
            return SOURCE_FAIL(
                sheets->workbook.source, 0, "ambiguous-sheet",
                "no sheet looks like capacities; name one with " SETTING("capacity-sheet", ""));
        chosen[0] = true;
    }
    reading->capacity_parts = POOL_ARRAY(&reading->edges.pool, struct source, count);
    TRY(pool_status(&reading->edges.pool, reading->job));
    for (int32_t i = 0; i < count; i++) {
        if (!chosen[i])
            continue;
        struct source *part = &reading->capacity_parts[reading->capacity_part_count++];
        TRY(sheets_open_source(sheets, i, part));
        if (sheets->graph >= 0 && !option_is_set(reading->options, OPTION_CAPACITY_SHEET)) {
            part->afterthought =
                "; to pass over this sheet, use " SETTING("capacity-sheet", "none");
            source_note(part, 0, "used-sheet", "it gives the capacities%s", part->afterthought);
        }
        TRY(read_capacity_table(reading->market, &reading->edges, part));
        sheets->gives[SHEET_CAPACITIES][i] = false;
        sheets->gives[SHEET_MINIMUMS][i] &= !reading->market->minimums;
    }
    return CAPSTAB_OK;
}

static capstab_status read_capacities(struct reading *reading, struct origin origin)
{
    struct source *source = &reading->capacities;
    TRY(market_open_source(reading->market, source, reading->job, reading->options, origin));
    if (source->is_workbook) {
        TRY(sheets_open(&reading->capacity_sheets, source));
        return read_capacity_sheets(reading, &reading->capacity_sheets);
    }
    TRY(read_capacity_table(reading->market, &reading->edges, source));
    source_drop_text(source);
    return CAPSTAB_OK;
}

/* A sheet that nobody named, and that turns out not to be such a table, is passed over. */
static capstab_status read_sheet(struct reading *reading, enum sheet_use use, int32_t sheet)
{
    struct source part;
    bool is_asked = option_is_set(reading->options, sheet_option(use));
    bool was_used = reading->sheets.is_used[sheet];
    capstab_status status = sheets_open_source(&reading->sheets, sheet, &part);
    if (!is_asked)
        source_note(&part, 0, "used-sheet",
                    "it gives the %s; to pass over this sheet, use " SETTING("%s", "none"),
                        use == SHEET_COSTS ? "costs of removing players" : "minimums",
                        capstab_options_name((int32_t)sheet_option(use)));
    if (status == CAPSTAB_OK)
        status = market_read_table(
            reading->market, use == SHEET_COSTS ? CAPSTAB_TABLE_COSTS : CAPSTAB_TABLE_MINIMUMS,
            &part);
    source_close(&part);
    reading->sheets.gives[use][sheet] &= status != CAPSTAB_OK;
    if (status != CAPSTAB_ERROR_INPUT || is_asked)
        return status;
    reading->sheets.is_used[sheet] = was_used;
    job_recover(reading->job);
    return CAPSTAB_OK;
}

static capstab_status read_other_sheets(struct reading *reading)
{
    for (enum sheet_use use = SHEET_COSTS; use < SHEET_USE_COUNT; use++) {
        bool chosen[MAX_SHEETS];
        TRY(sheets_choose(&reading->sheets, use, chosen));
        if (use == SHEET_MINIMUMS && reading->market->minimums &&
            !option_is_set(reading->options, OPTION_MINIMUM_SHEET))
            continue;
        for (int32_t i = 0; i < MAX_SHEETS; i++)
            if (chosen[i])
                TRY(read_sheet(reading, use, i));
    }
    struct source book;
    source_open_part(&book, &reading->graph);
    sheets_note_unused(&reading->sheets, &book);
    capstab_status status = market_record(reading->market, &book);
    source_close(&book);
    return status;
}

static capstab_status record_graph(struct reading *reading)
{
    capstab_market *market = reading->market;
    struct source *source = &reading->graph;
    int32_t n = market->graph->vertex_count;
    int32_t m = market->graph->edge_count;
    buffer_print(&source->summary, "%d %s and %d edge%s, read as %s", n,
                 n == 1 ? "vertex" : "vertices", m, plural(m), market->layout.format);
    if (!market->layout.weight_column)
        buffer_put(&source->manner, "; no weights, so each is 1");
    return market_record(market, source);
}

static capstab_status read_files(struct reading *reading, struct origin graph,
                                 const struct origin *capacities)
{
    TRY(read_edges(reading, graph));
    if (capacities)
        TRY(read_capacities(reading, *capacities));
    else if (reading->graph.is_workbook)
        TRY(read_capacity_sheets(reading, &reading->sheets));
    if (reading->capacity_part_count == 0 &&
        option_is_set(reading->options, OPTION_CAPACITY_SHEET) &&
        !option_is(reading->options, OPTION_CAPACITY_SHEET, "none"))
        return SOURCE_FAIL(capacities ? &reading->capacities : &reading->graph, 0, "idle-option",
                           SETTING("capacity-sheet", "") " needs a workbook");
    TRY(market_build(reading->market, &reading->edges));
    TRY(record_graph(reading));
    if (capacities)
        TRY(market_record(reading->market, &reading->capacities));
    for (int32_t i = 0; i < reading->capacity_part_count; i++)
        TRY(market_record(reading->market, &reading->capacity_parts[i]));
    return reading->graph.is_workbook ? read_other_sheets(reading) : CAPSTAB_OK;
}

static void close_files(struct reading *reading)
{
    for (int32_t i = 0; i < reading->capacity_part_count; i++)
        source_close(&reading->capacity_parts[i]);
    workbook_close(&reading->sheets.workbook);
    workbook_close(&reading->capacity_sheets.workbook);
    pool_release(&reading->edges.pool);
    source_close(&reading->graph);
    source_close(&reading->capacities);
}

static capstab_status read_market(struct job *job, const capstab_options *options,
                                  struct origin graph, const struct origin *capacities,
                                  capstab_market **out)
{
    capstab_market *market = market_allocate();
    if (!market)
        return job_out_of_memory(job);
    struct reading reading = {job, options, market,
                              .edges = {.source = &reading.graph,
                                        .names = &market->names,
                                        .sides = &market->sides,
                                        .layout = market->layout}};
    capstab_status status = read_files(&reading, graph, capacities);
    close_files(&reading);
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
