/* GraphML (graphml.graphdrawing.org): one flat graph, with keys before or after it. */
#include "io/format/property_graph.h"
#include "io/format/readers.h"
#include "io/source/escapes.h"
#include "io/source/xml.h"

enum {
    ROOT_DEPTH = 1,
    GRAPH_DEPTH = 2,
    ITEM_DEPTH = 3,
    DATA_DEPTH = 4
};

struct graphml {
    struct property_graph graph;
    int32_t open_keys[DOMAIN_COUNT]; /* What the open <key> declares in each domain, or -1. */
    bool in_graph;
    bool is_undirected;
    enum domain domain;         /* Of the open element at ITEM_DEPTH, or DOMAIN_COUNT, */
    int32_t item;               /* and its number. */
    int32_t data_key;           /* Of the open <data>, or -1. */
    uint32_t stray_weight_line; /* Of the first <edge weight="...">, or 0. */
};

/* One id can be declared for vertices and for edges. It is idle in a domain that it is not for. */
static capstab_status declare_key(struct graphml *file, const struct tag *tag)
{
    static const char *const scopes[DOMAIN_COUNT] = {"node all", "edge all"};
    struct span id = tag_attribute(tag, "id");
    struct span name = tag_attribute(tag, "attr.name");
    struct span scope = tag_attribute(tag, "for");
    bool is_drawing = tag_attribute(tag, "yfiles.type").length > 0;
    for (enum domain d = DOMAIN_VERTEX; d < DOMAIN_COUNT; d++) {
        bool applies = !is_drawing && (scope.length == 0 || span_among(scope, scopes[d]));
        TRY(property_graph_declare(&file->graph, d, id,
                                   !applies          ? span_of("")
                                   : name.length > 0 ? name
                                                     : id,
                                   &file->open_keys[d]));
        file->open_keys[d] = applies ? file->open_keys[d] : -1;
    }
    return CAPSTAB_OK;
}

static capstab_status open_graph(struct graphml *file, const struct tag *tag)
{
    TRY(property_graph_open(&file->graph, tag->line, tag->depth != GRAPH_DEPTH));
    file->in_graph = true;
    file->is_undirected = span_is(tag_attribute(tag, "edgedefault"), "undirected");
    return CAPSTAB_OK;
}

static capstab_status open_item(struct graphml *file, const struct tag *tag)
{
    if (!file->in_graph || tag->depth != ITEM_DEPTH)
        return SOURCE_FAIL(file->graph.source, tag->line, "syntax",
                           "the element %s is not directly in the graph", show(tag->name).text);
    file->domain = span_is(tag->name, "node") ? DOMAIN_VERTEX : DOMAIN_EDGE;
    if (file->domain == DOMAIN_VERTEX)
        return property_graph_add_vertex(&file->graph, tag->line, tag_attribute(tag, "id"),
                                         &file->item);
    struct span directed = tag_attribute(tag, "directed");
    file->graph.is_undirected =
        directed.length > 0 ? span_among(directed, "false 0") : file->is_undirected;
    if (file->stray_weight_line == 0 && tag_attribute(tag, "weight").length > 0)
        file->stray_weight_line = tag->line;
    return property_graph_add_edge(&file->graph, tag->line, tag_attribute(tag, "source"),
                                   tag_attribute(tag, "target"), &file->item);
}

static capstab_status open_element(void *data, const struct tag *tag)
{
    struct graphml *file = data;
    struct source *source = file->graph.source;
    if (tag->depth == ROOT_DEPTH && !span_is(tag->name, "graphml"))
        return SOURCE_FAIL(source, tag->line, "format",
                           "the XML is %s, and only GraphML and GEXF can be read",
                           show(tag->name).text);
    if (tag->depth == DATA_DEPTH && file->domain != DOMAIN_COUNT && span_is(tag->name, "data"))
        return property_graph_key(&file->graph, file->domain, tag->line, tag_attribute(tag, "key"),
                                  &file->data_key);
    if (tag->depth <= ITEM_DEPTH && span_among(tag->name, "node edge"))
        return open_item(file, tag);
    if (tag->depth <= ITEM_DEPTH && span_is(tag->name, "key"))
        return declare_key(file, tag);
    if (tag->depth <= DATA_DEPTH && span_is(tag->name, "graph"))
        return open_graph(file, tag);
    if (tag->depth == ITEM_DEPTH && span_is(tag->name, "hyperedge"))
        return SOURCE_FAIL(source, tag->line, "format", "a hyperedge cannot be read");
    return CAPSTAB_OK;
}

static capstab_status close_element(void *data, const struct tag *tag)
{
    struct graphml *file = data;
    if (tag->depth == DATA_DEPTH && file->data_key >= 0) {
        TRY(property_graph_set(&file->graph, file->domain, file->item, file->data_key, tag->text));
        file->data_key = -1;
    }
    for (enum domain d = DOMAIN_VERTEX; d < DOMAIN_COUNT; d++) {
        if (file->open_keys[d] >= 0 && span_is(tag->name, "default"))
            TRY(property_graph_set_default(&file->graph, d, file->open_keys[d], tag->text));
        if (file->open_keys[d] >= 0 && span_is(tag->name, "key"))
            file->open_keys[d] = -1;
    }
    if (tag->depth == ITEM_DEPTH)
        file->domain = DOMAIN_COUNT;
    file->in_graph &= tag->depth != GRAPH_DEPTH;
    return CAPSTAB_OK;
}

static capstab_status check_keys(struct property_graph *graph)
{
    for (const struct items *items = graph->items; items < graph->items + DOMAIN_COUNT; items++)
        for (int32_t key = 0; key < items->key_ids.count; key++)
            if (!items->keys[key].name.at)
                return SOURCE_FAIL(graph->source, items->keys[key].line, "syntax",
                                   "no <key> declares %s", names_show(&items->key_ids, key).text);
    return CAPSTAB_OK;
}

capstab_status read_graphml(struct edge_list *edges)
{
    struct source *source = edges->source;
    struct graphml file = {.graph = property_graph_begin(edges),
                           .open_keys = {-1, -1},
                           .domain = DOMAIN_COUNT,
                           .data_key = -1};
    file.graph.allows_undeclared = true;
    file.graph.unescape = unescape_controls;
    TRY(xml_read(source, source->text, NULL,
                 (struct xml_handler){open_element, close_element, &file}));
    TRY(property_graph_check_opened(&file.graph, "<graph>", "GraphML"));
    TRY(check_keys(&file.graph));
    TRY(property_graph_finish(&file.graph, "graphml"));
    if (file.stray_weight_line > 0 && !edges->layout.weight_column &&
        !option_is_set(source->options, OPTION_WEIGHT_COLUMN))
        return SOURCE_FAIL(source, file.stray_weight_line, "ignored-column",
                           "a weight belongs in a <data> element; to ignore it, use " SETTING("weight-column", "none"));
    return CAPSTAB_OK;
}
