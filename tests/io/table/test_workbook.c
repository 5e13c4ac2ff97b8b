/* Workbooks: their cells, and the choice among their sheets. */
#include "io/archives.h"

#define T(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define N(number) "<c><v>" number "</v></c>"
#define STYLED(style, number) "<c s='" style "'><v>" number "</v></c>"
#define ROW(cells) "<row>" cells "</row>"
#define HEADER ROW(T("From") T("To") T("Value"))
#define AB(cell) ROW(T("a") T("b") cell "")
#define BC(cell) ROW(T("b") T("c") cell "")
#define DEALS HEADER AB(N("2")) BC(N("3"))
#define OF_B(heading, number) ROW(T("Player") T(heading)) ROW(T("b") N(number))

static const char STRINGS[] =
    "<sst><si><r><t>A, </t></r><r><t>\"x\"_x0001_</t></r><rPh><t>no</t></rPh></si><si><t> b "
    "</t></si></sst>";

static const struct {
    const char *sheets[9];
    struct example example;
} BOOKS[] = {
    {{"S", "<row r='2'><c r='A2' t='str'><v>Title</v></c></row><row r='5'><c r='AB5' "
           "t='str'><v>from</v></c>" T("to") T("weight")
               T("matched") "</row>"
                            "<row><c r='AB6' t='s'><v>0</v></c><c "
                            "t='s'><v>1</v></c><c><f>1-0.3</f><v>0.69999999999999996</v></c><c "
                            "t='b'><v>1</v></c>" T(
                                "remark") "</row><row><c r='AG7' t='str'><v>aside</v></c></row>"},
     {"cells", "A, \"x\"\1-b:0.7 *0", NULL, "sheet \"S\": 2 vertices and 1 edge, read as xlsx"}},
    {{"S", HEADER AB(N("1.234")) BC(T("2,5"))},
     {"marks", "a-b:1.234 b-c:2.5", .settings = "decimal=comma"}},
    {{"S", HEADER ROW(N("1.0") N("2") N("1E-3"))}, {"whole", .result = "1-2:0.001"}},
    {{"S", ROW(T("from") T("to") T("signed")) AB(STYLED("1", "45000.5"))},
     {"date", "a-b:1", NULL, "holds no numbers"}},
    {{"S", HEADER AB(STYLED("1", "45000"))},
     {"date", .result = "!row 2: the weight \"2023-03-15\""}},
    {{"S", HEADER AB(STYLED("2", "1.125")) BC(STYLED("2", "1200"))},
     {"dollars", .result = "a-b:1.125 b-c:1200"}},
    {{"S", HEADER AB(STYLED("2", "1")) BC(STYLED("3", "1"))}, {"mixed", .result = "!one currency"}},
    {{"S", HEADER AB("<c><f>1+1</f><v></v></c>")},
     {"unsaved", .result = "!row 2: a formula has no saved value"}},
    {{"S", HEADER AB("<c><f>1+1</f><v>0</v></c>")},
     {"zero", "a-b:0", NULL, "never have been computed"}},
    {{"S", HEADER AB("<c t='e'><v>#DIV/0!</v></c>")},
     {"error", .result = "!\"#DIV/0!\" is not a number"}},
    {{"S", HEADER AB("<c t='s'><v>2</v></c>")},
     {"string", .result = "!names a string that it lacks"}},
    {{"S", HEADER "<row r='1'>" N("1") "</row>"}, {"order", .result = "!out of order"}},
    {{"S", "<row r='9999999'>" N("1") "</row>"}, {"outside", .result = "!outside the sheet"}},
    {{"S", "<row>"}, {"malformed", .result = "!xl/sheet0.xml is malformed"}},
    {{"S",
      ROW("<c/><c/>" T("K") T("L")) ROW("<c/>" T("a") N("1") N("2")) ROW("<c/>" T("b") N("3"))},
     {"matrix", .result = "a-K:1 a-L:2 b-K:3"}},
    {{"S", HEADER AB(N("2")) ROW("<c/>" T("c") N("3")) "<mergeCell ref='A2:A3'/>"},
     {"merged", "a-b:2 a-c:3", NULL, "as in a merged cell"}},
    {{"S", HEADER AB(N("2")) ROW("<c/>" T("c") N("3")) "<mergeCell ref='A9:C9'/>"},
     {"unmerged", .result = "!has no source"}},
    {{"S", DEALS ROW("") ROW(T("Source: a survey")) ROW(T("May"))},
     {"footnote", "a-b:2 b-c:3", NULL, "skipped 2 rows of text alone"}},
    {{"S", DEALS ROW(T("d"))}, {"cut", .result = "!has no target"}},
    {{"Distances", ROW("<c/>" T("K") T("L")) ROW(T("a") N("1") N("2"))},
     {"costs", "a-K:1 a-L:2", NULL, "--minimize"}},

    {{"S", ROW("<c/>" T("K") T("L")) ROW(T("a") N("1") N("2")) ROW("") ROW(T("limit") N("5"))},
     {"stray", "a-K:1 a-L:2 limit-K:5", NULL, "1 short row below an empty one"}},
    {{"Staff", ROW(T("a") N("30") N("1.8")), "Edges", DEALS}, {"edges", .result = "a-b:2 b-c:3"}},
    {{"About", ROW(T("Made") T("in") N("2024")), "Deals", DEALS},
     {"preface", .result = "a-b:2 b-c:3"}},
    {{"X", ROW(T("Buyer") T("City") T("Max load")) ROW(T("b") T("Rome") N("2")), "Deals", DEALS},
     {"hint", "a-b:2 b-c:3", NULL, "\"X\", which looks like capacities"}},
    {{"Deals", DEALS, "X", ROW(T("b") N("2"))}, {"bare", "a-b:2 b-c:3", NULL, "--capacity-sheet"}},
    {{"Deals", DEALS, "X", ROW(T("b") N("2"))},
     {"bare", "a-b:2 b-c:3 b=2", .settings = "capacity-sheet=X"}},
    {{"Read me", ROW(T("Hello")), "Limits", OF_B("Capacity", "2"), "Deals", DEALS},
     {"guess", "a-b:2 b-c:3 b=2", NULL, "sheet \"Limits\": it gives the capacities"}},
    {{"May", DEALS, "June", HEADER AB(N("9"))},
     {"first", "a-b:2 b-c:3", NULL, "passed over \"June\""}},
    {{"May", DEALS, "June", HEADER AB(N("9"))}, {"named", "a-b:9", .settings = "network=june"}},
    {{"May", DEALS},
     {"absent", "!has no sheet \"2\", which --network names; it has \"May\"",
      .settings = "network=2"}},
    {{"May", DEALS, "Capacities", OF_B("n", "2")},
     {"none", "a-b:2 b-c:3", .settings = "capacity-sheet=none"}},
    {{"May", DEALS, "Capacities", OF_B("n", "0.5")}, {"bad", .result = "!--capacity-sheet none"}},
    {{"May", DEALS, "X", OF_B("capacity", "2"), "Y",
      ROW(T("job") T("capacity")) ROW(T("c") N("3"))},
     {"two", .result = "!\"X\", \"Y\" could each give the capacities"}},
    {{"May", DEALS, "X", OF_B("capacity", "2"), "Y",
      ROW(T("job") T("capacity")) ROW(T("c") N("3"))},
     {"both", "a-b:2 b-c:3 b=2 c=3", .settings = "capacity-sheet=X,Y"}},
    {{"May", DEALS, "Costs", OF_B("cost", "0")},
     {"unfit", "a-b:2 b-c:3", NULL,
      "passed over the sheet \"Costs\", which looks like costs; to use it, name it with "
      "--cost-sheet"}},
    {{"May", DEALS, "Costs", OF_B("cost", "0")},
     {"asked", "!sheet \"Costs\", row 2: the cost", .settings = "cost-sheet=Costs"}},
};

START_TEST(workbooks_are_read)
{
    write_workbook("book.xlsx", BOOKS[_i].sheets, STRINGS);
    expect_file("book.xlsx", NULL, &BOOKS[_i].example);
}
END_TEST

START_TEST(other_sheets_give_the_other_tables)
{
    const char *const sheets[] = {
        "Deals",
        DEALS,
        "Players",
        ROW(T("name") T("capacity") T("minimum")) ROW(T("b") N("2") N("1")),
        "Costs",
        OF_B("cost", "2.5"),
        "Forbidden",
        HEADER BC(""),
        "Edits",
        ROW(T("change") T("source") T("target") T("value")) ROW(T("weight") T("a") T("c") N("4")),
        NULL};
    capstab_market *market = NULL;
    write_workbook("book.xlsx", sheets, STRINGS);
    EXPECT_OK(capstab_market_read(context, "book.xlsx", NULL, NULL, &market));
    ck_assert_str_eq(text_of(capstab_market_costs(market), 1), "2.5");
    ck_assert_int_eq(capstab_market_minimums(market)[1], 1);
    EXPECT_OK(
        capstab_market_read_table(context, market, CAPSTAB_TABLE_FORBIDDEN, "book.xlsx", NULL));
    ck_assert_int_eq(capstab_market_forbidden(market, NULL)[0], 1);
    EXPECT_OK(
        capstab_market_read_table(context, market, CAPSTAB_TABLE_MINIMUMS, "book.xlsx", NULL));
    EXPECT_ERROR(
        capstab_market_read_table(context, market, CAPSTAB_TABLE_REQUIRED, "book.xlsx", NULL),
        CAPSTAB_ERROR_INPUT, "name it \"required\"");
    capstab_edits *edits = NULL;
    EXPECT_OK(capstab_edits_read(context, market, "book.xlsx", NULL, &edits));
    ck_assert_str_eq(capstab_edits_text(edits, 0), "weight a -- c: 4");
    capstab_edits_free(edits);
    capstab_options *options = options_of("edit-columns=4,2,3,1");
    write_file("edits.csv", "5,a,c,weight\n");
    EXPECT_OK(capstab_edits_read(context, market, "edits.csv", options, &edits));
    ck_assert_str_eq(capstab_edits_text(edits, 0), "weight a -- c: 5");
    capstab_edits_free(edits);
    capstab_options_free(options);
    EXPECT_ERROR(capstab_market_write_bytes(context, market, "book.xlsx", "", 0),
                 CAPSTAB_ERROR_FILE, "");
    capstab_market_free(market);

    write_file("deals.csv", "a,b,1\n");
    write_file("players.csv", "vertex,capacity\nc,4\n");
    expect_file("deals.csv", "book.xlsx",
                &(struct example){"as capacities", .result = "a-b:1 b=2"});
    expect_file("book.xlsx", "players.csv",
                &(struct example){"overruled", "a-b:2 b-c:3 c=4", NULL,
                                  "passed over the sheet \"Players\""});
    expect_file("deals.csv", NULL,
                &(struct example){"no book", "!needs a workbook", .settings = "capacity-sheet=X"});
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    ADD_EXAMPLES(tests, workbooks_are_read, BOOKS);
    tcase_add_test(tests, other_sheets_give_the_other_tables);
}
