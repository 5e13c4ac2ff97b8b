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

/* The parts of a workbook. An input holds them in this order, with form feeds between them. */
static const char *const PARTS[] = {"xl/1.xml",        "xl/2.xml",
                                    "xl/strings.xml",  "xl/styles.xml",
                                    "xl/workbook.xml", "xl/_rels/workbook.xml.rels"};

/* Writing is slow, so larger graphs are only read, and so are most others. */
enum {
    LARGEST_WRITTEN = 50,
    READS_PER_WRITE = 7
};

static capstab_context *context;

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

static void read_as_tables(const uint8_t *bytes, size_t size, const capstab_options *options)
{
    capstab_market *market = NULL;
    if (!accepted(capstab_market_parse(context, SMALL_GRAPH, strlen(SMALL_GRAPH), bytes, size,
                                       options, &market)))
        require(accepted(capstab_market_parse(context, SMALL_GRAPH, strlen(SMALL_GRAPH), NULL, 0,
                                              NULL, &market)),
                "the small graph was refused");
    for (int table = CAPSTAB_TABLE_MATCHING; table <= CAPSTAB_TABLE_FORBIDDEN; table++)
        accepted(capstab_market_parse_table(context, market, (capstab_table)table, bytes, size,
                                            options));
    require_printable(capstab_market_notes(market));
    capstab_market_free(market);
}

/* A fuzzer cannot get a zip's checksums right, so it changes the parts and this packs them. */
static void pack_workbook(const uint8_t *bytes, size_t size, const char *path)
{
    zipFile zip = zipOpen(path, APPEND_STATUS_CREATE);
    for (size_t i = 0; i < sizeof PARTS / sizeof *PARTS; i++) {
        const uint8_t *end = memchr(bytes, '\f', size);
        size_t length = end ? (size_t)(end - bytes) : size;
        require(zipOpenNewFileInZip(zip, PARTS[i], &(zip_fileinfo){0}, NULL, 0, NULL, 0, NULL, 0,
                                    0) == ZIP_OK &&
                    zipWriteInFileInZip(zip, bytes, (unsigned)length) == ZIP_OK &&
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

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *parser = getenv("FUZZ_PARSER");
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

    if (parser && strcmp(parser, "other-tables") == 0)
        read_as_tables(bytes, size, options);
    else
        read_as_graph(parser ? parser : "table", bytes, size, options);
    capstab_options_free(options);
    capstab_context_free(context);
    return 0;
}
