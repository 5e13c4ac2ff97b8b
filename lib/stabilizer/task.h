/* One remedy being solved for one graph: what every search reads, and where it reports. */
#ifndef CAPSTAB_STABILIZER_TASK_H
#define CAPSTAB_STABILIZER_TASK_H

#include <math.h>

#include "cover/formula.h"
#include "stabilizer/remedy.h"

/*
 * The work that a second of search time allows, in arcs scanned. The machine of docs/benchmark.md
 * does 1.2 to 3 times this on the real networks, so the clock seldom has to cut a search short.
 */
#define WORK_PER_SECOND 2.2e8

struct task {
    struct job *job;
    const capstab_graph *graph;
    const capstab_remedy *remedy;
    capstab_stabilizer *result; /* It has the costs already. */
    double start;               /* On job_clock(). */
};

/* The work that the whole search may do. */
static inline int64_t task_effort(const struct task *task)
{
    return (int64_t)fmin(task->remedy->search_seconds * WORK_PER_SECOND, 1e18);
}

/* Lifts the deadline, for a step without which an answer in hand would be lost. Returns it. */
static inline double job_hold_clock(struct job *job)
{
    double deadline = job->deadline;
    job->deadline = INFINITY;
    return deadline;
}

/* Starts the search's clock. Returns the deadline to give to job_end_search(). */
static inline double task_begin_search(const struct task *task)
{
    return job_begin_search(task->job, task->start + task->remedy->search_seconds - job_clock());
}

/* Both are in units of cost, and `cost` may be NO_SOLUTION. */
static inline void task_report(const struct task *task, wide cost, wide bound)
{
    const struct costs *costs = &task->result->costs;
    if (task->remedy->callback)
        task->remedy->callback(task->remedy->callback_data,
                               cost < NO_SOLUTION ? costs_to_double(costs, cost) : INFINITY,
                               costs_to_double(costs, bound));
}

#endif
