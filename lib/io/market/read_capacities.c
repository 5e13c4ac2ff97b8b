/* The `vertex,capacity` table. It overrides attributes, and may name vertices without edges. */
#include <inttypes.h>

#include "base/memory.h"
#include "io/market/build.h"
#include "io/market/lookalike.h"
#include "io/market/tables.h"

static const struct table_kind CAPACITY_TABLE = {
    OPTION_CAPACITY_COLUMNS, 1, 1, 3, {ROLE_VERTEX, ROLE_CAPACITY, ROLE_MINIMUM}};

enum {
    CAPACITY_SLOT = 1,
    MINIMUM_SLOT = 2,
    BLANK = -1
};

/* Rows wait in a batch while the memory for their vertices is fetched. */
struct capacities {
    capstab_market *market;
    struct edge_list *edges;
    struct table table;
    uint32_t *given_on; /* The line on which each vertex got its capacity, or 0. */
    size_t room;
    uint64_t *raised_minimums;
    size_t minimum_room;
    struct occurrences blanks;

    int32_t count;
    struct span names[NAME_BATCH];
    int64_t values[NAME_BATCH];
    int64_t minimums[NAME_BATCH];
    uint32_t lines[NAME_BATCH];
};

static capstab_status read_capacity(struct table *table, struct span name, int64_t *capacity)
{
    TRY(table_count(table, CAPACITY_SLOT, name, capacity));
    if (*capacity != BLANK || option_is_set(table->source->options, OPTION_CAPACITY))
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table), "bad-capacity",
                       "%s has no capacity; use " SETTING("capacity", "N") " to give it one",
                                                          show(name).text);
}

static capstab_status fill_batch(struct capacities *file)
{
    struct table *table = &file->table;
    for (file->count = 0; file->count < NAME_BATCH; file->count++) {
        TRY(table_next(table));
        if (!table_has_row(table))
            break;
        file->lines[file->count] = table_line(table);
        TRY(table_name(table, 0, &file->names[file->count]));
        TRY(read_capacity(table, file->names[file->count], &file->values[file->count]));
        TRY(table_count(table, MINIMUM_SLOT, file->names[file->count],
                        &file->minimums[file->count]));
    }
    return CAPSTAB_OK;
}

static capstab_status set_capacity(struct capacities *file, int32_t i, int32_t vertex)
{
    int64_t *capacity = &file->edges->capacities[vertex];
    if (file->values[i] == BLANK) {
        occur(&file->blanks, file->lines[i]);
        return CAPSTAB_OK;
    }
    if (file->given_on[vertex] > 0 && *capacity != file->values[i])
        return SOURCE_FAIL(file->table.source, file->lines[i], "duplicate-row",
                           "%s has the capacity %" PRId64 " here and %" PRId64 " on line %" PRIu32,
                           show(file->names[i]).text, file->values[i], *capacity,
                           file->given_on[vertex]);
    *capacity = file->values[i];
    file->given_on[vertex] = file->lines[i];
    return CAPSTAB_OK;
}

/* Until all rows are read, the list holds each minimum plus 1, so that 0 means none. */
static capstab_status set_minimum(struct capacities *file, int32_t i, int32_t vertex)
{
    struct source *source = file->table.source;
    int64_t minimum = file->minimums[i];
    if (minimum == BLANK)
        return CAPSTAB_OK;
    TRY(check_minimum(source, file->lines[i], file->names[i], minimum,
                      file->edges->capacities[vertex]));
    file->raised_minimums = pool_reserve(&source->pool, file->raised_minimums, &file->minimum_room,
                                         (size_t)vertex + 1, sizeof(uint64_t));
    TRY(source_status(source));
    uint64_t *kept = &file->raised_minimums[vertex];
    if (*kept > 0 && *kept - 1 != (uint64_t)minimum)
        return SOURCE_FAIL(source, file->lines[i], "duplicate-row",
                           "%s has another minimum on an earlier line", show(file->names[i]).text);
    *kept = (uint64_t)minimum + 1;
    return CAPSTAB_OK;
}

/* An earlier sheet may have given minimums to the `known` vertices that there were then. */
static capstab_status keep_minimums(struct capacities *file, int32_t known)
{
    capstab_market *market = file->market;
    int64_t *minimums = POOL_ARRAY(&market->pool, int64_t, market->names.count);
    TRY(pool_status(&market->pool, file->table.source->job));
    for (int32_t v = 0; v < market->names.count; v++) {
        minimums[v] = market->minimums && v < known ? market->minimums[v] : BLANK;
        if ((size_t)v < file->minimum_room && file->raised_minimums[v] > 0)
            minimums[v] = (int64_t)(file->raised_minimums[v] - 1);
    }
    market->minimums = minimums;
    return CAPSTAB_OK;
}

static capstab_status add_batch(struct capacities *file)
{
    struct edge_list *edges = file->edges;
    struct source *source = file->table.source;
    int32_t vertices[NAME_BATCH] = {0};
    names_prefetch(edges->names, file->count, file->names);
    for (int32_t i = 0; i < file->count; i++) {
        vertices[i] = -1;
        if (edges->sides->overlap)
            TRY(market_find(file->market, source, file->lines[i],
                            cell(&file->table.header, file->table.columns[0]), -1, file->names[i],
                            &vertices[i]));
        if (vertices[i] < 0)
            TRY(source_intern(source, file->lines[i], edges->names, file->names[i], &vertices[i]));
    }
    TRY(edge_list_extend_capacities(edges));
    file->given_on = pool_reserve(&source->pool, file->given_on, &file->room, edges->capacity_room,
                                  sizeof *file->given_on);
    TRY(source_status(source));
    for (int32_t i = 0; i < file->count; i++) {
        memory_prefetch(&file->given_on[vertices[i]]);
        memory_prefetch(&edges->capacities[vertices[i]]);
    }
    for (int32_t i = 0; i < file->count; i++) {
        TRY(set_capacity(file, i, vertices[i]));
        TRY(set_minimum(file, i, vertices[i]));
    }
    return CAPSTAB_OK;
}

capstab_status read_capacity_table(capstab_market *market, struct edge_list *edges,
                                   struct source *source)
{
    const struct names *names = edges->names;
    struct capacities file = {
        .market = market,
        .edges = edges,
        .table = {.source = source, .kind = &CAPACITY_TABLE, .vertices = names}};
    struct table *table = &file.table;
    int32_t known = names->count;
    market->layout = edges->layout;
    TRY(table_open(table));
    do {
        TRY(fill_batch(&file));
        TRY(add_batch(&file));
    } while (file.count == NAME_BATCH);
    TRY(table_close(table, names));
    if (table->columns[MINIMUM_SLOT] != NO_COLUMN || market->minimums)
        TRY(keep_minimums(&file, known));

    int32_t added = names->count - known;
    source_note_all(source, file.blanks, "bad-capacity", "passed over", "empty cell", "");
    if (added > 0)
        source_note(source, 0, "added-vertex", "added %d %s that the graph lacks, %s%s", added,
                    added == 1 ? "vertex" : "vertices", added == 1 ? "" : "the first ",
                    names_show(names, known).text);
    if (table->row_count == 0)
        source_note(source, 0, "empty", "the file has no capacities");
    buffer_print(&source->summary, "%" PRId64 " %s, read as %s", table->row_count,
                 table->row_count == 1 ? "capacity" : "capacities", table_format(table));
    return added > 0 ? lookalike_note(source, names, known) : CAPSTAB_OK;
}
