#include "proof/reader.h"

capstab_status value_expect(struct reader *reader, const struct json *value, enum json_kind kind)
{
    static const char *const kinds[] = {
        [JSON_NULL] = "null",    [JSON_BOOLEAN] = "true or false", [JSON_STRING] = "a string",
        [JSON_ARRAY] = "a list", [JSON_OBJECT] = "an object",
    };
    if (value->kind != kind)
        return MALFORMED(reader, value, "%s has to be %s",
                         value->key.length > 0 ? show(value->key).text : "a value", kinds[kind]);
    if (value->count >= INT32_MAX)
        return SOURCE_LIMIT(&reader->source, value->line, "a list has too many items");
    return job_tick(reader->job, 1);
}

/* Readers of JSON disagree on which of two equal keys counts, so a second one is refused. */
capstab_status read_member(struct reader *reader, const struct json *object, const char *key,
                           const struct json **out)
{
    TRY(value_expect(reader, object, JSON_OBJECT));
    *out = json_member(object, key);
    if (!*out)
        return MALFORMED(reader, object, "the key \"%s\" is missing", key);
    for (const struct json *next = json_next(object, *out); next; next = json_next(object, next))
        if (span_equal(next->key, (*out)->key))
            return MALFORMED(reader, next, "the key \"%s\" is repeated", key);
    return CAPSTAB_OK;
}

capstab_status read_group(struct reader *reader, const struct json *object, const char *key,
                          enum json_kind kind, const struct json **out)
{
    TRY(read_member(reader, object, key, out));
    return value_expect(reader, *out, kind);
}

capstab_status read_row(struct reader *reader, const struct json *row, uint32_t count)
{
    if (row->kind != JSON_ARRAY || row->count != count || row->size != count + 1)
        return MALFORMED(reader, row, "a row has to be a list of %u plain values", count);
    return CAPSTAB_OK;
}

static capstab_status find_vertex(struct reader *reader, const struct json *place, struct span name,
                                  int32_t *vertex)
{
    *vertex = names_find(&reader->market->names, name);
    if (*vertex < 0)
        return REJECT_AT(reader, place, "the graph has no player %s", show(name).text);
    return CAPSTAB_OK;
}

capstab_status value_vertex(struct reader *reader, const struct json *value, int32_t *vertex)
{
    TRY(value_expect(reader, value, JSON_STRING));
    return find_vertex(reader, value, value->text, vertex);
}

capstab_status key_vertex(struct reader *reader, const struct json *member, int32_t *vertex)
{
    return find_vertex(reader, member, member->key, vertex);
}

capstab_status edge_between(struct reader *reader, const struct json *place, const int32_t *ends,
                            int32_t *edge)
{
    *edge = capstab_graph_find_edge(reader->graph, ends[0], ends[1]);
    if (*edge < 0)
        return REJECT_AT(reader, place, "the graph has no deal between %s and %s",
                         names_show(&reader->market->names, ends[0]).text,
                         names_show(&reader->market->names, ends[1]).text);
    return CAPSTAB_OK;
}

/* Where two sides share labels, an end's place in its row tells its side. */
static capstab_status value_end(struct reader *reader, const struct json *value, int side,
                                int32_t *vertex)
{
    const struct sides *sides = &reader->market->sides;
    if (!sides->overlap || value->kind != JSON_STRING)
        return value_vertex(reader, value, vertex);
    *vertex = sides_find(&reader->source, sides, side, value->text);
    TRY(source_status(&reader->source));
    return *vertex >= 0 ? CAPSTAB_OK : value_vertex(reader, value, vertex);
}

capstab_status value_ends(struct reader *reader, const struct json *row, uint32_t count,
                          int32_t *ends)
{
    TRY(read_row(reader, row, count));
    TRY(value_end(reader, row + 1, 0, &ends[0]));
    return value_end(reader, row + 2, 1, &ends[1]);
}

capstab_status value_edge(struct reader *reader, const struct json *row, uint32_t count,
                          int32_t *edge)
{
    int32_t ends[2];
    TRY(value_ends(reader, row, count, ends));
    return edge_between(reader, row, ends, edge);
}

static capstab_status open_list(struct reader *reader, const struct json *value,
                                struct id_list *ids)
{
    TRY(value_expect(reader, value, JSON_ARRAY));
    *ids = (struct id_list){.items = POOL_ARRAY(&reader->pool, int32_t, value->count)};
    return pool_status(&reader->pool, reader->job);
}

static capstab_status value_vertices(struct reader *reader, const struct json *value,
                                     struct id_list *vertices)
{
    TRY(open_list(reader, value, vertices));
    FOR_EACH_ITEM (item, value)
        TRY(value_vertex(reader, item, &vertices->items[vertices->count++]));
    return CAPSTAB_OK;
}

capstab_status value_walk(struct reader *reader, const struct json *value, capstab_walk *walk)
{
    struct id_list vertices;
    TRY(value_vertices(reader, value, &vertices));
    if (vertices.count < 2)
        return REJECT_AT(reader, value, "a walk needs at least one deal");
    *walk = (capstab_walk){.length = vertices.count - 1, .vertices = vertices.items};
    walk->edges = POOL_ARRAY(&reader->pool, int32_t, walk->length);
    TRY(pool_status(&reader->pool, reader->job));
    for (int32_t i = 0; i < walk->length; i++)
        TRY(edge_between(reader, value, &walk->vertices[i], &walk->edges[i]));
    return CAPSTAB_OK;
}

capstab_status read_bool(struct reader *reader, const struct json *object, const char *key,
                         bool *out)
{
    const struct json *value = NULL;
    TRY(read_group(reader, object, key, JSON_BOOLEAN, &value));
    *out = span_is(value->text, "true");
    return CAPSTAB_OK;
}

capstab_status value_word(struct reader *reader, const struct json *value, const char *const *words,
                          int32_t *index)
{
    TRY(value_expect(reader, value, JSON_STRING));
    for (*index = 0; words[*index]; ++*index)
        if (span_equal(value->text, span_of(words[*index])))
            return CAPSTAB_OK;
    return MALFORMED(reader, value, "the word %s has no meaning here", show(value->text).text);
}

capstab_status read_word(struct reader *reader, const struct json *object, const char *key,
                         const char *const *words, int32_t *index)
{
    const struct json *value = NULL;
    TRY(read_member(reader, object, key, &value));
    return value_word(reader, value, words, index);
}

capstab_status read_vertices(struct reader *reader, const struct json *object, const char *key,
                             struct id_list *vertices)
{
    const struct json *value = NULL;
    TRY(read_member(reader, object, key, &value));
    return value_vertices(reader, value, vertices);
}

capstab_status read_edges(struct reader *reader, const struct json *object, const char *key,
                          struct id_list *edges)
{
    const struct json *value = NULL;
    TRY(read_member(reader, object, key, &value));
    TRY(open_list(reader, value, edges));
    FOR_EACH_ITEM (row, value)
        TRY(value_edge(reader, row, 2, &edges->items[edges->count++]));
    return CAPSTAB_OK;
}

capstab_status read_walk(struct reader *reader, const struct json *object, const char *key,
                         capstab_walk *walk)
{
    const struct json *value = NULL;
    TRY(read_member(reader, object, key, &value));
    return value_walk(reader, value, walk);
}

capstab_status read_by_vertex(struct reader *reader, const struct json *object, const char *key,
                              const struct json ***values)
{
    const struct json *group = NULL;
    TRY(read_group(reader, object, key, JSON_OBJECT, &group));
    *values = POOL_ARRAY(&reader->pool, const struct json *, reader->graph->vertex_count);
    TRY(pool_status(&reader->pool, reader->job));
    FOR_EACH_ITEM (member, group) {
        int32_t v = 0;
        TRY(key_vertex(reader, member, &v));
        if ((*values)[v])
            return MALFORMED(reader, member, "the key %s is repeated", show(member->key).text);
        (*values)[v] = member;
    }
    return job_tick(reader->job, group->count);
}
