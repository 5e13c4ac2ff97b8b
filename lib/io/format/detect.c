/* Which format a file is in. */
#include "io/format/readers.h"
#include "io/table/rows.h"

enum {
    GML_PREAMBLE = 1 << 14
};

/* The first line, from its first word, that is not empty and does not begin with one of `marks`. */
static const char *first_statement(const char *at, const char *marks)
{
    for (at += strspn(at, " \t\r\n"); is_one_of(*at, marks); at += strspn(at, " \t\r\n"))
        at = next_line(at);
    return at;
}

/* Takes the next word of the line. */
static struct span take_word(const char **at)
{
    const char *start = *at + strspn(*at, " \t");
    *at = start + strcspn(start, " \t\r\n");
    return span_between(start, *at);
}

static bool looks_like_xml(const char *text)
{
    const char *at = first_statement(text, "");
    struct span word = take_word(&at);
    return span_starts(word, "<?xml") || span_starts(word, "<graphml") || span_starts(word, "<!");
}

static bool looks_like_pajek(const char *text)
{
    const char *at = first_statement(text, "%#");
    return span_among(take_word(&at), "*vertices *network");
}

static bool looks_like_dimacs(const char *text)
{
    const char *at = first_statement(text, "c%#");
    int64_t count = 0;
    return span_is(take_word(&at), "p") &&
           span_among(take_word(&at), DIMACS_PROBLEMS " " PACE_PROBLEMS " max min asn cnf") &&
           span_to_count(take_word(&at), &count) && span_to_count(take_word(&at), &count);
}

/* GML is pairs of a key and a value, up to "graph [". */
static bool looks_like_gml(const char *text)
{
    for (const char *at = first_statement(text, "#"); at - text < GML_PREAMBLE;) {
        struct span key = {at, 0};
        while (is_letter(at[key.length]) || at[key.length] == '_')
            key.length++;
        at = first_statement(at + key.length, "#");
        if (span_is(key, "graph"))
            return *at == '[';
        const char *end = *at == '"' ? strchr(at + 1, '"') : at + strspn(at, "0123456789.");
        if (key.length == 0 || !end || end == at)
            return false;
        at = first_statement(end + (*at == '"'), "#");
    }
    return false;
}

static bool looks_like_matrix_market(const char *text)
{
    const char *at = first_statement(text, "");
    return span_among(take_word(&at), "%%MatrixMarket %MatrixMarket");
}

static const struct format {
    const char *names;
    const char *endings;
    bool (*fits)(const char *text);
    graph_reader *read;
} FORMATS[] = {
    {"graphml", "graphml", looks_like_xml, read_graphml},
    {"mtx", "mtx", looks_like_matrix_market, read_matrix_market},
    {"pajek", "paj pajek", looks_like_pajek, read_pajek},
    {"dimacs pace", "dimacs col clq gr", looks_like_dimacs, read_dimacs},
    {"gml", "gml", looks_like_gml, read_gml},
};

/* What follows the last point of the file's name, or the one before ".gz". */
static struct span ending_of(const char *path)
{
    struct span name = span_of(path ? path : "");
    if (name.length > 3 && span_is(span_after(name, name.length - 3), ".gz"))
        name.length -= 3;
    size_t point = name.length;
    while (point > 0 && !is_one_of(name.at[point - 1], "./"))
        point--;
    return point > 0 && name.at[point - 1] == '.' ? span_after(name, point) : span_of("");
}

static const char FOREIGN_ENDINGS[] =
    "json dot gv gexf metis graph adjlist lgl dl sif tgf gdf leda gw";

/* Whether a line starts as "(1, 2)" does, so that splitting it would leave half a bracket in a
 * name. */
static bool starts_with_tuple(const char *at)
{
    struct span line = span_trim((struct span){at, strcspn(at, "\r\n")});
    return is_one_of(*at, "([") && at[strcspn(at, ",)]\r\n")] == ',' && !span_has(line, '\t') &&
           !span_has(line, ';') && is_one_of(line.at[line.length - 1], ")],");
}

/* Some other formats could pass for a table, and would then be read wrongly. */
static capstab_status refuse_foreign(struct source *source, struct span ending)
{
    const char *at = first_statement(source->text.at, "");
    bool is_json = is_one_of(*at, "[{") && is_one_of(*first_statement(at + 1, ""), "\"[{");
    if (!is_json && starts_with_tuple(at) && !option_is_set(source->options, OPTION_DELIMITER) &&
        !option_is_set(source->options, OPTION_SKIP))
        return SOURCE_FAIL(source, 0, "format",
                           "the rows are in brackets; remove those, or if they are part of the "
                           "names, use " SETTING("delimiter", ""));
    struct span word = take_word(&at);
    bool is_dot = span_among(word, "graph digraph strict") && at[strcspn(at, "{\r\n")] == '{';
    if (!is_json && !is_dot && !span_among(ending, FOREIGN_ENDINGS))
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        source, 0, "format",
        "the format is not supported; use CSV, GraphML, GML, Pajek, DIMACS or Matrix Market, or if "
        "this is a table of edges, " SETTING("format", "table"));
}

capstab_status choose_reader(struct source *source, graph_reader **reader)
{
    struct span asked = option_value(source->options, OPTION_FORMAT);
    struct span ending = ending_of(source->origin.path);
    const struct format *chosen = NULL;
    for (const struct format *f = FORMATS; f < FORMATS + sizeof FORMATS / sizeof *f; f++) {
        if (asked.length > 0 ? span_among(asked, f->names) : f->fits(source->text.at)) {
            chosen = f;
            break;
        }
        if (asked.length == 0 && span_among(ending, f->endings))
            chosen = f;
    }
    *reader = chosen ? chosen->read : read_edge_table;
    return chosen || asked.length > 0 ? CAPSTAB_OK : refuse_foreign(source, ending);
}
