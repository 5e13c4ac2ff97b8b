/* Each way of saving a table gives the clean file's result, for every kind of table. */
#include <iconv.h>
#include <zlib.h>

#include "io/reading.h"

enum kind {
    EDGES,
    CAPACITIES,
    MATCHING,
    ALLOCATION,
    SHARES,
    KIND_COUNT
};

enum {
    ROWS = 5, /* Two headers, then the data. */
    COLUMNS = 4
};

static const char *const CELLS[KIND_COUNT][ROWS][COLUMNS] = {
    {{"source", "target", "weight"},
     {"from", "to", "value"},
     {"Zoë", "Bob", "2.5"},
     {"Bob", "Cy", "30"},
     {"Cy", "Dee", "0.25"}},
    {{"vertex", "capacity"}, {"id", "cap"}, {"Zoë", "2"}, {"Bob", "30"}, {"Cy", "2.0"}},
    {{"source", "target"}, {"u", "v"}, {"Bob", "Zoë"}, {"Cy", "Dee"}},
    {{"vertex", "payoff"}, {"node", "value"}, {"Zoë", "1.5"}, {"Bob", "30"}, {"Dee", "-0.25"}},
    {{"source", "target", "source_share", "target_share"},
     {"u", "v", "share1", "share2"},
     {"Bob", "Zoë", "1.5", "1"},
     {"Cy", "Dee", "0.25", "0"}},
};

#define GRAPH "Zoë-Bob:2.5 Bob-Cy:30 Cy-Dee:0.25"
static const char *const RESULTS[KIND_COUNT] = {GRAPH, GRAPH " Zoë=2 Bob=30 Cy=2", GRAPH " *0 *2",
                                                GRAPH " $1.5 $30 $0 $-0.25",
                                                GRAPH " *0 *2 $1 $1.5 $0.25 $0"};

/* What is not given is as in the clean file. */
static const struct form {
    const char *name;
    const char *top;
    const char *delimiter;
    const char *line_end;
    const char *before; /* Each cell. */
    const char *after;
    const char *extra_heading;
    const char *extra_cell;
    const char *exponent;
    const char *encoding;
    bool decimal_commas, headerless, synonyms, capitals, reversed, gzipped, unended;
} FORMS[] = {
    {.name = "clean"},
    {"a byte-order mark", .top = "\ufeff"},
    {"UTF-16", .top = "\ufeff", .encoding = "UTF-16LE"},
    {"big-endian UTF-16", .top = "\ufeff", .encoding = "UTF-16BE"},
    {"UTF-16 without a mark", .encoding = "UTF-16LE"},
    {"big-endian UTF-16 without a mark", .encoding = "UTF-16BE"},
    {"UTF-32", .top = "\ufeff", .encoding = "UTF-32LE"},
    {"Excel's Unicode text", "\ufeff", "\t", "\r\n", .encoding = "UTF-16LE"},
    {"Windows-1252", .encoding = "WINDOWS-1252"},
    {"CRLF", .line_end = "\r\n"},
    {"bare CR", .line_end = "\r"},
    {"no last line end", .unended = true},
    {"tabs", .delimiter = "\t"},
    {"spaces", .delimiter = "   "},
    {"bars", .delimiter = "|"},
    {"semicolons", .delimiter = ";"},
    {"decimal commas", .delimiter = ";", .decimal_commas = true},
    {"decimal commas without a header", .delimiter = ";", .decimal_commas = true,
     .headerless = true},
    {"quoted decimal commas", .before = "\"", .after = "\"", .decimal_commas = true},
    {"a sep= line", "sep=;\n", ";", .decimal_commas = true},
    {"a quoted sep= line", .top = "\"sep=:\"\r\n", .delimiter = ":"},
    {"quotes", .before = "\"", .after = "\""},
    {"stray spaces", .before = " ", .after = " \t"},
    {"no-break spaces", .before = "\u00a0", .after = "\u00a0"},
    {"spaces around quotes", .before = " \"", .after = "\" "},
    {"empty rows", .top = "\n", .line_end = "\n\n  \n,,\n"},
    {"a trailing delimiter", .line_end = ",\n"},
    {"a title", .top = "Deals from buyer to seller\n\n"},
    {"a title in cells", .top = "Spring market,,\n,,\n"},
    {"a title with a comma", .top = "Spring market, 2024\n"},
    {"a title above a list", .top = "The spring market of this year\n", .delimiter = " "},
    {"a title without a header", .top = "Spring market\n", .headerless = true},
    {"comments", .top = "# Exported: today, at noon\n% By the clerk\n"},
    {"no header", .headerless = true},
    {"no header in a list", .delimiter = " ", .headerless = true},
    {"capitals", .capitals = true},
    {"reversed columns", .reversed = true},
    {"reversed synonyms", .reversed = true, .synonyms = true},
    {"synonyms", .synonyms = true},
    {"an extra column", .extra_heading = "Checked by", .extra_cell = "clerk"},
    {"an extra column of numbers", .extra_heading = "floor", .extra_cell = "7"},
    {"an extra column without a header", .extra_heading = "", .extra_cell = "ok",
     .headerless = true},
    {"exponents", .exponent = "E+00"},
    {"gzip", .gzipped = true},
    {"all at once", "\ufeffsep=;\nSpring market;;\n", ";", "\r\n\r\n", " \"", "\" ", "Note", "a; b",
     "e0", "UTF-16LE", .decimal_commas = true, .capitals = true, .reversed = true, .gzipped = true},
};

static const char *given(const char *text, const char *otherwise)
{
    return text ? text : otherwise;
}

static void put_cell(struct text *file, const struct form *form, const char *cell, bool is_heading)
{
    bool is_number = cell[0] != '\0' && strchr("-0123456789", cell[0]);
    APPEND(*file, "%s", given(form->before, ""));
    for (; *cell; cell++) {
        bool raised = is_heading && form->capitals && *cell >= 'a' && *cell <= 'z';
        APPEND(*file, "%c",
               *cell == '.' && form->decimal_commas ? ',' : *cell - raised * ('a' - 'A'));
    }
    APPEND(*file, "%s%s", is_number ? given(form->exponent, "") : "", given(form->after, ""));
}

static void put_row(struct text *file, const struct form *form, const char *const *cells,
                    bool is_header)
{
    int width = 0;
    while (width < COLUMNS && cells[width])
        width++;
    for (int column = 0; column < width; column++) {
        APPEND(*file, "%s", column > 0 ? given(form->delimiter, ",") : "");
        put_cell(file, form, cells[form->reversed ? width - 1 - column : column], is_header);
    }
    if (form->extra_heading) {
        APPEND(*file, "%s", given(form->delimiter, ","));
        put_cell(file, form, is_header ? form->extra_heading : form->extra_cell, is_header);
    }
    APPEND(*file, "%s", given(form->line_end, "\n"));
}

static size_t encode(struct text *file, size_t size, const char *encoding)
{
    struct text plain = *file;
    char *in = plain.bytes;
    char *out = file->bytes;
    size_t room = TEXT_SIZE;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    ck_assert(iconv(converter, &in, &size, &out, &room) == 0 && iconv_close(converter) == 0);
    return TEXT_SIZE - room;
}

static size_t gzip(struct text *file, size_t size)
{
    struct text plain = *file;
    z_stream stream = {(Bytef *)plain.bytes, (uInt)size, .next_out = (Bytef *)file->bytes,
                       .avail_out = TEXT_SIZE};
    ck_assert(deflateInit2(&stream, 6, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY) == Z_OK);
    ck_assert(deflate(&stream, Z_FINISH) == Z_STREAM_END && deflateEnd(&stream) == Z_OK);
    return stream.total_out;
}

static size_t save(struct text *file, const struct form *form, enum kind kind)
{
    *file = (struct text){""};
    APPEND(*file, "%s", given(form->top, ""));
    if (!form->headerless)
        put_row(file, form, CELLS[kind][form->synonyms], true);
    for (int row = 2; row < ROWS && CELLS[kind][row][0]; row++)
        put_row(file, form, CELLS[kind][row], false);
    size_t size = strlen(file->bytes) - form->unended;
    if (form->encoding)
        size = encode(file, size, form->encoding);
    return form->gzipped ? gzip(file, size) : size;
}

static capstab_status read_as(enum kind kind, const struct text *file, size_t size,
                              capstab_market **market)
{
    static const capstab_table tables[KIND_COUNT] = {
        [MATCHING] = CAPSTAB_TABLE_MATCHING, CAPSTAB_TABLE_ALLOCATION, CAPSTAB_TABLE_SHARES};
    struct text clean;
    size_t clean_size = save(&clean, &FORMS[0], EDGES);
    if (kind == EDGES)
        return capstab_market_parse(context, file->bytes, size, NULL, 0, NULL, market);
    if (kind == CAPACITIES)
        return capstab_market_parse(context, clean.bytes, clean_size, file->bytes, size, NULL,
                                    market);
    *market = market_of(clean.bytes, NULL, NULL);
    return capstab_market_parse_table(context, *market, tables[kind], file->bytes, size, NULL);
}

START_TEST(every_form_gives_the_clean_result)
{
    const struct form *form = &FORMS[_i];
    for (enum kind kind = EDGES; kind < KIND_COUNT; kind++) {
        struct example example = {.text = form->name, .result = RESULTS[kind]};
        struct text file;
        capstab_market *market = NULL;
        size_t size = save(&file, form, kind);
        capstab_status status = read_as(kind, &file, size, &market);
        expect_outcome(&example, status, market);
    }
}
END_TEST

START_TEST(gzip_may_have_several_members_but_must_be_whole)
{
    struct text first = {"source,target\na,"};
    struct text second = {"b\n"};
    size_t size = gzip(&first, strlen(first.bytes));
    size_t more = gzip(&second, strlen(second.bytes));
    memcpy(first.bytes + size, second.bytes, more);
    capstab_market *market = NULL;
    capstab_status status = parse_bytes(first.bytes, size + more, NULL, NULL, &market);
    expect_outcome(&(struct example){"two members", "a-b:1", .remark = "gzipped"}, status, market);

    for (size_t cut = 2; cut < size; cut++)
        EXPECT_ERROR(parse_bytes(first.bytes, cut, NULL, NULL, &market), CAPSTAB_ERROR_INPUT,
                     "truncated");
    first.bytes[size - 5] ^= 1;
    EXPECT_ERROR(parse_bytes(first.bytes, size, NULL, NULL, &market), CAPSTAB_ERROR_INPUT,
                 "damaged");
    more = gzip(&second, more);
    EXPECT_ERROR(parse_bytes(second.bytes, more, NULL, NULL, &market), CAPSTAB_ERROR_INPUT,
                 "twice");
}
END_TEST

static const struct example ENCODINGS[] = {
    {"a,b\nZo\xeb,\x80\n", "a-b:1 Zoë-€:1", NULL,
     "line 2: the text is not UTF-8, so it was read as"},
    {"\xc8\xe2\xe0\xed,b\n", "Иван-b:1", "encoding=windows-1251", "in windows-1251"},
    {"\ufeffZoë,b\n", "Zoë-b:1", "encoding=windows-1251", NULL},
    {"Zoë,b\nb,Zo\xeb\n",
     .result = "!line 2: the text is not valid UTF-8; name its encoding with --encoding"},
    {"a,b\r\nb,\x81\r\n", .result = "!line 2: the text is not valid Windows-1252"},
    {"a,\xed\xa0\x80\n", "!not valid UTF-8", .settings = "encoding=utf-8"},
    {"a,\xc0\xaf\n", "!not valid UTF-8", .settings = "encoding=utf-8"},
    {"\xff\xfe\x61", .result = "!not valid UTF-16LE"},
    {"PK\3\4rest", .result = "!damaged or truncated"},
    {"\3757zXZ", .result = "!xz-compressed file is truncated"},
};
GRAPH_EXAMPLES(encodings_are_detected_or_named, ENCODINGS)

START_TEST(a_nul_is_not_text)
{
    capstab_market *market = NULL;
    EXPECT_ERROR(parse_bytes("a,b\nb\0,c\n", 9, NULL, NULL, &market), CAPSTAB_ERROR_INPUT,
                 "line 2: there is a NUL byte");
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_EXAMPLES(tests, every_form_gives_the_clean_result, FORMS);
    ADD_EXAMPLES(tests, encodings_are_detected_or_named, ENCODINGS);
    tcase_add_test(tests, gzip_may_have_several_members_but_must_be_whole);
    tcase_add_test(tests, a_nul_is_not_text);
}
