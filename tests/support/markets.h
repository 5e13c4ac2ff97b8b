/* Markets for the tests of both games. */
#ifndef CAPSTAB_TESTS_MARKETS_H
#define CAPSTAB_TESTS_MARKETS_H

#include "graph/graph.h"
#include "support/sample.h"

/* A market under construction. It starts as {0}, with room for MARKET_ROOM vertices and edges. */
enum {
    MARKET_ROOM = 20000
};

struct market {
    int32_t n;
    int32_t m;
    int32_t ends[2 * MARKET_ROOM];
    int64_t weights[MARKET_ROOM];
    int64_t capacities[MARKET_ROOM];
};

/* Adds `count` players, and returns the id of the first. */
static inline int32_t market_add(struct market *market, int32_t count, int64_t capacity)
{
    for (int32_t i = 0; i < count; i++)
        market->capacities[market->n++] = capacity;
    return market->n - count;
}

static inline void market_join(struct market *market, int32_t u, int32_t v, int64_t weight)
{
    market->ends[2 * market->m] = u;
    market->ends[2 * market->m + 1] = v;
    market->weights[market->m++] = weight;
}

static inline void market_add_path(struct market *market, int32_t count, int64_t weight)
{
    int32_t first = market_add(market, count, 1);
    for (int32_t v = first + 1; v < market->n; v++)
        market_join(market, v - 1, v, weight);
}

static inline void market_add_cycle(struct market *market, int32_t count, int64_t weight)
{
    market_add_path(market, count, weight);
    market_join(market, market->n - 1, market->n - count, weight);
}

/* Joins each of `count` new players to the next `reach`, with weights from `low` to `high`. */
static inline void market_add_band(struct market *market, uint64_t *seed, int32_t count,
                                   int32_t reach, int64_t capacity, int64_t low, int64_t high)
{
    for (int32_t u = market_add(market, count, capacity); u < market->n; u++)
        for (int32_t v = u + 1; v <= u + reach && v < market->n; v++)
            market_join(market, u, v, random_between(seed, low, high));
}

/* Adds a bipartite, and so stable, component in which each of `side` players has `degree` edges. */
static inline void market_add_bipartite(struct market *market, uint64_t *seed, int32_t side,
                                        int32_t degree, int64_t max_capacity, int64_t max_weight)
{
    int32_t first = market->n;
    for (int32_t v = 0; v < 2 * side; v++)
        market_add(market, 1, random_between(seed, 1, max_capacity));
    for (int32_t u = 0; u < side; u++) {
        for (int32_t k = 0, v = u; k < degree; k++) {
            market_join(market, first + u, first + side + v % side,
                        random_between(seed, 1, max_weight));
            v += (int32_t)random_between(seed, 1, side / degree);
        }
    }
}

static inline void market_add_graph(struct market *market, const capstab_graph *graph)
{
    int32_t first = market->n;
    for (int32_t v = 0; v < graph->vertex_count; v++)
        market_add(market, 1, graph->capacity[v]);
    for (int32_t e = 0; e < graph->edge_count; e++)
        market_join(market, first + graph_end(graph, e, 0), first + graph_end(graph, e, 1),
                    graph->weight[e]);
}

/* Builds the graph, and empties the market for the next one. */
static inline capstab_graph *market_finish(struct market *market)
{
    capstab_graph *graph =
        sample_graph(market->n, market->m, market->ends, market->weights, market->capacities);
    market->n = market->m = 0;
    return graph;
}

/* Makes a list from words such as "1 0.5 2/3". */
static inline capstab_numbers *numbers_from_words(const char *words)
{
    char texts[32][48] = {{0}};
    const char *values[32] = {texts[0]};
    int32_t count = 1;
    for (size_t length = 0; *words; words++) {
        if (*words == ' ') {
            values[count] = texts[count];
            count++;
            length = 0;
        } else {
            texts[count - 1][length++] = *words;
        }
    }
    capstab_numbers *numbers = NULL;
    EXPECT_OK(capstab_numbers_create_texts(context, count, values, &numbers));
    return numbers;
}

/* Expects the exact texts of a list to be these words. */
static inline void expect_words(const capstab_numbers *numbers, const char *words)
{
    char text[1024] = "";
    size_t length = 0;
    for (int32_t i = 0; i < capstab_numbers_count(numbers); i++) {
        if (i > 0)
            text[length++] = ' ';
        length += capstab_numbers_text(numbers, i, text + length, sizeof text - length);
    }
    ck_assert_str_eq(text, words);
}

#endif
