/* Shapes on which a plain search is quadratic. The job's count of steps stands in for a clock. */
#include "stabilizer/kept/admission.h"
#include "support/sample.h"

enum {
    SIZE = 4000,
    MOST = 4 * SIZE,
    STEPS_PER_EDGE = 20
};

static struct {
    int32_t n;
    int32_t m;
    int32_t ends[MOST][2];
    int64_t weights[MOST];
    int64_t capacities[MOST];
    int32_t count;
    int32_t matched[MOST];
} shape;

static void begin_shape(void)
{
    shape.n = shape.m = shape.count = 0;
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
    job.fuel = (int64_t)STEPS_PER_EDGE * shape.m;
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

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_rising_path_takes_few_passes_in_any_order);
    tcase_add_test(tests, many_flowers_share_one_long_stem);
    tcase_add_test(tests, rising_offers_move_a_long_stem_few_times);
    tcase_add_test(tests, many_blossoms_share_one_hub);
    tcase_add_test(tests, many_conflicts_share_one_hub);
}
