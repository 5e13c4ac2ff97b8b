/* What the tests of all remedies share. */
#ifndef CAPSTAB_TESTS_REMEDIES_H
#define CAPSTAB_TESTS_REMEDIES_H

#include <math.h>

#include "stabilizer/stabilizer.h"
#include "support/sample.h"

/* A remedy that searches to the end and explains, or fails the test. */
static inline capstab_remedy *remedy_of(capstab_action action)
{
    capstab_remedy *remedy = NULL;
    EXPECT_OK(capstab_remedy_create(context, action, &remedy));
    EXPECT_OK(capstab_remedy_set_search_seconds(context, remedy, INFINITY));
    EXPECT_OK(capstab_remedy_set_explain(context, remedy, true));
    return remedy;
}

/* Solves, frees the remedy, and has the checker accept the answer. */
static inline capstab_stabilizer *remedy_checked(const capstab_graph *graph, capstab_remedy *remedy)
{
    capstab_stabilizer *result = NULL;
    EXPECT_OK(capstab_remedy_solve(context, graph, remedy, &result));
    if (result->is_refuted && !capstab_stabilizer_is_certified(result))
        EXPECT_ERROR(capstab_stabilizer_verify(context, graph, result), CAPSTAB_ERROR_REJECTED,
                     "exhausted search");
    else
        EXPECT_OK(capstab_stabilizer_verify(context, graph, result));
    capstab_remedy_free(remedy);
    return result;
}

/* Draws a cost for each of at most 64 vertices, with -1 for a protected one, and tells the remedy.
 */
static inline void remedy_draw_costs(uint64_t *seed, int32_t n, capstab_remedy *remedy,
                                     int64_t *costs)
{
    int32_t protected_vertices[2048];
    int32_t count = 0;
    capstab_numbers *numbers = NULL;
    int64_t step = random_between(seed, 0, 3) ? 1 : 1000000007;
    for (int32_t v = 0; v < n; v++)
        costs[v] = step * random_between(seed, 1, 7) + random_between(seed, 0, step > 1);
    EXPECT_OK(capstab_numbers_create(context, n, costs, 0, &numbers));
    EXPECT_OK(capstab_remedy_set_costs(context, remedy, numbers));
    capstab_numbers_free(numbers);
    for (int32_t v = 0, odds = (int32_t)random_between(seed, 1, 8); v < n; v++) {
        if (random_between(seed, 0, odds) == 0) {
            protected_vertices[count++] = v;
            costs[v] = -1;
        }
    }
    EXPECT_OK(capstab_remedy_set_protected(context, remedy, count, protected_vertices));
}

/* A sparse graph of triangles and links, which has many odd cycles. n is at most 400. */
static inline capstab_graph *sample_triangles(uint64_t *seed, int32_t n, int32_t most_edges)
{
    int32_t ends[2 * 1200];
    int64_t weights[1200];
    int64_t capacities[400];
    int64_t heaviest = (int64_t[]){1, 3, 20, 1000}[random_between(seed, 0, 3)];
    int64_t least = random_between(seed, 1, 2);
    int64_t most = random_between(seed, least, 3);
    int32_t m = 0;
    for (int32_t u = 0; u < n; u++) {
        capacities[u] = random_between(seed, least, most);
        for (int32_t v = u + 1; v < n && v <= u + 5 && m < most_edges; v++) {
            if (random_between(seed, 0, 9) >= (v - u <= 2 ? 7 : 1))
                continue;
            ends[2 * m] = u;
            ends[2 * m + 1] = v;
            weights[m++] = random_between(seed, (heaviest + 1) / 2, heaviest);
        }
    }
    return sample_graph(n, m, ends, weights, capacities);
}

#endif
