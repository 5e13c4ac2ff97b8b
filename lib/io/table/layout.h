/* The three steps that work out a table's layout from its first rows. */
#ifndef CAPSTAB_IO_TABLE_LAYOUT_H
#define CAPSTAB_IO_TABLE_LAYOUT_H

#include "io/table/table.h"

enum {
    SAMPLE_ROWS = 100,
    SAMPLE_FIELDS = 1 << 18, /* A sample of wide rows stops here, once it has a few. */
    MAX_TITLE_ROWS = 20
};

/* The first rows under one delimiter. It stops short of a row that cannot be split. */
struct sample {
    char delimiter;
    int32_t count;
    int32_t first; /* The rows before this one are a title and the header. */
    struct row rows[SAMPLE_ROWS];
    const char *rest; /* What follows the last row, */
    uint32_t rest_line;
};

/* Step 1, in layout_delimiter.c: fills the sample. */
capstab_status choose_delimiter(struct table *table, struct sample *sample);

/* Step 2, in layout_header.c: sets the table's header and body, and the sample's first row. */
capstab_status choose_header(struct table *table, struct sample *sample);

/* Sets `titles` to 1 if the first row counts the vertices and edges. In layout_counts.c. */
capstab_status skip_counts(struct table *table, const struct sample *sample, int32_t *titles);

/* Step 3, in layout_columns.c: sets the table's columns and width. */
capstab_status choose_columns(struct table *table, const struct sample *sample);

/* Steps 2 and 3, after which the table is ready for its rows. */
capstab_status table_open_sampled(struct table *table, struct sample *sample);

/* Prepares a table for the cells of a matrix, which start at this row of the sample and column. */
void table_open_matrix(struct table *table, const struct sample *sample, int32_t row,
                       int32_t column);

/* Notes the columns that seem to hold amounts, but are not the weight. In layout_amounts.c. */
void note_ignored_amounts(struct table *table, const struct sample *sample);

void note_titles(struct source *source, const struct sample *sample, int32_t count);

/* Whether a column holds Unix times from row `first` on. */
bool column_holds_times(const struct sample *sample, int32_t first, int32_t column);

/* Whether a row is all -1, which ends the lists of kidney exchanges. */
bool is_end_marker(const struct row *row);

/* Whether the row's cells from `first` on are whole numbers that go up by 1. */
bool row_counts_up(const struct row *row, int32_t first);

/* A name without the digits at its end. Its first character always stays. */
struct span without_digits(struct span name);

/* The row of the sample whose headings are best known, or -1. */
int32_t find_known_header(const struct table *table, const struct sample *sample);

/* Whether most of a column's cells from row `first` on are numbers, not counting blank ones. */
bool column_is_numeric(const struct sample *sample, int32_t first, int32_t column);

/* The option that names a slot's column. */
enum option slot_option(const struct table *table, int32_t slot);

/* What the options say a slot's column is: a heading, a position, "none", or nothing. */
struct span slot_request(const struct table *table, int32_t slot);

/* How well a heading fits a slot. If the options name the column, no other heading fits. */
enum fit slot_fit(const struct table *table, int32_t slot, struct span heading);

/* Whether the text starts as the files of the KONECT collection do, with "% sym" or the like. */
bool is_konect(struct span text);

#endif
