/*
 * Results, walks and lists that belong to another graph. No type can rule these out, so the safe
 * bindings depend on the library to check them. The sanitizers see any access out of bounds.
 */
#include "host/hooks.h"
#include "host/operations.h"
#include "support/sample.h"

enum {
    SCENES = 8,
    ROUNDS = 200
};

/* A copy of one scene, about half of whose fields come from others. It owns nothing. */
static struct scene mix_up(uint64_t *seed, struct scene *const *scenes)
{
    struct scene mixed = *scenes[random_between(seed, 0, SCENES - 1)];
#define BORROW(field)                                                                              \
    if (random_between(seed, 0, 1))                                                                \
    mixed.field = scenes[random_between(seed, 0, SCENES - 1)]->field
    BORROW(matching);
    BORROW(best);
    BORROW(stability);
    BORROW(walk);
    BORROW(return_trip);
    BORROW(auxiliary);
    BORROW(lifted);
    BORROW(explained);
    BORROW(cut);
    BORROW(calm);
    BORROW(deals);
    BORROW(outcome);
    BORROW(exposed);
    BORROW(core);
    BORROW(allocation);
    BORROW(membership);
    BORROW(reduction);
    BORROW(dominating);
    mixed.search_seconds = 0;
    return mixed;
}

static int32_t count_refusals(const struct scene *mixed)
{
    struct trial trial = trial_begin(mixed);
    int32_t refusals = 0;
    FOR_EACH_OPERATION (operation, mixed) {
        hooks.live = 0;
        capstab_status status = operation_run(operation, &trial);
        bool is_refusal = status == CAPSTAB_ERROR_ARGUMENT || status == CAPSTAB_ERROR_INPUT ||
                          status == CAPSTAB_ERROR_REJECTED;
        if (hooks.live != 0 || (status != CAPSTAB_OK && !is_refusal))
            ck_abort_msg("%s gave \"%s\" and leaked %ld blocks", operation->name,
                         capstab_context_message(trial.context), (long)hooks.live);
        refusals += is_refusal;
    }
    trial_end(&trial);
    return refusals;
}

START_TEST(arguments_from_different_graphs_are_refused_or_harmless)
{
    struct scene *scenes[SCENES];
    for (int32_t i = 0; i < SCENES; i++)
        scenes[i] =
            scene_create(&(struct recipe){5 + i / 4, 100, 100 + 20 * (i / 2 % 2), 1 + i % 2});
    uint64_t seed = 1;
    int32_t refusals = 0;
    for (int32_t round = 0; round < ROUNDS; round++) {
        struct scene mixed = mix_up(&seed, scenes);
        refusals += count_refusals(&mixed);
    }
    ck_assert_int_gt(refusals, 5 * ROUNDS);
    for (int32_t i = 0; i < SCENES; i++)
        scene_free(scenes[i]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, arguments_from_different_graphs_are_refused_or_harmless);
}
