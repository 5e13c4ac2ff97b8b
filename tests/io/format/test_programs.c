/* What real programs write that their formats do not foresee. */
#include "io/reading.h"

static const struct example FILES[] = {
    {"{\"links\": [{\"source\": \"a\\ud800x\", \"target\": \"a\\ud800y\"}]}",
     .result = "!\"\\ud800\" is no character"},
    {"{\"links\": [{\"source\": \"\\ud83d\\uDE00\", \"target\": \"\\\\ud800\"}]}",
     .result = "😀-\\ud800:1"},
    {"{\"nodes\": [{\"id\": 0, \"name\": \"a\"}, {\"id\": 1, \"name\": \"b\"}], \"links\": "
     "[{\"Source\": \"a\", \"Target\": \"b\", \"value\": \"$1,200\"}]}",
     .result = "a-b:1200"},
    {"{\"links\": [{\"from\": 1, \"to\": 2, \"w\": \"$1\"}, {\"from\": 2, \"to\": 3, \"w\": "
     "\"€1\"}]}",
     .result = "!one currency"},
    {"{\"links\": [{\"from\": 1, \"to\": 2, \"w\": \"€1.200\"}]}", .result = "!is not a number"},
    {"{\"nodes\": [{\"key\": \"a\", \"attributes\": {\"capacity\": 2}}, {\"key\": \"b\"}], "
     "\"edges\": [{\"source\": \"a\", \"target\": \"b\", \"attributes\": {\"weight\": 3}}]}",
     .result = "a-b:3 a=2"},
    {"{\"elements\": {\"nodes\": [{\"data\": {\"id\": \"a\"}}, {\"data\": {\"id\": \"b\"}}], "
     "\"edges\": [{\"data\": {\"source\": \"a\", \"target\": \"b\", \"weight\": 3}}]}}",
     .result = "a-b:3"},
    {"{\"links\": [{\"source\": 1, \"target\": 2, \"time\": 3}]}", "1-2:1", NULL,
     "such as \"time\""},
    {"graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 label \"3\" ] ]", "1-2:1", NULL,
     "such as \"label\""},
    {"*Vertices 2\n1 \"a \"b\" c\" 0.0 0.0 ellipse\n*Edges\n1 2 3\n", .result = "a \"b\" c-2:3"},
    {"*Network a.net\n*Vertices 2\n*Network b.net [2-Mode]\n*Vertices 2\n*Edges\n1 2 3\n", "1-2:3",
     .settings = "network=b"},
    {"<gexf><graph><edge source='a' target='b' weight='3'><attvalue for='weight' "
     "value='3'/></edge></graph></gexf>",
     .result = "a-b:3"},
};
GRAPH_EXAMPLES(files_of_real_programs_are_read, FILES)

void add_tests(TCase *tests)
{
    ADD_EXAMPLES(tests, files_of_real_programs_are_read, FILES);
}
