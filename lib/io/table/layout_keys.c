/* The columns that name vertices, where neither an option nor a heading says which they are. */
#include "io/table/layout_columns.h"

/* Which free columns a key may come from. */
enum pick {
    PICK_WITH_IDS, /* Those that are not headed as amounts, and also "id", "name" and the like. */
    PICK_AXES,     /* "row" and "column". */
    PICK_SIDES,    /* "worker", "job" and the like. */
    PICK_ANY,
    PICK_NO_AMOUNTS,
    PICK_WORDS,   /* Those that are not numeric. */
    PICK_VERTICES /* Those of them that name vertices of the graph. */
};

static bool is_in_pick(const struct table *table, const struct sample *sample, enum pick pick,
                       int32_t column)
{
    struct span heading = cell(&table->header, column);
    if (pick == PICK_AXES)
        return !table_uses(table, column) && span_among(heading, "row rows col cols column");
    if (pick == PICK_SIDES)
        return column_is_free(table, sample, column) && heading_names_side(heading);
    if (!column_is_free(table, sample, column))
        return pick == PICK_WITH_IDS && !table_uses(table, column) && heading_names_ids(heading);
    if (pick < PICK_WORDS)
        return pick == PICK_ANY || !heading_names_amounts(heading);
    return !column_is_numeric(sample, sample->first, column) &&
           (pick == PICK_WORDS || column_count_vertices(table, sample, column) > 0);
}

/* Gives the undecided keys the first columns of a pick, if it has at most `spare` to spare. */
static bool pick_keys(struct table *table, const struct sample *sample, enum pick pick,
                      int32_t spare)
{
    struct table trial = *table;
    int32_t slot = 0;
    for (int32_t column = 0; column < table->width; column++) {
        if (!is_in_pick(table, sample, pick, column))
            continue;
        while (slot < table->kind->key_count && trial.columns[slot] != UNDECIDED)
            slot++;
        if (slot < table->kind->key_count)
            trial.columns[slot] = column;
        else
            spare--;
    }
    for (slot = 0; slot < table->kind->key_count; slot++)
        if (trial.columns[slot] == UNDECIDED || spare < 0)
            return false;
    memcpy(table->columns, trial.columns, sizeof trial.columns);
    return true;
}

/* Whether a word of `column` is also in the column of a key. */
static bool repeats_keys(const struct table *table, const struct sample *sample, int32_t column)
{
    for (int32_t r = sample->first; r < sample->count; r++) {
        struct span word = cell(&sample->rows[r], column);
        if (is_blank_value(word) || is_number(word))
            continue;
        for (int32_t other = sample->first; other < sample->count; other++)
            if (span_equal(word, cell(&sample->rows[other], table->columns[0])) ||
                span_equal(word, cell(&sample->rows[other], table->columns[1])))
                return true;
    }
    return false;
}

static void note_possible_end(struct table *table, int32_t column)
{
    source_note(table->source, table_top_line(table), "ignored-column",
                "column %s was ignored; if it holds one end of the edges, use " SETTING("columns", ""), table_column_name(table, column).text);
}

/* Without a header the ends are taken to come first, which "0,a,b" and "a knows b" belie. */
static capstab_status doubt_leading_keys(struct table *table, const struct sample *sample)
{
    int32_t next = table->columns[1] + 1;
    if (next >= table->width || table_uses(table, next) ||
        column_is_numeric(sample, sample->first, next))
        return CAPSTAB_OK;
    if (repeats_keys(table, sample, next))
        return refuse_rival_columns(table, 1, table->columns[1], next);
    if (column_is_numeric(sample, sample->first, next + 1))
        note_possible_end(table, next);
    return CAPSTAB_OK;
}

/* Where the keys could go by position, headings that name two sides overrule it. */
static bool pick_headed_keys(struct table *table, const struct sample *sample, int32_t spare)
{
    struct table by_position = *table;
    if (table->kind->key_count == 2 && pick_keys(&by_position, sample, PICK_ANY, spare) &&
        (pick_keys(table, sample, PICK_AXES, 0) || pick_keys(table, sample, PICK_SIDES, 0)))
        return true;
    return pick_keys(table, sample, PICK_NO_AMOUNTS, spare) ||
           pick_keys(table, sample, PICK_WITH_IDS, 0);
}

capstab_status guess_keys(struct table *table, const struct sample *sample)
{
    const struct table_kind *kind = table->kind;
    int32_t last_key = kind->key_count - 1;
    if (table->columns[0] != UNDECIDED && table->columns[last_key] != UNDECIDED)
        return CAPSTAB_OK;
    int32_t spare = kind->number_count == 0;
    for (int32_t i = 0; i < kind->number_count; i++)
        spare += table->columns[kind->key_count + i] == UNDECIDED;
    bool headed = table->header.width > 0;
    bool found = pick_keys(table, sample, PICK_VERTICES, 0) ||
                 (headed && (pick_keys(table, sample, PICK_WORDS, 0) ||
                             pick_headed_keys(table, sample, spare))) ||
                 pick_keys(table, sample, PICK_ANY, headed ? spare : MAX_COLUMNS);
    if (!found)
        return refuse_missing_column(table, table->columns[0] == UNDECIDED ? 0 : last_key);
    return headed || table->vertices ? CAPSTAB_OK : doubt_leading_keys(table, sample);
}

/* In "id,partner,n", the ends could be the first two columns, and the last one the weights. */
void doubt_ignored_ids(struct table *table, const struct sample *sample)
{
    int32_t before = table->columns[0] - 1;
    struct span last = cell(&table->header, table->columns[1]);
    if (heading_names_ids(cell(&table->header, before)) && table->columns[2] == NO_COLUMN &&
        slot_request(table, 1).length == 0 && slot_fit(table, 1, last) == FIT_NONE &&
        !heading_names_side(last) && column_is_numeric(sample, sample->first, table->columns[1]))
        note_possible_end(table, before);
}
