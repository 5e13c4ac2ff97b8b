/* DIMACS, PACE and Matrix Market: formats that declare their counts and number vertices from 1. */
#include <inttypes.h>

#include "io/format/readers.h"
#include "io/table/rows.h"

struct counted {
    struct draft *draft;
    struct rows rows;
    uint32_t declaring_line;
    int64_t sizes[2]; /* How many vertices each end can name. */
    int32_t offset;   /* What is added to the second end; not 0 if the two sides are apart. */
    int64_t declared;
    int64_t found;
    bool weighted;
};

static capstab_status refuse_row(struct counted *file, const char *wanted)
{
    const struct row *row = &file->rows.row;
    if (row->width == 0)
        return SOURCE_FAIL(
            file->draft->source, 0, "truncated",
            "the file ends before %s; if it is in another format, use " SETTING("format", ""),
            wanted);
    return SOURCE_FAIL(file->draft->source, row->line, "syntax", "expected %s, not %s%s", wanted,
                       row_show(row).text,
                       file->declaring_line == 0
                           ? "; if the file is in another format, use " SETTING("format", "")
                           : "");
}

static capstab_status add_vertices(struct counted *file, const char *prefix, int64_t count)
{
    struct source *source = file->draft->source;
    struct names *names = &file->draft->market->names;
    int32_t id = 0;
    file->declaring_line = file->rows.row.line;
    TRY(source_check_declared(source, file->declaring_line, names->count + count));
    if (!*prefix)
        TRY(names_expect_numbers(source->job, names, (size_t)count + 1));
    for (int64_t v = 1; v <= count; v++)
        TRY(names_intern_number(source->job, names, prefix, v, &id));
    return CAPSTAB_OK;
}

static bool uses_weights(const struct counted *file)
{
    return file->weighted && !option_is(file->draft->source->options, OPTION_WEIGHT_COLUMN, "none");
}

/* Adds the edge whose ends are in the row from `column` on, followed by any weight. */
static capstab_status add_edge(struct counted *file, int32_t column)
{
    const struct row *row = &file->rows.row;
    struct record record = unit_record(row->line);
    if (row->width < column + 2 || row->width > column + 2 + file->weighted)
        return refuse_row(file, file->weighted ? "two vertices and a weight" : "two vertices");
    for (int side = 0; side < 2; side++) {
        int64_t vertex = 0;
        TRY(read_numbered_vertex(&file->rows, column + side, file->sizes[side], &vertex));
        record.ends[side] = (int32_t)vertex - 1 + side * file->offset;
    }
    if (uses_weights(file))
        TRY(draft_parse_weight(file->draft, cell(row, column + 2), &record));
    file->found++;
    return draft_add(file->draft, &record);
}

static capstab_status finish(struct counted *file, const char *format)
{
    struct source *source = file->draft->source;
    if (file->found != file->declared)
        return SOURCE_FAIL(source, file->declaring_line, "truncated",
                           "the file %sdeclares %" PRId64 " entries and has %" PRId64,
                           file->found < file->declared ? "is truncated: it " : "", file->declared,
                           file->found);
    if (uses_weights(file)) {
        file->draft->market->weight_column = "value";
        buffer_put(&source->manner, "; weight in each entry's value");
    }
    file->draft->market->format = format;
    return CAPSTAB_OK;
}

static capstab_status open_counted(struct counted *file, struct draft *draft)
{
    struct span column = option_value(draft->source->options, OPTION_WEIGHT_COLUMN);
    *file = (struct counted){.draft = draft};
    rows_open(&file->rows, draft->source, WHITE_SPACE, draft->source->text.at, 1);
    file->rows.comments = COMMENTS_ALL;
    file->rows.has_quotes = false;
    if (column.length == 0 || span_among(column, "none value"))
        return CAPSTAB_OK;
    return SOURCE_FAIL(draft->source, 0, "missing-column", "this format has no weight column %s",
                       show(column).text);
}

static capstab_status next_statement(struct counted *file)
{
    do
        TRY(rows_next(&file->rows));
    while (span_starts(cell(&file->rows.row, 0), "c"));
    return CAPSTAB_OK;
}

static capstab_status read_problem_line(struct counted *file, bool *is_pace)
{
    const struct row *row = &file->rows.row;
    TRY(next_statement(file));
    *is_pace = span_among(cell(row, 1), PACE_PROBLEMS);
    if (!span_is(cell(row, 0), "p") || !(*is_pace || span_among(cell(row, 1), DIMACS_PROBLEMS)) ||
        !span_to_count(cell(row, 2), &file->sizes[0]) ||
        !span_to_count(cell(row, 3), &file->declared))
        return refuse_row(file, "a line \"p edge N M\", \"p sp N M\" or \"p tw N M\"");
    file->sizes[1] = file->sizes[0];
    return add_vertices(file, "", file->sizes[0]);
}

capstab_status read_dimacs(struct draft *draft)
{
    struct counted file;
    const struct row *row = &file.rows.row;
    struct occurrences vertex_lines = {0};
    bool is_pace = false;
    TRY(open_counted(&file, draft));
    TRY(read_problem_line(&file, &is_pace));
    TRY(next_statement(&file));
    while (row->width > 0) {
        int32_t column = span_among(cell(row, 0), "e a");
        if (file.found == 0)
            file.weighted = row->width > column + 2;
        if (span_among(cell(row, 0), "n v"))
            occur(&vertex_lines, row->line);
        else
            TRY(add_edge(&file, column));
        TRY(next_statement(&file));
    }
    source_note_all(draft->source, vertex_lines, "ignored-section", "ignored", "line",
                    " about vertices");
    /* Many files count each edge once and list it in both directions. */
    if (file.found == 2 * file.declared)
        file.declared = file.found;
    return finish(&file, is_pace ? "pace" : "dimacs");
}

/* What a Matrix Market banner says. */
struct banner {
    bool dense;
    bool symmetric;
};

static capstab_status read_banner(struct counted *file, struct banner *banner)
{
    const struct row *row = &file->rows.row;
    file->rows.comments = COMMENTS_NONE;
    TRY(rows_next(&file->rows));
    file->rows.comments = COMMENTS_ALL;
    if (!span_among(cell(row, 0), "%%MatrixMarket %MatrixMarket") ||
        !span_is(cell(row, 1), "matrix") || !span_among(cell(row, 2), "coordinate array"))
        return refuse_row(file, "a line \"%%MatrixMarket matrix coordinate ...\"");
    *banner = (struct banner){span_is(cell(row, 2), "array"), span_is(cell(row, 4), "symmetric")};
    file->weighted = span_among(cell(row, 3), "real double integer");
    if ((file->weighted || (span_is(cell(row, 3), "pattern") && !banner->dense)) &&
        (banner->symmetric || span_is(cell(row, 4), "general")))
        return CAPSTAB_OK;
    return SOURCE_FAIL(file->draft->source, row->line, "format",
                       "only real, integer and pattern matrices that are general or symmetric can "
                       "be read, not %s %s",
                       show(cell(row, 3)).text, show(cell(row, 4)).text);
}

static capstab_status read_size_line(struct counted *file, struct banner banner)
{
    const struct row *row = &file->rows.row;
    int64_t *sizes = file->sizes;
    TRY(rows_next(&file->rows));
    if (row->width != 3 - banner.dense || !span_to_count(cell(row, 0), &sizes[0]) ||
        !span_to_count(cell(row, 1), &sizes[1]) || (banner.symmetric && sizes[0] != sizes[1]) ||
        (!banner.dense && !span_to_count(cell(row, 2), &file->declared)))
        return refuse_row(file, "the size of the matrix");
    if (sizes[0] == sizes[1])
        return add_vertices(file, "", sizes[0]);
    TRY(source_check_declared(file->draft->source, row->line, sizes[0] + sizes[1]));
    source_note(file->draft->source, row->line, "two-sided",
                "the matrix is not square, so its rows are vertices r1, r2, ... and its columns "
                "c1, c2, ...");
    file->offset = (int32_t)sizes[0];
    TRY(add_vertices(file, "r", sizes[0]));
    return add_vertices(file, "c", sizes[1]);
}

/* Adds the value for `place`, unless it is 0, and moves down the column or on to the next. */
static capstab_status add_dense_entry(struct counted *file, struct banner banner, int32_t place[2])
{
    const struct row *row = &file->rows.row;
    struct record record = {.ends = {place[0], place[1] + file->offset}, .line = row->line};
    if (row->width != 1)
        return refuse_row(file, "one value");
    if (file->found++ >= file->declared)
        return CAPSTAB_OK;
    if (++place[0] == file->sizes[0]) {
        place[1]++;
        place[0] = banner.symmetric ? place[1] : 0;
    }
    TRY(draft_parse_weight(file->draft, cell(row, 0), &record));
    if (record.weight.digits == 0 && !record.weightless)
        return CAPSTAB_OK;
    if (!uses_weights(file))
        record.weight = unit_record(0).weight;
    return draft_add(file->draft, &record);
}

capstab_status read_matrix_market(struct draft *draft)
{
    struct counted file;
    struct banner banner = {0};
    int32_t place[2] = {0};
    TRY(open_counted(&file, draft));
    TRY(read_banner(&file, &banner));
    TRY(read_size_line(&file, banner));
    if (banner.dense)
        file.declared = banner.symmetric ? file.sizes[0] * (file.sizes[0] + 1) / 2
                                         : file.sizes[0] * file.sizes[1];
    TRY(rows_next(&file.rows));
    while (file.rows.row.width > 0) {
        TRY(banner.dense ? add_dense_entry(&file, banner, place) : add_edge(&file, 0));
        TRY(rows_next(&file.rows));
    }
    return finish(&file, "mtx");
}
