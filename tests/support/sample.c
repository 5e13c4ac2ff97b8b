#include "support/sample.h"

#include <stdlib.h>

#include "graph/graph.h"

int64_t random_between(uint64_t *seed, int64_t low, int64_t high)
{
    *seed = scramble(*seed) + 1;
    return low + (int64_t)(scramble(*seed) % (uint64_t)(high - low + 1));
}

capstab_graph *sample_graph(int32_t n, int32_t m, const int32_t *ends, const int64_t *weights,
                            const int64_t *capacities)
{
    capstab_graph *graph = NULL;
    EXPECT_OK(capstab_graph_create(context, n, m, ends, weights, 0, capacities,
                                   CAPSTAB_ROUNDING_REFUSE, &graph));
    return graph;
}

static int64_t random_weight(uint64_t *seed, int64_t kind)
{
    static const int64_t RANGE[][2] = {
        {1, 1}, {0, 3}, {4, 6}, {10, 20}, {1, 1000000}, {1000000000000000, 1000000000000003}};
    return random_between(seed, RANGE[kind][0], RANGE[kind][1]);
}

static int64_t random_capacity(uint64_t *seed, int64_t kind)
{
    static const int64_t MIXED[] = {0, 1, 1, 1, 1, 2, 2, 3, 4, INT64_MAX};
    return kind < 3 ? random_between(seed, 1, kind + 1) : MIXED[random_between(seed, 0, 9)];
}

/* Half the graphs join only nearby ids, which makes many triangles and so many odd cycles. */
static int32_t random_ends(uint64_t *seed, int32_t n, int32_t tries, int32_t *ends)
{
    bool *joined = calloc((size_t)n * (size_t)n, sizeof *joined);
    EXPECT(joined);
    int64_t reach = random_between(seed, 0, 1) ? n : 2 + tries / n;
    int32_t m = 0;
    for (int32_t i = 0; i < tries; i++) {
        int32_t u = (int32_t)random_between(seed, 0, n - 1);
        int32_t v = (int32_t)((u + random_between(seed, 1, reach)) % n);
        if (u == v || joined[u * n + v])
            continue;
        joined[u * n + v] = joined[v * n + u] = true;
        *ends++ = u;
        *ends++ = v;
        m++;
    }
    free(joined);
    return m;
}

capstab_graph *sample_random(uint64_t *seed, int32_t max_vertices, int32_t max_edges)
{
    int32_t n = (int32_t)max64(random_between(seed, 1, max_vertices),
                               random_between(seed, 1, max_vertices));
    int32_t tries =
        (int32_t)max64(random_between(seed, 0, max_edges), random_between(seed, 0, max_edges));
    struct pool pool = {0};
    int32_t *ends = POOL_ARRAY(&pool, int32_t, 2 * tries);
    int64_t *weights = POOL_ARRAY(&pool, int64_t, tries);
    int64_t *capacities = POOL_ARRAY(&pool, int64_t, n);
    EXPECT(!pool.failed);
    int32_t m = random_ends(seed, n, tries, ends);
    int64_t weight_kind = random_between(seed, 0, 5);
    int64_t capacity_kind = random_between(seed, 0, 3);
    for (int32_t e = 0; e < m; e++)
        weights[e] = random_weight(seed, weight_kind);
    for (int32_t v = 0; v < n; v++)
        capacities[v] = random_capacity(seed, capacity_kind);
    capstab_graph *graph = sample_graph(n, m, ends, weights, capacities);
    pool_release(&pool);
    return graph;
}

int32_t sample_matching(uint64_t *seed, const capstab_graph *graph, int32_t *edges)
{
    int64_t *used = calloc((size_t)graph->vertex_count + 1, sizeof *used);
    EXPECT(used);
    int64_t eagerness = random_between(seed, 1, 4);
    int32_t count = 0;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        if (random_between(seed, 1, 4) > eagerness || used[u] == graph->capacity[u] ||
            used[v] == graph->capacity[v])
            continue;
        used[u]++;
        used[v]++;
        edges[count++] = e;
    }
    free(used);
    return count;
}

const int32_t FIGURE_1_BOLD[5] = {1, 3, 4, 6, 8};

capstab_graph *sample_figure_1(void)
{
    const int32_t ends[] = {0, 1, 1, 2, 2, 3, 3, 4, 3, 5, 4, 5, 6, 7, 7, 8, 8, 2};
    const int64_t tenths[] = {10, 10, 10, 10, 10, 10, 10, 5, 10};
    const int64_t capacities[] = {1, 1, 2, 2, 1, 1, 1, 2, 1};
    capstab_graph *graph = NULL;
    EXPECT_OK(capstab_graph_create(context, 9, 9, ends, tenths, 1, capacities,
                                   CAPSTAB_ROUNDING_REFUSE, &graph));
    return graph;
}

capstab_graph *sample_figure_3(void)
{
    const int32_t ends[] = {0, 1, 0, 2, 1, 2, 1, 3, 2, 3};
    return sample_graph(4, 5, ends, NULL, (const int64_t[]){2, 2, 2, 1});
}

capstab_graph *sample_clumps(uint64_t *seed, int32_t n)
{
    struct pool pool = {0};
    int32_t *ends = POOL_ARRAY(&pool, int32_t, n * n);
    int64_t *weights = POOL_ARRAY(&pool, int64_t, n * n);
    int64_t *capacities = POOL_ARRAY(&pool, int64_t, n);
    int64_t *x = POOL_ARRAY(&pool, int64_t, n);
    EXPECT(!pool.failed);
    int64_t clumps = random_between(seed, 1, 30);
    int64_t noise = random_between(seed, 0, 3) * 100;
    int32_t m = 0;
    for (int32_t v = 0; v < n; v++) {
        x[v] = 3000 * random_between(seed, 1, clumps) + random_between(seed, 0, noise);
        capacities[v] = random_between(seed, 0, 9) ? 1 : random_between(seed, 0, 3);
        for (int32_t u = 0; u < v; u++, m++) {
            ends[2 * (size_t)m] = u;
            ends[2 * (size_t)m + 1] = v;
            weights[m] = 100000 - max64(x[u] - x[v], x[v] - x[u]) + random_between(seed, 0, noise);
        }
    }
    capstab_graph *graph = sample_graph(n, m, ends, weights, capacities);
    pool_release(&pool);
    return graph;
}
