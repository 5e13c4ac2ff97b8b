#include "io/format/property_graph.h"

struct property_graph property_graph_begin(struct edge_list *edges)
{
    struct names none = {.pool = &edges->source->pool};
    return (struct property_graph){.edges = edges,
                                   .source = edges->source,
                                   .ids = none,
                                   .items = {{.key_ids = none}, {.key_ids = none}}};
}

capstab_status property_graph_open(struct property_graph *graph, uint32_t line, bool is_nested)
{
    if (graph->is_opened || is_nested)
        return SOURCE_FAIL(graph->source, line, "several-networks",
                           "a %s graph starts here, and only one can be read",
                           is_nested ? "nested" : "second");
    graph->is_opened = true;
    return CAPSTAB_OK;
}

capstab_status property_graph_check_opened(struct property_graph *graph, const char *mark,
                                           const char *format)
{
    if (graph->is_opened)
        return CAPSTAB_OK;
    return SOURCE_FAIL(graph->source, 0, "syntax",
                       "there is no %s; if the file is not %s, use " SETTING("format", ""), mark,
                                                                             format);
}

static capstab_status add_item(struct property_graph *graph, enum domain domain, struct item item)
{
    struct items *items = &graph->items[domain];
    if (items->count == CAPSTAB_MAX_EDGES)
        return SOURCE_LIMIT(graph->source, item.line, "there are more than %d items", items->count);
    items->list = pool_reserve(&graph->source->pool, items->list, &items->room,
                               (size_t)items->count + 1, sizeof item);
    TRY(source_status(graph->source));
    items->list[items->count++] = item;
    return job_tick(graph->source->job, 8);
}

static capstab_status mention_vertex(struct property_graph *graph, uint32_t line, struct span id,
                                     int32_t *vertex)
{
    TRY(source_intern(graph->source, line, &graph->ids, id, vertex));
    if (*vertex < graph->items[DOMAIN_VERTEX].count)
        return CAPSTAB_OK;
    return add_item(graph, DOMAIN_VERTEX, (struct item){.line = line});
}

capstab_status property_graph_add_vertex(struct property_graph *graph, uint32_t line,
                                         struct span id, int32_t *vertex)
{
    if (id.length == 0)
        return SOURCE_FAIL(graph->source, line, "missing-name", "a node has no id");
    TRY(mention_vertex(graph, line, id, vertex));
    struct item *item = &graph->items[DOMAIN_VERTEX].list[*vertex];
    if (item->is_declared)
        return SOURCE_FAIL(graph->source, line, "duplicate-vertex", "two nodes have the id %s",
                           show(id).text);
    *item = (struct item){.line = line, .is_declared = true};
    return CAPSTAB_OK;
}

capstab_status property_graph_join(struct property_graph *graph, uint32_t line, int32_t u,
                                   int32_t v, int32_t *edge)
{
    *edge = graph->items[DOMAIN_EDGE].count;
    return add_item(
        graph, DOMAIN_EDGE,
        (struct item){.line = line, .is_undirected = graph->is_undirected, .ends = {u, v}});
}

capstab_status property_graph_add_edge(struct property_graph *graph, uint32_t line,
                                       struct span source, struct span target, int32_t *edge)
{
    int32_t ends[2] = {0};
    if (source.length == 0 || target.length == 0)
        return SOURCE_FAIL(graph->source, line, "missing-name", "the edge has no %s",
                           source.length == 0 ? "source" : "target");
    TRY(mention_vertex(graph, line, source, &ends[0]));
    TRY(mention_vertex(graph, line, target, &ends[1]));
    return property_graph_join(graph, line, ends[0], ends[1], edge);
}

capstab_status property_graph_key(struct property_graph *graph, enum domain domain, uint32_t line,
                                  struct span id, int32_t *key)
{
    struct items *items = &graph->items[domain];
    int32_t count = items->key_ids.count;
    TRY(names_intern(graph->source->job, &items->key_ids, id, key));
    if (*key < count)
        return CAPSTAB_OK;
    items->keys = pool_reserve(&graph->source->pool, items->keys, &items->key_room,
                               (size_t)count + 1, sizeof *items->keys);
    TRY(source_status(graph->source));
    items->keys[count].line = line;
    return CAPSTAB_OK;
}

static capstab_status keep(struct source *source, struct span text, struct span *copy)
{
    bool is_in_file = (uintptr_t)text.at - (uintptr_t)source->text.at < source->text.length;
    *copy = (struct span){is_in_file ? text.at : span_copy(&source->pool, text), text.length};
    return source_status(source);
}

capstab_status property_graph_declare(struct property_graph *graph, enum domain domain,
                                      struct span id, struct span name, int32_t *key)
{
    TRY(property_graph_key(graph, domain, 0, id, key));
    struct key *declared = &graph->items[domain].keys[*key];
    if (declared->name.length > 0)
        return CAPSTAB_OK;
    declared->is_idle = !property_is_usable(graph->source->options, domain, name);
    return keep(graph->source, name, &declared->name);
}

capstab_status property_graph_set_default(struct property_graph *graph, enum domain domain,
                                          int32_t key, struct span value)
{
    return keep(graph->source, value, &graph->items[domain].keys[key].fallback);
}

capstab_status property_graph_set(struct property_graph *graph, enum domain domain, int32_t item,
                                  int32_t key, struct span value)
{
    struct items *items = &graph->items[domain];
    if (!items->keys[key].is_tried)
        items->keys[key].is_numeric = is_number(value);
    items->keys[key].is_tried = true;
    if (items->keys[key].is_idle)
        return CAPSTAB_OK;
    TRY(keep(graph->source, value, &value));
    items->properties = pool_reserve(&graph->source->pool, items->properties, &items->property_room,
                                     items->property_count + 1, sizeof *items->properties);
    TRY(source_status(graph->source));
    items->properties[items->property_count++] = (struct property){key, item, value};
    return CAPSTAB_OK;
}

capstab_status property_graph_set_named(struct property_graph *graph, enum domain domain,
                                        int32_t item, struct span name, struct span value)
{
    int32_t key = 0;
    TRY(property_graph_declare(graph, domain, name, name, &key));
    return property_graph_set(graph, domain, item, key, value);
}
