#include "base/parallel.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>

#include "base/wide.h"

enum {
    MOST_THREADS = 64 /* Their handles are on the stack. */
};

struct team {
    const struct parallel_loop *loop;
    atomic_int next; /* The first index that nobody has taken. */
    int32_t worker_count;
    pthread_t workers[MOST_THREADS - 1];
};

int32_t parallel_width(const struct job *job, int64_t work)
{
    return (int32_t)max64(1, min64(min64(job_threads(job), MOST_THREADS), work / PARALLEL_GRAIN));
}

/* Returns false if no task was left. */
static bool run_next_task(struct team *team)
{
    int32_t index = atomic_fetch_add(&team->next, 1);
    if (index < team->loop->count)
        team->loop->task(team->loop->data, index);
    return index < team->loop->count;
}

static void *work(void *team)
{
    while (run_next_task(team))
        continue;
    return NULL;
}

/* The workers inherit a full signal mask, so the host's handlers never run on them. */
static void start_workers(struct team *team, int32_t wanted)
{
    sigset_t all;
    sigset_t before;
    if (wanted <= 0 || sigfillset(&all) != 0 || pthread_sigmask(SIG_SETMASK, &all, &before) != 0)
        return;
    while (team->worker_count < wanted &&
           pthread_create(&team->workers[team->worker_count], NULL, work, team) == 0)
        team->worker_count++;
    (void)pthread_sigmask(SIG_SETMASK, &before, NULL);
}

capstab_status parallel_for(struct job *job, const struct parallel_loop *loop)
{
    struct team team = {.loop = loop};
    start_workers(&team, (int32_t)min64(parallel_width(job, loop->work), loop->count) - 1);
    capstab_status status = CAPSTAB_OK;
    while (status == CAPSTAB_OK && run_next_task(&team))
        status = job_tick(job, loop->work / loop->count);
    atomic_store(&team.next, loop->count);
    for (int32_t i = 0; i < team.worker_count; i++)
        (void)pthread_join(team.workers[i], NULL);
    return status;
}
