/* Graphs for tests: the paper's figures, and seeded random ones. */
#ifndef CAPSTAB_TESTS_SAMPLE_H
#define CAPSTAB_TESTS_SAMPLE_H

#include "support/suite.h"

/* A number from `low` to `high` inclusive. `seed` is the generator's state. */
int64_t random_between(uint64_t *seed, int64_t low, int64_t high);

/* Builds a graph with whole weights, or fails the test. The two last arrays may be NULL. */
capstab_graph *sample_graph(int32_t n, int32_t m, const int32_t *ends, const int64_t *weights,
                            const int64_t *capacities);

/*
 * A random graph of 1 to `max_vertices` vertices and at most `max_edges` edges. The seed also picks
 * the kind of weights (equal, small with zeros, wide, or near ties at 10^15) and of capacities (all
 * 1, up to 3, or with some 0 and some huge).
 */
capstab_graph *sample_random(uint64_t *seed, int32_t max_vertices, int32_t max_edges);

/* A complete graph on points of a line that lie in clumps, so that some deals must reach far. */
capstab_graph *sample_clumps(uint64_t *seed, int32_t n);

/* Writes a random c-matching to `edges`, which has room for m. Returns its size. */
int32_t sample_matching(uint64_t *seed, const capstab_graph *graph, int32_t *edges);

/* Figure 1: the vertices t u v x y z a b c are 0 to 8. */
capstab_graph *sample_figure_1(void);
extern const int32_t FIGURE_1_BOLD[5];

capstab_graph *sample_figure_3(void);

#endif
