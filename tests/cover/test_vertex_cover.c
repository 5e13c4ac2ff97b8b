/* Minimum vertex cover, against a plain search for the largest independent set. */
#include "cover/vertex_cover.h"
#include "support/sample.h"

enum {
    MOST_VERTICES = 600,
    MOST_EDGES = 6000
};

struct sketch {
    int32_t n;
    int32_t m;
    int32_t ends[MOST_EDGES][2];
};

/* Adds a block of new vertices with about `degree` edges each. Half the blocks have no triangle. */
static void add_block(uint64_t *seed, struct sketch *sketch, int32_t size, int64_t degree)
{
    static bool joined[MOST_VERTICES][MOST_VERTICES];
    bool triangles = random_between(seed, 0, 1);
    for (int32_t u = 0; u < size; u++)
        for (int32_t v = 0; v < size; v++)
            joined[u][v] = u == v;
    for (int64_t i = 0; i < size * degree / 2; i++) {
        int32_t u = (int32_t)(i % size);
        int32_t v = (int32_t)random_between(seed, 0, size - 1);
        bool refused = joined[u][v];
        for (int32_t x = 0; x < size && !triangles; x++)
            refused |= joined[u][x] && joined[v][x];
        if (refused)
            continue;
        joined[u][v] = joined[v][u] = true;
        sketch->ends[sketch->m][0] = sketch->n + u;
        sketch->ends[sketch->m++][1] = sketch->n + v;
    }
    sketch->n += size;
}

/* Joins a new vertex to a third of the others, so that the blocks fall apart only on branching. */
static void add_hub(uint64_t *seed, struct sketch *sketch)
{
    for (int32_t v = 0; v < sketch->n; v++) {
        if (random_between(seed, 0, 2) > 0)
            continue;
        sketch->ends[sketch->m][0] = v;
        sketch->ends[sketch->m++][1] = sketch->n;
    }
    sketch->n++;
}

static int32_t most_independent(const uint64_t *neighbours, uint64_t open)
{
    if (open == 0)
        return 0;
    int v = 63 - __builtin_clzll(open);
    open ^= UINT64_C(1) << v;
    int32_t with = 1 + most_independent(neighbours, open & ~neighbours[v]);
    if (__builtin_popcountll(open & neighbours[v]) <= 1)
        return with;
    return (int32_t)max64(with, most_independent(neighbours, open));
}

static int32_t exhaustive_cover(const struct sketch *sketch)
{
    uint64_t neighbours[64] = {0};
    for (int32_t e = 0; e < sketch->m; e++)
        for (int end = 0; end < 2; end++)
            neighbours[sketch->ends[e][end]] |= UINT64_C(1) << sketch->ends[e][!end];
    return sketch->n - most_independent(neighbours, (UINT64_C(1) << sketch->n) - 1);
}

/* Starts from all the vertices, and stops after `work` steps. Returns the size of the cover. */
static int32_t minimize(const struct sketch *sketch, int64_t work, int32_t *bound)
{
    capstab_graph *graph = sample_graph(sketch->n, sketch->m, sketch->ends[0], NULL, NULL);
    bool cover[MOST_VERTICES];
    for (int32_t v = 0; v < sketch->n; v++)
        cover[v] = true;
    struct job job = job_begin(context);
    job.deadline = 0;
    job.fuel = work;
    capstab_status status = cover_minimize(&job, graph, cover, bound);
    int32_t size = 0;
    for (int32_t v = 0; v < sketch->n; v++)
        size += cover[v];
    for (int32_t e = 0; e < sketch->m; e++)
        EXPECT(cover[sketch->ends[e][0]] || cover[sketch->ends[e][1]]);
    EXPECT(status == CAPSTAB_OK ? size == *bound : status == CAPSTAB_ERROR_TIME_LIMIT);
    capstab_graph_free(graph);
    return size;
}

START_TEST(covers_are_minimum_and_an_interrupted_search_keeps_its_promises)
{
    uint64_t seed = 5;
    int32_t interrupted = 0;
    for (int round = 0; round < 1500; round++) {
        struct sketch sketch = {0};
        int64_t blocks = random_between(&seed, 1, 3);
        for (int64_t i = 0; i < blocks; i++)
            add_block(&seed, &sketch, (int32_t)random_between(&seed, 5, 30 / blocks),
                      random_between(&seed, 2, 9));
        for (int64_t hubs = random_between(&seed, 0, 2); hubs > 0; hubs--)
            add_hub(&seed, &sketch);
        int32_t minimum = exhaustive_cover(&sketch);
        int32_t bound = 0;
        EXPECT(minimize(&sketch, INT64_MAX, &bound) == minimum && bound == minimum);
        EXPECT(minimize(&sketch, random_between(&seed, 1, 3000), &bound) >= minimum);
        EXPECT(bound <= minimum);
        interrupted += bound < minimum;
    }
    ck_assert_int_gt(interrupted, 100);
}
END_TEST

/* No rule applies to a torus, and only the bound from the double cover keeps the search short. */
START_TEST(a_bipartite_graph_takes_little_work)
{
    enum {
        SIDE = 24
    };
    struct sketch sketch = {.n = SIDE * SIDE};
    for (int32_t v = 0; v < sketch.n; v++) {
        const int32_t next[] = {(v + SIDE) % sketch.n, v - v % SIDE + (v + 1) % SIDE};
        for (int i = 0; i < 2; i++) {
            sketch.ends[sketch.m][0] = v;
            sketch.ends[sketch.m++][1] = next[i];
        }
    }
    int32_t bound = 0;
    ck_assert_int_eq(minimize(&sketch, 200000, &bound), SIDE * SIDE / 2);
    ck_assert_int_eq(bound, SIDE * SIDE / 2);
}
END_TEST

/* With no deals to keep, the conflicts are the edges, and this many are beyond any exact search. */
START_TEST(a_search_that_runs_out_of_time_still_answers)
{
    uint64_t seed = 6;
    struct sketch sketch = {0};
    add_block(&seed, &sketch, MOST_VERTICES, 20);
    capstab_graph *graph = sample_graph(sketch.n, sketch.m, sketch.ends[0], NULL, NULL);
    capstab_stabilizer *result = NULL;
    EXPECT_OK(capstab_stabilizer_solve_keeping(context, graph, 0, NULL, CAPSTAB_STABILIZER_EXPLAIN,
                                               0.05, &result));
    ck_assert_str_eq(capstab_context_message(context), "");
    ck_assert_int_eq(capstab_stabilizer_verdict(result), CAPSTAB_VERDICT_APPROXIMATE);
    int32_t size = 0;
    capstab_stabilizer_vertices(result, &size);
    ck_assert_int_le(size, 2 * capstab_stabilizer_lower_bound(result));
    EXPECT_OK(capstab_stabilizer_verify(context, graph, result));
    capstab_stabilizer_free(result);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, covers_are_minimum_and_an_interrupted_search_keeps_its_promises);
    tcase_add_test(tests, a_bipartite_graph_takes_little_work);
    tcase_add_test(tests, a_search_that_runs_out_of_time_still_answers);
}
