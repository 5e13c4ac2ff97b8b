/* Turkish writes a decimal comma, groups digits with points, and does not pair I with i. */
#include <ctype.h>
#include <locale.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "host/operations.h"

extern char **environ;

static const char TURKISH[] = "tr_TR.ISO-8859-9";

/* The definition comes from Debian's package `locales`. */
static void compile_locale(const struct path *folder)
{
    struct path target = path_in(folder, TURKISH);
    char *arguments[] = {"localedef", "-i", "tr_TR", "-f", "ISO-8859-9", target.text, NULL};
    pid_t child = 0;
    int status = -1;
    EXPECT(posix_spawnp(&child, arguments[0], NULL, NULL, arguments, environ) == 0);
    EXPECT(waitpid(child, &status, 0) == child);
    ck_assert_msg(status == 0, "localedef failed; is the package `locales` installed?");
}

static void enter_turkish(void)
{
    struct path folder = folder_create();
    compile_locale(&folder);
    EXPECT(setenv("LOCPATH", folder.text, 1) == 0);
    ck_assert_ptr_nonnull(setlocale(LC_ALL, TURKISH));
    EXPECT(unsetenv("LOCPATH") == 0);
    folder_remove(&folder);
}

static void expect_turkish(void)
{
    ck_assert_str_eq(localeconv()->decimal_point, ",");
    ck_assert_int_ne(tolower('I'), 'i');
}

START_TEST(results_and_files_do_not_depend_on_the_locale)
{
    struct scene *scene = scene_create(&RECIPES[2]);
    struct trial trial = trial_begin(scene);
    uint64_t plain = operations_run_all(&trial);
    enter_turkish();
    expect_turkish();
    ck_assert_uint_eq(operations_run_all(&trial), plain);
    expect_turkish();
    setlocale(LC_ALL, "C");
    trial_end(&trial);
    scene_free(scene);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, results_and_files_do_not_depend_on_the_locale);
}
