/* The survey of Pajek. A first pass sees the attributes; a second keeps values and writes the copy.
 */
#include <inttypes.h>

#include "io/format/readers.h"
#include "io/format/property_graph.h"
#include "io/source/escapes.h"
#include "io/table/rows.h"

enum section {
    SECTION_NONE,
    SECTION_VERTICES,
    SECTION_PAIRS,
    SECTION_LISTS,
    SECTION_MATRIX,
    SECTION_OTHER /* A project's partitions, vectors and so on. */
};

struct pajek {
    struct survey survey;
    bool copying;
    struct rows rows;
    enum section section;
    uint32_t section_line;
    int64_t entries; /* The section's lines, or a matrix's values. */
    int64_t vertex_count;
    int64_t first_mode; /* How many vertices are on the first side of a two-mode network, or 0. */
};

static capstab_status refuse_row(struct pajek *file, const char *wanted)
{
    return SOURCE_FAIL(file->survey.source, file->rows.row.line, "syntax", "expected %s, not %s",
                       wanted, row_show(&file->rows.row).text);
}

static void copy(struct pajek *file, const char *text)
{
    if (file->copying)
        buffer_put(&file->survey.copy, text);
}

static capstab_status copy_vertex_number(struct pajek *file, int32_t column)
{
    int64_t vertex = 0;
    TRY(read_numbered_vertex(&file->rows, column, file->vertex_count, &vertex));
    if (file->copying)
        buffer_put_count(&file->survey.copy, vertex);
    copy(file, " ");
    return CAPSTAB_OK;
}

/* After its fixed fields, a line can have pairs such as "capacity 2". */
static capstab_status read_parameters(struct pajek *file, enum domain domain, struct item *item)
{
    const struct row *row = &file->rows.row;
    for (int32_t column = 2; column + 1 < row->width; column++) {
        struct span name = cell(row, column);
        /* Short names, and these, say how to draw: "w" is a width. */
        if (!is_letter(name.at[0]) || name.length <= 2 || span_among(name, "label name value"))
            continue;
        enum attribute attribute = survey_lookup(&file->survey, domain, name);
        if (!file->copying)
            TRY(survey_see(&file->survey, domain, name));
        else if (attribute != ATTRIBUTE_COUNT)
            *item_value(item, attribute) = cell(row, ++column);
    }
    return CAPSTAB_OK;
}

static capstab_status read_vertex(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    int64_t vertex = 0;
    TRY(read_numbered_vertex(&file->rows, 0, file->vertex_count, &vertex));
    struct item *item = &file->survey.items[DOMAIN_VERTEX].list[vertex - 1];
    if (!file->copying && item->line > 0)
        return SOURCE_FAIL(file->survey.source, row->line, "duplicate-vertex",
                           "vertex %" PRId64 " is listed here and on line %" PRIu32, vertex,
                           item->line);
    item->line = row->line;
    *item_value(item, ATTRIBUTE_LABEL) = cell(row, 1);
    if (row->width > 1)
        TRY(survey_see(&file->survey, DOMAIN_VERTEX, span_of("label")));
    return read_parameters(file, DOMAIN_VERTEX, item);
}

/* Adds an edge whose value is `weight`, which is empty if the line has none. */
static capstab_status add_edge(struct pajek *file, struct span weight, struct item **item)
{
    struct survey *survey = &file->survey;
    if (!file->copying) {
        bool is_given = weight.length > 0 && file->section != SECTION_LISTS;
        return is_given ? survey_see(survey, DOMAIN_EDGE, span_of("value")) : CAPSTAB_OK;
    }
    TRY(survey_add(survey, DOMAIN_EDGE, file->rows.row.line, item));
    if (survey_lookup(survey, DOMAIN_EDGE, span_of("value")) == ATTRIBUTE_WEIGHT)
        *item_value(*item, ATTRIBUTE_WEIGHT) = weight;
    return CAPSTAB_OK;
}

static capstab_status read_pair(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    struct span third = cell(row, 2);
    bool is_weight = !span_starts(third, "[") && (!is_letter(third.at[0]) || row->width % 2 == 1);
    struct item *item = NULL;
    TRY(copy_vertex_number(file, 0));
    TRY(copy_vertex_number(file, 1));
    TRY(add_edge(file, is_weight ? third : span_of(""), &item));
    return read_parameters(file, DOMAIN_EDGE, item);
}

static capstab_status read_list(struct pajek *file)
{
    struct item *item = NULL;
    TRY(copy_vertex_number(file, 0));
    for (int32_t column = 1; column < file->rows.row.width; column++) {
        TRY(copy_vertex_number(file, column));
        TRY(add_edge(file, span_of("1"), &item));
    }
    return CAPSTAB_OK;
}

/* The copy has a pair for each value that is not 0. */
static capstab_status read_matrix_row(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    int64_t width = file->vertex_count - file->first_mode;
    int64_t height = file->first_mode > 0 ? file->first_mode : width;
    for (int32_t column = 0; column < row->width; column++) {
        int64_t place = file->entries++;
        struct span text = cell(row, column);
        struct decimal value;
        struct item *item = NULL;
        if (place >= height * width)
            return refuse_row(file, "the end of the matrix");
        if (decimal_parse(text.at, text.length, &value) && value.digits == 0)
            continue;
        TRY(add_edge(file, text, &item));
        if (file->copying)
            buffer_print(&file->survey.copy, "%" PRId64 " %" PRId64 "\n", place / width + 1,
                         file->first_mode + place % width + 1);
    }
    return CAPSTAB_OK;
}

static capstab_status declare_vertices(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    struct item *item = NULL;
    if (file->section != SECTION_NONE || !span_to_count(cell(row, 1), &file->vertex_count) ||
        (row->width > 2 && !span_to_count(cell(row, 2), &file->first_mode)) ||
        file->first_mode > file->vertex_count)
        return refuse_row(file, "one line \"*Vertices N\"");
    TRY(source_check_declared(file->survey.source, row->line, file->vertex_count));
    if (file->copying)
        buffer_print(&file->survey.copy, "*Vertices %" PRId64 "\n", file->vertex_count);
    while (file->survey.items[DOMAIN_VERTEX].count < file->vertex_count)
        TRY(survey_add(&file->survey, DOMAIN_VERTEX, 0, &item));
    file->section = SECTION_VERTICES;
    return CAPSTAB_OK;
}

/* Only these two sections declare how long they are. Vertices need not be listed if edges follow.
 */
static capstab_status end_section(struct pajek *file, bool at_end)
{
    int64_t width = file->vertex_count - file->first_mode;
    int64_t declared = 0;
    if (file->section == SECTION_MATRIX)
        declared = width * (file->first_mode > 0 ? file->first_mode : width);
    else if (file->section == SECTION_VERTICES && at_end && file->entries > 0)
        declared = file->vertex_count;
    if (file->entries >= declared)
        return CAPSTAB_OK;
    return SOURCE_FAIL(file->survey.source, file->section_line, "truncated",
                       "the file is truncated: this section needs %" PRId64
                       " entries and has %" PRId64,
                       declared, file->entries);
}

static capstab_status start_section(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    struct span word = cell(row, 0);
    TRY(end_section(file, false));
    file->section_line = row->line;
    file->entries = 0;
    if (span_is(word, "*network"))
        return file->section == SECTION_NONE ? CAPSTAB_OK : refuse_row(file, "only one network");
    if (span_is(word, "*vertices"))
        return file->section == SECTION_OTHER ? CAPSTAB_OK : declare_vertices(file);
    if (file->section == SECTION_NONE)
        return refuse_row(file, "a line \"*Vertices N\"");
    if (span_among(word, "*partition *vector *permutation *cluster *hierarchy")) {
        file->section = SECTION_OTHER;
        if (file->copying)
            source_note(file->survey.source, row->line, "ignored-section", "ignored the section %s",
                        row_show(row).text);
        return CAPSTAB_OK;
    }
    if (span_among(word, "*arcslist *edgeslist"))
        file->section = SECTION_LISTS;
    else if (span_among(word, "*arcs *edges *matrix"))
        file->section = span_is(word, "*matrix") ? SECTION_MATRIX : SECTION_PAIRS;
    else
        return refuse_row(file, "a section of edges, such as *Edges");
    copy(file, file->section == SECTION_LISTS ? "*Arcslist\n" : "*Arcs\n");
    return CAPSTAB_OK;
}

static capstab_status read_row(struct pajek *file)
{
    if (span_starts(cell(&file->rows.row, 0), "*"))
        return start_section(file);
    switch (file->section) {
    case SECTION_NONE:
        return refuse_row(
            file, "a line \"*Vertices N\" (for another format, use " SETTING("format", "") ")");
    case SECTION_VERTICES:
        file->entries++;
        return read_vertex(file);
    case SECTION_MATRIX:
        return read_matrix_row(file);
    case SECTION_OTHER:
        return CAPSTAB_OK;
    default:
        TRY(file->section == SECTION_PAIRS ? read_pair(file) : read_list(file));
        copy(file, "\n");
        return CAPSTAB_OK;
    }
}

static capstab_status run_pass(struct pajek *file, bool copying)
{
    struct source *source = file->survey.source;
    *file = (struct pajek){.survey = file->survey, .copying = copying};
    rows_open(&file->rows, source, WHITE_SPACE, source->text.at, 1);
    file->rows.comments = COMMENTS_ALL;
    TRY(rows_next(&file->rows));
    while (file->rows.row.width > 0) {
        TRY(read_row(file));
        TRY(rows_next(&file->rows));
    }
    if (file->section == SECTION_NONE)
        return SOURCE_FAIL(source, 0, "syntax", "there is no line \"*Vertices N\"");
    return end_section(file, true);
}

capstab_status read_pajek(struct draft *draft)
{
    struct pajek file = {.survey = survey_begin(draft)};
    TRY(run_pass(&file, false));
    TRY(survey_choose(&file.survey));
    TRY(run_pass(&file, true));
    TRY(survey_run_igraph(&file.survey, FORMAT_PAJEK));
    TRY(survey_unescape(&file.survey, ATTRIBUTE_LABEL, unescape_entities));
    return survey_finish(&file.survey, "pajek");
}
