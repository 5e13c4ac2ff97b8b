/* Saved answers of the kinds "match" and "check". */
#include "proof/kinds.h"
#include "stability/verify.h"

void write_maximum(struct writer *writer, const capstab_matching *matching, bool with_deals)
{
    write_open(writer, "maximum", '{');
    if (with_deals)
        write_edges(writer, "matching", matching->count, matching->edges);
    write_amounts(writer, "y", &matching->prices);
    write_blossoms(writer, &(struct blossoms){.prices = matching->blossom_prices,
                                              .innermost = matching->vertex_blossoms,
                                              .parents = matching->blossom_parents,
                                              .bases = matching->blossom_bases});
    write_close(writer, '}');
}

static capstab_status read_deals(struct reader *reader, const struct json *object,
                                 struct deals *deals)
{
    struct id_list edges;
    TRY(read_edges(reader, object, "matching", &edges));
    return deals_create_claimed(reader->job, &reader->pool, reader->graph, edges.count, edges.items,
                                deals);
}

capstab_status read_maximum(struct reader *reader, const struct deals *deals,
                            capstab_matching *matching)
{
    const struct json *maximum = NULL;
    struct blossoms blossoms = {0};
    struct deals own;
    TRY(read_group(reader, reader->certificate, "maximum", JSON_OBJECT, &maximum));
    if (!deals) {
        TRY(read_deals(reader, maximum, &own));
        deals = &own;
    }
    TRY(read_blossoms(reader, maximum, price_unit(reader->graph), &blossoms));
    *matching = (capstab_matching){
        .count = deals->count,
        .edges = deals->edges,
        .value = numbers_single(&reader->pool, deals->weight, reader->graph->scale, 1),
        .blossom_prices = blossoms.prices,
        .vertex_blossoms = blossoms.innermost,
        .blossom_parents = blossoms.parents,
        .blossom_bases = blossoms.bases};
    return read_amounts(reader, maximum, "y", price_unit(reader->graph), &matching->prices);
}

capstab_status audit_deals(struct reader *reader, struct deals *deals)
{
    TRY(read_deals(reader, reader->answer, deals));
    TRY(expect_number(reader, "value", value_unit(reader->graph), deals->weight,
                      "the weight of the matching"));
    audit_record(reader, "matching", true, "the deals fit the capacities");
    audit_record(reader, "value", true, "it is the weight of the deals");
    return CAPSTAB_OK;
}

static capstab_status audit_maximum(struct reader *reader, const struct deals *deals)
{
    capstab_matching matching;
    TRY(read_maximum(reader, deals, &matching));
    TRY(matching_verify(reader->job, reader->graph, &matching));
    audit_record(reader, "matching", true, "no deals that fit the capacities weigh more");
    return CAPSTAB_OK;
}

static capstab_status write_match(struct writer *writer, const void *result)
{
    const capstab_matching *matching = result;
    TRY(matching_verify(writer->job, writer->graph, matching));
    write_number(writer, "value", &matching->value, 0);
    write_edges(writer, "matching", matching->count, matching->edges);
    TRY(writer_open_certificate(writer, "match"));
    write_maximum(writer, matching, false);
    return CAPSTAB_OK;
}

capstab_status capstab_matching_prove(capstab_context *context, const capstab_market *market,
                                      const capstab_matching *matching, capstab_proof **out)
{
    return proof_create(context, market, write_match, matching, out);
}

capstab_status audit_match(struct reader *reader)
{
    struct deals deals;
    bool has_minimum = false;
    for (int32_t v = 0; reader->market->minimums && v < reader->graph->vertex_count; v++)
        has_minimum |= reader->market->minimums[v] > 0;
    TRY(question_compare(reader, CAPSTAB_TABLE_MINIMUMS, has_minimum));
    question_add(reader, "Find the deals of greatest weight.");
    TRY(audit_deals(reader, &deals));
    return audit_maximum(reader, &deals);
}

void write_verdict(struct writer *writer, const char *key, const capstab_stability *stability)
{
    write_bool(writer, key, !stability->walk.vertices);
    write_number(writer, "value", &stability->value, 0);
    write_edges(writer, "matching", stability->count, stability->edges);
    if (stability->walk.vertices)
        write_walk(writer, "walk", &stability->walk);
}

/* Stable deals are the best, so only unstable ones need the blossoms. */
capstab_status write_verdict_certificate(struct writer *writer, const char *kind,
                                         const capstab_stability *stability)
{
    TRY(writer_open_certificate(writer, kind));
    if (stability->walk.vertices && stability->maximum)
        write_maximum(writer, stability->maximum, false);
    return CAPSTAB_OK;
}

static capstab_status audit_instability(struct reader *reader, const char *key,
                                        const struct deals *deals)
{
    capstab_walk walk;
    bool is_best = json_member(reader->certificate, "maximum");
    TRY(read_walk(reader, reader->answer, "walk", &walk));
    TRY(walk_verify(reader->job, reader->graph, deals, &walk));
    if (is_best)
        TRY(audit_maximum(reader, deals));
    audit_record(reader, "walk", true, "it is a feasible augmenting walk");
    audit_record(reader, key, true,
                 is_best ? "no deals of this market have a stable split"
                         : "these deals have no stable split; others may");
    question_add(reader, is_best ? "Decide whether the market has a stable outcome."
                                 : "Decide whether the deals in \"matching\" have a stable split.");
    return CAPSTAB_OK;
}

capstab_status audit_verdict(struct reader *reader, const char *key, struct deals *deals,
                             bool *is_stable)
{
    TRY(read_bool(reader, reader->answer, key, is_stable));
    TRY(audit_deals(reader, deals));
    TRY(question_compare_edges(reader, CAPSTAB_TABLE_MATCHING,
                               &(struct id_list){.items = deals->edges, .count = deals->count}));
    if (!*is_stable)
        return audit_instability(reader, key, deals);
    question_add(reader, "Decide whether the market, with the deals in \"matching\", has a stable "
                         "outcome.");
    audit_record(reader, "matching", true, "no deals that fit the capacities weigh more");
    audit_record(reader, key, true, "these deals have a stable split");
    return CAPSTAB_OK;
}

static capstab_status write_check(struct writer *writer, const void *result)
{
    const capstab_stability *stability = result;
    TRY(stability_verify(writer->job, writer->graph, stability));
    write_verdict(writer, "stable", stability);
    if (!stability->walk.vertices)
        write_amounts(writer, "y", &stability->prices);
    return write_verdict_certificate(writer, "check", stability);
}

capstab_status capstab_stability_prove(capstab_context *context, const capstab_market *market,
                                       const capstab_stability *stability, capstab_proof **out)
{
    return proof_create(context, market, write_check, stability, out);
}

capstab_status audit_check(struct reader *reader)
{
    struct deals deals;
    capstab_numbers prices;
    bool is_stable = false;
    TRY(audit_verdict(reader, "stable", &deals, &is_stable));
    if (!is_stable)
        return CAPSTAB_OK;
    TRY(read_amounts(reader, reader->answer, "y", price_unit(reader->graph), &prices));
    TRY(prices_verify(reader->job, reader->graph, &deals, &prices));
    audit_record(reader, "y", true, "at these prices no unused deal tempts both its players");
    return CAPSTAB_OK;
}
