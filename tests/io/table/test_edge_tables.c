/* How an edge table's layout and numbers are worked out, and what is refused as ambiguous. */
#include "io/reading.h"

#define HEADER "source,target,weight\n"

static const struct example DELIMITERS[] = {
    {"", "", NULL, "has no edges"},
    {HEADER, "", NULL, "0 vertices and 0 edges"},
    {"Ann Lee,Bob Ray\nBob Ray,Cy\n", .result = "Ann Lee-Bob Ray:1 Bob Ray-Cy:1"},
    {"Shop 1,Shop 2,5\n", .result = "Shop 1-Shop 2:5"},
    {"Lee, Ann\tRay, Bob\t2\n", "Lee, Ann-Ray, Bob:2", NULL, "read as tsv"},
    {"Ann Lee\t7\t3\n", .result = "Ann Lee-7:3"},
    {"a;b,c,1\nc,d,2\nd,e,3\n", .result = "a;b-c:1 c-d:2 d-e:3"},
    {"a b 1,5\nb c 2,25\n", "a-b:1.5 b-c:2.25", NULL, "read as list"},
    {"1 2\t5\n2 3\t6\n", .result = "1-2:5 2-3:6"},
    {"a\tb\nb c\n", .result = "a-b:1 b-c:1"},
    {"\"Ann Lee\" \"B,b\" 2 # a remark\n", .result = "Ann Lee-B,b:2"},
    {"a b {}\n", .result = "a-b:1"},
    {"a:b:3\n",
     .result = "!line 1: \"a:b:3\" has no target in column 2; if the delimiter is wrong"},
    {"a:b:3\n", "a-b:3", "delimiter=:", "separated by ':'"},
    {"a,b;c\n", "a,b-c:1", .settings = "delimiter=semicolon"},
    {"a,b c\nd e\nf g\n", .result = "a,b-c:1 d-e:1 f-g:1"},
    {"a,b c\n", "a,b-c:1", .settings = "format=list"},
    {"a,b\tc\n", "a,b-c:1", .settings = "format=tsv"},
    {"a b\n", "!has no target", .settings = "format=csv"},
    {HEADER "\"say \"\"hi\"\"\",\"two\nlines\",1\n5\" nail,b,x\n",
     .result = "!line 4: the weight \"x\""},
    {HEADER "\"say \"\"hi\"\"\",5\" nail,1\n", .result = "say \"hi\"-5\" nail:1"},
    {HEADER "a,b,1\n\"c,d,1\n", .result = "!line 3: a quote is never closed"},
    {HEADER "\"Big\" Joe,b,1\n", .result = "!line 2: text follows the closing quote"},
    {HEADER "a,b,2,5\n", .result = "!line 2: \"a,b,2,5\" has 4 fields where the table has 3"},
    {"a,b,1\nb,c,2\nLee, Ann,c,2\n", .result = "!line 3: \"Lee, Ann,c,2\" has 4 fields"},
    {HEADER "a,b,1\nTotal,,1\n",
     .result = "!line 3: \"Total,,1\" has no target in column \"target\""},
    {HEADER "#tag,b,1\n# a remark, too\n#remark\n", "#tag-b:1", NULL,
     "1 line beginning with # or %"},
    {HEADER "#tag,b,1\nb,c,1\n", "b-c:1", "comments=yes", "1 comment line skipped"},
    {"#a #b\n", "#a-#b:1", .settings = "comments=no"},
};
GRAPH_EXAMPLES(rows_are_split, DELIMITERS)

static const struct example HEADERS[] = {
    {"Person A,Person B,Weight (kg)\na,b,2\n", .result = "a-b:2"},
    {"Source Node,target_id\na,b\n", .result = "a-b:1"},
    {"foo,bar,baz\na,b,2\n", "a-b:2", NULL, "line 1: \"foo,bar,baz\" was read as the header"},
    {"foo,bar\n1,2\n", "1-2:1", NULL, "was read as the header"},
    {"foo,bar\na,b\n", "foo-bar:1 a-b:1", NULL, "no header"},
    {"foo,bar\na,b\n", "a-b:1", .settings = "header=yes"},
    {"u,v\na,b\n", "a-b:1", NULL, "use --header no"},
    {"u,v\na,b\n", "u-v:1 a-b:1", .settings = "header=no"},
    {"u v\nv w\n", "u-v:1 v-w:1", NULL, "was read as a row"},
    {"v1,v2\nv3,v4\n", .result = "v1-v2:1 v3-v4:1"},
    {"a,b\nu,v\nc,d\n", .result = "a-b:1 u-v:1 c-d:1"},
    {"Person,Friend\na,b\nb,c\n", "Person-Friend:1 a-b:1 b-c:1", NULL, "use --header yes"},
    {"target,weight\na,2\n", .result = "!cannot tell which column holds the source"},
    {"u,v,3\na,b,2\n", .result = "u-v:3 a-b:2"},
    {"u,v,w\nu,v,3\n", .result = "u-v:3"},
    {"source,target,5\na,b,2\n",
     .result = "!could be a header or a row; use --header yes or --header no"},
    {"a,b,lots\nb,c,2\n", .result = "!looks like a header, but \"b\" is also a vertex"},
    {"a,b,n/a\nc,d,2\n", .result = "!line 1: the edge between \"a\" and \"b\" has no weight"},
    {"source,target\na,b\nsource,target\n", .result = "!line 3: the header is repeated"},
    {"a,b,1\n" HEADER "b,c,2\n", .result = "!line 2: the weight \"weight\" is not a number"},
    {"Details,,Values\n" HEADER "a,b,2\n", "a-b:2", NULL, "line 1: skipped the title"},
    {"A network of authors\n1 2\n2 3\n", "1-2:1 2-3:1", NULL, "skipped the title"},
    {"my, own, odd, title\na,b\nb,c\n", .result = "!use --skip"},
    {"my, own, odd, title\na,b\nb,c\n", "a-b:1 b-c:1", .settings = "skip=1"},
    {"# weight from to\n5 1 2\n", .result = "1-2:5"},
    {"# src dst time\n1 2 99\n", .result = "1-2:1"},
    {",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n", .result = "a-b:1 a-c:2 b-c:3"},
};
GRAPH_EXAMPLES(the_header_is_found, HEADERS)

static const struct example COLUMNS[] = {
    {"Source,Target,Type,id,weight\na,b,Undirected,0,3\n", "a-b:3", NULL, "weight in \"weight\""},
    {",foo,bar,weight\n0,1,2,3\n", .result = "1-2:3"},
    {"source,target,weight,price\na,b,1,2\n", .result = "a-b:1"},
    {"source,target,year\na,b,2024\n", "a-b:1", NULL, "no weights, so each is 1"},
    {"source,target,miles\na,b,7\n", "a-b:7", NULL, "column \"miles\" was read as the weight"},
    {"source,target,miles\na,b,7\n", "a-b:1", .settings = "weight-column=none"},
    {"source,target,fee\na,b,high\n", "a-b:1", NULL, "column \"fee\" holds no numbers"},
    {"source,target,weight,value\na,b,1,2\n",
     .result = "!line 1: columns \"weight\" and \"value\" could both be the weight; choose with "
               "--weight-column"},
    {"source,target,weight,value\na,b,1,2\n", "a-b:2", .settings = "weight-column=VALUE"},
    {"source,target,miles,hours\na,b,1,2\n", .result = "!could both be the weight"},
    {"a,b,1,2\n", .result = "!columns 3 and 4 could both be the weight"},
    {"a,b,1,2\n", "a-b:2", .settings = "weight-column=4"},
    {"1,2,4,1289241912.7\n", "1-2:4", NULL, "weight in 3"},
    {"1 2 1289241912\n", "1-2:1289241912", NULL, "column 3 was read as the weight"},
    {"a,b,1,\nb,c,2,new\nc,d,3,\n", .result = "a-b:1 b-c:2 c-d:3"},
    {"a,b,1,\nb,c,2,5\nc,d,3,\n", .result = "!columns 3 and 4 could both be the weight"},
    {"a,b,7kg\n", .result = "!the weight \"7kg\" is not a number"},
    {"Ann Lee Bob Ray\n", .result = "!is not a number"},
    {"5,a,b\n", .result = "!is not a number"},
    {"5,a,b\n", "a-b:5", .settings = "columns=2,3,1"},
    {"Spring\nx,y,z\n5,a,b\n", "b-a:5", .settings = "columns=Z,y,x"},
    {"foo,bar,baz,weight\na,b,c,1\n",
     .result = "!cannot tell which column holds the source; use --columns"},
    {"buyer,seller,source,price\na,b,web,3\n",
     .result = "!columns \"buyer\" and \"source\" could both be the source; choose with --columns"},
    {"buyer,seller,source,price\na,b,web,3\n", "a-b:3", .settings = "columns=buyer,seller"},
    {"start,end,source,target\n1,2,a,b\n", "a-b:1", .settings = "weight-column=none"},
    {"source,from,target\na,a,b\n", .result = "a-b:1"},
    {"source_id,source_name,target\n1,a,b\n", .result = "!could both be the source"},
    {HEADER "a,b,1\n", "!there is no column \"cost\" for the weight",
     .settings = "weight-column=cost"},
    {HEADER "a,b,1\n", "!there is no column \"1\" for the target", .settings = "columns=1,1"},
    {"from,to,matched\na,b,no\nb,c,TRUE\nc,d,\nd,e,1.0\nb,a,x\n",
     .result = "a-b:1 b-c:1 c-d:1 d-e:1 *0 *1 *3"},
    {"from,to,cap\na,b,2\n", "!--capacity-attribute needs", .settings = "capacity-attribute=cap"},
    {"a,b\n", "a-b:1", .settings = "capacity-attribute=none"},
    {"p edge 2 1\ne 1 2 3\n", "!--columns needs a table", .settings = "columns=2,3"},
    {"from,to,matched\na,b,2\n", .result = "!line 2: the matched flag \"2\" is neither"},
    {"from,to,w,kept\na,b,2,1\n", "a-b:2 *0", .settings = "matched-column=kept"},
};
GRAPH_EXAMPLES(columns_are_chosen, COLUMNS)

/* What other programs write by default. */
static const struct example EXPORTS[] = {
    {"a b {'weight': 3.5}\nb c {'n': \"it's, 'weight': 9\", 'p': (1, {'weight': 8}), 'weight': "
     "2}\n",
     .result = "a-b:3.5 b-c:2"},
    {"1,2,{'c': 1, 'weight': np.float64(0.5)}\n2,3,{'s': 'a\\'', 'weight': Decimal('2')}\n",
     .result = "1-2:0.5 2-3:2"},
    {"a, b, {'weight': 3}\n", .result = "a-b:3"},
    {"A a\tb\t{'weight': 3, 'cost': 4}\n", "A a-b:4", .settings = "weight-column=cost"},
    {"a b {'weight': 3}\n", "a-b:1", .settings = "weight-column=none"},
    {"a b {}\nb c {'weight': 3}\n", .result = "!line 1: the edge between \"a\" and \"b\" has no"},
    {"a b {'weight': Fraction(1, 3)}\n", .result = "!is not a number"},
    {"a b {'weight': 3}\nb c {'weight': 4\n", .result = "!line 2: the weight"},
    {"0,1,2\na,b,3\nb,c,4\n", "a-b:3 b-c:4", NULL, "was read as the header"},
    {"0,1\na,b\n", .result = "a-b:1"},
    {"0,1\na,1\n", .result = "0-1:1 a-1:1"},
    {"0,1,2\n1,2,3\n", "0-1:2 1-2:3", NULL, "if it is the header, use --header yes"},
    {",0,1,2\n0,1,2,3\n1,2,0,4\n", .result = "1-2:3 2-0:4"},
    {",,weight\na,b,3\n", .result = "a-b:3"},
    {"0,a,b,3\n1,b,c,4\n", .result = "!columns 2 and 3 could both be the target"},
    {"0,a,b,3\n1,c,d,4\n", "0-a:3 1-c:4", NULL, "column 3 was ignored"},
    {"a\tpp\tb\nb\tpp\tc\n", .result = "!could both be the target; choose with --columns"},
    {"a\tpp\tb\nb\tpp\tc\n", "a-b:1 b-c:1", .settings = "columns=1,3"},
    {"\"from\" \"to\" \"weight\"\n\"1\" 7 8 3\n\"2\" 8 9 4\n", .result = "7-8:3 8-9:4"},
    {"\"from\" \"to\"\n\"1\" 7 8\n\"5\" 8 9\n", .result = "!has 3 fields where the table has 2"},
    {",,,\n,a,b,3\n,b,c,4\n", .result = "a-b:3 b-c:4"},
    {",b,3\n,c,4\n", .result = "!has no source"},
    {"1 -- 2\n2 -- 3\n", .result = "1-2:1 2-3:1"},
    {"a -> b 3\nb -> c 4\n", .result = "a-b:3 b-c:4"},
    {"| from | to | weight |\n|:---|---|--:|\n| a | b | 3 |\n", .result = "a-b:3"},
    {"from  to  w\n----  --  -\na     b   3\n-1    -2  4\n", .result = "a-b:3 -1--2:4"},
    {"3 2\n1 2 5\n2 3 6\n", "1-2:5 2-3:6", NULL, "skipped the title \"3 2\""},
    {"3 3\n1 2 5\n2 3 6\n", "1-2:5 2-3:6", "missing-weight=drop", "self-loop"},
    {"4 2\n1 2\n2 3\n", "4-2:1 1-2:1 2-3:1", NULL, "vertices and edges, use --skip 1"},
    {"(1, 2)\n(2, 3)\n", .result = "!the rows are in brackets"},
    {"(0,0) (0,1)\n", "(0,0)-(0,1):1", .settings = "delimiter=space"},
    {"(a),(b)\n", .result = "(a)-(b):1"},
};
GRAPH_EXAMPLES(exports_are_read, EXPORTS)

static const struct example NUMBERS[] = {
    {"a,b,0.1\nb,c,1e2\nc,d,+.25\nd,e,-0\n", .result = "a-b:0.1 b-c:100 c-d:0.25 d-e:0"},
    {"a,b,99999999999999999\n", .result = "a-b:99999999999999999"},
    {"a,b,1e30\nb,c,25e29\n",
     .result = "a-b:1000000000000000000000000000000 b-c:2500000000000000000000000000000"},
    {HEADER "a,b,\"1,234\"\n", .result = "!line 2: the weight \"1,234\" is ambiguous; use "
                                         "--decimal comma if its ',' marks decimals"},
    {HEADER "a,b,\"1,234\"\nb,c,2.5\n", .result = "!is ambiguous"},
    {HEADER "a,b,\"1,234\"\n", "a-b:1234", .settings = "decimal=point"},
    {HEADER "a,b,\"1,234\"\n", "a-b:1.234", "decimal=comma", "with decimal commas"},
    {HEADER "a,b,\"1,234\"\nb,c,\"2,000.5\"\n", .result = "a-b:1234 b-c:2000.5"},
    {HEADER "a,b,1.125\nb,c,2.5\n", "!line 3: \"2.5\" contradicts --decimal comma",
     .settings = "decimal=comma"},
    {"a;b;1,23\nb;c;1,000\n", "!line 1: \"1,23\" contradicts", .settings = "decimal=point"},
    {HEADER "a,b,1.234\n", .result = "a-b:1.234"},
    {"a;b;1,234\n", .result = "!is ambiguous"},
    {"a;b;1.234\n", .result = "!the weight \"1.234\" is ambiguous"},
    {"a;b;1,234\nb;c;0,125\n", .result = "a-b:1.234 b-c:0.125"},
    {"a;b;1.234\nb;c;2.5\n", .result = "a-b:1.234 b-c:2.5"},
    {"a;b;1.234\nb;c;2,5\n", .result = "!is ambiguous"},
    {"a\tb\t1.234\nb\tc\t2,5\n", .result = "!is ambiguous"},
    {"a;b;1.234\nb;c;1.000.000\n", .result = "a-b:1234 b-c:1000000"},
    {"a\tb\t1.500\nb\tc\t1.000.000\n", .result = "a-b:1500 b-c:1000000"},
    {"a,b,1.500\nb,c,1.000.000\n", .result = "a-b:1500 b-c:1000000"},
    {"10.100.0.1,b,1.500\n", .result = "10.100.0.1-b:1.5"},
    {"u,v,w,note\na,b,2,5,\n", .result = "!line 2: \"a,b,2,5,\" has more fields than other"},
    {"u,v,w,note\na,b,3\nb,c,1,000\n", .result = "!a comma may have split the weight"},
    {"u,v,w,note\na,b,3\nb,c,1,000\n", "a-b:3 b-c:1", .settings = "decimal=point"},
    {"u,v,w,note\na,b,3\nb,c,1,new\nc,d,2,\"5\"\n", .result = "a-b:3 b-c:1 c-d:2"},
    {"u,v,w,year\na,b,3,\nb,c,1,2024\n", .result = "a-b:3 b-c:1"},
    {"u,v,w,matched\na,b,3\nb,c,2,1\n", .result = "a-b:3 b-c:2 *1"},
    {"a;b;1\u00a0234,5\nb;c;1'000\n", .result = "a-b:1234.5 b-c:1000"},
    {"a;b;1\nb;c;12,34,56\n", .result = "!is not a number"},
    {HEADER "a,b,inf\n", .result = "!has an infinite weight"},
    {HEADER "a,b,1e999\n",
     .result = "!line 2: the edge between \"a\" and \"b\" has a weight that is too large"},
    {HEADER "a,b,\n",
     .result = "!line 2: the edge between \"a\" and \"b\" has no weight; use --missing-weight"},
    {"a b\nb c\nc d 5\n", "a-b:2.5 b-c:2.5 c-d:5", "missing-weight=2.5",
     "filled in 2 missing weights"},
    {HEADER "a,b,NaN\nb,c,1\n", "b-c:1", "missing-weight=drop", "dropped 1 edge without a weight"},
    {HEADER "a,b,\u22121\n",
     .result = "!line 2: the edge between \"a\" and \"b\" has a negative weight"},
    {"a,b,1000\nb,c,0.123456789012345678\n", "a-b:1000 b-c:0.1234567890123", NULL,
     "rounded 1 weight by at most 0.000000000000045678"},
    {"source,target,weight\n\"a\"\"\n*Vertices 1\n\",b,7\n", .result = "a\"\n*Vertices 1\n-b:7"},
    {"from,to,,note\na,b,3,x\nb,c,5,y\n", "a-b:1 b-c:1", NULL, "seems to hold amounts"},
    {"c,d,1\na,b,10222222222222229722225162610e312\n", .result = "!line 2: the weight 1"},
    {"a,b,1e-200\nb,c,1\n", "!line 1: the weight 1e-200 would be rounded to 0",
     .settings = "rounding=refuse"},
};
GRAPH_EXAMPLES(weights_are_exact, NUMBERS)

static const struct example RECORDS[] = {
    {"a,b,2\nc,c,-1\nb,a,2.0\nb,c,1\n", "a-b:2 b-c:1", NULL,
     "merged 1 duplicate edge of equal weight, on line 3"},
    {"a,b,2\nc,d,1\nb,a,3.5\n", .result = "!line 3: the edge between \"b\" and \"a\" weighs 3.5 "
                                          "here and 2 on line 1; use --duplicates"},
    {"a,b,0.1\nb,a,0.2\nc,d,1\na,b,0\n", "a-b:0.3 c-d:1", .settings = "duplicates=sum"},
    {"a,b,2\nb,a,3.5\na,b,1\n", "a-b:3.5", .settings = "duplicates=max"},
    {"a,b,2\nb,a,3.5\na,b,1\n", "a-b:1", .settings = "duplicates=min"},
    {"a,b,6e16\nb,a,6e16\nb,c,10\n", "a-b:120000000000000000 b-c:10", .settings = "duplicates=sum"},
    {"a,b,1\nb,a,1e-60\n", "a-b:1", "duplicates=sum", "rounded 1 weight"},
    {"a,b,1e-60\nb,a,1\n", "a-b:1", .settings = "duplicates=max"},
    {"a,b,5\nb,a,-2\n", "a-b:5", "negative=drop duplicates=sum",
     "dropped 1 edge of negative weight"},
    {"7,07\n007,7.0\n", .result = "7-07:1 007-7.0:1"},
    {"Zo\u00eb,b\nZoe\u0308,b\n", "Zo\u00eb-b:1 Zoe\u0308-b:1", NULL, "look alike"},
    {"1,2.0\n2,3.0\n", "1-2.0:1 2-3.0:1", NULL, "\"2\" and \"2.0\" look alike"},
    {"O'Neil-A,O\u2019Neil\u2013\uff21\n", "O'Neil-A-O\u2019Neil\u2013\uff21:1", NULL,
     "look alike"},
    {"a,b,9e35\nb,a,900000000000000000000000000000000001\n",
     "a-b:1800000000000000000000000000000000000", "duplicates=sum", "rounded"},
    {"ann,b\nANN,b\n", "ann-b:1 ANN-b:1", NULL, "\"ann\" and \"ANN\" look alike"},
    {"a,b;;\nb,c;;\n", "a-b;;:1 b-c;;:1", NULL, "\"b\" and \"b;;\" look alike"},
    {"1: 2\n2: 3\n", "1:-2:1 2:-3:1", NULL, "\"2\" and \"2:\" look alike"},
    {"a,NA\nb,NA\n", "a-NA:1 b-NA:1", NULL, "\"NA\" was read as a vertex"},
    {"% asym positive\n% 2 3 3\n1 2\t5 7\n2 3\t6 8\n", .result = "1-2:5 2-3:6"},
    {"% sym unweighted\n% 3 3 3\n1 2\n2 3\n",
     .result = "!line 2: the file is truncated: it declares 3 rows and has 2"},
    {"% bip unweighted\n1 1\n1 2\n", "L1-R1:1 L1-R2:1", NULL, "bipartite"},
    {"# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n", "1-2:1", NULL, "may be truncated"},
};
GRAPH_EXAMPLES(records_are_merged_or_refused, RECORDS)

/* The layout is decided from the first rows, so a later row that breaks it has to be refused. */
START_TEST(late_rows_are_held_to_the_layout)
{
    struct text file = {"u,v\n"};
    for (int i = 0; i < 150; i++)
        APPEND(file, "p%d,q%d\n", i, i);
    struct text wider = file;
    APPEND(wider, "p1,p2,5\n");
    expect_graph(&(struct example){wider.bytes, .result = "!line 152: \"p1,p2,5\" has 3 fields"});
    APPEND(file, "v,p2\n");
    expect_graph(&(struct example){file.bytes, .result = "!line 1: \"u,v\" looks like a header"});
}
END_TEST

/* The first weight is too fine for 64 bits, so the list holds decimals all the while it grows. */
START_TEST(a_list_of_decimals_grows)
{
    struct text file = {"p edge 60 59\ne 1 2 1e-30\n"};
    struct text result = {"1-2:0"};
    for (int v = 2; v < 60; v++) {
        APPEND(file, "e %d %d %d.5\n", v, v + 1, v);
        APPEND(result, " %d-%d:%d.5", v, v + 1, v);
    }
    expect_graph(&(struct example){file.bytes, result.bytes, NULL, "rounded 1 weight"});
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_EXAMPLES(tests, rows_are_split, DELIMITERS);
    ADD_EXAMPLES(tests, the_header_is_found, HEADERS);
    ADD_EXAMPLES(tests, columns_are_chosen, COLUMNS);
    ADD_EXAMPLES(tests, exports_are_read, EXPORTS);
    ADD_EXAMPLES(tests, weights_are_exact, NUMBERS);
    ADD_EXAMPLES(tests, records_are_merged_or_refused, RECORDS);
    tcase_add_test(tests, a_list_of_decimals_grows);
    tcase_add_test(tests, late_rows_are_held_to_the_layout);
}
