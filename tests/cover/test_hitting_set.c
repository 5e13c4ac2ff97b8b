/* Hitting sets with conditions, against trying every set. */
#include "cover/hitting_set.h"
#include "support/sample.h"

enum {
    ELEMENTS = 14,
    MOST_CLAUSES = 40
};

struct problem {
    wide costs[ELEMENTS];
    uint32_t wanted[MOST_CLAUSES], unwanted[MOST_CLAUSES];
    int32_t count;
};

static wide cost_of(const void *problem, int32_t element)
{
    return ((const struct problem *)problem)->costs[element];
}

static wide cost_of_set(const struct problem *problem, uint32_t set)
{
    wide cost = 0;
    for (int32_t c = 0; c < problem->count; c++)
        if (!(set & problem->wanted[c]) && !(~set & problem->unwanted[c]))
            return NO_SOLUTION;
    for (int32_t e = 0; e < ELEMENTS; e++)
        cost += set >> e & 1 ? problem->costs[e] : 0;
    return cost;
}

static wide least_cost(const struct problem *problem)
{
    wide least = NO_SOLUTION;
    for (uint32_t set = 0; set < 1U << ELEMENTS; set++)
        least = cost_of_set(problem, set) < least ? cost_of_set(problem, set) : least;
    return least;
}

static void add_clause(uint64_t *seed, struct problem *problem, int64_t odds,
                       struct hitting_set *set)
{
    int32_t literals[4];
    int32_t length = 0;
    int32_t c = problem->count++;
    for (int64_t left = random_between(seed, 2, 4); left > 0; left--) {
        int32_t element = (int32_t)random_between(seed, 0, ELEMENTS - 1);
        bool negative = random_between(seed, 1, 10) <= odds;
        if ((problem->wanted[c] | problem->unwanted[c]) >> element & 1)
            continue;
        *(negative ? &problem->unwanted[c] : &problem->wanted[c]) |= 1U << element;
        literals[length++] = literal_of(element, negative);
    }
    EXPECT_OK(hitting_set_add(set, literals, length));
}

static void draw_costs(uint64_t *seed, int round, struct problem *problem)
{
    for (int32_t e = 0; e < ELEMENTS; e++)
        problem->costs[e] =
            round % 3 == 0   ? 1
            : round % 3 == 1 ? random_between(seed, 1, 9)
                             : (wide)1e20 * random_between(seed, 1, 3) + random_between(seed, 0, 2);
}

START_TEST(clauses_that_arrive_in_batches_get_a_best_solution)
{
    uint64_t seed = 41;
    int refuted = 0;
    for (int round = 0; round < 120; round++) {
        struct job job = job_begin(context);
        struct pool pool = {0};
        struct problem problem = {0};
        struct hitting_set set = hitting_set_create(&job, &pool, ELEMENTS, cost_of, &problem);
        draw_costs(&seed, round, &problem);
        for (wide least = 0; problem.count < MOST_CLAUSES && least < NO_SOLUTION;) {
            bool is_best = false;
            uint32_t chosen = 0;
            for (int i = 0; i < MOST_CLAUSES / 4; i++)
                add_clause(&seed, &problem, round % 5, &set);
            least = least_cost(&problem);
            EXPECT_OK(hitting_set_solve(&set, NULL, 0, &is_best));
            EXPECT(set.bound <= least || least == NO_SOLUTION);
            EXPECT_OK(hitting_set_solve(&set, NULL, INT64_MAX / 4, &is_best));
            for (int32_t e = 0; e < ELEMENTS; e++)
                chosen |= (uint32_t)set.chosen[e] << e;
            refuted += least == NO_SOLUTION;
            EXPECT(least == NO_SOLUTION
                       ? set.bound >= NO_SOLUTION
                       : is_best && set.bound == least && cost_of_set(&problem, chosen) == least);
        }
        pool_release(&pool);
    }
    ck_assert_int_gt(refuted, 5);
}
END_TEST

START_TEST(a_packing_exceeds_no_cost_and_comes_near_the_best)
{
    uint64_t seed = 42;
    for (int round = 0; round < 90; round++) {
        struct job job = job_begin(context);
        struct pool pool = {0};
        struct problem problem = {0};
        struct hitting_set set = hitting_set_create(&job, &pool, ELEMENTS, cost_of, &problem);
        draw_costs(&seed, round, &problem);
        while (problem.count < 16)
            add_clause(&seed, &problem, 0, &set);
        EXPECT_OK(hitting_set_pack(&set));
        for (int32_t e = 0; e < ELEMENTS; e++) {
            wide charged = 0;
            for (int32_t c = 0; c < problem.count; c++)
                charged += problem.wanted[c] >> e & 1 ? set.clauses[c].multiplier : 0;
            EXPECT(charged <= problem.costs[e] << MULTIPLIER_BITS);
        }
        wide least = least_cost(&problem);
        EXPECT(set.bound <= least && 3 * set.bound >= 2 * least);
        pool_release(&pool);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, clauses_that_arrive_in_batches_get_a_best_solution);
    tcase_add_test(tests, a_packing_exceeds_no_cost_and_comes_near_the_best);
}
