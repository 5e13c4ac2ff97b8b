/*
 * A libFuzzer harness for the readers; `run` beside it builds and starts it. The environment
 * variable FUZZ_PARSER names the one parser that gets the inputs.
 *
 * Nothing may crash or leak, every refusal must have a message and a code, and whatever is accepted
 * must come back the same from our own files.
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <zip.h>

#include <capstab/capstab.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static const char SMALL_GRAPH[] = "a,b,2\nb,c,1.5\nc,1,4\n1,2,3\n";
static const char *const LENIENT[][2] = {
    {"duplicates", "sum"}, {"negative", "drop"}, {"missing-weight", "1"}, {"unknown", "skip"}};

/* An input's size picks one of these, or as often none. */
static const char *const OVERRIDES[][2] = {{"header", "yes"},
                                           {"header", "no"},
                                           {"skip", "2"},
                                           {"comments", "yes"},
                                           {"comments", "no"},
                                           {"delimiter", "space"},
                                           {"delimiter", ":"},
                                           {"decimal", "comma"},
                                           {"decimal", "point"},
                                           {"encoding", "utf-16be"},
                                           {"encoding", "cp1251"},
                                           {"columns", "3,1,2"},
                                           {"columns", "a,b"},
                                           {"weight-column", "none"},
                                           {"weight-column", "x"},
                                           {"matched-column", "3"},
                                           {"capacity", "0"},
                                           {"capacity-attribute", "label"},
                                           {"capacity-columns", "2,1"},
                                           {"share-columns", "1,2,4,5"},
                                           {"rounding", "refuse"},
                                           {"two-sided", "yes"},
                                           {"one-sided", "yes"},
                                           {"mutual", "yes"},
                                           {"minimize", "yes"},
                                           {"negative", "keep"},
                                           {"zeros", "drop"},
                                           {"row-labels", "yes"},
                                           {"network", "2"},
                                           {"network", "a:b"},
                                           {"capacity-sheet", "2,1"},
                                           {"format", "csv"}};

/* An input holds a workbook's parts in this order, between form feeds. Any may be left empty. */
static const struct {
    const char *name;
    const char *usual;
} PARTS[] = {
    {"xl/1.xml", "<w/>"},
    {"xl/2.xml", "<w/>"},
    {"xl/strings.xml", "<s><si><t>from</t></si><si><t>to</t></si><si><t>a</t></si></s>"},
    {"xl/styles.xml", "<s><cellXfs><xf/><xf numFmtId='14'/></cellXfs></s>"},
    {"xl/workbook.xml", "<b><sheet name='a' id='1'/><sheet name='b' id='2'/></b>"},
    {"xl/_rels/workbook.xml.rels",
     "<r><a Id='1' Type='/worksheet' Target='1.xml'/><a Id='2' Type='/worksheet' Target='2.xml'/>"
     "<a Type='/sharedStrings' Target='strings.xml'/><a Type='/styles' Target='styles.xml'/></r>"}};

/* Writing is slow, so larger graphs are only read, and so are most others. */
enum {
    LARGEST_WRITTEN = 50,
    READS_PER_WRITE = 7,
    LARGEST_DECLARED = 200,
    REFUSED_COUNT = 1100000
};

static capstab_context *context;

/* Takes the place of the C library's, which would wait for the disk after every copy. */
int fsync(int fd)
{
    (void)fd;
    return 0;
}

static void require(bool condition, const char *fault)
{
    if (!condition) {
        fprintf(stderr, "%s: %s\n", fault, capstab_context_message(context));
        abort();
    }
}

static void require_printable(const char *text)
{
    for (; *text; text++)
        require((unsigned char)*text >= ' ' || *text == '\n', "a control character is shown");
}

static bool accepted(capstab_status status)
{
    const char *message = capstab_context_message(context);
    require(status == CAPSTAB_OK || status == CAPSTAB_ERROR_INPUT || status == CAPSTAB_ERROR_LIMIT,
            "an unexpected status");
    require((status == CAPSTAB_OK) == (*message == '\0'), "the status and the message disagree");
    require_printable(message);
    require(status == CAPSTAB_OK || *capstab_diagnostic_code(capstab_context_diagnostic(context)),
            "there is no code");
    return status == CAPSTAB_OK;
}

static void require_same_edge(const capstab_market *market, const capstab_market *copy, int32_t e)
{
    const capstab_market *both[] = {market, copy};
    const char *ends[2][2];
    char weights[2][CAPSTAB_NUMBER_TEXT_SIZE];
    for (int i = 0; i < 2; i++) {
        const capstab_graph *graph = capstab_market_graph(both[i]);
        for (int side = 0; side < 2; side++)
            ends[i][side] = capstab_market_names(both[i])[capstab_graph_ends(graph)[2 * e + side]];
        capstab_numbers_text(capstab_graph_weights(graph), e, weights[i], sizeof weights[i]);
    }
    require(!strcmp(ends[0][0], ends[1][0]) && !strcmp(ends[0][1], ends[1][1]) &&
                !strcmp(weights[0], weights[1]),
            "an edge changed");
}

static void require_same(const capstab_market *market, const char *path, const char *capacities)
{
    capstab_market *copy = NULL;
    capstab_options *options = NULL;
    require(capstab_options_create(context, &options) == CAPSTAB_OK &&
                capstab_options_set(context, options, "negative", "keep") == CAPSTAB_OK &&
                capstab_market_read(context, path, capacities, options, &copy) == CAPSTAB_OK,
            path);
    capstab_options_free(options);
    const capstab_graph *graph = capstab_market_graph(market);
    const capstab_graph *other = capstab_market_graph(copy);
    require(capstab_graph_vertex_count(graph) == capstab_graph_vertex_count(other) &&
                capstab_graph_edge_count(graph) == capstab_graph_edge_count(other),
            "a count changed");
    for (int32_t v = 0; v < capstab_graph_vertex_count(graph); v++) {
        int32_t twin = capstab_market_find_vertex(copy, capstab_market_names(market)[v]);
        require(twin >= 0 &&
                    capstab_graph_capacities(graph)[v] == capstab_graph_capacities(other)[twin],
                "a vertex changed");
    }
    for (int32_t e = 0; e < capstab_graph_edge_count(graph); e++)
        require_same_edge(market, copy, e);
    capstab_market_free(copy);
}

static void check_and_free(capstab_market *market, size_t size)
{
    require_printable(capstab_market_account(market));
    require_printable(capstab_market_notes(market));
    if (size % READS_PER_WRITE == 0 &&
        capstab_graph_vertex_count(capstab_market_graph(market)) <= LARGEST_WRITTEN) {
        require(capstab_market_write_csv(context, market, "copy") == CAPSTAB_OK &&
                    capstab_market_write_graphml(context, market, "copy.graphml", 0, NULL) ==
                        CAPSTAB_OK,
                "writing failed");
        require_same(market, "copy.edges.csv", "copy.capacities.csv");
        require_same(market, "copy.graphml", NULL);
    }
    capstab_market_free(market);
}

/* Under the options, such as two sides, unless they make it unreadable. */
static void read_small_graph(const capstab_options *options, capstab_market **market)
{
    size_t size = strlen(SMALL_GRAPH);
    if (!accepted(capstab_market_parse(context, SMALL_GRAPH, size, NULL, 0, options, market)))
        require(accepted(capstab_market_parse(context, SMALL_GRAPH, size, NULL, 0, NULL, market)),
                "the small graph was refused");
}

static void read_as_tables(const uint8_t *bytes, size_t size, const capstab_options *options)
{
    capstab_market *market = NULL;
    if (!accepted(capstab_market_parse(context, SMALL_GRAPH, strlen(SMALL_GRAPH), bytes, size,
                                       options, &market)))
        read_small_graph(options, &market);
    for (int table = CAPSTAB_TABLE_MATCHING; table <= CAPSTAB_TABLE_FORBIDDEN; table++)
        accepted(capstab_market_parse_table(context, market, (capstab_table)table, bytes, size,
                                            options));
    require_printable(capstab_market_notes(market));
    capstab_market_free(market);
}

static void read_as_edits(const uint8_t *bytes, size_t size, const capstab_options *options)
{
    capstab_market *market = NULL;
    capstab_edits *edits = NULL;
    FILE *file = fopen("edits", "wb");
    require(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0, "writing failed");
    read_small_graph(options, &market);
    if (accepted(capstab_edits_read(context, market, "edits", options, &edits)))
        require_printable(capstab_market_notes(market));
    capstab_edits_free(edits);
    capstab_market_free(market);
}

/* A fuzzer cannot get a zip's checksums right, so it changes the parts and this packs them. */
static void pack_workbook(const uint8_t *bytes, size_t size, const char *path)
{
    zipFile zip = zipOpen(path, APPEND_STATUS_CREATE);
    for (size_t i = 0; i < sizeof PARTS / sizeof *PARTS; i++) {
        const uint8_t *end = memchr(bytes, '\f', size);
        size_t length = end ? (size_t)(end - bytes) : size;
        const void *part = length > 0 ? (const void *)bytes : PARTS[i].usual;
        require(zipOpenNewFileInZip(zip, PARTS[i].name, &(zip_fileinfo){0}, NULL, 0, NULL, 0, NULL,
                                    0, 0) == ZIP_OK &&
                    zipWriteInFileInZip(zip, part, (unsigned)(length ? length : strlen(part))) ==
                        ZIP_OK &&
                    zipCloseFileInZip(zip) == ZIP_OK,
                "packing failed");
        bytes += length + (end != NULL);
        size -= length + (end != NULL);
    }
    require(zipClose(zip, NULL) == ZIP_OK, "packing failed");
}

/* "table" and "archive" leave the format to be detected. */
static void read_as_graph(const char *parser, const uint8_t *bytes, size_t size,
                          capstab_options *options)
{
    capstab_market *market = NULL;
    bool is_workbook = strcmp(parser, "xlsx") == 0;
    if (strcmp(parser, "table") != 0 && strcmp(parser, "archive") != 0)
        require(accepted(capstab_options_set(context, options, "format", parser)),
                "there is no such parser");
    if (is_workbook)
        pack_workbook(bytes, size, "input.xlsx");
    if (accepted(is_workbook
                     ? capstab_market_read(context, "input.xlsx", NULL, options, &market)
                     : capstab_market_parse(context, bytes, size, NULL, 0, options, &market)))
        check_and_free(market, size);
}

/* Whether a number could declare so many vertices that naming them takes thousands of runs' time.
 */
static bool has_slow_count(const uint8_t *bytes, size_t size)
{
    double number = 0;
    for (size_t i = 0; i <= size; i++) {
        bool is_digit = i < size && bytes[i] >= '0' && bytes[i] <= '9';
        if (!is_digit && number > LARGEST_DECLARED && number < REFUSED_COUNT)
            return true;
        number = is_digit ? 10 * number + bytes[i] - '0' : 0;
    }
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *parser = getenv("FUZZ_PARSER") ? getenv("FUZZ_PARSER") : "table";
    if (strstr("dimacs mtx pajek", parser) && has_slow_count(bytes, size))
        return -1;
    capstab_options *options = NULL;
    require(capstab_context_create(&context) == CAPSTAB_OK &&
                capstab_options_create(context, &options) == CAPSTAB_OK,
            "out of memory");
    for (size_t i = 0; size % 2 == 1 && i < sizeof LENIENT / sizeof *LENIENT; i++)
        accepted(capstab_options_set(context, options, LENIENT[i][0], LENIENT[i][1]));
    const char *const *override = OVERRIDES[size / 4 % (sizeof OVERRIDES / sizeof *OVERRIDES)];
    if (size / 2 % 2 == 1)
        require(accepted(capstab_options_set(context, options, override[0], override[1])),
                "an option was refused");

    if (strcmp(parser, "other-tables") == 0)
        read_as_tables(bytes, size, options);
    else if (strcmp(parser, "edits") == 0)
        read_as_edits(bytes, size, options);
    else
        read_as_graph(parser, bytes, size, options);
    capstab_options_free(options);
    capstab_context_free(context);
    return 0;
}
