/* The `change,source,target,value` table, and making its edits in a live market. */
#include <capstab/edits.h>

#include "incremental/live.h"
#include "io/market/lookalike.h"
#include "io/market/sheets.h"
#include "io/market/tables.h"

static const struct table_kind EDIT_TABLE = {
    OPTION_EDIT_COLUMNS, 2, 1, 4, {ROLE_SOURCE, ROLE_TARGET, ROLE_VALUE, ROLE_CHANGE}};

enum {
    SOURCE_SLOT = 0,
    TARGET_SLOT = 1,
    VALUE_SLOT = 2,
    CHANGE_SLOT = 3
};

static const struct form {
    const char *word;
    const char *needs;
    enum edit_kind kind;
    bool has_target, has_value;
} FORMS[] = {
    {"weight", "a source, a target and a value", EDIT_WEIGHT, true, true},
    {"remove", "no value", EDIT_REMOVE_EDGE, true, false},
    {"remove", "no value", EDIT_REMOVE_VERTEX, false, false},
    {"capacity", "a source and a value, and no target", EDIT_CAPACITY, false, true},
    {"add", "no target; `weight` adds a deal", EDIT_ADD_VERTEX, false, true},
    {"add", "no target; `weight` adds a deal", EDIT_ADD_VERTEX, false, false},
};

struct listed_edit {
    struct edit edit;
    const char *text;
    uint32_t line;
};

struct capstab_edits {
    struct pool pool;
    const char *path;
    struct names names;
    struct listed_edit *list;
    int32_t count;
    size_t room;
};

struct edit_reader {
    capstab_market *market;
    capstab_edits *edits;
    struct table table;
};

static capstab_status read_form(struct table *table, const struct form **out)
{
    struct span word = span_trim(table_cell(table, CHANGE_SLOT));
    const struct form *named = NULL;
    for (const struct form *form = FORMS; form < FORMS + sizeof FORMS / sizeof *FORMS; form++) {
        if (!span_is(word, form->word))
            continue;
        named = *out = form;
        if (form->has_target == (table_cell(table, TARGET_SLOT).length > 0) &&
            form->has_value == !is_blank_value(table_cell(table, VALUE_SLOT)))
            return CAPSTAB_OK;
    }
    if (named)
        return SOURCE_FAIL(table->source, table_line(table), "bad-edit", "in %s, `%s` takes %s",
                           row_show(&table->rows.row).text, named->word, named->needs);
    return SOURCE_FAIL(table->source, table_line(table), "bad-edit",
                       "the change %s is not one of weight, remove, capacity and add",
                       show(word).text);
}

static capstab_status read_player(struct edit_reader *reader, const struct form *form, int32_t slot,
                                  int32_t *vertex)
{
    struct table *table = &reader->table;
    struct names *names = &reader->edits->names;
    struct span name;
    TRY(table_name(table, slot, &name));
    struct span heading = cell(&table->header, form->has_target ? table->columns[slot] : NO_COLUMN);
    TRY(market_find(reader->market, table->source, table_line(table), heading,
                    form->has_target ? slot : -1, name, vertex));
    *vertex = *vertex >= 0 ? *vertex : names_find(names, name);
    if (*vertex >= 0)
        return CAPSTAB_OK;
    if (form->kind == EDIT_ADD_VERTEX)
        return names_intern(table->source->job, names, name, vertex);
    int32_t alike = lookalike_find(&table->source->pool, names, name);
    TRY(source_status(table->source));
    return SOURCE_FAIL(table->source, table_line(table), "unknown-vertex",
                       "the market has no player %s%s%s; a new player needs an `add` row first",
                       show(name).text, alike >= 0 ? ", though it has the look-alike " : "",
                       alike >= 0 ? names_show(names, alike).text : "");
}

static capstab_status settle_negative(struct table *table, struct span text, struct edit *edit)
{
    if (!option_is_set(table->source->options, OPTION_NEGATIVE))
        return SOURCE_FAIL(table->source, table_line(table), "negative-weight",
                           "the weight %s is negative; to leave such deals out, use " SETTING("negative", "drop") ", or else " SETTING("negative", "keep"),
                                                                        show(text).text);
    edit->is_signed = option_is(table->source->options, OPTION_NEGATIVE, "keep");
    edit->kind = edit->is_signed ? EDIT_WEIGHT : EDIT_DROP_EDGE;
    return CAPSTAB_OK;
}

static capstab_status read_value(struct table *table, struct edit *edit)
{
    struct span text = table_cell(table, VALUE_SLOT);
    struct decimal number;
    TRY(table_number(table, VALUE_SLOT, text, &number));
    bool is_weight = edit->kind == EDIT_WEIGHT;
    const char *fault =
        is_weight ? live_weight_fault(number, true) : number_to_capacity(number, &edit->capacity);
    edit->weight = number;
    if (!fault && number.digits < 0)
        return settle_negative(table, text, edit);
    if (!fault)
        return CAPSTAB_OK;
    return SOURCE_FAIL(table->source, table_line(table), is_weight ? "bad-weight" : "bad-capacity",
                       "the %s %s %s", is_weight ? "weight" : "capacity", show(text).text, fault);
}

static capstab_status keep_edit(struct edit_reader *reader, const struct form *form,
                                struct edit edit)
{
    capstab_edits *edits = reader->edits;
    struct table *table = &reader->table;
    struct buffer text = {.pool = &edits->pool};
    buffer_print(&text, "%s %s%s%s%s", form->word, edits->names.list[edit.u],
                 form->has_target ? " -- " : "", form->has_target ? edits->names.list[edit.v] : "",
                 form->has_value ? ": " : "");
    if (form->has_value)
        buffer_add(&text, span_trim(table_cell(table, VALUE_SLOT)));
    edits->list = pool_reserve(&edits->pool, edits->list, &edits->room, (size_t)edits->count + 1,
                               sizeof *edits->list);
    TRY(pool_status(&edits->pool, table->source->job));
    edits->list[edits->count++] = (struct listed_edit){edit, text.bytes, table_line(table)};
    return CAPSTAB_OK;
}

static capstab_status read_edit(struct edit_reader *reader)
{
    struct table *table = &reader->table;
    const struct form *form = FORMS;
    TRY(read_form(table, &form));
    struct edit edit = {form->kind, .v = -1, .capacity = 1};
    TRY(read_player(reader, form, SOURCE_SLOT, &edit.u));
    if (form->has_target)
        TRY(read_player(reader, form, TARGET_SLOT, &edit.v));
    if (edit.u == edit.v)
        return SOURCE_FAIL(table->source, table_line(table), "self-loop",
                           "%s cannot have a deal with itself",
                           names_show(&reader->edits->names, edit.u).text);
    if (form->has_value)
        TRY(read_value(table, &edit));
    return keep_edit(reader, form, edit);
}

static capstab_status read_edits(struct source *source, capstab_market *market,
                                 capstab_edits *edits)
{
    struct edit_reader reader = {market, edits, {.source = source, .kind = &EDIT_TABLE}};
    struct table *table = &reader.table;
    table->vertices = &market->names;
    table->known_keys = market->layout.key_headings;
    edits->names.pool = &edits->pool;
    edits->path = span_copy(&edits->pool, span_of(source->origin.path));
    TRY(pool_status(&edits->pool, source->job));
    for (int32_t v = 0, id = 0; v < market->names.count; v++)
        TRY(names_intern(source->job, &edits->names, span_of(market->names.list[v]), &id));
    TRY(table_open(table));
    TRY(table_next(table));
    if (table_has_row(table) && table->columns[CHANGE_SLOT] == NO_COLUMN)
        return SOURCE_FAIL(source, table_line(table), "missing-column",
                           "no column is headed `change`; start with the line "
                           "change,source,target,value, or use " SETTING("edit-columns", ""));
    while (table_has_row(table)) {
        TRY(read_edit(&reader));
        TRY(table_next(table));
    }
    TRY(table_close(table, &edits->names));
    buffer_print(&source->summary, "%d edit%s, read as %s", edits->count, plural(edits->count),
                 table_format(table));
    return market_record(market, source);
}

capstab_status capstab_edits_read(capstab_context *context, capstab_market *market,
                                  const char *path, const capstab_options *options,
                                  capstab_edits **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, market);
    REQUIRE(&job, path);
    capstab_edits *edits = pool_owner_create(sizeof *edits);
    if (!edits)
        return job_out_of_memory(&job);
    struct source source = {0};
    struct sheets sheets = {0};
    market->pool.failed = false; /* An earlier call that ran out of memory did no harm. */
    capstab_status status =
        market_open_source(market, &source, &job, options, (struct origin){.path = path});
    if (status == CAPSTAB_OK && source.is_workbook)
        status = sheets_open_table(&sheets, &source, TABLE_OF_EDITS);
    if (status == CAPSTAB_OK)
        status = read_edits(&source, market, edits);
    workbook_close(&sheets.workbook);
    source_close(&source);
    if (status == CAPSTAB_OK)
        *out = edits;
    else
        capstab_edits_free(edits);
    return status;
}

void capstab_edits_free(capstab_edits *edits)
{
    pool_owner_free(edits);
}

int32_t capstab_edits_count(const capstab_edits *edits)
{
    return edits ? edits->count : 0;
}

static bool has_edit(const capstab_edits *edits, int32_t index)
{
    return index >= 0 && index < capstab_edits_count(edits);
}

int64_t capstab_edits_line(const capstab_edits *edits, int32_t index)
{
    return has_edit(edits, index) ? edits->list[index].line : 0;
}

const char *capstab_edits_text(const capstab_edits *edits, int32_t index)
{
    return has_edit(edits, index) ? edits->list[index].text : NULL;
}

const char *capstab_edits_vertex_name(const capstab_edits *edits, int32_t vertex)
{
    return edits && vertex >= 0 && vertex < edits->names.count ? edits->names.list[vertex] : NULL;
}

/* Says again why the market refused an edit, with the edit's line and its players' names. */
static capstab_status refuse(struct job *job, const capstab_edits *edits,
                             const struct listed_edit *row, const capstab_live *live)
{
    struct source source = {.job = job, .origin.path = edits->path, .subject = NOWHERE};
    const struct edit *edit = &row->edit;
    int32_t v = edit->v >= 0 && capstab_live_capacity(live, edit->u) >= 0 ? edit->v : edit->u;
    struct shown name = names_show(&edits->names, v);
    if (edit->kind == EDIT_ADD_VERTEX)
        return SOURCE_FAIL(&source, row->line, "duplicate-vertex", "%s is in the market already",
                           name.text);
    if (capstab_live_capacity(live, v) < 0)
        return SOURCE_FAIL(&source, row->line, "unknown-vertex",
                           "%s is not in the market at this point", name.text);
    if (edit->kind == EDIT_REMOVE_EDGE)
        return SOURCE_FAIL(&source, row->line, "unknown-edge",
                           "there is no deal between %s and %s at this point",
                           names_show(&edits->names, edit->u).text, name.text);
    return SOURCE_FAIL(&source, row->line, "bad-weight",
                       "the weights would be rounded: they need more than 17 digits at one scale");
}

capstab_status capstab_edits_apply(capstab_context *context, capstab_live *live,
                                   const capstab_edits *edits, int32_t index)
{
    struct job job = job_begin(context);
    REQUIRE(&job, edits);
    if (!has_edit(edits, index))
        return JOB_FAIL(&job, CAPSTAB_ERROR_ARGUMENT, "there is no edit %d among %d", index,
                        edits->count);
    capstab_status status = live_edit(&job, live, &edits->list[index].edit);
    return status == CAPSTAB_ERROR_INPUT ? refuse(&job, edits, &edits->list[index], live) : status;
}
