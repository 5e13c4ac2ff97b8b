/* The pool and its blocks, on both sides of the size at which they are mapped in huge pages. */
#include <string.h>

#include "base/memory.h"
#include "base/pool.h"
#include "support/sample.h"

static const size_t SIZES[] = {0,
                               1,
                               15,
                               16,
                               17,
                               488,
                               489,
                               976,
                               5000,
                               (256 << 10) - 64,
                               256 << 10,
                               (2 << 20) - 48,
                               (2 << 20) - 16,
                               2 << 20,
                               (5 << 20) + 3};

enum {
    SIZE_COUNT = sizeof SIZES / sizeof *SIZES,
    ARRAY_COUNT = 60
};

static bool holds_only(const char *bytes, size_t size, char value)
{
    return size == 0 || (bytes[0] == value && memcmp(bytes, bytes + 1, size - 1) == 0);
}

/* Under AddressSanitizer, the array is usable, and the byte after it is not. */
static void expect_fresh(char *array, size_t size)
{
    EXPECT(array && (uintptr_t)array % 16 == 0 && holds_only(array, size, 0));
#if MEMORY_SANITIZED
    EXPECT(__asan_address_is_poisoned(array + size));
#endif
}

START_TEST(blocks_are_zeroed_whatever_was_there_before)
{
    for (int i = 0; i < 2 * SIZE_COUNT; i++) {
        size_t size = i % 2 ? memory_round_up(SIZES[i / 2]) : SIZES[i / 2];
        EXPECT(size >= SIZES[i / 2] && memory_round_up(size) == memory_round_up(SIZES[i / 2]));
        char *block = memory_allocate(size);
        expect_fresh(block, size);
        memset(block, 1, size);
        memory_free(block);
    }
}
END_TEST

START_TEST(arrays_are_zeroed_and_never_overlap)
{
    uint64_t seed = (uint64_t)_i;
    struct pool pool = {0};
    char *arrays[ARRAY_COUNT];
    size_t sizes[ARRAY_COUNT];
    for (int i = 0; i < ARRAY_COUNT; i++) {
        sizes[i] = SIZES[random_between(&seed, 0, i * SIZE_COUNT / ARRAY_COUNT)];
        arrays[i] = POOL_ARRAY(&pool, char, sizes[i]);
        expect_fresh(arrays[i], sizes[i]);
        memset(arrays[i], i + 1, sizes[i]);
    }
    for (int i = 0; i < ARRAY_COUNT; i++) {
        EXPECT(holds_only(arrays[i], sizes[i], (char)(i + 1)));
#if MEMORY_SANITIZED
        EXPECT(__asan_address_is_poisoned(arrays[i] - 1));
        EXPECT(__asan_address_is_poisoned(arrays[i] + sizes[i]));
#endif
    }
    pool_release(&pool);
}
END_TEST

START_TEST(small_arrays_share_a_block)
{
    struct pool pool = {0};
    char *first = POOL_ARRAY(&pool, char, 10);
    ck_assert_ptr_eq(POOL_ARRAY(&pool, char, 10), first + 16 + MEMORY_REDZONE);
    pool_release(&pool);
}
END_TEST

START_TEST(a_growing_array_keeps_its_items)
{
    struct pool pool = {0};
    char *items = NULL;
    size_t room = 0;
    for (size_t size = 1, kept = 0; size < 8 << 20; kept = size, size *= 3) {
        items = pool_reserve(&pool, items, &room, size, 1);
        EXPECT(items && room >= size && holds_only(items, kept, 7));
        expect_fresh(POOL_ARRAY(&pool, char, size), size);
        memset(items, 7, size);
    }
    pool_release(&pool);
}
END_TEST

START_TEST(discarding_spares_the_neighbours)
{
    const size_t size = 5 << 20;
    char *block = memory_allocate(size);
    memset(block, 1, size);
    memory_discard(block + 100, size - 200);
    ck_assert(holds_only(block, 100, 1) && holds_only(block + size - 100, 100, 1));
    memory_free(block);
}
END_TEST

START_TEST(an_impossible_size_fails_the_pool)
{
    const size_t counts[] = {SIZE_MAX / 2, PTRDIFF_MAX / 8};
    for (int i = 0; i < 2; i++) {
        struct pool pool = {0};
        ck_assert(!POOL_ARRAY(&pool, int64_t, counts[i]) && pool.failed);
    }
    ck_assert_ptr_null(memory_allocate(SIZE_MAX));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, blocks_are_zeroed_whatever_was_there_before);
    tcase_add_loop_test(tests, arrays_are_zeroed_and_never_overlap, 1, 5);
    tcase_add_test(tests, small_arrays_share_a_block);
    tcase_add_test(tests, a_growing_array_keeps_its_items);
    tcase_add_test(tests, discarding_spares_the_neighbours);
    tcase_add_test(tests, an_impossible_size_fails_the_pool);
}
