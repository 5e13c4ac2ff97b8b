/*
 * Pricing, in the sense of column generation: one pass over many edges, which finds for each vertex
 * the few with the greatest gain w_uv - y_u - y_v at given prices.
 *
 * Ties are broken by a hash of the edge. Otherwise vertices that are alike would all pick the same
 * partners, who cannot serve them all.
 */
#ifndef CAPSTAB_FRACTIONAL_PRICING_H
#define CAPSTAB_FRACTIONAL_PRICING_H

#include "base/select.h"
#include "fractional/filter.h"
#include "fractional/network.h"

/* Dual variables beyond the vertices' prices, such as those of blossoms. */
struct extra_cover {
    /* Twice what they add to the cover of an edge. It is from 0 to 8 times the largest weight.
     * Several threads may call it at once. */
    int64_t (*amount_2x)(const void *context, int32_t u, int32_t v);
    const void *context;
    /* For each vertex. The amount for an edge is at least the lesser of these at its ends. */
    const int64_t *least_2x;
};

/* A vertex's best edges so far. */
struct basket {
    struct keyed *edges; /* By score. Once it is full, a binary heap with the worst on top. */
    int32_t quota;
    int32_t count;
};

struct pricing {
    const capstab_graph *graph;
    struct basket *baskets; /* One for each vertex. */
    struct bar *bars;       /* Likewise. */
    uint64_t *marks;        /* What the filter found in the latest batch. */
    int tie_bits;           /* A score is twice the gain, followed by this many bits of a hash. */
};

/* Which edges a pass offers to the baskets. It leaves out those that no optimum needs. */
struct pass {
    struct edge_sample sample;
    const bool *skipped;             /* NULL, or for each edge of the graph. */
    const struct extra_cover *extra; /* May be NULL. */
};

/* Stands for a gain that every edge has. */
#define ANY_GAIN INT64_MIN

/* How many edges a vertex is worth keeping: a few more than it can use. */
int32_t pricing_quota(const capstab_graph *graph, int32_t vertex);

capstab_status pricing_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                              struct pricing *pricing);

/*
 * Empties a vertex's basket, to keep up to `quota` edges that gain `least_gain_2x` or more. Once it
 * is full, the vertex's bar is the gain of its worst edge. `quota` is at most pricing_quota().
 */
void pricing_open(struct pricing *pricing, int32_t vertex, int64_t price_2x, int32_t quota,
                  int64_t least_gain_2x);

capstab_status pricing_run(struct job *job, struct pricing *pricing, const struct pass *pass);

/* After a pass: how many edges in a vertex's basket are also in that of their other end. */
int32_t pricing_count_mutual(const struct pricing *pricing, int32_t vertex);

#endif
