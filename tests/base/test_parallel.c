/* The parallel loop: each task runs once, and the host meets no thread but its own. */
#define _GNU_SOURCE /* For pthread_setattr_default_np(). */
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "base/parallel.h"
#include "support/suite.h"

enum {
    TASK_COUNT = 200
};

struct tally {
    pthread_t caller;
    bool awaits_worker; /* Whether the caller's tasks wait until another thread has run one. */
    int runs[TASK_COUNT];
    atomic_int runs_by_workers;
    atomic_int open_to_signals;
    int calls_back;
};

static void count_run(void *data, int32_t index)
{
    struct tally *tally = data;
    tally->runs[index]++;
    if (pthread_equal(pthread_self(), tally->caller)) {
        while (tally->awaits_worker && tally->runs_by_workers == 0)
            usleep(100);
        return;
    }
    sigset_t blocked;
    pthread_sigmask(SIG_SETMASK, NULL, &blocked);
    tally->open_to_signals += !sigismember(&blocked, SIGINT);
    tally->runs_by_workers++;
    usleep(1000);
}

static capstab_status run(struct tally *tally, int32_t threads, int64_t work)
{
    tally->caller = pthread_self();
    EXPECT_OK(capstab_context_set_threads(context, threads));
    struct job job = job_begin(context);
    return parallel_for(&job, &(struct parallel_loop){count_run, tally, TASK_COUNT, work});
}

static void expect_one_run_each(const struct tally *tally)
{
    for (int i = 0; i < TASK_COUNT; i++)
        ck_assert_int_eq(tally->runs[i], 1);
}

START_TEST(workers_share_the_tasks_and_take_no_signals)
{
    struct tally tally = {.awaits_worker = true};
    EXPECT_OK(run(&tally, _i ? INT32_MAX : 2, INT32_MAX));
    expect_one_run_each(&tally);
    EXPECT(tally.runs_by_workers > 0 && tally.open_to_signals == 0);
    sigset_t blocked;
    pthread_sigmask(SIG_SETMASK, NULL, &blocked);
    EXPECT(!sigismember(&blocked, SIGINT));
}

START_TEST(the_default_and_little_work_start_no_thread)
{
    struct job job = job_begin(context);
    EXPECT(parallel_width(&job, INT32_MAX) == 1);
    struct tally tally = {0};
    EXPECT_OK(run(&tally, 8, PARALLEL_GRAIN));
    expect_one_run_each(&tally);
    EXPECT(tally.runs_by_workers == 0);
    EXPECT_ERROR(capstab_context_set_threads(context, -1), CAPSTAB_ERROR_ARGUMENT, "not -1");
    EXPECT_OK(capstab_context_set_threads(context, 0));
    EXPECT(job_threads(&job) >= 1 && job_threads(&job) <= sysconf(_SC_NPROCESSORS_CONF));
}

/* No thread can have a stack of nearly the whole address space. */
START_TEST(the_caller_does_all_if_no_thread_starts)
{
    pthread_attr_t usual;
    pthread_attr_t impossible;
    EXPECT(pthread_getattr_default_np(&usual) == 0 && pthread_attr_init(&impossible) == 0);
    EXPECT(pthread_attr_setstacksize(&impossible, SIZE_MAX - (1 << 24) + 1) == 0);
    EXPECT(pthread_setattr_default_np(&impossible) == 0);
    struct tally tally = {0};
    EXPECT_OK(run(&tally, 4, INT32_MAX));
    EXPECT(pthread_setattr_default_np(&usual) == 0);
    expect_one_run_each(&tally);
    EXPECT(tally.runs_by_workers == 0);
    pthread_attr_destroy(&impossible);
    pthread_attr_destroy(&usual);
}

static int32_t cancel(void *data, const char *stage, double fraction)
{
    (void)stage;
    (void)fraction;
    struct tally *tally = data;
    EXPECT(pthread_equal(pthread_self(), tally->caller));
    return ++tally->calls_back;
}

START_TEST(cancelling_leaves_no_thread_at_work)
{
    struct tally tally = {.awaits_worker = true};
    EXPECT_OK(capstab_context_set_callback(context, cancel, &tally));
    EXPECT_ERROR(run(&tally, 2, INT32_MAX), CAPSTAB_ERROR_CANCELLED, "cancelled");
    int runs = tally.runs_by_workers;
    usleep(10000);
    EXPECT(tally.calls_back == 1 && tally.runs_by_workers == runs);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, workers_share_the_tasks_and_take_no_signals, 0, 2);
    tcase_add_test(tests, the_default_and_little_work_start_no_thread);
    tcase_add_test(tests, the_caller_does_all_if_no_thread_starts);
    tcase_add_test(tests, cancelling_leaves_no_thread_at_work);
}
