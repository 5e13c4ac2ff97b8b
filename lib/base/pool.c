/* A region allocator (Hanson 1990): arrays are cut from a list of blocks, and freed together. */
#include "base/pool.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

enum {
    /* With its two headers, this fits glibc's per-thread cache; a larger block is slower to get. */
    SMALL_BLOCK_SIZE = 976,
    /* The most room that a mapped block has for later arrays. More would cost address space. */
    SPARE_SIZE = 32 << 20,
    ALIGNMENT = 16
};

struct pool_block {
    alignas(ALIGNMENT) struct pool_block *next;
    struct pool_block *previous;
};

static void *add_block(struct pool *pool, size_t size)
{
    struct pool_block *block = memory_allocate(sizeof *block + size);
    if (!block) {
        pool->failed = true;
        return NULL;
    }
    if (pool->is_sparse)
        memory_expect_sparse_use(block);
    block->next = pool->blocks;
    if (block->next)
        block->next->previous = block;
    pool->blocks = block;
    return block + 1;
}

static void drop_block(struct pool *pool, void *items)
{
    struct pool_block *block = (struct pool_block *)items - 1;
    *(block->previous ? &block->previous->next : &pool->blocks) = block->next;
    if (block->next)
        block->next->previous = block->previous;
    memory_free(block);
}

/* A mapped block costs only the pages that are used, so it has room for the next arrays too. */
static size_t block_size_for(size_t size)
{
    size_t header = sizeof(struct pool_block);
    if (size <= SMALL_BLOCK_SIZE / 2)
        return SMALL_BLOCK_SIZE;
    if (memory_round_up(header + size) == header + size)
        return size;
    return memory_round_up(header + size + (size < SPARE_SIZE / 8 ? 8 * size : SPARE_SIZE)) -
           header;
}

/* Cuts an array from what is unused, or from a new block, and keeps the larger remainder. */
static char *cut(struct pool *pool, size_t size)
{
    char *items = pool->unused;
    if (items && size <= pool->unused_size) {
        pool->unused += size;
        pool->unused_size -= size;
        return items;
    }
    size_t room = block_size_for(size);
    items = add_block(pool, room);
    if (!items)
        return NULL;
    memory_poison(items, room);
    if (room - size >= pool->unused_size) {
        pool->unused = items + size;
        pool->unused_size = room - size;
    }
    return items;
}

/* The bytes in `count` items, or SIZE_MAX after marking the pool as failed. */
static size_t total_size(struct pool *pool, size_t count, size_t size)
{
    size_t total = 0;
    if (!__builtin_mul_overflow(count, size, &total) && total <= PTRDIFF_MAX / 2)
        return total;
    pool->failed = true;
    return SIZE_MAX;
}

/* Sanitized builds ask the allocator once for each array, so that tests can fail any of them. */
static bool allocator_agrees(struct pool *pool)
{
    void *probe = memory_allocate(0);
    bool agrees = probe != NULL;
    memory_free(probe);
    pool->failed |= !agrees;
    return agrees;
}

void *pool_allocate(struct pool *pool, size_t count, size_t size)
{
    size_t total = total_size(pool, count, size);
    if (total == SIZE_MAX || (MEMORY_SANITIZED && !allocator_agrees(pool)))
        return NULL;
    char *start = cut(pool, MEMORY_REDZONE + (total + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT);
    if (!start)
        return NULL;
    memory_unpoison(start + MEMORY_REDZONE, total);
    return start + MEMORY_REDZONE;
}

void *pool_copy(struct pool *pool, const void *items, size_t count, size_t size)
{
    void *copy = pool_allocate(pool, count, size);
    if (copy && count > 0)
        memcpy(copy, items, count * size);
    return copy;
}

int32_t *pool_unset_ids(struct pool *pool, size_t count)
{
    int32_t *ids = POOL_ARRAY(pool, int32_t, count);
    if (ids)
        memset(ids, 0xff, count * sizeof *ids);
    return ids;
}

void *pool_reserve(struct pool *pool, void *items, size_t *room, size_t needed, size_t size)
{
    if (items && needed <= *room)
        return items;
    size_t larger = needed > 2 * *room + 8 ? needed : 2 * *room + 8;
    size_t total = total_size(pool, larger, size);
    void *moved = total == SIZE_MAX ? NULL : add_block(pool, total);
    if (!moved)
        return NULL;
    if (items) {
        memcpy(moved, items, *room * size);
        drop_block(pool, items);
    }
    *room = larger;
    return moved;
}

void pool_release(struct pool *pool)
{
    struct pool_block *block = pool->blocks;
    *pool = (struct pool){0};
    while (block) {
        struct pool_block *next = block->next;
        memory_free(block);
        block = next;
    }
}

void *pool_owner_create(size_t size)
{
    struct pool pool = {0};
    struct pool *owner = pool_allocate(&pool, 1, size);
    if (owner)
        *owner = pool;
    return owner;
}

void pool_owner_free(void *owner)
{
    if (owner)
        pool_release(owner);
}

capstab_status id_list_push(struct job *job, struct pool *pool, struct id_list *list, int32_t id)
{
    if ((size_t)list->count == list->room) {
        if (list->count == INT32_MAX)
            return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "a list needs more than 2^31 items");
        int32_t *items = pool_reserve(pool, list->items, &list->room, list->room + 1, sizeof id);
        if (!items)
            return job_out_of_memory(job);
        list->items = items;
        list->room = list->room < INT32_MAX ? list->room : INT32_MAX;
    }
    list->items[list->count++] = id;
    return CAPSTAB_OK;
}

static int compare_ids(const void *left, const void *right)
{
    int32_t a = *(const int32_t *)left;
    int32_t b = *(const int32_t *)right;
    return (a > b) - (a < b);
}

void ids_sort(int32_t *ids, int32_t count)
{
    if (count > 1)
        qsort(ids, (size_t)count, sizeof *ids, compare_ids);
}

void id_list_make_set(struct id_list *list)
{
    int32_t count = 0;
    ids_sort(list->items, list->count);
    for (int32_t i = 0; i < list->count; i++)
        if (count == 0 || list->items[i] != list->items[count - 1])
            list->items[count++] = list->items[i];
    list->count = count;
}
