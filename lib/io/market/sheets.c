#include "io/market/sheets.h"

#include <stdio.h>

#include "io/table/layout.h"

static const struct {
    enum role role;
    const char *plural;
    const char *hints; /* Words that earn a sheet a note, in its name or in a heading. */
} USES[SHEET_USE_COUNT] = {
    {ROLE_CAPACITY, "capacities",
     "capacity capacities cap caps quota quotas limit limits max maximum slots seats places load"},
    {ROLE_COST, "costs", "cost costs penalty penalties"},
    {ROLE_MINIMUM, "minimums", "minimum minimums minima min least"}};

/* The names of sheets that hold the graph, and of those that only accompany it. */
static const char GRAPH_NAMES[] = "edges links arcs deals";
static const char OTHER_NAMES[] =
    "readme read about notes info instructions metadata cover legend nodes vertices players people";

/* The headings that one row has. */
struct headings {
    int32_t filled;
    int32_t numbers;
    int32_t sides;
    bool has_ends;
    bool has_hint[SHEET_USE_COUNT];
    enum fit vertex;
    enum fit fits[SHEET_USE_COUNT];
};

static struct headings read_headings(const struct row *row)
{
    struct headings found = {0};
    bool has_end[2] = {false, false};
    for (int32_t column = 0; column < row->width; column++) {
        struct span text = cell(row, column);
        found.filled += text.length > 0;
        found.numbers += is_number(text);
        if (text.length < 2 || column >= MAX_COLUMNS)
            continue;
        has_end[0] |= heading_fit(text, ROLE_SOURCE) != FIT_NONE;
        has_end[1] |= heading_fit(text, ROLE_TARGET) != FIT_NONE;
        found.vertex = (enum fit)max64(found.vertex, heading_fit(text, ROLE_VERTEX));
        found.sides += heading_names_side(text);
        for (enum sheet_use use = 0; use < SHEET_USE_COUNT; use++) {
            found.fits[use] = (enum fit)max64(found.fits[use], heading_fit(text, USES[use].role));
            found.has_hint[use] |= heading_has_word(text, USES[use].hints);
        }
    }
    found.has_ends = has_end[0] && has_end[1];
    return found;
}

/* Whether a row heads, or starts, a table with one name and this use's number in each row. */
static bool opens_table(const struct headings *row, enum sheet_use use, const char *name)
{
    bool is_named = heading_fit(span_of(name), USES[use].role) == FIT_CLOSE;
    int32_t others = row->filled;
    for (enum sheet_use other = 0; other < SHEET_USE_COUNT; other++)
        others -= row->fits[other] == FIT_CLOSE;
    if (row->has_ends)
        return false;
    if (row->fits[use] == FIT_CLOSE)
        return others == 1 || (row->vertex != FIT_NONE && (use != SHEET_COSTS || is_named));
    return is_named &&
           (row->filled == 2 || (row->vertex != FIT_NONE && row->fits[use] != FIT_NONE));
}

/* Whether the row could do so. Costs beside two names are more likely those of deals. */
static bool hints_at_table(const struct headings *row, enum sheet_use use, const char *name)
{
    if (row->has_ends || row->sides > 1)
        return false;
    if (row->filled == 2 && heading_has_word(span_of(name), USES[use].hints))
        return true;
    return row->has_hint[use] && row->numbers == 0 &&
           (row->filled == 2 ||
            (use != SHEET_COSTS && (row->sides > 0 || row->vertex != FIT_NONE)));
}

/* Whether the row is a name and a whole number, as in a table of capacities without a header. */
static bool could_be_capacity(const struct row *row)
{
    int32_t first = row_first_filled(row);
    return row->width == first + 2 && is_text_value(cell(row, first)) &&
           span_to_count(cell(row, first + 1), &(int64_t){0});
}

/* Whether the sheet gives one of the tables, or unless it must `surely` do so, may give one. */
static bool has_any_use(const struct sheets *sheets, int32_t i, bool surely)
{
    for (enum sheet_use use = 0; use < SHEET_USE_COUNT; use++)
        if (sheets->gives[use][i] || (!surely && sheets->may_give[use][i]))
            return true;
    return false;
}

/* Looks at a sheet's first rows. It is a table if it has edge headings, or numbers beside names. */
static capstab_status classify(struct sheets *sheets, int32_t index)
{
    const struct sheet *sheet = &sheets->workbook.sheets[index];
    struct source view = *sheets->workbook.source;
    struct rows rows;
    view.pool = (struct pool){0};
    view.text = buffer_text(&sheet->csv);
    rows_open(&rows, &view, ',', view.text.at, 1);
    capstab_status status = rows_next(&rows);
    for (int32_t r = 0; r <= MAX_TITLE_ROWS && status == CAPSTAB_OK && rows.row.width > 0; r++) {
        struct headings row = read_headings(&rows.row);
        for (enum sheet_use use = 0; use < SHEET_USE_COUNT && row.filled > 1; use++) {
            sheets->gives[use][index] |=
                opens_table(&row, use, sheet->name) && (row.numbers == 0 || row.filled == 2);
            sheets->may_give[use][index] |= hints_at_table(&row, use, sheet->name);
        }
        sheets->may_give[SHEET_CAPACITIES][index] |=
            r == 0 && could_be_capacity(&rows.row) && !has_any_use(sheets, index, false);
        sheets->is_table[index] =
            row.has_ends || (row.filled > 2 && row.numbers > 0) || row.numbers > 1;
        if (sheets->is_table[index])
            break;
        status = rows_next(&rows);
    }
    pool_release(&view.pool);
    return status;
}

capstab_status sheets_open(struct sheets *sheets, struct source *source)
{
    sheets->graph = -1;
    TRY(workbook_open(&sheets->workbook, source));
    for (int32_t i = 0; i < sheets->workbook.sheet_count; i++)
        TRY(classify(sheets, i));
    return CAPSTAB_OK;
}

static struct shown list_sheets(const struct sheets *sheets, const bool *among)
{
    struct shown list = {""};
    for (int32_t i = 0; i < sheets->workbook.sheet_count; i++) {
        struct shown name = show(span_of(sheets->workbook.sheets[i].name));
        size_t length = strlen(list.text);
        bool fits = length + strlen(name.text) + sizeof ", , ..." < sizeof list.text;
        if (!among || among[i])
            (void)snprintf(list.text + length, sizeof list.text - length, "%s%.200s",
                           length > 0 ? ", " : "", fits ? name.text : "...");
        if (!fits)
            break;
    }
    return list;
}

/* The sheet of this name or position, or -1. */
static int32_t find_sheet(const struct sheets *sheets, struct span name)
{
    int64_t position = 0;
    for (int32_t i = 0; i < sheets->workbook.sheet_count; i++)
        if (span_alike(span_trim(span_of(sheets->workbook.sheets[i].name)), span_trim(name)))
            return i;
    return span_to_count(name, &position) && position <= sheets->workbook.sheet_count
               ? (int32_t)position - 1
               : -1;
}

static capstab_status refuse_name(struct sheets *sheets, struct span name, enum option option)
{
    return SOURCE_FAIL(sheets->workbook.source, 0, "unknown-network",
                       "the workbook has no sheet %s, which " SETTING("%s", "") " names; it has %s", show(name).text,
                           capstab_options_name((int32_t)option), list_sheets(sheets, NULL).text);
}

/* The graph is in the first sheet that has the most of these virtues, in this order. */
static int32_t guess_graph(const struct sheets *sheets)
{
    int32_t best = 0;
    int best_score = -1;
    for (int32_t i = 0; i < sheets->workbook.sheet_count; i++) {
        const struct sheet *sheet = &sheets->workbook.sheets[i];
        int score = 64 * (sheet->csv.size > 0) + 32 * !has_any_use(sheets, i, true) +
                    16 * !sheet->is_hidden + 8 * (sheets->is_table[i] || sheet->unsaved_row > 0) +
                    4 * !has_any_use(sheets, i, false) +
                    2 * span_among(span_of(sheet->name), GRAPH_NAMES) +
                    !heading_has_word(span_of(sheet->name), OTHER_NAMES);
        best = score > best_score ? i : best;
        best_score = score > best_score ? score : best_score;
    }
    return best;
}

static capstab_status use_sheet(struct sheets *sheets, int32_t sheet, struct source *source)
{
    sheets->is_used[sheet] = true;
    return workbook_use_sheet(&sheets->workbook.sheets[sheet], source);
}

capstab_status sheets_open_graph(struct sheets *sheets, struct source *source)
{
    struct span asked = source_take_network(source);
    TRY(sheets_open(sheets, source));
    sheets->graph = asked.length > 0 ? find_sheet(sheets, asked) : guess_graph(sheets);
    return sheets->graph < 0 ? refuse_name(sheets, asked, OPTION_NETWORK)
                             : use_sheet(sheets, sheets->graph, source);
}

/* Only capacities can be spread over several sheets, as those of two sides often are. */
static capstab_status choose_named(struct sheets *sheets, enum sheet_use use, struct span asked,
                                   bool chosen[MAX_SHEETS])
{
    bool is_list = use == SHEET_CAPACITIES && find_sheet(sheets, asked) < 0;
    for (int32_t i = 0; i == 0 || (is_list && i < MAX_SHEETS && option_item(asked, i).length > 0);
         i++) {
        struct span name = is_list ? option_item(asked, i) : asked;
        int32_t sheet = find_sheet(sheets, name);
        if (sheet < 0)
            return refuse_name(sheets, name, sheet_option(use));
        chosen[sheet] = true;
    }
    return CAPSTAB_OK;
}

capstab_status sheets_choose(struct sheets *sheets, enum sheet_use use, bool chosen[MAX_SHEETS])
{
    struct source *source = sheets->workbook.source;
    struct span asked = option_value(source->options, sheet_option(use));
    int32_t count = 0;
    memset(chosen, 0, MAX_SHEETS * sizeof *chosen);
    if (asked.length > 0) {
        memset(sheets->gives[use], 0, sizeof sheets->gives[use]);
        memset(sheets->may_give[use], 0, sizeof sheets->may_give[use]);
        return span_is(asked, "none") ? CAPSTAB_OK : choose_named(sheets, use, asked, chosen);
    }
    for (int32_t i = 0; i < sheets->workbook.sheet_count; i++) {
        chosen[i] =
            sheets->gives[use][i] && i != sheets->graph && !sheets->workbook.sheets[i].is_hidden;
        count += chosen[i];
    }
    if (count > 1 && (use == SHEET_CAPACITIES || sheets->graph < 0))
        return SOURCE_FAIL(
            source, 0, "ambiguous-sheet",
            "the sheets %s could each give the %s; choose with " SETTING("%s", "") "%s", list_sheets(sheets, chosen).text, USES[use].plural,
                capstab_options_name((int32_t)sheet_option(use)),
                use == SHEET_CAPACITIES ? ", which takes several with commas, or none" : "");
    if (count > 1)
        memset(chosen, 0, MAX_SHEETS * sizeof *chosen);
    return CAPSTAB_OK;
}

capstab_status sheets_open_table(struct sheets *sheets, struct source *source, int table)
{
    static const char *const words[] = {"match", "alloc",   "share",  "cost", "protect",
                                        "minim", "require", "forbid", "edit"};
    static const char *const names[] = {"matching", "allocation", "shares",    "costs", "protected",
                                        "minimums", "required",   "forbidden", "edits"};
    bool chosen[MAX_SHEETS] = {0};
    int32_t filled_count = 0;
    int32_t filled = 0;
    TRY(sheets_open(sheets, source));
    if (table == CAPSTAB_TABLE_COSTS || table == CAPSTAB_TABLE_MINIMUMS)
        TRY(sheets_choose(sheets, table == CAPSTAB_TABLE_COSTS ? SHEET_COSTS : SHEET_MINIMUMS,
                          chosen));
    for (int32_t i = 0; i < sheets->workbook.sheet_count; i++)
        if (chosen[i])
            return use_sheet(sheets, i, source);
    for (int32_t i = 0; i < sheets->workbook.sheet_count; i++) {
        const struct sheet *sheet = &sheets->workbook.sheets[i];
        if (span_starts(span_of(sheet->name), words[table]))
            return use_sheet(sheets, i, source);
        filled_count += sheet->csv.size > 0;
        filled = sheet->csv.size > 0 ? i : filled;
    }
    if (filled_count <= 1)
        return use_sheet(sheets, filled, source);
    return SOURCE_FAIL(source, 0, "ambiguous-sheet",
                       "cannot tell which of the sheets %s is meant; name it \"%s\"",
                       list_sheets(sheets, NULL).text, names[table]);
}

capstab_status sheets_open_source(struct sheets *sheets, int32_t sheet, struct source *source)
{
    source_open_part(source, sheets->workbook.source);
    return use_sheet(sheets, sheet, source);
}

void sheets_note_unused(const struct sheets *sheets, struct source *source)
{
    bool others[MAX_SHEETS] = {0};
    bool has_others = false;
    for (int32_t i = 0; i < sheets->workbook.sheet_count; i++) {
        for (enum sheet_use use = 0; use < SHEET_USE_COUNT && i != sheets->graph; use++)
            if (sheets->gives[use][i] || (sheets->may_give[use][i] && !sheets->is_used[i]))
                source_note(source, 0, "unused-sheet",
                            "passed over the sheet %s, which looks like %s; to use it, name it "
                            "with " SETTING("%s", ""), show(span_of(sheets->workbook.sheets[i].name)).text,
                                USES[use].plural, capstab_options_name((int32_t)sheet_option(use)));
        others[i] = !sheets->is_used[i] && !has_any_use(sheets, i, false) &&
                    sheets->workbook.sheets[i].csv.size > 0;
        has_others |= others[i];
    }
    if (has_others && !option_is_set(source->options, OPTION_NETWORK))
        source_note(source, 0, "several-networks",
                    "passed over %s; to read another sheet as the graph, name it with " SETTING("network", ""), list_sheets(sheets, others).text);
}
