/* GraphML, GML, Pajek, DIMACS, PACE, Matrix Market, GEXF and node-link JSON. */
#include "io/reading.h"

#define KEY(id, scope, name)                                                                       \
    "<key id='" id "' for='" scope "' attr.name='" name "' attr.type='double'/>"
#define DATA(key, value) "<data key='" key "'>" value "</data>"
#define NODES "<node id='a'/><node id='b'/><node id='c'/>\n"
#define AB(data) "<edge source='a' target='b'>" data "</edge>\n"
#define CB(data) "<edge source='c' target='b'>" data "</edge>\n"
#define GRAPHML(keys, body)                                                                        \
    "<graphml>" keys "<graph edgedefault='undirected'>\n" body "</graph></graphml>"
#define WEIGHT KEY("w", "edge", "weight")

static const struct example GRAPHML_FILES[] = {
    {GRAPHML("", ""), "", NULL, "read as graphml"},
    {"\ufeff<?xml version='1.0'?>\n<!-- <edge> -->\n" GRAPHML(
         WEIGHT KEY("n", "node", "name") KEY("c", "node", "Capacity") KEY("m", "edge", "matched"),
         "<node id='a'>" DATA("n", "A &amp; <![CDATA[<B>]]>")
             DATA("c", " 2.0 ") "</node>"
                                "<node id='b'/><node id='c'/>" AB(DATA("w", "99999999999999999"))
                                    CB(DATA("w", "1") DATA("m", "True"))),
     "A & <B>-b:99999999999999999 c-b:1 A & <B>=2 *1", NULL,
     "name in \"name\", capacity in \"Capacity\""},
    {"<?xml version='1.0' encoding='ISO-8859-2'?>" GRAPHML(
         "", "<edge source='\xb3' target='x&amp;y'/>"),
     "ł-x&y:1", NULL, "does not declare"},
    {"<?xml version='1.0' encoding='UTF-16'?>" GRAPHML("", NODES AB("")), .result = "a-b:1"},
    {"<?xml version='1.0' encoding='runes'?>" GRAPHML("", ""),
     .result = "!the encoding \"runes\" is unknown"},
    {"<g:graphml xmlns:g='urn:g'><g:graph><g:edge source='a' target='b'/></g:graph></g:graphml>",
     "a-b:1", .settings = "format=graphml"},
    {GRAPHML("<key id='weight'><default>7</default></key>", NODES AB("") CB(DATA("weight", "2"))),
     .result = "a-b:7 c-b:2"},
    {GRAPHML(WEIGHT KEY("x", "edge", "weight"), NODES AB(DATA("w", "1")) CB(DATA("x", "2.5"))),
     .result = "a-b:1 c-b:2.5"},
    {GRAPHML("<key id='y' for='edge' yfiles.type='edgegraphics'/>",
             NODES AB(DATA("y", "<y:Line w='2'/>"))),
     .result = "a-b:1"},
    {GRAPHML(KEY("n", "node", "label"),
             "<node id='a'>" DATA("n", "b") "</node><node id='b'/>" AB("")),
     "a-b:1", NULL, "the label \"b\" is not unique"},
    {GRAPHML(
         KEY("n", "node", "_nx_name"),
         "<node id='a'>" DATA("n", "Ann") "</node><node id='b'>" DATA("n", "Bo") "</node>" AB("")),
     .result = "Ann-Bo:1"},
    {GRAPHML(KEY("d", "edge", "miles"), NODES AB(DATA("d", "3"))), "a-b:1", NULL,
     "an attribute such as \"miles\""},
    {GRAPHML(KEY("d", "edge", "miles"), NODES AB(DATA("d", "3"))), "a-b:3",
     .settings = "weight-column=Miles"},
    {GRAPHML("", NODES), "!no edge has the attribute \"miles\"", .settings = "weight-column=miles"},
    {GRAPHML(WEIGHT KEY("v", "edge", "value"), ""),
     .result = "!could both be the weight; choose with --weight-column"},
    {GRAPHML(WEIGHT, NODES AB(DATA("w", "1")) CB("")),
     .result = "!line 4: the edge between \"c\" and \"b\" has no weight"},
    {GRAPHML(WEIGHT, NODES AB(DATA("w", "1")) AB(DATA("w", "2"))),
     .result = "!weighs 2 here and 1 on line 3"},
    {GRAPHML(WEIGHT, NODES AB(DATA("w", "1,5"))),
     .result = "!line 3: the weight \"1,5\" is not a number"},
    {GRAPHML("", NODES AB(DATA("w", "1"))), .result = "!line 3: no <key> declares \"w\""},
    {GRAPHML("", "<edge source='a' target='b' weight='2'/>"),
     .result = "!belongs in a <data> element"},
    {GRAPHML("", "<edge source='a'/>"), .result = "!line 2: the edge has no target"},
    {GRAPHML("", "<node id='a'/>\n<node id='a'/>" AB("")),
     .result = "!line 3: two nodes have the id \"a\""},
    {GRAPHML("", NODES "<node id='&#97;'/>"), .result = "!two nodes have the id \"a\""},
    {GRAPHML(WEIGHT, NODES AB(DATA("w", "1") DATA("w", "2"))),
     .result = "!line 3: the edge has the attribute \"weight\" twice"},
    {GRAPHML("", "<node id='a'><graph/></node>"), .result = "!nested graph"},
    {GRAPHML("", "<hyperedge/>"), .result = "!hyperedge"},
    {GRAPHML("", "<node id='a'></edge>"), .result = "!line 2: the XML is malformed"},
    {GRAPHML("", "<node id='&nothing;'/>"), .result = "!nothing"},
    {GRAPHML("", "< >"), .result = "!line 2: the XML is malformed"},
    {"<graphml><graph>" NODES AB(DATA("w", "0x1.4p+2"))
         CB("") "</graph><key id='w' attr.name='w&#101;ight'><default>.5</default></key></graphml>",
     .result = "a-b:5 c-b:0.5"},
    {"<?style x?>\n<!-- a -->\n<?xml version='1.1'?>\n" GRAPHML("", "<edge source='a'/>"),
     .result = "!line 5: the edge has no target"},
    {"<graphml xmlns:x='urn:x'><graph><x:edge source='c' target='d'><node id='e'/></x:edge>" AB(
         "") "</graph></graphml>",
     .result = "a-b:1"},
    {GRAPHML(WEIGHT, NODES AB(DATA("w", "-INF")) CB(DATA("w", "2"))), "c-b:2", NULL, "no deal"},
    {GRAPHML(KEY("w", "edge", "distance"), NODES AB(DATA("w", "2"))), "a-b:2",
     "weight-column=distance", "--minimize"},
    {GRAPHML("", NODES AB("") "<edge source='b' target='c' directed='true'/>"), "a-b:1",
     "mutual=yes", "dropped 1 edge"},
    {GRAPHML("", ""), "!--two-sided needs a table", .settings = "two-sided=yes"},
    {GRAPHML("", ""), "!--network needs", .settings = "network=2"},
    {"a,b\n", "!the file is not XML", .settings = "format=graphml"},
    {"<graphml><node id='a'/></graphml>", .result = "!not directly in the graph"},
    {"<graphml/>", .result = "!there is no <graph>"},
    {"<?xml version='1.0'?><svg/>", .result = "!the XML is \"svg\""},
};
GRAPH_EXAMPLES(graphml_is_read, GRAPHML_FILES)

#define GML(body) "graph [\nnode [ id 1 ] node [ id 2 ] node [ id -3 ]\n" body "]"

static const struct example GML_FILES[] = {
    {"graph []", "", NULL, "read as gml"},
    {"\ufeff# by a model\rCreator \"me\" Version 1.0\rgraph\r[ directed 0\r"
     "node [ id 7 label \"Zo&#235; &quot;[Z]&quot; &c\" capacity 2 graphics [ label \"x\" ] ]\r"
     "node [ id 3 label \"B\" value 9 ] edge [ source 3 target 7 value 0.30000000000000004 matched "
     "1 ] ]",
     .result = "B-Zoë \"[Z]\" &c:0.30000000000000004 Zoë \"[Z]\" &c=2 *0"},
    {GML("edge [ source 1 target 2 weight \"2.5\" ] edge [ source 2 target -3 weight 1e1 ]"),
     .result = "1-2:2.5 2--3:10"},
    {GML("edge [ source 1 target 2 weight 1 ]\nedge [ source 2 target -3 weight \"x\" ]"),
     .result = "!line 4: the weight \"x\" is not a number"},
    {GML("edge [ source 1 target 2 weight 1 ]\nedge [ source 2 target -3 ]"),
     .result = "!line 4: the edge between"},
    {GML("node [ id 4 size 3 ]"), "4=3", .settings = "capacity-attribute=size"},
    {GML("node [ id 4 capacity 1.5 ]"),
     .result = "!line 3: the capacity \"1.5\" of \"4\" is not a whole number"},
    {GML("node [ id 4 capacity 1.5 ]"), "", .settings = "capacity-attribute=none"},
    {GML("edge [ source 1 target 9 ]"), .result = "!line 3"},
    {GML("edge [ source 1 ]"), .result = "!line 3"},
    {GML("node [ id 1 ]"), .result = "!line 3"},
    {GML("node [ label \"x\" ]"), .result = "!a node has no id"},
    {GML("node [ id 1234567890123456789 ] edge [ source 1234567890123456789 target 2 ]"),
     .result = "1234567890123456789-2:1"},
    {GML("edge [ Source \"x\" source Ash target +2 ] node [ label \"M&uuml;hle &no;\" id Ash ]"),
     .result = "Mühle &no;-2:1"},
    {GML("edge [ source 1 source 2 target 2 ]"), .result = "!the key \"source\" is repeated"},
    {GML("directed 1 edge [ source 1 target 2 ]"), "", .settings = "mutual=yes"},
    {GML("edge [ source 1 target 2 weight 1 weight 2 ]"),
     .result = "!has the attribute \"weight\" twice"},
    {GML("node [ id ]"), .result = "!has no value"},
    {GML("node [ id 4 label \"x ]"), .result = "!line 3: a quote is never closed"},
    {GML("5 5"), .result = "!expected a key"},
    {GML("") "]", .result = "!closes nothing"},
    {GML("") GML(""), .result = "!a second graph"},
    {"a b", "!there is no \"graph [\"", .settings = "format=gml"},
};
GRAPH_EXAMPLES(gml_is_read, GML_FILES)

#define PROJECT                                                                                    \
    "*Network one\n*Vertices 2\n*Edges\n1 2 4\n*Network \"two\"\n*Vertices 3\n*Arcs :1 "           \
    "\"likes\"\n1 3 5\n*Arcs :2 \"hates\"\n2 3 6\n*Arcs\n2: 1 2 7\n"

static const struct example PAJEK_FILES[] = {
    {"*Vertices 0\n", "", NULL, "read as pajek"},
    {"\ufeff% a comment\r\n*Network market\r\n*vertices 3\r\n 1 \"St Mary's\" 0.4 0.1 0.5 capacity "
     "2\r\n"
     "3 Cy 0 0 box ic Red\r\n*Arcs\r\n*Edges :1 \"deals\"\r\n3 1 12345678901234567 w 3\r\n1 2 1e1 "
     "matched 1",
     .result = "Cy-St Mary's:12345678901234567 St Mary's-2:10 St Mary's=2 *1"},
    {"*Vertices 3\n*Edges\n1 2 c Red\n2 3\n", "1-2:1 2-3:1", NULL, "no weights"},
    {"*Vertices 3\n*Edgeslist\n1 2 3\n2\n*Arcs\n3 2 5\n", .result = "1-2:1 1-3:1 3-2:5"},
    {"*Vertices 3\n*Matrix\n0 2.5 0\n2.5 0 1\n0 1 0\n", .result = "1-2:2.5 2-3:1"},
    {"*Vertices 3 1\n*Matrix\n4 5\n", .result = "1-2:4 1-3:5"},
    {"*Vertices 2\n*Edges\n1 2 4\n*Partition p\n*Vertices 2\n1\n2\n", "1-2:4", NULL,
     "ignored the section"},
    {"*Vertices 2\n*Edges\n1 2 4\n", "1-2:1", .settings = "weight-column=none"},
    {"*Vertices 3\n*Edges\n1 2 4\n2 3\n",
     .result = "!line 4: the edge between \"2\" and \"3\" has no weight"},
    {"*Vertices 3\n1 a\n2 b\n", .result = "!line 1: the file is truncated"},
    {"*Vertices 2\n*Matrix\n0 1\n1\n", .result = "!line 2: the file is truncated"},
    {"*Vertices 1\n*Matrix\n0 1\n", .result = "!expected the end of the matrix"},
    {"*Vertices 2\n*Edges\n1 3\n",
     .result = "!line 3: the vertex \"3\" is not a number from 1 to 2"},
    {"*Vertices 2\n*Edges\n1\n", .result = "!line 3: the vertex \"\""},
    {"*Vertices 2\n1 a\n1 b\n", .result = "!line 3: vertex 1 is listed here and on line 2"},
    {"*Vertices 2\n*Events\n", .result = "!expected a section of edges"},
    {"Deals, in spring\n\n*Vertices 2\n*Edges\n1 2 4\n", .result = "1-2:4"},
    {"*Vector v\n*Vertices 2\n1\n2\n*Network n\n*Vertices 2\n*Arcs\n1 2 4\n", .result = "1-2:4"},
    {"*Partition p\n*Vertices 2\n1\n2\n*Vertices 2\n*Arcs\n1 2 4\n", .result = "1-2:4"},
    {"*Vertices 3\n1 \"a \\\"b\\\" c\"\n2 \"C:\\\"\n3 \"x\"\"y\"\n*Edges\n1 2\n2 3\n",
     .result = "a \"b\" c-C:\\:1 C:\\-x\"y:1"},
    {PROJECT, "1-2:4", NULL,
     "the first of several networks, \"one\"; choose another by its name or number with --network"},
    {PROJECT, "1-3:5", "network=Two", "other relations"},
    {PROJECT, "2-3:6 1-2:7", .settings = "network=2:hates"},
    {PROJECT, "1-3:5 2-3:6 1-2:7", .settings = "network=two:all"},
    {PROJECT, "!no network or relation \"three\"", .settings = "network=three"},
    {"*Vertices 3\n*Arcslist :1 \"a\"\n1 2\n*Matrix : 2 \"b\"\n0 0 3 0 0 0 0 0 0\n", "1-3:3",
     .settings = "network=2"},
    {"*Vertices 3\n*Edges\n1 2\n*Arcs\n2 3\n", "1-2:1", .settings = "mutual=yes"},
    {"*Vertices many\n", .result = "!expected one line"},
    {"*Network n\n*Edges\n", .result = "!expected a line \"*Vertices N\""},
    {"*Network n\n", .result = "!there is no line"},
    {"1 2\n", "!use --format", .settings = "format=pajek"},
};
GRAPH_EXAMPLES(pajek_is_read, PAJEK_FILES)

#define MATRIX "%%MatrixMarket matrix "

static const struct example COUNTED_FILES[] = {
    {"c a \"comment\np edge 4 2\ne 1 2\nc more\ne 3 2\n", "1-2:1 3-2:1", NULL,
     "4 vertices and 2 edges, read as dimacs"},
    {"p edge 3 2\nn 1 9\ne 1 2 2.5\ne 2 3 4\n", "1-2:2.5 2-3:4", NULL,
     "ignored 1 line about vertices"},
    {"p sp 2 2\na 1 2 7\na 2 1 7\n", .result = "1-2:7"},
    {"p sp 2 1\na 1 2 7\n", "1-2:1", .settings = "weight-column=none"},
    {"p sp 2 1\na 1 2 7\n", "!no weight column \"x\"", .settings = "weight-column=x"},
    {"p col 2 1\ne 1 2\ne 2 1\n", .result = "1-2:1"},
    {"p tw 3 2\n1 2\n2 3\n", "1-2:1 2-3:1", NULL, "read as pace"},
    {"p tw 3 2\n1 2\n",
     .result = "!line 1: the file is truncated: it declares 2 entries and has 1"},
    {"p tw 3 0\n1 2\n", .result = "!declares 0 entries and has 1"},
    {"p tw 3 1\n0 2\n", .result = "!line 2: the vertex \"0\" is not a number from 1 to 3"},
    {"p edge 3 2\ne 1 2\ne 2 3 5\n", .result = "!line 3: expected two vertices"},
    {"p sp 3 2\na 1 2 5\na 2 3\n",
     .result = "!line 3: the edge between \"2\" and \"3\" has no weight"},
    {"p max 2 1\na 1 2 7\n", .result = "!expected a line \"p edge N M\""},
    {"c d 1\np q 2\n", "c-d:1 p-q:2", NULL, "read as list"},
    {MATRIX "coordinate pattern symmetric\n% c\n3 3 3\n1 1\n2 1\n3 2\n", "2-1:1 3-2:1", NULL,
     "skipped 1 self-loop"},
    {MATRIX "Coordinate Real General\n2 2 2\n1 2 1.5e-1\n2 1 .15\n", "1-2:0.15", NULL,
     "read as mtx"},
    {MATRIX "coordinate integer general\n1 2 2\n1 1 4\n1 2 5\n", "r1-c1:4 r1-c2:5", NULL,
     "not square"},
    {MATRIX "array real symmetric\n3 3\n0\n2\n0\n0\n3\n0\n", .result = "2-1:2 3-2:3"},
    {MATRIX "array real general\n2 1\n0\n2\n", "r2-c1:1", .settings = "weight-column=none"},
    {MATRIX "array real general\n1 1\n0\n2\n", .result = "!declares 1 entries and has 2"},
    {MATRIX "array real general\n2 2\n0 2\n", .result = "!expected one value"},
    {MATRIX "coordinate real general\n2 2 2\n1 2 1\n", .result = "!line 2: the file is truncated"},
    {MATRIX "coordinate real general\n", .result = "!ends before the size of the matrix"},
    {MATRIX "coordinate complex hermitian\n", .result = "!not \"complex\" \"hermitian\""},
    {"2 2 1\n1 2 1\n", "!expected a line \"%%MatrixMarket", .settings = "format=mtx"},
    {MATRIX "coordinate unsigned-integer hermitian\n2 2 1\n2 1 3\n", .result = "2-1:3"},
    {MATRIX "coordinate real general\n2 2 1\n2 1 1.5D+01\n", .result = "2-1:15"},
    {MATRIX "array real skew-symmetric\n3 3\n-2\n0\n3\n", "1-2:2 3-2:3",
     .settings = "negative=drop"},
    {MATRIX "coordinate real general\n2 2 2\n1 2 1\n2 1 2\n", .result = "!--two-sided"},
    {MATRIX "coordinate real symmetric\n2 2 2\n1 1 1\n2 1 2\n", "r1-c1:1 r2-c1:2 r1-c2:2",
     .settings = "two-sided=yes"},
    {"digraph G {\na -> b\n}", .result = "!the format is not supported"},
    {"graph node\n", .result = "graph-node:1"},
};
GRAPH_EXAMPLES(counted_formats_are_read, COUNTED_FILES)

#define GEXF(keys, nodes, edges)                                                                   \
    "<gexf xmlns='http://gexf.net/1.3' xmlns:viz='urn:viz'><graph>" keys "<nodes>" nodes           \
    "</nodes>\n<edges>" edges "</edges></graph></gexf>"

static const struct example GEXF_FILES[] = {
    {GEXF("<attributes class='node'><attribute id='0' "
          "title='capacity'><default>3</default></attribute></attributes>",
          "<node id='1' label='A &amp; B'><attvalues><attvalue for='0' "
          "value='2'/></attvalues><viz:size value='9'/></node><node id='2' label='C'/><node "
          "id='3'/>",
          "<edge source='1' target='2' weight='2.5'/><edge source='2' target='3'/>"),
     "A & B-C:2.5 C-3:1 A & B=2 C=3 3=3", NULL, "read as gexf"},
    {GEXF("<attributes class='edge'><attribute id='0' title='price'/></attributes>", "",
          "<edge source='a' target='b'><attvalue id='0' value='4'/></edge>"),
     "a-b:4", NULL, "does not declare"},
    {GEXF("", "", "<edge source='a' target='b'/><edge source='b' target='c' type='directed'/>"),
     "a-b:1", .settings = "mutual=yes"},
    {GEXF("", "", "<edge source='a' target='b' weight='x'/>"),
     .result = "!line 2: the weight \"x\""},
    {GEXF("", "<node id='a'><nodes><node id='b'/></nodes></node>", ""), .result = "!nested graph"},
    {"<gexf><graph/><graph/></gexf>", .result = "!a second graph"},
    {"<gexf/>", .result = "!there is no <graph>"},
};
GRAPH_EXAMPLES(gexf_is_read, GEXF_FILES)

static const struct example JSON_FILES[] = {
    {"{\"directed\": false, \"graph\": {\"x\": [null, true]}, \"nodes\": [{\"id\": \"Zo\\u00eb\", "
     "\"capacity\": 2}, {\"id\": 7, \"size\": NaN}],\n\"edges\": [{\"source\": 7, \"target\": "
     "\"Zoë\", \"weight\": 0.12345678901234567, \"matched\": true}]}",
     "7-Zoë:0.12345678901234567 Zoë=2 *0", NULL, "read as json"},
    {"{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": 1, \"target\": "
     "0, \"value\": 3}]}",
     .result = "b-a:3"},
    {"{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": \"b\", "
     "\"target\": {\"name\": \"a\"}}]}",
     .result = "b-a:1"},
    {"{\"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}], \"links\": [{\"source\": 1, \"target\": 0}]}",
     "b-a:1", NULL, "positions"},
    {"{\"nodes\": [{\"id\": 1}, {\"id\": 0}, {\"id\": 2}], \"links\": [{\"source\": 0, \"target\": "
     "2}]}",
     .result = "0-2:1"},
    {"{\"nodes\": [{\"id\": [0, [1, 2]]}, {\"id\": []}], \"links\": [{\"source\": [0, [1, 2]], "
     "\"target\": []}]}",
     .result = "(0, (1, 2))-():1"},
    {"[{\"from\": \"NaN\", \"to\": \"b\", \"w\": -Infinity}, {\"from\": \"b\", \"to\": \"c\", "
     "\"w\": \"2\"}]",
     .result = "b-c:2"},
    {"{\"graph\": {\"nodes\": [\"a\"], \"edges\": [\n{\"source\": \"a\", \"target\": \"z\"}]}}",
     .result = "!line 2: no node has the id \"z\""},
    {"{\"links\": [\n\n{\"source\": 1, \"target\": 2, \"weight\": null}]}",
     .result = "!line 3: the edge between \"1\" and \"2\" has no weight"},
    {"{\"links\": [{\"source\": 1, \"target\": 2, \"weight\": [3]}]}",
     .result = "!is not a number"},
    {"{\"links\": [[1, 2]]}", .result = "!the edge has no source"},
    {"{\"links\": [{\"source\": \"a\\u0000\"}]}", .result = "!no character"},
    {"{\"links\": [\n}", .result = "!line 2: the JSON is malformed"},
    {"{\n\"nodes\": []}", .result = "!not node-link data"},
};
GRAPH_EXAMPLES(json_is_read, JSON_FILES)

START_TEST(no_prefix_of_a_nested_file_is_accepted)
{
    const char *const files[] = {GRAPHML_FILES[1].text, GML_FILES[1].text, GEXF_FILES[0].text,
                                 JSON_FILES[0].text};
    const char *const formats[] = {"format=graphml", "format=gml", "format=gexf", "format=json"};
    for (int i = 0; i < COUNT(files); i++) {
        for (size_t size = 0; size < strlen(files[i]); size++) {
            capstab_market *market = NULL;
            EXPECT(parse_bytes(files[i], size, NULL, formats[i], &market) == CAPSTAB_ERROR_INPUT);
        }
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_EXAMPLES(tests, graphml_is_read, GRAPHML_FILES);
    ADD_EXAMPLES(tests, gexf_is_read, GEXF_FILES);
    ADD_EXAMPLES(tests, json_is_read, JSON_FILES);
    ADD_EXAMPLES(tests, gml_is_read, GML_FILES);
    ADD_EXAMPLES(tests, pajek_is_read, PAJEK_FILES);
    ADD_EXAMPLES(tests, counted_formats_are_read, COUNTED_FILES);
    tcase_add_test(tests, no_prefix_of_a_nested_file_is_accepted);
}
