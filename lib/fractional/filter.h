/*
 * The inner loop of pricing, which tests many edges against a bar at each of their ends.
 *
 * It only reads, so threads can share it. On x86-64 it uses AVX2 if the processor has that.
 */
#ifndef CAPSTAB_FRACTIONAL_FILTER_H
#define CAPSTAB_FRACTIONAL_FILTER_H

#include "base/wide.h"
#include "graph/graph.h"

enum {
    FILTER_WIDTH = 64 /* The edges that one word of marks stands for. */
};

/* What the filter reads about a vertex for every edge. */
struct bar {
    int64_t price_2x;
    int64_t gain_2x; /* The vertex has no use for an edge that gains less than this. */
};

/* A random edge from each run of 2^thinning. With no thinning, that is every edge. */
struct edge_sample {
    int thinning;
    uint64_t seed;
};

struct filter {
    const capstab_graph *graph;
    const struct bar *bars;
    struct edge_sample sample;
    /* NULL, or for each vertex. An edge's gain falls by the lesser of these at its ends. */
    const int64_t *least_2x;
};

static inline int32_t edge_sample_at(struct edge_sample sample, int32_t index)
{
    if (sample.thinning == 0)
        return index;
    uint64_t offset = scramble(sample.seed + (uint64_t)index) >> (64 - sample.thinning);
    return index << sample.thinning | (int32_t)offset;
}

/* Twice w_uv - y_u - y_v. */
static inline int64_t filter_gain_2x(const struct filter *filter, int32_t edge)
{
    const capstab_graph *graph = filter->graph;
    return 2 * graph->weight[edge] - filter->bars[graph_end(graph, edge, 0)].price_2x -
           filter->bars[graph_end(graph, edge, 1)].price_2x;
}

/* Bit i says that the sample's edge `start` + i clears a bar. `count` is at most FILTER_WIDTH. */
uint64_t filter_mark(const struct filter *filter, int32_t start, int32_t count);

/* The same, without vector instructions. */
uint64_t filter_mark_portably(const struct filter *filter, int32_t start, int32_t count);

#endif
