/* The blossoms of a dual, in a saved answer. The checkers test their nesting and their bases. */
#include "proof/kinds.h"

static void write_base(struct writer *writer, const struct blossoms *blossoms, int32_t base)
{
    if (base >= 0) {
        write_open_edge(writer, "base", base);
        write_close(writer, ']');
    } else if (blossoms->has_vertex_bases) {
        write_vertex(writer, "base", -1 - base);
    } else {
        write_literal(writer, "base", "null");
    }
}

void write_blossoms(struct writer *writer, const struct blossoms *blossoms)
{
    write_open(writer, "blossoms", '[');
    for (int32_t b = 0; b < blossoms->prices.count; b++) {
        write_open(writer, NULL, '{');
        write_number(writer, "price", &blossoms->prices, b);
        if (blossoms->parents[b] < 0)
            write_literal(writer, "parent", "null");
        else
            write_integer(writer, "parent", blossoms->parents[b]);
        write_base(writer, blossoms, blossoms->bases[b]);
        write_close(writer, '}');
    }
    write_close(writer, ']');
    write_open(writer, "innermost", '{');
    for (int32_t v = 0; v < writer->graph->vertex_count; v++)
        if (blossoms->innermost[v] >= 0)
            write_integer(writer, writer->market->names.list[v], blossoms->innermost[v]);
    write_close(writer, '}');
}

static capstab_status read_base(struct reader *reader, const struct json *blossom,
                                bool has_vertex_bases, int32_t *base)
{
    const struct json *value = NULL;
    int32_t vertex = 0;
    TRY(read_member(reader, blossom, "base", &value));
    if (value->kind == JSON_ARRAY)
        return value_edge(reader, value, 2, base);
    TRY(has_vertex_bases ? value_vertex(reader, value, &vertex)
                         : value_expect(reader, value, JSON_NULL));
    *base = -1 - vertex;
    return CAPSTAB_OK;
}

static capstab_status read_innermost(struct reader *reader, const struct json *object,
                                     int32_t *innermost)
{
    const struct json **values = NULL;
    TRY(read_by_vertex(reader, object, "innermost", &values));
    for (int32_t v = 0; v < reader->graph->vertex_count; v++) {
        wide index = -1;
        if (values[v])
            TRY(value_number(reader, values[v], whole_unit(INT32_MAX - 1), &index));
        innermost[v] = (int32_t)index;
    }
    return CAPSTAB_OK;
}

capstab_status read_blossoms(struct reader *reader, const struct json *object, struct unit unit,
                             struct blossoms *blossoms)
{
    const struct json *list = NULL;
    TRY(read_group(reader, object, "blossoms", JSON_ARRAY, &list));
    blossoms->prices = amounts_create(reader, (int32_t)list->count, unit);
    blossoms->parents = POOL_ARRAY(&reader->pool, int32_t, list->count);
    blossoms->bases = POOL_ARRAY(&reader->pool, int32_t, list->count);
    blossoms->innermost = POOL_ARRAY(&reader->pool, int32_t, reader->graph->vertex_count);
    TRY(pool_status(&reader->pool, reader->job));
    int32_t b = 0;
    FOR_EACH_ITEM (blossom, list) {
        wide price = 0;
        TRY(read_number(reader, blossom, "price", unit, &price));
        amounts_set(&blossoms->prices, b, price);
        TRY(read_id(reader, blossom, "parent", &blossoms->parents[b]));
        TRY(read_base(reader, blossom, blossoms->has_vertex_bases, &blossoms->bases[b++]));
    }
    return read_innermost(reader, object, blossoms->innermost);
}
