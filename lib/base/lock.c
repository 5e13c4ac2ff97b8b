/* Mutexes that survive fork(), by the handlers of pthread_atfork(). */
#include "base/lock.h"

#include <pthread.h>

static pthread_mutex_t mutexes[] = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER,
                                    PTHREAD_MUTEX_INITIALIZER};
_Static_assert(sizeof mutexes / sizeof *mutexes == LOCK_COUNT, "each lock has a mutex");

/* Held while waiting for a mutex. A mutex is not fair, so without this a thread that takes one
 * again and again could keep fork() waiting. */
static pthread_mutex_t turnstiles[] = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER,
                                       PTHREAD_MUTEX_INITIALIZER};
_Static_assert(sizeof turnstiles == sizeof mutexes, "each lock has a turnstile");

void lock_acquire(enum lock lock)
{
    pthread_mutex_lock(&turnstiles[lock]);
    pthread_mutex_lock(&mutexes[lock]);
    pthread_mutex_unlock(&turnstiles[lock]);
}

void lock_release(enum lock lock)
{
    pthread_mutex_unlock(&mutexes[lock]);
}

static void before_fork(void)
{
    for (int lock = 0; lock < LOCK_COUNT; lock++) {
        pthread_mutex_lock(&turnstiles[lock]);
        pthread_mutex_lock(&mutexes[lock]);
    }
}

static void after_fork(void)
{
    for (int lock = 0; lock < LOCK_COUNT; lock++) {
        pthread_mutex_unlock(&mutexes[lock]);
        pthread_mutex_unlock(&turnstiles[lock]);
    }
}

/* At load time, since handlers that are added on first use could miss a fork under way. */
__attribute__((constructor)) static void watch_forks(void)
{
    (void)pthread_atfork(before_fork, after_fork, after_fork);
}
