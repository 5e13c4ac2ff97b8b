/*
 * The memory of one lp_solve problem.
 *
 * lp_solve does not check every allocation, so it must never see one fail. The build renames
 * malloc() and its kin in our copy of lp_solve to the functions below. They list each block, and on
 * a failure jump out of lp_solve, whose problem is then freed from that list.
 */
#ifndef CAPSTAB_FRACTIONAL_LP_SOLVE_HEAP_H
#define CAPSTAB_FRACTIONAL_LP_SOLVE_HEAP_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>

/* All zeros is an empty heap. */
struct lp_heap {
    struct lp_block *blocks;
    bool failed; /* The problem is half changed, and lp_solve may not see it again. */
    jmp_buf escape;
};

/* Runs `step`, unless the heap has failed. It fails if `step` runs out of memory or returns false.
 */
bool lp_heap_run(struct lp_heap *heap, bool (*step)(void *data), void *data);

void lp_heap_release(struct lp_heap *heap);

void *lp_heap_malloc(size_t size);
void *lp_heap_calloc(size_t count, size_t size);
void *lp_heap_realloc(void *memory, size_t size);
char *lp_heap_strdup(const char *text);
void lp_heap_free(void *memory);

#endif
