/* lp_solve's allocator: a doubly linked list of blocks, and longjmp() when one is refused. */
#include "fractional/lp_solve_heap.h"

#include <stdalign.h>
#include <stdint.h>
#include <string.h>

#include "base/memory.h"

struct lp_block {
    alignas(16) struct lp_block *next;
    struct lp_block **link; /* The pointer that leads to this block. */
    size_t size;
};

static _Thread_local struct lp_heap *current;

/* The host's callback may solve another problem in the middle of a step, so steps nest. */
bool lp_heap_run(struct lp_heap *heap, bool (*step)(void *data), void *data)
{
    if (heap->failed)
        return false;
    struct lp_heap *outer = current;
    current = heap;
    if (setjmp(heap->escape) == 0)
        heap->failed = !step(data);
    else
        heap->failed = true;
    current = outer;
    return !heap->failed;
}

void lp_heap_release(struct lp_heap *heap)
{
    for (struct lp_block *next = NULL; heap->blocks; heap->blocks = next) {
        next = heap->blocks->next;
        memory_free(heap->blocks);
    }
}

void *lp_heap_malloc(size_t size)
{
    struct lp_block *block = size < SIZE_MAX / 2 ? memory_allocate(sizeof *block + size) : NULL;
    if (!block)
        longjmp(current->escape, 1);
    *block = (struct lp_block){current->blocks, &current->blocks, size};
    if (block->next)
        block->next->link = &block->next;
    current->blocks = block;
    return block + 1;
}

/* memory_allocate() gives zeros. */
void *lp_heap_calloc(size_t count, size_t size)
{
    return lp_heap_malloc(size == 0 || count <= SIZE_MAX / size ? count * size : SIZE_MAX);
}

void *lp_heap_realloc(void *memory, size_t size)
{
    if (!memory)
        return lp_heap_malloc(size);
    size_t old_size = ((struct lp_block *)memory - 1)->size;
    if (size <= old_size)
        return memory;
    void *moved = memcpy(lp_heap_malloc(size), memory, old_size);
    lp_heap_free(memory);
    return moved;
}

char *lp_heap_strdup(const char *text)
{
    size_t size = strlen(text) + 1;
    return memcpy(lp_heap_malloc(size), text, size);
}

void lp_heap_free(void *memory)
{
    if (!memory)
        return;
    struct lp_block *block = (struct lp_block *)memory - 1;
    *block->link = block->next;
    if (block->next)
        block->next->link = block->link;
    memory_free(block);
}
