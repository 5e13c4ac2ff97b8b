/*
 * Hooks on the library's allocator, clock, polls, renames and threads, which the linker puts in
 * place (see meson.build). Each thread has its own, and with every field 0 they only count.
 */
#ifndef CAPSTAB_TESTS_HOOKS_H
#define CAPSTAB_TESTS_HOOKS_H

#include <stdbool.h>
#include <stdint.h>

struct hooks {
    int64_t allocations; /* Asked for so far. */
    int64_t live;        /* Granted and not yet freed. */
    int64_t failing;     /* This allocation, counted from 1, is refused. */

    int64_t polls;    /* Made so far. */
    bool eager;       /* Every tick polls, however little work it accounts for. */
    bool simulated;   /* The clock gains a second at each poll, so the callback hears them all. */
    int64_t too_late; /* At this poll, counted from 1, the simulated clock leaps by AGES. */

    int32_t renames;          /* Asked for so far. */
    uint32_t failing_renames; /* Rename i, counted from 0, is refused if this has bit i. */
    bool lacks_links;         /* The file system has no hard links. */

    int32_t threads;    /* Asked for so far. */
    bool lacks_threads; /* None can be started. */
};

enum {
    AGES = 1000000000
};

extern _Thread_local struct hooks hooks;

#endif
