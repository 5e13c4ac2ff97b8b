/* What layout_columns.c and layout_keys.c share while they choose a table's columns. */
#ifndef CAPSTAB_IO_TABLE_LAYOUT_COLUMNS_H
#define CAPSTAB_IO_TABLE_LAYOUT_COLUMNS_H

#include "io/table/layout.h"

/* The column of a slot that has none yet. */
enum {
    UNDECIDED = -2
};

static inline uint32_t table_top_line(const struct table *table)
{
    return table->header.width > 0 ? table->header.line : table->body_line;
}

capstab_status refuse_rival_columns(struct table *table, int32_t slot, int32_t one, int32_t other);
capstab_status refuse_missing_column(struct table *table, int32_t slot);

/* How many of a column's sampled cells name a vertex of the graph. */
int32_t column_count_vertices(const struct table *table, const struct sample *sample,
                              int32_t column);

/* Whether a guess may use the column. */
bool column_is_free(const struct table *table, const struct sample *sample, int32_t column);

/* Gives a column to each key that is undecided. In layout_keys.c, like the next. */
capstab_status guess_keys(struct table *table, const struct sample *sample);

/* Notes a column of ids that the keys and the weight have passed over. */
void doubt_ignored_ids(struct table *table, const struct sample *sample);

#endif
