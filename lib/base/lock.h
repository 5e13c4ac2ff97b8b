/*
 * The process-wide locks, which cover other libraries' global variables.
 *
 * fork() waits until it holds them all, so a child never inherits one that is taken, nor the
 * half-changed state behind it. Hold one at a time, and never while the host's callback runs.
 */
#ifndef CAPSTAB_BASE_LOCK_H
#define CAPSTAB_BASE_LOCK_H

enum lock {
    LOCK_IGRAPH,
    LOCK_LP_SOLVE,
    LOCK_READERS, /* The set-up of text converters and parsers. */
    LOCK_COUNT
};

void lock_acquire(enum lock lock);

void lock_release(enum lock lock);

#endif
