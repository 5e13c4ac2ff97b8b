/*
 * Allocations that are released together.
 *
 * A pool starts as {0} and remembers a failure, so a function allocates all its arrays, asks
 * pool_status() once, and leaves the clean-up to whoever owns the pool.
 */
#ifndef CAPSTAB_BASE_POOL_H
#define CAPSTAB_BASE_POOL_H

#include "base/job.h"

struct pool {
    struct pool_block *blocks;
    char *unused; /* Arrays are cut from here, which saves allocations and fills huge pages. */
    size_t unused_size;
    bool failed;
    bool is_sparse; /* Set it if large arrays will be used only here and there. */
};

/* Returns `count` zeroed items, or NULL. A count of 0 gives a valid pointer. */
void *pool_allocate(struct pool *pool, size_t count, size_t size);

#define POOL_ARRAY(pool, type, count) ((type *)pool_allocate(pool, (size_t)(count), sizeof(type)))

/* Returns a copy of `count` items, or NULL. */
void *pool_copy(struct pool *pool, const void *items, size_t count, size_t size);

/* Returns `count` ids that are all -1, or NULL. */
int32_t *pool_unset_ids(struct pool *pool, size_t count);

/*
 * Makes room for `needed` items in an array that has `*room`, at least doubling it. `items` is
 * NULL at first, and then what this function returned: the array, which may have moved. On failure
 * it returns NULL, and the old array is untouched.
 */
void *pool_reserve(struct pool *pool, void *items, size_t *room, size_t needed, size_t size);

void pool_release(struct pool *pool);

static inline capstab_status job_out_of_memory(struct job *job)
{
    return JOB_FAIL(job, CAPSTAB_ERROR_MEMORY, "out of memory");
}

/* Fails if any allocation from the pool has. */
static inline capstab_status pool_status(const struct pool *pool, struct job *job)
{
    return pool->failed ? job_out_of_memory(job) : CAPSTAB_OK;
}

/* Returns a zeroed object whose first member is the pool that holds it, or NULL. */
void *pool_owner_create(size_t size);

/* Releases such an object and all else in its pool. Accepts NULL. */
void pool_owner_free(void *owner);

/* A list of ids that grows in a pool. It starts as {0}. */
struct id_list {
    int32_t *items;
    int32_t count;
    size_t room;
};

capstab_status id_list_push(struct job *job, struct pool *pool, struct id_list *list, int32_t id);

/* Sorts ids into increasing order. */
void ids_sort(int32_t *ids, int32_t count);

/* Sorts a list, and leaves each id in it once. */
void id_list_make_set(struct id_list *list);

/* The body of a public accessor for an array: sets the optional count and returns the items. */
static inline const int32_t *ids_lend(const int32_t *items, int32_t length, int32_t *count)
{
    if (count)
        *count = length;
    return items;
}

#endif
