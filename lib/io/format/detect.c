/* Which format a file is in. */
#include "io/format/pajek_project.h"
#include "io/format/readers.h"
#include "io/source/xml.h"

enum {
    GML_PREAMBLE = 1 << 14
};

static bool has_root(const char *text, const char *name)
{
    const char *at = xml_skip_prolog(text);
    if (*at != '<')
        return false;
    struct span root = {at + 1, strcspn(at + 1, " \t\r\n/>")};
    const char *colon = memchr(root.at, ':', root.length);
    return span_is(colon ? span_after(root, (size_t)(colon + 1 - root.at)) : root, name);
}

static bool looks_like_gexf(const char *text)
{
    return has_root(text, "gexf");
}

static bool looks_like_xml(const char *text)
{
    const char *at = first_statement(text, "");
    struct span word = take_word(&at);
    return span_starts(word, "<?") || span_starts(word, "<!") || has_root(text, "graphml");
}

static bool looks_like_json(const char *text)
{
    const char *at = first_statement(text, "");
    return is_one_of(*at, "[{") && is_one_of(*first_statement(at + 1, ""), "\"[{");
}

/* Below a title, only a line that could hardly be a row of a table counts. */
static bool looks_like_pajek(const char *text)
{
    const char *at = pajek_skip_title(text);
    int64_t count = 0;
    if (!at || first_statement(at, "") == first_statement(text, "%#"))
        return at != NULL;
    struct span word = take_word(&at);
    return span_is(word, "*vertices") ? span_to_count(take_word(&at), &count)
                                      : strstr(at, "ertices ") || strstr(at, "ERTICES ");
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

/* What a format has, which some options need. */
enum {
    HAS_COLUMNS = 1,
    HAS_ATTRIBUTES = 2,
    HAS_SIDES = 4
};

static const struct format {
    const char *names;
    const char *endings;
    bool (*fits)(const char *text);
    graph_reader *read;
    unsigned traits;
} FORMATS[] = {
    {"gexf", "gexf", looks_like_gexf, read_gexf, HAS_ATTRIBUTES},
    {"graphml", "graphml", looks_like_xml, read_graphml, HAS_ATTRIBUTES},
    {"json", "json", looks_like_json, read_node_link, HAS_ATTRIBUTES},
    {"mtx", "mtx", looks_like_matrix_market, read_matrix_market, HAS_SIDES},
    {"pajek", "paj pajek", looks_like_pajek, read_pajek, HAS_ATTRIBUTES},
    {"dimacs pace", "dimacs col clq gr", looks_like_dimacs, read_dimacs, 0},
    {"gml", "gml", looks_like_gml, read_gml, HAS_ATTRIBUTES},
};

static const struct format TABLE = {"table csv tsv list matrix xlsx", .read = read_edge_table,
                                    HAS_COLUMNS | HAS_SIDES};

/* Cuts the ending from a file's name. */
static struct span take_ending(struct span *name)
{
    size_t point = name->length;
    while (point > 0 && !is_one_of(name->at[point - 1], "./"))
        point--;
    if (point == 0 || name->at[point - 1] != '.')
        return span_of("");
    struct span ending = span_after(*name, point);
    name->length = point - 1;
    return ending;
}

/* What follows the last point of the file's name, or the one before ".gz" or the like. */
static struct span ending_of(const struct source *source)
{
    const char *path = source->inner_path ? source->inner_path : source->origin.path;
    struct span name = span_of(path ? path : "");
    struct span ending = take_ending(&name);
    return span_among(ending, "gz xz bz2 zst zip") ? take_ending(&name) : ending;
}

static const char FOREIGN_ENDINGS[] = "dot gv metis graph adjlist lgl dl sif tgf gdf leda gw";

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
    if (starts_with_tuple(at) && !option_is_set(source->options, OPTION_DELIMITER) &&
        !option_is_set(source->options, OPTION_SKIP))
        return SOURCE_FAIL(source, 0, "format",
                           "the rows are in brackets; remove those, or if they are part of the "
                           "names, use " SETTING("delimiter", ""));
    struct span word = take_word(&at);
    bool is_dot = span_among(word, "graph digraph strict") && at[strcspn(at, "{\r\n")] == '{';
    if (!is_dot && !span_among(ending, FOREIGN_ENDINGS))
        return CAPSTAB_OK;
    return SOURCE_FAIL(source, 0, "format",
                       "the format is not supported; use CSV, GraphML, GEXF, GML, JSON, Pajek, "
                       "DIMACS or Matrix Market, or if "
                       "this is a table of edges, " SETTING("format", "table"));
}

static const struct format *choose_format(const struct source *source)
{
    struct span asked = option_value(source->options, OPTION_FORMAT);
    const struct format *chosen = &TABLE;
    /* Below our own header, a line such as "*Vertices 1" is part of a name. */
    bool may_fit = !source_has_our_header(source);
    for (const struct format *f = FORMATS;
         f < FORMATS + sizeof FORMATS / sizeof *f && !source->sheet; f++) {
        if (asked.length > 0 ? span_among(asked, f->names) : may_fit && f->fits(source->text.at))
            return f;
        if (asked.length == 0 && span_among(ending_of(source), f->endings))
            chosen = f;
    }
    return chosen;
}

/* To pass over such an option would be to answer for another market than was meant. */
static capstab_status refuse_idle_options(struct source *source, const struct format *format)
{
    const capstab_options *options = source->options;
    const char *fault = NULL;
    if (!(format->traits & HAS_COLUMNS) && option_is_set(options, OPTION_COLUMNS))
        fault = SETTING("columns", "") " needs a table; name the weights with " SETTING("weight-column", "") ", or if this is a table, use " SETTING("format", "table");
    else if (!(format->traits & HAS_ATTRIBUTES) &&
             option_is_set(options, OPTION_CAPACITY_ATTRIBUTE) &&
             !option_is(options, OPTION_CAPACITY_ATTRIBUTE, "none"))
        fault =
            SETTING("capacity-attribute", "") " needs GraphML, GEXF, GML, JSON or Pajek; give a "
                                              "table of capacities with " SETTING("capacities", "");
    else if (!(format->traits & HAS_SIDES) && option_is_on(options, OPTION_TWO_SIDED))
        fault =
            SWITCH("two-sided") " needs a table or a matrix; in this format each id is one player";
    else if (option_is_on(options, OPTION_TWO_SIDED) &&
             (option_is_on(options, OPTION_MUTUAL) || option_is_on(options, OPTION_ONE_SIDED)))
        fault = SWITCH("two-sided") " cannot be combined with " SWITCH("mutual") " or " SWITCH("one-sided");
    else if (option_is_set(options, OPTION_NETWORK) && !source->used_network &&
             format->read != read_pajek)
        fault = SETTING("network", "") " needs a workbook, a Pajek file, or a zip archive that has that file";
    else if (option_is_set(options, OPTION_FORMAT) &&
             (source->sheet ? !span_among(option_value(options, OPTION_FORMAT), TABLE.names)
                            : option_is(options, OPTION_FORMAT, "xlsx")))
        fault = source->sheet
            ? "the file is a workbook, whatever " SETTING("format", "") " says"
                  : "the file is no workbook, whatever " SETTING("format", "") " says";
    return fault ? SOURCE_FAIL(source, 0, "idle-option", "%s", fault) : CAPSTAB_OK;
}

capstab_status read_any_format(struct edge_list *edges)
{
    struct source *source = edges->source;
    const struct format *format = choose_format(source);
    if (format == &TABLE && !source->sheet && !option_is_set(source->options, OPTION_FORMAT))
        TRY(refuse_foreign(source, ending_of(source)));
    TRY(refuse_idle_options(source, format));
    return format->read(edges);
}
