#include "support/small_graphs.h"

#include "support/sample.h"

/* Bit k of `pairs` says whether the k-th pair of vertices is an edge. */
static capstab_graph *small_graph(int32_t n, uint32_t pairs)
{
    int32_t ends[30];
    int32_t m = 0;
    for (int32_t u = 0; u < n; u++) {
        for (int32_t v = 0; v < u; v++, pairs >>= 1) {
            ends[2 * m] = u;
            ends[2 * m + 1] = v;
            m += (int32_t)(pairs & 1);
        }
    }
    return sample_graph(n, m, ends, NULL, NULL);
}

int32_t for_each_small_graph(int32_t max_vertices, void (*check)(const capstab_graph *))
{
    int32_t count = 0;
    for (int32_t n = 0; n <= max_vertices; n++) {
        for (uint32_t pairs = 0; pairs < 1U << n * (n - 1) / 2; pairs++, count++) {
            capstab_graph *graph = small_graph(n, pairs);
            check(graph);
            capstab_graph_free(graph);
        }
    }
    return count;
}

int32_t list_bits(uint32_t set, int32_t *vertices)
{
    int32_t count = 0;
    for (; set != 0; set &= set - 1)
        vertices[count++] = __builtin_ctz(set);
    return count;
}

bool is_independent_dominating(const capstab_graph *graph, uint32_t set)
{
    uint32_t neighbours = 0;
    for (int32_t e = 0; e < graph->edge_count; e++)
        for (int end = 0; end < 2; end++)
            neighbours |= (set >> graph_end(graph, e, end) & 1) << graph_end(graph, e, 1 - end);
    return (set ^ neighbours) == (1U << graph->vertex_count) - 1;
}

int32_t exhaustive_mids(const capstab_graph *graph)
{
    int32_t least = graph->vertex_count;
    for (uint32_t set = 0; set < 1U << graph->vertex_count; set++)
        if (__builtin_popcount(set) < least && is_independent_dominating(graph, set))
            least = __builtin_popcount(set);
    return least;
}
