/* Small files that ask for too much are refused, within a cap on memory. */
#include <sys/resource.h>

#include "io/archives.h"
#include "io/source/source.h"

static const rlim_t HEADROOM = (rlim_t)256 << 20;
static struct rlimit uncapped;

/* The cap is on top of what is mapped already, which under a sanitizer is terabytes. */
static void cap_memory(void)
{
    ck_assert(getrlimit(RLIMIT_AS, &uncapped) == 0);
    rlim_t pages = strtoull(read_file("/proc/self/statm").bytes, NULL, 10);
    struct rlimit capped = {pages * (rlim_t)sysconf(_SC_PAGESIZE) + HEADROOM, uncapped.rlim_max};
    ck_assert(setrlimit(RLIMIT_AS, &capped) == 0);
}

static void lift_cap(void)
{
    ck_assert(setrlimit(RLIMIT_AS, &uncapped) == 0);
}

/* `top`, then `part` many times, then `bottom`. */
static const struct excess {
    const char *top;
    const char *part;
    size_t times;
    const char *bottom;
    capstab_status status;
    const char *words;
} EXCESSES[] = {
    {"p edge 2000000000 0\n", "", 0, "", CAPSTAB_ERROR_LIMIT,
     "line 1: it declares 2000000000 vertices"},
    {"p tw 99999999999999999999999 0\n", "", 0, "", CAPSTAB_ERROR_LIMIT, "vertices"},
    {"*Vertices 2000000000\n", "", 0, "", CAPSTAB_ERROR_LIMIT, "vertices"},
    {"*Vertices 90000000\n", "", 0, "", CAPSTAB_ERROR_LIMIT, "vertices"},
    {"%%MatrixMarket matrix array real general\n1 2000000000\n", "", 0, "", CAPSTAB_ERROR_LIMIT,
     "vertices"},
    {"p edge 2 2000000000\ne 1 2\n", "", 0, "", CAPSTAB_ERROR_INPUT, "truncated"},
    {"graph [ ", "a [ ", 500000, "", CAPSTAB_ERROR_LIMIT, "nested beyond the limit of 100"},
    {"<graphml>", "<a>", 500000, "", CAPSTAB_ERROR_LIMIT, "nested beyond the limit of 100"},
    {"<graphml><graph><node id='", "a", MAX_NAME_LENGTH + 1, "'/>", CAPSTAB_ERROR_LIMIT,
     "the name"},
    {"<graphml><graph><node", " a='1'", 500000, "/>", CAPSTAB_ERROR_LIMIT, "1024 attributes"},
    {"<gexf>", "<a>", 500000, "", CAPSTAB_ERROR_LIMIT, "nested beyond the limit of 100"},
    {"", "[", 500000, "", CAPSTAB_ERROR_LIMIT, "nested beyond the limit of 100"},
    {"0.5", ",0.5", MAX_LINE_LENGTH / 4, "\n", CAPSTAB_ERROR_LIMIT, "line 1: the line is beyond"},
    {"a,b\n", "x", MAX_LINE_LENGTH + 1, "\n", CAPSTAB_ERROR_LIMIT, "line 2: the line is beyond"},
    {"a,b\n", ",", 4 * (size_t)MAX_LINE_LENGTH, "\n", CAPSTAB_ERROR_LIMIT,
     "line 2: the line is beyond"},
    {"a,b\nb,", "x", MAX_NAME_LENGTH + 1, "\n", CAPSTAB_ERROR_LIMIT, "line 2: the name"},
    {"source,target", ",x", MAX_COLUMNS, "\n", CAPSTAB_ERROR_LIMIT, "columns"},
};

START_TEST(an_excess_is_refused)
{
    const struct excess *excess = &EXCESSES[_i];
    char *text = malloc(strlen(excess->part) * excess->times + 256);
    ck_assert(text);
    char *end = stpcpy(text, excess->top);
    for (size_t i = 0; i < excess->times; i++)
        end = stpcpy(end, excess->part);
    end = stpcpy(end, excess->bottom);
    capstab_market *market = NULL;
    EXPECT_ERROR(parse_bytes(text, (size_t)(end - text), NULL, NULL, &market), excess->status,
                 excess->words);
    free(text);
}
END_TEST

static void expect_limit(const char *path, const char *words)
{
    capstab_market *market = NULL;
    EXPECT_ERROR(capstab_market_read(context, path, NULL, NULL, &market), CAPSTAB_ERROR_LIMIT,
                 words);
}

static const char *mebibyte_of_line_ends(void)
{
    static char line_ends[1 << 20];
    return memset(line_ends, '\n', sizeof line_ends - 1);
}

/* For gzip, xz, bzip2 and zstd: one stream holds a mebibyte, and the file repeats it 4,096 times.
 */
START_TEST(endless_inflation_is_refused)
{
    struct text stream;
    size_t size = compress_with(_i, mebibyte_of_line_ends(), stream.bytes, 0);
    FILE *file = fopen("bomb", "wb");
    for (int i = 0; i < 4096; i++)
        EXPECT(fwrite(stream.bytes, 1, size, file) == size);
    ck_assert(fclose(file) == 0);
    expect_limit("bomb", "inflates beyond the limit");
}
END_TEST

START_TEST(a_huge_window_is_refused)
{
    const size_t stream_header = 12;
    const uint8_t gibibyte = 36; /* As LZMA2 encodes the size of its dictionary. */
    struct text xz;
    capstab_market *market = NULL;
    size_t size = compress_with(1, "a,b\n", xz.bytes, 0);
    uint8_t *block = (uint8_t *)xz.bytes + stream_header;
    size_t checked = 4 * (size_t)block[0];
    uint8_t *filter = memchr(block + 2, LZMA_FILTER_LZMA2, checked - 2);
    ck_assert(filter);
    filter[2] = gibibyte;
    for (size_t i = 0; i < 4; i++)
        block[checked + i] = (uint8_t)(lzma_crc32(block, checked, 0) >> 8 * i);
    EXPECT_ERROR(parse_bytes(xz.bytes, size, NULL, NULL, &market), CAPSTAB_ERROR_LIMIT, "window");
    EXPECT_ERROR(parse_bytes("\x28\xb5\x2f\xfd\0\xa0\1\0\0", 9, NULL, NULL, &market),
                 CAPSTAB_ERROR_LIMIT, "window");
}
END_TEST

START_TEST(archives_that_ask_for_too_much_are_refused)
{
    zipFile zip = zipOpen("bomb.zip", APPEND_STATUS_CREATE);
    add_member(zip, "x.csv", mebibyte_of_line_ends(), 48);
    ck_assert(zipClose(zip, NULL) == ZIP_OK);
    expect_limit("bomb.zip", "inflates beyond the limit");

    zip = zipOpen("many.zip", APPEND_STATUS_CREATE);
    for (int i = 0; i <= MAX_MEMBERS; i++)
        add_member(zip, "x", "", 0);
    ck_assert(zipClose(zip, NULL) == ZIP_OK);
    expect_limit("many.zip", "more than 4096 files");
}
END_TEST

/* Each cell asks for 16,383 empty ones before it. */
START_TEST(a_workbook_that_swells_is_refused)
{
    static const char row[] = "<row><c r='XFD1'><v>1</v></c></row>";
    static char rows[20000 * sizeof row];
    for (char *end = rows; end + sizeof row < rows + sizeof rows;)
        end = stpcpy(end, row);
    write_workbook("bomb.xlsx", (const char *[]){"S", rows, NULL}, "<sst/>");
    expect_limit("bomb.xlsx", "inflates beyond the limit");
}
END_TEST

START_TEST(a_huge_file_is_refused_unread)
{
    capstab_market *market = NULL;
    write_file("sparse.csv", "a,b\n");
    ck_assert(truncate("sparse.csv", (off_t)MAX_FILE_SIZE + 1) == 0);
    EXPECT_ERROR(capstab_market_read(context, "sparse.csv", NULL, NULL, &market),
                 CAPSTAB_ERROR_LIMIT, "sparse.csv: the file is beyond the limit");
    EXPECT_ERROR(capstab_market_read(context, "/dev/zero", NULL, NULL, &market),
                 CAPSTAB_ERROR_INPUT, "not text");
}
END_TEST

START_TEST(many_attributes_cost_no_more_than_their_text)
{
    const int count = 20000;
    FILE *file = fopen("wide.gml", "w");
    fputs("graph [", file);
    for (int i = 0; i < count; i++)
        fprintf(file, "node [ id %d a%d 1 ]\n", i, i);
    ck_assert(fputs("]", file) >= 0 && fclose(file) == 0);
    capstab_market *market = NULL;
    EXPECT_OK(capstab_market_read(context, "wide.gml", NULL, NULL, &market));
    ck_assert_int_eq(capstab_graph_vertex_count(capstab_market_graph(market)), count);
    capstab_market_free(market);
}
END_TEST

#define USES_ENTITY                                                                                \
    "<graphml><key id='label' for='node'/><graph><node id='a'><data key='label'>&e;</data></node>" \
    "</graph></graphml>"

START_TEST(no_entity_is_loaded)
{
    static const struct example examples[] = {
        {"<!DOCTYPE graphml [<!ENTITY e SYSTEM 'outside.txt'>]>" USES_ENTITY,
         .result = "!never loaded"},
        {"<!DOCTYPE graphml [<!ENTITY d 'ha'><!ENTITY e '&d;&d;'>]>" USES_ENTITY,
         .result = "!never loaded"},
        {"<!DOCTYPE graphml SYSTEM 'outside.dtd'>" USES_ENTITY,
         .result = "!the entity \"e\" is unknown"},
        {"<!DOCTYPE graphml SYSTEM 'outside.dtd'><graphml><graph/></graphml>", .result = ""},
    };
    write_file("outside.txt", "outside");
    write_file("outside.dtd", "<!ENTITY e 'outside'>");
    for (int i = 0; i < COUNT(examples); i++)
        expect_graph(&examples[i]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    tcase_add_checked_fixture(tests, cap_memory, lift_cap);
    ADD_EXAMPLES(tests, an_excess_is_refused, EXCESSES);
    tcase_add_loop_test(tests, endless_inflation_is_refused, 0, 4);
    tcase_add_test(tests, a_huge_window_is_refused);
    tcase_add_test(tests, archives_that_ask_for_too_much_are_refused);
    tcase_add_test(tests, a_workbook_that_swells_is_refused);
    tcase_add_test(tests, a_huge_file_is_refused_unread);
    tcase_add_test(tests, many_attributes_cost_no_more_than_their_text);
    tcase_add_test(tests, no_entity_is_loaded);
}
