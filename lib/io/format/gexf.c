/* GEXF (gexf.net), as Gephi and NetworkX write it: one flat graph. Times are ignored. */
#include "io/format/property_graph.h"
#include "io/format/readers.h"
#include "io/source/xml.h"

struct gexf {
    struct property_graph graph;
    bool is_undirected;
    enum domain key_domain; /* Of the open <attributes>, or DOMAIN_COUNT, */
    int32_t key;            /* and the open <attribute>, or -1. */
    enum domain domain;     /* Of the open <node> or <edge>, or DOMAIN_COUNT, */
    int32_t item;           /* and its number. */
};

/*
 * A label and a weight are XML attributes of their own. Their keys get the empty id, which no
 * <attribute> has. An edge weighs 1 by default, and Gephi leaves that out.
 */
static capstab_status set_built_in(struct gexf *file, const struct tag *tag)
{
    const char *name = file->domain == DOMAIN_EDGE ? "weight" : "label";
    struct span value = tag_attribute(tag, name);
    int32_t key = 0;
    if (value.length == 0)
        return CAPSTAB_OK;
    TRY(property_graph_declare(&file->graph, file->domain, span_of(""), span_of(name), &key));
    if (file->domain == DOMAIN_EDGE)
        file->graph.items[DOMAIN_EDGE].keys[key].fallback = span_of("1");
    return property_graph_set(&file->graph, file->domain, file->item, key, value);
}

static capstab_status open_item(struct gexf *file, const struct tag *tag)
{
    if (file->domain != DOMAIN_COUNT)
        return SOURCE_FAIL(file->graph.source, tag->line, "format",
                           "a nested graph starts here, and only a flat one can be read");
    file->domain = tag_is(tag, "node") ? DOMAIN_VERTEX : DOMAIN_EDGE;
    struct span type = tag_attribute(tag, "type");
    file->graph.is_undirected = type.length > 0 ? !span_is(type, "directed") : file->is_undirected;
    if (file->domain == DOMAIN_VERTEX)
        TRY(property_graph_add_vertex(&file->graph, tag->line, tag_attribute(tag, "id"),
                                      &file->item));
    else
        TRY(property_graph_add_edge(&file->graph, tag->line, tag_attribute(tag, "source"),
                                    tag_attribute(tag, "target"), &file->item));
    return set_built_in(file, tag);
}

/* GEXF 1.0 names the key with "id", and later versions with "for". Gephi may leave it undeclared.
 */
static capstab_status read_value(struct gexf *file, const struct tag *tag)
{
    struct span id = tag_attribute(tag, "for");
    id = id.length > 0 ? id : tag_attribute(tag, "id");
    return property_graph_set_named(&file->graph, file->domain, file->item, id,
                                    tag_attribute(tag, "value"));
}

static capstab_status open_element(void *data, const struct tag *tag)
{
    struct gexf *file = data;
    if (tag_is(tag, "node") || tag_is(tag, "edge"))
        return open_item(file, tag);
    if (tag_is(tag, "attvalue") && file->domain != DOMAIN_COUNT)
        return read_value(file, tag);
    if (tag_is(tag, "attribute") && file->key_domain != DOMAIN_COUNT) {
        struct span id = tag_attribute(tag, "id");
        struct span title = tag_attribute(tag, "title");
        return property_graph_declare(&file->graph, file->key_domain, id,
                                      title.length > 0 ? title : id, &file->key);
    }
    if (tag_is(tag, "attributes")) {
        struct span class = tag_attribute(tag, "class");
        file->key_domain = span_is(class, "node")   ? DOMAIN_VERTEX
                           : span_is(class, "edge") ? DOMAIN_EDGE
                                                    : DOMAIN_COUNT;
        file->key = -1;
    } else if (tag_is(tag, "graph")) {
        TRY(property_graph_open(&file->graph, tag->line, false));
        file->is_undirected = !span_is(tag_attribute(tag, "defaultedgetype"), "directed");
    }
    return CAPSTAB_OK;
}

static capstab_status close_element(void *data, const struct tag *tag)
{
    struct gexf *file = data;
    if (tag_is(tag, "node") || tag_is(tag, "edge"))
        file->domain = DOMAIN_COUNT;
    else if (tag_is(tag, "attribute"))
        file->key = -1;
    else if (tag_is(tag, "default") && file->key >= 0)
        return property_graph_set_default(&file->graph, file->key_domain, file->key, tag->text);
    return CAPSTAB_OK;
}

capstab_status read_gexf(struct edge_list *edges)
{
    struct source *source = edges->source;
    struct gexf file = {.graph = property_graph_begin(edges),
                        .key_domain = DOMAIN_COUNT,
                        .key = -1,
                        .domain = DOMAIN_COUNT};
    file.graph.allows_undeclared = true;
    TRY(xml_read(source, source->text, NULL,
                 (struct xml_handler){open_element, close_element, &file}));
    TRY(property_graph_check_opened(&file.graph, "<graph>", "GEXF"));
    return property_graph_finish(&file.graph, "gexf");
}
