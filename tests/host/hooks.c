#include "host/hooks.h"

#include <errno.h>
#include <pthread.h>
#include <time.h>

#include "base/job.h"

_Thread_local struct hooks hooks;

/* The linker sends each call of NAME to __wrap_NAME, and keeps the original as __real_NAME. */
#define WRAP(type, name, ...)                                                                      \
    type __real_##name(__VA_ARGS__);                                                               \
    type __wrap_##name(__VA_ARGS__);                                                               \
    type __wrap_##name(__VA_ARGS__)

WRAP(void *, memory_allocate, size_t size)
{
    void *memory = ++hooks.allocations == hooks.failing ? NULL : __real_memory_allocate(size);
    hooks.live += memory != NULL;
    return memory;
}

WRAP(void, memory_free, void *memory)
{
    hooks.live -= memory != NULL;
    __real_memory_free(memory);
}

WRAP(struct job, job_begin, capstab_context *context)
{
    struct job job = __real_job_begin(context);
    if (hooks.eager)
        job.fuel = 0;
    return job;
}

WRAP(capstab_status, job_poll, struct job *job)
{
    hooks.polls++;
    capstab_status status = __real_job_poll(job);
    if (hooks.eager)
        job->fuel = 0;
    return status;
}

WRAP(int, clock_gettime, clockid_t clock, struct timespec *now)
{
    if (!hooks.simulated)
        return __real_clock_gettime(clock, now);
    bool has_leapt = hooks.too_late > 0 && hooks.polls >= hooks.too_late;
    *now = (struct timespec){.tv_sec = hooks.polls + (has_leapt ? AGES : 0)};
    return 0;
}

WRAP(int, pthread_create, pthread_t *thread, const pthread_attr_t *attributes,
     void *(*start)(void *), void *data)
{
    hooks.threads++;
    return hooks.lacks_threads ? EAGAIN : __real_pthread_create(thread, attributes, start, data);
}

WRAP(int, rename, const char *from, const char *to)
{
    if (!hooks.failing_renames || !(hooks.failing_renames >> hooks.renames++ & 1))
        return __real_rename(from, to);
    errno = EBUSY;
    return -1;
}

WRAP(int, link, const char *from, const char *to)
{
    if (!hooks.lacks_links)
        return __real_link(from, to);
    errno = EPERM;
    return -1;
}
