/* The inside of the graph handle. */
#ifndef CAPSTAB_GRAPH_GRAPH_H
#define CAPSTAB_GRAPH_GRAPH_H

#include <capstab/graph.h>

#include "base/numbers.h"

/* Every scaled weight is below 10^WEIGHT_DIGITS, so 64 bits hold 92 times the largest. */
enum {
    WEIGHT_DIGITS = 17
};
#define WEIGHT_LIMIT INT64_C(100000000000000000)

/* An edge, seen from one of its ends. */
struct arc {
    int32_t head;
    int32_t edge;
};

struct capstab_graph {
    struct pool pool;
    void *topology; /* The igraph_t from which the index below is derived. */
    int32_t vertex_count;
    int32_t edge_count;

    int32_t *ends;    /* Edge e was given as (ends[2e], ends[2e + 1]). */
    int32_t *first;   /* The arcs of v are arcs[first[v]] up to arcs[first[v + 1]], */
    struct arc *arcs; /* in increasing order of head. */

    int64_t *capacity;
    int64_t *weight; /* In units of 10^-scale, and 0 where the weight is negative. */
    int32_t scale;
    int64_t max_weight;
    capstab_numbers weights; /* With their signs. It shares `weight` unless one is negative. */
    double rounding_error;
};

/* What a graph is built from. At most one form of weights is given; with none, all are 1. */
struct graph_parts {
    int32_t vertex_count;
    int32_t edge_count;
    const int32_t *ends;
    const int64_t *capacities;
    const int64_t *integers; /* In units of 10^-scale. */
    int32_t scale;
    const double *doubles;
    const char *const *texts;
    const struct decimal *decimals;
    capstab_rounding rounding;
    bool is_signed; /* Whether weights may be negative. */
};

/* Validates the parts and builds the graph. `*out` is set only on success. */
capstab_status graph_create(struct job *job, const struct graph_parts *parts, capstab_graph **out);

/* The parts that would build `graph` again. They point into it. */
struct graph_parts graph_parts_of(const capstab_graph *graph);

/* Builds the subgraph on the vertices that are not `gone`. Either map may be NULL. */
capstab_status graph_without(struct job *job, const capstab_graph *graph, const bool *gone,
                             int32_t *vertex_map, int32_t *edge_map, capstab_graph **out);

/* Fails unless `vertices` holds `count` ids of the graph. */
capstab_status graph_check_vertices(struct job *job, const capstab_graph *graph, int32_t count,
                                    const int32_t *vertices);

/* The steps of graph_create(), each of which fills its part of the graph. */
capstab_status graph_set_weights(struct job *job, const struct graph_parts *parts,
                                 capstab_graph *graph);
capstab_status graph_set_topology(struct job *job, const int32_t *ends, capstab_graph *graph);
void graph_drop_topology(capstab_graph *graph);

static inline bool graph_has_negative_weight(const capstab_graph *graph)
{
    return graph->weight != graph->weights.narrow;
}

static inline int32_t graph_degree(const capstab_graph *graph, int32_t vertex)
{
    return graph->first[vertex + 1] - graph->first[vertex];
}

/* End 0 or end 1 of an edge. */
static inline int32_t graph_end(const capstab_graph *graph, int32_t edge, int end)
{
    return graph->ends[2 * (size_t)edge + (size_t)end];
}

static inline int32_t graph_other_end(const capstab_graph *graph, int32_t edge, int32_t vertex)
{
    return graph_end(graph, edge, 0) ^ graph_end(graph, edge, 1) ^ vertex;
}

#endif
