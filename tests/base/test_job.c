/* The context and the job: messages, time limits, searches and the callback. */
#include <math.h>
#include <string.h>

#include "base/job.h"
#include "support/suite.h"

struct listener {
    int32_t calls;
    int32_t answer;
    const char *stage;
    double fraction;
};

static int32_t hear(void *data, const char *stage, double fraction)
{
    struct listener *listener = data;
    listener->calls++;
    listener->stage = stage;
    listener->fraction = fraction;
    return listener->answer;
}

START_TEST(a_message_lasts_until_the_next_call)
{
    struct job job = job_begin(context);
    EXPECT_ERROR(JOB_FAIL(&job, CAPSTAB_ERROR_INPUT, "edge %d", 7), CAPSTAB_ERROR_INPUT, "edge 7");
    job_explain(&job, "test", "%5000s", "long");
    ck_assert_uint_lt(strlen(capstab_context_message(context)), 5000);
    job_begin(context);
    ck_assert_str_eq(capstab_context_message(context), "");
}
END_TEST

START_TEST(a_job_needs_no_context)
{
    struct job job = job_begin(NULL);
    job_explain(&job, "test", "unheard");
    ck_assert_str_eq(capstab_context_message(NULL), "");
    EXPECT_OK(job_tick(&job, INT32_MAX));
    ck_assert_int_eq(capstab_context_create(NULL), CAPSTAB_ERROR_ARGUMENT);
    ck_assert_int_eq(capstab_context_set_time_limit(NULL, 1), CAPSTAB_ERROR_ARGUMENT);
    ck_assert_int_eq(capstab_context_set_callback(NULL, NULL, NULL), CAPSTAB_ERROR_ARGUMENT);
    capstab_context_free(NULL);
}
END_TEST

START_TEST(the_time_limit_names_the_stage)
{
    EXPECT_ERROR(capstab_context_set_time_limit(context, -1), CAPSTAB_ERROR_ARGUMENT, "0 or more");
    EXPECT_ERROR(capstab_context_set_time_limit(context, NAN), CAPSTAB_ERROR_ARGUMENT, "0 or more");
    EXPECT_OK(capstab_context_set_time_limit(context, 0));
    struct job job = job_begin(context);
    job_progress(&job, "counting", 1, 2);
    EXPECT_ERROR(job_tick(&job, INT32_MAX), CAPSTAB_ERROR_TIME_LIMIT, "counting");
    EXPECT_OK(capstab_context_set_time_limit(context, INFINITY));
    job = job_begin(context);
    EXPECT_OK(job_poll(&job));
}
END_TEST

START_TEST(a_search_may_run_out_of_time_but_not_fail_otherwise)
{
    struct job job = job_begin(context);
    double deadline = job_begin_search(&job, 0);
    EXPECT_ERROR(job_poll(&job), CAPSTAB_ERROR_TIME_LIMIT, "time limit");
    EXPECT_OK(job_end_search(&job, deadline, CAPSTAB_ERROR_TIME_LIMIT));
    ck_assert_str_eq(capstab_context_message(context), "");
    deadline = job_begin_search(&job, 0);
    ck_assert_int_eq(job_end_search(&job, deadline, CAPSTAB_ERROR_MEMORY), CAPSTAB_ERROR_MEMORY);
    EXPECT_OK(job_poll(&job));
}
END_TEST

START_TEST(the_callback_hears_progress_and_can_cancel)
{
    struct listener listener = {0};
    EXPECT_OK(capstab_context_set_callback(context, hear, &listener));
    struct job job = job_begin(context);
    job_progress(&job, "counting", 1, 4);
    EXPECT_OK(job_poll(&job));
    ck_assert(listener.calls == 1 && listener.fraction == 0.25);
    ck_assert_str_eq(listener.stage, "counting");

    listener.answer = 1;
    job = job_begin(context);
    job_progress(&job, "nothing to do", 0, 0);
    EXPECT_ERROR(job_poll(&job), CAPSTAB_ERROR_CANCELLED, "nothing to do");
    ck_assert(listener.fraction == 1);
    EXPECT_OK(capstab_context_set_callback(context, NULL, NULL));
    job = job_begin(context);
    EXPECT_OK(job_poll(&job));
}
END_TEST

START_TEST(every_status_has_its_own_text)
{
    for (int a = CAPSTAB_OK; a <= CAPSTAB_ERROR_INTERNAL + 1; a++)
        for (int b = CAPSTAB_OK; b < a; b++)
            ck_assert_str_ne(capstab_status_text((capstab_status)a),
                             capstab_status_text((capstab_status)b));
    ck_assert_str_eq(capstab_version(), CAPSTAB_VERSION);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_message_lasts_until_the_next_call);
    tcase_add_test(tests, a_job_needs_no_context);
    tcase_add_test(tests, the_time_limit_names_the_stage);
    tcase_add_test(tests, a_search_may_run_out_of_time_but_not_fail_otherwise);
    tcase_add_test(tests, the_callback_hears_progress_and_can_cancel);
    tcase_add_test(tests, every_status_has_its_own_text);
}
