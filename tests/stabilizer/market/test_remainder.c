/* The bound from small regions and a remainder, step by step, so that no clock decides it. */
#include <string.h>

#include "fractional/flow.h"
#include "stabilizer/market/bounds.h"
#include "stabilizer/verify.h"
#include "support/remedies.h"

enum {
    HUBS = 400,
    FOLLOWERS = HUBS + HUBS / 4,
    TRIANGLES = 24,
    VERTICES = HUBS + FOLLOWERS + 6 * TRIANGLES,
    EFFORT = 10000000
};

/*
 * Followers of four hubs each keep the hubs' prices up only jointly. Each triangle has a leaf at
 * every corner. It has a large region if a corner meets a hub, and a small one if a leaf does.
 */
static capstab_graph *triangles_at_hubs(uint64_t *seed)
{
    static int32_t ends[2 * (4 * FOLLOWERS + 7 * TRIANGLES)];
    static int64_t capacities[VERTICES];
    int32_t count = 0;
    for (int32_t v = 0; v < VERTICES; v++)
        capacities[v] = 2;
    for (int32_t v = HUBS; v < HUBS + FOLLOWERS; v++) {
        for (int32_t i = 0; i < 4; i++) {
            ends[count++] = v;
            ends[count++] = i * HUBS / 4 + (int32_t)random_between(seed, 0, HUBS / 4 - 1);
        }
    }
    for (int32_t v = HUBS + FOLLOWERS; v < VERTICES; v += 6) {
        for (int32_t i = 0; i < 3; i++) {
            const int32_t two_edges[] = {v + i, v + (i + 1) % 3, v + i, v + 3 + i};
            memcpy(ends + count, two_edges, sizeof two_edges);
            count += 4;
        }
        ends[count++] = v % 4 ? v : v + 3;
        ends[count++] = (int32_t)random_between(seed, 0, HUBS - 1);
    }
    return sample_graph(VERTICES, count / 2, ends, NULL, capacities);
}

/* Returns the bound that the checker accepts. */
static wide certified_bound(const capstab_graph *graph, const capstab_remedy *remedy,
                            bool has_remainder)
{
    struct job job = job_begin(context);
    struct pool pool = {0};
    struct network network;
    struct moves moves;
    struct bounds bounds;
    struct task task = {.job = &job, .graph = graph, .remedy = remedy};
    EXPECT_OK(stabilizer_create(&job, graph, remedy->action, &task.result));
    EXPECT_OK(costs_create(&job, &pool, graph, remedy->action,
                           remedy->has_costs ? &remedy->costs : NULL, &remedy->protected_vertices,
                           &task.result->costs));
    EXPECT_OK(flow_solve(&job, graph, &network));
    EXPECT_OK(moves_create(&task, &pool, &network, &moves));
    struct incumbent incumbent = incumbent_create(&pool, &moves);
    EXPECT_OK(bounds_create(&task, &pool, &moves, &bounds));
    if (bounds.bound < NO_SOLUTION)
        EXPECT_OK(bounds_raise(&bounds, &incumbent, EFFORT));
    EXPECT_OK(bounds_certify(&bounds));
    for (int again = 0; again < 2 && has_remainder && bounds.bound < NO_SOLUTION; again++)
        EXPECT_OK(bounds_try_remainders(&bounds, &incumbent, EFFORT));
    EXPECT_OK(bounds_export(&bounds, task.result));
    EXPECT_OK(bound_verify(&job, &pool, graph, NULL, task.result));
    wide bound = task.result->is_refuted ? NO_SOLUTION : task.result->certified_bound.broad[0];
    bounds_release(&bounds);
    capstab_stabilizer_free(task.result);
    pool_release(&network.pool);
    pool_release(&pool);
    return bound;
}

/* Half of the triangles count 1 each, and the others 1/2. */
START_TEST(cycles_with_large_regions_count_beside_those_with_small_ones)
{
    const capstab_remedy remedy = {.action = _i ? CAPSTAB_ACTION_FORBID : CAPSTAB_ACTION_REMOVE};
    uint64_t seed = 16;
    for (int round = 0; round < 3; round++) {
        capstab_graph *graph = triangles_at_hubs(&seed);
        EXPECT(certified_bound(graph, &remedy, false) < TRIANGLES * 2 / 3);
        EXPECT(certified_bound(graph, &remedy, true) == TRIANGLES * 3 / 4);
        capstab_graph_free(graph);
    }
}
END_TEST

START_TEST(a_remainder_holds_for_any_weights_costs_and_protected_players)
{
    uint64_t seed = 17;
    int raised_count = 0;
    for (int round = 0; round < 32; round++) {
        int64_t costs[VERTICES];
        capstab_graph *graph =
            round % 4 ? sample_triangles(&seed, 400, 900) : triangles_at_hubs(&seed);
        capstab_remedy *remedy = remedy_of((capstab_action)(round % 3));
        if (remedy->action != CAPSTAB_ACTION_FORBID && round % 5)
            remedy_draw_costs(&seed, graph->vertex_count, remedy, costs);
        wide before = certified_bound(graph, remedy, false);
        wide after = certified_bound(graph, remedy, true);
        EXPECT(after >= before);
        raised_count += after > before;
        capstab_remedy_free(remedy);
        capstab_graph_free(graph);
    }
    ck_assert_int_gt(raised_count, 4);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_remainder_holds_for_any_weights_costs_and_protected_players);
    tcase_add_loop_test(tests, cycles_with_large_regions_count_beside_those_with_small_ones, 0, 2);
}
