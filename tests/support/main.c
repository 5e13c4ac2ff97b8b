#include <stdlib.h>
#include <string.h>

#include "support/suite.h"

capstab_context *context;

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>

/* The tests solve thousands of small graphs. With the usual 256 MB of freed memory held back, each
 * would run on fresh pages, and most of the time would go to page faults. */
const char *__asan_default_options(void)
{
    return "quarantine_size_mb=4:malloc_context_size=8:allocator_release_to_os_interval_ms=-1";
}
#endif

static void create_context(void)
{
    ck_assert_int_eq(capstab_context_create(&context), CAPSTAB_OK);
}

static void free_context(void)
{
    capstab_context_free(context);
}

const char *text_of(const capstab_numbers *numbers, int32_t index)
{
    static char texts[8][CAPSTAB_NUMBER_TEXT_SIZE];
    static size_t turn;
    char *text = texts[turn++ % 8];
    capstab_numbers_text(numbers, index, text, CAPSTAB_NUMBER_TEXT_SIZE);
    return text;
}

void expect_error(capstab_status got, capstab_status wanted, const char *words, const char *file,
                  int line)
{
    const char *message = capstab_context_message(context);
    if (got != wanted || !strstr(message, words))
        ck_abort_msg("%s:%d: expected \"%s\" with \"%s\", got \"%s\" with \"%s\"", file, line,
                     capstab_status_text(wanted), words, capstab_status_text(got), message);
}

int main(int argc, char **argv)
{
    Suite *suite = suite_create(argc > 0 ? argv[0] : "capstab");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 240);
    tcase_add_checked_fixture(tests, create_context, free_context);
    add_tests(tests);
    suite_add_tcase(suite, tests);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
