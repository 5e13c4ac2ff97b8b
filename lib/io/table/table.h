/*
 * A table whose delimiter, header and columns have been worked out, read row by row.
 *
 * The layout is decided from the first rows (layout.h), and every later row is held to it, so a
 * wrong guess ends in an error and not in wrong data.
 */
#ifndef CAPSTAB_IO_TABLE_TABLE_H
#define CAPSTAB_IO_TABLE_TABLE_H

#include "io/source/names.h"
#include "io/source/number.h"
#include "io/table/headings.h"
#include "io/table/rows.h"

enum {
    MAX_SLOTS = 4,
    NO_COLUMN = -1
};

/* A kind of table. Its slots are the keys, which name vertices, then numbers, then any flag. */
struct table_kind {
    enum option columns_option;
    int32_t key_count;
    int32_t number_count;
    int32_t slot_count;
    enum role roles[MAX_SLOTS];
};

/* What the table's numbers reveal about those such as 1,234. */
struct convention {
    bool is_settled;
    bool saw_commas; /* Some number was read with a decimal comma. */
    char mark;       /* The decimal mark, or 0 if that is not known. */
    bool is_evident; /* An option or a number says so, and not just the default. */
    bool groups;     /* The other mark is known to group thousands. */
};

struct table {
    /* The caller sets these and leaves the rest 0. */
    struct source *source;
    const struct table_kind *kind;
    const struct names *vertices;  /* The graph's; NULL while the graph itself is being read. */
    const char *const *known_keys; /* NULL, or the headings of the graph's source and target. */

    char delimiter;
    struct row header;     /* Its width is 0 if there is none. */
    bool header_is_guess;  /* It could have been a row. */
    bool has_dictionaries; /* The weight's column holds NetworkX's attributes. */
    int32_t columns[MAX_SLOTS];
    int32_t width;         /* No row may be wider. */
    int32_t fewest_places; /* Among the header and the first rows. */
    const char *body;      /* Where the rows start, */
    uint32_t body_line;    /* and on which line. */

    struct rows rows;
    int64_t row_count;
    struct occurrences marked_rows; /* Those that begin as comments do. */
    struct occurrences wide_rows; /* Those of a sheet that have cells to the right of the table. */
    struct occurrences footnotes; /* Those of a sheet that are one text, apart from the table. */
    struct occurrences merged_rows; /* Those of a sheet that share their first name, */
    struct span name_above;         /* which is this. */
    bool has_end_marker;
    int32_t matrix_column; /* 1 plus the first column of values in a matrix, or 0. */
    struct convention convention;
    struct unit_record units;
};

/* Whether the table is a list of players, which needs only one column. */
static inline bool table_is_list(const struct table *table)
{
    return table->kind->slot_count == 1;
}

capstab_status table_open(struct table *table);

/* Moves to the next row. There is one if table_has_row(). */
capstab_status table_next(struct table *table);

static inline bool table_has_row(const struct table *table)
{
    return table->rows.row.width > 0;
}

static inline uint32_t table_line(const struct table *table)
{
    return table->rows.row.line;
}

static inline struct span table_cell(const struct table *table, int32_t slot)
{
    return cell(&table->rows.row, table->columns[slot]);
}

/* Whether some slot has the column. */
static inline bool table_uses(const struct table *table, int32_t column)
{
    for (int32_t slot = 0; slot < table->kind->slot_count; slot++)
        if (table->columns[slot] == column)
            return true;
    return false;
}

/* The name in a field that is not empty, without the quoting and escaping that CSV needs. */
capstab_status field_name(struct source *source, const struct field *field, struct span *name);

/* The name in a key's cell. It is valid while the source's text is. */
capstab_status table_name(struct table *table, int32_t slot, struct span *name);

/* Reads `text`, from the current row, as the number in `slot`. */
capstab_status table_number(struct table *table, int32_t slot, struct span text,
                            struct decimal *number);

/* Reads the cell of `slot` as a whole number from 0 up, which `name` has; -1 if it is blank. */
capstab_status table_count(struct table *table, int32_t slot, struct span name, int64_t *count);

/* Reads the row's `matched` flag, if the table has that column. */
capstab_status table_flag(struct table *table, bool *flag);

/* A column's heading in quotes, or its position. */
struct shown table_column_name(const struct table *table, int32_t column);

/* Ends the reading: checks a guessed header against all the vertices, and describes the layout. */
capstab_status table_close(struct table *table, const struct names *vertices);

/* "csv", "tsv", "list" or "xlsx". */
const char *table_format(const struct table *table);

/* Whether a spreadsheet could take the name for a formula, once any apostrophes are removed. */
bool name_needs_apostrophe(struct span name);

#endif
