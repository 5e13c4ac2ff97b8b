/* The certificate of a stabilizer's bound, in a saved answer. stabilizer/certificate.h explains it.
 */
#include "base/select.h"
#include "proof/kinds.h"

/* From BARRIER_NONE on. */
static const char *const BARRIER_WORDS[] = {"none", "inner", "outer", NULL};

static void write_range(struct writer *writer, const struct price_range *range)
{
    write_open(writer, NULL, '[');
    write_vertex(writer, NULL, range->vertex);
    write_halves(writer, NULL, range->floor_2x);
    if (range->ceiling_2x == NO_CEILING)
        write_literal(writer, NULL, "null");
    else
        write_halves(writer, NULL, range->ceiling_2x);
    if (range->barrier < 0)
        write_string(writer, NULL, BARRIER_WORDS[range->barrier - BARRIER_NONE]);
    else
        write_integer(writer, NULL, range->barrier);
    write_close(writer, ']');
}

static void write_region(struct writer *writer, const struct obstruction *region)
{
    write_open(writer, "ranges", '[');
    for (int32_t i = 0; i < region->range_count; i++)
        write_range(writer, &region->ranges[i]);
    write_close(writer, ']');
    write_open(writer, "offers", '[');
    for (int32_t i = 0; i < region->offer_count; i++) {
        struct offer offer = region->offers[i];
        int32_t ends[] = {offer.vertex, graph_other_end(writer->graph, offer.edge, offer.vertex)};
        write_vertices(writer, NULL, 2, ends);
    }
    write_close(writer, ']');
}

static void write_flows(struct writer *writer, const struct certificate *certificate)
{
    write_open(writer, "x", '[');
    for (int32_t i = 0; i < certificate->flow_count; i++) {
        write_open_edge(writer, NULL, certificate->flows[i].edge);
        write_scaled(writer, NULL, certificate->flows[i].halves, 0, 2);
        write_close(writer, ']');
    }
    write_close(writer, ']');
}

void write_bound(struct writer *writer, const capstab_stabilizer *stabilizer)
{
    const struct certificate *certificate = &stabilizer->certificate;
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE) {
        write_flows(writer, certificate);
        return;
    }
    write_open(writer, "obstructions", '[');
    for (int32_t i = 0; i < certificate->obstruction_count; i++) {
        const struct obstruction *obstruction = &certificate->obstructions[i];
        write_open(writer, NULL, '{');
        write_integer(writer, "multiplier", obstruction->multiplier);
        if (stabilizer->keeps_deals)
            write_walk(writer, "walk", &obstruction->walk);
        else
            write_region(writer, obstruction);
        write_close(writer, '}');
    }
    write_close(writer, ']');
}

static capstab_status read_range(struct reader *reader, const struct json *row,
                                 struct price_range *range)
{
    wide floor = 0;
    wide ceiling = NO_CEILING;
    wide component = 0;
    int32_t word = 0;
    TRY(read_row(reader, row, 4));
    TRY(value_vertex(reader, row + 1, &range->vertex));
    TRY(value_number(reader, row + 2, price_unit(reader->graph), &floor));
    if (row[3].kind != JSON_NULL)
        TRY(value_number(reader, row + 3, price_unit(reader->graph), &ceiling));
    if (row[4].kind == JSON_STRING)
        TRY(value_word(reader, row + 4, BARRIER_WORDS, &word));
    else
        TRY(value_number(reader, row + 4, whole_unit(INT32_MAX), &component));
    range->floor_2x = (int64_t)floor;
    range->ceiling_2x = (int64_t)ceiling;
    range->barrier = row[4].kind == JSON_STRING ? BARRIER_NONE + word : (int32_t)component;
    return CAPSTAB_OK;
}

static capstab_status read_offer(struct reader *reader, const struct json *row, struct offer *offer)
{
    int32_t ends[2];
    TRY(read_row(reader, row, 2));
    TRY(value_vertex(reader, row + 1, &ends[0]));
    TRY(value_vertex(reader, row + 2, &ends[1]));
    offer->vertex = ends[0];
    return edge_between(reader, row, ends, &offer->edge);
}

static capstab_status read_region(struct reader *reader, const struct json *object,
                                  struct obstruction *region)
{
    const struct json *ranges = NULL;
    const struct json *offers = NULL;
    TRY(read_group(reader, object, "ranges", JSON_ARRAY, &ranges));
    TRY(read_group(reader, object, "offers", JSON_ARRAY, &offers));
    region->ranges = POOL_ARRAY(&reader->pool, struct price_range, ranges->count);
    region->offers = POOL_ARRAY(&reader->pool, struct offer, offers->count);
    TRY(pool_status(&reader->pool, reader->job));
    FOR_EACH_ITEM (row, ranges)
        TRY(read_range(reader, row, &region->ranges[region->range_count++]));
    FOR_EACH_ITEM (row, offers)
        TRY(read_offer(reader, row, &region->offers[region->offer_count++]));
    return CAPSTAB_OK;
}

/* The checker wants them in the order of the edges, which is not the same in every file. */
static capstab_status read_flows(struct reader *reader, struct certificate *certificate)
{
    const struct json *list = NULL;
    TRY(read_group(reader, reader->certificate, "x", JSON_ARRAY, &list));
    struct keyed *rows = POOL_ARRAY(&reader->pool, struct keyed, list->count);
    certificate->flows = POOL_ARRAY(&reader->pool, struct edge_flow, list->count);
    TRY(pool_status(&reader->pool, reader->job));
    FOR_EACH_ITEM (row, list) {
        int32_t edge = 0;
        wide halves = 0;
        TRY(value_edge(reader, row, 3, &edge));
        TRY(value_number(reader, row + 3, (struct unit){0, 2, INT32_MAX}, &halves));
        rows[certificate->flow_count++] = (struct keyed){edge, (int32_t)halves};
    }
    select_sort(rows, certificate->flow_count);
    for (int32_t i = 0; i < certificate->flow_count; i++)
        certificate->flows[i] = (struct edge_flow){rows[i].id, (int32_t)rows[i].key};
    return CAPSTAB_OK;
}

capstab_status read_bound(struct reader *reader, capstab_stabilizer *stabilizer)
{
    struct certificate *certificate = &stabilizer->certificate;
    const struct json *list = NULL;
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE)
        return read_flows(reader, certificate);
    TRY(read_group(reader, reader->certificate, "obstructions", JSON_ARRAY, &list));
    certificate->obstructions = POOL_ARRAY(&reader->pool, struct obstruction, list->count);
    TRY(pool_status(&reader->pool, reader->job));
    FOR_EACH_ITEM (item, list) {
        struct obstruction *next = &certificate->obstructions[certificate->obstruction_count++];
        TRY(read_number(reader, item, "multiplier", whole_unit(WIDE_LIMIT), &next->multiplier));
        TRY(stabilizer->keeps_deals ? read_walk(reader, item, "walk", &next->walk)
                                    : read_region(reader, item, next));
    }
    return CAPSTAB_OK;
}
