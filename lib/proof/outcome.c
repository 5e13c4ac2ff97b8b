/* Saved answers of the kind "bargain", and the division of deals that other kinds may have. */
#include "bargaining/outcome.h"

#include <float.h>
#include <math.h>

#include "proof/kinds.h"

/* The command prints a residual with nine digits. */
static const double RESIDUAL_ROUNDING = 1e-8;

void write_division(struct writer *writer, int32_t count, const int32_t *edges,
                    const struct division *division)
{
    write_open(writer, "shares", '[');
    for (int32_t i = 0; i < count; i++) {
        write_open_edge(writer, NULL, edges[i]);
        write_number(writer, NULL, &division->shares, 2 * i);
        write_number(writer, NULL, &division->shares, 2 * i + 1);
        write_close(writer, ']');
    }
    write_close(writer, ']');
    write_amounts(writer, "payoffs", &division->payoffs);
    write_amounts(writer, "outside_options", &division->options);
    struct decimal residual = decimal_from_double(division->residual);
    write_scaled(writer, "residual", residual.digits, -residual.exponent, 1);
}

static capstab_status write_bargain(struct writer *writer, const void *result)
{
    const capstab_outcome *outcome = result;
    const capstab_stability *stability = outcome->stability;
    TRY(stability_verify(writer->job, writer->graph, stability));
    write_verdict(writer, "exists", stability);
    if (!stability->walk.vertices) {
        TRY(division_verify(writer->job, writer->graph, stability->count, stability->edges,
                            &outcome->division));
        write_division(writer, stability->count, stability->edges, &outcome->division);
    }
    return write_verdict_certificate(writer, "bargain", stability);
}

capstab_status capstab_outcome_prove(capstab_context *context, const capstab_market *market,
                                     const capstab_outcome *outcome, capstab_proof **out)
{
    return proof_create(context, market, write_bargain, outcome, out);
}

/* Lists the rows' edges, and in `values` the two shares of each, in the order of its ends. */
static capstab_status read_shares(struct reader *reader, const struct json *rows, int32_t *edges,
                                  const struct json **values)
{
    FOR_EACH_ITEM (row, rows) {
        int32_t ends[2];
        TRY(value_ends(reader, row, 4, ends));
        TRY(edge_between(reader, row, ends, edges));
        bool is_reversed = ends[0] != graph_end(reader->graph, *edges++, 0);
        *values++ = row + 3 + is_reversed;
        *values++ = row + 4 - is_reversed;
    }
    return CAPSTAB_OK;
}

static capstab_status copy_by_vertex(struct reader *reader, const struct json *object,
                                     const char *key, const struct json **values)
{
    const struct json **found = NULL;
    TRY(read_by_vertex(reader, object, key, &found));
    for (int32_t v = 0; v < reader->graph->vertex_count; v++)
        values[v] = found[v];
    return CAPSTAB_OK;
}

static capstab_numbers part_of(capstab_numbers all, int32_t start, int32_t count)
{
    all.broad += start;
    all.count = count;
    return all;
}

/* The checker wants the three lists in one unit, so they are read as one. */
static capstab_status read_division(struct reader *reader, const struct json *object,
                                    struct id_list *edges, struct division *division)
{
    const struct json *rows = NULL;
    int32_t n = reader->graph->vertex_count;
    TRY(read_group(reader, object, "shares", JSON_ARRAY, &rows));
    if (2 * ((int64_t)rows->count + n) > INT32_MAX)
        return SOURCE_LIMIT(&reader->source, rows->line, "there are too many shares");
    int32_t count = 2 * (int32_t)rows->count;
    const struct json **values = POOL_ARRAY(&reader->pool, const struct json *, count + 2 * n);
    *edges = (struct id_list){.items = POOL_ARRAY(&reader->pool, int32_t, count / 2),
                              .count = count / 2};
    TRY(pool_status(&reader->pool, reader->job));
    TRY(read_shares(reader, rows, edges->items, values));
    TRY(copy_by_vertex(reader, object, "payoffs", values + count));
    TRY(copy_by_vertex(reader, object, "outside_options", values + count + n));
    capstab_numbers all;
    TRY(read_fractions(reader, count + 2 * n, values, 0, &all));
    division->shares = part_of(all, 0, count);
    division->payoffs = part_of(all, count, n);
    division->options = part_of(all, count + n, n);
    return CAPSTAB_OK;
}

capstab_status check_division(struct reader *reader, const struct json *object,
                              const capstab_graph *graph, struct deals *deals,
                              struct division *division)
{
    struct id_list edges;
    const struct json *residual = NULL;
    TRY(read_division(reader, object, &edges, division));
    TRY(deals_create_claimed(reader->job, &reader->pool, graph, edges.count, edges.items, deals));
    TRY(read_member(reader, object, "residual", &residual));
    TRY(value_real(reader, residual, &division->residual));
    if (!(division->residual >= 0 && division->residual <= 2))
        return REJECT_AT(reader, residual, "the residual is out of range");
    division->tolerance = fmax(division->residual * (1 + RESIDUAL_ROUNDING), DBL_MIN);
    return division_verify(reader->job, graph, edges.count, edges.items, division);
}

capstab_status audit_division(struct reader *reader, const capstab_graph *graph,
                              const struct deals *deals)
{
    struct deals divided;
    struct division division;
    TRY(check_division(reader, reader->answer, graph, &divided, &division));
    if (memcmp(divided.holds, deals->holds, (size_t)graph->edge_count * sizeof(bool)) != 0)
        return REJECT_AT(reader, json_member(reader->answer, "shares"),
                         "the shares are not those of the matching");
    audit_record(reader, "shares", true, "they split the deals, and no outside option is better");
    audit_record(reader, "payoffs", true, "they are the sums of the shares");
    audit_record(reader, "outside_options", true, "they follow from the shares");
    audit_record(reader, "residual", true, "no deal is further from balance, to 8 digits");
    return CAPSTAB_OK;
}

capstab_status audit_bargain(struct reader *reader)
{
    struct deals deals;
    bool exists = false;
    TRY(audit_verdict(reader, "exists", &deals, &exists));
    return exists ? audit_division(reader, reader->graph, &deals) : CAPSTAB_OK;
}
