/* The market and the options as objects: paths, names, the account, and bad arguments. */
#include <sys/stat.h>

#include "io/reading.h"

START_TEST(the_account_says_how_the_files_were_read)
{
    capstab_market *market = NULL;
    capstab_options *options = options_of("duplicates=sum negative=drop missing_weight=drop");
    write_file("deals.csv", "From;To;Value\na;b;1,5\nb;a;1\nc;c;1\nc;d;-1\nd;e;\nb;c;2\n");
    write_file("firms.txt", "b 2\n");
    EXPECT_OK(capstab_market_read(context, "deals.csv", "firms.txt", options, &market));
    ck_assert_str_eq(
        capstab_market_account(market),
        "deals.csv: 5 vertices and 2 edges, read as csv, separated by ';', with decimal commas; "
        "source in column \"From\", target in \"To\", weight in \"Value\"\n"
        "firms.txt: 1 capacity, read as list, no header; vertex in column 1, capacity in 2\n");
    ck_assert_str_eq(capstab_market_notes(market),
                     "deals.csv: merged 1 duplicate edge by taking the sum, on line 3\n"
                     "deals.csv: skipped 1 self-loop, on line 4\n"
                     "deals.csv: dropped 1 edge of negative weight, on line 5\n"
                     "deals.csv: dropped 1 edge without a weight, on line 6\n");
    ck_assert_str_eq(capstab_market_format(market), "csv");
    ck_assert_str_eq(capstab_market_weight_column(market), "Value");
    for (int tally = 0; tally <= 5; tally++)
        ck_assert_int_eq(capstab_market_tally(market, (capstab_tally)tally),
                         tally == 0 ? 6 : tally < 5);
    capstab_options_free(options);
    capstab_market_free(market);
}
END_TEST

START_TEST(messages_are_safe_for_a_terminal)
{
    struct text file = {"\x1b[2J\xe2\x80\xae,"};
    for (int i = 0; i < 100; i++)
        APPEND(file, "é");
    APPEND(file, ",-1\n");
    expect_graph(&(struct example){file.bytes, .result = "!between \"\\u001b[2J\\u202e\" and"});
    ck_assert(strstr(capstab_context_message(context), "é...\" has a negative weight"));
    capstab_market *market = NULL;
    EXPECT_ERROR(capstab_market_read(context, "a\xff\n", NULL, NULL, &market), CAPSTAB_ERROR_FILE,
                 "cannot read a\\xff\\u000a: No such file");
}
END_TEST

START_TEST(the_content_decides_before_the_name)
{
    static const struct example files[] = {
        {"pace.csv", "1-2:1", .remark = "read as pace"},
        {"list.net", "2-2.0:1", .remark = "read as list"},
        {"list.MTX.gz", .result = "!expected a line \"%%MatrixMarket"},
        {"list.mtx", "2-2.0:1", .settings = "format=table"},
        {"list.metis", .result = "!not supported"},
    };
    for (int i = 0; i < COUNT(files); i++) {
        capstab_market *market = NULL;
        capstab_options *options = options_of(files[i].settings);
        write_file(files[i].text, i == 0 ? "p tw 2 1\n1 2\n" : "2 2.0\n");
        capstab_status status = capstab_market_read(context, files[i].text, NULL, options, &market);
        expect_outcome(&files[i], status, market);
        capstab_options_free(options);
    }
}
END_TEST

/* igraph's readers would abort on this. */
START_TEST(a_folder_is_an_error)
{
    capstab_market *market = NULL;
    ck_assert(mkdir("folder.gml", 0700) == 0);
    EXPECT_ERROR(capstab_market_read(context, "folder.gml", NULL, NULL, &market),
                 CAPSTAB_ERROR_FILE, "cannot read folder.gml: Is a directory");
    ck_assert_ptr_null(market);
}
END_TEST

START_TEST(standard_input_is_read_once)
{
    int ends[2];
    capstab_market *market = NULL;
    ck_assert(pipe(ends) == 0 && write(ends[1], "a b 2\n", 6) == 6 && close(ends[1]) == 0);
    ck_assert(dup2(ends[0], STDIN_FILENO) >= 0);
    EXPECT_OK(capstab_market_read(context, "-", NULL, NULL, &market));
    EXPECT_ERROR(capstab_market_read_table(context, market, CAPSTAB_TABLE_MATCHING, "-", NULL),
                 CAPSTAB_ERROR_ARGUMENT, "only one file");
    expect_outcome(&(struct example){"-", "a-b:2", NULL, "standard input: 2 vertices"}, CAPSTAB_OK,
                   market);
}
END_TEST

static struct text name_of(int32_t v)
{
    static const char *const prefixes[] = {"", "0", "p", "player-", "a player with a long name, "};
    struct text name = {""};
    APPEND(name, "%s%d", prefixes[v % COUNT(prefixes)], v / COUNT(prefixes) * 7);
    return name;
}

/* Enough names of each kind for every table and list to grow many times. */
static void write_path(int32_t count)
{
    FILE *file = fopen("path.tsv", "w");
    for (int32_t v = 1; v < count; v++)
        fprintf(file, "%s\t%s\t%d\n", name_of(v - 1).bytes, name_of(v).bytes, v);
    file = freopen("capacities.tsv", "w", file);
    for (int32_t v = 0; v < 2 * count; v++)
        fprintf(file, "%s\t%d\n", name_of(v).bytes, v);
    ck_assert(fclose(file) == 0);
}

START_TEST(names_are_found_both_ways)
{
    const int32_t count = 3000;
    capstab_market *market = NULL;
    write_path(count);
    EXPECT_OK(capstab_market_read(context, "path.tsv", "capacities.tsv", NULL, &market));
    const capstab_graph *graph = capstab_market_graph(market);
    ck_assert_int_eq(capstab_graph_vertex_count(graph), 2 * count);
    for (int32_t v = 0; v < 2 * count; v++) {
        EXPECT(strcmp(capstab_market_names(market)[v], name_of(v).bytes) == 0);
        EXPECT(capstab_market_find_vertex(market, name_of(v).bytes) == v);
        EXPECT(capstab_market_find_vertex(market, name_of(v + 2 * count).bytes) == -1);
        EXPECT(capstab_graph_capacities(graph)[v] == v);
        EXPECT(capstab_graph_find_edge(graph, v, v - 1) == (v < count ? v - 1 : -1));
    }
    capstab_market_free(market);

    EXPECT_OK(capstab_context_set_time_limit(context, 0));
    EXPECT_ERROR(capstab_market_read(context, "path.tsv", NULL, NULL, &market),
                 CAPSTAB_ERROR_TIME_LIMIT, "reading");
}
END_TEST

START_TEST(a_market_is_made_from_a_graph)
{
    capstab_market *read = market_of("a,b,2\n", NULL, NULL);
    const capstab_graph *graph = capstab_market_graph(read);
    capstab_market *market = NULL;
    EXPECT_ERROR(capstab_market_create(context, graph, (const char *[]){"x", "x"}, NULL, &market),
                 CAPSTAB_ERROR_INPUT, "vertices 0 and 1 are both named \"x\"");
    EXPECT_ERROR(capstab_market_create(context, graph, (const char *[]){"x", ""}, NULL, &market),
                 CAPSTAB_ERROR_INPUT, "vertex 1 has no name");
    EXPECT_ERROR(
        capstab_market_create(context, graph, (const char *[]){"\xff", "y"}, NULL, &market),
        CAPSTAB_ERROR_INPUT, "not UTF-8");
    EXPECT_OK(capstab_market_create(context, graph, NULL, NULL, &market));
    capstab_market_free(read);
    ck_assert_str_eq(describe(market).bytes, "0-1:2");
    ck_assert_str_eq(capstab_market_account(market), "");
    capstab_market_free(market);
}
END_TEST

START_TEST(options_are_checked_when_set)
{
    static const char *const refused[][2] = {
        {"format", "xls"},        {"encoding", "runes"},  {"encoding", "utf-8//IGNORE"},
        {"delimiter", "ab"},      {"skip", "-1"},         {"columns", "a"},
        {"columns", "a,,b"},      {"columns", "a,b,c,d"}, {"capacity", "1.5"},
        {"missing-weight", "-1"}, {"weight-column", " "}, {"duplicates", ""}};
    capstab_options *options = options_of("duplicates=sum");
    capstab_market *market = NULL;
    for (int i = 0; i < COUNT(refused); i++)
        EXPECT_ERROR(capstab_options_set(context, options, refused[i][0], refused[i][1]),
                     CAPSTAB_ERROR_ARGUMENT, " takes ");
    EXPECT_ERROR(capstab_options_set(context, options, "dup", "sum"), CAPSTAB_ERROR_ARGUMENT,
                 "no reading option \"dup\"");
    for (int32_t i = 0; capstab_options_name(i); i++)
        EXPECT_OK(capstab_options_set(context, options, capstab_options_name(i), NULL));
    EXPECT_ERROR(capstab_market_parse(context, "a b 1\na b 2", 11, NULL, 0, options, &market),
                 CAPSTAB_ERROR_INPUT, "use --duplicates");
    capstab_options_free(options);
}
END_TEST

START_TEST(null_is_refused_or_ignored)
{
    capstab_market *market = NULL;
    int32_t count = 1;
    EXPECT_ERROR(capstab_market_read(context, NULL, NULL, NULL, &market), CAPSTAB_ERROR_ARGUMENT,
                 "`path`");
    EXPECT_ERROR(capstab_market_parse(context, NULL, 1, NULL, 0, NULL, &market),
                 CAPSTAB_ERROR_ARGUMENT, "`bytes`");
    EXPECT_ERROR(capstab_market_read_table(context, NULL, CAPSTAB_TABLE_SHARES, "x", NULL),
                 CAPSTAB_ERROR_ARGUMENT, "`market`");
    ck_assert(!capstab_market_graph(NULL) && !capstab_market_names(NULL) &&
              !capstab_market_notes(NULL));
    ck_assert(!capstab_market_matching(NULL, &count) && count == 0);
    EXPECT_OK(capstab_market_parse(NULL, NULL, 0, NULL, 0, NULL, &market));
    ck_assert(capstab_market_names(market) && capstab_market_find_vertex(market, "a") == -1);
    EXPECT_ERROR(capstab_market_parse_table(context, market, (capstab_table)99, "", 0, NULL),
                 CAPSTAB_ERROR_ARGUMENT, "not a capstab_table");
    capstab_market_free(market);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    tcase_add_test(tests, the_account_says_how_the_files_were_read);
    tcase_add_test(tests, messages_are_safe_for_a_terminal);
    tcase_add_test(tests, the_content_decides_before_the_name);
    tcase_add_test(tests, a_folder_is_an_error);
    tcase_add_test(tests, standard_input_is_read_once);
    tcase_add_test(tests, names_are_found_both_ways);
    tcase_add_test(tests, a_market_is_made_from_a_graph);
    tcase_add_test(tests, options_are_checked_when_set);
    tcase_add_test(tests, null_is_refused_or_ignored);
}
