/* The rows of a table that is read against a market, each checked as it comes. */
#include <inttypes.h>

#include "io/market/lookalike.h"
#include "io/market/tables.h"

#define CAPACITY_ADVICE                                                                            \
    "; capacities are set with " SETTING("capacities", "") " or " SETTING("capacity", "")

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
    return SOURCE_FAIL(table->source, table_line(table), "unknown-vertex",
                       "the graph has no vertex %s%s%s; to leave such rows out, use " SETTING("unknown", "skip") "%s", show(name).text,
                           alike >= 0 ? ", though it has the look-alike " : "",
                           alike >= 0 ? names_show(names, alike).text : "",
                           could_be_header
                           ? ", and if this is a header, " SETTING("header", "yes") : "");
}

/* Finds the row's item, or -1 if it is unknown and may be skipped. */
static capstab_status find_item(struct entries *entries, int32_t ends[2], int32_t *item)
{
    struct table *table = &entries->table;
    struct span names[2];
    for (int32_t slot = 0; slot < table->kind->key_count; slot++) {
        TRY(table_name(table, slot, &names[slot]));
        TRY(market_find(entries->market, table->source, table_line(table),
                        cell(&table->header, table->columns[slot]),
                        table->kind->key_count == 2 ? slot : -1, names[slot], &ends[slot]));
        if (ends[slot] < 0 && !skips_unknown(entries))
            return refuse_name(entries, names[slot]);
    }
    *item = table->kind->key_count == 1
                ? ends[0]
                : capstab_graph_find_edge(entries->market->graph, ends[0], ends[1]);
    if (*item >= 0 || skips_unknown(entries))
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        table->source, table_line(table), "unknown-edge",
        "the graph has no edge between %s and %s; to leave such rows out, use " SETTING("unknown", "skip"), show(table_cell(table, 0)).text, show(table_cell(table, 1)).text);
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
            return SOURCE_FAIL(table->source, entry->line, "duplicate-row",
                               "%s contradicts line %" PRIu32, row_show(&table->rows.row).text,
                               kept->line);
    }
    occur(&entries->repeated, entry->line);
    return CAPSTAB_OK;
}

static capstab_status use_capacity(struct entries *entries, int32_t vertex)
{
    int64_t capacity = entries->market->graph->capacity[vertex];
    if (++entries->degree[vertex] <= capacity)
        return CAPSTAB_OK;
    entries->table.source->subject.vertex = vertex;
    return SOURCE_FAIL(entries->table.source, table_line(&entries->table), "over-capacity",
                       "this deal takes %s beyond its capacity of %" PRId64 CAPACITY_ADVICE,
                       names_show(&entries->market->names, vertex).text, capacity);
}

capstab_status check_minimum(struct source *source, uint32_t line, struct span name,
                             int64_t minimum, int64_t capacity)
{
    if (minimum <= capacity)
        return CAPSTAB_OK;
    return SOURCE_FAIL(source, line, "over-capacity",
                       "the minimum %" PRId64
                       " of %s is above its capacity of %" PRId64 CAPACITY_ADVICE,
                       minimum, show(name).text, capacity);
}

static capstab_status read_minimum(struct entries *entries, int32_t vertex, struct amount *amount)
{
    struct table *table = &entries->table;
    struct span name = span_of(entries->market->names.list[vertex]);
    int64_t minimum = 0;
    TRY(table_count(table, 1, name, &minimum));
    *amount = (struct amount){{.digits = minimum}, 1};
    return check_minimum(table->source, table_line(table), name, minimum,
                         entries->market->graph->capacity[vertex]);
}

static capstab_status read_cost(struct table *table, struct amount *amount)
{
    struct span text = table_cell(table, 1);
    *amount = (struct amount){{.digits = 1}, 1};
    if (!is_blank_value(text))
        TRY(read_amount(table, 1, amount));
    if (amount->value.digits > 0 && amount->divisor == 1)
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table), "bad-cost",
                       "the cost %s of %s is not a decimal number above 0", show(text).text,
                       show(table_cell(table, 0)).text);
}

/* `turned` says that the row names an edge's ends in the other order than the graph does. */
static capstab_status read_amounts(struct entries *entries, int32_t item, bool turned,
                                   struct entry *entry)
{
    const struct table_kind *kind = entries->table.kind;
    if (kind->number_count == 1 && is_blank_value(table_cell(&entries->table, kind->key_count)))
        occur(&entries->blanks, entry->line);
    if (entries->which == CAPSTAB_TABLE_MINIMUMS)
        return read_minimum(entries, item, entry->amounts);
    if (entries->which == CAPSTAB_TABLE_COSTS)
        return read_cost(&entries->table, entry->amounts);
    for (int32_t i = 0; i < kind->number_count; i++)
        TRY(read_amount(&entries->table, kind->key_count + i, &entry->amounts[i ^ turned]));
    return CAPSTAB_OK;
}

/* A matching must respect the capacities, and no deal can be both required and forbidden. */
static capstab_status check_deal(struct entries *entries, const int32_t ends[2], int32_t edge)
{
    struct table *table = &entries->table;
    if (entries->which == CAPSTAB_TABLE_MATCHING || entries->which == CAPSTAB_TABLE_SHARES) {
        TRY(use_capacity(entries, ends[0]));
        return use_capacity(entries, ends[1]);
    }
    if (!entries->barred[edge])
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table), "required-and-forbidden",
                       "the deal between %s and %s is both required and forbidden",
                       show(table_cell(table, 0)).text, show(table_cell(table, 1)).text);
}

static capstab_status add_entry(struct entries *entries, const int32_t ends[2], int32_t item)
{
    struct table *table = &entries->table;
    const struct table_kind *kind = table->kind;
    struct entry entry = {.line = table_line(table)};
    bool turned = kind->key_count == 2 && graph_end(entries->market->graph, item, 0) != ends[0];
    TRY(read_amounts(entries, item, turned, &entry));
    if (entries->entry_of[item] >= 0)
        return check_repeat(entries, &entries->list[entries->entry_of[item]], &entry);
    if (kind->key_count == 2)
        TRY(check_deal(entries, ends, item));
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
    if (entries->which == CAPSTAB_TABLE_MATCHING)
        TRY(table_flag(&entries->table, &matched));
    if (!matched)
        return CAPSTAB_OK;
    TRY(find_item(entries, ends, &item));
    struct diagnostic_place *subject = &entries->table.source->subject;
    *(entries->table.kind->key_count == 1 ? &subject->vertex : &subject->edge) = item;
    if (item >= 0)
        TRY(add_entry(entries, ends, item));
    else
        occur(&entries->unknown, table_line(&entries->table));
    *subject = NOWHERE;
    return CAPSTAB_OK;
}

static void bar_opposites(struct entries *entries)
{
    if (entries->which != CAPSTAB_TABLE_REQUIRED && entries->which != CAPSTAB_TABLE_FORBIDDEN)
        return;
    const struct id_list *opposite =
        &entries->market->lists[entries->which == CAPSTAB_TABLE_REQUIRED ? CAPSTAB_TABLE_FORBIDDEN
                                                                         : CAPSTAB_TABLE_REQUIRED];
    for (int32_t i = 0; i < opposite->count; i++)
        entries->barred[opposite->items[i]] = true;
}

capstab_status entries_read(struct entries *entries)
{
    struct table *table = &entries->table;
    const capstab_graph *graph = entries->market->graph;
    struct pool *pool = &table->source->pool;
    int32_t item_count = table->kind->key_count == 1 ? graph->vertex_count : graph->edge_count;
    entries->entry_of = pool_unset_ids(pool, (size_t)item_count);
    entries->degree = POOL_ARRAY(pool, int32_t, graph->vertex_count);
    entries->barred = POOL_ARRAY(pool, bool, item_count);
    TRY(source_status(table->source));
    bar_opposites(entries);
    TRY(table_open(table));
    TRY(table_next(table));
    while (table_has_row(table)) {
        TRY(read_row(entries));
        TRY(table_next(table));
    }
    source_note_all(table->source, entries->repeated, "duplicate-row", "merged", "duplicate row",
                    "");
    source_note_all(table->source, entries->unknown, "unknown-vertex", "skipped", "row",
                    " naming what the graph lacks");
    source_note_all(table->source, entries->blanks, "empty",
                    entries->which == CAPSTAB_TABLE_COSTS ? "took the cost 1 for"
                                                          : "set no minimum for",
                    "empty cell", "");
    if (table->row_count == 0 && table->header.width == 0)
        source_note(table->source, 0, "empty", "the file is empty");
    int32_t unpaid = entries->which == CAPSTAB_TABLE_ALLOCATION ? item_count - entries->count : 0;
    if (unpaid > 0)
        source_note(table->source, 0, "missing-row", "%d %s no row, and so the payoff 0", unpaid,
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

capstab_status entries_numbers(struct entries *entries, int32_t count, const int32_t *items,
                               const capstab_numbers **out)
{
    struct source *source = entries->table.source;
    int32_t each = entries->table.kind->number_count;
    struct decimal *values = POOL_ARRAY(&source->pool, struct decimal, count * each);
    wide *divisors = POOL_ARRAY(&source->pool, wide, count * each);
    TRY(source_status(source));
    for (int32_t i = 0; i < count * each; i++) {
        int32_t entry = entries->entry_of[items ? items[i / each] : i / each];
        struct amount amount = {.value = {.digits = entries->which == CAPSTAB_TABLE_COSTS},
                                .divisor = 1};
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
