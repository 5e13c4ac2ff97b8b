/* A child that is forked while another thread is inside the library can use the library. */
#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "base/lock.h"
#include "host/operations.h"

enum {
    SECONDS_UNTIL_HUNG = 60
};

struct holder {
    enum lock lock;
    atomic_bool holds;
};

/* Stands for a thread in the middle of a long step, such as storing a large graph. */
static void *hold_lock(void *data)
{
    struct holder *holder = data;
    lock_acquire(holder->lock);
    holder->holds = true;
    nanosleep(&(struct timespec){.tv_nsec = 100000000}, NULL);
    lock_release(holder->lock);
    return NULL;
}

START_TEST(a_child_inherits_no_lock)
{
    struct scene *scene = scene_create(&RECIPES[0]);
    struct trial trial = trial_begin(scene);
    uint64_t digest = operations_run_all(&trial);
    struct holder holder = {.lock = (enum lock)_i};
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, hold_lock, &holder), 0);
    while (!holder.holds)
        sched_yield();

    pid_t child = fork();
    if (child == 0) {
        alarm(SECONDS_UNTIL_HUNG);
        _exit(operations_run_all(&trial) != digest);
    }
    int status = -1;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_int_eq(status, 0);
    pthread_join(thread, NULL);
    ck_assert_uint_eq(operations_run_all(&trial), digest);
    trial_end(&trial);
    scene_free(scene);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_child_inherits_no_lock, 0, LOCK_COUNT);
}
