/*
 * Large blocks are mapped in whole huge pages. The solvers jump all over their arrays, so that
 * saves most TLB misses, and nearly all page faults, which under a hypervisor can cost more than
 * the solving does.
 */
#include "base/memory.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum {
    HUGE_PAGE = 2 << 20,
    LEAST_MAPPED = 256 << 10
};

struct header {
    alignas(16) size_t mapped; /* The length of the mapping, or 0 for a block from calloc(). */
};

/* The sanitizers watch calloc(), and not mmap(). */
static size_t mapped_size(size_t size)
{
#if defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
    if (size >= LEAST_MAPPED)
        return (sizeof(struct header) + size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
#endif
    (void)size;
    return 0;
}

/* Maps one huge page too many, and gives back what lies outside the aligned part. */
static void *map_huge_pages(size_t size)
{
    char *memory =
        mmap(NULL, size + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        return NULL;
    size_t skipped = -(uintptr_t)memory % HUGE_PAGE;
    if (skipped > 0)
        (void)munmap(memory, skipped);
    (void)munmap(memory + skipped + size, HUGE_PAGE - skipped);
#ifdef MADV_HUGEPAGE
    (void)madvise(memory + skipped, size, MADV_HUGEPAGE);
#endif
    return memory + skipped;
}

size_t memory_round_up(size_t size)
{
    return mapped_size(size) ? mapped_size(size) - sizeof(struct header) : size;
}

void *memory_allocate(size_t size)
{
    size_t mapped = mapped_size(size);
    struct header *header = mapped ? map_huge_pages(mapped) : calloc(1, sizeof *header + size);
    if (!header)
        return NULL;
    header->mapped = mapped;
    return header + 1;
}

void memory_discard(void *memory, size_t size)
{
    size_t skipped = -(uintptr_t)memory % HUGE_PAGE;
    if (size >= skipped + HUGE_PAGE)
        (void)madvise((char *)memory + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE,
                      MADV_DONTNEED);
}

void memory_free(void *memory)
{
    struct header *header = memory ? (struct header *)memory - 1 : NULL;
    if (header && header->mapped)
        (void)munmap(header, header->mapped);
    else
        free(header);
}
