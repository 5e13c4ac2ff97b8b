/* What every test program shares. Each one defines add_tests(), and support/main.c runs them. */
#ifndef CAPSTAB_TESTS_SUITE_H
#define CAPSTAB_TESTS_SUITE_H

#include <check.h>

#include <capstab/capstab.h>

void add_tests(TCase *tests);

/* A context that is fresh for each test. */
extern capstab_context *context;

/* The exact text of a number. It is valid until the eighth call after this one. */
const char *text_of(const capstab_numbers *numbers, int32_t index);

/* Check logs every passing assertion to a file, so loops use these, which are silent until one
 * fails. */
#define EXPECT(condition)                                                                          \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg("expected %s", #condition);                                               \
    } while (0)

#define EXPECT_OK(call)                                                                            \
    do {                                                                                           \
        if ((call) != CAPSTAB_OK)                                                                  \
            ck_abort_msg("%s failed: %s", #call, capstab_context_message(context));                \
    } while (0)

/* Expects `call` to fail with `status` and a message that contains `words`. */
#define EXPECT_ERROR(call, status, words) expect_error(call, status, words, __FILE__, __LINE__)

void expect_error(capstab_status got, capstab_status wanted, const char *words, const char *file,
                  int line);

#endif
