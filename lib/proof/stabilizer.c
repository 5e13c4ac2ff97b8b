/* Writes saved answers of the kind "stabilize". stabilizer_audit.c checks them. */
#include "proof/kinds.h"
#include "stabilizer/verify.h"

const char *const VERDICT_WORDS[] = {"optimal", "approximate", "infeasible", "unknown", NULL};
const char *const CHANGE_KEYS[] = {"removed", "reduced", "forbidden", "subsidies"};

static void write_change(struct writer *writer, const capstab_stabilizer *stabilizer, int32_t index)
{
    int32_t id = stabilizer->changes[index];
    if (stabilizer->action == CAPSTAB_ACTION_REMOVE) {
        write_vertex(writer, NULL, id);
    } else if (stabilizer->action == CAPSTAB_ACTION_CUT) {
        write_number(writer, writer->market->names.list[id], &stabilizer->amounts, index);
    } else {
        write_open_edge(writer, NULL, id);
        if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE)
            write_number(writer, NULL, &stabilizer->amounts, index);
        write_close(writer, ']');
    }
}

static void write_reasons(struct writer *writer, const capstab_stabilizer *stabilizer)
{
    bool players = action_changes_players(stabilizer->action);
    write_open(writer, "reasons", players ? '{' : '[');
    for (int32_t i = 0; i < stabilizer->count; i++) {
        const char *key = players ? writer->market->names.list[stabilizer->changes[i]] : NULL;
        if (stabilizer->reasons[i].vertices)
            write_walk(writer, key, &stabilizer->reasons[i]);
        else
            write_literal(writer, key, "null");
    }
    write_close(writer, players ? '}' : ']');
}

static void write_set(struct writer *writer, const capstab_stabilizer *stabilizer)
{
    bool is_cut = stabilizer->action == CAPSTAB_ACTION_CUT;
    write_open(writer, CHANGE_KEYS[stabilizer->action], is_cut ? '{' : '[');
    for (int32_t i = 0; i < stabilizer->count; i++)
        write_change(writer, stabilizer, i);
    write_close(writer, is_cut ? '}' : ']');
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE)
        write_number(writer, "total", &stabilizer->cost, 0);
    write_number(writer, "cost", &stabilizer->cost, 0);
    write_amounts(writer, "y", &stabilizer->prices);
    if (stabilizer->reasons)
        write_reasons(writer, stabilizer);
}

static void write_claims(struct writer *writer, const capstab_stabilizer *stabilizer)
{
    capstab_verdict verdict = capstab_stabilizer_verdict(stabilizer);
    write_string(writer, "status", VERDICT_WORDS[verdict]);
    write_action(writer, stabilizer);
    if (stabilizer->has_set)
        write_set(writer, stabilizer);
    if (verdict != CAPSTAB_VERDICT_INFEASIBLE) {
        if (stabilizer->action != CAPSTAB_ACTION_SUBSIDIZE)
            write_integer(writer, "lower_bound", stabilizer->lower_bound);
        write_number(writer, "cost_bound", &stabilizer->cost_bound, 0);
        write_number(writer, "certified_bound", &stabilizer->certified_bound, 0);
    }
    write_bool(writer, "certified", capstab_stabilizer_is_certified(stabilizer));
    if (stabilizer->has_set || stabilizer->keeps_deals) {
        write_number(writer, "value", &stabilizer->value, 0);
        write_edges(writer, "matching", stabilizer->edge_count, stabilizer->edges);
    }
    if (stabilizer->value_before.count > 0)
        write_number(writer, "value_before", &stabilizer->value_before, 0);
    if (stabilizer->walk.vertices)
        write_walk(writer, "walk", &stabilizer->walk);
}

static capstab_status write_stabilize(struct writer *writer, const void *result)
{
    const capstab_stabilizer *stabilizer = result;
    TRY(stabilizer_verify(writer->job, writer->graph, stabilizer));
    write_claims(writer, stabilizer);
    TRY(writer_open_certificate(writer, "stabilize"));
    write_costs(writer, stabilizer);
    if (stabilizer->maximum)
        write_maximum(writer, stabilizer->maximum, !stabilizer->keeps_deals);
    if (!stabilizer->walk.vertices)
        write_bound(writer, stabilizer);
    return CAPSTAB_OK;
}

capstab_status capstab_stabilizer_prove(capstab_context *context, const capstab_market *market,
                                        const capstab_stabilizer *stabilizer, capstab_proof **out)
{
    return proof_create(context, market, write_stabilize, stabilizer, out);
}
