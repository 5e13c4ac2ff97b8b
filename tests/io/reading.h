/* What the tests of the readers and writers share. Each test runs in a process of its own. */
#ifndef CAPSTAB_TESTS_IO_READING_H
#define CAPSTAB_TESTS_IO_READING_H

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/suite.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

enum {
    TEXT_SIZE = 1 << 13
};

struct text {
    char bytes[TEXT_SIZE];
};

#define APPEND(text, ...)                                                                          \
    snprintf((text).bytes + strlen((text).bytes), TEXT_SIZE - strlen((text).bytes), __VA_ARGS__)

/* Options from "name=value name=value", which may be NULL. */
static inline capstab_options *options_of(const char *settings)
{
    capstab_options *options = NULL;
    char name[64];
    char value[64];
    int length = 0;
    EXPECT_OK(capstab_options_create(context, &options));
    for (; settings && sscanf(settings, " %63[^=]=%63s%n", name, value, &length) == 2;
         settings += length)
        EXPECT_OK(capstab_options_set(context, options, name, value));
    return options;
}

static inline capstab_status parse_bytes(const void *bytes, size_t size, const char *capacities,
                                         const char *settings, capstab_market **out)
{
    capstab_options *options = options_of(settings);
    capstab_status status = capstab_market_parse(context, bytes, size, capacities,
                                                 capacities ? strlen(capacities) : 0, options, out);
    capstab_options_free(options);
    return status;
}

static inline capstab_market *market_of(const char *graph, const char *capacities,
                                        const char *settings)
{
    capstab_market *market = NULL;
    EXPECT_OK(parse_bytes(graph, strlen(graph), capacities, settings, &market));
    return market;
}

/* The edges as "a-b:2.5", then each capacity but 1 as "a=2", then the matching as "*0". */
static inline struct text describe(const capstab_market *market)
{
    const capstab_graph *graph = capstab_market_graph(market);
    const char *const *names = capstab_market_names(market);
    const int32_t *ends = capstab_graph_ends(graph);
    struct text text = {""};
    for (int32_t e = 0; e < capstab_graph_edge_count(graph); e++)
        APPEND(text, "%s-%s:%s ", names[ends[2 * e]], names[ends[2 * e + 1]],
               text_of(capstab_graph_weights(graph), e));
    for (int32_t v = 0; v < capstab_graph_vertex_count(graph); v++)
        if (capstab_graph_capacities(graph)[v] != 1)
            APPEND(text, "%s=%lld ", names[v], (long long)capstab_graph_capacities(graph)[v]);
    int32_t count = 0;
    const int32_t *matching = capstab_market_matching(market, &count);
    for (int32_t i = 0; i < count; i++)
        APPEND(text, "*%d ", matching[i]);
    const capstab_numbers *lists[] = {capstab_market_allocation(market),
                                      capstab_market_shares(market)};
    for (int list = 0; list < 2; list++)
        for (int32_t i = 0; i < capstab_numbers_count(lists[list]); i++)
            APPEND(text, "$%s ", text_of(lists[list], i));
    if (text.bytes[0])
        text.bytes[strlen(text.bytes) - 1] = '\0';
    return text;
}

/* A file, and what comes of reading it. */
struct example {
    const char *text;
    const char *result; /* As describe() has it; or '!' and words of the error's message. */
    const char *settings;
    const char *remark; /* NULL, or words of the account or the notes. */
};

/* Checks the outcome of a call that read the example, and frees the market. */
static inline void expect_outcome(const struct example *example, capstab_status status,
                                  capstab_market *market)
{
    const char *message = capstab_context_message(context);
    struct text got = describe(market);
    struct text remarks = {""};
    if (status == CAPSTAB_OK)
        APPEND(remarks, "%s%s", capstab_market_account(market), capstab_market_notes(market));
    capstab_market_free(market);
    bool right = example->result[0] == '!'
                     ? status == CAPSTAB_ERROR_INPUT && strstr(message, example->result + 1)
                     : status == CAPSTAB_OK && strcmp(got.bytes, example->result) == 0;
    if (!right || (example->remark && !strstr(remarks.bytes, example->remark)))
        ck_abort_msg("%.200s\nshould give %s\nbut gave %.200s\n%.600s", example->text,
                     example->result, status == CAPSTAB_OK ? got.bytes : message, remarks.bytes);
}

static inline void expect_graph(const struct example *example)
{
    capstab_market *market = NULL;
    capstab_status status =
        parse_bytes(example->text, strlen(example->text), NULL, example->settings, &market);
    expect_outcome(example, status, market);
}

/* Defines a test for a list of graph files. Add it with ADD_EXAMPLES(). */
#define GRAPH_EXAMPLES(name, examples)                                                             \
    START_TEST(name)                                                                               \
    {                                                                                              \
        expect_graph(&(examples)[_i]);                                                             \
    }                                                                                              \
    END_TEST

#define ADD_EXAMPLES(tests, name, examples) tcase_add_loop_test(tests, name, 0, COUNT(examples))

static inline void write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "wb");
    ck_assert(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static inline struct text read_file(const char *path)
{
    struct text text = {""};
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot open %s", path);
    ck_assert(fread(text.bytes, 1, TEXT_SIZE, file) < TEXT_SIZE && fclose(file) == 0);
    return text;
}

/* Counts the files of the current folder, and removes them if asked to. */
static inline int sweep_folder(bool removing)
{
    DIR *folder = opendir(".");
    int count = 0;
    for (struct dirent *entry; folder && (entry = readdir(folder)) != NULL;)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            count += !removing || remove(entry->d_name) == 0;
    ck_assert(folder && closedir(folder) == 0);
    return count;
}

/* The path of the folder that the two functions below keep, or "". */
static inline char *folder_path(void)
{
    static struct text path;
    return path.bytes;
}

/* As a fixture, these two run each test in an empty folder. */
static inline void enter_folder(void)
{
    const char *parent = getenv("TMPDIR");
    snprintf(folder_path(), TEXT_SIZE, "%s/capstab-XXXXXX",
             parent && *parent == '/' ? parent : P_tmpdir);
    ck_assert(mkdtemp(folder_path()) && chdir(folder_path()) == 0);
}

static inline void leave_folder(void)
{
    ck_assert(chdir(folder_path()) == 0);
    sweep_folder(true);
    ck_assert(chdir("..") == 0 && rmdir(folder_path()) == 0);
}

#endif
