/*
 * Pajek's networks and projects (Batagelj and Mrvar's manual). Of several networks, and of several
 * relations in a network, one is read: that of the option `network`, or else the first.
 */
#include <inttypes.h>

#include "io/format/pajek_project.h"
#include "io/format/property_graph.h"
#include "io/format/readers.h"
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

enum {
    NO_RELATION = -1
};

struct pajek {
    struct property_graph graph;
    struct rows rows;
    enum section section;
    uint32_t section_line;
    int64_t entries;      /* The section's lines, or a matrix's values. */
    int64_t vertex_count; /* -1 until it is declared. */
    int64_t first_mode;   /* How many vertices are on the first side of a two-mode network, or 0. */

    struct span asked_relation; /* A name, a number, "all" or nothing. */
    int64_t chosen_relation;
    int64_t relation; /* That of the section. */
    struct occurrences other_relations;
};

static capstab_status refuse_row(struct pajek *file, const char *wanted)
{
    return SOURCE_FAIL(file->graph.source, file->rows.row.line, "syntax", "expected %s, not %s",
                       wanted, row_show(&file->rows.row).text);
}

/* After its fixed fields, a line can have pairs such as "capacity 2". */
static capstab_status read_parameters(struct pajek *file, enum domain domain, int32_t item,
                                      int32_t first)
{
    const struct row *row = &file->rows.row;
    for (int32_t column = first; column + 1 < row->width; column++) {
        struct span name = cell(row, column);
        /* Short names, and these, say how to draw: "w" is a width. */
        if (name.length > 2 && is_letter(name.at[0]) && !row->fields[column].quoted &&
            !span_among(name, "label name value"))
            TRY(property_graph_set_named(&file->graph, domain, item, name, cell(row, column + 1)));
    }
    return CAPSTAB_OK;
}

static capstab_status read_vertex(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    int64_t number = 0;
    TRY(read_numbered_vertex(&file->rows, 0, file->vertex_count, &number));
    int32_t vertex = (int32_t)number - 1;
    struct item *item = &file->graph.items[DOMAIN_VERTEX].list[vertex];
    if (item->line > 0)
        return SOURCE_FAIL(file->graph.source, row->line, "duplicate-vertex",
                           "vertex %" PRId64 " is listed here and on line %" PRIu32, number,
                           item->line);
    item->line = row->line;
    file->entries++;
    if (row->width > 1)
        TRY(property_graph_set_named(&file->graph, DOMAIN_VERTEX, vertex, span_of("label"),
                                     cell(row, 1)));
    return read_parameters(file, DOMAIN_VERTEX, vertex, 2);
}

/* Whether the edges of this relation are read. Those that have none always are. */
static bool admits(struct pajek *file, int64_t relation)
{
    if (relation == NO_RELATION || span_is(file->asked_relation, "all"))
        return true;
    if (file->chosen_relation == NO_RELATION && file->asked_relation.length == 0)
        file->chosen_relation = relation;
    int64_t asked = 0;
    if (span_to_count(file->asked_relation, &asked) && asked == relation)
        file->chosen_relation = relation;
    if (relation != file->chosen_relation)
        occur(&file->other_relations, file->rows.row.line);
    return relation == file->chosen_relation;
}

/* The edges of a list weigh 1, which alone does not make the network a weighted one. */
static capstab_status add_edge(struct pajek *file, int64_t u, int64_t v, struct span value,
                               int32_t *edge)
{
    struct property_graph *graph = &file->graph;
    int32_t key = 0;
    TRY(property_graph_join(graph, file->rows.row.line, (int32_t)u - 1, (int32_t)v - 1, edge));
    if (value.length > 0)
        return property_graph_set_named(graph, DOMAIN_EDGE, *edge, span_of("value"), value);
    if (file->section != SECTION_LISTS)
        return CAPSTAB_OK;
    TRY(property_graph_key(graph, DOMAIN_EDGE, 0, span_of("value"), &key));
    return property_graph_set(graph, DOMAIN_EDGE, *edge, key, span_of("1"));
}

/* Reads "u v [value] ..." or the list "u v v ...". Either may start with a relation, as "2:". */
static capstab_status read_edges(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    struct span word = cell(row, 0);
    int64_t relation = file->relation;
    int32_t first = word.length > 1 && word.at[word.length - 1] == ':' &&
                    span_to_count((struct span){word.at, word.length - 1}, &relation);
    int64_t ends[2] = {0};
    int32_t edge = 0;
    if (!admits(file, relation))
        return CAPSTAB_OK;
    TRY(read_numbered_vertex(&file->rows, first, file->vertex_count, &ends[0]));
    for (int32_t column = first + 1; file->section == SECTION_LISTS && column < row->width;
         column++) {
        TRY(read_numbered_vertex(&file->rows, column, file->vertex_count, &ends[1]));
        TRY(add_edge(file, ends[0], ends[1], span_of(""), &edge));
    }
    if (file->section == SECTION_LISTS)
        return CAPSTAB_OK;
    struct span third = cell(row, first + 2);
    bool is_value =
        !span_starts(third, "[") && (!is_letter(third.at[0]) || (row->width - first) % 2 == 1);
    TRY(read_numbered_vertex(&file->rows, first + 1, file->vertex_count, &ends[1]));
    TRY(add_edge(file, ends[0], ends[1], is_value ? third : span_of(""), &edge));
    return read_parameters(file, DOMAIN_EDGE, edge, first + 2);
}

static int64_t matrix_size(const struct pajek *file)
{
    int64_t width = file->vertex_count - file->first_mode;
    return width * (file->first_mode > 0 ? file->first_mode : width);
}

/* A value of 0 is no edge. */
static capstab_status read_matrix_row(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    int64_t width = file->vertex_count - file->first_mode;
    bool is_admitted = admits(file, file->relation);
    for (int32_t column = 0; column < row->width; column++) {
        int64_t place = file->entries++;
        struct span text = cell(row, column);
        struct decimal value;
        int32_t edge = 0;
        if (place >= matrix_size(file))
            return refuse_row(file, "the end of the matrix");
        if (is_admitted && !(decimal_parse(text.at, text.length, &value) && value.digits == 0))
            TRY(add_edge(file, place / width + 1, file->first_mode + place % width + 1, text,
                         &edge));
    }
    return CAPSTAB_OK;
}

static capstab_status declare_vertices(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    if (!span_to_count(cell(row, 1), &file->vertex_count) ||
        (row->width > 2 && !span_to_count(cell(row, 2), &file->first_mode)) ||
        file->first_mode > file->vertex_count)
        return refuse_row(file, "one line \"*Vertices N\"");
    TRY(source_check_declared(file->graph.source, row->line, file->vertex_count));
    TRY(names_expect_numbers(file->graph.source->job, &file->graph.ids,
                             (size_t)file->vertex_count + 1));
    for (int64_t number = 1; number <= file->vertex_count; number++) {
        char digits[48];
        int32_t vertex = 0;
        TRY(property_graph_add_vertex(
            &file->graph, 0, (struct span){digits, decimal_write_digits(number, digits)}, &vertex));
    }
    file->section = SECTION_VERTICES;
    return CAPSTAB_OK;
}

/* Only two sections declare their length. Vertices need not be listed if edges follow. */
static capstab_status end_section(struct pajek *file, bool at_end)
{
    int64_t declared = file->section == SECTION_MATRIX ? matrix_size(file) : 0;
    if (file->section == SECTION_VERTICES && at_end && file->entries > 0)
        declared = file->vertex_count;
    if (file->entries >= declared)
        return CAPSTAB_OK;
    return SOURCE_FAIL(file->graph.source, file->section_line, "truncated",
                       "the file is truncated: this section needs %" PRId64
                       " entries and has %" PRId64,
                       declared, file->entries);
}

/* Reads what may follow the section's word: `:2 "dislikes"`, with or without a space after ':'. */
static void read_relation(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    int32_t column = 1 + span_is(cell(row, 1), ":");
    struct span number = span_after(cell(row, column), span_starts(cell(row, column), ":"));
    file->relation = NO_RELATION;
    if (span_starts(cell(row, 1), ":") && span_to_count(number, &file->relation) &&
        file->asked_relation.length > 0 && span_alike(cell(row, column + 1), file->asked_relation))
        file->chosen_relation = file->relation;
}

static capstab_status start_section(struct pajek *file)
{
    const struct row *row = &file->rows.row;
    struct span word = cell(row, 0);
    TRY(end_section(file, false));
    bool is_own = file->section == SECTION_OTHER && file->entries == 0;
    file->section_line = row->line;
    file->entries = 0;
    if (span_is(word, "*network"))
        file->section = SECTION_NONE;
    if (span_is(word, "*network") || (span_is(word, "*vertices") && is_own))
        return CAPSTAB_OK;
    if (span_among(word, PAJEK_OTHER_SECTIONS)) {
        if (file->section != SECTION_OTHER)
            source_note(file->graph.source, row->line, "ignored-section",
                        "ignored the section %s, and any others like it", row_show(row).text);
        file->section = SECTION_OTHER;
        return CAPSTAB_OK;
    }
    if (file->vertex_count < 0)
        return span_is(word, "*vertices") ? declare_vertices(file)
                                          : refuse_row(file, "a line \"*Vertices N\"");
    if (span_among(word, "*arcslist *edgeslist"))
        file->section = SECTION_LISTS;
    else if (span_among(word, "*arcs *edges *matrix"))
        file->section = span_is(word, "*matrix") ? SECTION_MATRIX : SECTION_PAIRS;
    else
        return refuse_row(file, "a section of edges, such as *Edges");
    file->graph.is_undirected = span_starts(word, "*edges");
    read_relation(file);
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
        return read_vertex(file);
    case SECTION_MATRIX:
        return read_matrix_row(file);
    case SECTION_OTHER:
        file->entries++;
        return CAPSTAB_OK;
    default:
        return read_edges(file);
    }
}

static capstab_status report_relations(struct pajek *file)
{
    struct source *source = file->graph.source;
    if (file->asked_relation.length == 0)
        source_note_all(source, file->other_relations, "several-networks",
                        "read the first relation alone (" SETTING("network", "") " names another, or all), and left out", "line",
                            " of other relations");
    else if (file->chosen_relation == NO_RELATION && !span_is(file->asked_relation, "all"))
        return SOURCE_FAIL(source, 0, "unknown-network",
                           "the file has no network or relation %s, which " SETTING("network", "") " names", show(file->asked_relation).text);
    return CAPSTAB_OK;
}

capstab_status read_pajek(struct edge_list *edges)
{
    struct source *source = edges->source;
    struct pajek file = {
        .graph = property_graph_begin(edges), .vertex_count = -1, .chosen_relation = NO_RELATION};
    struct pajek_network network;
    TRY(pajek_choose_network(source, &network, &file.asked_relation));
    file.graph.unescape = unescape_quotes_and_entities;
    rows_open(&file.rows, source, WHITE_SPACE, network.start, network.line);
    file.rows.comments = COMMENTS_ALL;
    file.rows.has_backslashes = true;
    TRY(rows_next(&file.rows));
    while (file.rows.row.width > 0 && file.rows.row.start < network.end) {
        TRY(read_row(&file));
        TRY(rows_next(&file.rows));
    }
    if (file.vertex_count < 0)
        return SOURCE_FAIL(source, 0, "syntax", "there is no line \"*Vertices N\"");
    TRY(end_section(&file, *network.end == '\0'));
    TRY(report_relations(&file));
    return property_graph_finish(&file.graph, "pajek");
}
