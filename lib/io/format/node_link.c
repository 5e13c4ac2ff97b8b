/*
 * Node-link JSON, as NetworkX and D3 write it: {"nodes": [...], "links" or "edges": [...]}. A link
 * names a node by its id, by its name if it has no id, or by its position in the list.
 */
#include "io/format/property_graph.h"
#include "io/format/readers.h"
#include "io/source/json.h"

struct node_link {
    struct property_graph graph;
    const struct json *nodes; /* May be NULL. */
    const struct json *links;
    const char *id_key; /* The member that identifies a node, or NULL if its position does. */
    bool by_position;
    struct buffer spellings[2];
};

/* Graphology, Cytoscape and others keep what they know of a node or a link in such an object. */
static bool is_wrapper(const struct json *member)
{
    return member->kind == JSON_OBJECT &&
           span_among(member->key, "attributes data metadata properties");
}

/* The member with the first of two names that it has, or else one in another letter case. */
static const struct json *own_member(const struct json *object, const char *one, const char *other)
{
    const struct json *member = json_member(object, one);
    member = member ? member : json_member(object, other);
    for (const struct json *each = json_first(object); each && !member;
         each = json_next(object, each))
        member = span_is(each->key, one) || span_is(each->key, other) ? each : NULL;
    return member;
}

static const struct json *either_member(const struct json *object, const char *one,
                                        const char *other)
{
    const struct json *member = own_member(object, one, other);
    return member ? member : own_member(json_member(object, "data"), one, other);
}

/* An id as text, or empty. NetworkX writes a tuple as an array, and D3 may put in the whole node.
 */
static struct span spell(struct node_link *file, int side, const struct json *id)
{
    const char *key = file->id_key ? file->id_key : "index";
    if (id && id->kind == JSON_OBJECT)
        id = either_member(id, key, key);
    if (!id || id->kind != JSON_ARRAY)
        return id ? id->text : span_of("");
    struct buffer *spelling = &file->spellings[side];
    const struct json *ends[MAX_NESTING]; /* Of the arrays that are open. */
    int32_t depth = 0;
    spelling->size = 0;
    for (const struct json *item = id; item < id + id->size; item++) {
        buffer_put(spelling, item->kind >= JSON_ARRAY ? "(" : "");
        buffer_add(spelling, item->text);
        if (item->kind >= JSON_ARRAY)
            ends[depth++] = item + item->size;
        for (; depth > 0 && ends[depth - 1] == item + 1; depth--)
            buffer_put(spelling, ")");
        buffer_put(spelling, depth > 0 && item->count == 0 ? ", " : "");
    }
    return buffer_text(spelling);
}

static const struct json *end_of(const struct json *link, int side)
{
    return side == 0 ? either_member(link, "source", "from") : either_member(link, "target", "to");
}

static capstab_status add_members(struct node_link *file, enum domain domain, int32_t item,
                                  const struct json *object)
{
    const char *structural = domain == DOMAIN_EDGE ? "source target from to" : "id";
    for (const struct json *member = json_first(object); member; member = json_next(object, member))
        if (!span_among(member->key, structural) && !is_wrapper(member))
            TRY(property_graph_set_named(&file->graph, domain, item, member->key,
                                         member->kind >= JSON_ARRAY && domain == DOMAIN_EDGE
                                             ? span_of("[...]")
                                             : member->text));
    return CAPSTAB_OK;
}

static capstab_status add_properties(struct node_link *file, enum domain domain, int32_t item,
                                     const struct json *object)
{
    if (object->kind != JSON_OBJECT)
        return CAPSTAB_OK;
    for (const struct json *member = json_first(object); member; member = json_next(object, member))
        if (is_wrapper(member))
            TRY(add_members(file, domain, item, member));
    return add_members(file, domain, item, object);
}

static bool some_node_has(const struct node_link *file, const char *key, struct span value)
{
    for (const struct json *node = json_first(file->nodes); node;
         node = json_next(file->nodes, node)) {
        const struct json *member = either_member(node, key, key);
        if (member && span_equal(member->text, value))
            return true;
    }
    return false;
}

/* Names identify the nodes only if the links use them. Otherwise they need not be unique. */
static void choose_id_key(struct node_link *file)
{
    static const char *const keys[] = {"id", "name", "key", "label", "node"};
    const struct json *node = json_first(file->nodes);
    const struct json *end = end_of(json_first(file->links), 0);
    file->id_key =
        node && node->kind == JSON_OBJECT && !either_member(node, "id", "id") ? NULL : "id";
    for (size_t i = 0; end && end->kind == JSON_STRING && i < sizeof keys / sizeof *keys; i++) {
        if (some_node_has(file, keys[i], end->text)) {
            file->id_key = keys[i];
            return;
        }
    }
}

static capstab_status add_nodes(struct node_link *file)
{
    for (const struct json *node = json_first(file->nodes); node;
         node = json_next(file->nodes, node)) {
        char digits[48];
        int32_t vertex = 0;
        struct span id =
            file->id_key
                ? spell(file, 0, node)
                : (struct span){digits, decimal_write_digits(file->graph.ids.count, digits)};
        TRY(source_status(file->graph.source));
        TRY(property_graph_add_vertex(&file->graph, node->line, id, &vertex));
        TRY(add_properties(file, DOMAIN_VERTEX, vertex, node));
    }
    return CAPSTAB_OK;
}

/* Ends are positions if all are, and some is no id. */
static void choose_positions(struct node_link *file)
{
    bool some_is_no_id = false;
    for (const struct json *link = json_first(file->links); link;
         link = json_next(file->links, link)) {
        for (int side = 0; side < 2; side++) {
            const struct json *end = end_of(link, side);
            int64_t position = 0;
            if (!end || end->kind != JSON_NUMBER || !span_to_count(end->text, &position) ||
                position >= file->graph.ids.count)
                return;
            some_is_no_id |= names_find(&file->graph.ids, end->text) < 0;
        }
    }
    file->by_position = some_is_no_id;
    if (some_is_no_id)
        source_note(file->graph.source, file->links->line, "positions",
                    "the links name the nodes by their positions from 0, and not by their ids");
}

static capstab_status add_link(struct node_link *file, const struct json *link)
{
    struct span ends[2];
    int32_t edge = 0;
    for (int side = 0; side < 2; side++) {
        int64_t position = 0;
        ends[side] = spell(file, side, end_of(link, side));
        if (file->by_position && span_to_count(ends[side], &position))
            ends[side] = span_of(file->graph.ids.list[position]);
    }
    TRY(source_status(file->graph.source));
    TRY(property_graph_add_edge(&file->graph, link->line, ends[0], ends[1], &edge));
    return add_properties(file, DOMAIN_EDGE, edge, link);
}

/* The lists may also be within a member "graph" or "elements", and the links may be the whole
 * document. */
static capstab_status find_lists(struct node_link *file, const struct json *root)
{
    const struct json *object =
        own_member(root, "links", "edges") ? root : either_member(root, "graph", "elements");
    const struct json *directed = json_member(object, "directed");
    file->graph.is_undirected = directed && span_is(directed->text, "false");
    file->nodes = own_member(object, "nodes", "vertices");
    file->links = end_of(json_first(root), 0) && root->kind == JSON_ARRAY
                      ? root
                      : either_member(object, "links", "edges");
    if (file->links && file->links->kind == JSON_ARRAY &&
        (!file->nodes || file->nodes->kind == JSON_ARRAY))
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        file->graph.source, root->line, "format",
        "the JSON is not node-link data, which has the lists \"nodes\" and \"links\" or \"edges\"");
}

capstab_status read_node_link(struct edge_list *edges)
{
    struct buffer empty = {.pool = &edges->source->pool};
    struct node_link file = {.graph = property_graph_begin(edges), .spellings = {empty, empty}};
    const struct json *root = NULL;
    TRY(json_read(edges->source, &root));
    TRY(find_lists(&file, root));
    file.graph.allows_undeclared = !json_first(file.nodes);
    choose_id_key(&file);
    TRY(add_nodes(&file));
    choose_positions(&file);
    for (const struct json *link = json_first(file.links); link; link = json_next(file.links, link))
        TRY(add_link(&file, link));
    return property_graph_finish(&file.graph, "json");
}
