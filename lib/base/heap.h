/* A 4-ary min-heap over the ids 0..n-1, each present at most once. It never allocates once made. */
#ifndef CAPSTAB_BASE_HEAP_H
#define CAPSTAB_BASE_HEAP_H

#include "base/pool.h"

struct heap_entry {
    int64_t key;
    int32_t id;
};

struct heap {
    struct heap_entry *entries; /* The least key is in entries[0]. */
    int32_t *place;             /* For each id, 1 + its index in `entries`, or 0. */
    int32_t count;
};

/* The caller checks pool_status(). */
static inline struct heap heap_create(struct pool *pool, int32_t id_count)
{
    struct heap heap = {0};
    heap.entries = POOL_ARRAY(pool, struct heap_entry, id_count);
    heap.place = POOL_ARRAY(pool, int32_t, id_count);
    return heap;
}

static inline void heap_put(struct heap *heap, int32_t index, struct heap_entry entry)
{
    heap->entries[index] = entry;
    heap->place[entry.id] = index + 1;
}

static inline void heap_sift_up(struct heap *heap, int32_t index, struct heap_entry entry)
{
    for (; index > 0 && entry.key < heap->entries[(index - 1) / 4].key; index = (index - 1) / 4)
        heap_put(heap, index, heap->entries[(index - 1) / 4]);
    heap_put(heap, index, entry);
}

static inline void heap_sift_down(struct heap *heap, int32_t index, struct heap_entry entry)
{
    for (int64_t child; (child = 4 * (int64_t)index + 1) < heap->count;) {
        int64_t end = child + 4 < heap->count ? child + 4 : heap->count;
        int64_t least = child;
        for (child++; child < end; child++)
            least = heap->entries[child].key < heap->entries[least].key ? child : least;
        if (heap->entries[least].key >= entry.key)
            break;
        heap_put(heap, index, heap->entries[least]);
        index = (int32_t)least;
    }
    heap_put(heap, index, entry);
}

/* Inserts `id`, or moves it to a new key. */
static inline void heap_set(struct heap *heap, int32_t id, int64_t key)
{
    struct heap_entry entry = {key, id};
    int32_t index = heap->place[id] - 1;
    if (index < 0)
        heap_sift_up(heap, heap->count++, entry);
    else if (key < heap->entries[index].key)
        heap_sift_up(heap, index, entry);
    else
        heap_sift_down(heap, index, entry);
}

/* Takes out the entry with the least key. The heap is not empty. */
static inline struct heap_entry heap_pop(struct heap *heap)
{
    struct heap_entry least = heap->entries[0];
    heap->place[least.id] = 0;
    if (--heap->count > 0)
        heap_sift_down(heap, 0, heap->entries[heap->count]);
    return least;
}

static inline void heap_clear(struct heap *heap)
{
    while (heap->count > 0)
        heap->place[heap->entries[--heap->count].id] = 0;
}

#endif
