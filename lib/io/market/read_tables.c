/*
 * The tables that are read against a market: a matching, an allocation, and shares. In each, a row
 * names one item, which is a vertex or an edge, and gives it up to two numbers.
 */
#include <inttypes.h>

#include "io/market/lookalike.h"
#include "io/market/market.h"
#include "io/table/table.h"

static const struct table_kind KINDS[] = {
    [CAPSTAB_TABLE_MATCHING] =
        {OPTION_MATCHING_COLUMNS, 2, 0, 3, {ROLE_SOURCE, ROLE_TARGET, ROLE_MATCHED}},
    [CAPSTAB_TABLE_ALLOCATION] = {OPTION_ALLOCATION_COLUMNS, 1, 1, 2, {ROLE_VERTEX, ROLE_PAYOFF}},
    [CAPSTAB_TABLE_SHARES] = {OPTION_SHARE_COLUMNS,
                              2,
                              2,
                              4,
                              {ROLE_SOURCE, ROLE_TARGET, ROLE_SOURCE_SHARE, ROLE_TARGET_SHARE}},
};
static const char *const NOUNS[] = {"deal", "payoff", "split deal"};
static const char *const NAMES_IN_MEMORY[] = {"the matching", "the allocation", "the shares"};

/* The number value / divisor. */
struct amount {
    struct decimal value;
    wide divisor;
};

struct entry {
    uint32_t line;
    struct amount amounts[2];
};

struct entries {
    capstab_market *market;
    struct table table;
    int32_t *entry_of; /* For each item, or -1. */
    int32_t *degree;   /* For each vertex. */
    struct entry *list;
    int32_t count;
    size_t room;
    struct occurrences repeated, unknown;
};

static bool skips_unknown(const struct entries *entries)
{
    return option_is_set(entries->table.source->options, OPTION_UNKNOWN);
}

static capstab_status refuse_name(struct entries *entries, struct span name)
{
    struct table *table = &entries->table;
    const struct names *names = &entries->market->names;
    int32_t alike = lookalike_find(&table->source->pool, names, name);
    bool could_be_header = table->row_count == 1 && table->header.width == 0;
    return SOURCE_FAIL(
        table->source, table_line(table),
        "the graph has no vertex %s%s%s; to leave such rows out, use --unknown skip%s",
        show(name).text, alike >= 0 ? ", though it has the look-alike " : "",
        alike >= 0 ? names_show(names, alike).text : "",
        could_be_header ? ", and if this is a header, --header yes" : "");
}

/* Finds the row's item, or -1 if it is unknown and may be skipped. */
static capstab_status find_item(struct entries *entries, int32_t ends[2], int32_t *item)
{
    struct table *table = &entries->table;
    struct span names[2];
    for (int32_t slot = 0; slot < table->kind->key_count; slot++) {
        TRY(table_name(table, slot, &names[slot]));
        ends[slot] = names_find(&entries->market->names, names[slot]);
        if (ends[slot] < 0 && !skips_unknown(entries))
            return refuse_name(entries, names[slot]);
    }
    *item = table->kind->key_count == 1
                ? ends[0]
                : capstab_graph_find_edge(entries->market->graph, ends[0], ends[1]);
    if (*item >= 0 || skips_unknown(entries))
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table),
                       "the graph has no edge between %s and %s; to leave such rows out, use "
                       "--unknown skip",
                       show(table_cell(table, 0)).text, show(table_cell(table, 1)).text);
}

static capstab_status read_amount(struct table *table, int32_t slot, struct amount *amount)
{
    struct span text = span_trim(table_cell(table, slot));
    const char *slash = memchr(text.at, '/', text.length);
    struct decimal below = {0};
    amount->divisor = 1;
    if (slash && decimal_parse(slash + 1, (size_t)(text.at + text.length - slash - 1), &below) &&
        below.digits > 0) {
        TRY(table_number(table, slot, span_between(text.at, slash), &amount->value));
        amount->divisor = below.digits;
        amount->value.exponent -= below.exponent;
        amount->value.truncated |= below.truncated;
    } else {
        TRY(table_number(table, slot, text, &amount->value));
    }
    if (amount->value.truncated)
        return SOURCE_LIMIT(table->source, table_line(table), "%s has more than %d digits",
                            show(text).text, WIDE_DIGITS);
    amount->value = decimal_trim(amount->value);
    return CAPSTAB_OK;
}

static capstab_status check_repeat(struct entries *entries, const struct entry *kept,
                                   const struct entry *entry)
{
    struct table *table = &entries->table;
    for (int32_t i = 0; i < table->kind->number_count; i++) {
        const struct amount *a = &kept->amounts[i];
        const struct amount *b = &entry->amounts[i];
        if (a->value.digits != b->value.digits || a->value.exponent != b->value.exponent ||
            a->divisor != b->divisor)
            return SOURCE_FAIL(table->source, entry->line, "%s contradicts line %" PRIu32,
                               row_show(&table->rows.row).text, kept->line);
    }
    occur(&entries->repeated, entry->line);
    return CAPSTAB_OK;
}

static capstab_status use_capacity(struct entries *entries, int32_t vertex)
{
    int64_t capacity = entries->market->graph->capacity[vertex];
    if (++entries->degree[vertex] <= capacity)
        return CAPSTAB_OK;
    return SOURCE_FAIL(entries->table.source, table_line(&entries->table),
                       "this deal takes %s beyond its capacity of %" PRId64
                       "; capacities are set with --capacities or --capacity",
                       names_show(&entries->market->names, vertex).text, capacity);
}

static capstab_status add_entry(struct entries *entries, const int32_t ends[2], int32_t item)
{
    struct table *table = &entries->table;
    const struct table_kind *kind = table->kind;
    struct entry entry = {.line = table_line(table)};
    bool turned = kind->key_count == 2 && graph_end(entries->market->graph, item, 0) != ends[0];
    for (int32_t i = 0; i < kind->number_count; i++)
        TRY(read_amount(table, kind->key_count + i, &entry.amounts[i ^ turned]));
    if (entries->entry_of[item] >= 0)
        return check_repeat(entries, &entries->list[entries->entry_of[item]], &entry);
    for (int side = 0; side < 2 && kind->key_count == 2; side++)
        TRY(use_capacity(entries, ends[side]));
    entries->list = pool_reserve(&table->source->pool, entries->list, &entries->room,
                                 (size_t)entries->count + 1, sizeof entry);
    TRY(source_status(table->source));
    entries->entry_of[item] = entries->count;
    entries->list[entries->count++] = entry;
    return CAPSTAB_OK;
}

static capstab_status read_row(struct entries *entries)
{
    int32_t ends[2] = {0};
    int32_t item = 0;
    bool matched = true;
    if (entries->table.kind->number_count == 0)
        TRY(table_flag(&entries->table, &matched));
    if (!matched)
        return CAPSTAB_OK;
    TRY(find_item(entries, ends, &item));
    if (item >= 0)
        return add_entry(entries, ends, item);
    occur(&entries->unknown, table_line(&entries->table));
    return CAPSTAB_OK;
}

static capstab_status read_rows(struct entries *entries)
{
    struct table *table = &entries->table;
    const capstab_graph *graph = entries->market->graph;
    struct pool *pool = &table->source->pool;
    int32_t item_count = table->kind->key_count == 1 ? graph->vertex_count : graph->edge_count;
    entries->entry_of = pool_unset_ids(pool, (size_t)item_count);
    entries->degree = POOL_ARRAY(pool, int32_t, graph->vertex_count);
    TRY(source_status(table->source));
    TRY(table_open(table));
    TRY(table_next(table));
    while (table_has_row(table)) {
        TRY(read_row(entries));
        TRY(table_next(table));
    }
    source_note_all(table->source, entries->repeated, "merged", "duplicate row", "");
    source_note_all(table->source, entries->unknown, "skipped", "row",
                    " naming what the graph lacks");
    if (table->row_count == 0 && table->header.width == 0)
        source_note(table->source, 0, "the file is empty");
    int32_t unpaid = table->kind->key_count == 1 ? item_count - entries->count : 0;
    if (unpaid > 0)
        source_note(table->source, 0, "%d %s no row, and so the payoff 0", unpaid,
                    unpaid == 1 ? "vertex has" : "vertices have");
    return table_close(table, &entries->market->names);
}

/* Moves a list that stands alone into the market's pool. */
static capstab_status adopt(struct job *job, capstab_market *market, capstab_numbers *numbers,
                            const capstab_numbers **out)
{
    capstab_numbers *copy = POOL_ARRAY(&market->pool, capstab_numbers, 1);
    if (copy) {
        *copy = numbers_broad(&market->pool, numbers->count, numbers->scale, numbers->divisor);
        for (int32_t i = 0; copy->broad && i < numbers->count; i++)
            copy->broad[i] = numbers_numerator(numbers, i);
    }
    capstab_numbers_free(numbers);
    *out = copy;
    return pool_status(&market->pool, job);
}

/* The numbers of `count` items, which are `items` or, if that is NULL, the first ones. */
static capstab_status collect_numbers(struct entries *entries, int32_t count, const int32_t *items,
                                      const capstab_numbers **out)
{
    struct source *source = entries->table.source;
    int32_t each = entries->table.kind->number_count;
    struct decimal *values = POOL_ARRAY(&source->pool, struct decimal, count * each);
    wide *divisors = POOL_ARRAY(&source->pool, wide, count * each);
    TRY(source_status(source));
    for (int32_t i = 0; i < count * each; i++) {
        int32_t entry = entries->entry_of[items ? items[i / each] : i / each];
        struct amount amount = {.divisor = 1};
        if (entry >= 0)
            amount = entries->list[entry].amounts[i % each];
        values[i] = amount.value;
        divisors[i] = amount.divisor;
    }
    capstab_numbers *numbers = NULL;
    capstab_status status =
        numbers_from_decimals(source->job, count * each, values, divisors, &numbers);
    if (status == CAPSTAB_ERROR_LIMIT)
        return SOURCE_LIMIT(source, 0, "the numbers need more than %d digits over one denominator",
                            WIDE_DIGITS);
    TRY(status);
    return adopt(source->job, entries->market, numbers, out);
}

static capstab_status record(struct entries *entries, capstab_table which)
{
    struct source *source = entries->table.source;
    struct buffer summary = {.pool = &source->report_pool};
    buffer_print(&summary, "%d %s%s, read as %s", entries->count, NOUNS[which],
                 plural(entries->count), table_format(&entries->table));
    return market_record(entries->market, source, buffer_text(&summary).at);
}

static capstab_status keep_allocation(struct entries *entries)
{
    const capstab_numbers *payoffs = NULL;
    TRY(collect_numbers(entries, entries->market->graph->vertex_count, NULL, &payoffs));
    TRY(record(entries, CAPSTAB_TABLE_ALLOCATION));
    entries->market->allocation = payoffs;
    return CAPSTAB_OK;
}

static capstab_status keep_deals(struct entries *entries, capstab_table which)
{
    capstab_market *market = entries->market;
    const capstab_numbers *shares = NULL;
    int32_t *edges = POOL_ARRAY(&market->pool, int32_t, entries->count);
    TRY(pool_status(&market->pool, entries->table.source->job));
    for (int32_t e = 0, count = 0; e < market->graph->edge_count; e++)
        if (entries->entry_of[e] >= 0)
            edges[count++] = e;
    if (which == CAPSTAB_TABLE_SHARES)
        TRY(collect_numbers(entries, entries->count, edges, &shares));
    TRY(record(entries, which));
    market->matching = edges;
    market->matching_count = entries->count;
    market->shares = shares;
    return CAPSTAB_OK;
}

static capstab_status read_table(struct job *job, capstab_market *market, capstab_table which,
                                 struct origin origin, const capstab_options *options)
{
    REQUIRE(job, market);
    if ((unsigned)which > CAPSTAB_TABLE_SHARES)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "%d is not a capstab_table", (int)which);
    origin.what = NAMES_IN_MEMORY[which];
    struct source source = {0};
    struct entries entries = {.market = market,
                              .table = {.source = &source,
                                        .kind = &KINDS[which],
                                        .vertices = &market->names,
                                        .known_keys = market->key_headings}};
    market->pool.failed = false; /* An earlier call that ran out of memory did no harm. */
    capstab_status status = market_open_source(market, &source, job, options, origin);
    if (status == CAPSTAB_OK)
        status = read_rows(&entries);
    if (status == CAPSTAB_OK)
        status = which == CAPSTAB_TABLE_ALLOCATION ? keep_allocation(&entries)
                                                   : keep_deals(&entries, which);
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
