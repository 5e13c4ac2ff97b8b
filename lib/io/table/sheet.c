/* One sheet's cells, written out as CSV. */
#include <float.h>
#include <math.h>
#include <time.h>

#include "io/source/escapes.h"
#include "io/source/number.h"
#include "io/source/xml.h"
#include "io/table/workbook.h"

/* The size of a sheet, as ECMA-376 has it. */
enum {
    LAST_ROW = 1 << 20,
    LAST_COLUMN = 1 << 14,
    LAST_DAY = 2958465,     /* 31 December 9999. */
    EPOCH_DAY = 25569,      /* 1 January 1970, */
    EPOCH_DAY_1904 = 24107, /* and the same in a workbook that counts from 1904. */
    SECONDS_PER_DAY = 86400
};

enum cell_type {
    CELL_NUMBER,
    CELL_SHARED,
    CELL_BOOLEAN,
    CELL_TEXT
};

struct cells {
    struct workbook *workbook;
    struct sheet *sheet;
    int64_t row; /* Of the open elements, from 1, */
    int64_t column;
    int64_t written_row; /* and where the CSV has got to. */
    int64_t written_column;

    enum cell_type type;
    struct cell_style style;
    bool has_formula;
    bool has_value;
    bool is_phonetic;
    struct buffer value;
    struct buffer scratch;
};

void sheet_put_text(struct buffer *csv, struct buffer *scratch, struct span text)
{
    if (span_has(text, '_')) {
        scratch->size = 0;
        unescape_controls(scratch, text);
        text = buffer_text(scratch);
    }
    text = span_trim(text);
    if (text.length == 0 || !buffer_reserve(csv, 2 * text.length + 2))
        return;
    csv->bytes[csv->size++] = '"';
    for (size_t i = 0; i < text.length; i++) {
        char letter = text.at[i];
        if (letter == '"')
            csv->bytes[csv->size++] = '"';
        csv->bytes[csv->size++] = (char)(letter == '\n' || letter == '\r' ? ' ' : letter);
    }
    buffer_put(csv, "\"");
}

static capstab_status refuse_cell(struct cells *cells, const char *fault)
{
    return SOURCE_FAIL(cells->workbook->source, 0, "archive",
                       "the workbook is damaged: a cell in row %d of the sheet %s %s",
                       (int)min64(cells->row, INT32_MAX), show(span_of(cells->sheet->name)).text,
                       fault);
}

/* The column, from 1, of a reference such as "AB7"; 0 if it has none. */
static int64_t column_of(struct span reference)
{
    int64_t column = 0;
    for (size_t i = 0; i < reference.length && is_letter(reference.at[i]) && column <= LAST_COLUMN;
         i++)
        column = 26 * column + to_lower(reference.at[i]) - 'a' + 1;
    return column;
}

/* Whether a range is one such as "A2:A5", and not that of a title across the sheet. */
static bool is_in_one_column(struct span range)
{
    const char *colon = memchr(range.at, ':', range.length);
    return colon && column_of(range) == column_of(span_between(colon + 1, range.at + range.length));
}

/* A cell without a reference follows the last. */
static void open_cell(struct cells *cells, const struct tag *tag)
{
    struct span reference = tag_attribute(tag, "r");
    struct span type = tag_attribute(tag, "t");
    int64_t column = column_of(reference);
    int64_t style = 0;
    cells->column = column > 0 ? column : cells->column + 1;
    cells->type = type.length > 1 ? CELL_TEXT : CELL_NUMBER;
    if (type.length == 1 && type.at[0] != 'n')
        cells->type = type.at[0] == 's'   ? CELL_SHARED
                      : type.at[0] == 'b' ? CELL_BOOLEAN
                                          : CELL_TEXT;
    bool has_style = span_to_count(tag_attribute(tag, "s"), &style) &&
                     (size_t)style < cells->workbook->style_count;
    cells->style = has_style ? cells->workbook->styles[style] : (struct cell_style){0};
    cells->has_formula = cells->has_value = false;
    cells->value.size = 0;
}

static capstab_status open_element(void *data, const struct tag *tag)
{
    struct cells *cells = data;
    if (tag_is(tag, "c")) {
        open_cell(cells, tag);
        return CAPSTAB_OK;
    }
    if (tag_is(tag, "row")) {
        int64_t row = 0;
        cells->row = span_to_count(tag_attribute(tag, "r"), &row) ? row : cells->row + 1;
        cells->column = 0;
    }
    cells->is_phonetic |= tag_is(tag, "rPh");
    cells->sheet->has_merged_cells |=
        tag_is(tag, "mergeCell") && is_in_one_column(tag_attribute(tag, "ref"));
    return CAPSTAB_OK;
}

static void put_date(struct cells *cells, double days)
{
    int epoch = cells->workbook->counts_from_1904 ? EPOCH_DAY_1904 : EPOCH_DAY;
    time_t seconds = (time_t)llround((days - epoch) * SECONDS_PER_DAY);
    struct tm date = {0};
    (void)gmtime_r(&seconds, &date);
    buffer_print(&cells->sheet->csv, "\"%04d-%02d-%02d", date.tm_year + 1900, date.tm_mon + 1,
                 date.tm_mday);
    if (seconds % SECONDS_PER_DAY != 0)
        buffer_print(&cells->sheet->csv, " %02d:%02d:%02d", date.tm_hour, date.tm_min, date.tm_sec);
    buffer_put(&cells->sheet->csv, "\"");
}

/* A cell holds a double, so 0.69999999999999996 is 0.7. Whole numbers keep every digit. */
static capstab_status put_number(struct cells *cells, struct span text)
{
    struct buffer *csv = &cells->sheet->csv;
    struct decimal number;
    int64_t whole = 0;
    if (!decimal_parse(text.at, text.length, &number)) {
        sheet_put_text(csv, &cells->scratch, text);
        return CAPSTAB_OK;
    }
    cells->sheet->has_nonzero_formula |= cells->has_formula && number.digits != 0;
    bool is_plain = span_to_count(text, &whole) || (text.length <= DBL_DIG && number.exponent < 0 &&
                                                    text.at[text.length - 1] != '0');
    double value = is_plain && !cells->style.is_date ? 0 : decimal_to_double(number);
    if (cells->style.is_date && value >= 1 && value <= LAST_DAY) {
        put_date(cells, value);
        return CAPSTAB_OK;
    }
    if (is_plain || !isfinite(value))
        buffer_add(csv, text);
    else
        buffer_put(csv, value == 0 ? "0" : show_decimal(decimal_from_double(value)).text);
    if (cells->style.currency)
        buffer_put(csv, cells->style.currency);
    return CAPSTAB_OK;
}

static capstab_status put_value(struct cells *cells, struct span text)
{
    struct buffer *csv = &cells->sheet->csv;
    int64_t index = 0;
    cells->sheet->has_nonzero_formula |= cells->has_formula && cells->type != CELL_NUMBER;
    if (cells->type == CELL_NUMBER)
        return put_number(cells, span_trim(text));
    if (cells->type == CELL_TEXT)
        sheet_put_text(csv, &cells->scratch, text);
    else if (cells->type == CELL_BOOLEAN)
        buffer_put(csv, span_among(text, "1 true") ? "\"TRUE\"" : "\"FALSE\"");
    else if (span_to_count(span_trim(text), &index) &&
             (size_t)index < cells->workbook->string_count)
        buffer_add(csv, cells->workbook->strings[index]);
    else
        return refuse_cell(cells, "names a string that it lacks");
    return CAPSTAB_OK;
}

static void put_repeated(struct buffer *csv, char letter, int64_t times)
{
    if (times > 0 && buffer_reserve(csv, (size_t)times)) {
        memset(csv->bytes + csv->size, letter, (size_t)times);
        csv->size += (size_t)times;
        csv->bytes[csv->size] = '\0';
    }
}

static capstab_status close_cell(struct cells *cells)
{
    struct workbook *workbook = cells->workbook;
    struct sheet *sheet = cells->sheet;
    if (cells->row < 1 || cells->row > LAST_ROW || cells->column > LAST_COLUMN)
        return refuse_cell(cells, "is outside the sheet");
    if (cells->has_formula)
        occur(&sheet->formulas, (uint32_t)cells->row);
    bool is_unsaved = cells->has_formula &&
                      (!cells->has_value || (cells->type == CELL_NUMBER && cells->value.size == 0));
    if (is_unsaved && sheet->unsaved_row == 0)
        sheet->unsaved_row = (uint32_t)cells->row;
    if (cells->value.size == 0)
        return CAPSTAB_OK;
    if (cells->row < cells->written_row ||
        (cells->row == cells->written_row && cells->column <= cells->written_column))
        return refuse_cell(cells, "is out of order");
    size_t before = sheet->csv.size;
    put_repeated(&sheet->csv, '\n', cells->row - cells->written_row);
    put_repeated(&sheet->csv, ',',
                 cells->column -
                     max64(cells->row > cells->written_row ? 0 : cells->written_column, 1));
    cells->written_row = cells->row;
    cells->written_column = cells->column;
    TRY(put_value(cells, buffer_text(&cells->value)));
    TRY(pool_status(&workbook->pool, workbook->source->job));
    workbook->produced += sheet->csv.size - before;
    return source_check_inflation(workbook->source, workbook->source->packed_size,
                                  workbook->produced);
}

static capstab_status close_element(void *data, const struct tag *tag)
{
    struct cells *cells = data;
    if (tag_is(tag, "c"))
        return close_cell(cells);
    if (tag_is(tag, "v") || (tag_is(tag, "t") && !cells->is_phonetic)) {
        buffer_add(&cells->value, tag->text);
        cells->has_value = true;
    }
    cells->has_formula |= tag_is(tag, "f");
    cells->is_phonetic &= !tag_is(tag, "rPh");
    return CAPSTAB_OK;
}

capstab_status sheet_read(struct workbook *workbook, struct sheet *sheet, struct span xml,
                          const char *part)
{
    struct buffer empty = {.pool = &workbook->pool};
    struct cells cells = {workbook, sheet, .written_row = 1, .value = empty, .scratch = empty};
    TRY(xml_read(workbook->source, xml, part,
                 (struct xml_handler){open_element, close_element, &cells}));
    return pool_status(&workbook->pool, workbook->source->job);
}
