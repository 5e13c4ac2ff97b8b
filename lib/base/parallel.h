/*
 * The library's one way to use threads: a loop whose turns do not depend on each other.
 *
 * The threads start and end inside parallel_for(), so none outlives a call, and a host may fork. A
 * task only computes. It gets no job, so it cannot allocate, fail or call the host back, and it
 * writes only what its index owns. The result is then the same for any number of threads.
 */
#ifndef CAPSTAB_BASE_PARALLEL_H
#define CAPSTAB_BASE_PARALLEL_H

#include "base/job.h"

enum {
    /* Starting and joining a thread costs about as much as this many small steps. */
    PARALLEL_GRAIN = 1 << 16
};

struct parallel_loop {
    void (*task)(void *data, int32_t index);
    void *data;
    int32_t count; /* The indices are 0 up to this. */
    int64_t work;  /* The small steps of all the tasks together. */
};

/* How many threads `work` small steps are worth, within the context's count. At least 1. */
int32_t parallel_width(const struct job *job, int64_t work);

/*
 * Runs the tasks, in any order. The calling thread takes part, and does all that is left if no
 * other can be started. It ticks the job after each of its own tasks; if that fails, some tasks may
 * not have run.
 */
capstab_status parallel_for(struct job *job, const struct parallel_loop *loop);

#endif
