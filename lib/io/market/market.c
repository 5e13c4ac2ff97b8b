/* The market object: making one from a graph, its history, and its accessors. */
#include "io/market/market.h"

#include "io/source/encoding.h"

capstab_market *market_allocate(void)
{
    capstab_market *market = pool_owner_create(sizeof *market);
    if (!market)
        return NULL;
    market->names.pool = market->sides.tagged.pool = &market->pool;
    market->history.account = market->history.notes = "";
    market->layout = (struct file_layout){"", NULL, {"", ""}, {-1, -1, -1}};
    return market;
}

capstab_status market_open_source(capstab_market *market, struct source *source, struct job *job,
                                  const capstab_options *options, struct origin origin)
{
    if (origin.path && strcmp(origin.path, "-") == 0) {
        if (market->history.used_standard_input)
            return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT,
                            "only one file can be read from standard input");
        market->history.used_standard_input = true;
    }
    return source_open(source, job, options, origin);
}

capstab_status market_record(capstab_market *market, const struct source *source)
{
    struct history *history = &market->history;
    struct buffer account = {.pool = &market->pool};
    struct buffer notes = {.pool = &market->pool};
    buffer_put(&account, history->account);
    if (source->summary.size > 0) {
        buffer_print(&account, "%s: %s", source_name(source).text, source->summary.bytes);
        buffer_add(&account, buffer_text(&source->manner));
        buffer_put(&account, "\n");
    }
    buffer_put(&notes, history->notes);
    struct notes records = {0}; /* A new list, since the old one may have been lent out. */
    for (int32_t i = 0; i < history->records.count; i++)
        notes_add(&market->pool, &records, &history->records.list[i]);
    TRY(pool_status(&source->report_pool, source->job));
    for (int32_t i = 0; i < source->notes.count; i++) {
        notes_add(&market->pool, &records, &source->notes.list[i]);
        buffer_put(&notes, source->notes.list[i].message);
        buffer_put(&notes, "\n");
    }
    struct file_id *files = POOL_ARRAY(&market->pool, struct file_id, history->file_count + 1);
    TRY(pool_status(&market->pool, source->job));

    for (size_t i = 0; i < history->file_count; i++)
        files[i] = history->files[i];
    if (source->is_regular_file)
        files[history->file_count++] = source->id;
    history->files = files;
    history->account = account.bytes;
    history->notes = notes.bytes;
    history->records = records;
    return CAPSTAB_OK;
}

capstab_status market_find(const capstab_market *market, struct source *source, uint32_t line,
                           struct span heading, int side, struct span name, int32_t *vertex)
{
    *vertex = names_find(&market->names, name);
    if (*vertex >= 0 || !market->sides.overlap)
        return CAPSTAB_OK;
    int32_t found[2];
    for (int i = 0; i < 2; i++) {
        found[i] = sides_find(source, &market->sides, i, name);
        side = heading.length > 0 && span_is(heading, market->layout.key_headings[i]) ? i : side;
    }
    TRY(source_status(source));
    if (side < 0 && found[0] >= 0 && found[1] >= 0)
        return SOURCE_FAIL(source, line, "two-sided", "%s is on both sides; write %s or %s",
                           show(name).text, names_show(&market->names, found[0]).text,
                           names_show(&market->names, found[1]).text);
    *vertex = side >= 0 ? found[side] : (int32_t)max64(found[0], found[1]);
    return CAPSTAB_OK;
}

/* A vertex that only the capacity table names is on no side, and its label is its name. */
capstab_status market_list_labels(capstab_market *market, struct job *job)
{
    if (!market->sides.overlap)
        return CAPSTAB_OK;
    const char **labels = POOL_ARRAY(&market->pool, const char *, market->names.count);
    TRY(pool_status(&market->pool, job));
    for (int32_t v = 0; v < market->names.count; v++)
        labels[v] =
            v < market->sides.tagged.count ? sides_label(&market->sides, v) : market->names.list[v];
    market->labels = labels;
    return CAPSTAB_OK;
}

static capstab_status add_given_name(struct job *job, struct names *names, const char *name)
{
    int32_t vertex = names->count;
    if (!name || !*name)
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "vertex %d has no name", vertex);
    struct span text = span_of(name);
    if (utf8_valid_length(text) < text.length)
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "the name of vertex %d, %s, is not UTF-8", vertex,
                        show(text).text);
    if (text.length > MAX_NAME_LENGTH)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT,
                        "the name of vertex %d is beyond the limit of %d bytes", vertex,
                        MAX_NAME_LENGTH);
    int32_t id = 0;
    TRY(names_intern(job, names, text, &id));
    if (id != vertex)
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "vertices %d and %d are both named %s", id,
                        vertex, show(text).text);
    return job_tick(job, 8);
}

/* Whether the market has every vertex of the origin's two sides, under the same id. */
static bool keeps_sides(const capstab_market *market, const capstab_market *origin)
{
    int32_t v = 0;
    while (v < origin->sides.tagged.count && v < market->names.count &&
           strcmp(market->names.list[v], origin->names.list[v]) == 0)
        v++;
    return v > 0 && v == origin->sides.tagged.count;
}

/* A table may use the origin's headings and labels, and the origin's files stay protected. */
static capstab_status inherit(struct job *job, capstab_market *market, const capstab_market *origin)
{
    market->history.file_count = origin->history.file_count;
    market->history.files = pool_copy(&market->pool, origin->history.files,
                                      origin->history.file_count, sizeof(struct file_id));
    for (int side = 0; side < 2; side++)
        market->layout.key_headings[side] =
            span_copy(&market->pool, span_of(origin->layout.key_headings[side]));
    TRY(pool_status(&market->pool, job));
    if (!keeps_sides(market, origin))
        return CAPSTAB_OK;
    for (int32_t v = 0, id = 0; v < origin->sides.tagged.count; v++)
        TRY(names_intern(job, &market->sides.tagged, span_of(origin->sides.tagged.list[v]), &id));
    market->sides.overlap = origin->sides.overlap;
    return market_list_labels(market, job);
}

static capstab_status fill(struct job *job, capstab_market *market, const capstab_graph *graph,
                           const char *const *names, const capstab_market *origin)
{
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        int32_t id = 0;
        TRY(names ? add_given_name(job, &market->names, names[v])
                  : names_intern_number(job, &market->names, "", v, &id));
    }
    if (origin)
        TRY(inherit(job, market, origin));
    struct graph_parts parts = graph_parts_of(graph);
    parts.integers = graph->weights.narrow;
    parts.is_signed = true;
    TRY(graph_create(job, &parts, &market->graph));
    market->graph->rounding_error = graph->rounding_error;
    return CAPSTAB_OK;
}

capstab_status capstab_market_create(capstab_context *context, const capstab_graph *graph,
                                     const char *const *names, const capstab_market *origin,
                                     capstab_market **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    capstab_market *market = market_allocate();
    capstab_status status =
        market ? fill(&job, market, graph, names, origin) : job_out_of_memory(&job);
    if (status == CAPSTAB_OK)
        *out = market;
    else
        capstab_market_free(market);
    return status;
}

void capstab_market_free(capstab_market *market)
{
    if (market)
        capstab_graph_free(market->graph);
    pool_owner_free(market);
}

const capstab_graph *capstab_market_graph(const capstab_market *market)
{
    return market ? market->graph : NULL;
}

const char *const *capstab_market_names(const capstab_market *market)
{
    static const char *const none[1] = {NULL};
    if (!market)
        return NULL;
    return market->names.count > 0 ? market->names.list : none;
}

const char *const *capstab_market_labels(const capstab_market *market)
{
    return market && market->labels ? market->labels : capstab_market_names(market);
}

int32_t capstab_market_side(const capstab_market *market, int32_t vertex)
{
    bool has_side = market && vertex >= 0 && vertex < market->sides.tagged.count;
    return has_side ? sides_side(&market->sides, vertex) : -1;
}

const int32_t *capstab_market_columns(const capstab_market *market, int32_t *count)
{
    return market ? ids_lend(market->layout.columns, 3, count) : ids_lend(NULL, 0, count);
}

int32_t capstab_market_find_vertex(const capstab_market *market, const char *name)
{
    return market && name ? names_find(&market->names, span_of(name)) : -1;
}

const int32_t *capstab_market_matching(const capstab_market *market, int32_t *count)
{
    return market ? ids_lend(market->matching, market->matching_count, count)
                  : ids_lend(NULL, 0, count);
}

const capstab_numbers *capstab_market_allocation(const capstab_market *market)
{
    return market ? market->allocation : NULL;
}

const capstab_numbers *capstab_market_shares(const capstab_market *market)
{
    return market ? market->shares : NULL;
}

const capstab_numbers *capstab_market_costs(const capstab_market *market)
{
    return market ? market->costs : NULL;
}

const int64_t *capstab_market_minimums(const capstab_market *market)
{
    return market ? market->minimums : NULL;
}

static const int32_t *lend_list(const capstab_market *market, capstab_table table, int32_t *count)
{
    if (!market)
        return ids_lend(NULL, 0, count);
    return ids_lend(market->lists[table].items, market->lists[table].count, count);
}

const int32_t *capstab_market_protected(const capstab_market *market, int32_t *count)
{
    return lend_list(market, CAPSTAB_TABLE_PROTECTED, count);
}

const int32_t *capstab_market_required(const capstab_market *market, int32_t *count)
{
    return lend_list(market, CAPSTAB_TABLE_REQUIRED, count);
}

const int32_t *capstab_market_forbidden(const capstab_market *market, int32_t *count)
{
    return lend_list(market, CAPSTAB_TABLE_FORBIDDEN, count);
}

const char *capstab_market_format(const capstab_market *market)
{
    return market ? market->layout.format : NULL;
}

const char *capstab_market_weight_column(const capstab_market *market)
{
    return market ? market->layout.weight_column : NULL;
}

int64_t capstab_market_tally(const capstab_market *market, capstab_tally tally)
{
    return market && (unsigned)tally < TALLY_COUNT ? market->tallies[tally] : 0;
}

const char *capstab_market_account(const capstab_market *market)
{
    return market ? market->history.account : NULL;
}

const char *capstab_market_notes(const capstab_market *market)
{
    return market ? market->history.notes : NULL;
}

const capstab_diagnostic *capstab_market_diagnostic(const capstab_market *market, int32_t index)
{
    bool exists = market && index >= 0 && index < market->history.records.count;
    return exists ? &market->history.records.list[index] : NULL;
}
