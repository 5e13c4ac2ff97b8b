/* Shapes on which a plain search is quadratic. The job's count of steps stands in for a clock. */
#include "stabilizer/kept/admission.h"
#include "support/sample.h"

enum {
    SIZE = 4000,
    MOST = 4 * SIZE,
    STEPS_PER_EDGE = 20,
    STEPS_PER_EDGE_WITH_SEARCH = 200 /* A search along the whole stem takes thousands. */
};

static struct {
    int32_t n;
    int32_t m;
    int32_t ends[MOST][2];
    int64_t weights[MOST];
    int64_t capacities[MOST];
    int64_t steps_per_edge;
    int32_t count;
    int32_t matched[MOST];
} shape;

static void begin_shape(void)
{
    shape.n = shape.m = shape.count = 0;
    shape.steps_per_edge = STEPS_PER_EDGE;
    for (int32_t v = 0; v < MOST; v++)
        shape.capacities[v] = 1;
}

static void join(int32_t u, int32_t v, int64_t weight, bool matched)
{
    if (matched)
        shape.matched[shape.count++] = shape.m;
    shape.ends[shape.m][0] = u;
    shape.ends[shape.m][1] = v;
    shape.weights[shape.m++] = weight;
    shape.n = (int32_t)max64(shape.n, max64(u, v) + 1);
}

/* The ids below `count` in a random order, valid until the next call. */
static const int32_t *shuffled(int32_t count)
{
    static int32_t ids[MOST];
    uint64_t seed = 11;
    for (int32_t id = 0; id < count; id++) {
        int64_t place = random_between(&seed, 0, id);
        ids[id] = ids[place];
        ids[place] = id;
    }
    return ids;
}

/* The path 0 to SIZE - 1, which starts and ends with a matched edge. */
static void begin_stem(int64_t weight)
{
    begin_shape();
    for (int32_t v = 0; v + 1 < SIZE; v++)
        join(v, v + 1, weight, v % 2 == 0);
}

/* Tries every exposed vertex, in a random order and within the budget. Counts the outcomes. */
static void expect_outcomes(int32_t admitted, int32_t forced_out, int32_t with_rival)
{
    capstab_graph *graph =
        sample_graph(shape.n, shape.m, shape.ends[0], shape.weights, shape.capacities);
    struct job job = job_begin(context);
    job.deadline = 0;
    job.fuel = shape.steps_per_edge * shape.m;
    struct pool pool = {0};
    struct deals deals;
    struct residual residual;
    struct admission admission;
    capstab_walk walk;
    int64_t *gain = POOL_ARRAY(&pool, int64_t, 2 * shape.n);
    EXPECT_OK(deals_create(&job, &pool, graph, shape.count, shape.matched, &deals));
    EXPECT_OK(residual_create(&job, &pool, graph, &deals, &residual));
    EXPECT_OK(bounds_solve(&job, &pool, &residual, AMONG_COVERED, gain, &walk));
    ck_assert_ptr_null(walk.vertices);
    EXPECT_OK(admission_create(&job, &pool, &residual, gain, &admission));
    const int32_t *order = shuffled(shape.n);
    for (int32_t i = 0; i < shape.n; i++) {
        int32_t vertex = order[i];
        int32_t outcome = ADMITTED;
        if (deals.degree[vertex] > 0)
            continue;
        EXPECT_OK(admission_try(&job, &admission, vertex, &outcome));
        admitted -= outcome == ADMITTED;
        forced_out -= outcome == FORCED_OUT;
        with_rival -= outcome >= 0;
    }
    ck_assert(admitted == 0 && forced_out == 0 && with_rival == 0);
    pool_release(&pool);
    capstab_graph_free(graph);
}

START_TEST(a_rising_path_takes_few_passes_in_any_order)
{
    const int32_t *name = shuffled(SIZE);
    begin_shape();
    for (int32_t v = 0; v + 1 < SIZE; v++)
        join(name[v], name[v + 1], v + 1, v % 2 == 0);
    expect_outcomes(0, 0, 0);
}
END_TEST

START_TEST(many_flowers_share_one_long_stem)
{
    begin_stem(1);
    join(SIZE - 1, SIZE, 1, false);
    join(SIZE, SIZE + 1, 1, true);
    join(SIZE + 1, SIZE - 1, 1, false);
    for (int32_t i = 0; i < SIZE; i++)
        join(i / 4 * 2, SIZE + 2 + i, 1, false);
    expect_outcomes(0, SIZE, 0);
}
END_TEST

START_TEST(rising_offers_move_a_long_stem_few_times)
{
    begin_stem(2 * (int64_t)SIZE);
    for (int32_t i = 1; i <= SIZE; i++)
        join(0, SIZE - 1 + i, SIZE + i, false);
    expect_outcomes(SIZE, 0, 0);
}
END_TEST

START_TEST(many_blossoms_share_one_hub)
{
    begin_shape();
    shape.capacities[0] = SIZE;
    for (int32_t v = 1; v < 2 * SIZE; v += 2) {
        join(0, v, 1, true);
        join(v, v + 1, 1, false);
        join(v + 1, 0, 1, false);
    }
    expect_outcomes(0, SIZE, 0);
}
END_TEST

/* Each vertex beside the hub conflicts with each one beside its partners, so one side gets in. */
START_TEST(many_conflicts_share_one_hub)
{
    begin_shape();
    shape.capacities[0] = SIZE;
    for (int32_t v = 1; v < 3 * SIZE; v += 3) {
        join(0, v, 1, true);
        join(v, v + 1, 1, false);
        join(0, v + 2, 1, false);
    }
    expect_outcomes(SIZE, 0, SIZE);
}
END_TEST

START_TEST(many_blossoms_share_one_long_path)
{
    uint64_t seed = 5;
    begin_stem(1);
    shape.steps_per_edge = STEPS_PER_EDGE_WITH_SEARCH;
    for (int32_t v = SIZE; v < 2 * SIZE; v++) {
        int32_t first = _i == 0 ? 0 : (int32_t)random_between(&seed, 0, SIZE / 2 - 1);
        int32_t last = _i == 0 ? SIZE / 2 - 1 : (int32_t)random_between(&seed, first, SIZE / 2 - 1);
        join(v, 2 * first, 1, false);
        join(v, 2 * last + 1, 1, false);
    }
    expect_outcomes(0, SIZE, 0);
}
END_TEST

START_TEST(many_conflicts_share_one_long_path)
{
    begin_stem(1);
    shape.steps_per_edge = STEPS_PER_EDGE_WITH_SEARCH;
    for (int32_t v = SIZE; v < 2 * SIZE; v++)
        join(v, v % 2 * (SIZE - 1), 1, false);
    expect_outcomes(SIZE / 2, 0, SIZE / 2);
}
END_TEST

START_TEST(a_light_triangle_is_found_beside_a_heavy_path)
{
    begin_stem(1000);
    for (int32_t v = SIZE; v < SIZE + 3 * (SIZE / 2); v += 3) {
        join(v, v % 2 * (SIZE - 1), 1000, false);
        join(v, v + 1, 1, false);
        join(v, v + 2, 1, false);
        join(v + 1, v + 2, 1, true);
    }
    expect_outcomes(0, SIZE / 2, 0);
}
END_TEST

/* Rows of matched pairs, as a path, a ladder or a grid, with exposed vertices joined to two each.
 */
static capstab_graph *strip_with_exposed(uint64_t *seed, int32_t rows, int64_t noise)
{
    const int32_t columns = 1200 / rows;
    begin_shape();
    for (int32_t v = 0; v < rows * columns; v++) {
        if (v % columns > 0)
            join(v - 1, v, 1000 - (v % 2 ? 0 : random_between(seed, 0, noise)), v % 2);
        if (v >= columns)
            join(v - columns, v, 1000 - random_between(seed, 0, noise), false);
    }
    for (int32_t v = 1200; v < 1500; v++) {
        join(v, (int32_t)random_between(seed, 0, 599), random_between(seed, 300, 900), false);
        join(v, (int32_t)random_between(seed, 600, 1199), random_between(seed, 300, 900), false);
    }
    return sample_graph(shape.n, shape.m, shape.ends[0], shape.weights, shape.capacities);
}

/* The checker sees prices for the rest, and for each removed vertex a walk that keeps it out. */
static void expect_proven(const capstab_graph *graph, int32_t count, const int32_t *matching,
                          double seconds, int32_t *size, int32_t *bound)
{
    capstab_stabilizer *stabilizer = NULL;
    EXPECT_OK(capstab_stabilizer_solve_keeping(context, graph, count, matching,
                                               CAPSTAB_STABILIZER_EXPLAIN, seconds, &stabilizer));
    EXPECT_OK(capstab_stabilizer_verify(context, graph, stabilizer));
    capstab_stabilizer_vertices(stabilizer, size);
    *bound = capstab_stabilizer_lower_bound(stabilizer);
    capstab_stabilizer_free(stabilizer);
}

START_TEST(strips_are_stabilized_within_twice_a_true_bound)
{
    const int32_t rows[] = {1, 2, 30};
    uint64_t seed = 7;
    capstab_graph *graph = strip_with_exposed(&seed, rows[_i / 2], _i % 2);
    int32_t size = 0;
    int32_t bound = 0;
    int32_t better_size = 0;
    int32_t better_bound = 0;
    expect_proven(graph, shape.count, shape.matched, 0, &size, &bound);
    expect_proven(graph, shape.count, shape.matched, 0.2, &better_size, &better_bound);
    ck_assert(0 < bound && bound <= better_size && size <= 2 * bound);
    capstab_graph_free(graph);
}
END_TEST

/* The blossom at the end of the stem forces out exactly the vertices that offer more than half. */
START_TEST(a_maximum_matching_gets_a_proven_minimum)
{
    uint64_t seed = 9;
    begin_stem(1000);
    join(SIZE - 1, SIZE, 1000, false);
    join(SIZE, SIZE + 1, 1000, true);
    join(SIZE + 1, SIZE - 1, 1000, false);
    int32_t heavy = 0;
    for (int32_t v = SIZE + 2; v < SIZE + 200; v++) {
        int64_t weight = random_between(&seed, 490, 510);
        heavy += weight > 500;
        join(v, 2 * (int32_t)random_between(&seed, 0, SIZE / 2 - 1), weight, false);
    }
    capstab_graph *graph =
        sample_graph(shape.n, shape.m, shape.ends[0], shape.weights, shape.capacities);
    int32_t size = 0;
    int32_t bound = 0;
    expect_proven(graph, shape.count, shape.matched, 0, &size, &bound);
    ck_assert(size == heavy && bound == heavy);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_rising_path_takes_few_passes_in_any_order);
    tcase_add_test(tests, many_flowers_share_one_long_stem);
    tcase_add_test(tests, rising_offers_move_a_long_stem_few_times);
    tcase_add_test(tests, many_blossoms_share_one_hub);
    tcase_add_test(tests, many_conflicts_share_one_hub);
    tcase_add_loop_test(tests, many_blossoms_share_one_long_path, 0, 2);
    tcase_add_test(tests, many_conflicts_share_one_long_path);
    tcase_add_test(tests, a_light_triangle_is_found_beside_a_heavy_path);
    tcase_add_loop_test(tests, strips_are_stabilized_within_twice_a_true_bound, 0, 6);
    tcase_add_test(tests, a_maximum_matching_gets_a_proven_minimum);
}
