/* Edge tables: CSV, TSV, and lists as SNAP and KONECT publish them. */
#include <inttypes.h>

#include "io/format/python_dictionary.h"
#include "io/format/readers.h"

enum {
    BATCH = NAME_BATCH / 2
};

static const struct table_kind EDGE_TABLE = {
    OPTION_COLUMNS, 2, 1, 4, {ROLE_SOURCE, ROLE_TARGET, ROLE_WEIGHT, ROLE_MATCHED}};

/* A column that gives the currency of each weight, and the first that it gave. */
struct currency {
    int32_t column; /* NO_COLUMN if there is none, or once a second currency has been noted. */
    struct span first;
    uint32_t line;
};

struct edge_table {
    struct edge_list *edges;
    struct table table;
    struct span weight_key;
    struct currency currency;
    bool is_two_sided;
    bool is_lettered;
};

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

/* The key of the weight in NetworkX's attributes: the option's, or the one that fits best. */
static void choose_weight_key(struct edge_table *file, const struct sample *sample)
{
    struct table *table = &file->table;
    struct span request = slot_request(table, WEIGHT_SLOT);
    struct span other = span_of("");
    enum fit best = FIT_NONE;
    file->weight_key = request.length > 0 && !is_number(request) ? request : span_of("weight");
    if (!table->has_dictionaries || file->weight_key.at == request.at ||
        strstr(table->body, "'weight':"))
        return;
    for (int32_t r = sample->first; r < sample->count; r++) {
        struct span key;
        struct span value;
        for (struct span rest = cell(&sample->rows[r], DICTIONARY_COLUMN);
             dictionary_next(&rest, &key, &value);) {
            file->weight_key = heading_fit(key, ROLE_WEIGHT) > best ? key : file->weight_key;
            best = (enum fit)max64(best, heading_fit(key, ROLE_WEIGHT));
            other = is_number(value) && !heading_is_index(key) ? key : other;
        }
    }
    if (best != FIT_NONE || option_is_set(table->source->options, OPTION_MISSING_WEIGHT))
        return;
    table->has_dictionaries = false;
    table->columns[WEIGHT_SLOT] = NO_COLUMN;
    if (other.length > 0)
        source_note(table->source, 0, "ignored-column",
                    "every weight is 1; to use an attribute such as %s, name it with " SETTING("weight-column", ""), show(other).text);
}

static int32_t find_currency_column(const struct table *table)
{
    for (int32_t column = 0; column < table->header.width; column++)
        if (!table_uses(table, column) && heading_names_currency(cell(&table->header, column)))
            return column;
    return NO_COLUMN;
}

/* This is no error, since the weights may have been converted already. */
static void note_second_currency(const struct table *table, struct currency *currency)
{
    struct span text = cell(&table->rows.row, currency->column);
    if (is_blank_value(text) || span_equal(text, currency->first))
        return;
    if (currency->first.length == 0) {
        *currency = (struct currency){currency->column, text, table_line(table)};
        return;
    }
    source_note(table->source, table_line(table), "mixed-units",
                "column %s has %s here and %s on line %" PRIu32
                ", but the weights were not converted; give all amounts in one currency or unit",
                table_column_name(table, currency->column).text, show(text).text,
                show(currency->first).text, currency->line);
    currency->column = NO_COLUMN;
}

static capstab_status read_record(struct edge_table *file, struct record *record)
{
    struct table *table = &file->table;
    *record = unit_record(table_line(table));
    if (table->columns[WEIGHT_SLOT] != NO_COLUMN) {
        struct span text = table_cell(table, WEIGHT_SLOT);
        if (table->has_dictionaries && is_dictionary(text))
            text = dictionary_value(text, file->weight_key);
        TRY(read_table_weight(table, text, record));
        if (file->currency.column != NO_COLUMN)
            note_second_currency(table, &file->currency);
    }
    return table_flag(table, &record->matched);
}

static capstab_status fill_batch(struct edge_table *file, struct batch *batch)
{
    struct table *table = &file->table;
    for (batch->count = 0; batch->count < BATCH; batch->count++) {
        TRY(table_next(table));
        if (!table_has_row(table))
            break;
        for (int side = 0; side < 2; side++) {
            struct span *name = &batch->names[2 * batch->count + side];
            TRY(table_name(table, side, name));
            if (file->is_lettered)
                TRY(add_side(table->source, side, name));
        }
        TRY(read_record(file, &batch->records[batch->count]));
    }
    return CAPSTAB_OK;
}

static capstab_status add_batch(struct edge_table *file, struct batch *batch)
{
    struct edge_list *edges = file->edges;
    names_prefetch(edges->names, 2 * batch->count, batch->names);
    for (int32_t i = 0; i < batch->count; i++) {
        struct record *record = &batch->records[i];
        for (int side = 0; side < 2; side++) {
            struct span name = batch->names[2 * i + side];
            TRY(file->is_two_sided ? sides_intern(edges->source, record->line, edges->sides, side,
                                                  name, &record->ends[side])
                                   : source_intern(edges->source, record->line, edges->names, name,
                                                   &record->ends[side]));
        }
        TRY(edge_list_add(edges, record));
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

/* Under headings such as worker and job, a name in both columns may be two players. */
static capstab_status note_shared_name(struct edge_list *edges, const struct span headings[2])
{
    uint8_t *columns =
        POOL_ARRAY(&edges->source->pool, uint8_t, edges->names->count); /* Two bits. */
    TRY(source_status(edges->source));
    /* Below origin and destination, "Oslo" is one place, and only numbers leave a doubt. */
    bool doubts_words = heading_fit(headings[0], ROLE_SOURCE) == FIT_NONE ||
                        heading_fit(headings[1], ROLE_TARGET) == FIT_NONE ||
                        heading_names_side(headings[0]);
    for (size_t end = 0; end < 2 * (size_t)edges->weights.count; end++) {
        int32_t v = edges->ends[end];
        columns[v] |= (uint8_t)(1U << end % 2);
        if (columns[v] == 3 && (doubts_words || is_digit(edges->names->list[v][0]))) {
            source_note(edges->source, edges->lines[end / 2], "two-sided",
                        "%s is under both %s and %s, and was read as one player; if they are two, "
                        "use " SWITCH("two-sided"), names_show(edges->names, v).text,
                                      show(headings[0]).text, show(headings[1]).text);
            break;
        }
    }
    return CAPSTAB_OK;
}

static void note_directions(const struct table *table)
{
    struct source *source = table->source;
    const char *path = source->origin.path ? source->origin.path : "";
    bool is_directed = table->has_end_marker || strstr(path, ".wmd");
    for (const char *line = source->text.at; line < table->body; line = next_line(line))
        is_directed |= strncmp(line, "# DATA TYPE: wmd", strlen("# DATA TYPE: wmd")) == 0;
    if (is_directed && !option_is_set(source->options, OPTION_MUTUAL))
        source_note(source, 0, "directed",
                    "each arc was read as a deal; if a deal needs both directions, as in a kidney "
                    "exchange, use " SWITCH("mutual"));
}

static capstab_status describe(struct edge_table *file)
{
    const struct table *table = &file->table;
    int32_t column = table->columns[WEIGHT_SLOT];
    struct span heading =
        table->has_dictionaries ? file->weight_key : span_trim(cell(&table->header, column));
    struct shown position = table_column_name(table, column);
    if (column != NO_COLUMN && heading.length == 0)
        heading = span_of(position.text);
    memcpy(file->edges->layout.columns, table->columns, sizeof file->edges->layout.columns);
    return edge_list_describe(file->edges, table_format(table), heading);
}

/* Sizes the list from the line ends in the text, but for no more rows than it could hold. */
static capstab_status make_room(struct edge_list *edges)
{
    const size_t short_row = 8;
    struct span text = edges->source->text;
    size_t most = text.length / short_row;
    TRY(names_expect_numbers(edges->source->job, edges->names, most));
    return edge_list_reserve(edges, (size_t)min64(count_line_ends(text), (int64_t)most) + 1);
}

static capstab_status read_rows(struct edge_table *file)
{
    struct batch batch;
    TRY(make_room(file->edges));
    file->edges->has_flags = file->table.columns[FLAG_SLOT] != NO_COLUMN;
    do {
        /* The rows before a faulty one are added first, so that the earliest fault is named. */
        capstab_status status = fill_batch(file, &batch);
        TRY(add_batch(file, &batch));
        TRY(status);
    } while (batch.count == BATCH);
    return check_row_count(&file->table);
}

static capstab_status read_edges(struct edge_table *file, struct sample *sample)
{
    struct edge_list *edges = file->edges;
    struct source *source = edges->source;
    struct table *table = &file->table;
    TRY(table_open_sampled(table, sample));
    choose_weight_key(file, sample);
    file->currency = (struct currency){find_currency_column(table), span_of(""), 0};
    struct span headings[2] = {span_trim(cell(&table->header, table->columns[0])),
                               span_trim(cell(&table->header, table->columns[1]))};
    TRY(edge_list_name_ends(edges, headings));
    edges->could_be_two_sided = !file->is_two_sided && !is_konect(source->text) &&
                                !option_is_set(source->options, OPTION_TWO_SIDED) &&
                                !option_is_on(source->options, OPTION_ONE_SIDED) &&
                                !option_is_on(source->options, OPTION_MUTUAL) &&
                                !table->has_dictionaries &&
                                headings_could_name_sides(headings[0], headings[1]);
    TRY(read_rows(file));
    if (file->is_two_sided)
        TRY(sides_name(source, edges->sides, headings, edges->names));
    if (edges->could_be_two_sided && table->header.width > 0)
        TRY(note_shared_name(edges, headings));
    if (file->is_lettered)
        source_note(
            source, 1, "two-sided",
            "the network is bipartite, so its two sides are named L1, L2, ... and R1, R2, ...");
    note_directions(table);
    note_placeholders(source, edges->names);
    TRY(table_close(table, edges->names));
    return describe(file);
}

capstab_status read_edge_table(struct edge_list *edges)
{
    struct source *source = edges->source;
    struct edge_table file = {edges,
                              {.source = source, .kind = &EDGE_TABLE},
                              .is_two_sided = option_is_on(source->options, OPTION_TWO_SIDED)};
    struct sample sample;
    file.is_lettered = span_starts(source->text, "% bip ") && !file.is_two_sided;
    TRY(choose_delimiter(&file.table, &sample));
    struct matrix_layout matrix = matrix_layout_of(source, &sample);
    enum matrix_verdict verdict = matrix_verdict(source, &matrix);
    if (verdict >= MATRIX_GUESSED)
        return read_matrix(edges, &file.table, &matrix, verdict);
    if (verdict >= MATRIX_POSSIBLE)
        source->afterthought =
            "; if the table is a matrix of rows against columns, use " SETTING("format", "matrix");
    if (verdict == MATRIX_LIKELY)
        source_note(source, 0, "matrix", "each row was read as one edge%s", source->afterthought);
    return read_edges(&file, &sample);
}
