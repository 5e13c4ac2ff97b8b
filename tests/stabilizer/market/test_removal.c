/* The vertex- and capacity-stabilizers, against trying every set. */
#include <math.h>

#include "stabilizer/stabilizer.h"
#include "support/exhaustive.h"
#include "support/sample.h"

enum {
    MOST_VERTICES = 3000
};

/* Triangles, joined at random: unstable in many places, and with vertices of every kind. */
static capstab_graph *sample_triangles(uint64_t *seed, int32_t n, int32_t links)
{
    static int32_t ends[6 * MOST_VERTICES];
    static int64_t weights[3 * MOST_VERTICES];
    static int64_t capacities[MOST_VERTICES];
    int32_t cornered = 3 * (int32_t)random_between(seed, n / 4, n / 3);
    int64_t spread = random_between(seed, 0, 2);
    int64_t most_capacity = random_between(seed, 1, 3);
    int32_t m = 0;
    for (int32_t i = 0; i < cornered + links; i++) {
        int32_t u = i < cornered ? i : (int32_t)random_between(seed, 0, n - 1);
        int32_t v =
            i < cornered ? i - i % 3 + (i + 1) % 3 : (int32_t)random_between(seed, 0, n - 1);
        bool fresh = u != v;
        for (const int32_t *e = ends; e < ends + 2 * (size_t)m && fresh; e += 2)
            fresh = !(e[0] == u && e[1] == v) && !(e[0] == v && e[1] == u);
        ends[2 * (size_t)m] = u;
        ends[2 * (size_t)m + 1] = v;
        weights[m] = 4 + random_between(seed, i < cornered ? 0 : -spread, spread);
        m += fresh;
    }
    for (int32_t v = 0; v < n; v++)
        capacities[v] = random_between(seed, 0, 2) ? 1 : random_between(seed, 1, most_capacity + 1);
    return sample_graph(n, m, ends, weights, most_capacity > 1 ? capacities : NULL);
}

/* A triangulated torus in which everybody can take two deals, and does. */
static capstab_graph *sample_torus(uint64_t *seed, int32_t side)
{
    static int32_t ends[6 * MOST_VERTICES];
    static int64_t weights[3 * MOST_VERTICES];
    static int64_t capacities[MOST_VERTICES];
    int32_t m = 0;
    for (int32_t v = 0; v < side * side; v++) {
        capacities[v] = 2;
        for (int32_t way = 1; way <= 3; way++, m++) {
            ends[2 * (size_t)m] = v;
            ends[2 * (size_t)m + 1] = (v / side + way / 2) % side * side + (v + way % 2) % side;
            weights[m] = random_between(seed, 1000, 2000);
        }
    }
    return sample_graph(side * side, m, ends, weights, capacities);
}

/* Small graphs are judged exhaustively, and the others by a verdict whose proof is checked. */
static bool is_stable(const capstab_graph *graph, const int64_t *capacities)
{
    if (graph->edge_count <= 9)
        return exhaustive_is_stable(graph, capacities);
    capstab_graph *altered = NULL;
    capstab_stability *verdict = NULL;
    EXPECT_OK(capstab_graph_replace_capacities(context, graph, capacities, &altered));
    EXPECT_OK(capstab_stability_solve(context, altered, CAPSTAB_MAXIMUM_MATCHING, NULL, &verdict));
    EXPECT_OK(capstab_stability_verify(context, altered, verdict));
    bool stable = capstab_stability_is_stable(verdict);
    capstab_stability_free(verdict);
    capstab_graph_free(altered);
    return stable;
}

/* Whether at most `budget` removals or unit cuts, at vertices from `from` on, can stabilize. */
// NOLINTNEXTLINE(misc-no-recursion): the depth is the budget.
static bool can_stabilize(const capstab_graph *graph, int64_t *capacities, capstab_action action,
                          int32_t from, int32_t budget)
{
    bool can = is_stable(graph, capacities);
    for (int32_t v = from; v < graph->vertex_count && budget > 0 && !can; v++) {
        int64_t kept = capacities[v];
        if (kept == 0)
            continue;
        capacities[v] = action == CAPSTAB_ACTION_CUT ? kept - 1 : 0;
        can = can_stabilize(graph, capacities, action, v, budget - 1);
        capacities[v] = kept;
    }
    return can;
}

static void expect_minimum(const capstab_graph *graph, const capstab_stabilizer *stabilizer)
{
    int64_t capacities[32];
    for (int32_t v = 0; v < graph->vertex_count; v++)
        capacities[v] = graph->capacity[v];
    EXPECT_OK(capstab_stabilizer_verify(context, graph, stabilizer));
    EXPECT(capstab_stabilizer_verdict(stabilizer) == CAPSTAB_VERDICT_OPTIMAL);
    EXPECT(stabilizer->count == 0 ||
           !can_stabilize(graph, capacities, stabilizer->action, 0, stabilizer->count - 1));
}

static capstab_graph *sample_small(uint64_t *seed, int round)
{
    if (round % 3 == 0)
        return sample_random(seed, 12, 24);
    int32_t n = (int32_t)random_between(seed, 4, 15);
    return sample_triangles(seed, n, (int32_t)random_between(seed, 0, n));
}

START_TEST(the_fewest_vertices_are_removed)
{
    uint64_t seed = 7;
    for (int round = 0; round < 1800; round++) {
        capstab_graph *graph = sample_small(&seed, round);
        capstab_stabilizer *quick = NULL;
        capstab_stabilizer *exact = NULL;
        EXPECT_OK(capstab_stabilizer_solve(context, graph, 0, &quick));
        EXPECT_OK(capstab_stabilizer_solve(context, graph, INFINITY, &exact));
        EXPECT_OK(capstab_stabilizer_verify(context, graph, quick));
        expect_minimum(graph, exact);
        EXPECT(quick->lower_bound <= exact->count && exact->count <= quick->count);
        capstab_stabilizer_free(quick);
        capstab_stabilizer_free(exact);
        capstab_graph_free(graph);
    }
}

START_TEST(the_least_capacity_is_cut_and_two_thirds_are_kept)
{
    uint64_t seed = 8;
    for (int round = 0; round < 900; round++) {
        capstab_graph *graph = sample_small(&seed, round);
        capstab_stabilizer *stabilizer = NULL;
        capstab_fractional *fewest = NULL;
        EXPECT_OK(capstab_stabilizer_solve_cutting(context, graph, &stabilizer));
        EXPECT_OK(capstab_fractional_solve_fewest_cycles(context, graph, &fewest));
        expect_minimum(graph, stabilizer);
        EXPECT(capstab_fractional_cycle_count(fewest) == stabilizer->count);
        EXPECT(3 * numbers_numerator(&stabilizer->value, 0) >=
               numbers_numerator(capstab_fractional_value(fewest), 0));
        capstab_fractional_free(fewest);
        capstab_stabilizer_free(stabilizer);
        capstab_graph_free(graph);
    }
}

START_TEST(a_search_that_runs_out_of_time_leaves_a_valid_set)
{
    uint64_t seed = 9;
    int unfinished = 0;
    for (int round = 0; round < 12; round++) {
        capstab_graph *graph = sample_triangles(&seed, 1500, 600);
        capstab_stabilizer *stabilizer = NULL;
        EXPECT_OK(capstab_stabilizer_solve(context, graph, 0.002 * round, &stabilizer));
        EXPECT_OK(capstab_stabilizer_verify(context, graph, stabilizer));
        EXPECT(stabilizer->lower_bound > 0 && stabilizer->lower_bound <= stabilizer->count);
        unfinished += capstab_stabilizer_verdict(stabilizer) == CAPSTAB_VERDICT_APPROXIMATE;
        capstab_stabilizer_free(stabilizer);
        capstab_graph_free(graph);
    }
    ck_assert_int_gt(unfinished, 0);
}

START_TEST(a_dense_graph_is_stabilized_on_all_its_edges)
{
    uint64_t seed = 13;
    int32_t removed = 0;
    for (int round = 0; round < 3; round++) {
        capstab_graph *graph = sample_clumps(&seed, 250);
        capstab_stabilizer *stabilizer = NULL;
        EXPECT_OK(capstab_stabilizer_solve(context, graph, 0, &stabilizer));
        EXPECT_OK(capstab_stabilizer_verify(context, graph, stabilizer));
        removed += stabilizer->count;
        capstab_stabilizer_free(stabilizer);
        capstab_graph_free(graph);
    }
    ck_assert_int_gt(removed, 0);
}

/* With even capacities no odd cycle can vanish alone, so distant ones have to be led together. */
START_TEST(even_capacities_cost_no_more_vertices_than_cuts)
{
    uint64_t seed = 14;
    capstab_graph *graph = sample_torus(&seed, 40);
    capstab_stabilizer *removal = NULL;
    capstab_stabilizer *cut = NULL;
    EXPECT_OK(capstab_stabilizer_solve(context, graph, 0, &removal));
    EXPECT_OK(capstab_stabilizer_solve_cutting(context, graph, &cut));
    EXPECT_OK(capstab_stabilizer_verify(context, graph, removal));
    ck_assert_int_gt(cut->count, 20);
    ck_assert_int_le(removal->count, cut->count);
    capstab_stabilizer_free(removal);
    capstab_stabilizer_free(cut);
    capstab_graph_free(graph);
}

START_TEST(a_negative_time_is_refused)
{
    capstab_graph *graph = sample_figure_3();
    capstab_stabilizer *stabilizer = NULL;
    EXPECT_ERROR(capstab_stabilizer_solve(context, graph, -1, &stabilizer), CAPSTAB_ERROR_ARGUMENT,
                 "search_seconds");
    capstab_graph_free(graph);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_fewest_vertices_are_removed);
    tcase_add_test(tests, the_least_capacity_is_cut_and_two_thirds_are_kept);
    tcase_add_test(tests, a_search_that_runs_out_of_time_leaves_a_valid_set);
    tcase_add_test(tests, a_dense_graph_is_stabilized_on_all_its_edges);
    tcase_add_test(tests, even_capacities_cost_no_more_vertices_than_cuts);
    tcase_add_test(tests, a_negative_time_is_refused);
}
