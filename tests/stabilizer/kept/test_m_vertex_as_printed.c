/* Algorithms 1 and 2, against exhaustive search and the fast method. */
#include <math.h>
#include <string.h>

#include "stabilizer/kept/m_vertex_as_printed.h"
#include "support/exhaustive.h"
#include "support/sample.h"
#include "support/walks.h"

enum {
    INFEASIBLE = INT32_MAX
};

static int64_t tally[PAPER_BRANCH_COUNT];

static capstab_stabilizer *solve(const capstab_graph *graph, int32_t count, const int32_t *edges)
{
    struct job job = job_begin(context);
    capstab_stabilizer *result = NULL;
    EXPECT_OK(paper_solve(&job, graph, count, edges, CAPSTAB_STABILIZER_EXPLAIN, tally, &result));
    EXPECT_OK(capstab_stabilizer_verify(context, graph, result));
    EXPECT(result->count <= 2 * result->lower_bound);
    return result;
}

/* Expects the true `minimum`, or INFEASIBLE, to lie within what the result claims. */
static void expect_bounds(const capstab_stabilizer *result, int32_t minimum)
{
    bool infeasible = capstab_stabilizer_verdict(result) == CAPSTAB_VERDICT_INFEASIBLE;
    EXPECT(infeasible == (minimum == INFEASIBLE));
    EXPECT(infeasible || (result->lower_bound <= minimum && minimum <= result->count));
}

/* The least size of a stabilizer, over all sets of exposed vertices. */
static int32_t exhaustive_minimum(const struct instance *in)
{
    int32_t n = in->graph->vertex_count;
    int32_t minimum = INFEASIBLE;
    for (uint32_t set = 0; set < 1U << n; set++) {
        int64_t capacities[8];
        bool allowed = __builtin_popcount(set) < minimum;
        for (int32_t v = 0; v < n; v++) {
            capacities[v] = set >> v & 1 ? 0 : in->graph->capacity[v];
            allowed = allowed && !(set >> v & 1 && in->deals.degree[v] > 0);
        }
        if (allowed && exhaustive_fractional_2x(in->graph, capacities) == 2 * in->deals.weight)
            minimum = __builtin_popcount(set);
    }
    return minimum;
}

START_TEST(the_bounds_hold_for_any_matching)
{
    uint64_t seed = 1;
    int32_t seen[3] = {0};
    for (int round = 0; round < 1500; round++) {
        struct instance in = instance_random(&seed, sample_random(&seed, 7, 11));
        capstab_stabilizer *result = solve(INSTANCE(&in));
        expect_bounds(result, exhaustive_minimum(&in));
        seen[capstab_stabilizer_verdict(result)]++;
        capstab_stabilizer_free(result);
        instance_release(&in);
    }
    for (int verdict = 0; verdict < 3; verdict++)
        ck_assert_int_gt(seen[verdict], 100);
}
END_TEST

/* With a maximum c-matching, each removed vertex is forced by a walk that is otherwise covered. */
static void compare_on_maximum(const capstab_graph *graph)
{
    capstab_stabilizer *paper = solve(graph, CAPSTAB_MAXIMUM_MATCHING, NULL);
    capstab_stabilizer *fast = NULL;
    EXPECT_OK(capstab_stabilizer_solve_keeping(context, graph, paper->edge_count, paper->edges, 0,
                                               0, &fast));
    EXPECT(capstab_stabilizer_verdict(paper) != CAPSTAB_VERDICT_APPROXIMATE);
    EXPECT(capstab_stabilizer_verdict(paper) == capstab_stabilizer_verdict(fast));
    EXPECT(paper->count == fast->count);
    for (int32_t i = 0; i < paper->count; i++) {
        EXPECT(paper->changes[i] == fast->changes[i]);
        const capstab_walk *reason = capstab_stabilizer_reason(paper, i);
        for (int32_t end = 0; end <= reason->length; end += reason->length) {
            bool covered = false;
            for (int32_t j = 0; j < 2 * paper->edge_count; j++)
                covered |= graph_end(graph, paper->edges[j / 2], j % 2) == reason->vertices[end];
            EXPECT(covered || reason->vertices[end] == paper->changes[i]);
        }
    }
    capstab_stabilizer_free(paper);
    capstab_stabilizer_free(fast);
}

static void compare_with_exact(const struct instance *in)
{
    capstab_stabilizer *paper = solve(INSTANCE(in));
    capstab_stabilizer *exact = NULL;
    EXPECT_OK(capstab_stabilizer_solve_keeping(context, INSTANCE(in), 0, INFINITY, &exact));
    expect_bounds(paper, exact->walk.vertices ? INFEASIBLE : exact->count);
    capstab_stabilizer_free(paper);
    capstab_stabilizer_free(exact);
}

/* A graph on 8 vertices, of a kind that random graphs seldom are. Its first edges are matched. */
struct pattern {
    int32_t edge_count;
    int32_t matched_count;
    uint32_t doubled; /* A bit for each vertex of capacity 2. */
    int32_t ends[2 * 9];
    int64_t weights[9];
};

/* Figure 1 without a, so that a tie can lie between two exposed vertices. */
static const struct pattern TIE = {8,
                                   4,
                                   1U << 2 | 1U << 3,
                                   {1, 2, 3, 4, 3, 5, 7, 2, 0, 1, 2, 3, 4, 5, 6, 7},
                                   {6, 6, 6, 6, 6, 6, 6, 6}};

/* In these, a walk between the exposed vertices 6 and 7 augments only by way of the structure. */
static const struct pattern CYCLE = {
    6, 2, 0, {0, 1, 2, 3, 1, 2, 3, 0, 6, 0, 1, 7}, {50, 50, 50, 70, 20, 20}};
static const struct pattern FLOWER = {
    8, 3, 0, {0, 1, 2, 3, 4, 5, 0, 2, 1, 2, 6, 4, 5, 3, 3, 7}, {10, 10, 10, 10, 10, 6, 9, 5}};
static const struct pattern BICYCLE = {9,
                                       3,
                                       0,
                                       {0, 1, 2, 3, 4, 5, 0, 2, 1, 2, 3, 4, 3, 5, 2, 6, 3, 7},
                                       {66, 50, 66, 66, 66, 66, 66, 10, 10}};

/* Shifts the ids and raises the weights at random. */
static struct instance vary(uint64_t *seed, const struct pattern *pattern)
{
    int32_t ends[2 * 9];
    int64_t weights[9];
    int64_t capacities[8];
    int32_t shift = (int32_t)random_between(seed, 0, 7);
    for (int32_t i = 0; i < 2 * pattern->edge_count; i++)
        ends[i] = (pattern->ends[i] + shift) % 8;
    for (int32_t e = 0; e < pattern->edge_count; e++)
        weights[e] = pattern->weights[e] + random_between(seed, 0, 3);
    for (int32_t v = 0; v < 8; v++)
        capacities[(v + shift) % 8] = 1 + (pattern->doubled >> v & 1);
    return instance_of(sample_graph(8, pattern->edge_count, ends, weights, capacities),
                       pattern->matched_count, (const int32_t[]){0, 1, 2, 3});
}

static void compare_and_release(struct instance in)
{
    compare_on_maximum(in.graph);
    compare_with_exact(&in);
    instance_release(&in);
}

START_TEST(every_branch_is_taken_and_agrees_with_the_fast_method)
{
    const struct pattern *detours[] = {&CYCLE, &FLOWER, &BICYCLE};
    uint64_t seed = 2;
    memset(tally, 0, sizeof tally);
    for (int round = 0; round < 600; round++) {
        compare_and_release(instance_random(&seed, sample_random(&seed, 16, 30)));
        compare_and_release(instance_maze(&seed));
        compare_and_release(vary(&seed, &TIE));
        compare_and_release(vary(&seed, detours[round % 3]));
    }
    for (int branch = 0; branch < PAPER_BRANCH_COUNT; branch++)
        ck_assert_msg(tally[branch] >= 10, "branch %d was hardly taken", branch);
}
END_TEST

START_TEST(figure_1_loses_t_and_never_b)
{
    capstab_graph *graph = sample_figure_1();
    for (uint32_t flags = 0; flags <= CAPSTAB_STABILIZER_EXPLAIN; flags++) {
        capstab_stabilizer *result = NULL;
        EXPECT_OK(capstab_stabilizer_solve_paper(context, graph, 5, FIGURE_1_BOLD, flags, &result));
        EXPECT_OK(capstab_stabilizer_verify(context, graph, result));
        ck_assert_int_eq(capstab_stabilizer_verdict(result), CAPSTAB_VERDICT_OPTIMAL);
        ck_assert_int_eq(result->count, 1);
        ck_assert_int_eq(result->changes[0], 0);
        ck_assert(!capstab_stabilizer_reason(result, 0) == !flags);
        capstab_stabilizer_free(result);
    }
    capstab_graph_free(graph);
}
END_TEST

START_TEST(bad_arguments_are_named)
{
    capstab_graph *graph = sample_figure_1();
    capstab_stabilizer *result = NULL;
    EXPECT_ERROR(capstab_stabilizer_solve_paper(context, NULL, 0, NULL, 0, &result),
                 CAPSTAB_ERROR_ARGUMENT, "`graph`");
    EXPECT_ERROR(capstab_stabilizer_solve_paper(context, graph, 0, NULL, 2, &result),
                 CAPSTAB_ERROR_ARGUMENT, "flags");
    EXPECT_ERROR(
        capstab_stabilizer_solve_paper(context, graph, 2, (const int32_t[]){0, 1}, 0, &result),
        CAPSTAB_ERROR_INPUT, "capacity");
    ck_assert_ptr_null(result);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_bounds_hold_for_any_matching);
    tcase_add_test(tests, every_branch_is_taken_and_agrees_with_the_fast_method);
    tcase_add_test(tests, figure_1_loses_t_and_never_b);
    tcase_add_test(tests, bad_arguments_are_named);
}
