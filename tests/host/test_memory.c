/* Each of the library's own allocations fails in turn, in every public operation. */
#include "host/hooks.h"
#include "host/operations.h"

static void expect_no_leak(const struct operation *operation)
{
    if (hooks.live != 0)
        ck_abort_msg("%s leaks %ld blocks if allocation %ld fails", operation->name,
                     (long)hooks.live, (long)hooks.failing);
}

/* Returns the number of allocations. */
static int64_t fail_each_allocation(const struct operation *operation, struct trial *trial)
{
    hooks = (struct hooks){0};
    operation_expect(operation, trial, CAPSTAB_OK, "run", 1);
    expect_no_leak(operation);
    int64_t count = hooks.allocations;
    for (int64_t failing = 1; failing <= count; failing++) {
        hooks = (struct hooks){.failing = failing};
        operation_expect(operation, trial, CAPSTAB_ERROR_MEMORY, "failing allocation", failing);
        expect_no_leak(operation);
    }
    hooks = (struct hooks){0};
    return count;
}

START_TEST(a_failed_allocation_is_reported_and_leaks_nothing)
{
    struct scene *scene = scene_create(&RECIPES[_i]);
    struct trial trial = trial_begin(scene);
    trial.is_hasty = true;
    int64_t total = 0;
    FOR_EACH_OPERATION (operation, scene)
        total += fail_each_allocation(operation, &trial);
    ck_assert_int_gt(total, 100);
    trial_end(&trial);
    scene_free(scene);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_failed_allocation_is_reported_and_leaks_nothing, 0, SCENE_COUNT);
}
