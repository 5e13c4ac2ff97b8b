/* GML (Himsolt, "GML: A portable Graph File Format"): pairs of a key and a value or a list. */
#include "io/format/property_graph.h"
#include "io/format/readers.h"
#include "io/source/escapes.h"

enum {
    GRAPH_DEPTH = 1,
    ITEM_DEPTH = 2
};

/* The id, source or target of the open item. Its key in lower case overrules any other spelling. */
struct reference {
    struct span value;
    bool is_exact;
};

struct gml {
    struct property_graph graph;
    const char *at;
    uint32_t line;
    int32_t depth;
    bool in_graph;

    enum domain domain; /* Of the list at ITEM_DEPTH; DOMAIN_COUNT if it is neither kind. */
    uint32_t item_line;
    size_t first_property; /* Those from here on are the open item's, which has no number yet. */
    struct reference references[2];
};

static void skip_space(struct gml *gml)
{
    for (;; gml->at++) {
        if (*gml->at == '#')
            gml->at += strcspn(gml->at, "\r\n");
        if (!is_one_of(*gml->at, " \t\r\n\f\v"))
            return;
        gml->line += ends_line(gml->at);
    }
}

/* Reads a bracket, a word, a number, or a string with its quotes. At the end it is empty. */
static capstab_status next_token(struct gml *gml, struct span *token)
{
    skip_space(gml);
    const char *start = gml->at;
    const char *end = start + (is_one_of(*start, "[]") ? 1 : strcspn(start, " \t\r\n\f\v[]\"#"));
    if (*start == '"') {
        end = strchr(start + 1, '"');
        if (!end)
            return SOURCE_FAIL(gml->graph.source, gml->line, "syntax", "a quote is never closed");
        gml->line += count_line_ends(span_between(start, end));
        end++;
    }
    *token = span_between(start, end);
    gml->at = end;
    return source_tick(gml->graph.source, start, end);
}

static capstab_status open_list(struct gml *gml, struct span key)
{
    struct source *source = gml->graph.source;
    if (++gml->depth > MAX_NESTING)
        return SOURCE_LIMIT(source, gml->line, "lists are nested beyond the limit of %d",
                            MAX_NESTING);
    if (span_is(key, "graph"))
        TRY(property_graph_open(&gml->graph, gml->line, gml->depth > GRAPH_DEPTH));
    gml->in_graph |= span_is(key, "graph");
    if (gml->depth == ITEM_DEPTH && gml->in_graph && span_among(key, "node edge")) {
        gml->domain = span_is(key, "node") ? DOMAIN_VERTEX : DOMAIN_EDGE;
        gml->item_line = gml->line;
        gml->first_property = gml->graph.items[gml->domain].property_count;
        gml->references[0] = gml->references[1] = (struct reference){{"", 0}, false};
    }
    return CAPSTAB_OK;
}

static capstab_status close_item(struct gml *gml)
{
    struct items *items = &gml->graph.items[gml->domain];
    int32_t item = 0;
    if (gml->domain == DOMAIN_VERTEX)
        TRY(property_graph_add_vertex(&gml->graph, gml->item_line, gml->references[0].value,
                                      &item));
    else
        TRY(property_graph_add_edge(&gml->graph, gml->item_line, gml->references[0].value,
                                    gml->references[1].value, &item));
    for (size_t i = gml->first_property; i < items->property_count; i++)
        items->properties[i].item = item;
    gml->domain = DOMAIN_COUNT;
    return CAPSTAB_OK;
}

static capstab_status close_list(struct gml *gml)
{
    if (gml->depth == 0)
        return SOURCE_FAIL(gml->graph.source, gml->line, "syntax", "a ']' closes nothing");
    gml->in_graph &= gml->depth != GRAPH_DEPTH;
    return gml->depth-- == ITEM_DEPTH && gml->domain != DOMAIN_COUNT ? close_item(gml) : CAPSTAB_OK;
}

static capstab_status read_reference(struct gml *gml, struct span key, struct span value)
{
    struct reference *reference = &gml->references[span_is(key, "target")];
    bool is_exact = key.at[0] == to_lower(key.at[0]);
    if (reference->value.length > 0 && reference->is_exact == is_exact)
        return SOURCE_FAIL(gml->graph.source, gml->line, "syntax", "the key %s is repeated",
                           show(key).text);
    bool has_plus = value.length > 1 && value.at[0] == '+' && is_digit(value.at[1]);
    if (!reference->is_exact)
        *reference = (struct reference){span_after(value, has_plus), is_exact};
    return CAPSTAB_OK;
}

static capstab_status read_value(struct gml *gml, struct span key, struct span value)
{
    if (value.at[0] == '"')
        value = (struct span){value.at + 1, value.length - 2};
    if (gml->depth == GRAPH_DEPTH && span_is(key, "directed"))
        gml->graph.is_undirected = span_is(value, "0");
    if (gml->depth != ITEM_DEPTH || gml->domain == DOMAIN_COUNT)
        return CAPSTAB_OK;
    if (span_among(key, gml->domain == DOMAIN_VERTEX ? "id" : "source target"))
        return read_reference(gml, key, value);
    return property_graph_set_named(&gml->graph, gml->domain, -1, key, value);
}

static capstab_status read_pair(struct gml *gml, struct span key)
{
    struct span value;
    if (!is_letter(key.at[0]) && key.at[0] != '_')
        return SOURCE_FAIL(
            gml->graph.source, gml->line, "syntax",
            "expected a key of GML, not %s; if the file is in another format, use " SETTING("format", ""), show(key).text);
    TRY(next_token(gml, &value));
    if (span_is(value, "]"))
        return SOURCE_FAIL(gml->graph.source, gml->line, "syntax", "the key %s has no value",
                           show(key).text);
    if (value.length == 0)
        return CAPSTAB_OK;
    return span_is(value, "[") ? open_list(gml, key) : read_value(gml, key, value);
}

capstab_status read_gml(struct edge_list *edges)
{
    struct source *source = edges->source;
    struct gml gml = {property_graph_begin(edges), source->text.at, 1, .domain = DOMAIN_COUNT};
    struct span token;
    gml.graph.is_undirected = true;
    gml.graph.unescape = unescape_entities;
    TRY(next_token(&gml, &token));
    while (token.length > 0) {
        TRY(span_is(token, "]") ? close_list(&gml) : read_pair(&gml, token));
        TRY(next_token(&gml, &token));
    }
    if (gml.depth > 0)
        return SOURCE_FAIL(source, gml.line, "truncated",
                           "the file is truncated: a '[' is never closed");
    TRY(property_graph_check_opened(&gml.graph, "\"graph [\"", "GML"));
    return property_graph_finish(&gml.graph, "gml");
}
