/* A host that uses igraph itself finds its handlers, table and clean-up stack as it left them. */
#include "base/lock.h"
#include "graph/igraph_guard.h"
#include "host/hooks.h"
#include "host/operations.h"
#include "support/sample.h"

static int disturbances; /* Calls of the host's handlers, and releases of its pending object. */

static void on_error(const char *reason, const char *file, int line, igraph_error_t error)
{
    (void)reason, (void)file, (void)line, (void)error;
    disturbances++;
}

static void on_warning(const char *reason, const char *file, int line)
{
    on_error(reason, file, line, IGRAPH_SUCCESS);
}

#if IGRAPH_VERSION_MAJOR >= 1
static igraph_bool_t on_interruption(void)
{
    disturbances++;
    return true;
}
#else
static igraph_error_t on_interruption(void *data)
{
    (void)data;
    disturbances++;
    return IGRAPH_INTERRUPTED;
}
#endif

static igraph_error_t on_progress(const char *message, igraph_real_t percent, void *data)
{
    (void)message, (void)percent, (void)data;
    disturbances++;
    return IGRAPH_INTERRUPTED;
}

static void release_pending(int *count)
{
    ++*count;
}

/* A copy, so that the library cannot restore it by installing igraph's own. */
static igraph_attribute_table_t table;

static void become_host(void)
{
    table = igraph_cattribute_table;
    igraph_set_attribute_table(&table);
    igraph_set_error_handler(on_error);
    igraph_set_warning_handler(on_warning);
    igraph_set_interruption_handler(on_interruption);
    igraph_set_progress_handler(on_progress);
    IGRAPH_FINALLY(release_pending, &disturbances);
}

static void expect_host_unchanged(void)
{
    EXPECT(igraph_set_attribute_table(&table) == &table);
    EXPECT(igraph_set_error_handler(on_error) == on_error);
    EXPECT(igraph_set_warning_handler(on_warning) == on_warning);
    EXPECT(igraph_set_interruption_handler(on_interruption) == on_interruption);
    EXPECT(igraph_set_progress_handler(on_progress) == on_progress);
    EXPECT(IGRAPH_FINALLY_STACK_SIZE() == 1 && disturbances == 0);
}

/* The pending object is released only if the stack is back at the host's own level. */
static void expect_clean_up_to_work(void)
{
    expect_host_unchanged();
    IGRAPH_FINALLY_FREE();
    ck_assert_int_eq(disturbances, 1);
}

/* Building a graph here would deadlock if the library called back while it held igraph's lock. */
static int32_t look_around(void *data, const char *stage, double fraction)
{
    (void)stage, (void)fraction;
    expect_host_unchanged();
    if (hooks.polls <= 50) {
        hooks.eager = false;
        capstab_graph_free(sample_figure_3());
        hooks.eager = true;
    }
    ++*(int *)data;
    return 0;
}

START_TEST(no_operation_disturbs_the_host_even_while_it_calls_back)
{
    become_host();
    struct scene *scene = scene_create(&RECIPES[0]);
    struct trial trial = trial_begin(scene);
    int calls = 0;
    EXPECT_OK(capstab_context_set_callback(trial.context, look_around, &calls));
    FOR_EACH_OPERATION (operation, scene) {
        hooks = (struct hooks){.simulated = true, .eager = true};
        operation_expect(operation, &trial, CAPSTAB_OK, "run", 1);
        expect_host_unchanged();
    }
    hooks = (struct hooks){0};
    ck_assert_int_gt(calls, 100);
    trial_end(&trial);
    scene_free(scene);
    expect_clean_up_to_work();
}
END_TEST

START_TEST(an_error_inside_igraph_does_not_reach_the_host)
{
    become_host();
    struct job job = job_begin(context);
    igraph_t graph;
    struct igraph_guard guard = guard_enter();
    capstab_status status = guard_status(&job, igraph_empty(&graph, -1, IGRAPH_UNDIRECTED));
    guard_leave(&guard);
    EXPECT_ERROR(status, CAPSTAB_ERROR_INPUT, "negative");
    expect_clean_up_to_work();
}
END_TEST

START_TEST(a_graph_outlives_a_change_of_the_attribute_table)
{
    capstab_graph *before = sample_figure_1();
    become_host();
    capstab_graph *after = sample_figure_1();
    capstab_graph_free(before);
    expect_clean_up_to_work();
    igraph_set_attribute_table(NULL);
    capstab_graph_free(after);
    ck_assert_ptr_null(igraph_set_attribute_table(NULL));
}
END_TEST

/* Waiting for the lock, which this thread holds, would never end. */
START_TEST(freeing_a_graph_does_not_wait_for_one_that_is_being_built)
{
    capstab_graph *graph = sample_figure_1();
    become_host();
    lock_acquire(LOCK_IGRAPH);
    capstab_graph_free(graph);
    lock_release(LOCK_IGRAPH);
    expect_clean_up_to_work();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, no_operation_disturbs_the_host_even_while_it_calls_back);
    tcase_add_test(tests, an_error_inside_igraph_does_not_reach_the_host);
    tcase_add_test(tests, a_graph_outlives_a_change_of_the_attribute_table);
    tcase_add_test(tests, freeing_a_graph_does_not_wait_for_one_that_is_being_built);
}
