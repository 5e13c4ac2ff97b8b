/* DIMACS, PACE and Matrix Market: formats that declare their counts and number vertices from 1. */
#include <inttypes.h>

#include "io/format/readers.h"
#include "io/table/rows.h"

struct counted {
    struct edge_list *edges;
    struct rows rows;
    uint32_t declaring_line;
    int64_t sizes[2]; /* How many vertices each end can name. */
    int32_t offset;   /* What is added to the second end; not 0 if the two sides are apart. */
    int64_t declared;
    int64_t found;
    bool weighted;
    bool symmetric; /* Only the lower half is given, */
    bool skew;      /* and the upper is its negative. */
    bool dense;
    int64_t halves[2];  /* How many entries are below the diagonal, and how many above. */
    uint64_t imbalance; /* A sum of their hashes, in which mirror images cancel. */
};

static capstab_status refuse_row(struct counted *file, const char *wanted)
{
    const struct row *row = &file->rows.row;
    if (row->width == 0)
        return SOURCE_FAIL(file->edges->source, 0, "truncated",
                           "the file ends before %s; if it is in another format, use " SETTING("format", ""), wanted);
    return SOURCE_FAIL(file->edges->source, row->line, "syntax", "expected %s, not %s%s", wanted,
                       row_show(row).text,
                       file->declaring_line == 0
                       ? "; if the file is in another format, use " SETTING("format", "") : "");
}

static capstab_status add_vertices(struct counted *file, const char *prefix, int64_t count)
{
    struct source *source = file->edges->source;
    struct names *names = file->edges->names;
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
    return file->weighted && !option_is(file->edges->source->options, OPTION_WEIGHT_COLUMN, "none");
}

/* An entry of a symmetric matrix also stands for its mirror image, which two sides keep apart. */
static capstab_status add_record(struct counted *file, struct record record)
{
    int32_t row = record.ends[0];
    int32_t column = record.ends[1] - file->offset;
    record.is_undirected |= file->symmetric && !file->skew;
    if (file->edges->could_be_two_sided && row != column) {
        uint64_t hash = scramble((uint64_t)(min64(row, column) << 32 | max64(row, column)));
        file->halves[row < column]++;
        file->imbalance += row < column ? hash : -hash;
    }
    TRY(edge_list_add(file->edges, &record));
    if (row == column || !(file->skew || (file->symmetric && file->offset > 0)))
        return CAPSTAB_OK;
    record.ends[0] = column;
    record.ends[1] = row + file->offset;
    if (file->skew && uses_weights(file)) {
        record.weight.digits = -record.weight.digits;
        record.infinity = (int8_t)-record.infinity;
    }
    return edge_list_add(file->edges, &record);
}

/* Adds the edge whose ends are in the row from `column` on, followed by any weight. */
static capstab_status add_edge(struct counted *file, int32_t column)
{
    const struct row *row = &file->rows.row;
    struct record record = unit_record(row->line);
    record.is_undirected = span_is(cell(row, 0), "e");
    if (row->width < column + 2 || row->width > column + 2 + file->weighted)
        return refuse_row(file, file->weighted ? "two vertices and a weight" : "two vertices");
    for (int side = 0; side < 2; side++) {
        int64_t vertex = 0;
        TRY(read_numbered_vertex(&file->rows, column + side, file->sizes[side], &vertex));
        record.ends[side] = (int32_t)vertex - 1 + side * file->offset;
    }
    if (uses_weights(file))
        TRY(edge_list_parse_weight(file->edges, cell(row, column + 2), &record));
    file->found++;
    return add_record(file, record);
}

static capstab_status finish(struct counted *file, const char *format)
{
    struct source *source = file->edges->source;
    if (file->found != file->declared)
        return SOURCE_FAIL(source, file->declaring_line, "truncated",
                           "the file %sdeclares %" PRId64 " entries and has %" PRId64,
                           file->found < file->declared ? "is truncated: it " : "", file->declared,
                           file->found);
    if (uses_weights(file))
        buffer_put(&source->manner, "; weight in each entry's value");
    return edge_list_describe(file->edges, format, span_of(uses_weights(file) ? "value" : ""));
}

static capstab_status open_counted(struct counted *file, struct edge_list *edges)
{
    struct span column = option_value(edges->source->options, OPTION_WEIGHT_COLUMN);
    *file = (struct counted){.edges = edges};
    rows_open(&file->rows, edges->source, WHITE_SPACE, edges->source->text.at, 1);
    file->rows.comments = COMMENTS_ALL;
    file->rows.has_quotes = false;
    if (column.length == 0 || span_among(column, "none value"))
        return CAPSTAB_OK;
    return SOURCE_FAIL(edges->source, 0, "missing-column", "this format has no weight column %s",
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

capstab_status read_dimacs(struct edge_list *edges)
{
    struct counted file;
    const struct row *row = &file.rows.row;
    struct occurrences vertex_lines = {0};
    bool is_pace = false;
    TRY(open_counted(&file, edges));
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
    source_note_all(edges->source, vertex_lines, "ignored-section", "ignored", "line",
                    " about vertices");
    /* Many files count each edge once and list it in both directions. */
    if (file.found == 2 * file.declared)
        file.declared = file.found;
    return finish(&file, is_pace ? "pace" : "dimacs");
}

static capstab_status read_banner(struct counted *file)
{
    const struct row *row = &file->rows.row;
    file->rows.comments = COMMENTS_NONE;
    TRY(rows_next(&file->rows));
    file->rows.comments = COMMENTS_ALL;
    if (!span_among(cell(row, 0), "%%MatrixMarket %MatrixMarket") ||
        !span_is(cell(row, 1), "matrix") || !span_among(cell(row, 2), "coordinate array"))
        return refuse_row(file, "a line \"%%MatrixMarket matrix coordinate ...\"");
    file->dense = span_is(cell(row, 2), "array");
    file->skew = span_is(cell(row, 4), "skew-symmetric");
    file->symmetric = file->skew || span_among(cell(row, 4), "symmetric hermitian");
    file->weighted =
        span_among(cell(row, 3), "real double float single integer unsigned-integer unsigned long");
    if ((file->weighted || (span_is(cell(row, 3), "pattern") && !file->dense)) &&
        (file->symmetric || span_is(cell(row, 4), "general")))
        return CAPSTAB_OK;
    return SOURCE_FAIL(file->edges->source, row->line, "format",
                       "only real, integer and pattern matrices can be read, not %s %s",
                       show(cell(row, 3)).text, show(cell(row, 4)).text);
}

static capstab_status read_size_line(struct counted *file)
{
    const struct row *row = &file->rows.row;
    int64_t *sizes = file->sizes;
    TRY(rows_next(&file->rows));
    if (row->width != 3 - file->dense || !span_to_count(cell(row, 0), &sizes[0]) ||
        !span_to_count(cell(row, 1), &sizes[1]) || (file->symmetric && sizes[0] != sizes[1]) ||
        (!file->dense && !span_to_count(cell(row, 2), &file->declared)))
        return refuse_row(file, "the size of the matrix");
    bool is_two_sided = option_is_on(file->edges->source->options, OPTION_TWO_SIDED);
    file->edges->could_be_two_sided = sizes[0] == sizes[1] && !file->symmetric && !is_two_sided;
    if (sizes[0] == sizes[1] && !is_two_sided)
        return add_vertices(file, "", sizes[0]);
    TRY(source_check_declared(file->edges->source, row->line, sizes[0] + sizes[1]));
    source_note(file->edges->source, row->line, "two-sided",
                "the matrix %s, so its rows are vertices r1, r2, ... and its columns c1, c2, ...",
                sizes[0] == sizes[1] ? "has two sides" : "is not square");
    file->offset = (int32_t)sizes[0];
    TRY(add_vertices(file, "r", sizes[0]));
    return add_vertices(file, "c", sizes[1]);
}

/* Adds the value for `place`, unless it is 0, and moves down the column or on to the next. */
static capstab_status add_dense_entry(struct counted *file, int32_t place[2])
{
    const struct row *row = &file->rows.row;
    struct record record = {.ends = {place[0], place[1] + file->offset}, .line = row->line};
    if (row->width != 1)
        return refuse_row(file, "one value");
    if (file->found++ >= file->declared)
        return CAPSTAB_OK;
    if (++place[0] == file->sizes[0]) {
        place[1]++;
        place[0] = file->symmetric ? place[1] + file->skew : 0;
    }
    TRY(edge_list_parse_weight(file->edges, cell(row, 0), &record));
    if (record.weight.digits == 0 && !record.weightless && !record.infinity)
        return CAPSTAB_OK;
    if (!uses_weights(file))
        record.weight = unit_record(0).weight;
    return add_record(file, record);
}

capstab_status read_matrix_market(struct edge_list *edges)
{
    struct counted file;
    int32_t place[2] = {0};
    TRY(open_counted(&file, edges));
    TRY(read_banner(&file));
    TRY(read_size_line(&file));
    place[0] = file.skew;
    if (file.dense)
        file.declared = file.symmetric ? file.sizes[0] * (file.sizes[0] + (file.skew ? -1 : 1)) / 2
                                       : file.sizes[0] * file.sizes[1];
    TRY(rows_next(&file.rows));
    while (file.rows.row.width > 0) {
        TRY(file.dense ? add_dense_entry(&file, place) : add_edge(&file, 0));
        TRY(rows_next(&file.rows));
    }
    if (file.imbalance != 0 && file.halves[0] > 0 && file.halves[1] > 0 &&
        !option_is_set(edges->source->options, OPTION_MUTUAL) &&
        !option_is_set(edges->source->options, OPTION_ONE_SIDED))
        source_note(
            edges->source, 0, "two-sided",
            "the matrix is not symmetric, but row 1 and column 1 were read as one player; if "
            "they are two, use " SWITCH("two-sided"));
    return finish(&file, "mtx");
}
