/* Saved answers of the kind "assign": `match` under rules, which the certificate states. */
#include "assignment/assignment.h"

#include "proof/kinds.h"
#include "proof/rules.h"

static const char *const STATUS_WORDS[] = {"optimal", "infeasible", NULL};

/* From CAPSTAB_CAUSE_REQUIRED and from CAPSTAB_BARRIER_NEEDY on. */
static const char *const CAUSE_WORDS[] = {"required", "minimums", "too_many", "too_few", NULL};
static const char *const ROLE_WORDS[] = {"needy", "bottleneck", "odd", NULL};

struct asked {
    const capstab_rules *rules;
    const capstab_assignment *assignment;
};

static void write_claims(struct writer *writer, const capstab_assignment *assignment)
{
    write_string(writer, "status", STATUS_WORDS[assignment->cause != CAPSTAB_CAUSE_NONE]);
    if (assignment->cause) {
        write_string(writer, "cause", CAUSE_WORDS[assignment->cause - 1]);
        write_string(writer, "reason", assignment->reason);
        write_vertices(writer, "players", assignment->players.count, assignment->players.items);
    } else {
        write_number(writer, "value", &assignment->value, 0);
        write_edges(writer, "matching", assignment->count, assignment->edges);
    }
    write_amounts(writer, "shortfalls",
                  &(capstab_numbers){.count = assignment->vertex_count,
                                     .divisor = 1,
                                     .narrow = assignment->shortfalls});
}

static void write_duals(struct writer *writer, const capstab_assignment *assignment)
{
    write_open(writer, "barrier", '{');
    for (int32_t v = 0; assignment->roles && v < assignment->vertex_count; v++)
        if (assignment->roles[v] != CAPSTAB_BARRIER_NONE)
            write_string(writer, writer->market->names.list[v],
                         ROLE_WORDS[assignment->roles[v] - 1]);
    write_close(writer, '}');
    if (assignment->cause)
        return;
    write_amounts(writer, "y", &assignment->prices);
    write_number(writer, "size_price", &assignment->size_price, 0);
    write_blossoms(writer, &(struct blossoms){.has_vertex_bases = true,
                                              .prices = assignment->blossom_prices,
                                              .innermost = assignment->vertex_blossoms,
                                              .parents = assignment->blossom_parents,
                                              .bases = assignment->blossom_bases});
}

static capstab_status write_assign(struct writer *writer, const void *result)
{
    const capstab_rules *rules = ((const struct asked *)result)->rules;
    const capstab_assignment *assignment = ((const struct asked *)result)->assignment;
    struct problem problem;
    REQUIRE(writer->job, rules);
    REQUIRE(writer->job, assignment);
    TRY(problem_create(writer->job, &writer->pool, writer->graph, rules, &problem));
    TRY(assignment_verify(writer->job, &problem, assignment));
    write_claims(writer, assignment);
    TRY(writer_open_certificate(writer, "assign"));
    write_rules(writer, &problem);
    write_duals(writer, assignment);
    return CAPSTAB_OK;
}

capstab_status capstab_assignment_prove(capstab_context *context, const capstab_market *market,
                                        const capstab_rules *rules,
                                        const capstab_assignment *assignment, capstab_proof **out)
{
    return proof_create(context, market, write_assign, &(struct asked){rules, assignment}, out);
}

static capstab_status read_roles(struct reader *reader, capstab_assignment *assignment)
{
    const struct json **values = NULL;
    assignment->roles = POOL_ARRAY(&reader->pool, uint8_t, assignment->vertex_count);
    TRY(read_by_vertex(reader, reader->certificate, "barrier", &values));
    for (int32_t v = 0; v < assignment->vertex_count; v++) {
        int32_t word = -1;
        if (values[v])
            TRY(value_word(reader, values[v], ROLE_WORDS, &word));
        assignment->roles[v] = (uint8_t)(word + 1);
    }
    return CAPSTAB_OK;
}

static capstab_status read_optimum(struct reader *reader, capstab_assignment *assignment)
{
    const struct unit prices = {reader->graph->scale, 2, WIDE_LIMIT};
    struct blossoms blossoms = {.has_vertex_bases = true};
    struct id_list edges;
    assignment->value = amounts_create(reader, 1, value_unit(reader->graph));
    assignment->size_price = amounts_create(reader, 1, prices);
    TRY(pool_status(&reader->pool, reader->job));
    TRY(read_edges(reader, reader->answer, "matching", &edges));
    TRY(read_number(reader, reader->answer, "value", value_unit(reader->graph),
                    assignment->value.broad));
    TRY(read_amounts(reader, reader->certificate, "y", prices, &assignment->prices));
    TRY(read_number(reader, reader->certificate, "size_price", prices,
                    assignment->size_price.broad));
    TRY(read_blossoms(reader, reader->certificate, prices, &blossoms));
    assignment->count = edges.count;
    assignment->edges = edges.items;
    assignment->blossom_prices = blossoms.prices;
    assignment->vertex_blossoms = blossoms.innermost;
    assignment->blossom_parents = blossoms.parents;
    assignment->blossom_bases = blossoms.bases;
    return CAPSTAB_OK;
}

static capstab_status check_shortfalls(struct reader *reader, const capstab_assignment *assignment)
{
    const capstab_graph *graph = reader->graph;
    struct deals deals;
    capstab_numbers shortfalls;
    TRY(deals_create_signed(reader->job, &reader->pool, graph, assignment->count, assignment->edges,
                            &deals));
    TRY(read_amounts(reader, reader->answer, "shortfalls", whole_unit(INT64_MAX), &shortfalls));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (shortfalls.narrow[v] != graph->capacity[v] - deals.degree[v])
            return REJECT_AT(reader, json_member(reader->answer, "shortfalls"),
                             "vertex %d is short of its capacity by another number", v);
    return CAPSTAB_OK;
}

static capstab_status audit_optimum(struct reader *reader, const struct problem *problem,
                                    capstab_assignment *assignment)
{
    TRY(read_optimum(reader, assignment));
    TRY(assignment_verify(reader->job, problem, assignment));
    TRY(check_shortfalls(reader, assignment));
    audit_record(reader, "status", true, "no deals that meet the rules do better");
    audit_record(reader, "matching", true, "the deals meet the rules");
    audit_record(reader, "value", true, "it is the weight of the deals");
    audit_record(reader, "shortfalls", true, "it is the capacity that the deals leave");
    return CAPSTAB_OK;
}

/* Checks that a key, if it is there, lists the players whose role is among the bits of `roles`. */
static capstab_status audit_roles(struct reader *reader, const char *key, unsigned roles,
                                  const capstab_assignment *assignment)
{
    struct id_list listed;
    if (!json_member(reader->answer, key))
        return CAPSTAB_OK;
    TRY(read_vertices(reader, reader->answer, key, &listed));
    ids_sort(listed.items, listed.count);
    bool agrees = true;
    int32_t count = 0;
    for (int32_t v = 0; v < assignment->vertex_count && agrees; v++)
        if (roles >> assignment->roles[v] & 1)
            agrees = count < listed.count && listed.items[count++] == v;
    if (!agrees || count < listed.count)
        return REJECT_AT(reader, json_member(reader->answer, key),
                         "\"%s\" are not those of the barrier", key);
    audit_record(reader, key, true, "they are those of the barrier that proves it");
    return CAPSTAB_OK;
}

static capstab_status audit_infeasible(struct reader *reader, const struct problem *problem,
                                       capstab_assignment *assignment)
{
    const unsigned bottlenecks = 1U << CAPSTAB_BARRIER_BOTTLENECK;
    const unsigned needy = 1U << CAPSTAB_BARRIER_NEEDY | 1U << CAPSTAB_BARRIER_ODD;
    int32_t word = 0;
    TRY(read_word(reader, reader->answer, "cause", CAUSE_WORDS, &word));
    capstab_cause cause = assignment->cause = (capstab_cause)(word + 1);
    TRY(assignment_verify(reader->job, problem, assignment));
    audit_record(reader, "status", true, "no deals meet the rules");
    audit_record(reader, "cause", true, "a barrier of this kind proves it");
    audit_record(reader, "reason", false, "it is a sentence for people");
    if (cause == CAPSTAB_CAUSE_REQUIRED || cause == CAPSTAB_CAUSE_MINIMUMS)
        TRY(audit_roles(reader, "players", cause == CAPSTAB_CAUSE_MINIMUMS ? needy : bottlenecks,
                        assignment));
    bool has_bottlenecks = cause == CAPSTAB_CAUSE_MINIMUMS || cause == CAPSTAB_CAUSE_TOO_MANY;
    return audit_roles(reader, "bottlenecks", has_bottlenecks ? bottlenecks : 0, assignment);
}

capstab_status audit_assign(struct reader *reader)
{
    capstab_assignment assignment = {.vertex_count = reader->graph->vertex_count};
    struct problem problem;
    int32_t is_infeasible = 0;
    TRY(read_rules(reader, &problem));
    TRY(read_word(reader, reader->answer, "status", STATUS_WORDS, &is_infeasible));
    TRY(read_roles(reader, &assignment));
    return is_infeasible ? audit_infeasible(reader, &problem, &assignment)
                         : audit_optimum(reader, &problem, &assignment);
}
