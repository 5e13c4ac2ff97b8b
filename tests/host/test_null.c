/* NULL in place of each pointer argument of each public function. */
#include <math.h>

#include "host/hooks.h"
#include "host/operations.h"

static void omit_each_pointer(const struct operation *operation, struct trial *trial)
{
    trial->omitted = 0;
    operation_expect(operation, trial, CAPSTAB_OK, "run", 1);
    int32_t count = trial->pointers;
    EXPECT(count > 1);
    for (trial->omitted = 1; trial->omitted <= count; trial->omitted++) {
        operation_run(operation, trial);
        operation_expect(operation, trial,
                         trial->lacks_needed ? CAPSTAB_ERROR_ARGUMENT : CAPSTAB_OK,
                         "without pointer", trial->omitted);
    }
}

/* A refusal leaves a NULL result, which is then given to all its accessors and to its `_free`. */
START_TEST(only_an_optional_pointer_may_be_null)
{
    struct scene *scene = scene_create(&RECIPES[0]);
    struct trial trial = trial_begin(scene);
    int64_t live = hooks.live;
    FOR_EACH_OPERATION (operation, scene)
        omit_each_pointer(operation, &trial);
    ck_assert_int_eq(hooks.live, live);
    trial_end(&trial);
    scene_free(scene);
}
END_TEST

START_TEST(the_remaining_functions_accept_null)
{
    struct scene *s = scene_create(&RECIPES[0]);
    char text[] = "old";
    double value = 7;
    ck_assert(isnan(capstab_numbers_double(NULL, 0)));
    ck_assert_uint_eq(capstab_numbers_text(NULL, 0, text, sizeof text), 0);
    ck_assert_uint_eq(capstab_numbers_text(s->epsilon, 0, NULL, 0), 4);
    ck_assert_uint_eq(capstab_numbers_text(s->epsilon, 0, NULL, 9), 4);
    capstab_numbers_doubles(s->epsilon, NULL);
    capstab_numbers_doubles(NULL, &value);
    ck_assert(value == 7);
    ck_assert_int_eq(capstab_market_find_vertex(s->market, NULL), -1);
    ck_assert_str_eq(capstab_context_message(NULL), "");
    igraph_t copy;
    EXPECT_ERROR(capstab_graph_export_igraph(context, NULL, NULL, NULL, &copy),
                 CAPSTAB_ERROR_ARGUMENT, "NULL");
    EXPECT_ERROR(capstab_graph_export_igraph(context, s->graph, NULL, NULL, NULL),
                 CAPSTAB_ERROR_ARGUMENT, "NULL");
    scene_free(s);
}
END_TEST

START_TEST(a_null_among_texts_is_refused)
{
    const char *const texts[] = {"1", NULL, "2"};
    const int32_t ends[] = {0, 1, 1, 2, 0, 2};
    capstab_numbers *numbers = NULL;
    capstab_graph *graph = NULL;
    capstab_market *market = NULL;
    ck_assert(capstab_numbers_create_texts(context, 3, texts, &numbers) != CAPSTAB_OK);
    ck_assert(capstab_graph_create_texts(context, 3, 3, ends, texts, NULL, CAPSTAB_ROUNDING_ALLOW,
                                         &graph) != CAPSTAB_OK);
    EXPECT_OK(
        capstab_graph_create(context, 3, 3, ends, NULL, 0, NULL, CAPSTAB_ROUNDING_ALLOW, &graph));
    ck_assert(capstab_market_create(context, graph, texts, NULL, &market) != CAPSTAB_OK);
    ck_assert(!numbers && !market);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, only_an_optional_pointer_may_be_null);
    tcase_add_test(tests, the_remaining_functions_accept_null);
    tcase_add_test(tests, a_null_among_texts_is_refused);
}
