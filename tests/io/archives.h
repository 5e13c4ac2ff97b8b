/* Writes zip archives and workbooks, for the tests that read them. */
#ifndef CAPSTAB_TESTS_IO_ARCHIVES_H
#define CAPSTAB_TESTS_IO_ARCHIVES_H

#include <zip.h>

#include "io/reading.h"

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
