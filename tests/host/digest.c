#include "host/digest.h"

#include <string.h>

#include "support/suite.h"

/* Hashes an array from an accessor whose last argument is the count, which may be NULL. */
#define ARRAY(accessor, ...)                                                                       \
    do {                                                                                           \
        int32_t count = -1;                                                                        \
        const void *items = accessor(__VA_ARGS__, &count);                                         \
        EXPECT(count >= 0 && items == accessor(__VA_ARGS__, NULL));                                \
        digest_bytes(digest, items, (size_t)count * sizeof *accessor(__VA_ARGS__, NULL));          \
    } while (0)

static void mix(uint64_t *digest, int64_t value)
{
    *digest = (*digest ^ (uint64_t)value) * UINT64_C(1099511628211);
}

void digest_bytes(uint64_t *digest, const void *bytes, size_t size)
{
    mix(digest, (int64_t)size);
    for (size_t i = 0; i < size; i++)
        mix(digest, ((const unsigned char *)bytes)[i]);
}

static void digest_text(uint64_t *digest, const char *text)
{
    digest_bytes(digest, text, text ? strlen(text) : 0);
}

static void digest_double(uint64_t *digest, double value)
{
    digest_bytes(digest, &value, value != 0 ? sizeof value : 0);
}

void digest_numbers(uint64_t *digest, const capstab_numbers *numbers)
{
    int32_t count = capstab_numbers_count(numbers);
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    for (int32_t i = 0; i < count; i++) {
        digest_bytes(digest, text, capstab_numbers_text(numbers, i, text, sizeof text));
        digest_double(digest, capstab_numbers_double(numbers, i));
    }
}

void digest_graph(uint64_t *digest, const capstab_graph *graph)
{
    size_t n = (size_t)capstab_graph_vertex_count(graph);
    size_t m = (size_t)capstab_graph_edge_count(graph);
    digest_bytes(digest, capstab_graph_ends(graph), 2 * m * sizeof(int32_t));
    digest_bytes(digest, capstab_graph_capacities(graph), n * sizeof(int64_t));
    digest_bytes(digest, capstab_graph_scaled_weights(graph, NULL), m * sizeof(int64_t));
    digest_numbers(digest, capstab_graph_weights(graph));
    digest_double(digest, capstab_graph_rounding_error(graph));
    mix(digest, capstab_graph_find_edge(graph, 0, 1) + 1);
}

void digest_walk(uint64_t *digest, const capstab_walk *walk)
{
    ARRAY(capstab_walk_vertices, walk);
    ARRAY(capstab_walk_edges, walk);
}

void digest_matching(uint64_t *digest, const capstab_matching *matching)
{
    ARRAY(capstab_matching_edges, matching);
    ARRAY(capstab_matching_vertex_blossoms, matching);
    ARRAY(capstab_matching_blossom_parents, matching);
    ARRAY(capstab_matching_blossom_bases, matching);
    digest_numbers(digest, capstab_matching_value(matching));
    digest_numbers(digest, capstab_matching_prices(matching));
    digest_numbers(digest, capstab_matching_blossom_prices(matching));
}

void digest_fractional(uint64_t *digest, const capstab_fractional *fractional)
{
    mix(digest, capstab_fractional_engine(fractional));
    ARRAY(capstab_fractional_halves, fractional);
    digest_numbers(digest, capstab_fractional_value(fractional));
    digest_numbers(digest, capstab_fractional_prices(fractional));
    digest_numbers(digest, capstab_fractional_surpluses(fractional));
    for (int32_t i = 0; i <= capstab_fractional_cycle_count(fractional); i++)
        digest_walk(digest, capstab_fractional_cycle(fractional, i));
}

void digest_stability(uint64_t *digest, const capstab_stability *stability)
{
    mix(digest, capstab_stability_is_stable(stability));
    ARRAY(capstab_stability_edges, stability);
    digest_numbers(digest, capstab_stability_value(stability));
    digest_numbers(digest, capstab_stability_prices(stability));
    digest_walk(digest, capstab_stability_walk(stability));
}

void digest_stabilizer(uint64_t *digest, const capstab_stabilizer *stabilizer)
{
    mix(digest, capstab_stabilizer_verdict(stabilizer) ^ CAPSTAB_VERDICT_INFEASIBLE);
    mix(digest, capstab_stabilizer_action(stabilizer));
    mix(digest, capstab_stabilizer_lower_bound(stabilizer));
    ARRAY(capstab_stabilizer_vertices, stabilizer);
    ARRAY(capstab_stabilizer_edges, stabilizer);
    digest_numbers(digest, capstab_stabilizer_value(stabilizer));
    digest_numbers(digest, capstab_stabilizer_prices(stabilizer));
    digest_walk(digest, capstab_stabilizer_walk(stabilizer));
    digest_walk(digest, capstab_stabilizer_reason(stabilizer, 0));
}

void digest_structure(uint64_t *digest, const capstab_structure *structure)
{
    mix(digest, capstab_structure_shape(structure));
    mix(digest, capstab_structure_root(structure) + 1);
    digest_walk(digest, capstab_structure_walk(structure));
    digest_walk(digest, capstab_structure_path(structure));
    digest_walk(digest, capstab_structure_blossom(structure, 0));
    digest_walk(digest, capstab_structure_blossom(structure, 1));
}

void digest_auxiliary(uint64_t *digest, const capstab_auxiliary *auxiliary)
{
    digest_graph(digest, capstab_auxiliary_graph(auxiliary));
    ARRAY(capstab_auxiliary_matching, auxiliary);
    ARRAY(capstab_auxiliary_vertex_origins, auxiliary);
    ARRAY(capstab_auxiliary_edge_origins, auxiliary);
    ARRAY(capstab_auxiliary_copies, auxiliary, 0);
}

void digest_reduction(uint64_t *digest, const capstab_reduction *reduction)
{
    digest_graph(digest, capstab_reduction_graph(reduction));
    ARRAY(capstab_reduction_roles, reduction);
    ARRAY(capstab_reduction_origins, reduction);
    ARRAY(capstab_reduction_indices, reduction);
}

void digest_outcome(uint64_t *digest, const capstab_outcome *outcome)
{
    mix(digest, capstab_outcome_exists(outcome));
    ARRAY(capstab_outcome_edges, outcome);
    digest_numbers(digest, capstab_outcome_value(outcome));
    digest_numbers(digest, capstab_outcome_shares(outcome));
    digest_numbers(digest, capstab_outcome_payoffs(outcome));
    digest_numbers(digest, capstab_outcome_outside_options(outcome));
    digest_double(digest, capstab_outcome_residual(outcome));
    digest_walk(digest, capstab_outcome_walk(outcome));
}

void digest_core(uint64_t *digest, const capstab_core *core)
{
    mix(digest, capstab_core_is_empty(core));
    digest_numbers(digest, capstab_core_value(core));
    digest_numbers(digest, capstab_core_allocation(core));
    digest_numbers(digest, capstab_core_multipliers(core));
    ARRAY(capstab_core_coalition_edges, core, 0);
}

void digest_membership(uint64_t *digest, const capstab_membership *membership)
{
    mix(digest, capstab_membership_is_member(membership));
    ARRAY(capstab_membership_coalition, membership);
    ARRAY(capstab_membership_edges, membership);
    digest_numbers(digest, capstab_membership_value(membership));
    digest_numbers(digest, capstab_membership_payoff(membership));
}

void digest_market(uint64_t *digest, const capstab_market *market)
{
    const char *const *names = capstab_market_names(market);
    digest_graph(digest, capstab_market_graph(market));
    for (int32_t v = 0; v < capstab_graph_vertex_count(capstab_market_graph(market)); v++)
        digest_text(digest, names[v]);
    mix(digest, capstab_market_find_vertex(market, "1") + 1);
    mix(digest, capstab_market_tally(market, CAPSTAB_TALLY_RECORDS));
    ARRAY(capstab_market_matching, market);
    digest_numbers(digest, capstab_market_allocation(market));
    digest_numbers(digest, capstab_market_shares(market));
    digest_text(digest, capstab_market_format(market));
    digest_text(digest, capstab_market_weight_column(market));
    digest_text(digest, capstab_market_account(market));
    digest_text(digest, capstab_market_notes(market));
}

void digest_drawing(uint64_t *digest, const capstab_drawing *drawing)
{
    digest_text(digest, capstab_drawing_dot(drawing));
}
