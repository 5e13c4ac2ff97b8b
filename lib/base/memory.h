/* The one door to the allocator. Tests wrap it to fail each allocation in turn. */
#ifndef CAPSTAB_BASE_MEMORY_H
#define CAPSTAB_BASE_MEMORY_H

#include <stddef.h>

/* Returns `size` zeroed bytes, or NULL. */
void *memory_allocate(size_t size);

/* The largest size that costs no more than `size` does. */
size_t memory_round_up(size_t size);

/* Says that these bytes will not be read again, so that any whole huge pages can go back. */
void memory_discard(void *memory, size_t size);

void memory_free(void *memory);

/* Asks for memory ahead of its use. Without the empty statement, GCC takes a function that only
 * prefetches to have no effect, and drops the calls to it. */
static inline void memory_prefetch(const void *address)
{
    __builtin_prefetch(address);
    __asm__ volatile("");
}

#endif
