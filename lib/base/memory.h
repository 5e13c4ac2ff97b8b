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

#endif
