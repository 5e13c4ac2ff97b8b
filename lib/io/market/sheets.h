/* Which sheet of a workbook holds the graph, and which hold the tables that go with it. */
#ifndef CAPSTAB_IO_MARKET_SHEETS_H
#define CAPSTAB_IO_MARKET_SHEETS_H

#include <capstab/market.h>

#include "io/table/workbook.h"

/* The tables that the graph's own workbook can give. */
enum sheet_use {
    SHEET_CAPACITIES,
    SHEET_COSTS,
    SHEET_MINIMUMS,
    SHEET_USE_COUNT
};

/* It starts as {0}. Its owner closes the workbook. */
struct sheets {
    struct workbook workbook;
    int32_t graph; /* The sheet that holds it, or -1. */
    bool is_table[MAX_SHEETS];
    bool is_used[MAX_SHEETS];
    bool gives[SHEET_USE_COUNT][MAX_SHEETS];    /* By its name and headings, until it has. */
    bool may_give[SHEET_USE_COUNT][MAX_SHEETS]; /* They only hint at it, which earns a note. */
};

/* Reads the workbook in `source`, and makes the graph's sheet its text. */
capstab_status sheets_open_graph(struct sheets *sheets, struct source *source);

enum {
    TABLE_OF_EDITS = CAPSTAB_TABLE_FORBIDDEN + 1
};

/* Does the same for the sheet of a capstab_table, or of TABLE_OF_EDITS. */
capstab_status sheets_open_table(struct sheets *sheets, struct source *source, int table);

/* Reads the workbook in `source`. */
capstab_status sheets_open(struct sheets *sheets, struct source *source);

/* Marks in `chosen` the sheets that the option for this use names, or else the one that looks so.
 */
capstab_status sheets_choose(struct sheets *sheets, enum sheet_use use, bool chosen[MAX_SHEETS]);

/* Opens a sheet as a source of its own. Call source_close() whether or not this succeeds. */
capstab_status sheets_open_source(struct sheets *sheets, int32_t sheet, struct source *source);

/* The option that names the sheet for a use. */
static inline enum option sheet_option(enum sheet_use use)
{
    return (enum option)(OPTION_CAPACITY_SHEET + (int)use);
}

/* Notes the sheets that were not used, though they look like a table. */
void sheets_note_unused(const struct sheets *sheets, struct source *source);

#endif
