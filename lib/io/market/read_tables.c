/* The kinds of table that are read against a market, and what the market keeps of each. */
#include "io/market/sheets.h"
#include "io/market/tables.h"

static const struct {
    const char *noun;      /* For one row. */
    const char *in_memory; /* Stands for the path of bytes. */
    struct table_kind kind;
} TABLES[TABLE_COUNT] = {
    [CAPSTAB_TABLE_MATCHING] =
        {"deal",
         "the matching",
         {OPTION_MATCHING_COLUMNS, 2, 0, 3, {ROLE_SOURCE, ROLE_TARGET, ROLE_MATCHED}}},
    [CAPSTAB_TABLE_ALLOCATION] = {"payoff",
                                  "the allocation",
                                  {OPTION_ALLOCATION_COLUMNS, 1, 1, 2, {ROLE_VERTEX, ROLE_PAYOFF}}},
    [CAPSTAB_TABLE_SHARES] = {"split deal",
                              "the shares",
                              {OPTION_SHARE_COLUMNS,
                               2,
                               2,
                               4,
                               {ROLE_SOURCE, ROLE_TARGET, ROLE_SOURCE_SHARE, ROLE_TARGET_SHARE}}},
    [CAPSTAB_TABLE_COSTS] = {"cost",
                             "the costs",
                             {OPTION_COST_COLUMNS, 1, 1, 2, {ROLE_VERTEX, ROLE_COST}}},
    [CAPSTAB_TABLE_PROTECTED] = {"protected player",
                                 "the protected players",
                                 {OPTION_PROTECT_COLUMNS, 1, 0, 1, {ROLE_VERTEX}}},
    [CAPSTAB_TABLE_MINIMUMS] = {"minimum",
                                "the minimums",
                                {OPTION_MINIMUM_COLUMNS, 1, 1, 2, {ROLE_VERTEX, ROLE_MINIMUM}}},
    [CAPSTAB_TABLE_REQUIRED] = {"required deal",
                                "the required deals",
                                {OPTION_REQUIRE_COLUMNS, 2, 0, 2, {ROLE_SOURCE, ROLE_TARGET}}},
    [CAPSTAB_TABLE_FORBIDDEN] = {"forbidden deal",
                                 "the forbidden deals",
                                 {OPTION_FORBID_COLUMNS, 2, 0, 2, {ROLE_SOURCE, ROLE_TARGET}}},
};

/* Adds the file to the market's history, which is the last step that can fail. */
static capstab_status record(struct entries *entries)
{
    struct source *source = entries->table.source;
    buffer_print(&source->summary, "%d %s%s, read as %s", entries->count,
                 TABLES[entries->which].noun, plural(entries->count),
                 table_format(&entries->table));
    return market_record(entries->market, source);
}

static capstab_status keep_numbers(struct entries *entries, const capstab_numbers **kept)
{
    const capstab_numbers *numbers = NULL;
    TRY(entries_numbers(entries, entries->market->graph->vertex_count, NULL, &numbers));
    TRY(record(entries));
    *kept = numbers;
    return CAPSTAB_OK;
}

static capstab_status keep_minimums(struct entries *entries)
{
    capstab_market *market = entries->market;
    int64_t *minimums = POOL_ARRAY(&market->pool, int64_t, market->graph->vertex_count);
    TRY(pool_status(&market->pool, entries->table.source->job));
    for (int32_t v = 0; v < market->graph->vertex_count; v++) {
        int32_t entry = entries->entry_of[v];
        minimums[v] = entry < 0 ? -1 : (int64_t)entries->list[entry].amounts[0].value.digits;
    }
    TRY(record(entries));
    market->minimums = minimums;
    return CAPSTAB_OK;
}

static capstab_status keep_items(struct entries *entries)
{
    capstab_market *market = entries->market;
    const capstab_numbers *shares = NULL;
    struct id_list list = {.items = POOL_ARRAY(&market->pool, int32_t, entries->count)};
    TRY(pool_status(&market->pool, entries->table.source->job));
    for (int32_t item = 0; list.count < entries->count; item++)
        if (entries->entry_of[item] >= 0)
            list.items[list.count++] = item;
    if (entries->which == CAPSTAB_TABLE_SHARES)
        TRY(entries_numbers(entries, list.count, list.items, &shares));
    TRY(record(entries));
    if (entries->which == CAPSTAB_TABLE_MATCHING || entries->which == CAPSTAB_TABLE_SHARES) {
        market->matching = list.items;
        market->matching_count = list.count;
        market->shares = shares;
    } else {
        market->lists[entries->which] = list;
    }
    return CAPSTAB_OK;
}

capstab_status market_read_table(capstab_market *market, capstab_table which, struct source *source)
{
    struct entries entries = {.market = market,
                              .which = which,
                              .table = {.source = source,
                                        .kind = &TABLES[which].kind,
                                        .vertices = &market->names,
                                        .known_keys = market->layout.key_headings}};
    TRY(entries_read(&entries));
    if (which == CAPSTAB_TABLE_ALLOCATION)
        return keep_numbers(&entries, &market->allocation);
    if (which == CAPSTAB_TABLE_COSTS)
        return keep_numbers(&entries, &market->costs);
    return which == CAPSTAB_TABLE_MINIMUMS ? keep_minimums(&entries) : keep_items(&entries);
}

static capstab_status read_table(struct job *job, capstab_market *market, capstab_table which,
                                 struct origin origin, const capstab_options *options)
{
    REQUIRE(job, market);
    if ((unsigned)which >= TABLE_COUNT)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%d is not a capstab_table", (int)which);
    origin.what = TABLES[which].in_memory;
    struct source source = {0};
    struct sheets sheets = {0};
    market->pool.failed = false; /* An earlier call that ran out of memory did no harm. */
    capstab_status status = market_open_source(market, &source, job, options, origin);
    if (status == CAPSTAB_OK && source.is_workbook)
        status = sheets_open_table(&sheets, &source, (int)which);
    if (status == CAPSTAB_OK)
        status = market_read_table(market, which, &source);
    workbook_close(&sheets.workbook);
    source_close(&source);
    return status;
}

capstab_status capstab_market_read_table(capstab_context *context, capstab_market *market,
                                         capstab_table table, const char *path,
                                         const capstab_options *options)
{
    struct job job = job_begin(context);
    REQUIRE(&job, path);
    return read_table(&job, market, table, (struct origin){.path = path}, options);
}

capstab_status capstab_market_parse_table(capstab_context *context, capstab_market *market,
                                          capstab_table table, const void *bytes, size_t size,
                                          const capstab_options *options)
{
    struct job job = job_begin(context);
    if (size > 0)
        REQUIRE(&job, bytes);
    return read_table(&job, market, table, (struct origin){.bytes = {bytes ? bytes : "", size}},
                      options);
}
