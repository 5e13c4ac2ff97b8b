/* Deep instances, and every operation, on a thread with a stack of 256 KiB. */
#include <pthread.h>

#include "base/wide.h"
#include "host/operations.h"
#include "support/sample.h"

enum {
    STACK_SIZE = 256 << 10,
    PATH_VERTICES = 1000000,
    DEPTH = 10000
};

static void on_small_stack(void *(*work)(void *), void *data)
{
    pthread_attr_t attributes;
    pthread_t thread;
    EXPECT(pthread_attr_init(&attributes) == 0);
    EXPECT(pthread_attr_setstacksize(&attributes, STACK_SIZE) == 0);
    EXPECT(pthread_create(&thread, &attributes, work, data) == 0);
    EXPECT(pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&attributes);
}

/* The only walk that augments every second edge of the path is the path itself. */
static void find_the_long_walk(struct pool *pool, const capstab_graph *path)
{
    int32_t count = PATH_VERTICES / 2 - 1;
    int32_t *edges = POOL_ARRAY(pool, int32_t, count);
    for (int32_t i = 0; i < count; i++)
        edges[i] = 2 * i + 1;
    capstab_stability *stability = NULL;
    EXPECT_OK(capstab_stability_solve(context, path, count, edges, &stability));
    EXPECT_OK(capstab_stability_verify(context, path, stability));
    capstab_walk_vertices(capstab_stability_walk(stability), &count);
    ck_assert_int_eq(count, PATH_VERTICES);
    capstab_stability_free(stability);
}

static void *solve_path(void *pool)
{
    int32_t *ends = POOL_ARRAY(pool, int32_t, 2 * PATH_VERTICES);
    for (int32_t i = 0; i < 2 * PATH_VERTICES; i++)
        ends[i] = (i + 1) / 2;
    capstab_graph *path = sample_graph(PATH_VERTICES, PATH_VERTICES - 1, ends, NULL, NULL);
    capstab_matching *matching = NULL;
    EXPECT_OK(capstab_matching_solve(context, path, &matching));
    EXPECT_OK(capstab_matching_verify(context, path, matching));
    ck_assert_str_eq(text_of(capstab_matching_value(matching), 0), "500000");
    capstab_matching_free(matching);
    find_the_long_walk(pool, path);
    capstab_graph_free(path);
    return NULL;
}

/*
 * A ladder that closes in vertex 0, whose three edges at level i weigh DEPTH + 1 - i. Any vertex
 * can be left exposed at no loss, so every y is 0, and each level needs a blossom around the last.
 */
static capstab_graph *nested_ladder(struct pool *pool)
{
    int32_t *ends = POOL_ARRAY(pool, int32_t, 6 * DEPTH);
    int64_t *weights = POOL_ARRAY(pool, int64_t, 3 * DEPTH);
    for (int32_t i = 0; i < DEPTH; i++) {
        int32_t left = 2 * i + 1;
        int32_t right = 2 * i + 2;
        const int32_t level[] = {left, right, left, i ? left - 2 : 0, right, right - 2};
        for (int32_t k = 0; k < 6; k++) {
            ends[6 * i + k] = level[k];
            weights[3 * i + k / 2] = DEPTH - i;
        }
    }
    return sample_graph(2 * DEPTH + 1, 3 * DEPTH, ends, weights, NULL);
}

static int64_t deepest_nesting(struct pool *pool, const capstab_matching *matching)
{
    int32_t count = 0;
    const int32_t *parents = capstab_matching_blossom_parents(matching, &count);
    int64_t *depths = POOL_ARRAY(pool, int64_t, count);
    int64_t deepest = 0;
    for (int32_t b = 0; b < count; b++) {
        depths[b] = 1 + (parents[b] < 0 ? 0 : depths[parents[b]]);
        deepest = max64(deepest, depths[b]);
    }
    return deepest;
}

static void *solve_nested_blossoms(void *pool)
{
    capstab_graph *ladder = nested_ladder(pool);
    capstab_matching *matching = NULL;
    EXPECT_OK(capstab_matching_solve(context, ladder, &matching));
    EXPECT_OK(capstab_matching_verify(context, ladder, matching));
    ck_assert_int_eq(deepest_nesting(pool, matching), DEPTH);
    ck_assert_str_eq(text_of(capstab_matching_value(matching), 0), "50005000");
    capstab_matching_free(matching);

    capstab_stabilizer *stabilizer = NULL;
    EXPECT_OK(capstab_stabilizer_solve(context, ladder, 0, &stabilizer));
    EXPECT_OK(capstab_stabilizer_verify(context, ladder, stabilizer));
    ck_assert_int_eq(capstab_stabilizer_lower_bound(stabilizer), 1);
    capstab_stabilizer_free(stabilizer);
    capstab_graph_free(ladder);
    return NULL;
}

static void *run_every_operation(void *scene)
{
    struct trial trial = trial_begin(scene);
    ck_assert_uint_ne(operations_run_all(&trial), 0);
    trial_end(&trial);
    return NULL;
}

START_TEST(a_path_of_a_million_vertices)
{
    struct pool pool = {0};
    on_small_stack(solve_path, &pool);
    pool_release(&pool);
}
END_TEST

START_TEST(blossoms_nested_ten_thousand_deep)
{
    struct pool pool = {0};
    on_small_stack(solve_nested_blossoms, &pool);
    pool_release(&pool);
}
END_TEST

START_TEST(every_operation)
{
    struct scene *scene = scene_create(&RECIPES[_i]);
    on_small_stack(run_every_operation, scene);
    scene_free(scene);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_path_of_a_million_vertices);
    tcase_add_test(tests, blossoms_nested_ten_thousand_deep);
    tcase_add_loop_test(tests, every_operation, 0, SCENE_COUNT);
}
