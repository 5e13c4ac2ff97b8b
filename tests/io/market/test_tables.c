/* Costs, minimums and lists, and errors and notes as data. */
#include "io/reading.h"

static const char GRAPH[] = "source,target,weight\nAgent Ash,b,1\nb,v,2\nAgent Ash,v,3\n";

static const struct {
    capstab_table table;
    const char *text;
    const char *result; /* The ids or the numbers; or '!' and words of the error's message. */
    const char *settings;
} TABLES[] = {
    {CAPSTAB_TABLE_COSTS, "vertex,cost\nb,0.1\nv,\n", "1 0.1 1 ", NULL},
    {CAPSTAB_TABLE_COSTS, "b;2,5\n", "1 2.5 1 ", NULL},
    {CAPSTAB_TABLE_COSTS, "x,y,z\n1,b,7\n", "1 7 1 ", "cost-columns=y,z"},
    {CAPSTAB_TABLE_COSTS, "vertex,cost\nb,0\n", "!line 2: the cost \"0\" of \"b\"", NULL},
    {CAPSTAB_TABLE_COSTS, "vertex,cost\nb,-1\n", "!line 2: the cost", NULL},
    {CAPSTAB_TABLE_COSTS, "vertex,cost\nb,1/3\n", "!line 2: the cost", NULL},
    {CAPSTAB_TABLE_COSTS, "vertex,cost\nz,1\n", "!line 2: the graph has no vertex \"z\"", NULL},
    {CAPSTAB_TABLE_PROTECTED, "vertex\n", "", NULL},
    {CAPSTAB_TABLE_PROTECTED, "", "", NULL},
    {CAPSTAB_TABLE_PROTECTED, "Keep these\nPlayer\nv\nAgent Ash\n", "0 2 ", NULL},
    {CAPSTAB_TABLE_PROTECTED, "Agent Ash\nb\n", "0 1 ", NULL},
    {CAPSTAB_TABLE_PROTECTED, "vertex;\nb;\n", "1 ", NULL},
    {CAPSTAB_TABLE_PROTECTED, "v\nb\n", "1 2 ", NULL},
    {CAPSTAB_TABLE_PROTECTED, "why,vertex\nold,b\n", "1 ", NULL},
    {CAPSTAB_TABLE_PROTECTED, "z\nb\n", "!line 1: the graph has no vertex \"z\"", NULL},
    {CAPSTAB_TABLE_MINIMUMS, "vertex,minimum\nb,1\nv,0\n", "-1 1 0 ", NULL},
    {CAPSTAB_TABLE_MINIMUMS, "vertex,minimum\nb,2\n", "!line 2: the minimum 2 of \"b\" is above",
     NULL},
    {CAPSTAB_TABLE_MINIMUMS, "vertex,minimum\nb,0.5\n", "!is not a whole number", NULL},
    {CAPSTAB_TABLE_REQUIRED, "source,target\nv,b\nb,Agent Ash\n", "0 1 ", NULL},
    {CAPSTAB_TABLE_FORBIDDEN, "source,target,weight,subsidy\nv,b,2,1\n", "1 ", NULL},
};

static capstab_status parse_table(capstab_market *market, capstab_table table, const char *text,
                                  const char *settings)
{
    capstab_options *options = options_of(settings);
    capstab_status status =
        capstab_market_parse_table(context, market, table, text, strlen(text), options);
    capstab_options_free(options);
    return status;
}

static const int32_t *list_of(const capstab_market *market, capstab_table table, int32_t *count)
{
    if (table == CAPSTAB_TABLE_REQUIRED)
        return capstab_market_required(market, count);
    if (table == CAPSTAB_TABLE_FORBIDDEN)
        return capstab_market_forbidden(market, count);
    return capstab_market_protected(market, count);
}

START_TEST(tables_give_their_items)
{
    capstab_market *market = market_of(GRAPH, NULL, NULL);
    capstab_status status =
        parse_table(market, TABLES[_i].table, TABLES[_i].text, TABLES[_i].settings);
    struct text got = {""};
    int32_t count = 0;
    const int32_t *list = list_of(market, TABLES[_i].table, &count);
    for (int32_t i = 0; i < count; i++)
        APPEND(got, "%d ", list[i]);
    for (int32_t v = 0; v < 3 && capstab_market_costs(market); v++)
        APPEND(got, "%s ", text_of(capstab_market_costs(market), v));
    for (int32_t v = 0; v < 3 && capstab_market_minimums(market); v++)
        APPEND(got, "%d ", (int)capstab_market_minimums(market)[v]);
    capstab_market_free(market);
    const char *message = capstab_context_message(context);
    if (TABLES[_i].result[0] == '!')
        ck_assert_msg(status == CAPSTAB_ERROR_INPUT && strstr(message, TABLES[_i].result + 1), "%s",
                      message);
    else
        ck_assert_msg(status == CAPSTAB_OK && !strcmp(got.bytes, TABLES[_i].result), "%s%s",
                      got.bytes, message);
}
END_TEST

START_TEST(the_capacity_table_can_give_minimums)
{
    capstab_market *market = market_of(GRAPH, "name,min,max\nb,2,3\nv,,1\nnew,0,1\n", NULL);
    ck_assert_mem_eq(capstab_market_minimums(market), ((int64_t[]){-1, 2, -1, 0}),
                     4 * sizeof(int64_t));
    capstab_market_free(market);
    ck_assert_int_eq(
        parse_bytes(GRAPH, strlen(GRAPH), "vertex,capacity,minimum\nb,1,2\n", NULL, &market),
        CAPSTAB_ERROR_INPUT);
    ck_assert_str_eq(capstab_diagnostic_code(capstab_context_diagnostic(context)), "over-capacity");
}
END_TEST

START_TEST(no_deal_is_both_required_and_forbidden)
{
    capstab_market *market = market_of(GRAPH, NULL, NULL);
    EXPECT_OK(parse_table(market, CAPSTAB_TABLE_REQUIRED, "b,v\n", NULL));
    ck_assert_ptr_null(capstab_context_diagnostic(context));
    ck_assert_int_eq(parse_table(market, CAPSTAB_TABLE_FORBIDDEN, "v,Agent Ash\nv,b\n", NULL),
                     CAPSTAB_ERROR_INPUT);
    const capstab_diagnostic *error = capstab_context_diagnostic(context);
    ck_assert_str_eq(capstab_diagnostic_code(error), "required-and-forbidden");
    ck_assert_int_eq(capstab_diagnostic_line(error), 2);
    ck_assert_int_eq(capstab_diagnostic_edge(error), 1);
    ck_assert_int_eq(capstab_diagnostic_vertex(error), -1);
    capstab_market_free(market);
}
END_TEST

/* A name that imitates a mention or an option stays plain text. */
START_TEST(an_error_names_its_place_and_its_option)
{
    capstab_market *market = NULL;
    write_file("deals.csv", "source,target,weight\nvertex 0,\5x,1\n\5x,vertex 0,2\n");
    ck_assert_int_eq(capstab_market_read(context, "deals.csv", NULL, NULL, &market),
                     CAPSTAB_ERROR_INPUT);
    const capstab_diagnostic *error = capstab_context_diagnostic(context);
    ck_assert_str_eq(capstab_diagnostic_code(error), "duplicate-edge");
    ck_assert_str_eq(capstab_diagnostic_file(error), "deals.csv");
    ck_assert_int_eq(capstab_diagnostic_line(error), 3);
    ck_assert_int_eq(capstab_diagnostic_vertex(error), -1);
    ck_assert_str_eq(capstab_diagnostic_option(error), "duplicates");
    ck_assert_str_eq(capstab_diagnostic_value(error), "sum|max|min");
    ck_assert_int_eq(capstab_diagnostic_part_kind(error, 0), CAPSTAB_PART_TEXT);
    ck_assert_int_eq(capstab_diagnostic_part_kind(error, 1), CAPSTAB_PART_OPTION);
    ck_assert_int_eq(capstab_diagnostic_part_kind(error, 2), CAPSTAB_PART_END);
    ck_assert_str_eq(capstab_diagnostic_message(error), capstab_context_message(context));
}
END_TEST

START_TEST(an_error_names_its_vertex_and_its_edge)
{
    capstab_graph *graph = NULL;
    ck_assert_int_eq(capstab_graph_create(context, 3, 2, (int32_t[]){0, 1, 2, 2}, NULL, 0, NULL,
                                          CAPSTAB_ROUNDING_ALLOW, &graph),
                     CAPSTAB_ERROR_INPUT);
    const capstab_diagnostic *error = capstab_context_diagnostic(context);
    ck_assert_str_eq(capstab_diagnostic_code(error), "self-loop");
    ck_assert_int_eq(capstab_diagnostic_edge(error), 1);
    ck_assert_int_eq(capstab_diagnostic_vertex(error), 2);
    ck_assert_int_eq(capstab_diagnostic_part_kind(error, 2), CAPSTAB_PART_VERTEX);
    ck_assert_str_eq(capstab_diagnostic_part_text(error, 2), "vertex 2");
    ck_assert_ptr_null(capstab_diagnostic_file(error));
}
END_TEST

START_TEST(notes_are_data_and_outlive_later_tables)
{
    capstab_market *market = market_of("source,target\na,b\nb,b\n", NULL, NULL);
    const capstab_diagnostic *note = capstab_market_diagnostic(market, 0);
    EXPECT_OK(parse_table(market, CAPSTAB_TABLE_MATCHING, "a,b\na,b\n", NULL));
    ck_assert_str_eq(capstab_diagnostic_code(note), "self-loop");
    ck_assert_int_eq(capstab_diagnostic_line(note), 3);
    ck_assert_str_eq(capstab_diagnostic_code(capstab_market_diagnostic(market, 1)),
                     "duplicate-row");
    ck_assert_ptr_null(capstab_market_diagnostic(market, 2));
    capstab_market_free(market);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    ADD_EXAMPLES(tests, tables_give_their_items, TABLES);
    tcase_add_test(tests, the_capacity_table_can_give_minimums);
    tcase_add_test(tests, no_deal_is_both_required_and_forbidden);
    tcase_add_test(tests, an_error_names_its_place_and_its_option);
    tcase_add_test(tests, an_error_names_its_vertex_and_its_edge);
    tcase_add_test(tests, notes_are_data_and_outlive_later_tables);
}
