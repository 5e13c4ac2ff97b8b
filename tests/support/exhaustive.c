#include "support/exhaustive.h"

#include <string.h>

#include "support/suite.h"

enum {
    MOST = 32
};

struct search {
    const capstab_graph *graph;
    int step; /* 1 to allow half edges, 2 for whole ones only. */
    int64_t room_2x[MOST];
    int64_t later_2x[MOST + 1]; /* The most that the edges from here on can add. */
    int halves[MOST];
    int best_halves[MOST];
    int64_t best_2x;
};

static void try_from(struct search *search, int32_t edge, int64_t value_2x)
{
    const capstab_graph *graph = search->graph;
    if (value_2x + search->later_2x[edge] <= search->best_2x)
        return;
    if (edge == graph->edge_count) {
        search->best_2x = value_2x;
        memcpy(search->best_halves, search->halves, sizeof search->halves);
        return;
    }
    int64_t *u = &search->room_2x[graph_end(graph, edge, 0)];
    int64_t *v = &search->room_2x[graph_end(graph, edge, 1)];
    for (int halves = 2; halves >= 0; halves -= search->step) {
        if (halves > *u || halves > *v)
            continue;
        *u -= halves;
        *v -= halves;
        search->halves[edge] = halves;
        try_from(search, edge + 1, value_2x + halves * graph->weight[edge]);
        *u += halves;
        *v += halves;
    }
}

static struct search run(const capstab_graph *graph, const int64_t *capacities, int step)
{
    EXPECT(graph->vertex_count <= MOST && graph->edge_count <= MOST);
    struct search search = {.graph = graph, .step = step, .best_2x = -1};
    for (int32_t v = 0; v < graph->vertex_count; v++)
        search.room_2x[v] = 2 * min64((capacities ? capacities : graph->capacity)[v], MOST);
    for (int32_t e = graph->edge_count; e-- > 0;)
        search.later_2x[e] = search.later_2x[e + 1] + 2 * graph->weight[e];
    try_from(&search, 0, 0);
    return search;
}

int64_t exhaustive_matching(const capstab_graph *graph, const int64_t *capacities, int32_t *count,
                            int32_t *edges)
{
    struct search search = run(graph, capacities, 2);
    if (edges) {
        *count = 0;
        for (int32_t e = 0; e < graph->edge_count; e++)
            if (search.best_halves[e])
                edges[(*count)++] = e;
    }
    return search.best_2x / 2;
}

int64_t exhaustive_fractional_2x(const capstab_graph *graph, const int64_t *capacities)
{
    return run(graph, capacities, 1).best_2x;
}

bool exhaustive_is_stable(const capstab_graph *graph, const int64_t *capacities)
{
    return 2 * exhaustive_matching(graph, capacities, NULL, NULL) ==
           exhaustive_fractional_2x(graph, capacities);
}
