/* An unstable market, with valid arguments about it for every public operation. */
#ifndef CAPSTAB_TESTS_SCENE_H
#define CAPSTAB_TESTS_SCENE_H

#include <capstab/igraph.h>

#include "base/pool.h"
#include "host/folder.h"
#include "support/suite.h"

/* Vertices in a row, each joined to some of the next four. */
struct recipe {
    int32_t vertex_count;
    int64_t least_weight; /* In hundredths. */
    int64_t most_weight;
    int64_t most_capacity;
};

struct ids {
    int32_t count;
    const int32_t *items;
};

enum {
    MOST_FIXTURES = 32
};

struct scene {
    struct pool pool;
    bool is_small; /* The exponential operations can run, and the searches can finish. */
    double search_seconds;

    /* The graph, and each form that it can be built from. */
    capstab_graph *graph;
    int32_t n, m;
    int32_t *ends;
    int64_t *weights, *capacities;
    double *doubles;
    const char **texts, **names;
    igraph_t igraph;

    capstab_matching *matching;
    struct ids best; /* The edges of `matching`. */
    capstab_fractional *fractional;
    capstab_stability *stability;
    const capstab_walk *walk; /* It augments `best`. */
    capstab_walk *return_trip;
    capstab_numbers *epsilon;
    capstab_auxiliary *auxiliary;
    capstab_walk *lifted;
    struct ids lifted_matching;
    capstab_stabilizer *explained;

    /* The market after its capacity-stabilizer. */
    capstab_stabilizer *cut;
    capstab_graph *calm;
    struct ids deals;
    capstab_outcome *outcome;
    struct ids kept; /* `deals` without some isolated edges, so that it can be kept, at a cost. */
    int32_t exposed; /* An end of one of those. */

    /* Only in a small scene. */
    capstab_core *core;
    capstab_numbers *allocation;
    capstab_membership *membership;
    capstab_reduction *reduction;
    struct ids dominating;

    capstab_market *market;
    capstab_options *options;
    struct path folder;
    struct path edge_file, capacity_file, graphml_file, gzip_file, share_file, payoff_file;

    void *fixtures[MOST_FIXTURES];
};

/* What one file of operations sets up for itself in each scene. */
struct fixture {
    size_t size;
    void (*prepare)(const struct scene *scene, void *own);
    void (*release)(void *own);
};

/* Returns its place in `fixtures`. Call it before any scene is made. */
int32_t scene_add_fixture(struct fixture fixture);

enum {
    SMALL_SCENE_COUNT = 3,
    SCENE_COUNT = 5 /* The last two have over 1,000 edges: one for the auction, one unweighted. */
};

extern const struct recipe RECIPES[SCENE_COUNT];

struct scene *scene_create(const struct recipe *recipe);

void scene_free(struct scene *scene);

#endif
