/* Saved answers of the kind "fractional". The answer's own x and y are its certificate. */
#include "fractional/fractional.h"

#include "proof/kinds.h"

static capstab_status write_fractional(struct writer *writer, const void *result)
{
    const capstab_fractional *fractional = result;
    const capstab_graph *graph = writer->graph;
    if (fractional->edge_count != graph->edge_count ||
        fractional->prices.count != graph->vertex_count)
        return JOB_FAIL(writer->job, CAPSTAB_ERROR_REJECTED,
                        "the optimum belongs to another graph");
    TRY(fractional_verify(writer->job, graph, fractional->halves, &fractional->prices));
    write_number(writer, "value", &fractional->value, 0);
    write_open(writer, "x", '[');
    for (int32_t e = 0; e < graph->edge_count; e++) {
        if (fractional->halves[e] == 0)
            continue;
        write_open_edge(writer, NULL, e);
        write_literal(writer, NULL, fractional->halves[e] == 1 ? "0.5" : "1");
        write_close(writer, ']');
    }
    write_close(writer, ']');
    write_amounts(writer, "y", &fractional->prices);
    write_open(writer, "cycles", '[');
    for (int32_t i = 0; i < fractional->cycle_count; i++)
        write_walk(writer, NULL, &fractional->cycles[i]);
    write_close(writer, ']');
    return writer_open_certificate(writer, "fractional");
}

capstab_status capstab_fractional_prove(capstab_context *context, const capstab_market *market,
                                        const capstab_fractional *fractional, capstab_proof **out)
{
    return proof_create(context, market, write_fractional, fractional, out);
}

struct support {
    uint8_t *halves;    /* For each edge. */
    int32_t half_count; /* The edges with x = 1/2 that no cycle has yet. */
    wide value_2x;
};

static capstab_status read_support(struct reader *reader, struct support *support)
{
    const struct json *list = NULL;
    TRY(read_group(reader, reader->answer, "x", JSON_ARRAY, &list));
    support->halves = POOL_ARRAY(&reader->pool, uint8_t, reader->graph->edge_count);
    TRY(pool_status(&reader->pool, reader->job));
    FOR_EACH_ITEM (row, list) {
        int32_t e = 0;
        wide halves = 0;
        TRY(value_edge(reader, row, 3, &e));
        TRY(value_number(reader, row + 3, (struct unit){0, 2, 2}, &halves));
        if (halves <= 0 || support->halves[e] > 0)
            return REJECT_AT(reader, row, "x has edge %d twice, or not above 0", e);
        support->halves[e] = (uint8_t)halves;
        support->half_count += halves == 1;
        support->value_2x += halves * reader->graph->weight[e];
    }
    return CAPSTAB_OK;
}

static capstab_status check_cycle(struct reader *reader, const struct json *value,
                                  struct support *support, bool *is_visited)
{
    capstab_walk cycle;
    TRY(value_walk(reader, value, &cycle));
    if (cycle.length % 2 == 0 || cycle.vertices[0] != cycle.vertices[cycle.length])
        return REJECT_AT(reader, value, "a cycle is not closed, or not odd");
    for (int32_t i = 0; i < cycle.length; i++) {
        if (is_visited[cycle.vertices[i]])
            return REJECT_AT(reader, value, "the cycles meet vertex %d twice", cycle.vertices[i]);
        if (support->halves[cycle.edges[i]] != 1)
            return REJECT_AT(reader, value, "edge %d is on a cycle, but is no half",
                             cycle.edges[i]);
        is_visited[cycle.vertices[i]] = true;
    }
    support->half_count -= cycle.length;
    return CAPSTAB_OK;
}

static capstab_status check_cycles(struct reader *reader, struct support *support)
{
    const struct json *list = NULL;
    bool *is_visited = POOL_ARRAY(&reader->pool, bool, reader->graph->vertex_count);
    TRY(pool_status(&reader->pool, reader->job));
    TRY(read_group(reader, reader->answer, "cycles", JSON_ARRAY, &list));
    FOR_EACH_ITEM (cycle, list)
        TRY(check_cycle(reader, cycle, support, is_visited));
    return support->half_count == 0
               ? CAPSTAB_OK
               : REJECT_AT(reader, list, "a half deal is on none of the cycles");
}

capstab_status audit_fractional(struct reader *reader)
{
    struct support support = {0};
    capstab_numbers prices;
    question_add(reader, "Find the greatest weight if deals may be made in part.");
    TRY(read_support(reader, &support));
    TRY(expect_number(reader, "value", (struct unit){reader->graph->scale, 2, WIDE_LIMIT},
                      support.value_2x, "the weight of x"));
    TRY(read_amounts(reader, reader->answer, "y", price_unit(reader->graph), &prices));
    TRY(fractional_verify(reader->job, reader->graph, support.halves, &prices));
    TRY(check_cycles(reader, &support));
    audit_record(reader, "value", true, "it is the weight of x");
    audit_record(reader, "x", true, "it is an optimum of the LP");
    audit_record(reader, "y", true, "it is an optimum of the dual");
    audit_record(reader, "cycles", true, "they are the half deals; another optimum may have fewer");
    return CAPSTAB_OK;
}
