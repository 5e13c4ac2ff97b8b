#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

/* The solvers jump all over their large arrays, so huge pages save them most TLB misses. */
static void prefer_huge_pages(char *memory, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t huge_page = (size_t)2 << 20;
    size_t skipped = -(uintptr_t)memory % huge_page;
    if (size >= skipped + huge_page)
        (void)madvise(memory + skipped, (size - skipped) / huge_page * huge_page, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}

void *memory_allocate(size_t size)
{
    char *memory = calloc(1, size);
    if (memory)
        prefer_huge_pages(memory, size);
    return memory;
}

void memory_free(void *memory)
{
    free(memory);
}
