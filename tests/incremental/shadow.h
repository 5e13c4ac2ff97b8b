/* A plain table of weights that follows a live market, and random edits for both. */
#ifndef CAPSTAB_TESTS_SHADOW_H
#define CAPSTAB_TESTS_SHADOW_H

#include <string.h>

#include "incremental/live.h"
#include "support/sample.h"

enum {
    SHADOW_ROOM = 48,
    SHADOW_SCALE = 2,
    NO_DEAL = INT32_MIN
};

struct shadow {
    int32_t count;
    int64_t capacity[SHADOW_ROOM];            /* -1 for a vertex that is absent. */
    int64_t weight[SHADOW_ROOM][SHADOW_ROOM]; /* In hundredths, or NO_DEAL. */
};

/* The kind of market that a run of edits makes. */
struct style {
    int32_t players;
    int32_t reach; /* Partners' ids differ by at most this. */
    int64_t lightest, heaviest, most_capacity;
};

static inline struct style random_style(uint64_t *seed, int32_t most_players)
{
    static const int64_t weights[][2] = {{1, 1}, {0, 3}, {1, 1000}, {20, 26}, {900, 1000}, {-2, 3}};
    const int64_t *range = weights[random_between(seed, 0, 5)];
    int32_t players = (int32_t)random_between(seed, 3, most_players);
    int32_t reach = (int32_t)random_between(seed, 2, random_between(seed, 0, 2) ? 4 : players);
    return (struct style){players, reach, range[0], range[1], random_between(seed, 1, 3)};
}

static inline capstab_graph *shadow_graph(const struct shadow *shadow)
{
    static int32_t ends[SHADOW_ROOM * SHADOW_ROOM];
    static int64_t weights[SHADOW_ROOM * SHADOW_ROOM];
    int64_t capacities[SHADOW_ROOM];
    size_t m = 0;
    for (int32_t u = 0; u < shadow->count; u++) {
        capacities[u] = max64(shadow->capacity[u], 0);
        for (int32_t v = 0; v < u; v++) {
            ends[2 * m] = u;
            ends[2 * m + 1] = v;
            weights[m] = shadow->weight[u][v];
            m += weights[m] != NO_DEAL;
        }
    }
    capstab_graph *graph = NULL;
    EXPECT_OK(capstab_graph_create_signed(context, shadow->count, (int32_t)m, ends, weights,
                                          SHADOW_SCALE, capacities, CAPSTAB_ROUNDING_REFUSE,
                                          &graph));
    return graph;
}

static inline struct edit random_edit(uint64_t *seed, struct style style,
                                      const struct shadow *shadow)
{
    int32_t u = (int32_t)random_between(seed, 0, min64(shadow->count, style.players - 1));
    int32_t v = (int32_t)random_between(seed, max64(0, u - style.reach),
                                        min64(u + style.reach, style.players - 1));
    int64_t capacity = random_between(seed, 1, style.most_capacity);
    int64_t dice = random_between(seed, 0, 999);
    if (shadow->capacity[u] < 0)
        return (struct edit){EDIT_ADD_VERTEX, u, .capacity = capacity};
    if (dice < 20)
        return (struct edit){.kind = EDIT_REMOVE_VERTEX, .u = u};
    if (dice < 30)
        return (struct edit){EDIT_CAPACITY, u, .capacity = dice < 26 ? 0 : INT64_MAX};
    if (dice < 130 || u == v || shadow->capacity[v] < 0)
        return (struct edit){EDIT_CAPACITY, u, .capacity = capacity};
    if (dice < 400 && shadow->weight[u][v] != NO_DEAL)
        return (struct edit){.kind = EDIT_REMOVE_EDGE, .u = u, .v = v};
    struct decimal weight = {.digits = random_between(seed, style.lightest, style.heaviest)};
    weight.exponent = dice < 990 ? 0 : -(int32_t)random_between(seed, 1, SHADOW_SCALE);
    return (struct edit){EDIT_WEIGHT, u, v, .weight = weight};
}

static inline void shadow_apply(struct shadow *shadow, struct edit edit)
{
    wide weight = edit.weight.digits;
    wide_shift(&weight, SHADOW_SCALE + edit.weight.exponent);
    if (edit.kind == EDIT_WEIGHT || edit.kind == EDIT_REMOVE_EDGE)
        shadow->weight[edit.u][edit.v] = shadow->weight[edit.v][edit.u] =
            edit.kind == EDIT_WEIGHT ? (int64_t)weight : NO_DEAL;
    else
        shadow->capacity[edit.u] = edit.kind == EDIT_REMOVE_VERTEX ? -1 : edit.capacity;
    for (int32_t v = 0; edit.kind == EDIT_REMOVE_VERTEX && v < shadow->count; v++)
        shadow->weight[edit.u][v] = shadow->weight[v][edit.u] = NO_DEAL;
    shadow->count += edit.u == shadow->count;
}

/* Starts a shadow with `edits` random edits, and returns the live market that equals it. */
static inline capstab_live *shadow_start(uint64_t *seed, struct style style, int32_t edits,
                                         struct shadow *shadow)
{
    for (int32_t u = 0; u < SHADOW_ROOM; u++) {
        shadow->capacity[u] = -1;
        for (int32_t v = 0; v < SHADOW_ROOM; v++)
            shadow->weight[u][v] = NO_DEAL;
    }
    shadow->count = 0;
    for (int32_t i = 0; i < edits; i++)
        shadow_apply(shadow, random_edit(seed, style, shadow));
    for (int32_t v = 0; v < shadow->count; v++)
        shadow->capacity[v] = max64(shadow->capacity[v], 0);
    capstab_graph *graph = shadow_graph(shadow);
    capstab_live *live = NULL;
    if (edits == 0) /* Without decimals, so that the scale has to change. */
        graph->scale = 0;
    EXPECT_OK(capstab_live_create(context, graph, CAPSTAB_ROUNDING_REFUSE, &live));
    EXPECT_OK(capstab_live_set_signed(context, live, true));
    capstab_graph_free(graph);
    return live;
}

static inline capstab_status live_apply(capstab_live *live, struct edit edit)
{
    switch (edit.kind) {
    case EDIT_WEIGHT:
        return capstab_live_set_weight(context, live, edit.u, edit.v, (int64_t)edit.weight.digits,
                                       -edit.weight.exponent);
    case EDIT_REMOVE_EDGE:
        return capstab_live_remove_edge(context, live, edit.u, edit.v);
    case EDIT_CAPACITY:
        return capstab_live_set_capacity(context, live, edit.u, edit.capacity);
    case EDIT_ADD_VERTEX:
        return capstab_live_add_vertex(context, live, edit.u, edit.capacity);
    default:
        return capstab_live_remove_vertex(context, live, edit.u);
    }
}

/* The market's own proof holds, and so do the invariants behind it. */
static inline void expect_proved(capstab_live *live)
{
    capstab_graph *graph = NULL;
    capstab_matching *matching = NULL;
    live->job = job_begin(context);
    EXPECT_OK(layout_check(live->layout));
    EXPECT_OK(capstab_live_to_graph(context, live, NULL, &graph));
    EXPECT_OK(capstab_live_to_matching(context, live, &matching));
    EXPECT_OK(capstab_matching_verify(context, graph, matching));
    capstab_matching_free(matching);
    capstab_graph_free(graph);
}

static inline void expect_solves_alike(const capstab_live *live, const capstab_graph *graph)
{
    capstab_stability *fresh = NULL;
    capstab_graph clamped = *graph; /* A deal at a loss is as good as one of weight 0. */
    clamped.weights.narrow = graph->weight;
    EXPECT_OK(capstab_stability_solve(context, &clamped, CAPSTAB_MAXIMUM_MATCHING, NULL, &fresh));
    EXPECT(strcmp(text_of(capstab_live_value(live), 0),
                  text_of(capstab_stability_value(fresh), 0)) == 0);
    EXPECT(capstab_live_is_stable(live) == capstab_stability_is_stable(fresh));
    capstab_stability_free(fresh);
}

static inline void expect_as_shadow(capstab_live *live, const struct shadow *shadow)
{
    capstab_graph *graph = shadow_graph(shadow);
    EXPECT(capstab_live_vertex_count(live) == shadow->count);
    EXPECT(capstab_live_edge_count(live) == graph->edge_count);
    for (int32_t v = 0; v < shadow->count; v++)
        EXPECT(capstab_live_capacity(live, v) == shadow->capacity[v]);
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t scale = 0;
        int64_t digits = 0;
        EXPECT(capstab_live_weight(live, graph_end(graph, e, 0), graph_end(graph, e, 1), &digits,
                                   &scale));
        wide weight = digits;
        wide_shift(&weight, SHADOW_SCALE - scale);
        EXPECT(weight == graph->weights.narrow[e]);
    }
    expect_proved(live);
    expect_solves_alike(live, graph);
    capstab_graph_free(graph);
}

/* A hash of the deals and the prices, which differ between optima. */
static inline uint64_t fingerprint(const capstab_live *live)
{
    uint64_t hash = 0;
    capstab_numbers *prices = NULL;
    int32_t count = capstab_live_vertex_count(live);
    EXPECT_OK(capstab_live_copy_prices(context, live, count, NULL, &prices));
    for (int32_t v = 0; v < count; v++) {
        int32_t partners[SHADOW_ROOM];
        for (int32_t i = capstab_live_partners(live, v, partners, SHADOW_ROOM); i-- > 0;)
            hash = scramble(hash + (uint64_t)partners[i]);
        hash = scramble(hash + (uint64_t)prices->narrow[v]);
    }
    capstab_numbers_free(prices);
    return hash;
}

#endif
