/* Mutexes that survive fork(), by the handlers of pthread_atfork(). */
#include "base/lock.h"

#include <pthread.h>

/* A mutex is not fair, so a thread that takes one again and again could keep fork() waiting.
 * Whoever waits for it therefore holds the turnstile. */
static struct fair_mutex {
    pthread_mutex_t turnstile;
    pthread_mutex_t mutex;
} locks[] = {
    [LOCK_IGRAPH] = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER},
    [LOCK_LP_SOLVE] = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER},
    [LOCK_READERS] = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER},
};
_Static_assert(sizeof locks == LOCK_COUNT * sizeof(struct fair_mutex), "each lock is listed");

void lock_acquire(enum lock lock)
{
    pthread_mutex_lock(&locks[lock].turnstile);
    pthread_mutex_lock(&locks[lock].mutex);
    pthread_mutex_unlock(&locks[lock].turnstile);
}

void lock_release(enum lock lock)
{
    pthread_mutex_unlock(&locks[lock].mutex);
}

static void before_fork(void)
{
    for (int lock = 0; lock < LOCK_COUNT; lock++) {
        pthread_mutex_lock(&locks[lock].turnstile);
        pthread_mutex_lock(&locks[lock].mutex);
    }
}

static void after_fork(void)
{
    for (int lock = 0; lock < LOCK_COUNT; lock++) {
        pthread_mutex_unlock(&locks[lock].mutex);
        pthread_mutex_unlock(&locks[lock].turnstile);
    }
}

/* At load time, since handlers that are added on first use could miss a fork under way. */
__attribute__((constructor)) static void watch_forks(void)
{
    (void)pthread_atfork(before_fork, after_fork, after_fork);
}
