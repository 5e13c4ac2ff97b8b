/*
 * Saved answers of the kind "core". An empty core has its coalitions for a proof, and an allocation
 * a stable outcome that pays it. In an unstable market, an allocation has no short proof.
 */
#include "core/core.h"

#include <math.h>

#include "proof/kinds.h"

static void write_exact(struct writer *writer, const char *key, const capstab_numbers *numbers,
                        int32_t index)
{
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    capstab_numbers_text(numbers, index, text, sizeof text);
    write_string(writer, key, text);
}

static capstab_status write_emptiness(struct writer *writer, const capstab_core *core)
{
    TRY(core_verify_emptiness(writer->job, writer->graph, core));
    write_open(writer, "coalitions", '[');
    for (int32_t i = 0; i < core->multipliers->count; i++) {
        int32_t count = 0;
        const int32_t *edges = capstab_core_coalition_edges(core, i, &count);
        write_open(writer, NULL, '{');
        write_exact(writer, "multiplier_exact", core->multipliers, i);
        write_edges(writer, "matching", count, edges);
        write_close(writer, '}');
    }
    write_close(writer, ']');
    TRY(writer_open_certificate(writer, "core"));
    write_maximum(writer, core->matching, true);
    return CAPSTAB_OK;
}

/* In a stable market, the allocation is what this division pays. */
static capstab_status write_allocation(struct writer *writer, const capstab_core *core)
{
    const capstab_matching *matching = core->matching;
    struct division division;
    write_open(writer, "allocation_exact", '{');
    for (int32_t v = 0; v < core->allocation->count; v++)
        write_exact(writer, writer->market->names.list[v], core->allocation, v);
    write_close(writer, '}');
    TRY(writer_open_certificate(writer, "core"));
    if (!matching->stable)
        return CAPSTAB_OK;
    TRY(division_create(writer->job, &writer->pool, writer->graph, matching_priced(matching),
                        UNBALANCED, &division));
    write_open(writer, "outcome", '{');
    write_division(writer, matching->count, matching->edges, &division);
    write_close(writer, '}');
    return CAPSTAB_OK;
}

static capstab_status write_core(struct writer *writer, const void *result)
{
    const capstab_core *core = result;
    TRY(matching_verify(writer->job, writer->graph, core->matching));
    write_bool(writer, "nonempty", core->allocation);
    write_number(writer, "value", &core->matching->value, 0);
    return core->allocation ? write_allocation(writer, core) : write_emptiness(writer, core);
}

capstab_status capstab_core_prove(capstab_context *context, const capstab_market *market,
                                  const capstab_core *core, capstab_proof **out)
{
    return proof_create(context, market, write_core, core, out);
}

/* The command also prints each multiplier as a decimal, which is cut short. */
static capstab_status read_multiplier(struct reader *reader, const struct json *coalition,
                                      const struct json **exact)
{
    const struct json *decimal = NULL;
    double values[2];
    TRY(read_member(reader, coalition, "multiplier_exact", exact));
    bool has_decimal = json_member(coalition, "multiplier");
    if (coalition->count > 2U + has_decimal)
        return MALFORMED(reader, coalition, "a coalition has only a multiplier and a matching");
    if (!has_decimal)
        return CAPSTAB_OK;
    TRY(read_member(reader, coalition, "multiplier", &decimal));
    TRY(value_real(reader, *exact, &values[0]));
    TRY(value_real(reader, decimal, &values[1]));
    if (!(fabs(values[0] - values[1]) <= 1e-15 * fabs(values[0])))
        return REJECT_AT(reader, decimal, "a multiplier is not its exact twin");
    return CAPSTAB_OK;
}

static capstab_status read_coalitions(struct reader *reader, capstab_core *core)
{
    const struct json *list = NULL;
    TRY(read_group(reader, reader->answer, "coalitions", JSON_ARRAY, &list));
    const struct json **multipliers = POOL_ARRAY(&reader->pool, const struct json *, list->count);
    TRY(id_list_push(reader->job, &reader->pool, &core->starts, 0));
    TRY(pool_status(&reader->pool, reader->job));
    FOR_EACH_ITEM (coalition, list) {
        struct id_list edges;
        TRY(read_multiplier(reader, coalition, &multipliers[core->starts.count - 1]));
        TRY(read_edges(reader, coalition, "matching", &edges));
        ids_sort(edges.items, edges.count);
        for (int32_t i = 0; i < edges.count; i++)
            TRY(id_list_push(reader->job, &reader->pool, &core->edges, edges.items[i]));
        TRY(id_list_push(reader->job, &reader->pool, &core->starts, core->edges.count));
    }
    if (core->edges.count == 0)
        return REJECT_AT(reader, list, "the coalitions have no deals");
    return read_fractions(reader, (int32_t)list->count, multipliers, 0, core->multipliers);
}

static capstab_status audit_emptiness(struct reader *reader)
{
    capstab_matching matching;
    capstab_numbers multipliers;
    capstab_core core = {.matching = &matching, .multipliers = &multipliers};
    TRY(read_maximum(reader, NULL, &matching));
    TRY(matching_verify(reader->job, reader->graph, &matching));
    TRY(expect_number(reader, "value", value_unit(reader->graph), matching_worth(&matching),
                      "the best weight"));
    TRY(read_coalitions(reader, &core));
    TRY(core_verify_emptiness(reader->job, reader->graph, &core));
    audit_record(reader, "nonempty", true, "some coalition blocks every allocation");
    audit_record(reader, "coalitions", true, "they overbook nobody, and earn more than the value");
    return CAPSTAB_OK;
}

static capstab_status audit_payoffs(struct reader *reader, const char *key,
                                    const capstab_numbers *payoffs)
{
    capstab_numbers claimed;
    TRY(read_amounts(reader, reader->answer, key,
                     (struct unit){payoffs->scale, payoffs->divisor, WIDE_LIMIT}, &claimed));
    for (int32_t v = 0; v < payoffs->count; v++)
        if (claimed.broad[v] != payoffs->broad[v])
            return REJECT_AT(reader, json_member(reader->answer, key),
                             "the stable outcome pays vertex %d another amount", v);
    audit_record(reader, key, true, "a stable outcome pays it, so no coalition blocks it");
    return CAPSTAB_OK;
}

static capstab_status audit_allocation(struct reader *reader)
{
    const struct json *outcome = NULL;
    struct deals deals;
    struct division division;
    if (!json_member(reader->certificate, "outcome"))
        return NOT_PROVED(reader, "that no coalition blocks the allocation has no certificate, "
                                  "as it never has in an unstable market");
    TRY(read_group(reader, reader->certificate, "outcome", JSON_OBJECT, &outcome));
    TRY(check_division(reader, outcome, reader->graph, &deals, &division));
    TRY(expect_number(reader, "value", value_unit(reader->graph), deals.weight, "the best weight"));
    TRY(audit_payoffs(reader, "allocation_exact", &division.payoffs));
    if (json_member(reader->answer, "allocation"))
        TRY(audit_payoffs(reader, "allocation", &division.payoffs));
    audit_record(reader, "nonempty", true, "the allocation is in the core");
    return CAPSTAB_OK;
}

capstab_status audit_core(struct reader *reader)
{
    bool is_nonempty = false;
    question_add(reader, "Find payoffs that no coalition would leave.");
    TRY(read_bool(reader, reader->answer, "nonempty", &is_nonempty));
    TRY(is_nonempty ? audit_allocation(reader) : audit_emptiness(reader));
    audit_record(reader, "value", true, "it is the weight of the best deals");
    return CAPSTAB_OK;
}
