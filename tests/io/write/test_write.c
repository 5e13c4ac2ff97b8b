/* What is written reads back the same, and a failure leaves the disk as it was. */
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include "io/reading.h"

static const char EDGES[] = "source,target,weight\nAnn,\"Ray, Bob\",2.5\n'=1+1,Ann,1.234\n";
static const char CAPACITIES[] = "vertex,capacity\nAnn,2\n\"Ray, Bob\",1\n'=1+1,1\nEve,0\n";

static capstab_market *read_market(const char *path, const char *capacities)
{
    capstab_market *market = NULL;
    EXPECT_OK(capstab_market_read(context, path, capacities, NULL, &market));
    return market;
}

/* Later releases must go on reading exactly these texts. */
START_TEST(the_files_are_plain)
{
    capstab_market *market = market_of(EDGES, CAPACITIES, NULL);
    ck_assert_int_eq(capstab_market_find_vertex(market, "=1+1"), 2);
    EXPECT_OK(capstab_market_write_csv(context, market, "out"));
    ck_assert_str_eq(read_file("out.edges.csv").bytes, EDGES);
    ck_assert_str_eq(read_file("out.capacities.csv").bytes, CAPACITIES);
    capstab_market_free(market);

    market = market_of("a<,b,0.5\n", "b,3\n", NULL);
    EXPECT_OK(capstab_market_write_graphml(context, market, "out.graphml", 1, (int32_t[]){0}));
    ck_assert_str_eq(
        read_file("out.graphml").bytes,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
        "  <key id=\"label\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>\n"
        "  <key id=\"capacity\" for=\"node\" attr.name=\"capacity\" attr.type=\"long\"/>\n"
        "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
        "  <key id=\"matched\" for=\"edge\" attr.name=\"matched\" attr.type=\"boolean\"/>\n"
        "  <graph edgedefault=\"undirected\">\n"
        "    <node id=\"n0\"><data key=\"label\">a&lt;</data><data "
        "key=\"capacity\">1</data></node>\n"
        "    <node id=\"n1\"><data key=\"label\">b</data><data key=\"capacity\">3</data></node>\n"
        "    <edge source=\"n0\" target=\"n1\"><data key=\"weight\">0.5</data>"
        "<data key=\"matched\">true</data></edge>\n"
        "  </graph>\n</graphml>\n");
    capstab_market_free(market);
}
END_TEST

static void expect_same(const capstab_market *market, capstab_market *copy)
{
    struct text wanted = describe(market);
    struct text got = describe(copy);
    if (strcmp(wanted.bytes, got.bytes) != 0)
        ck_abort_msg("%s came back as %s", wanted.bytes, got.bytes);
    capstab_market_free(copy);
}

/* Outside quotes or just inside them, no cell may start as a formula does. */
static void expect_no_formula(const char *csv)
{
    bool quoted = false;
    for (const char *at = csv; *at; at++) {
        quoted ^= *at == '"';
        if (quoted || (*at != ',' && *at != '\n'))
            continue;
        const char *cell = at + 1 + (at[1] == '"');
        char *end = NULL;
        (void)strtod(cell, &end);
        EXPECT(!*cell || !strchr("=+-@\t\r", *cell) || (end > cell && strchr(",\n", *end)));
    }
}

static void expect_round_trip(const char *const names[3])
{
    capstab_graph *graph = NULL;
    capstab_market *market = NULL;
    EXPECT_OK(capstab_graph_create(context, 3, 2, (int32_t[]){0, 1, 2, 1},
                                   (int64_t[]){99999999999999999, 1234}, 3,
                                   (int64_t[]){INT64_MAX, 2, 0}, CAPSTAB_ROUNDING_REFUSE, &graph));
    EXPECT_OK(capstab_market_create(context, graph, names, NULL, &market));
    capstab_graph_free(graph);
    EXPECT_OK(capstab_market_write_csv(context, market, "out"));
    EXPECT_OK(capstab_market_write_graphml(context, market, "out.graphml", 0, NULL));
    expect_no_formula(read_file("out.edges.csv").bytes);
    expect_same(market, read_market("out.edges.csv", "out.capacities.csv"));
    expect_same(market, read_market("out.graphml", NULL));
    capstab_market_free(market);
}

START_TEST(awkward_names_survive)
{
    static const char *const names[] = {"source",   "target",
                                        "weight",   "vertex",
                                        "capacity", "=SUM(A1)",
                                        "'=x",      "''@x",
                                        " +x",      "-1",
                                        "'-1",      "-a",
                                        "'",        "\"",
                                        "a\"b",     "#tag",
                                        "% sym x",  "sep=;",
                                        " a ",      "\u00a0a",
                                        "\ufeffa",  "a\rb",
                                        "a\r\nb",   "\n",
                                        "\ta",      "x;source;target;y",
                                        "1,234",    "007",
                                        "NA",       "<b>&amp;]]>",
                                        "&#38;",    "\x1b[2J",
                                        "_x001B_",  "_x001B\x01",
                                        "_x005F_",  "\xef\xbf\xbe",
                                        "李😀",      " "};
    for (int i = 0; i < COUNT(names); i++)
        expect_round_trip((const char *[]){names[i], names[(i + 1) % COUNT(names)],
                                           names[(i + 2) % COUNT(names)]});
}
END_TEST

START_TEST(random_names_survive)
{
    static const char *const pieces[] = {",", ";", "\t", " ", "\"",     "'", "\r", "\n",   "#",
                                         "=", "-", "1",  "u", "_x0001", "_", "&",  "\x01", "é"};
    uint32_t state = 1;
    for (int round = 0; round < 100; round++) {
        struct text names[3] = {{""}, {""}, {""}};
        for (int v = 0; v < 3; v++) {
            for (int length = 0; length <= (round + v) % 4; length++) {
                state = state * 1664525 + 1013904223;
                APPEND(names[v], "%s", pieces[(state >> 16) % COUNT(pieces)]);
            }
        }
        expect_round_trip((const char *[]){names[0].bytes, names[1].bytes, names[2].bytes});
    }
}
END_TEST

/* Such names could make the header pass for a title, and the table for a matrix. */
START_TEST(names_like_scores_and_headings_survive)
{
    static const char *const names[] = {"1",  "2",      "0.5",    "15%", "x",
                                        "NA", "target", "weight", "P1"};
    const int n = COUNT(names);
    for (int pick = 0; pick < n * n * n * n; pick++) {
        int a = pick % n;
        int b = pick / n % n;
        int c = pick / n / n % n;
        int d = pick / n / n / n;
        if (a == b || c == d || (a == c && b == d) || (a == d && b == c))
            continue;
        struct text table = {""};
        APPEND(table, "source,target,weight\n%s,%s,3\n%s,%s,4\n", names[a], names[b], names[c],
               names[d]);
        capstab_market *market = market_of(table.bytes, NULL, "columns=1,2,3 header=yes");
        expect_same(market, market_of(table.bytes, NULL, NULL));
        capstab_market_free(market);
    }
}
END_TEST

START_TEST(results_read_back)
{
    capstab_market *market = market_of("a,b,3\nb,c,4\nc,d,1\n", NULL, NULL);
    capstab_numbers *values = NULL;
    EXPECT_OK(capstab_numbers_create_texts(context, 4,
                                           (const char *[]){"2/3", "1/3", "1.125", "-2"}, &values));
    EXPECT_OK(
        capstab_market_write_edges(context, market, "deals.csv", 1, (int32_t[]){1}, 0, NULL, NULL));
    EXPECT_OK(capstab_market_write_edges(context, market, "shares.csv", 2, (int32_t[]){2, 0}, 2,
                                         (const char *[]){"source_share", "target_share"}, values));
    EXPECT_OK(capstab_market_write_vertices(context, market, "payoffs.csv", 4, NULL, 1,
                                            (const char *[]){"payoff"}, values));
    ck_assert_str_eq(
        read_file("shares.csv").bytes,
        "source,target,weight,source_share,target_share\nc,d,1,2/3,1/3\na,b,3,1.125,-2\n");

    EXPECT_OK(capstab_market_read_table(context, market, CAPSTAB_TABLE_SHARES, "shares.csv", NULL));
    ck_assert_str_eq(describe(market).bytes, "a-b:3 b-c:4 c-d:1 *0 *2 $1.125 $-2 $2/3 $1/3");
    EXPECT_OK(
        capstab_market_read_table(context, market, CAPSTAB_TABLE_MATCHING, "deals.csv", NULL));
    EXPECT_OK(
        capstab_market_read_table(context, market, CAPSTAB_TABLE_ALLOCATION, "payoffs.csv", NULL));
    ck_assert_str_eq(describe(market).bytes, "a-b:3 b-c:4 c-d:1 *1 $2/3 $1/3 $1.125 $-2");

    EXPECT_ERROR(capstab_market_write_edges(context, market, "x", 1, (int32_t[]){3}, 0, NULL, NULL),
                 CAPSTAB_ERROR_ARGUMENT, "item 0 names edge 3");
    EXPECT_ERROR(capstab_market_write_vertices(context, market, "x", 3, NULL, 1, NULL, values),
                 CAPSTAB_ERROR_ARGUMENT, "4 values do not fill 3 rows");
    EXPECT_ERROR(capstab_market_write_vertices(context, market, "x", 4, NULL, 1, NULL, values),
                 CAPSTAB_ERROR_ARGUMENT, "heading 0");
    EXPECT_ERROR(capstab_market_write_graphml(context, market, "x", 2, (int32_t[]){0, 1}),
                 CAPSTAB_ERROR_INPUT, "capacity");
    capstab_numbers_free(values);
    capstab_market_free(market);
}
END_TEST

START_TEST(an_input_is_never_overwritten)
{
    static const char *const paths[] = {"graph.csv", "./graph.csv",       "soft",
                                        "hard",      "in.capacities.csv", "deals.csv"};
    write_file("graph.csv", EDGES);
    write_file("in.capacities.csv", CAPACITIES);
    write_file("deals.csv", "");
    ck_assert(symlink("graph.csv", "soft") == 0 && link("graph.csv", "hard") == 0);
    capstab_market *market = read_market("graph.csv", "in.capacities.csv");
    capstab_market *derived = NULL;
    EXPECT_OK(
        capstab_market_read_table(context, market, CAPSTAB_TABLE_MATCHING, "deals.csv", NULL));
    EXPECT_OK(capstab_market_create(context, capstab_market_graph(market), NULL, market, &derived));
    for (int i = 0; i < COUNT(paths); i++)
        EXPECT_ERROR(capstab_market_write_bytes(context, derived, paths[i], "x", 1),
                     CAPSTAB_ERROR_FILE, "would overwrite an input");
    EXPECT_ERROR(capstab_market_write_csv(context, market, "in"), CAPSTAB_ERROR_FILE,
                 "in.capacities.csv");
    ck_assert_int_eq(sweep_folder(false), 5);
    ck_assert_str_eq(read_file("graph.csv").bytes, EDGES);
    capstab_market_free(derived);
    capstab_market_free(market);
}
END_TEST

START_TEST(a_replaced_file_keeps_its_link_and_permissions)
{
    capstab_market *market = market_of(EDGES, NULL, NULL);
    struct stat facts;
    write_file("old", "old text");
    ck_assert(chmod("old", 0600) == 0 && symlink("old", "soft") == 0);
    EXPECT_OK(capstab_market_write_bytes(context, market, "soft", "new", 3));
    ck_assert_str_eq(read_file("old").bytes, "new");
    ck_assert(stat("old", &facts) == 0 && (facts.st_mode & 0777) == 0600);
    ck_assert_int_eq(sweep_folder(false), 2);
    ck_assert(unlink("old") == 0);
    EXPECT_ERROR(capstab_market_write_bytes(context, market, "soft", "new", 3), CAPSTAB_ERROR_FILE,
                 "a link to a file that does not exist");
    capstab_market_free(market);
}
END_TEST

/* A limit on the size of files stands in for a disk that fills up during the second file. */
START_TEST(a_failed_write_leaves_nothing)
{
    capstab_market *market = market_of("a,b\n", CAPACITIES, NULL);
    struct rlimit usual;
    write_file("out.edges.csv", "old text");
    ck_assert(getrlimit(RLIMIT_FSIZE, &usual) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    EXPECT(setrlimit(RLIMIT_FSIZE, &(struct rlimit){40, usual.rlim_max}) == 0);
    capstab_status status = capstab_market_write_csv(context, market, "out");
    EXPECT(setrlimit(RLIMIT_FSIZE, &usual) == 0);
    EXPECT_ERROR(status, CAPSTAB_ERROR_FILE, "cannot write out.capacities.csv: File too large");
    ck_assert_str_eq(read_file("out.edges.csv").bytes, "old text");

    EXPECT_ERROR(capstab_market_write_bytes(context, market, "/dev/full", "x", 1),
                 CAPSTAB_ERROR_FILE, "No space left");
    EXPECT_ERROR(capstab_market_write_csv(context, market, "none/out"), CAPSTAB_ERROR_FILE,
                 "No such file");
    EXPECT_ERROR(capstab_market_write_bytes(context, market, ".", "x", 1), CAPSTAB_ERROR_FILE,
                 "Is a directory");
    EXPECT_ERROR(capstab_market_write_bytes(context, market, "", "x", 1), CAPSTAB_ERROR_FILE,
                 "No such file");
    EXPECT_OK(capstab_context_set_time_limit(context, 0));
    EXPECT_ERROR(capstab_market_write_csv(context, market, "late"), CAPSTAB_ERROR_TIME_LIMIT,
                 "writing");
    ck_assert_int_eq(sweep_folder(false), 1);
    capstab_market_free(market);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    tcase_add_test(tests, the_files_are_plain);
    tcase_add_test(tests, awkward_names_survive);
    tcase_add_test(tests, random_names_survive);
    tcase_add_test(tests, names_like_scores_and_headings_survive);
    tcase_add_test(tests, results_read_back);
    tcase_add_test(tests, an_input_is_never_overwritten);
    tcase_add_test(tests, a_replaced_file_keeps_its_link_and_permissions);
    tcase_add_test(tests, a_failed_write_leaves_nothing);
}
