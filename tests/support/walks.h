/* Walks for tests, and the paper's definitions of the basic augmenting structures, spelled out. */
#ifndef CAPSTAB_TESTS_WALKS_H
#define CAPSTAB_TESTS_WALKS_H

#include "support/suite.h"
#include "walk/walk.h"

/* Builds the walk through the given vertices, or fails the test. */
#define WALK(graph, ...)                                                                           \
    sample_walk(graph, sizeof((int32_t[]){__VA_ARGS__}) / sizeof(int32_t), (int32_t[]){__VA_ARGS__})

capstab_walk *sample_walk(const capstab_graph *graph, int32_t count, const int32_t *vertices);

/* A graph with a c-matching, and its lookup tables. */
struct instance {
    struct pool pool;
    capstab_graph *graph;
    struct deals deals;
};

/* Takes over `graph`. */
struct instance instance_of(capstab_graph *graph, int32_t count, const int32_t *edges);

/* Takes over `graph`, and picks a random c-matching of it. */
struct instance instance_random(uint64_t *seed, capstab_graph *graph);

/* Unit capacities, a near-perfect matching and few other edges: long walks, rich in blossoms. */
struct instance instance_maze(uint64_t *seed);

void instance_release(struct instance *instance);

/* The three arguments by which the public functions take an instance. */
#define INSTANCE(instance) (instance)->graph, (instance)->deals.count, (instance)->deals.edges

/* A random alternating walk of at most `max_length` ≤ 255 edges. */
capstab_walk *sample_alternating_walk(uint64_t *seed, const struct instance *instance,
                                      int32_t max_length);

/* The vertices as text, such as "0 1 2". It is valid until the next call. */
const char *walk_text(const capstab_walk *walk);

/* Fails the test unless the structure is augmenting and has the shape and parts that it claims. */
void expect_structure(const capstab_graph *graph, const struct deals *deals,
                      const capstab_structure *structure);

#endif
