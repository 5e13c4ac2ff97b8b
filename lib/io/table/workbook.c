/* The parts of a workbook: its list of sheets, where each is, and the strings that they share. */
#include "io/table/workbook.h"

#include "io/source/xml.h"

static const char BOOK_PART[] = "xl/workbook.xml";
static const char RELATIONS_PART[] = "xl/_rels/workbook.xml.rels";

struct parts {
    struct workbook *workbook;
    size_t sheet_room;
    const char *sheet_paths[MAX_SHEETS];
    const char *strings_path;
    const char *styles_path;

    size_t string_room;
    struct buffer text; /* Of the open shared string, */
    bool is_phonetic;   /* whose reading aid is left out. */
    struct buffer scratch[2];
};

static capstab_status open_in_book(void *data, const struct tag *tag)
{
    struct parts *parts = data;
    struct workbook *workbook = parts->workbook;
    struct pool *pool = &workbook->pool;
    if (tag_is(tag, "workbookPr"))
        workbook->counts_from_1904 = span_among(tag_attribute(tag, "date1904"), "1 true");
    if (!tag_is(tag, "sheet"))
        return CAPSTAB_OK;
    if (workbook->sheet_count == MAX_SHEETS)
        return SOURCE_LIMIT(workbook->source, 0, "the workbook has more than %d sheets",
                            MAX_SHEETS);
    workbook->sheets = pool_reserve(pool, workbook->sheets, &parts->sheet_room,
                                    (size_t)workbook->sheet_count + 1, sizeof(struct sheet));
    TRY(pool_status(pool, workbook->source->job));
    workbook->sheets[workbook->sheet_count++] =
        (struct sheet){.name = span_copy(pool, tag_attribute(tag, "name")),
                       .relation = span_copy(pool, tag_attribute(tag, "id")),
                       .is_hidden = span_among(tag_attribute(tag, "state"), "hidden veryHidden"),
                       .csv = {.pool = pool}};
    return pool_status(pool, workbook->source->job);
}

/* A target is a path from the folder xl/, or from the top if it starts with '/'. */
static const char *path_of(struct pool *pool, struct span target)
{
    struct buffer path = {.pool = pool};
    buffer_put(&path, span_starts(target, "/") || span_starts(target, "../") ? "" : "xl/");
    buffer_add(&path, span_after(target, span_starts(target, "../") ? strlen("../")
                                                                    : span_starts(target, "/")));
    return path.bytes;
}

static capstab_status open_in_relations(void *data, const struct tag *tag)
{
    struct parts *parts = data;
    struct workbook *workbook = parts->workbook;
    struct span type = tag_attribute(tag, "Type");
    const char **path = span_ends(type, "/sharedStrings") ? &parts->strings_path : NULL;
    path = span_ends(type, "/styles") ? &parts->styles_path : path;
    for (int32_t i = 0; span_ends(type, "/worksheet") && i < workbook->sheet_count && !path; i++)
        if (span_equal(tag_attribute(tag, "Id"), span_of(workbook->sheets[i].relation)))
            path = &parts->sheet_paths[i];
    if (path)
        *path = path_of(&workbook->pool, tag_attribute(tag, "Target"));
    return pool_status(&workbook->pool, workbook->source->job);
}

static capstab_status open_in_strings(void *data, const struct tag *tag)
{
    struct parts *parts = data;
    parts->is_phonetic |= tag_is(tag, "rPh");
    return CAPSTAB_OK;
}

static capstab_status close_in_strings(void *data, const struct tag *tag)
{
    struct parts *parts = data;
    struct workbook *workbook = parts->workbook;
    if (tag_is(tag, "t") && !parts->is_phonetic)
        buffer_add(&parts->text, tag->text);
    parts->is_phonetic &= !tag_is(tag, "rPh");
    if (!tag_is(tag, "si"))
        return CAPSTAB_OK;
    struct buffer *field = &parts->scratch[0];
    sheet_put_text(field, &parts->scratch[1], buffer_text(&parts->text));
    struct span copy = {span_copy(&workbook->pool, buffer_text(field)), field->size};
    parts->text.size = field->size = 0;
    workbook->strings = pool_reserve(&workbook->pool, workbook->strings, &parts->string_room,
                                     workbook->string_count + 1, sizeof copy);
    TRY(pool_status(&workbook->pool, workbook->source->job));
    workbook->strings[workbook->string_count++] = copy;
    return CAPSTAB_OK;
}

static capstab_status load_part(struct workbook *workbook, const char *path, struct pool *pool,
                                struct span *xml)
{
    TRY(zip_read(&workbook->zip, path, pool, xml));
    if (xml->at)
        return CAPSTAB_OK;
    return SOURCE_FAIL(workbook->source, 0, "archive",
                       "the workbook is damaged: it lacks the part %s", show(span_of(path)).text);
}

/* Each part's XML is released before the next is inflated. */
static capstab_status read_part(struct workbook *workbook, struct pool *pool, const char *path,
                                struct xml_handler handler)
{
    struct span xml;
    pool_release(pool);
    TRY(load_part(workbook, path, pool, &xml));
    return xml_read(workbook->source, xml, path, handler);
}

static capstab_status read_parts(struct workbook *workbook, struct pool *pool)
{
    struct buffer empty = {.pool = &workbook->pool};
    struct parts parts = {.workbook = workbook, .text = empty, .scratch = {empty, empty}};
    struct span xml;
    TRY(read_part(workbook, pool, BOOK_PART, (struct xml_handler){open_in_book, NULL, &parts}));
    TRY(read_part(workbook, pool, RELATIONS_PART,
                  (struct xml_handler){open_in_relations, NULL, &parts}));
    if (parts.strings_path)
        TRY(read_part(workbook, pool, parts.strings_path,
                      (struct xml_handler){open_in_strings, close_in_strings, &parts}));
    if (parts.styles_path) {
        TRY(load_part(workbook, parts.styles_path, pool, &xml));
        TRY(workbook_read_styles(workbook, xml, parts.styles_path));
    }
    for (int32_t i = 0; i < workbook->sheet_count; i++) {
        if (!parts.sheet_paths[i]) /* It is a chart. */
            continue;
        pool_release(pool);
        TRY(load_part(workbook, parts.sheet_paths[i], pool, &xml));
        TRY(sheet_read(workbook, &workbook->sheets[i], xml, parts.sheet_paths[i]));
    }
    return workbook->sheet_count > 0
               ? CAPSTAB_OK
               : SOURCE_FAIL(workbook->source, 0, "archive", "the workbook has no sheets");
}

capstab_status workbook_open(struct workbook *workbook, struct source *source)
{
    struct pool pool = {0};
    workbook->source = source;
    capstab_status status = zip_open(&workbook->zip, source);
    if (status == CAPSTAB_OK)
        status = read_parts(workbook, &pool);
    zip_close(&workbook->zip);
    pool_release(&pool);
    return status;
}

void workbook_close(struct workbook *workbook)
{
    pool_release(&workbook->pool);
}

capstab_status workbook_use_sheet(const struct sheet *sheet, struct source *source)
{
    source->sheet = span_copy(&source->report_pool, span_of(sheet->name));
    source->text = buffer_text(&sheet->csv);
    source->has_merged_cells = sheet->has_merged_cells;
    TRY(pool_status(&source->report_pool, source->job));
    if (sheet->unsaved_row > 0)
        return SOURCE_FAIL(
            source, sheet->unsaved_row, "unsaved-formula",
            "a formula has no saved value; open the workbook in a spreadsheet and save it");
    if (!sheet->has_nonzero_formula)
        source_note_all(source, sheet->formulas, "unsaved-formula",
                        "read the saved value 0, which may never have been computed, for",
                        "formula", "");
    return CAPSTAB_OK;
}
