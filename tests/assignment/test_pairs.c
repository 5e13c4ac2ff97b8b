/* Pairs from doubles, against exhaustive search in exact arithmetic. */
#include <float.h>
#include <math.h>

#include "base/wide.h"
#include "support/sample.h"

enum {
    SIDE = 5,
    FINEST = 82 /* The last bit of 10^-9 is 2^-82. */
};

static double random_double(uint64_t *seed, bool mixed)
{
    int exponent = mixed ? (int)random_between(seed, -1, 1) * 29 : 0;
    double significand = (double)random_between(seed, INT64_C(1) << 52, (INT64_C(1) << 53) - 1);
    return ldexp(random_between(seed, 0, 3) ? significand : -significand, exponent - 53);
}

static wide exactly(double value)
{
    return (wide)ldexp(value, FINEST);
}

/* The least cost of a full pairing, or WIDE_LIMIT. A digit of `code` is a row's column, or none. */
static wide least_cost(const double *costs, int rows, int columns)
{
    wide best = WIDE_LIMIT;
    for (int code = 0; code < (int)pow(columns + 1, rows); code++) {
        unsigned used = 0;
        wide total = 0;
        for (int row = 0, rest = code; row < rows; row++, rest /= columns + 1) {
            int column = rest % (columns + 1);
            if (column == columns || used >> column & 1 || isinf(costs[row * columns + column]))
                continue;
            used |= 1U << column;
            total += exactly(costs[row * columns + column]);
        }
        if (__builtin_popcount(used) == min64(rows, columns) && total < best)
            best = total;
    }
    return best;
}

START_TEST(matrices_of_mixed_magnitudes_are_solved_exactly)
{
    uint64_t seed = 17;
    int infeasible = 0;
    for (int trial = 0; trial < 1500; trial++) {
        int rows = (int)random_between(&seed, 1, SIDE);
        int columns = (int)random_between(&seed, 1, SIDE);
        double costs[SIDE * SIDE] = {0};
        for (int i = 0; i < rows * columns; i++)
            costs[i] = random_between(&seed, 0, 2) ? random_double(&seed, trial % 2) : INFINITY;
        int32_t chosen[SIDE];
        EXPECT_OK(capstab_pairs_solve_matrix(context, rows, columns, costs, CAPSTAB_SENSE_MINIMIZE,
                                             chosen));
        unsigned used = 0;
        wide total = 0;
        for (int row = 0; row < rows; row++) {
            used |= chosen[row] < 0 ? 0 : 1U << chosen[row];
            total += chosen[row] < 0 ? 0 : exactly(costs[row * columns + chosen[row]]);
        }
        infeasible += used == 0;
        EXPECT(used == 0 || __builtin_popcount(used) == min64(rows, columns));
        EXPECT((used == 0 ? WIDE_LIMIT : total) == least_cost(costs, rows, columns));
    }
    ck_assert_int_gt(infeasible, 20);
}

/* The leading bits are all ties here, so the sieve's first edges are nearly all wrong. */
START_TEST(the_last_bits_decide_in_a_dense_matrix)
{
    enum {
        N = 120
    };
    static double costs[N * N];
    int32_t chosen[N];
    for (int i = 0; i < N * N; i++)
        costs[i] = i % N == (7 * (i / N) + 1) % N ? 1e-9 : i % 11 ? 1.5e-9 : 1e9;
    EXPECT_OK(capstab_pairs_solve_matrix(context, N, N, costs, CAPSTAB_SENSE_MINIMIZE, chosen));
    for (int row = 0; row < N; row++)
        EXPECT(chosen[row] == (7 * row + 1) % N);
}

enum {
    LARGE = 90
};

/* Independent costs end the sifting soon, and distances make it give up. */
static void draw_matrix(uint64_t *seed, int rows, int columns, double *costs)
{
    int64_t kind = random_between(seed, 0, 4);
    double places[2 * LARGE] = {0};
    for (int line = 0; line < rows + columns; line++)
        places[line] = random_double(seed, false);
    for (int i = 0; i < rows * columns; i++) {
        double gap = places[i / columns] - places[rows + i % columns];
        double noise = random_double(seed, kind == 1);
        costs[i] = kind == 2   ? floor(4 * noise)
                   : kind == 3 ? gap * gap
                   : kind == 4 ? noise + gap / 3
                               : noise;
        costs[i] = ldexp(round(ldexp(costs[i], FINEST)), -FINEST);
        if (rows % 3 == 0 && random_between(seed, 0, 1))
            costs[i] = INFINITY;
    }
}

START_TEST(a_sifted_matrix_agrees_with_its_list_of_edges)
{
    static double costs[LARGE * LARGE];
    static int32_t ends[LARGE * LARGE][2];
    int32_t chosen[LARGE];
    int32_t edges[2 * LARGE];
    uint64_t seed = 18;
    for (int trial = 0; trial < 150; trial++) {
        int rows = (int)random_between(&seed, 20, LARGE);
        int columns = trial % 2 ? rows : (int)random_between(&seed, 20, LARGE);
        capstab_sense sense = rows % 3 == 1 ? CAPSTAB_SENSE_MAXIMIZE : CAPSTAB_SENSE_MINIMIZE;
        draw_matrix(&seed, rows, columns, costs);
        for (int i = 0; i < rows * columns; i++) {
            ends[i][0] = i / columns;
            ends[i][1] = rows + i % columns;
        }
        EXPECT_OK(capstab_pairs_solve_matrix(context, rows, columns, costs, sense, chosen));
        EXPECT_OK(capstab_pairs_solve_edges(context, rows + columns, rows * columns, ends[0], costs,
                                            NULL, sense, CAPSTAB_SIZE_MAX, edges));
        wide difference = 0;
        for (int row = 0; row < rows; row++)
            difference += (chosen[row] < 0 ? 0 : exactly(costs[row * columns + chosen[row]])) -
                          (edges[row] < 0 ? 0 : exactly(costs[edges[row]]));
        EXPECT(difference == 0);
    }
}

START_TEST(extreme_doubles_and_ties)
{
    int32_t chosen[3];
    EXPECT_OK(capstab_pairs_solve_matrix(context, 2, 2,
                                         (double[]){DBL_MAX, -DBL_MAX, 0, DBL_TRUE_MIN},
                                         CAPSTAB_SENSE_MINIMIZE, chosen));
    ck_assert_int_eq(chosen[0], 1);
    EXPECT_OK(capstab_pairs_solve_matrix(context, 2, 2, (double[]){0, DBL_TRUE_MIN, 0, 0},
                                         CAPSTAB_SENSE_MAXIMIZE, chosen));
    ck_assert_int_eq(chosen[0], 1);
    EXPECT_OK(
        capstab_pairs_solve_matrix(context, 3, 2, (double[6]){0}, CAPSTAB_SENSE_MINIMIZE, chosen));
    ck_assert(chosen[0] == 0 && chosen[1] == 1 && chosen[2] == -1);
    EXPECT_OK(capstab_pairs_solve_matrix(context, 3, 0, NULL, CAPSTAB_SENSE_MINIMIZE, chosen));
    ck_assert_int_eq(chosen[0], -1);
}

START_TEST(edges_may_loop_repeat_and_have_tails)
{
    const int32_t ends[] = {0, 0, 0, 1, 1, 2, 2, 1};
    const double weights[] = {1e31, 1e30, 1e30, 1e30};
    int32_t edges[3];
    EXPECT_OK(capstab_pairs_solve_edges(context, 3, 4, ends, weights, (double[]){0, 1, 0, 2},
                                        CAPSTAB_SENSE_MAXIMIZE, CAPSTAB_SIZE_DEFAULT, edges));
    ck_assert(edges[0] == -1 && edges[1] == 3 && edges[2] == 3);
    EXPECT_OK(capstab_pairs_solve_edges(context, 3, 4, ends, weights, NULL, CAPSTAB_SENSE_MAXIMIZE,
                                        CAPSTAB_SIZE_FULL, edges));
    ck_assert_int_eq(edges[1], -1);
}

static capstab_status solve_edge(int32_t n, double weight, double tail, capstab_size size)
{
    int32_t edges[2];
    return capstab_pairs_solve_edges(context, n, 1, (int32_t[]){0, 1}, &weight, &tail,
                                     CAPSTAB_SENSE_MAXIMIZE, size, edges);
}

START_TEST(bad_input_is_refused)
{
    int32_t chosen[1];
    EXPECT_ERROR(solve_edge(2, NAN, 0, CAPSTAB_SIZE_MAX), CAPSTAB_ERROR_INPUT, "position 0 is NaN");
    EXPECT_ERROR(solve_edge(2, INFINITY, 0, CAPSTAB_SIZE_MAX), CAPSTAB_ERROR_INPUT,
                 "forbids nothing");
    EXPECT_ERROR(solve_edge(2, 1, NAN, CAPSTAB_SIZE_MAX), CAPSTAB_ERROR_INPUT, "NaN");
    EXPECT_ERROR(solve_edge(1, 1, 0, CAPSTAB_SIZE_MAX), CAPSTAB_ERROR_INPUT, "names vertex 1");
    EXPECT_ERROR(solve_edge(-1, 1, 0, CAPSTAB_SIZE_MAX), CAPSTAB_ERROR_ARGUMENT, "cannot have");
    EXPECT_ERROR(solve_edge(2, 1, 0, CAPSTAB_SIZE_EXACT), CAPSTAB_ERROR_ARGUMENT, "exact size");
    EXPECT_ERROR(capstab_pairs_solve_matrix(context, 1, -1, NULL, CAPSTAB_SENSE_MINIMIZE, chosen),
                 CAPSTAB_ERROR_ARGUMENT, "cannot have");
    EXPECT_ERROR(capstab_pairs_solve_matrix(context, 1, INT32_MAX, (double[]){0},
                                            CAPSTAB_SENSE_MINIMIZE, chosen),
                 CAPSTAB_ERROR_LIMIT, "beyond the limits");
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, matrices_of_mixed_magnitudes_are_solved_exactly);
    tcase_add_test(tests, the_last_bits_decide_in_a_dense_matrix);
    tcase_add_test(tests, a_sifted_matrix_agrees_with_its_list_of_edges);
    tcase_add_test(tests, extreme_doubles_and_ties);
    tcase_add_test(tests, edges_may_loop_repeat_and_have_tails);
    tcase_add_test(tests, bad_input_is_refused);
}
