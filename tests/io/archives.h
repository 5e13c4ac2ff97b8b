/* Writes compressed files, zip archives and workbooks, for the tests that read them. */
#ifndef CAPSTAB_TESTS_IO_ARCHIVES_H
#define CAPSTAB_TESTS_IO_ARCHIVES_H

#include <bzlib.h>
#include <lzma.h>
#include <zip.h>
#include <zstd.h>

#include "io/reading.h"

/* Each of the four compressors appends to `bytes`, and returns the new size. */
static inline size_t compress_with(int codec, const char *text, char *bytes, size_t size)
{
    size_t length = strlen(text);
    unsigned room = TEXT_SIZE / 4;
    if (codec == 0) {
        z_stream stream = {.next_in = (Bytef *)text,
                           .avail_in = (uInt)length,
                           .next_out = (Bytef *)bytes + size,
                           .avail_out = room};
        ck_assert(deflateInit2(&stream, 6, Z_DEFLATED, 16 + MAX_WBITS, 8, 0) == Z_OK &&
                  deflate(&stream, Z_FINISH) == Z_STREAM_END && deflateEnd(&stream) == Z_OK);
        return size + stream.total_out;
    }
    if (codec == 1) {
        ck_assert(lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, NULL, (const uint8_t *)text, length,
                                          (uint8_t *)bytes, &size, size + room) == LZMA_OK);
        return size;
    }
    if (codec == 2)
        ck_assert(BZ2_bzBuffToBuffCompress(bytes + size, &room, (char *)text, (unsigned)length, 1,
                                           0, 0) == BZ_OK);
    return size + (codec == 2 ? room : ZSTD_compress(bytes + size, room, text, length, 1));
}

/* Adds a file that holds `text` so many times. */
static inline void add_member(zipFile zip, const char *name, const char *text, int times)
{
    ck_assert(zipOpenNewFileInZip(zip, name, &(zip_fileinfo){0}, NULL, 0, NULL, 0, NULL, Z_DEFLATED,
                                  6) == ZIP_OK);
    for (int i = 0; i < times; i++)
        EXPECT(zipWriteInFileInZip(zip, text, (unsigned)strlen(text)) == ZIP_OK);
    ck_assert(zipCloseFileInZip(zip) == ZIP_OK);
}

/* `sheets` has each sheet's name and the XML of its rows, and then NULL. */
static inline void write_workbook(const char *path, const char *const *sheets, const char *strings)
{
    zipFile zip = zipOpen(path, APPEND_STATUS_CREATE);
    struct text book = {"<workbook xmlns:r='urn:r'><workbookPr date1904='0'/><sheets>"};
    struct text relations = {
        "<Relationships><Relationship Id='s' Type='x/sharedStrings' "
        "Target='/xl/strings.xml'/><Relationship Id='t' Type='x/styles' Target='styles.xml'/>"};
    for (int i = 0; sheets[i]; i += 2) {
        char name[32];
        char *xml = malloc(strlen(sheets[i + 1]) + 64);
        ck_assert(xml);
        snprintf(name, sizeof name, "xl/sheet%d.xml", i);
        sprintf(xml, "<worksheet><sheetData>%s</sheetData></worksheet>", sheets[i + 1]);
        APPEND(book, "<sheet name='%s' r:id='r%d'/>", sheets[i], i);
        APPEND(relations, "<Relationship Id='r%d' Type='x/worksheet' Target='sheet%d.xml'/>", i, i);
        add_member(zip, name, xml, 1);
        free(xml);
    }
    APPEND(book, "</sheets></workbook>");
    APPEND(relations, "</Relationships>");
    add_member(zip, "xl/workbook.xml", book.bytes, 1);
    add_member(zip, "xl/_rels/workbook.xml.rels", relations.bytes, 1);
    add_member(zip, "xl/strings.xml", strings, 1);
    add_member(zip, "xl/styles.xml",
               "<styleSheet><numFmts><numFmt numFmtId='164' "
               "formatCode='&quot;$&quot;#,##0.00_);[Red]0'/><numFmt numFmtId='165' "
               "formatCode='0\\ [$€-407]'/></numFmts>"
               "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf "
               "numFmtId='165'/></cellXfs></styleSheet>",
               1);
    ck_assert(zipClose(zip, NULL) == ZIP_OK);
}

/* Reads the file as the example says. Its text only names it in a failure. */
static inline void expect_file(const char *path, const char *capacities,
                               const struct example *example)
{
    capstab_market *market = NULL;
    capstab_options *options = options_of(example->settings);
    capstab_status status = capstab_market_read(context, path, capacities, options, &market);
    capstab_options_free(options);
    expect_outcome(example, status, market);
}

#endif
