/* Edge tables: CSV, TSV, and lists as SNAP and KONECT publish them. */
#include <inttypes.h>

#include "io/format/readers.h"
#include "io/table/layout.h"

enum {
    WEIGHT_SLOT = 2,
    FLAG_SLOT = 3,
    BATCH = NAME_BATCH / 2
};

static const struct table_kind EDGE_TABLE = {
    OPTION_COLUMNS, 2, 1, 4, {ROLE_SOURCE, ROLE_TARGET, ROLE_WEIGHT, ROLE_MATCHED}};

/* Rows wait in a batch while the memory for looking up their names is fetched. */
struct batch {
    int32_t count;
    struct span names[NAME_BATCH];
    struct record records[BATCH];
};

/* The two sides of a bipartite KONECT network are numbered apart, so each gets a letter. */
static capstab_status add_side(struct source *source, int side, struct span *name)
{
    char *text = POOL_ARRAY(&source->pool, char, name->length + 1);
    TRY(source_status(source));
    text[0] = "LR"[side];
    memcpy(text + 1, name->at, name->length);
    *name = (struct span){text, name->length + 1};
    return CAPSTAB_OK;
}

/* The length of the Python expression that `text` starts with: up to one of `ends`, outside any
 * quotes and brackets. */
static size_t expression_length(struct span text, const char *ends)
{
    char quote = 0;
    int32_t depth = 0;
    for (size_t i = 0; i < text.length; i++) {
        char letter = text.at[i];
        if (quote && letter == '\\')
            i++;
        else if (quote ? letter == quote : is_one_of(letter, "'\""))
            quote = (char)(quote ? 0 : letter);
        else if (!quote && depth == 0 && is_one_of(letter, ends))
            return i;
        else if (!quote)
            depth += is_one_of(letter, "([{") - is_one_of(letter, ")]}");
    }
    return text.length;
}

/* Turns '3', np.float64(3) and Decimal('3') into 3. */
static struct span unwrap(struct span text)
{
    text = span_trim(text);
    const char *bracket = memchr(text.at, '(', text.length);
    if (bracket && (span_starts(text, "np.") || span_starts(text, "Decimal(")))
        text = span_between(bracket + 1,
                            text.at + max64((int64_t)text.length - 1, bracket + 1 - text.at));
    bool quoted = text.length >= 2 && text.at[0] == '\'' && text.at[text.length - 1] == '\'';
    return quoted ? (struct span){text.at + 1, text.length - 2} : text;
}

/* The key of the weight in NetworkX's attributes. */
static struct span weight_key(const struct table *table)
{
    struct span request = slot_request(table, WEIGHT_SLOT);
    return request.length > 0 && !is_number(request) ? request : span_of("weight");
}

/* The value under `key`, which is empty if there is none. */
static struct span look_up(struct span dictionary, struct span key)
{
    for (struct span rest = dictionary; rest.length > 1;) {
        rest = span_after(rest, 1);
        struct span entry = {rest.at, expression_length(rest, ",}")};
        size_t colon = expression_length(entry, ":");
        if (colon < entry.length && span_alike(unwrap((struct span){entry.at, colon}), key))
            return unwrap(span_after(entry, colon + 1));
        rest = span_after(rest, entry.length);
    }
    return span_of("");
}

static capstab_status read_record(struct table *table, struct record *record)
{
    *record = unit_record(table_line(table));
    if (table->columns[WEIGHT_SLOT] != NO_COLUMN) {
        struct span text = table_cell(table, WEIGHT_SLOT);
        if (table->has_dictionaries && is_dictionary(text))
            text = look_up(text, weight_key(table));
        record->weightless = is_blank_value(text);
        if (!record->weightless)
            TRY(table_number(table, WEIGHT_SLOT, text, &record->weight));
    }
    return table_flag(table, &record->matched);
}

static capstab_status fill_batch(struct table *table, bool bipartite, struct batch *batch)
{
    for (batch->count = 0; batch->count < BATCH; batch->count++) {
        TRY(table_next(table));
        if (!table_has_row(table))
            break;
        for (int side = 0; side < 2; side++) {
            struct span *name = &batch->names[2 * batch->count + side];
            TRY(table_name(table, side, name));
            if (bipartite)
                TRY(add_side(table->source, side, name));
        }
        TRY(read_record(table, &batch->records[batch->count]));
    }
    return CAPSTAB_OK;
}

static capstab_status add_batch(struct draft *draft, struct batch *batch)
{
    names_prefetch(&draft->market->names, 2 * batch->count, batch->names);
    for (int32_t i = 0; i < batch->count; i++) {
        struct record *record = &batch->records[i];
        for (int side = 0; side < 2; side++)
            TRY(draft_vertex(draft, draft->source, record->line, batch->names[2 * i + side],
                             &record->ends[side]));
        TRY(draft_add(draft, record));
    }
    return CAPSTAB_OK;
}

/* The number that follows any blanks at `at`, or 0. */
static int64_t count_at(const char *at)
{
    int64_t count = 0;
    at += strspn(at, " \t");
    (void)span_to_count((struct span){at, strspn(at, "0123456789")}, &count);
    return count;
}

/* KONECT's second line declares the count of rows. SNAP's "Edges:" is only a remark. */
static capstab_status check_row_count(const struct table *table)
{
    struct source *source = table->source;
    const char *line = next_line(source->text.at);
    if (is_konect(source->text) && *line == '%' && count_at(line + 1) > table->row_count)
        return SOURCE_FAIL(source, 2, "truncated",
                           "the file is truncated: it declares %" PRId64 " rows and has %" PRId64,
                           count_at(line + 1), table->row_count);
    for (line = source->text.at; line < table->body; line = next_line(line)) {
        const char *word = line + strcspn(line, "E\r\n");
        if (strncmp(line, "# Nodes:", strlen("# Nodes:")) != 0 ||
            strncmp(word, "Edges:", strlen("Edges:")) != 0)
            continue;
        int64_t remarked = count_at(word + strlen("Edges:"));
        if (remarked > table->row_count)
            source_note(source, 0, "truncated",
                        "the file may be truncated: a comment says it has %" PRId64
                        " edges, and it has %" PRId64,
                        remarked, table->row_count);
        break;
    }
    return CAPSTAB_OK;
}

/* Programs write these for a missing name, and all such rows then meet in one vertex. */
static void note_placeholders(struct source *source, const struct names *names)
{
    static const char *const words[] = {"NA",  "N/A",  "n/a",  "#N/A", "#REF!", "NaN",
                                        "nan", "NULL", "null", "None", "\\N"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (names_find(names, span_of(words[i])) >= 0)
            source_note(source, 0, "missing-name",
                        "\"%s\" was read as a vertex; if it marks a missing name, remove its rows",
                        words[i]);
}

static capstab_status remember_layout(const struct table *table, capstab_market *market)
{
    int32_t column = table->columns[WEIGHT_SLOT];
    struct span heading =
        table->has_dictionaries ? weight_key(table) : span_trim(cell(&table->header, column));
    struct shown position = table_column_name(table, column);
    if (column != NO_COLUMN)
        market->weight_column =
            span_copy(&market->pool, heading.length > 0 ? heading : span_of(position.text));
    for (int side = 0; side < 2; side++)
        market->key_headings[side] =
            span_copy(&market->pool, cell(&table->header, table->columns[side]));
    market->format = table_format(table);
    return pool_status(&market->pool, table->source->job);
}

/* Sizes the draft from the line ends in the text, but for no more rows than it could hold. */
static capstab_status make_room(struct draft *draft)
{
    const size_t short_row = 8;
    struct span text = draft->source->text;
    size_t most = text.length / short_row;
    TRY(names_expect_numbers(draft->source->job, &draft->market->names, most));
    return draft_reserve(draft, (size_t)min64(count_line_ends(text), (int64_t)most) + 1);
}

capstab_status read_edge_table(struct draft *draft)
{
    struct table table = {.source = draft->source, .kind = &EDGE_TABLE};
    struct batch batch;
    bool bipartite = span_starts(draft->source->text, "% bip ");
    TRY(table_open(&table));
    TRY(make_room(draft));
    draft->has_flags = table.columns[FLAG_SLOT] != NO_COLUMN;
    do {
        /* The rows before a faulty one are added first, so that the earliest fault is named. */
        capstab_status status = fill_batch(&table, bipartite, &batch);
        TRY(add_batch(draft, &batch));
        TRY(status);
    } while (batch.count == BATCH);
    if (bipartite)
        source_note(
            draft->source, 1, "two-sided",
            "the network is bipartite, so its two sides are named L1, L2, ... and R1, R2, ...");
    note_placeholders(draft->source, &draft->market->names);
    TRY(check_row_count(&table));
    TRY(table_close(&table, &draft->market->names));
    return remember_layout(&table, draft->market);
}
