/* One public call in flight: where its errors go, and when it has to stop. */
#ifndef CAPSTAB_BASE_JOB_H
#define CAPSTAB_BASE_JOB_H

#include <stdbool.h>

#include <capstab/context.h>

#include "base/diagnostic.h"

/* Returns from the caller if `call` fails. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        capstab_status tried_ = (call);                                                            \
        if (tried_ != CAPSTAB_OK)                                                                  \
            return tried_;                                                                         \
    } while (0)

/*
 * Records an error in the context, and has the value `status`. The message is a template as
 * base/diagnostic.h describes, and `code` is a static word such as "negative-weight".
 */
#define JOB_FAIL_AS(job, status, code, ...) (job_explain(job, code, __VA_ARGS__), (status))

/* The same, with the status's own word for a code. */
#define JOB_FAIL(job, status, ...) JOB_FAIL_AS(job, status, status_code(status), __VA_ARGS__)

/* Fails by name if the argument `pointer` is NULL. */
#define REQUIRE(job, pointer)                                                                      \
    do {                                                                                           \
        if (!(pointer))                                                                            \
            return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "`%s` is NULL", #pointer);                \
    } while (0)

/* Requires the result argument, and clears it so that every failure leaves it NULL. */
#define REQUIRE_OUT(job, out)                                                                      \
    do {                                                                                           \
        REQUIRE(job, out);                                                                         \
        *(out) = NULL;                                                                             \
    } while (0)

struct job {
    capstab_context *context; /* May be NULL. */
    double deadline;          /* On job_clock(); INFINITY if there is none. */
    double next_report;       /* The callback is not called again before this. */
    int64_t fuel;             /* Work left until the next look at the clock. */
    const char *stage;
    double fraction;
};

/* Starts a public call: clears the context's message and starts its time limit. */
struct job job_begin(capstab_context *context);

/* A status's word, such as "argument". */
const char *status_code(capstab_status status);

void job_explain(struct job *job, const char *code, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Where the context keeps its error, for diagnostic_compose(); NULL if there is no context. */
struct diagnostic_room *job_error(struct job *job);

/* Forgets the message of a failure that the caller has recovered from. */
void job_recover(struct job *job);

/* The most threads that the call may use. base/parallel.h starts them. */
int32_t job_threads(const struct job *job);

/* Seconds on a monotonic clock. */
double job_clock(void);

/* Looks at the clock and reports to the callback. Loops call job_tick() instead. */
capstab_status job_poll(struct job *job);

/* Accounts for `work` small steps, such as arcs scanned, and fails if the job has to stop. */
static inline capstab_status job_tick(struct job *job, int64_t work)
{
    job->fuel -= work;
    return job->fuel > 0 ? CAPSTAB_OK : job_poll(job);
}

/* Records what the next report says. `stage` is a static string. */
static inline void job_progress(struct job *job, const char *stage, int64_t done, int64_t total)
{
    job->stage = stage;
    job->fraction = done < total ? (double)done / (double)total : 1;
}

/*
 * Brings the deadline forward to at most `seconds` from now, for a search that can stop early with
 * a valid answer. Returns the old deadline, for job_end_search().
 */
double job_begin_search(struct job *job, double seconds);

/* Lifts the deadline if the search ran out of time, which is no failure, so the job can finish. */
capstab_status job_end_search(struct job *job, double deadline, capstab_status status);

#endif
