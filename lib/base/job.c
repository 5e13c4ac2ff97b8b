#define _GNU_SOURCE /* For sched_getaffinity(). */
#include "base/job.h"

#include <math.h>
#include <sched.h>
#include <stdarg.h>
#include <time.h>
#include <unistd.h>

#include "base/memory.h"

enum {
    WORK_PER_POLL = 1 << 14
};

static const double SECONDS_PER_REPORT = 0.02;

struct capstab_context {
    double time_limit;
    int32_t threads;
    capstab_callback callback;
    void *callback_data;
    struct diagnostic_room error; /* There is one if its code is set. */
};

capstab_status capstab_context_create(capstab_context **out)
{
    if (!out)
        return CAPSTAB_ERROR_ARGUMENT;
    *out = memory_allocate(sizeof **out);
    if (!*out)
        return CAPSTAB_ERROR_MEMORY;
    (*out)->time_limit = INFINITY;
    (*out)->threads = 1;
    return CAPSTAB_OK;
}

void capstab_context_free(capstab_context *context)
{
    memory_free(context);
}

const char *capstab_context_message(const capstab_context *context)
{
    return capstab_context_diagnostic(context) ? context->error.message : "";
}

const capstab_diagnostic *capstab_context_diagnostic(const capstab_context *context)
{
    return context && context->error.diagnostic.code ? &context->error.diagnostic : NULL;
}

capstab_status capstab_context_set_time_limit(capstab_context *context, double seconds)
{
    struct job job = job_begin(context);
    REQUIRE(&job, context);
    if (!(seconds >= 0))
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "the time limit must be 0 or more seconds");
    context->time_limit = seconds;
    return CAPSTAB_OK;
}

capstab_status capstab_context_set_callback(capstab_context *context, capstab_callback callback,
                                            void *data)
{
    if (!context)
        return CAPSTAB_ERROR_ARGUMENT;
    context->callback = callback;
    context->callback_data = data;
    return CAPSTAB_OK;
}

/* The cores that this process may run on, which a container can make fewer than the machine's. */
static int32_t count_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return CPU_COUNT(&cores);
#endif
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int32_t)online : 1;
}

capstab_status capstab_context_set_threads(capstab_context *context, int32_t count)
{
    struct job job = job_begin(context);
    REQUIRE(&job, context);
    if (count < 0)
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT,
                        "the number of threads must be 1 or more, or 0 for all cores, not %d",
                        count);
    context->threads = count > 0 ? count : count_cores();
    return CAPSTAB_OK;
}

int32_t job_threads(const struct job *job)
{
    return job->context ? job->context->threads : 1;
}

double job_clock(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

struct job job_begin(capstab_context *context)
{
    struct job job = {
        .context = context, .deadline = INFINITY, .fuel = WORK_PER_POLL, .stage = "starting"};
    job_recover(&job);
    if (context && isfinite(context->time_limit))
        job.deadline = job_clock() + context->time_limit;
    return job;
}

struct diagnostic_room *job_error(struct job *job)
{
    return job->context ? &job->context->error : NULL;
}

void job_explain(struct job *job, const char *code, const char *format, ...)
{
    if (!job->context)
        return;
    va_list arguments;
    va_start(arguments, format);
    diagnostic_compose(job_error(job), code, NOWHERE, "", format, arguments);
    va_end(arguments);
}

void job_recover(struct job *job)
{
    if (job->context)
        job->context->error.diagnostic.code = NULL;
}

capstab_status job_poll(struct job *job)
{
    const capstab_context *context = job->context;
    double now = job_clock();
    job->fuel = WORK_PER_POLL;
    if (context && context->callback && now >= job->next_report) {
        job->next_report = now + SECONDS_PER_REPORT;
        if (context->callback(context->callback_data, job->stage, job->fraction) != 0)
            return JOB_FAIL(job, CAPSTAB_ERROR_CANCELLED, "cancelled at stage \"%s\"", job->stage);
    }
    if (now >= job->deadline)
        return JOB_FAIL(job, CAPSTAB_ERROR_TIME_LIMIT, "the time limit passed at stage \"%s\"",
                        job->stage);
    return CAPSTAB_OK;
}

double job_begin_search(struct job *job, double seconds)
{
    double deadline = job->deadline;
    job->deadline = fmin(deadline, job_clock() + seconds);
    return deadline;
}

capstab_status job_end_search(struct job *job, double deadline, capstab_status status)
{
    job->deadline = deadline;
    if (status != CAPSTAB_ERROR_TIME_LIMIT)
        return status;
    job->deadline = INFINITY;
    job_recover(job);
    return CAPSTAB_OK;
}
