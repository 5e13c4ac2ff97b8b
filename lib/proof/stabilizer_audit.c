/* Checks saved answers of the kind "stabilize". */
#include "proof/kinds.h"
#include "stabilizer/changed_market.h"
#include "stabilizer/verify.h"

static const char UNCERTIFIED[] = "the certificate goes only as far as certified_bound";

/* A stabilizer as the answer states it. Its arrays are in the reader's pool. */
struct claimed {
    capstab_stabilizer stabilizer;
    capstab_verdict verdict;
    capstab_matching maximum;
    struct deals deals;
    struct id_list listed; /* The changes, in the file's order. */
    int64_t *amounts;      /* For each vertex or edge. */
    int32_t *ranks;        /* For each that is changed, its place in the stabilizer. */
};

static struct unit cost_unit(const capstab_stabilizer *stabilizer)
{
    return (struct unit){stabilizer->costs.scale, stabilizer->costs.divisor, WIDE_LIMIT};
}

static struct unit amount_unit(const struct reader *reader, capstab_action action)
{
    return action == CAPSTAB_ACTION_SUBSIDIZE ? price_unit(reader->graph)
                                              : whole_unit(MAX_CUT_CAPACITY);
}

static capstab_status read_change(struct reader *reader, const struct json *item,
                                  struct claimed *claimed)
{
    capstab_action action = claimed->stabilizer.action;
    int32_t id = 0;
    wide amount = 1;
    if (action_changes_players(action))
        TRY(action == CAPSTAB_ACTION_CUT ? key_vertex(reader, item, &id)
                                         : value_vertex(reader, item, &id));
    else
        TRY(value_edge(reader, item, action == CAPSTAB_ACTION_FORBID ? 2 : 3, &id));
    if (action == CAPSTAB_ACTION_CUT || action == CAPSTAB_ACTION_SUBSIDIZE)
        TRY(value_number(reader, action == CAPSTAB_ACTION_CUT ? item : item + 3,
                         amount_unit(reader, action), &amount));
    if (amount <= 0 || claimed->amounts[id] > 0)
        return REJECT_AT(reader, item, "a change is repeated, or its amount is not above 0");
    claimed->amounts[id] = (int64_t)amount;
    return id_list_push(reader->job, &reader->pool, &claimed->listed, id);
}

static capstab_status read_changes(struct reader *reader, struct claimed *claimed)
{
    capstab_stabilizer *stabilizer = &claimed->stabilizer;
    const struct json *list = NULL;
    int32_t end = action_changes_players(stabilizer->action) ? reader->graph->vertex_count
                                                             : reader->graph->edge_count;
    TRY(read_group(reader, reader->answer, CHANGE_KEYS[stabilizer->action],
                   stabilizer->action == CAPSTAB_ACTION_CUT ? JSON_OBJECT : JSON_ARRAY, &list));
    claimed->amounts = POOL_ARRAY(&reader->pool, int64_t, end);
    claimed->ranks = POOL_ARRAY(&reader->pool, int32_t, end);
    stabilizer->changes = POOL_ARRAY(&reader->pool, int32_t, list->count);
    stabilizer->amounts =
        amounts_create(reader, (int32_t)list->count, amount_unit(reader, stabilizer->action));
    TRY(pool_status(&reader->pool, reader->job));
    FOR_EACH_ITEM (item, list)
        TRY(read_change(reader, item, claimed));
    for (int32_t id = 0; id < end; id++) {
        if (claimed->amounts[id] == 0)
            continue;
        claimed->ranks[id] = stabilizer->count;
        stabilizer->amounts.narrow[stabilizer->count] = claimed->amounts[id];
        stabilizer->changes[stabilizer->count++] = id;
    }
    return CAPSTAB_OK;
}

/* By player, or else in the order of the changed deals. A reason may be null. */
static capstab_status read_reasons(struct reader *reader, struct claimed *claimed)
{
    capstab_stabilizer *stabilizer = &claimed->stabilizer;
    bool players = action_changes_players(stabilizer->action);
    const struct json *list = NULL;
    TRY(read_group(reader, reader->answer, "reasons", players ? JSON_OBJECT : JSON_ARRAY, &list));
    if (list->count != (uint32_t)stabilizer->count)
        return REJECT_AT(reader, list, "there is not one reason for each change");
    stabilizer->reasons = POOL_ARRAY(&reader->pool, capstab_walk, stabilizer->count);
    TRY(pool_status(&reader->pool, reader->job));
    const int32_t *next = claimed->listed.items;
    FOR_EACH_ITEM (item, list) {
        int32_t id = *next++;
        if (players)
            TRY(key_vertex(reader, item, &id));
        capstab_walk *reason = &stabilizer->reasons[claimed->ranks[id]];
        if (claimed->amounts[id] == 0 || reason->vertices)
            return REJECT_AT(reader, item, "vertex %d has a reason too many", id);
        if (item->kind != JSON_NULL)
            TRY(value_walk(reader, item, reason));
    }
    return CAPSTAB_OK;
}

static capstab_status read_set(struct reader *reader, struct claimed *claimed)
{
    capstab_stabilizer *stabilizer = &claimed->stabilizer;
    wide *cost = stabilizer->cost.broad;
    stabilizer->has_set = true;
    TRY(read_changes(reader, claimed));
    TRY(read_number(reader, reader->answer, "cost", cost_unit(stabilizer), cost));
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE)
        TRY(expect_number(reader, "total", cost_unit(stabilizer), *cost, "\"cost\""));
    TRY(read_amounts(reader, reader->answer, "y", price_unit(reader->graph), &stabilizer->prices));
    return json_member(reader->answer, "reasons") ? read_reasons(reader, claimed) : CAPSTAB_OK;
}

static capstab_status read_bounds(struct reader *reader, capstab_stabilizer *stabilizer)
{
    wide count = 0;
    if (stabilizer->action != CAPSTAB_ACTION_SUBSIDIZE)
        TRY(read_number(reader, reader->answer, "lower_bound", whole_unit(INT32_MAX), &count));
    stabilizer->lower_bound = (int32_t)count;
    TRY(read_number(reader, reader->answer, "cost_bound", cost_unit(stabilizer),
                    stabilizer->cost_bound.broad));
    TRY(read_number(reader, reader->answer, "certified_bound", cost_unit(stabilizer),
                    stabilizer->certified_bound.broad));
    return read_bound(reader, stabilizer);
}

static capstab_status read_refutation(struct reader *reader, capstab_stabilizer *stabilizer)
{
    const struct json *walk = json_member(reader->answer, "walk");
    if (walk && !stabilizer->keeps_deals)
        return REJECT_AT(reader, walk, "a walk rules out nothing when the deals may change");
    stabilizer->is_refuted = !walk;
    return walk ? value_walk(reader, walk, &stabilizer->walk) : read_bound(reader, stabilizer);
}

static capstab_status read_market(struct reader *reader, struct claimed *claimed)
{
    capstab_stabilizer *stabilizer = &claimed->stabilizer;
    struct deals *deals = &claimed->deals;
    if (stabilizer->has_set || stabilizer->keeps_deals)
        TRY(audit_deals(reader, deals));
    stabilizer->edge_count = deals->count;
    stabilizer->edges = deals->edges;
    stabilizer->value.broad[0] = deals->weight;
    if (stabilizer->keeps_deals)
        TRY(question_compare_edges(
            reader, CAPSTAB_TABLE_MATCHING,
            &(struct id_list){.items = deals->edges, .count = deals->count}));
    else if (stabilizer->action != CAPSTAB_ACTION_CUT)
        TRY(question_compare(reader, CAPSTAB_TABLE_MATCHING, true));
    if (!json_member(reader->certificate, "maximum"))
        return CAPSTAB_OK;
    stabilizer->maximum = &claimed->maximum;
    return read_maximum(reader, stabilizer->keeps_deals ? deals : NULL, &claimed->maximum);
}

static capstab_status read_stabilizer(struct reader *reader, struct claimed *claimed)
{
    capstab_stabilizer *stabilizer = &claimed->stabilizer;
    const capstab_graph *graph = reader->graph;
    int32_t verdict = 0;
    TRY(read_remedy(reader, stabilizer));
    TRY(read_word(reader, reader->answer, "status", VERDICT_WORDS, &verdict));
    claimed->verdict = (capstab_verdict)verdict;
    stabilizer->amounts = amounts_create(reader, 0, amount_unit(reader, stabilizer->action));
    stabilizer->cost = amounts_create(reader, 1, cost_unit(stabilizer));
    stabilizer->cost_bound = amounts_create(reader, 1, cost_unit(stabilizer));
    stabilizer->certified_bound = amounts_create(reader, 1, cost_unit(stabilizer));
    stabilizer->value = amounts_create(reader, 1, value_unit(graph));
    stabilizer->prices = amounts_create(reader, graph->vertex_count, price_unit(graph));
    TRY(pool_status(&reader->pool, reader->job));
    if (verdict == CAPSTAB_VERDICT_OPTIMAL || verdict == CAPSTAB_VERDICT_APPROXIMATE)
        TRY(read_set(reader, claimed));
    TRY(read_market(reader, claimed));
    return verdict == CAPSTAB_VERDICT_INFEASIBLE ? read_refutation(reader, stabilizer)
                                                 : read_bounds(reader, stabilizer);
}

/* These keys follow from the others. */
static capstab_status check_summary(struct reader *reader, const struct claimed *claimed)
{
    const capstab_stabilizer *stabilizer = &claimed->stabilizer;
    bool is_certified = false;
    if (claimed->verdict != capstab_stabilizer_verdict(stabilizer))
        return REJECT_AT(reader, json_member(reader->answer, "status"),
                         "the status does not follow from the cost and its bound");
    TRY(read_bool(reader, reader->answer, "certified", &is_certified));
    if (is_certified != capstab_stabilizer_is_certified(stabilizer))
        return REJECT_AT(reader, json_member(reader->answer, "certified"),
                         "\"certified\" does not say what the certificate proves");
    audit_record(reader, "certified", true, "it says whether the certificate proves all");
    if (!stabilizer->maximum || !json_member(reader->answer, "value_before"))
        return CAPSTAB_OK;
    audit_record(reader, "value_before", true, "it is the weight of the best deals before");
    return expect_number(reader, "value_before", value_unit(reader->graph),
                         numbers_numerator(&stabilizer->maximum->value, 0), "the best weight");
}

static void record_bounds(struct reader *reader, const capstab_stabilizer *stabilizer)
{
    bool is_certified = capstab_stabilizer_is_certified(stabilizer);
    bool counts = bound_implies_count(stabilizer, stabilizer->certified_bound.broad[0]);
    audit_record(reader, "certified_bound", true, "no change of this kind costs less");
    audit_record(reader, "cost_bound", is_certified,
                 is_certified ? "no change of this kind costs less" : UNCERTIFIED);
    if (stabilizer->action != CAPSTAB_ACTION_SUBSIDIZE)
        audit_record(reader, "lower_bound", counts, counts ? "no fewer changes work" : UNCERTIFIED);
}

static void record_set(struct reader *reader, const capstab_stabilizer *stabilizer)
{
    bool has_all_reasons = true;
    for (int32_t i = 0; stabilizer->reasons && i < stabilizer->count; i++)
        has_all_reasons &= stabilizer->reasons[i].vertices != NULL;
    audit_record(reader, CHANGE_KEYS[stabilizer->action], true, "the changed market is stable");
    audit_record(reader, "cost", true, "it is the cost of the changes");
    if (stabilizer->action == CAPSTAB_ACTION_SUBSIDIZE)
        audit_record(reader, "total", true, "it is the sum of the subsidies");
    audit_record(reader, "y", true, "at these prices no unused deal tempts both its players");
    audit_record(reader, "matching", true, "the deals are stable in the changed market");
    if (!stabilizer->keeps_deals)
        audit_record(reader, "value", true, "the deals weigh this; another change may keep more");
    audit_record(reader, "reasons", has_all_reasons,
                 has_all_reasons ? "each is a feasible augmenting walk through its change"
                                 : "the walks hold, but a null has no certificate");
}

static void record_verdict(struct reader *reader, const struct claimed *claimed)
{
    static const char *const remarks[] = {
        [CAPSTAB_VERDICT_OPTIMAL] = "the cost is the least",
        [CAPSTAB_VERDICT_APPROXIMATE] = "the change works, and a cheaper one may",
        [CAPSTAB_VERDICT_INFEASIBLE] = "no change of this kind works",
        [CAPSTAB_VERDICT_UNKNOWN] = "it has neither a change nor a proof that none works",
    };
    const capstab_stabilizer *stabilizer = &claimed->stabilizer;
    if (claimed->verdict == CAPSTAB_VERDICT_OPTIMAL && !capstab_stabilizer_is_certified(stabilizer))
        audit_record(reader, "status", false, UNCERTIFIED);
    else
        audit_record(reader, "status", claimed->verdict != CAPSTAB_VERDICT_UNKNOWN,
                     remarks[claimed->verdict]);
    if (stabilizer->walk.vertices)
        audit_record(reader, "walk", true, "it augments the deals, and no such change stops it");
    if (claimed->verdict != CAPSTAB_VERDICT_INFEASIBLE)
        record_bounds(reader, stabilizer);
    if (stabilizer->has_set)
        record_set(reader, stabilizer);
}

static capstab_status audit_payoffs(struct reader *reader, const struct claimed *claimed)
{
    capstab_graph *changed = NULL;
    TRY(changed_market_create(reader->job, reader->graph, &claimed->stabilizer, &changed));
    capstab_status status = audit_division(reader, changed, &claimed->deals);
    capstab_graph_free(changed);
    return status;
}

capstab_status audit_stabilize(struct reader *reader)
{
    struct claimed claimed = {0};
    TRY(read_stabilizer(reader, &claimed));
    TRY(stabilizer_verify(reader->job, reader->graph, &claimed.stabilizer));
    TRY(check_summary(reader, &claimed));
    TRY(stabilizer_require_proof(reader->job, &claimed.stabilizer));
    record_verdict(reader, &claimed);
    bool has_shares = claimed.stabilizer.has_set && json_member(reader->answer, "shares");
    return has_shares ? audit_payoffs(reader, &claimed) : CAPSTAB_OK;
}
