/*
 * Hooks on the library's allocator, clock and polls, which the linker puts in place (see
 * tests/meson.build). Each thread has its own, and with every field 0 they only count.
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
};

enum {
    AGES = 1000000000
};

extern _Thread_local struct hooks hooks;

#endif
