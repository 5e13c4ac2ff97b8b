/*
 * A workbook in Office Open XML (ECMA-376), which is a zip archive of XML parts. Each sheet becomes
 * CSV with a line for each row and quotes around every text, and is then read as any table is.
 */
#ifndef CAPSTAB_IO_TABLE_WORKBOOK_H
#define CAPSTAB_IO_TABLE_WORKBOOK_H

#include "io/source/zip.h"

struct sheet {
    const char *name;
    const char *relation; /* The id by which the workbook finds its part. */
    bool is_hidden;
    struct buffer csv;
    uint32_t unsaved_row; /* The first with a formula whose value was not saved, or 0. */
    struct occurrences formulas;
    bool has_nonzero_formula;
    bool has_merged_cells;
};

/* How a cell's format shows its number. */
struct cell_style {
    bool is_date;
    const char *currency; /* Or NULL. */
};

/* It starts as {0}. */
struct workbook {
    struct source *source;
    struct pool pool;
    struct zip zip;
    struct sheet *sheets;
    int32_t sheet_count;
    struct span *strings; /* The shared ones, as CSV has them. */
    size_t string_count;
    struct cell_style *styles;
    size_t style_count;
    bool counts_from_1904;
    size_t produced; /* The size of all the CSV, which has the limit of inflated text. */
};

/* Reads all sheets from the source's bytes. Call workbook_close() whether or not this succeeds. */
capstab_status workbook_open(struct workbook *workbook, struct source *source);

void workbook_close(struct workbook *workbook);

/* Makes the sheet the text of `source`, for as long as the workbook is open. */
capstab_status workbook_use_sheet(const struct sheet *sheet, struct source *source);

/* Reads one sheet's XML. In sheet.c, like the next. */
capstab_status sheet_read(struct workbook *workbook, struct sheet *sheet, struct span xml,
                          const char *part);

/* Appends a text as a field of CSV, on one line; nothing if it is blank. `scratch` is overwritten.
 */
void sheet_put_text(struct buffer *csv, struct buffer *scratch, struct span text);

/* Reads the formats of the cells from the part styles.xml. In cell_styles.c. */
capstab_status workbook_read_styles(struct workbook *workbook, struct span xml, const char *part);

#endif
