/* Assignment problems for tests, as plain data. */
#ifndef CAPSTAB_TESTS_ASSIGNMENT_CASES_H
#define CAPSTAB_TESTS_ASSIGNMENT_CASES_H

#include "assignment/assignment.h"
#include "support/sample.h"

enum {
    MOST_VERTICES = 1200,
    MOST_EDGES = 12000
};

struct example {
    int32_t n, m;
    int32_t ends[2 * MOST_EDGES];
    int64_t weights[MOST_EDGES];
    uint8_t edge_rules[MOST_EDGES];
    int64_t capacities[MOST_VERTICES];
    int64_t minimums[MOST_VERTICES];
    capstab_sense sense;
    capstab_size size;
    int64_t count;

    capstab_graph *graph;
    capstab_rules *rules;
    capstab_assignment *answer;
};

static inline void example_release(struct example *example)
{
    capstab_graph_free(example->graph);
    capstab_rules_free(example->rules);
    capstab_assignment_free(example->answer);
    example->graph = NULL;
    example->rules = NULL;
    example->answer = NULL;
}

/* Starts again with `n` vertices of capacity 1, no edges and no rules. */
static inline void example_reset(struct example *example, int32_t n)
{
    example_release(example);
    example->n = n;
    example->m = 0;
    example->sense = CAPSTAB_SENSE_MAXIMIZE;
    example->size = CAPSTAB_SIZE_FREE;
    example->count = 0;
    for (int32_t v = 0; v < n; v++) {
        example->capacities[v] = 1;
        example->minimums[v] = 0;
    }
}

static inline void example_add(struct example *example, int32_t u, int32_t v, int64_t weight)
{
    example->ends[2 * (size_t)example->m] = u;
    example->ends[2 * (size_t)example->m + 1] = v;
    example->edge_rules[example->m] = EDGE_OPTIONAL;
    example->weights[example->m++] = weight;
}

static inline int32_t example_list(const struct example *example, enum edge_rule rule,
                                   int32_t *edges)
{
    int32_t count = 0;
    for (int32_t e = 0; e < example->m; e++)
        if (example->edge_rules[e] == rule)
            edges[count++] = e;
    return count;
}

/* Makes the graph and the rules, and drops any answer. */
static inline void example_build(struct example *example)
{
    static int32_t edges[MOST_EDGES];
    example_release(example);
    EXPECT_OK(capstab_graph_create_signed(context, example->n, example->m, example->ends,
                                          example->weights, 0, example->capacities,
                                          CAPSTAB_ROUNDING_REFUSE, &example->graph));
    EXPECT_OK(capstab_rules_create(context, &example->rules));
    capstab_rules *rules = example->rules;
    EXPECT_OK(capstab_rules_set_sense(context, rules, example->sense));
    EXPECT_OK(capstab_rules_set_size(context, rules, example->size, example->count));
    EXPECT_OK(capstab_rules_set_minimums(context, rules, example->n, example->minimums));
    int32_t count = example_list(example, EDGE_REQUIRED, edges);
    EXPECT_OK(capstab_rules_set_required(context, rules, count, edges));
    count = example_list(example, EDGE_FORBIDDEN, edges);
    EXPECT_OK(capstab_rules_set_forbidden(context, rules, count, edges));
}

static inline capstab_status example_verify(const struct example *example)
{
    return capstab_assignment_verify(context, example->graph, example->rules, example->answer);
}

static inline capstab_cause example_solve(struct example *example)
{
    example_build(example);
    EXPECT_OK(capstab_assignment_solve(context, example->graph, example->rules, &example->answer));
    EXPECT_OK(example_verify(example));
    return capstab_assignment_cause(example->answer);
}

/* Kinds of weight: ties, small of either sign, 17 digits, near ties at 17 digits, and two scales.
 */
static inline int64_t random_weight(uint64_t *seed, int64_t kind)
{
    int64_t top = WEIGHT_LIMIT - 1;
    if (kind <= 1)
        return kind == 0 ? random_between(seed, 0, 1) : random_between(seed, -9, 20);
    if (kind == 2)
        return random_between(seed, -top, top);
    int64_t small = random_between(seed, 0, 5);
    return (kind == 3 ? (top - small) * (1 - 2 * random_between(seed, 0, 1))
                      : small + (top - 5) * random_between(seed, 0, 1));
}

/* Draws every rule for the example's graph. The higher `rarity`, the fewer players have one. */
static inline void example_draw_rules(struct example *example, uint64_t *seed, int64_t rarity)
{
    int64_t most = random_between(seed, 1, 3);
    int64_t least = random_between(seed, 0, 5) > 0;
    bool has_minimums = random_between(seed, 0, 1);
    bool has_lists = random_between(seed, 0, 2) == 0;
    int64_t total = 0;
    for (int32_t v = 0; v < example->n; v++) {
        total += example->capacities[v] = random_between(seed, least, most);
        if (has_minimums && random_between(seed, 0, rarity) == 0)
            example->minimums[v] = random_between(seed, 0, example->capacities[v]);
    }
    for (int32_t e = 0; has_lists && e < example->m; e++)
        if (random_between(seed, 0, 4 + example->m / 4) == 0)
            example->edge_rules[e] = (uint8_t)random_between(seed, EDGE_REQUIRED, EDGE_FORBIDDEN);
    example->sense = (capstab_sense)random_between(seed, 0, 1);
    example->size = (capstab_size)random_between(seed, CAPSTAB_SIZE_FREE, CAPSTAB_SIZE_EXACT);
    if (example->size == CAPSTAB_SIZE_EXACT)
        example->count = total / 2 - random_between(seed, 0, random_between(seed, 0, total / 2));
}

/* A random graph of up to 9 vertices and 13 edges, with random rules. */
static inline void example_draw_small(struct example *example, uint64_t *seed)
{
    example_reset(example, (int32_t)random_between(seed, 0, 9));
    int64_t kind = random_between(seed, 0, 4);
    int64_t wanted = random_between(seed, 4, 13);
    int64_t pairs_left = example->n * (example->n - 1) / 2;
    for (int32_t v = 0; v < example->n; v++)
        for (int32_t u = 0; u < v; u++)
            if (random_between(seed, 1, pairs_left--) <= wanted - example->m)
                example_add(example, u, v, random_weight(seed, kind));
    example_draw_rules(example, seed, random_between(seed, 0, 1));
}

/* Whether the edges whose bits are set meet every rule but that of the most deals. */
static inline bool example_allows(const struct example *example, unsigned subset)
{
    int64_t degrees[16] = {0};
    for (int32_t e = 0; e < example->m; e++) {
        bool chosen = subset >> e & 1;
        if (example->edge_rules[e] == (chosen ? EDGE_FORBIDDEN : EDGE_REQUIRED))
            return false;
        degrees[example->ends[2 * (size_t)e]] += chosen;
        degrees[example->ends[2 * (size_t)e + 1]] += chosen;
    }
    const int64_t *low =
        example->size == CAPSTAB_SIZE_FULL ? example->capacities : example->minimums;
    for (int32_t v = 0; v < example->n; v++)
        if (degrees[v] < low[v] || degrees[v] > example->capacities[v])
            return false;
    return example->size != CAPSTAB_SIZE_EXACT || __builtin_popcount(subset) == example->count;
}

/* Greater for a better subset. */
static inline wide example_merit(const struct example *example, unsigned subset)
{
    wide merit = example->size == CAPSTAB_SIZE_MAX ? (wide)__builtin_popcount(subset) << 80 : 0;
    for (int32_t e = 0; e < example->m; e++)
        if (subset >> e & 1)
            merit += example->sense == CAPSTAB_SENSE_MINIMIZE ? -example->weights[e]
                                                              : example->weights[e];
    return merit;
}

/* Tries every subset. Returns whether one is allowed. */
static inline bool example_search(const struct example *example, wide *best)
{
    bool found = false;
    for (unsigned subset = 0; subset < 1U << example->m; subset++) {
        if (!example_allows(example, subset))
            continue;
        wide merit = example_merit(example, subset);
        *best = !found || merit > *best ? merit : *best;
        found = true;
    }
    return found;
}

/* Whether the example's answer is right, by exhaustive search. */
static inline bool example_is_right(const struct example *example)
{
    wide best = 0;
    bool feasible = example_search(example, &best);
    if (example->answer->cause != CAPSTAB_CAUSE_NONE)
        return !feasible;
    unsigned subset = 0;
    for (int32_t i = 0; i < example->answer->count; i++)
        subset |= 1U << example->answer->edges[i];
    return example_allows(example, subset) && example_merit(example, subset) == best;
}

#endif
