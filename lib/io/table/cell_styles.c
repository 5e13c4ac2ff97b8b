/*
 * The formats of a workbook's cells (ECMA-376 part 1, 18.8.30 and 18.8.31). A date is a number that
 * must not pass for a weight, and a currency is part of a format and not of its cell.
 */
#include "io/source/currency.h"
#include "io/source/xml.h"
#include "io/table/workbook.h"

struct styles {
    struct workbook *workbook;
    struct names format_ids;    /* Of the workbook's own formats, */
    struct cell_style *formats; /* and what each shows. */
    size_t format_room;
    size_t style_room;
    bool in_formats;
    bool in_cell_styles;
};

/* The currency that a literal within a format names, or NULL. */
static const char *currency_in(struct span literal)
{
    char amount[16] = "1";
    literal = span_trim(literal);
    if (literal.length + 1 >= sizeof amount || span_is(literal, "%"))
        return NULL;
    memcpy(amount + 1, literal.at, literal.length);
    struct with_unit parts = unit_split(span_of(amount));
    return parts.number.length == 1 ? parts.unit : NULL;
}

/* The next piece of a format: a quoted text, a bracket such as [$€-407], or one character. */
static struct span take_piece(struct span *code, bool *is_literal)
{
    char opening = code->at[0];
    uint32_t character = 0;
    *is_literal = is_one_of(opening, "\"[\\_*");
    *code = span_after(*code, *is_literal);
    struct span piece = {code->at, code->length > 0 ? utf8_read(*code, &character) : 0};
    if (is_one_of(opening, "\"[")) {
        const char *end = memchr(code->at, opening == '[' ? ']' : '"', code->length);
        piece = end ? span_between(code->at, end) : *code;
        *code = span_after(*code, end != NULL);
    }
    *code = span_after(*code, piece.length);
    if (opening != '[')
        return is_one_of(opening, "_*") ? span_of("") : piece;
    const char *dash = memchr(piece.at, '-', piece.length);
    return span_starts(piece, "$")
               ? span_between(piece.at + 1, dash ? dash : piece.at + piece.length)
               : span_of("");
}

static struct cell_style style_of_code(struct span code)
{
    struct cell_style style = {0};
    while (code.length > 0) {
        bool is_literal = false;
        struct span piece = take_piece(&code, &is_literal);
        style.is_date |= !is_literal && span_among(piece, "d y");
        style.currency = style.currency ? style.currency : currency_in(piece);
    }
    return style;
}

static capstab_status add_format(struct styles *styles, const struct tag *tag)
{
    struct source *source = styles->workbook->source;
    int32_t id = 0;
    TRY(names_intern(source->job, &styles->format_ids, tag_attribute(tag, "numFmtId"), &id));
    styles->formats = pool_reserve(&source->pool, styles->formats, &styles->format_room,
                                   (size_t)id + 1, sizeof *styles->formats);
    TRY(source_status(source));
    styles->formats[id] = style_of_code(tag_attribute(tag, "formatCode"));
    return CAPSTAB_OK;
}

static capstab_status add_style(struct styles *styles, const struct tag *tag)
{
    struct workbook *workbook = styles->workbook;
    struct span format = tag_attribute(tag, "numFmtId");
    int32_t id = names_find(&styles->format_ids, format);
    workbook->styles = pool_reserve(&workbook->pool, workbook->styles, &styles->style_room,
                                    workbook->style_count + 1, sizeof *workbook->styles);
    TRY(pool_status(&workbook->pool, workbook->source->job));
    workbook->styles[workbook->style_count++] =
        id >= 0 ? styles->formats[id]
                : (struct cell_style){.is_date = span_among(format, "14 15 16 17 22")};
    return CAPSTAB_OK;
}

static capstab_status open_element(void *data, const struct tag *tag)
{
    struct styles *styles = data;
    if (tag->depth == 2) {
        styles->in_formats = tag_is(tag, "numFmts");
        styles->in_cell_styles = tag_is(tag, "cellXfs");
    }
    if (styles->in_formats && tag_is(tag, "numFmt"))
        return add_format(styles, tag);
    return styles->in_cell_styles && tag_is(tag, "xf") ? add_style(styles, tag) : CAPSTAB_OK;
}

capstab_status workbook_read_styles(struct workbook *workbook, struct span xml, const char *part)
{
    struct styles styles = {workbook, .format_ids = {.pool = &workbook->source->pool}};
    return xml_read(workbook->source, xml, part, (struct xml_handler){open_element, NULL, &styles});
}
