#include <stdlib.h>
#include <string.h>

#include "support/sample.h"

static capstab_drawing *drawing;

static int occurrences(const char *words)
{
    int count = 0;
    for (const char *at = capstab_drawing_dot(drawing); (at = strstr(at, words)); at++)
        count++;
    return count;
}

/* Whether the statement that begins with `start` holds `words`. */
static bool statement_has(const char *start, const char *words)
{
    const char *statement = strstr(capstab_drawing_dot(drawing), start);
    EXPECT(statement);
    const char *found = strstr(statement, words);
    return found && found < strchr(statement, '\n');
}

static void draw(const capstab_graph *graph, const uint8_t *vertex_marks, const uint8_t *edge_marks,
                 int32_t max_vertices)
{
    capstab_drawing_free(drawing);
    EXPECT_OK(capstab_drawing_create(context, graph, NULL, NULL, vertex_marks, edge_marks, NULL,
                                     NULL, max_vertices, &drawing));
}

static capstab_graph *path_of(int32_t n)
{
    int32_t *ends = calloc(2 * (size_t)n, sizeof *ends);
    EXPECT(ends);
    for (int32_t i = 0; i < 2 * n; i++)
        ends[i] = (i + 1) / 2;
    capstab_graph *graph = sample_graph(n, n - 1, ends, NULL, NULL);
    free(ends);
    return graph;
}

START_TEST(marks_are_drawn_and_listed_in_the_legend)
{
    capstab_graph *graph = path_of(5);
    draw(graph, NULL, NULL, 0);
    ck_assert_int_eq(occurrences(" -- "), 4);
    ck_assert_int_eq(occurrences("kept deal") + occurrences("removed") + occurrences("Showing"), 0);

    const uint8_t vertex_marks[5] = {CAPSTAB_MARK_REMOVED, CAPSTAB_MARK_CUT, CAPSTAB_MARK_MEMBER};
    const uint8_t edge_marks[4] = {CAPSTAB_MARK_KEPT, CAPSTAB_MARK_HALF, CAPSTAB_MARK_WALK};
    draw(graph, vertex_marks, edge_marks, 0);
    capstab_graph_free(graph);
    ck_assert(statement_has("v0 [", "style=filled") && !statement_has("v3 [", "style=filled"));
    ck_assert(statement_has("v1 [", "capacity 1 &#8594; 0"));
    ck_assert(statement_has("v2 [", "peripheries=2"));
    ck_assert(statement_has("v0 -- v1", "penwidth=5") && !statement_has("v3 -- v4", "penwidth"));
    ck_assert(statement_has("v1 -- v2", "dashed") && !statement_has("v0 -- v1", "dashed"));
    const char *keys[] = {"kept deal", "half deal", "unused deal", "walk", "removed", "in the set"};
    for (int i = 0; i < 6; i++)
        ck_assert_int_eq(occurrences(keys[i]), 1);
}
END_TEST

START_TEST(names_stay_text)
{
    const char *names[] = {"<b>\"x\"</b>",
                           "\\N&lt;",
                           "\x1b[2J\xff\xc3(\xc0\x80",
                           "",
                           "Zo\xc3\xab \xf0\x9f\x8d\x90",
                           "0123456789012345678901234567890123456789"};
    capstab_graph *graph = path_of(6);
    EXPECT_OK(
        capstab_drawing_create(context, graph, "a>b", names, NULL, NULL, NULL, NULL, 0, &drawing));
    ck_assert(statement_has("v0 [", "<b>&#60;b&#62;&#34;x&#34;&#60;/b&#62;</b>"));
    ck_assert(statement_has("v1 [", "<b>\\\\N&amp;"));
    ck_assert(statement_has("v2 [", "<b>&#65533;&#91;2J&#65533;&#65533;(&#65533;&#65533;</b>"));
    ck_assert(statement_has("v3 [", "<b>&#160;</b>"));
    ck_assert(statement_has("v4 [", names[4]));
    ck_assert(statement_has("v5 [", "8901&#8230;</b>"));
    ck_assert_int_eq(occurrences("a&#62;b"), 1);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(amounts_are_short)
{
    const char *texts[] = {"12.5", "2/3", "0.123456789", "1234567890"};
    capstab_graph *graph = path_of(4);
    capstab_numbers *amounts = NULL;
    EXPECT_OK(capstab_numbers_create_texts(context, 4, texts, &amounts));
    EXPECT_OK(capstab_drawing_create(context, graph, NULL, NULL, NULL, NULL, amounts, "payoff", 0,
                                     &drawing));
    ck_assert(statement_has("v0 [", "payoff 12.5<") && statement_has("v1 [", "payoff 2/3<"));
    ck_assert(statement_has("v2 [", " 0.123457<") && statement_has("v3 [", " 1.23457e+09<"));
    capstab_numbers_free(amounts);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(a_large_graph_shows_what_explains_the_answer)
{
    static uint8_t vertex_marks[1000];
    static uint8_t edge_marks[1000];
    capstab_graph *graph = path_of(1000);
    vertex_marks[900] = CAPSTAB_MARK_REMOVED;
    memset(edge_marks + 500, CAPSTAB_MARK_WALK, 10);
    edge_marks[510] = CAPSTAB_MARK_KEPT;
    draw(graph, vertex_marks, edge_marks, 0);
    ck_assert_int_eq(occurrences("v899 -- v900") + occurrences("v900 -- v901"), 2);
    ck_assert_int_eq(occurrences("v500 -- v501") + occurrences("v510 -- v511"), 2);
    ck_assert_int_eq(occurrences("v0 ["), 0);
    ck_assert_int_eq(occurrences("Showing 20 of 1000 players and 18 of 999 deals"), 1);
    draw(graph, NULL, NULL, 0);
    ck_assert_int_eq(occurrences("Showing 30 of 1000 players and 29 of 999 deals"), 1);
    capstab_graph_free(graph);
}
END_TEST

START_TEST(the_limit_holds_whatever_the_marks)
{
    for (uint64_t round = 0; round < 300; round++) {
        uint64_t seed = round;
        capstab_graph *graph = sample_random(&seed, 30, 100);
        uint8_t vertex_marks[30];
        uint8_t edge_marks[100];
        for (int i = 0; i < 30; i++)
            vertex_marks[i] = random_between(&seed, 0, 20) ? 0 : CAPSTAB_MARK_CUT;
        for (int i = 0; i < 100; i++)
            edge_marks[i] = (uint8_t)(8 * random_between(&seed, 0, (int64_t)round % 8));
        int32_t limit = (int32_t)random_between(&seed, 1, 12);
        draw(graph, vertex_marks, edge_marks, limit);
        EXPECT(occurrences("[label=<<b>") >= 1 && occurrences("[label=<<b>") <= limit);
        EXPECT(occurrences(" -- ") <= 3 * limit);
        capstab_graph_free(graph);
    }
}
END_TEST

START_TEST(bad_arguments_are_named)
{
    capstab_graph *graph = path_of(2);
    const char *names[] = {"a", NULL};
    const uint8_t marks[] = {CAPSTAB_MARK_CUT, CAPSTAB_MARK_KEPT};
    const struct {
        const capstab_graph *graph;
        const char *const *names;
        const uint8_t *vertex_marks, *edge_marks;
        const capstab_numbers *amounts;
        int32_t limit;
        const char *words;
    } cases[] = {
        {.words = "`graph` is NULL"},
        {graph, .names = names, .words = "name of vertex 1"},
        {graph, .vertex_marks = marks, .words = "vertex 1 cannot have the marks 8"},
        {graph, .edge_marks = marks, .words = "edge 0 cannot have the marks 2"},
        {graph, .amounts = capstab_graph_weights(graph), .words = "1 amounts for 2 vertices"},
        {graph, .limit = -1, .words = "negative"},
    };
    for (int i = 0; i < 6; i++)
        EXPECT_ERROR(capstab_drawing_create(context, cases[i].graph, NULL, cases[i].names,
                                            cases[i].vertex_marks, cases[i].edge_marks,
                                            cases[i].amounts, NULL, cases[i].limit, &drawing),
                     CAPSTAB_ERROR_ARGUMENT, cases[i].words);
    ck_assert_ptr_null(capstab_drawing_dot(drawing));
    capstab_graph_free(graph);
}
END_TEST

static void free_drawing(void)
{
    capstab_drawing_free(drawing);
    drawing = NULL;
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, free_drawing);
    tcase_add_test(tests, marks_are_drawn_and_listed_in_the_legend);
    tcase_add_test(tests, names_stay_text);
    tcase_add_test(tests, amounts_are_short);
    tcase_add_test(tests, a_large_graph_shows_what_explains_the_answer);
    tcase_add_test(tests, the_limit_holds_whatever_the_marks);
    tcase_add_test(tests, bad_arguments_are_named);
}
