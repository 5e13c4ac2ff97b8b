/**
 * @file
 * The context: the last error, a time limit, a number of threads, and a progress and cancel
 * callback.
 *
 * Every function accepts a NULL context. A context serves one call at a time.
 */
#ifndef CAPSTAB_CONTEXT_H
#define CAPSTAB_CONTEXT_H

#include <capstab/diagnostic.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_context capstab_context;

/**
 * Hears about progress, at most about 50 times a second, on the thread that made the call.
 *
 * @param stage     A static phrase such as "fractional optimum".
 * @param fraction  The share of that stage that is done, from 0 to 1. It is an estimate.
 * @return 0 to go on; anything else ends the call with CAPSTAB_ERROR_CANCELLED.
 */
typedef int32_t (*capstab_callback)(void *data, const char *stage, double fraction);

/** @param[out] out  Release with capstab_context_free(). NULL on failure. */
CAPSTAB_API capstab_status capstab_context_create(capstab_context **out);

CAPSTAB_API void capstab_context_free(capstab_context *context);

/** The cause and place of the last call's failure, or "". Valid until the context's next use. */
CAPSTAB_API const char *capstab_context_message(const capstab_context *context);

/** The same failure as data, or NULL. Valid until the context's next use. */
CAPSTAB_API const capstab_diagnostic *capstab_context_diagnostic(const capstab_context *context);

/** Gives each later call this many seconds. INFINITY, the default, lifts the limit. */
CAPSTAB_API capstab_status capstab_context_set_time_limit(capstab_context *context, double seconds);

/**
 * Lets each later call use up to `count` threads, its own included. The default is 1, and 0 stands
 * for all the cores that the process may use.
 *
 * The answer is the same for any count. The other threads end before the call returns, and they
 * never allocate, call back or take a signal. If one cannot be started, the call does without it.
 */
CAPSTAB_API capstab_status capstab_context_set_threads(capstab_context *context, int32_t count);

/** Sets the progress and cancel callback. A NULL `callback` removes it. */
CAPSTAB_API capstab_status capstab_context_set_callback(capstab_context *context,
                                                        capstab_callback callback, void *data);

#ifdef __cplusplus
}
#endif

#endif
