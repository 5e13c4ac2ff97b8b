/* The `vertex,capacity` table. It overrides attributes, and may name vertices without edges. */
#include <inttypes.h>

#include "io/readers.h"
#include "io/table.h"

static const struct table_kind CAPACITY_TABLE = {
    OPTION_CAPACITY_COLUMNS, 1, 1, 2, {ROLE_VERTEX, ROLE_CAPACITY}};

static capstab_status read_capacity(struct table *table, int64_t *capacity)
{
    struct decimal number;
    TRY(table_number(table, 1, table_cell(table, 1), &number));
    const char *fault = number_to_capacity(number, capacity);
    if (!fault)
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table), "the capacity %s of %s %s",
                       show(table_cell(table, 1)).text, show(table_cell(table, 0)).text, fault);
}

static capstab_status set_capacity(struct draft *draft, struct table *table, int32_t vertex)
{
    struct given_capacity *kept = NULL;
    int64_t capacity = 0;
    TRY(read_capacity(table, &capacity));
    TRY(draft_capacity(draft, vertex, &kept));
    if (kept->line > 0 && kept->value != capacity)
        return SOURCE_FAIL(table->source, table_line(table),
                           "%s has the capacity %" PRId64 " here and %" PRId64 " on line %" PRIu32,
                           show(table_cell(table, 0)).text, capacity, kept->value, kept->line);
    *kept = (struct given_capacity){capacity, true, table_line(table)};
    return CAPSTAB_OK;
}

static capstab_status read_row(struct draft *draft, struct table *table, struct occurrences *blanks)
{
    struct span name;
    int32_t vertex = 0;
    TRY(table_name(table, 0, &name));
    TRY(draft_vertex(draft, table->source, table_line(table), name, &vertex));
    struct span text = table_cell(table, 1);
    if ((text.length > 0 && is_digit(text.at[0])) || !is_blank_value(text))
        return set_capacity(draft, table, vertex);
    if (!option_is_set(table->source->options, OPTION_CAPACITY))
        return SOURCE_FAIL(table->source, table_line(table),
                           "%s has no capacity; use --capacity N to give it one", show(name).text);
    occur(blanks, table_line(table));
    return CAPSTAB_OK;
}

capstab_status read_capacity_table(struct draft *draft, struct source *source,
                                   struct buffer *summary)
{
    const struct names *names = &draft->market->names;
    struct table table = {.source = source, .kind = &CAPACITY_TABLE, .vertices = names};
    struct occurrences blanks = {0};
    int32_t known = names->count;
    TRY(table_open(&table));
    TRY(table_next(&table));
    while (table_has_row(&table)) {
        TRY(read_row(draft, &table, &blanks));
        TRY(table_next(&table));
    }
    TRY(table_close(&table, names));

    int32_t added = names->count - known;
    source_note_all(source, blanks, "passed over", "empty cell", "");
    if (added > 0)
        source_note(source, 0, "added %d %s that the graph lacks, %s%s", added,
                    added == 1 ? "vertex" : "vertices", added == 1 ? "" : "the first ",
                    names_show(names, known).text);
    if (table.row_count == 0)
        source_note(source, 0, "the file has no capacities");
    buffer_print(summary, "%" PRId64 " %s, read as %s", table.row_count,
                 table.row_count == 1 ? "capacity" : "capacities", table_format(&table));
    return CAPSTAB_OK;
}
