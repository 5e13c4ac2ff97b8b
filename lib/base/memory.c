/*
 * Zeroed blocks. Where the system has transparent huge pages, as Linux does, large blocks are
 * mapped in whole huge pages. The solvers jump all over their arrays, so that saves most TLB
 * misses, and nearly all page faults, which under a hypervisor can cost more than the solving does.
 */
#include "base/memory.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

struct header {
    alignas(16) size_t mapped; /* The length of the mapping, or 0 for a block from calloc(). */
    void *leak_marker; /* LeakSanitizer does not see mappings, so it is given this to miss. */
};

#if defined(MADV_HUGEPAGE) && defined(MADV_DONTNEED) && defined(MAP_ANONYMOUS)

enum {
    HUGE_PAGE = 2 << 20,
    LARGEST_PAGE = 64 << 10, /* Every size of ordinary page divides this. */
    /* A mapping is zeroed by whole huge pages. For a smaller block, page faults cost less. */
    LEAST_MAPPED = 256 << 10,
    OVERHEAD = sizeof(struct header) + MEMORY_REDZONE
};

size_t memory_round_up(size_t size)
{
    if (size < LEAST_MAPPED)
        return size;
    return (size + OVERHEAD + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE - OVERHEAD;
}

/* Maps one huge page too many, and gives back what lies outside the aligned part. */
static struct header *map_block(size_t size)
{
    size_t mapped = memory_round_up(size) + OVERHEAD;
    char *start =
        mmap(NULL, mapped + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED)
        return NULL;
    size_t skipped = -(uintptr_t)start % HUGE_PAGE;
    if (skipped > 0)
        (void)munmap(start, skipped);
    (void)munmap(start + skipped + mapped, HUGE_PAGE - skipped);
    (void)madvise(start + skipped, mapped, MADV_HUGEPAGE);
    struct header *header = (void *)(start + skipped);
    *header = (struct header){mapped, MEMORY_SANITIZED ? malloc(1) : NULL};
    memory_poison((char *)(header + 1) + size, mapped - sizeof *header - size);
    return header;
}

static struct header *create_block(size_t size)
{
    return size >= LEAST_MAPPED ? map_block(size) : calloc(1, sizeof(struct header) + size);
}

static void unmap_block(struct header *header)
{
    free(header->leak_marker);
    memory_unpoison(header, header->mapped); /* Poison would outlive the mapping. */
    (void)munmap(header, header->mapped);
}

void memory_expect_sparse_use(void *memory)
{
    struct header *header = (struct header *)memory - 1;
    if (header->mapped)
        (void)madvise(header, header->mapped, MADV_NOHUGEPAGE);
}

void memory_discard(void *memory, size_t size)
{
    size_t skipped = -(uintptr_t)memory % LARGEST_PAGE;
    if (size >= HUGE_PAGE) /* Less is not worth splitting a huge page. */
        (void)madvise((char *)memory + skipped, (size - skipped) / LARGEST_PAGE * LARGEST_PAGE,
                      MADV_DONTNEED);
}

#else

size_t memory_round_up(size_t size)
{
    return size;
}

static struct header *create_block(size_t size)
{
    return calloc(1, sizeof(struct header) + size);
}

static void unmap_block(struct header *header)
{
    (void)header;
}

void memory_expect_sparse_use(void *memory)
{
    (void)memory;
}

void memory_discard(void *memory, size_t size)
{
    (void)memory;
    (void)size;
}

#endif

void *memory_allocate(size_t size)
{
    struct header *header = size <= PTRDIFF_MAX ? create_block(size) : NULL;
    return header ? header + 1 : NULL;
}

void memory_free(void *memory)
{
    struct header *header = memory ? (struct header *)memory - 1 : NULL;
    if (header && header->mapped)
        unmap_block(header);
    else
        free(header);
}
