/*
 * Eight threads build, read and solve graphs at once, with both engines. They share the scenes'
 * graphs, markets, options and results. tools/test also runs this under ThreadSanitizer.
 */
#include <pthread.h>
#include <string.h>

#include "host/hooks.h"
#include "host/operations.h"
#include "matching/matching.h"

enum {
    THREAD_COUNT = 8
};

struct worker {
    pthread_t thread;
    pthread_barrier_t *start;
    struct trial trial;
    uint64_t digest;
};

static void *work(void *data)
{
    struct worker *worker = data;
    pthread_barrier_wait(worker->start);
    worker->digest = operations_run_all(&worker->trial);
    return NULL;
}

/* The threads go first, so that they also meet whatever a dependency sets up on first use. */
START_TEST(threads_get_the_answers_of_one_alone)
{
    struct scene *scene = scene_create(&RECIPES[_i]);
    struct worker workers[THREAD_COUNT];
    pthread_barrier_t start;
    EXPECT(pthread_barrier_init(&start, NULL, THREAD_COUNT) == 0);
    for (struct worker *worker = workers; worker < workers + THREAD_COUNT; worker++) {
        *worker = (struct worker){.start = &start, .trial = trial_begin(scene)};
        EXPECT(pthread_create(&worker->thread, NULL, work, worker) == 0);
    }
    for (int i = 0; i < THREAD_COUNT; i++)
        EXPECT(pthread_join(workers[i].thread, NULL) == 0);
    uint64_t alone = operations_run_all(&workers[0].trial);
    for (int i = 0; i < THREAD_COUNT; i++) {
        ck_assert_uint_eq(workers[i].digest, alone);
        trial_end(&workers[i].trial);
    }
    pthread_barrier_destroy(&start);
    scene_free(scene);
}
END_TEST

/* A market whose first name is a Latin capital E with an acute accent, in several encodings. */
static const struct {
    const char *encoding, *text;
} SPELLINGS[] = {{"windows-1252", "\xc9 x"}, {"iso-8859-2", "\xc9 x"}, {"ibm850", "\x90 x"},
                 {"macintosh", "\x83 x"},    {"iso-8859-9", "\xc9 x"}, {"ibm437", "\x90 x"}};

static void *decode_in_turn(void *unused)
{
    for (size_t round = 0; round < 200; round++) {
        size_t i = round % (sizeof SPELLINGS / sizeof *SPELLINGS);
        capstab_options *options = NULL;
        capstab_market *market = NULL;
        EXPECT(capstab_options_create(NULL, &options) == CAPSTAB_OK);
        EXPECT(capstab_options_set(NULL, options, "encoding", SPELLINGS[i].encoding) == CAPSTAB_OK);
        EXPECT(capstab_market_parse(NULL, SPELLINGS[i].text, strlen(SPELLINGS[i].text), NULL, 0,
                                    options, &market) == CAPSTAB_OK);
        EXPECT(capstab_market_find_vertex(market, "\u00c9") == 0);
        capstab_market_free(market);
        capstab_options_free(options);
    }
    return unused;
}

/* The C library unloads a converter that has rested for a few turns, in whichever thread is next.
 */
START_TEST(threads_share_the_converters_of_text)
{
    pthread_t threads[THREAD_COUNT];
    for (int i = 0; i < THREAD_COUNT; i++)
        EXPECT(pthread_create(&threads[i], NULL, decode_in_turn, NULL) == 0);
    for (int i = 0; i < THREAD_COUNT; i++)
        EXPECT(pthread_join(threads[i], NULL) == 0);
}
END_TEST

enum {
    PLAYERS = 700, /* With all pairs, that is enough edges for a pass to start threads. */
    PAIRS = PLAYERS * (PLAYERS - 1) / 2
};

/* Scores that are alike are worth most, or with `by_product`, high ones. Both leave many ties. */
static capstab_graph *tournament(bool by_product)
{
    static int32_t ends[PAIRS][2];
    static int64_t weights[PAIRS];
    for (int32_t u = 0, e = 0; u < PLAYERS; u++) {
        for (int32_t v = 0; v < u; v++, e++) {
            int64_t one = u * 37 % 101;
            int64_t other = v * 37 % 101;
            ends[e][0] = u;
            ends[e][1] = v;
            weights[e] = by_product ? one * other : 20000 - (one - other) * (one - other);
        }
    }
    capstab_graph *graph = NULL;
    EXPECT(capstab_graph_create(NULL, PLAYERS, PAIRS, *ends, weights, 0, NULL,
                                CAPSTAB_ROUNDING_REFUSE, &graph) == CAPSTAB_OK);
    return graph;
}

static capstab_matching *match_on(int32_t threads, const capstab_graph *graph)
{
    capstab_matching *matching = NULL;
    EXPECT_OK(capstab_context_set_threads(context, threads));
    EXPECT_OK(capstab_matching_solve(context, graph, &matching));
    return matching;
}

START_TEST(one_call_gives_the_same_answer_on_any_number_of_threads)
{
    capstab_graph *graph = tournament(_i);
    hooks = (struct hooks){0};
    capstab_matching *alone = match_on(1, graph);
    EXPECT_OK(capstab_matching_verify(context, graph, alone));
    EXPECT(hooks.threads == 0);
    for (int32_t threads = 2; threads <= 4; threads++) {
        hooks.lacks_threads = threads == 4;
        capstab_matching *shared = match_on(threads, graph);
        EXPECT(shared->count == alone->count);
        ck_assert_mem_eq(shared->edges, alone->edges, (size_t)alone->count * sizeof *alone->edges);
        ck_assert_mem_eq(shared->prices.narrow, alone->prices.narrow, PLAYERS * sizeof(int64_t));
        capstab_matching_free(shared);
    }
    EXPECT(hooks.threads > 0);
    hooks.lacks_threads = false;
    capstab_matching_free(alone);
    capstab_graph_free(graph);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, one_call_gives_the_same_answer_on_any_number_of_threads, 0, 2);
    tcase_add_test(tests, threads_share_the_converters_of_text);
    tcase_add_loop_test(tests, threads_get_the_answers_of_one_alone, 0, SCENE_COUNT);
}
