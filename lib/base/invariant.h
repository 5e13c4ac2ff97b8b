/*
 * Checks of a data structure's invariants. Debug builds run them after each phase of a solver, so
 * every test does; release builds compile them out. A broken invariant is an error, not an abort.
 */
#ifndef CAPSTAB_BASE_INVARIANT_H
#define CAPSTAB_BASE_INVARIANT_H

#include "base/job.h"

#ifdef NDEBUG
#define CHECKS_INVARIANTS 0
#else
#define CHECKS_INVARIANTS 1
#endif

/* In a debug build, runs a checking function such as network_check(), and returns if it fails. */
#define CHECK_INVARIANTS(call)                                                                     \
    do {                                                                                           \
        if (CHECKS_INVARIANTS)                                                                     \
            TRY(call);                                                                             \
    } while (0)

/* One invariant, inside a checking function. */
#define INVARIANT(job, condition)                                                                  \
    do {                                                                                           \
        if (!(condition))                                                                          \
            return JOB_FAIL(job, CAPSTAB_ERROR_INTERNAL, "%s: `%s` does not hold", __func__,       \
                            #condition);                                                           \
    } while (0)

#endif
