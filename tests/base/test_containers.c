/* The pool, the list of ids and the heap. */
#include <string.h>

#include "base/heap.h"
#include "support/sample.h"

START_TEST(arrays_are_zeroed_aligned_and_apart)
{
    enum {
        COUNT = 700
    };
    struct pool pool = {0};
    unsigned char *arrays[COUNT];
    for (size_t size = 0; size < COUNT; size++) {
        arrays[size] = POOL_ARRAY(&pool, unsigned char, size);
        EXPECT(arrays[size] && (uintptr_t)arrays[size] % 16 == 0);
        for (size_t i = 0; i < size; i++)
            EXPECT(arrays[size][i] == 0);
        memset(arrays[size], (unsigned char)size, size);
    }
    for (size_t size = 0; size < COUNT; size++)
        for (size_t i = 0; i < size; i++)
            EXPECT(arrays[size][i] == (unsigned char)size);
    pool_release(&pool);
}
END_TEST

START_TEST(a_pool_remembers_a_size_that_overflows)
{
    struct job job = job_begin(context);
    struct pool pool = {0};
    ck_assert_ptr_null(POOL_ARRAY(&pool, int64_t, SIZE_MAX / 4));
    ck_assert_int_eq(pool_unset_ids(&pool, 3)[2], -1);
    EXPECT_ERROR(pool_status(&pool, &job), CAPSTAB_ERROR_MEMORY, "out of memory");
    pool_release(&pool);
    EXPECT_OK(pool_status(&pool, &job));
}
END_TEST

START_TEST(lists_grow_side_by_side_and_sort)
{
    struct job job = job_begin(context);
    struct pool pool = {0};
    struct id_list lists[2] = {{0}};
    for (int32_t i = 0; i < 10000; i++)
        EXPECT_OK(id_list_push(&job, &pool, &lists[i % 2], i / 2 * 7 % 5000));
    for (int k = 0; k < 2; k++) {
        ck_assert_int_eq(lists[k].count, 5000);
        ids_sort(lists[k].items, lists[k].count);
        for (int32_t i = 0; i < 5000; i++)
            EXPECT(lists[k].items[i] == i);
    }
    pool_release(&pool);
}
END_TEST

START_TEST(the_heap_agrees_with_a_plain_array)
{
    enum {
        IDS = 100
    };
    uint64_t seed = 8;
    struct pool pool = {0};
    struct heap heap = heap_create(&pool, IDS);
    int64_t keys[IDS] = {0}; /* 0 stands for absent. */
    for (int round = 1; round <= 20000; round++) {
        int32_t id = (int32_t)random_between(&seed, 0, IDS - 1);
        if (round % 1000 == 0) {
            heap_clear(&heap);
            memset(keys, 0, sizeof keys);
        } else if (heap.count == 0 || random_between(&seed, 0, 3) > 0) {
            keys[id] = random_between(&seed, 1, 50);
            heap_set(&heap, id, keys[id]);
        } else {
            struct heap_entry least = heap_pop(&heap);
            EXPECT(least.key == keys[least.id]);
            keys[least.id] = 0;
            int32_t present = 0;
            for (id = 0; id < IDS; id++)
                present += keys[id] >= least.key;
            EXPECT(present == heap.count);
        }
    }
    pool_release(&pool);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, arrays_are_zeroed_aligned_and_apart);
    tcase_add_test(tests, a_pool_remembers_a_size_that_overflows);
    tcase_add_test(tests, lists_grow_side_by_side_and_sort);
    tcase_add_test(tests, the_heap_agrees_with_a_plain_array);
}
