/* All of the library's own allocations go through here. Tests wrap it to fail each allocation in
 * turn. */
#ifndef CAPSTAB_BASE_MEMORY_H
#define CAPSTAB_BASE_MEMORY_H

#include <stddef.h>

#ifdef __SANITIZE_ADDRESS__
#define MEMORY_SANITIZED 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define MEMORY_SANITIZED 1
#endif
#endif

/* Under AddressSanitizer, any use of poisoned bytes is reported. Redzones lie between arrays. */
#ifdef MEMORY_SANITIZED
#include <sanitizer/asan_interface.h>
#define MEMORY_REDZONE 32
#define memory_poison ASAN_POISON_MEMORY_REGION
#define memory_unpoison ASAN_UNPOISON_MEMORY_REGION
#else
#define MEMORY_SANITIZED 0
#define MEMORY_REDZONE 0
#define memory_poison(memory, size) ((void)(memory), (void)(size))
#define memory_unpoison(memory, size) ((void)(memory), (void)(size))
#endif

/* Returns `size` zeroed bytes, or NULL. */
void *memory_allocate(size_t size);

/* Gives a new block small pages, so that it costs only the parts that are written. */
void memory_expect_sparse_use(void *memory);

/* The largest size that costs no more than `size` does. */
size_t memory_round_up(size_t size);

/* Says that these bytes will not be read again, so that any whole pages can go back. */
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
