/* CSV as RFC 4180 has it, in UTF-8 with LF line ends. */
#include "io/source/encoding.h"
#include "io/table/table.h"
#include "io/write/output.h"

/* A table with a row for each of some edges or some vertices. */
struct sheet {
    bool of_edges;
    int32_t count;
    const int32_t *ids; /* NULL means 0 to count - 1. */
    int32_t column_count;
    const char *const *headings;
    const capstab_numbers *values;
};

/* Quotes whatever a reader could split, trim or take for a comment. */
static bool needs_quotes(const char *text)
{
    struct span whole = span_of(text);
    return text[strcspn(text, ",;|\t\r\n\"")] != '\0' || is_one_of(text[0], "#%") ||
           span_trim(whole).length < whole.length;
}

static void put_text(struct buffer *csv, const char *text)
{
    const char *quote = needs_quotes(text) ? "\"" : "";
    buffer_put(csv, quote);
    if (name_needs_apostrophe(span_of(text)))
        buffer_put(csv, "'");
    for (const char *inner; (inner = strchr(text, '"')) != NULL; text = inner + 1) {
        buffer_add(csv, span_between(text, inner + 1));
        buffer_put(csv, "\"");
    }
    buffer_put(csv, text);
    buffer_put(csv, quote);
}

static void put_item(struct buffer *csv, const capstab_market *market, bool is_edge, int32_t id)
{
    const char *const *names = market->names.list;
    if (!is_edge) {
        put_text(csv, names[id]);
        return;
    }
    for (int side = 0; side < 2; side++) {
        put_text(csv, names[graph_end(market->graph, id, side)]);
        buffer_put(csv, ",");
    }
    buffer_put_number(csv, &market->graph->weights, id);
}

static capstab_status put_sheet(struct job *job, struct buffer *csv, const capstab_market *market,
                                const struct sheet *sheet)
{
    buffer_put(csv, sheet->of_edges ? "source,target,weight" : "vertex");
    for (int32_t column = 0; column < sheet->column_count; column++) {
        buffer_put(csv, ",");
        put_text(csv, sheet->headings[column]);
    }
    buffer_put(csv, "\n");
    for (int32_t row = 0; row < sheet->count; row++) {
        put_item(csv, market, sheet->of_edges, sheet->ids ? sheet->ids[row] : row);
        for (int32_t column = 0; column < sheet->column_count; column++) {
            buffer_put(csv, ",");
            buffer_put_number(csv, sheet->values, row * sheet->column_count + column);
        }
        buffer_put(csv, "\n");
        job_progress(job, "writing", row, sheet->count);
        TRY(job_tick(job, 16));
    }
    return pool_status(csv->pool, job);
}

static capstab_status check_columns(struct job *job, const struct sheet *sheet)
{
    int64_t needed = (int64_t)sheet->count * sheet->column_count;
    if (sheet->count < 0 || sheet->column_count < 0 ||
        needed != capstab_numbers_count(sheet->values))
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%d values do not fill %d rows of %d columns",
                        capstab_numbers_count(sheet->values), sheet->count, sheet->column_count);
    for (int32_t column = 0; column < sheet->column_count; column++) {
        const char *heading = sheet->headings ? sheet->headings[column] : NULL;
        if (!heading || !*heading || utf8_valid_length(span_of(heading)) < strlen(heading))
            return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "heading %d is missing or not UTF-8",
                            column);
    }
    return CAPSTAB_OK;
}

static capstab_status check_ids(struct job *job, const capstab_graph *graph,
                                const struct sheet *sheet)
{
    int32_t limit = sheet->of_edges ? graph->edge_count : graph->vertex_count;
    for (int32_t row = 0; row < sheet->count; row++) {
        int32_t id = sheet->ids ? sheet->ids[row] : row;
        if (id < 0 || id >= limit)
            return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT,
                            "item %d names %s %d, but the graph has %d", row,
                            sheet->of_edges ? "edge" : "vertex", id, limit);
    }
    return CAPSTAB_OK;
}

static capstab_status write_sheet(capstab_context *context, const capstab_market *market,
                                  const char *path, struct sheet sheet)
{
    struct job job = job_begin(context);
    REQUIRE(&job, market);
    REQUIRE(&job, path);
    TRY(check_columns(&job, &sheet));
    TRY(check_ids(&job, market->graph, &sheet));
    struct pool pool = {0};
    struct buffer csv = {.pool = &pool};
    capstab_status status = put_sheet(&job, &csv, market, &sheet);
    if (status == CAPSTAB_OK)
        status = output_buffer(&job, market, path, &csv);
    pool_release(&pool);
    return status;
}

capstab_status capstab_market_write_edges(capstab_context *context, const capstab_market *market,
                                          const char *path, int32_t count, const int32_t *edges,
                                          int32_t column_count, const char *const *headings,
                                          const capstab_numbers *values)
{
    return write_sheet(context, market, path,
                       (struct sheet){true, count, edges, column_count, headings, values});
}

capstab_status capstab_market_write_vertices(capstab_context *context, const capstab_market *market,
                                             const char *path, int32_t count,
                                             const int32_t *vertices, int32_t column_count,
                                             const char *const *headings,
                                             const capstab_numbers *values)
{
    return write_sheet(context, market, path,
                       (struct sheet){false, count, vertices, column_count, headings, values});
}

static capstab_status write_pair(struct job *job, struct pool *pool, const capstab_market *market,
                                 const char *prefix)
{
    static const char *const endings[] = {".edges.csv", ".capacities.csv"};
    static const char *const heading = "capacity";
    const capstab_graph *graph = market->graph;
    capstab_numbers capacities = {
        .count = graph->vertex_count, .divisor = 1, .narrow = graph->capacity};
    const struct sheet sheets[] = {{.of_edges = true, .count = graph->edge_count},
                                   {false, graph->vertex_count, NULL, 1, &heading, &capacities}};
    struct output outputs[MAX_OUTPUTS];
    for (int i = 0; i < MAX_OUTPUTS; i++) {
        struct buffer path = {.pool = pool};
        struct buffer csv = {.pool = pool};
        buffer_put(&path, prefix);
        buffer_put(&path, endings[i]);
        TRY(put_sheet(job, &csv, market, &sheets[i]));
        outputs[i] = (struct output){path.bytes, buffer_text(&csv)};
    }
    return outputs_write(job, market, MAX_OUTPUTS, outputs);
}

capstab_status capstab_market_write_csv(capstab_context *context, const capstab_market *market,
                                        const char *prefix)
{
    struct job job = job_begin(context);
    REQUIRE(&job, market);
    REQUIRE(&job, prefix);
    struct pool pool = {0};
    capstab_status status = write_pair(&job, &pool, market, prefix);
    pool_release(&pool);
    return status;
}
