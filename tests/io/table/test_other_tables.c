/* The tables of capacities, deals, payoffs and shares. */
#include "io/reading.h"

static const char GRAPH[] = "buyer,taker,weight\nAnn,Bob,4\nBob,Cy,2\nCy,Dee,6\n";
#define EDGES "Ann-Bob:4 Bob-Cy:2 Cy-Dee:6"

static const struct example CAPACITIES[] = {
    {"vertex,capacity\nAnn,0\nEve,3\n", EDGES " Ann=0 Eve=3", NULL,
     "added 1 vertex that the graph lacks, \"Eve\""},
    {"vertex,capacity\nAnn,1\n", EDGES " Bob=2 Cy=2 Dee=2", .settings = "capacity=2.0"},
    {"", EDGES, NULL, "has no capacities"},
    {"Ann,9223372036854775807\n", .result = EDGES " Ann=9223372036854775807"},
    {"Ann,2\nAnn,2e0\n", .result = EDGES " Ann=2"},
    {"2,Ann\n3,Bob\n", .result = EDGES " Ann=2 Bob=3"},
    {"id,name,capacity\n1,Ann,2\n", .result = EDGES " Ann=2"},
    {"Report,2024\nvertex,capacity\nAnn,2\n", .result = EDGES " Ann=2"},
    {"firm,seats\nAnn,2\n", EDGES " Ann=2", NULL, "was read as the header"},
    {"Ann,2,\nBob,3,new\nCy,1,\n", .result = EDGES " Ann=2 Bob=3"},
    {"0,1\nAnn,2\n", EDGES " Ann=2", NULL, "was read as the header"},
    {",capacity\nAnn,2\n", .result = EDGES " Ann=2"},
    {"c,2\nAnn,3\n", .result = EDGES " Ann=3 c=2"},
    {"ann,2\n", EDGES " ann=2", NULL, "the capacities: \"ann\" and \"Ann\" look alike"},
    {"Ann,two\nBob,2\n", .result = "!looks like a header, but \"Ann\" is also a vertex"},
    {"vertex,low,high\nAnn,2,3\n",
     .result = "!could both be the capacity; choose with --capacity-columns"},
    {"vertex,low,high\nAnn,2,3\n", EDGES " Ann=3", .settings = "capacity-columns=vertex,high"},
    {"vertex,note\nAnn,x\n", .result = "!cannot tell which column holds the capacity"},
    {"Ann,2.5\n",
     .result = "!the capacities, line 1: the capacity \"2.5\" of \"Ann\" is not a whole number"},
    {"vertex,capacity,note\nAnn,1,000,\n", .result = "!a comma may have split the capacity"},
    {"vertex,capacity\n\xc4,2\n", EDGES " \u0414=2", .settings = "encoding=cp1251"},
    {"vertex,capacity\n\u0414,2\n", EDGES " \u0414=2", .settings = "encoding=cp1251"},
    {"Ann,-1\n", .result = "!is negative"},
    {"Ann,1e19\n", .result = "!is too large"},
    {"Ann,2\nBob,1\nAnn,3\n", .result = "!line 3: \"Ann\" has the capacity 3 here and 2 on line 1"},
    {"Ann,\nBob,2\n", .result = "!line 1: \"Ann\" has no capacity; use --capacity N"},
    {"Ann,\nBob,2\n", EDGES " Bob=2", "capacity=1", "passed over 1 empty cell"},
};

START_TEST(capacities_are_read)
{
    capstab_market *market = NULL;
    capstab_status status =
        parse_bytes(GRAPH, strlen(GRAPH), CAPACITIES[_i].text, CAPACITIES[_i].settings, &market);
    expect_outcome(&CAPACITIES[_i], status, market);
}
END_TEST

static capstab_status parse_table(capstab_market *market, capstab_table table, const char *text,
                                  const char *settings)
{
    capstab_options *options = options_of(settings);
    capstab_status status =
        capstab_market_parse_table(context, market, table, text, strlen(text), options);
    capstab_options_free(options);
    return status;
}

static void expect_table(const char *graph, capstab_table table, const struct example *example)
{
    capstab_market *market = market_of(graph, NULL, NULL);
    expect_outcome(example, parse_table(market, table, example->text, example->settings), market);
}

static const struct example MATCHINGS[] = {
    {"source,target\n", EDGES, NULL, "the matching: 0 deals"},
    {"", EDGES, NULL, "the file is empty"},
    {"Dee,Cy\nAnn,Bob\nBob,Ann\n", EDGES " *0 *2", NULL, "merged 1 duplicate row"},
    {"buyer,taker\nAnn,Bob\n", .result = EDGES " *0"},
    {"4,Ann,Bob\n", .result = EDGES " *0"},
    {"one,other,weight\nAnn,Bob,4\n", .result = EDGES " *0"},
    {"source,target,matched\nAnn,Bob,0\nBob,Cy,1\n", .result = EDGES " *1"},
    {"a,b,c\nAnn,Bob,Cy\n", EDGES " *1", .settings = "matching-columns=b,c"},
    {"source,target\nAnn,Eve\n", .result = "!the matching, line 2: the graph has no vertex "
                                           "\"Eve\"; to leave such rows out, use --unknown skip"},
    {"source,target\nann,Bob\n",
     .result = "!no vertex \"ann\", though it has the look-alike \"Ann\""},
    {"one,other\nAnn,Bob\n", .result = "!if this is a header, --header yes"},
    {"Ann,Cy\n", .result = "!line 1: the graph has no edge between \"Ann\" and \"Cy\""},
    {"Ann,Ann\n", .result = "!no edge between"},
    {"Ann\nCy,Dee\n", .result = "!line 1: \"Ann\" has no target"},
    {"Ann,Cy\nEve,Ann\nCy,Eve\nCy,Dee\n", EDGES " *2", "unknown=skip", "skipped 3 rows"},
    {"Ann,Bob\nCy,Bob\n", .result = "!line 2: this deal takes \"Bob\" beyond its capacity of 1"},
};

START_TEST(matchings_are_read)
{
    expect_table(GRAPH, CAPSTAB_TABLE_MATCHING, &MATCHINGS[_i]);
}
END_TEST

static const struct example ALLOCATIONS[] = {
    {"Ann,2/3\nDee,1e1\nAnn,2.0/3\n", EDGES " $2/3 $0 $0 $10", NULL, "2 vertices have no row"},
    {"vertex,price\nCy,-1.5\n", .result = EDGES " $0 $0 $-1.5 $0"},
    {"Ann,1\nAnn,2\n", .result = "!line 2: \"Ann,2\" contradicts line 1"},
    {"vertex,payoff\nAnn,\n", .result = "!line 2: the payoff \"\" is not a number"},
    {"vertex,payoff\nAnn,1/0\n", .result = "!is not a number"},
    {"vertex;payoff\nAnn;1,500\n", .result = "!the payoff \"1,500\" is ambiguous"},
    {"vertex,payoff\nAnn,1.125\n", EDGES " $1.125 $0 $0 $0",
     .settings = "decimal=comma delimiter=; header=no encoding=utf-16le"},
    {"vertex,payoff\nAnn,\"1,125\"\n", EDGES " $1.125 $0 $0 $0", .settings = "decimal=comma"},
    {"vertex;payoff\nAnn;1.125\n", EDGES " $1125 $0 $0 $0", .settings = "decimal=comma"},
    {"Ann,1\nTotal,1\n", .result = "!no vertex \"Total\""},
};

START_TEST(allocations_are_read)
{
    expect_table(GRAPH, CAPSTAB_TABLE_ALLOCATION, &ALLOCATIONS[_i]);
}
END_TEST

static const struct example SHARES[] = {
    {"source,target,weight,source_share,target_share\nDee,Cy,6,5,1\nAnn,Bob,4,3,1\n",
     .result = EDGES " *0 *2 $3 $1 $1 $5"},
    {"Ann,Bob,3,1\nBob,Ann,1,3\n", .result = EDGES " *0 $3 $1"},
    {"Ann,Bob,3,1\nBob,Ann,3,1\n", .result = "!contradicts line 1"},
    {"Ann,Bob,4,3,1\n", .result = "!use --share-columns"},
    {"Ann,Bob,4,3,1\n", EDGES " *0 $3 $1", .settings = "share-columns=1,2,4,5"},
};

START_TEST(shares_are_read)
{
    expect_table(GRAPH, CAPSTAB_TABLE_SHARES, &SHARES[_i]);
}
END_TEST

START_TEST(numbered_vertices_keep_their_columns)
{
    capstab_market *market = market_of("1,2\n2,3\n", "9,2\n", NULL);
    ck_assert_str_eq(describe(market).bytes, "1-2:1 2-3:1 9=2");
    EXPECT_ERROR(parse_table(market, CAPSTAB_TABLE_MATCHING, "8,2,3\n", NULL), CAPSTAB_ERROR_INPUT,
                 "no vertex \"8\"");
    capstab_market_free(market);
    expect_table("u,v,1\n", CAPSTAB_TABLE_MATCHING,
                 &(struct example){"u,v\n", "u-v:1 *0", NULL, "read as a row"});
}
END_TEST

START_TEST(a_table_replaces_the_last_unless_it_fails)
{
    capstab_market *market = market_of(GRAPH, NULL, NULL);
    ck_assert_ptr_null(capstab_market_matching(market, NULL));
    EXPECT_OK(parse_table(market, CAPSTAB_TABLE_SHARES, "Ann,Bob,3,1\n", NULL));
    const capstab_numbers *shares = capstab_market_shares(market);
    const char *account = capstab_market_account(market);
    EXPECT_ERROR(parse_table(market, CAPSTAB_TABLE_SHARES, "Cy,Dee,1e-30,1e30\n", NULL),
                 CAPSTAB_ERROR_LIMIT, "the shares: the numbers need more than 36 digits");
    EXPECT_ERROR(parse_table(market, CAPSTAB_TABLE_ALLOCATION,
                             "Cy,1.000000000000000000000000000000000000001\n", NULL),
                 CAPSTAB_ERROR_LIMIT, "line 1");
    ck_assert_str_eq(describe(market).bytes, EDGES " *0 $3 $1");
    ck_assert_str_eq(capstab_market_account(market), account);

    EXPECT_OK(parse_table(market, CAPSTAB_TABLE_MATCHING, "source,target\n", NULL));
    ck_assert_ptr_nonnull(capstab_market_matching(market, NULL));
    ck_assert_str_eq(describe(market).bytes, EDGES);
    ck_assert_str_eq(text_of(shares, 0), "3");
    capstab_market_free(market);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_EXAMPLES(tests, capacities_are_read, CAPACITIES);
    ADD_EXAMPLES(tests, matchings_are_read, MATCHINGS);
    ADD_EXAMPLES(tests, allocations_are_read, ALLOCATIONS);
    ADD_EXAMPLES(tests, shares_are_read, SHARES);
    tcase_add_test(tests, numbered_vertices_keep_their_columns);
    tcase_add_test(tests, a_table_replaces_the_last_unless_it_fails);
}
