/* The `vertex,capacity` table. It overrides attributes, and may name vertices without edges. */
#include <inttypes.h>

#include "base/memory.h"
#include "io/format/readers.h"
#include "io/market/lookalike.h"
#include "io/table/table.h"

static const struct table_kind CAPACITY_TABLE = {
    OPTION_CAPACITY_COLUMNS, 1, 1, 2, {ROLE_VERTEX, ROLE_CAPACITY}};

enum {
    BLANK = -1
};

/* Rows wait in a batch while the memory for their vertices is fetched. */
struct capacities {
    struct draft *draft;
    struct table table;
    uint32_t *given_on; /* The line on which each vertex got its capacity, or 0. */
    size_t room;
    struct occurrences blanks;

    int32_t count;
    struct span names[NAME_BATCH];
    int64_t values[NAME_BATCH];
    uint32_t lines[NAME_BATCH];
};

static capstab_status read_capacity(struct table *table, struct span name, int64_t *capacity)
{
    struct span text = table_cell(table, 1);
    struct decimal number;
    if (is_blank_value(text)) {
        *capacity = BLANK;
        if (option_is_set(table->source->options, OPTION_CAPACITY))
            return CAPSTAB_OK;
        return SOURCE_FAIL(table->source, table_line(table),
                           "%s has no capacity; use --capacity N to give it one", show(name).text);
    }
    TRY(table_number(table, 1, text, &number));
    const char *fault = number_to_capacity(number, capacity);
    if (!fault)
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table), "the capacity %s of %s %s",
                       show(text).text, show(name).text, fault);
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
    }
    return CAPSTAB_OK;
}

static capstab_status set_capacity(struct capacities *file, int32_t i, int32_t vertex)
{
    int64_t *capacity = &file->draft->capacities[vertex];
    if (file->values[i] == BLANK) {
        occur(&file->blanks, file->lines[i]);
        return CAPSTAB_OK;
    }
    if (file->given_on[vertex] > 0 && *capacity != file->values[i])
        return SOURCE_FAIL(file->table.source, file->lines[i],
                           "%s has the capacity %" PRId64 " here and %" PRId64 " on line %" PRIu32,
                           show(file->names[i]).text, file->values[i], *capacity,
                           file->given_on[vertex]);
    *capacity = file->values[i];
    file->given_on[vertex] = file->lines[i];
    return CAPSTAB_OK;
}

static capstab_status add_batch(struct capacities *file)
{
    struct draft *draft = file->draft;
    struct source *source = file->table.source;
    int32_t vertices[NAME_BATCH] = {0};
    names_prefetch(&draft->market->names, file->count, file->names);
    for (int32_t i = 0; i < file->count; i++)
        TRY(draft_vertex(draft, source, file->lines[i], file->names[i], &vertices[i]));
    TRY(draft_extend_capacities(draft));
    file->given_on = pool_reserve(&source->pool, file->given_on, &file->room, draft->capacity_room,
                                  sizeof *file->given_on);
    TRY(source_status(source));
    for (int32_t i = 0; i < file->count; i++) {
        memory_prefetch(&file->given_on[vertices[i]]);
        memory_prefetch(&draft->capacities[vertices[i]]);
    }
    for (int32_t i = 0; i < file->count; i++)
        TRY(set_capacity(file, i, vertices[i]));
    return CAPSTAB_OK;
}

capstab_status read_capacity_table(struct draft *draft, struct source *source,
                                   struct buffer *summary)
{
    const struct names *names = &draft->market->names;
    struct capacities file = {
        .draft = draft, .table = {.source = source, .kind = &CAPACITY_TABLE, .vertices = names}};
    struct table *table = &file.table;
    int32_t known = names->count;
    TRY(table_open(table));
    do {
        TRY(fill_batch(&file));
        TRY(add_batch(&file));
    } while (file.count == NAME_BATCH);
    TRY(table_close(table, names));

    int32_t added = names->count - known;
    source_note_all(source, file.blanks, "passed over", "empty cell", "");
    if (added > 0)
        source_note(source, 0, "added %d %s that the graph lacks, %s%s", added,
                    added == 1 ? "vertex" : "vertices", added == 1 ? "" : "the first ",
                    names_show(names, known).text);
    if (table->row_count == 0)
        source_note(source, 0, "the file has no capacities");
    buffer_print(summary, "%" PRId64 " %s, read as %s", table->row_count,
                 table->row_count == 1 ? "capacity" : "capacities", table_format(table));
    return added > 0 ? lookalike_note(source, names, known) : CAPSTAB_OK;
}
