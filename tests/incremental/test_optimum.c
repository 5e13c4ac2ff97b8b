/* Seeded runs of edits and undos, against fresh solves. */
#include <string.h>

#include "fractional/flow.h"
#include "fractional/fractional.h"
#include "incremental/optimum.h"
#include "support/remedies.h"

enum {
    N = 40,
    MOST_EDGES = 160,
    DEPTH = 6
};

struct market {
    int64_t capacities[N];
    int64_t weights[MOST_EDGES];
    struct checkpoint checkpoint;
};

static void expect_fresh(struct optimum *optimum, const capstab_graph *graph,
                         const struct market *market)
{
    capstab_graph *edited =
        sample_graph(N, graph->edge_count, graph->ends, market->weights, market->capacities);
    capstab_fractional *fresh = NULL;
    EXPECT_OK(capstab_fractional_solve_fewest_cycles(context, edited, &fresh));
    EXPECT_OK(optimum_check(optimum));
    EXPECT(optimum_value_2x(optimum) * optimum->network->unit == fresh->value.broad[0]);
    EXPECT_OK(optimum_decide(optimum));
    EXPECT(optimum_is_whole(optimum) == (fresh->cycle_count == 0));
    EXPECT_OK(optimum_try_from(optimum, 0));
    EXPECT(optimum->network->odd_cycle_count == fresh->cycle_count);
    capstab_fractional_free(fresh);
    capstab_graph_free(edited);
}

static void edit(uint64_t *seed, struct optimum *optimum, struct market *market)
{
    const struct network *network = optimum->network;
    if (random_between(seed, 0, 1)) {
        int32_t v = (int32_t)random_between(seed, 0, network->vertex_count - 1);
        int32_t capacity = (int32_t)random_between(seed, 0, 3);
        market->capacities[network->vertex[v]] = capacity;
        EXPECT_OK(optimum_set_capacity(optimum, v, capacity));
        return;
    }
    int32_t arc = (int32_t)random_between(seed, 0, network->arc_count - 1);
    int64_t weight =
        random_between(seed, 0, 3) ? random_between(seed, 1, network->max_weight) : ABSENT_WEIGHT;
    market->weights[network->edge[arc]] = max64(weight, 0) * network->unit;
    EXPECT_OK(optimum_set_weight(optimum, arc, weight));
}

START_TEST(edits_and_undos_agree_with_fresh_solves)
{
    uint64_t seed = 31;
    for (int round = 0; round < 25; round++) {
        capstab_graph *graph = sample_triangles(&seed, N, MOST_EDGES);
        struct job job = job_begin(context);
        struct network network;
        struct optimum optimum;
        struct market stack[DEPTH];
        int depth = 0;
        memcpy(stack[0].capacities, graph->capacity, sizeof stack[0].capacities);
        memcpy(stack[0].weights, graph->weight, (size_t)graph->edge_count * sizeof(int64_t));
        EXPECT_OK(flow_solve(&job, graph, &network));
        EXPECT_OK(optimum_create(&job, &network.pool, &network, &optimum));
        for (int step = 0; step < 150; step++) {
            int64_t choice = random_between(&seed, 0, 9);
            if (choice < 2 && depth + 1 < DEPTH) {
                stack[depth].checkpoint = optimum_checkpoint(&optimum);
                stack[depth + 1] = stack[depth];
                depth++;
            } else if (choice < 4 && depth > 0) {
                depth = (int)random_between(&seed, 0, depth - 1);
                optimum_undo(&optimum, stack[depth].checkpoint);
            } else if (choice == 4 && depth == 0) {
                optimum_commit(&optimum);
                optimum_tidy_roots(&optimum);
                EXPECT(optimum.roots.count == network.odd_cycle_count);
            } else {
                edit(&seed, &optimum, &stack[depth]);
            }
            expect_fresh(&optimum, graph, &stack[depth]);
        }
        pool_release(&network.pool);
        capstab_graph_free(graph);
    }
}
END_TEST

START_TEST(the_check_sees_a_broken_invariant)
{
    capstab_graph *graph = sample_figure_3();
    struct job job = job_begin(context);
    struct network network;
    struct optimum optimum;
    EXPECT_OK(flow_solve(&job, graph, &network));
    EXPECT_OK(optimum_create(&job, &network.pool, &network, &optimum));
    optimum.capacity[0]++;
    EXPECT_ERROR(optimum_check(&optimum), CAPSTAB_ERROR_INTERNAL, "does not hold");
    pool_release(&network.pool);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, edits_and_undos_agree_with_fresh_solves);
    tcase_add_test(tests, the_check_sees_a_broken_invariant);
}
