/* The fast M-vertex-stabilizer, against exhaustive search and against its definition. */
#include <math.h>
#include <string.h>

#include "graph/deals.h"
#include "stability/prices.h"
#include "support/exhaustive.h"
#include "support/sample.h"

enum {
    MOST_VERTICES = 80,
    MOST_EDGES = 160,
    INFEASIBLE = -1
};

struct instance {
    capstab_graph *graph;
    int32_t count;
    int32_t edges[MOST_EDGES];
    bool covered[MOST_VERTICES];
    wide weight;
};

static void describe(struct instance *instance)
{
    for (int32_t i = 0; i < instance->count; i++) {
        instance->weight += instance->graph->weight[instance->edges[i]];
        for (int end = 0; end < 2; end++)
            instance->covered[graph_end(instance->graph, instance->edges[i], end)] = true;
    }
}

static capstab_stabilizer *solve(const struct instance *instance, double seconds)
{
    capstab_stabilizer *result = NULL;
    EXPECT_OK(capstab_stabilizer_solve_keeping(context, instance->graph, instance->count,
                                               instance->edges, CAPSTAB_STABILIZER_EXPLAIN, seconds,
                                               &result));
    EXPECT_OK(capstab_stabilizer_verify(context, instance->graph, result));
    return result;
}

static int32_t size_of(const capstab_stabilizer *result)
{
    int32_t size = 0;
    capstab_stabilizer_vertices(result, &size);
    return capstab_stabilizer_walk(result) ? INFEASIBLE : size;
}

/* The fewest exposed vertices without which the c-matching's weight is ν_f. */
static int32_t exhaustive_minimum(const struct instance *instance)
{
    const capstab_graph *graph = instance->graph;
    int32_t best = INFEASIBLE;
    for (uint32_t set = 0; set < 1U << graph->vertex_count; set++) {
        int64_t capacities[MOST_VERTICES];
        int32_t size = __builtin_popcount(set);
        bool wanted = best == INFEASIBLE || size < best;
        for (int32_t v = 0; v < graph->vertex_count; v++) {
            capacities[v] = set >> v & 1 ? 0 : graph->capacity[v];
            wanted &= !(set >> v & 1 && instance->covered[v]);
        }
        if (wanted && exhaustive_fractional_2x(graph, capacities) == 2 * instance->weight)
            best = size;
    }
    return best;
}

/* A reason that meets no other removed vertex shows that its own cannot be put back. */
static void expect_minimal(const struct instance *instance, const capstab_stabilizer *result,
                           bool maximum)
{
    int32_t size = 0;
    const int32_t *removed = capstab_stabilizer_vertices(result, &size);
    bool gone[MOST_VERTICES] = {false};
    for (int32_t i = 0; i < size; i++)
        gone[removed[i]] = true;
    for (int32_t i = 0; i < size; i++) {
        int32_t count = 0;
        const int32_t *walk = capstab_walk_vertices(capstab_stabilizer_reason(result, i), &count);
        EXPECT(count > 1 && !instance->covered[removed[i]]);
        for (int32_t k = 0; k < count; k++)
            EXPECT(walk[k] == removed[i] ||
                   (maximum ? instance->covered[walk[k]] : !gone[walk[k]]));
    }
}

/* Returns whether the search was needed to prove the minimum. */
static bool expect_minimum(const struct instance *instance, int32_t minimum, bool maximum)
{
    capstab_stabilizer *quick = solve(instance, 0);
    capstab_stabilizer *exact = solve(instance, INFINITY);
    int32_t bound = capstab_stabilizer_lower_bound(quick);
    bool approximate = capstab_stabilizer_verdict(quick) == CAPSTAB_VERDICT_APPROXIMATE;
    EXPECT(size_of(exact) == minimum);
    if (minimum == INFEASIBLE) {
        EXPECT(capstab_stabilizer_verdict(quick) == CAPSTAB_VERDICT_INFEASIBLE);
    } else {
        EXPECT(bound <= minimum && minimum <= size_of(quick) && size_of(quick) <= 2 * bound);
        EXPECT(approximate == (bound < size_of(quick)) && !(approximate && maximum));
        EXPECT(capstab_stabilizer_verdict(exact) == CAPSTAB_VERDICT_OPTIMAL);
        expect_minimal(instance, quick, maximum);
        expect_minimal(instance, exact, maximum);
    }
    capstab_stabilizer_free(quick);
    capstab_stabilizer_free(exact);
    return approximate;
}

START_TEST(a_maximum_matching_gets_the_minimum)
{
    uint64_t seed = 2;
    int32_t removing = 0;
    int32_t infeasible = 0;
    for (int round = 0; round < 5000; round++) {
        struct instance instance = {.graph = sample_random(&seed, 9, 12)};
        exhaustive_matching(instance.graph, NULL, &instance.count, instance.edges);
        describe(&instance);
        int32_t minimum = exhaustive_minimum(&instance);
        expect_minimum(&instance, minimum, true);
        removing += minimum > 0;
        infeasible += minimum == INFEASIBLE;
        capstab_graph_free(instance.graph);
    }
    ck_assert_int_gt(removing, 100);
    ck_assert_int_gt(infeasible, 50);
}
END_TEST

START_TEST(any_matching_gets_a_minimal_set_and_a_true_bound)
{
    uint64_t seed = 3;
    int32_t searched = 0;
    for (int round = 0; round < 4000; round++) {
        struct instance instance = {.graph = sample_random(&seed, 9, 12)};
        instance.count = sample_matching(&seed, instance.graph, instance.edges);
        describe(&instance);
        searched += expect_minimum(&instance, exhaustive_minimum(&instance), false);
        capstab_graph_free(instance.graph);
    }
    ck_assert_int_gt(searched, 50);
}
END_TEST

/*
 * Plants prices on `covered` vertices, so the instance is feasible and has many tight edges. The
 * other vertices are exposed. Weights reach up to 12 units.
 */
static struct instance plant(uint64_t *seed, int32_t covered, int32_t exposed, int64_t unit)
{
    struct instance instance = {0};
    int32_t ends[MOST_EDGES][2];
    int64_t weights[MOST_EDGES];
    int64_t capacities[MOST_VERTICES] = {0};
    int64_t price[MOST_VERTICES] = {0};
    bool joined[MOST_VERTICES][MOST_VERTICES] = {{false}};
    for (int32_t v = 0; v < covered + exposed; v++)
        price[v] = v < covered ? random_between(seed, 2, 5) : 1;
    int32_t m = 0;
    for (int32_t i = 0; i < 2 * (covered + exposed); i++) {
        bool matched = i < covered * 2 / 3;
        int32_t u = i < covered / 2 ? 2 * i : (int32_t)random_between(seed, 0, covered - 1);
        int64_t last = covered - 1 + (matched ? 0 : exposed);
        int32_t v = i < covered / 2 ? u + 1 : (int32_t)random_between(seed, 0, last);
        if (u == v || joined[u][v])
            continue;
        joined[u][v] = joined[v][u] = true;
        int64_t slack = max64(random_between(seed, -3, 2), 0);
        weights[m] = unit * (price[u] + price[v] + (matched ? slack : -slack));
        capacities[u] += matched;
        capacities[v] += matched;
        if (matched)
            instance.edges[instance.count++] = m;
        ends[m][0] = u;
        ends[m++][1] = v;
    }
    for (int32_t v = covered; v < covered + exposed; v++)
        capacities[v] = random_between(seed, 1, 2);
    instance.graph = sample_graph(covered + exposed, m, ends[0], weights, capacities);
    describe(&instance);
    return instance;
}

/* Whether the c-matching is stable with only the exposed vertices in `set`, by another solver. */
static bool fits(const struct instance *instance, int32_t covered, uint32_t set)
{
    int64_t capacities[MOST_VERTICES];
    int64_t prices_2x[MOST_VERTICES];
    capstab_graph view = *instance->graph;
    for (int32_t v = 0; v < view.vertex_count; v++)
        capacities[v] = v < covered || set >> (v - covered) & 1 ? view.capacity[v] : 0;
    view.capacity = capacities;
    struct job job = job_begin(context);
    struct pool pool = {0};
    struct deals deals;
    capstab_walk walk;
    EXPECT_OK(deals_create(&job, &pool, &view, instance->count, instance->edges, &deals));
    EXPECT_OK(prices_decide(&job, &pool, &view, &deals, prices_2x, &walk));
    pool_release(&pool);
    return !walk.vertices;
}

/* The most vertices from `next` on that can join `set`. A subset of one that fits also fits. */
static int32_t most_fitting(const struct instance *instance, int32_t covered, uint32_t set,
                            int32_t next)
{
    int32_t most = 0;
    for (; covered + next + most < instance->graph->vertex_count; next++) {
        if (!fits(instance, covered, set | 1U << next))
            continue;
        int32_t more = most_fitting(instance, covered, set | 1U << next, next + 1);
        most = (int32_t)max64(most, 1 + more);
    }
    return most;
}

START_TEST(planted_markets_with_long_walks_get_the_minimum)
{
    uint64_t seed = 4;
    int32_t searched = 0;
    for (int round = 0; round < 500; round++) {
        int32_t covered = 2 * (int32_t)random_between(&seed, 2, 30);
        struct instance instance = plant(&seed, covered, 11, round % 2 ? 1 : WEIGHT_LIMIT / 13);
        searched += expect_minimum(&instance, 11 - most_fitting(&instance, covered, 0, 0), false);
        capstab_graph_free(instance.graph);
    }
    ck_assert_int_gt(searched, 20);
}
END_TEST

START_TEST(figure_1_loses_only_t)
{
    struct instance instance = {.graph = sample_figure_1(), .count = 5};
    memcpy(instance.edges, FIGURE_1_BOLD, sizeof FIGURE_1_BOLD);
    capstab_stabilizer *result = solve(&instance, 0);
    ck_assert_int_eq(capstab_stabilizer_verdict(result), CAPSTAB_VERDICT_OPTIMAL);
    ck_assert_int_eq(size_of(result), 1);
    ck_assert_int_eq(capstab_stabilizer_vertices(result, NULL)[0], 0);
    ck_assert_str_eq(text_of(capstab_stabilizer_value(result), 0), "5");
    int32_t count = 0;
    const int32_t *walk = capstab_walk_vertices(capstab_stabilizer_reason(result, 0), &count);
    ck_assert(count == 10 && walk[0] == 0 && walk[9] == 0); /* t u v x y z x v u t */
    capstab_stabilizer_free(result);
    capstab_graph_free(instance.graph);
}
END_TEST

START_TEST(a_computed_matching_is_maximum_so_every_removal_is_forced)
{
    uint64_t seed = 10;
    int32_t removing = 0;
    for (int round = 0; round < 1000; round++) {
        struct instance instance = {.graph = sample_random(&seed, MOST_VERTICES, MOST_EDGES),
                                    .count = CAPSTAB_MAXIMUM_MATCHING};
        capstab_stabilizer *result = NULL;
        EXPECT_OK(capstab_stabilizer_solve_keeping(context, instance.graph, instance.count, NULL, 0,
                                                   0, &result));
        const int32_t *edges = capstab_stabilizer_edges(result, &instance.count);
        memcpy(instance.edges, edges, (size_t)instance.count * sizeof *edges);
        describe(&instance);
        EXPECT(!capstab_stabilizer_reason(result, 0));
        expect_minimum(&instance, size_of(result), true);
        removing += size_of(result) > 0;
        capstab_stabilizer_free(result);
        capstab_graph_free(instance.graph);
    }
    ck_assert_int_gt(removing, 20);
}
END_TEST

START_TEST(bad_arguments_are_named)
{
    capstab_graph *graph = sample_figure_3();
    capstab_stabilizer *result = NULL;
    const int32_t crowded[] = {3, 4};
    EXPECT_ERROR(capstab_stabilizer_solve_keeping(context, NULL, 0, NULL, 0, 0, &result),
                 CAPSTAB_ERROR_ARGUMENT, "`graph`");
    EXPECT_ERROR(capstab_stabilizer_solve_keeping(context, graph, 0, NULL, 0, 0, NULL),
                 CAPSTAB_ERROR_ARGUMENT, "`out`");
    EXPECT_ERROR(capstab_stabilizer_solve_keeping(context, graph, 0, NULL, 6, 0, &result),
                 CAPSTAB_ERROR_ARGUMENT, "`flags`");
    EXPECT_ERROR(capstab_stabilizer_solve_keeping(context, graph, 0, NULL, 0, NAN, &result),
                 CAPSTAB_ERROR_ARGUMENT, "`search_seconds`");
    EXPECT_ERROR(capstab_stabilizer_solve_keeping(context, graph, 2, crowded, 0, 0, &result),
                 CAPSTAB_ERROR_INPUT, "capacity 1 of vertex 3");
    ck_assert_ptr_null(result);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_maximum_matching_gets_the_minimum);
    tcase_add_test(tests, any_matching_gets_a_minimal_set_and_a_true_bound);
    tcase_add_test(tests, planted_markets_with_long_walks_get_the_minimum);
    tcase_add_test(tests, figure_1_loses_only_t);
    tcase_add_test(tests, a_computed_matching_is_maximum_so_every_removal_is_forced);
    tcase_add_test(tests, bad_arguments_are_named);
}
