/*
 * The survey of GraphML. The copy has the nodes, the edges and the chosen attributes, each under
 * one key and as a string, which keeps a weight exact. It has no document type.
 */
#include "io/format/readers.h"
#include "io/format/property_graph.h"
#include "io/source/xml.h"
#include "io/source/escapes.h"

enum {
    ROOT_DEPTH = 1,
    GRAPH_DEPTH = 2,
    ITEM_DEPTH = 3,
    DATA_DEPTH = 4
};

/* One id can be declared for vertices and for edges, and several ids can have one name. */
struct key {
    struct span name[DOMAIN_COUNT]; /* Empty if the key is not for that domain. */
    struct span fallback[DOMAIN_COUNT];
};

struct graphml {
    struct survey survey;
    struct xml xml;
    struct names key_ids;
    struct key *keys;
    size_t key_room;
    int32_t open_key;           /* The key whose element is open, or -1, */
    bool key_for[DOMAIN_COUNT]; /* and its domains. */
    bool has_graph;
    bool in_graph;
    uint32_t attributes_seen; /* A bit for each that the open node or edge has. */
    enum domain domain;       /* Of the open element at ITEM_DEPTH, or DOMAIN_COUNT. */
    enum attribute attribute; /* Of the open element at DATA_DEPTH, or ATTRIBUTE_COUNT. */
};

static const char *const ELEMENTS[DOMAIN_COUNT] = {"node", "edge"};

static capstab_status declare_key(struct graphml *file, const struct tag *tag)
{
    struct source *source = file->survey.source;
    struct span id = tag_attribute(tag, "id");
    struct span name = tag_attribute(tag, "attr.name");
    struct span scope = tag_attribute(tag, "for");
    if (file->has_graph)
        return SOURCE_FAIL(source, tag->line, "syntax", "the key %s comes after the graph",
                           show(id).text);
    TRY(names_intern(source->job, &file->key_ids, id, &file->open_key));
    file->keys = pool_reserve(&source->pool, file->keys, &file->key_room,
                              (size_t)file->key_ids.count, sizeof *file->keys);
    TRY(source_status(source));
    bool is_drawing = tag_attribute(tag, "yfiles.type").length > 0;
    for (enum domain d = DOMAIN_VERTEX; d < DOMAIN_COUNT; d++) {
        file->key_for[d] = !is_drawing && (scope.length == 0 || span_is(scope, "all") ||
                                           span_is(scope, ELEMENTS[d]));
        if (!file->key_for[d])
            continue;
        file->keys[file->open_key].name[d] = name.length > 0 ? name : id;
        TRY(survey_see(&file->survey, d, name.length > 0 ? name : id));
    }
    return CAPSTAB_OK;
}

static enum attribute attribute_of(const struct graphml *file, int32_t key, enum domain domain)
{
    struct span name = file->keys[key].name[domain];
    return name.length > 0 ? survey_lookup(&file->survey, domain, name) : ATTRIBUTE_COUNT;
}

static void copy_key(struct graphml *file, enum attribute attribute)
{
    struct buffer *copy = &file->survey.copy;
    enum domain domain = domain_of(attribute);
    struct span fallback = span_of("");
    for (int32_t key = 0; key < file->key_ids.count; key++)
        if (attribute_of(file, key, domain) == attribute && file->keys[key].fallback[domain].at)
            fallback = file->keys[key].fallback[domain];
    buffer_print(copy, "<key id='%s' for='%s' attr.name='%s' attr.type='string'><default>",
                 ATTRIBUTE_NAMES[attribute], ELEMENTS[domain], ATTRIBUTE_NAMES[attribute]);
    buffer_add(copy, fallback);
    buffer_put(copy, "</default></key>");
}

static capstab_status open_graph(struct graphml *file, const struct tag *tag)
{
    if (file->has_graph || tag->depth != GRAPH_DEPTH)
        return SOURCE_FAIL(file->survey.source, tag->line, "syntax",
                           "a second or nested graph starts here, and only one can be read");
    file->has_graph = file->in_graph = true;
    TRY(survey_choose(&file->survey));
    buffer_put(&file->survey.copy, "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>");
    for (enum attribute a = ATTRIBUTE_LABEL; a < ATTRIBUTE_COUNT; a++)
        if (file->survey.chosen[a].at)
            copy_key(file, a);
    buffer_put(&file->survey.copy, "<graph edgedefault='directed'>");
    return CAPSTAB_OK;
}

static capstab_status copy_reference(struct graphml *file, const struct tag *tag, const char *name)
{
    struct buffer *copy = &file->survey.copy;
    struct span value = tag_attribute(tag, name);
    if (value.length == 0)
        return SOURCE_FAIL(file->survey.source, tag->line, "syntax", "the %s has no %s",
                           ELEMENTS[file->domain], name);
    if (value.length > MAX_REFERENCE_LENGTH)
        return SOURCE_LIMIT(file->survey.source, tag->line,
                            "the %s %s is beyond the limit of %d bytes", name, show(value).text,
                            MAX_REFERENCE_LENGTH);
    buffer_put(copy, " ");
    buffer_put(copy, name);
    buffer_put(copy, "=");
    buffer_add(copy, (struct span){value.at - 1, value.length + 2});
    return CAPSTAB_OK;
}

static capstab_status declare_node(struct graphml *file, const struct tag *tag)
{
    struct survey *survey = &file->survey;
    struct span text = tag_attribute(tag, "id");
    int32_t count = survey->ids.count;
    int32_t id = 0;
    TRY(copy_reference(file, tag, "id"));
    TRY(names_intern(survey->source->job, &survey->ids, text, &id));
    if (id < count)
        return SOURCE_FAIL(survey->source, tag->line, "duplicate-vertex",
                           "two nodes have the id %s", show(text).text);
    return CAPSTAB_OK;
}

static capstab_status open_item(struct graphml *file, const struct tag *tag)
{
    struct survey *survey = &file->survey;
    struct item *item = NULL;
    if (!file->in_graph || tag->depth != ITEM_DEPTH)
        return SOURCE_FAIL(survey->source, tag->line, "syntax",
                           "the element %s is not directly in the graph", show(tag->name).text);
    file->domain = span_is(tag->name, "node") ? DOMAIN_VERTEX : DOMAIN_EDGE;
    file->attributes_seen = 0;
    buffer_put(&survey->copy, "<");
    buffer_put(&survey->copy, ELEMENTS[file->domain]);
    if (file->domain == DOMAIN_VERTEX) {
        TRY(declare_node(file, tag));
    } else {
        TRY(copy_reference(file, tag, "source"));
        TRY(copy_reference(file, tag, "target"));
        TRY(survey_add(survey, DOMAIN_EDGE, tag->line, &item));
    }
    buffer_put(&survey->copy, ">");
    if (item && !survey->chosen[ATTRIBUTE_WEIGHT].at && tag_attribute(tag, "weight").length > 0 &&
        !option_is_set(survey->source->options, OPTION_WEIGHT_COLUMN))
        return SOURCE_FAIL(survey->source, tag->line, "ignored-column",
                           "a weight belongs in a <data> element; to ignore it, use " SETTING(
                               "weight-column", "none"));
    return CAPSTAB_OK;
}

static capstab_status open_data(struct graphml *file, const struct tag *tag)
{
    struct span id = tag_attribute(tag, "key");
    int32_t key = names_find(&file->key_ids, id);
    if (key < 0)
        return SOURCE_FAIL(file->survey.source, tag->line, "truncated", "no <key> declares %s",
                           show(id).text);
    file->attribute = attribute_of(file, key, file->domain);
    if (file->attribute != ATTRIBUTE_COUNT && file->attributes_seen & 1U << file->attribute)
        return SOURCE_FAIL(file->survey.source, tag->line, "syntax",
                           "the %s has the attribute %s twice", ELEMENTS[file->domain],
                           show(file->keys[key].name[file->domain]).text);
    file->attributes_seen |= 1U << file->attribute;
    return CAPSTAB_OK;
}

static capstab_status open_element(struct graphml *file, const struct tag *tag)
{
    struct source *source = file->survey.source;
    if (tag->depth == ROOT_DEPTH && !span_is(tag->name, "graphml"))
        return SOURCE_FAIL(source, tag->line, "format",
                           "the XML is %s, and only GraphML can be read", show(tag->name).text);
    if (tag->depth == GRAPH_DEPTH && span_is(tag->name, "key"))
        return declare_key(file, tag);
    if (tag->depth <= DATA_DEPTH && span_is(tag->name, "graph"))
        return open_graph(file, tag);
    if (tag->depth <= ITEM_DEPTH && span_among(tag->name, "node edge"))
        return open_item(file, tag);
    if (tag->depth == ITEM_DEPTH && span_is(tag->name, "hyperedge"))
        return SOURCE_FAIL(source, tag->line, "syntax", "a hyperedge cannot be read");
    if (tag->depth == DATA_DEPTH && file->domain != DOMAIN_COUNT && span_is(tag->name, "data"))
        return open_data(file, tag);
    return CAPSTAB_OK;
}

static void close_element(struct graphml *file, const struct tag *tag)
{
    struct buffer *copy = &file->survey.copy;
    if (tag->depth == DATA_DEPTH && file->attribute != ATTRIBUTE_COUNT) {
        buffer_put(copy, "<data key='");
        buffer_put(copy, ATTRIBUTE_NAMES[file->attribute]);
        buffer_put(copy, "'>");
        buffer_add(copy, tag->content);
        buffer_put(copy, "</data>");
        file->attribute = ATTRIBUTE_COUNT;
    } else if (tag->depth == ITEM_DEPTH && file->domain != DOMAIN_COUNT) {
        buffer_put(copy, file->domain == DOMAIN_VERTEX ? "</node>" : "</edge>");
        file->domain = DOMAIN_COUNT;
    } else if (tag->depth == ITEM_DEPTH && file->open_key >= 0 && span_is(tag->name, "default")) {
        for (enum domain d = DOMAIN_VERTEX; d < DOMAIN_COUNT; d++)
            if (file->key_for[d])
                file->keys[file->open_key].fallback[d] = tag->content;
    } else if (tag->depth == GRAPH_DEPTH) {
        buffer_put(copy, file->in_graph ? "</graph></graphml>" : "");
        file->in_graph = false;
        file->open_key = -1;
    }
}

static capstab_status survey_document(struct graphml *file)
{
    struct tag tag;
    TRY(xml_next(&file->xml, &tag));
    while (tag.name.length > 0) {
        if (tag.is_end)
            close_element(file, &tag);
        else
            TRY(open_element(file, &tag));
        TRY(xml_next(&file->xml, &tag));
    }
    if (!file->has_graph)
        return SOURCE_FAIL(
            file->survey.source, 0, "syntax",
            "there is no <graph>; if the file is not GraphML, use " SETTING("format", ""));
    return CAPSTAB_OK;
}

capstab_status read_graphml(struct draft *draft)
{
    struct source *source = draft->source;
    struct graphml file = {.survey = survey_begin(draft),
                           .xml = {.source = source, .at = source->text.at, .line = 1},
                           .key_ids = {.pool = &source->pool},
                           .open_key = -1,
                           .domain = DOMAIN_COUNT,
                           .attribute = ATTRIBUTE_COUNT};
    TRY(survey_document(&file));
    TRY(survey_run_igraph(&file.survey, FORMAT_GRAPHML));
    /* One id can be spelled in two ways, with a reference such as &#97; and without. */
    if (file.survey.ids.count > file.survey.items[DOMAIN_VERTEX].count)
        return SOURCE_FAIL(source, 0, "duplicate-vertex", "two nodes have the same id");
    if (file.survey.ids.count < file.survey.items[DOMAIN_VERTEX].count)
        source_note(source, 0, "unknown-vertex",
                    "edges name nodes that the file does not declare; they were added");
    /* libxml2 leaves an ampersand in an id as "&#38;". */
    TRY(survey_unescape(&file.survey, ATTRIBUTE_ID, unescape_entities));
    TRY(survey_unescape(&file.survey, ATTRIBUTE_LABEL, unescape_controls));
    return survey_finish(&file.survey, "graphml");
}
