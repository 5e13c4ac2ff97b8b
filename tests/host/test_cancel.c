/* The callback and the time limit. The clock is simulated, so nothing here depends on speed. */
#include <math.h>
#include <string.h>

#include "host/hooks.h"
#include "host/operations.h"

struct listener {
    int64_t calls;
    int64_t last_call; /* It cancels at this one, counted from 1. */
    bool heard_a_stage;
};

static int32_t hear(void *data, const char *stage, double fraction)
{
    struct listener *listener = data;
    EXPECT(stage && *stage && fraction >= 0 && fraction <= 1);
    listener->heard_a_stage |= strcmp(stage, "starting") != 0;
    return ++listener->calls == listener->last_call;
}

/* Runs to the end, and returns the number of polls. */
static int64_t listen_to(const struct operation *operation, struct trial *trial, bool eager)
{
    struct listener listener = {0};
    EXPECT_OK(capstab_context_set_callback(trial->context, hear, &listener));
    hooks = (struct hooks){.simulated = true, .eager = eager};
    operation_expect(operation, trial, CAPSTAB_OK, "run", 1);
    EXPECT_OK(capstab_context_set_callback(trial->context, NULL, NULL));
    EXPECT(listener.calls == hooks.polls);
    if (!(operation->traits & BRIEF) && !listener.heard_a_stage)
        ck_abort_msg("%s reports no progress in %ld polls", operation->name, (long)hooks.polls);
    return listener.calls;
}

static void expect_clean_stop(const struct operation *operation, int64_t poll)
{
    if (hooks.polls != poll || hooks.live != 0)
        ck_abort_msg("%s, stopped at poll %ld, made %ld and leaked %ld blocks", operation->name,
                     (long)poll, (long)hooks.polls, (long)hooks.live);
}

static void cancel_at(const struct operation *operation, struct trial *trial, int64_t poll)
{
    struct listener listener = {.last_call = poll};
    EXPECT_OK(capstab_context_set_callback(trial->context, hear, &listener));
    hooks = (struct hooks){.simulated = true, .eager = true};
    operation_expect(operation, trial, CAPSTAB_ERROR_CANCELLED, "cancelled at poll", poll);
    expect_clean_stop(operation, poll);
    EXPECT_OK(capstab_context_set_callback(trial->context, NULL, NULL));
}

static void run_out_of_time_at(const struct operation *operation, struct trial *trial, int64_t poll)
{
    EXPECT_OK(capstab_context_set_time_limit(trial->context, AGES / 2.0));
    hooks = (struct hooks){.simulated = true, .eager = true, .too_late = poll};
    if (operation->traits & SEARCHES) {
        capstab_status status = operation_run(operation, trial);
        EXPECT((status == CAPSTAB_OK || status == CAPSTAB_ERROR_TIME_LIMIT) && hooks.live == 0);
    } else {
        operation_expect(operation, trial, CAPSTAB_ERROR_TIME_LIMIT, "late at poll", poll);
        expect_clean_stop(operation, poll);
    }
    EXPECT_OK(capstab_context_set_time_limit(trial->context, INFINITY));
}

/* Every tick polls. A long run is stopped at evenly spaced polls, and a short one at each. */
START_TEST(every_operation_stops_at_once_at_any_poll)
{
    struct scene *scene = scene_create(&RECIPES[_i]);
    struct trial trial = trial_begin(scene);
    trial.is_hasty = true;
    int64_t most_stops = scene->is_small ? 100 : 12;
    FOR_EACH_OPERATION (operation, scene) {
        int64_t count = listen_to(operation, &trial, true);
        for (int64_t poll = count; poll > 0; poll -= 1 + count / most_stops) {
            cancel_at(operation, &trial, poll);
            run_out_of_time_at(operation, &trial, poll);
        }
    }
    hooks = (struct hooks){0};
    trial_end(&trial);
    scene_free(scene);
}
END_TEST

/* The library polls at its own pace here, by the real clock. */
START_TEST(a_limit_of_zero_stops_every_long_operation)
{
    struct scene *scene = scene_create(&(struct recipe){20000, 125, 999, 2});
    struct trial trial = trial_begin(scene);
    EXPECT_OK(capstab_context_set_time_limit(trial.context, 0));
    FOR_EACH_OPERATION (operation, scene)
        if (!(operation->traits & (BRIEF | LOCAL)))
            operation_expect(operation, &trial, CAPSTAB_ERROR_TIME_LIMIT, "limit", 0);
    trial_end(&trial);
    scene_free(scene);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_operation_stops_at_once_at_any_poll, 0, SCENE_COUNT);
    tcase_add_test(tests, a_limit_of_zero_stops_every_long_operation);
}
