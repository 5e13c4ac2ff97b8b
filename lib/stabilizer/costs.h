/* What it costs to change each player, and who may not be changed. */
#ifndef CAPSTAB_STABILIZER_COSTS_H
#define CAPSTAB_STABILIZER_COSTS_H

#include <capstab/remedy.h>

#include "graph/graph.h"

/* A capacity above this counts as unlimited, and is never cut. */
#define MAX_CUT_CAPACITY 1000000000

/* Solvers count in whole units, each of which is unit / divisor × 10^-scale. */
struct costs {
    wide *units;        /* For each vertex, or NULL if every cost is one unit. */
    bool *is_protected; /* For each vertex, or NULL if none is. */
    wide unit;
    wide divisor;
    int32_t scale;
    wide cheapest, dearest; /* In units. */
};

static const struct costs UNIT_COSTS = {.unit = 1, .divisor = 1, .cheapest = 1, .dearest = 1};

/* Checks the costs, which may be NULL, and the protected vertices, and copies them to `pool`. */
capstab_status costs_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                            capstab_action action, const capstab_numbers *given,
                            const struct id_list *protected_vertices, struct costs *costs);

static inline wide costs_of(const struct costs *costs, int32_t vertex)
{
    return costs->units ? costs->units[vertex] : 1;
}

static inline bool costs_allow(const struct costs *costs, int32_t vertex)
{
    return !costs->is_protected || !costs->is_protected[vertex];
}

double costs_to_double(const struct costs *costs, wide units);

#endif
