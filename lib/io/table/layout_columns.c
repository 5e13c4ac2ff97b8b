/*
 * Each slot gets the column that the options name, or else the one whose heading fits best. What is
 * then left is filled by position or by content, but only where there is just one way to do it.
 */
#include "io/table/layout_columns.h"

enum option slot_option(const struct table *table, int32_t slot)
{
    enum role role = table->kind->roles[slot];
    if (role == ROLE_MATCHED)
        return OPTION_MATCHED_COLUMN;
    return role == ROLE_WEIGHT ? OPTION_WEIGHT_COLUMN : table->kind->columns_option;
}

static const char *slot_option_name(const struct table *table, int32_t slot)
{
    return capstab_options_name((int32_t)slot_option(table, slot));
}

struct span slot_request(const struct table *table, int32_t slot)
{
    const capstab_options *options = table->source->options;
    enum option own = slot_option(table, slot);
    if (own != table->kind->columns_option &&
        (own == OPTION_MATCHED_COLUMN || option_is_set(options, own)))
        return span_trim(option_value(options, own));
    /* A table of edits starts with its last slot, the change. */
    int32_t place =
        table->kind->columns_option == OPTION_EDIT_COLUMNS ? (slot + 1) % MAX_SLOTS : slot;
    return option_item(option_value(options, table->kind->columns_option), place);
}

enum fit slot_fit(const struct table *table, int32_t slot, struct span heading)
{
    struct span request = slot_request(table, slot);
    int64_t position = 0;
    heading = span_trim(heading);
    if (request.length > 0 && !span_to_count(request, &position) && !span_is(request, "none"))
        return span_alike(heading, request) ? FIT_CLOSE : FIT_NONE;
    enum fit fit = heading_fit(heading, table->kind->roles[slot]);
    bool as_in_graph = table->known_keys && heading.length > 0 && table->kind->key_count == 2 &&
                       slot < 2 && span_is(heading, table->known_keys[slot]);
    return fit == FIT_NONE && as_in_graph ? FIT_LOOSE : fit;
}

capstab_status refuse_rival_columns(struct table *table, int32_t slot, int32_t one, int32_t other)
{
    return SOURCE_FAIL(table->source, table_top_line(table), "ambiguous-column",
                       "columns %s and %s could both be the %s; choose with " SETTING("%s", ""), table_column_name(table, one).text,
                           table_column_name(table, other).text,
                           role_name(table->kind->roles[slot]), slot_option_name(table, slot));
}

capstab_status refuse_missing_column(struct table *table, int32_t slot)
{
    return SOURCE_FAIL(
        table->source, table_top_line(table), "missing-column",
        "cannot tell which column holds the %s; use " SETTING("%s", "") "%s", role_name(table->kind->roles[slot]), slot_option_name(table, slot),
            table->kind->roles[slot] == ROLE_WEIGHT ? ", with none for weights of 1" : "");
}

int32_t column_count_vertices(const struct table *table, const struct sample *sample,
                              int32_t column)
{
    int32_t count = 0;
    for (int32_t r = sample->first; table->vertices && r < sample->count; r++)
        count += names_find(table->vertices, cell(&sample->rows[r], column)) >= 0;
    return count;
}

static bool columns_agree(const struct sample *sample, int32_t one, int32_t other)
{
    for (int32_t r = sample->first; r < sample->count; r++)
        if (!span_equal(cell(&sample->rows[r], one), cell(&sample->rows[r], other)))
            return false;
    return true;
}

/* Between keys that fit alike, such as "id" and "name", the one that names more vertices wins. */
static capstab_status choose_by_heading(struct table *table, const struct sample *sample,
                                        int32_t slot)
{
    bool is_key = slot < table->kind->key_count;
    int32_t best = UNDECIDED;
    int32_t rival = UNDECIDED;
    int32_t best_score = 0;
    for (int32_t column = 0; column < table->header.width; column++) {
        int32_t score = (int32_t)slot_fit(table, slot, cell(&table->header, column));
        if (score == FIT_NONE || table_uses(table, column))
            continue;
        score =
            score * (SAMPLE_ROWS + 1) + (is_key ? column_count_vertices(table, sample, column) : 0);
        if (score > best_score) {
            best = column;
            best_score = score;
            rival = UNDECIDED;
        } else if (score == best_score && !(is_key && columns_agree(sample, best, column))) {
            rival = column;
        }
    }
    table->columns[slot] = best;
    return rival == UNDECIDED ? CAPSTAB_OK : refuse_rival_columns(table, slot, best, rival);
}

/* In "buyer,seller,source" the best headings are no pair, and "source" may be something else. */
static capstab_status doubt_mixed_keys(struct table *table)
{
    for (int32_t slot = 0; slot < 2 && !table->vertices; slot++) {
        struct span partner = cell(&table->header, table->columns[1 - slot]);
        if (slot_request(table, slot).length > 0 || slot_fit(table, 1 - slot, partner) != FIT_LOOSE)
            continue;
        for (int32_t column = 0; column < table->header.width; column++)
            if (slot_fit(table, slot, cell(&table->header, table->columns[slot])) == FIT_CLOSE &&
                slot_fit(table, slot, cell(&table->header, column)) == FIT_LOOSE &&
                !table_uses(table, column))
                return refuse_rival_columns(table, slot, column, table->columns[slot]);
    }
    return CAPSTAB_OK;
}

static capstab_status choose_by_option(struct table *table, const struct sample *sample,
                                       int32_t slot)
{
    struct span request = slot_request(table, slot);
    enum role role = table->kind->roles[slot];
    int64_t position = 0;
    if (request.length == 0)
        return CAPSTAB_OK;
    if (span_is(request, "none") && (role == ROLE_WEIGHT || role == ROLE_MATCHED))
        table->columns[slot] = NO_COLUMN;
    else if (!span_to_count(request, &position))
        TRY(choose_by_heading(table, sample, slot));
    else if (position >= 1 && position <= table->width && !table_uses(table, (int32_t)position - 1))
        table->columns[slot] = (int32_t)position - 1;
    /* The option for the flag may be meant for the graph alone. */
    if (table->columns[slot] != UNDECIDED || (role == ROLE_MATCHED && table->vertices))
        return CAPSTAB_OK;
    return SOURCE_FAIL(
        table->source, table_top_line(table), "missing-column",
        "there is no column %s for the %s, or it is named twice; the table starts with %s",
        show(request).text, role_name(role),
        row_show(table->header.width > 0 ? &table->header : sample->rows).text);
}

/* Whether a column only shapes a table without a header: an empty margin, or the arrows of a list.
 */
static bool is_decoration(const struct table *table, const struct sample *sample, int32_t column)
{
    bool margin = table->width - column > table->kind->key_count + 1;
    bool arrows = column == 1 && table->width > 2 && table->delimiter == WHITE_SPACE;
    for (int32_t r = sample->first; r < sample->count; r++) {
        const struct row *row = &sample->rows[r];
        for (int32_t left = 0; left <= column; left++)
            margin &= cell(row, left).length == 0;
        arrows &= span_among(cell(row, column), "- -- -> --> <-> =>");
    }
    return margin || arrows;
}

bool column_is_free(const struct table *table, const struct sample *sample, int32_t column)
{
    if (table->header.width == 0)
        return !table_uses(table, column) && !is_decoration(table, sample, column);
    struct span heading = cell(&table->header, column);
    bool is_spare_weight = table->vertices && table->kind->key_count == 2 &&
                           heading_fit(heading, ROLE_WEIGHT) == FIT_CLOSE;
    return !table_uses(table, column) && !heading_is_incidental(heading) && !is_spare_weight;
}

/* Whether a column that is not numeric may still be meant as the weight, as "$5" may. */
static bool could_hide_weights(const struct table *table, const struct sample *sample,
                               int32_t column)
{
    for (int32_t r = sample->first; r < sample->count; r++) {
        struct span text = cell(&sample->rows[r], column);
        if (table->header.width == 0 && text.length > 0 && !span_is(text, "{}") &&
            (table->delimiter == WHITE_SPACE || column_is_numeric(sample, sample->first, 0) !=
                                                    column_is_numeric(sample, sample->first, 1)))
            return true;
        for (size_t i = 0; i < text.length && table->header.width == 0; i++)
            if (is_digit(text.at[i]))
                return true;
    }
    return false;
}

/* No column has numbers: weights are then 1, and any other number must be in the one column left.
 */
static capstab_status settle_without_numbers(struct table *table, const struct sample *sample,
                                             int32_t slot)
{
    bool is_weight = table->kind->roles[slot] == ROLE_WEIGHT;
    for (int32_t column = 0; column < table->width; column++) {
        if (!column_is_free(table, sample, column))
            continue;
        if (!is_weight || could_hide_weights(table, sample, column)) {
            table->columns[slot] = column;
            return CAPSTAB_OK;
        }
        if (table->columns[slot] == UNDECIDED && sample->first < sample->count)
            source_note(
                table->source, table_top_line(table), "ignored-column",
                "column %s holds no numbers, so it is not the weight, and every weight is 1",
                table_column_name(table, column).text);
        table->columns[slot] = NO_COLUMN;
    }
    return is_weight ? CAPSTAB_OK : refuse_missing_column(table, slot);
}

/* Without a header, the two shares go by position, and KONECT's weight comes before its time. */
static capstab_status guess_number(struct table *table, const struct sample *sample, int32_t slot)
{
    bool by_position = table->kind->number_count > 1 || is_konect(table->source->text);
    int32_t found = UNDECIDED;
    if (table->kind->number_count > 1 &&
        (table->header.width > 0 || column_is_numeric(sample, sample->first, MAX_SLOTS)))
        return refuse_missing_column(table, slot);
    for (int32_t column = 0; column < table->width; column++) {
        if (!column_is_free(table, sample, column) ||
            !column_is_numeric(sample, sample->first, column))
            continue;
        if (found == UNDECIDED)
            found = column;
        else if (!by_position && (column_holds_times(sample, sample->first, found) ||
                                  !column_holds_times(sample, sample->first, column)))
            return refuse_rival_columns(table, slot, found, column);
    }
    if (found == UNDECIDED)
        return settle_without_numbers(table, sample, slot);
    table->columns[slot] = found;
    if (table->header.width > 0 || column_holds_times(sample, sample->first, found))
        source_note(table->source, table_top_line(table), "guessed-column",
                    "column %s was read as the %s; if it is not, use " SETTING("%s", ""), table_column_name(table, found).text,
                        role_name(table->kind->roles[slot]), slot_option_name(table, slot));
    return CAPSTAB_OK;
}

/* Without a header: the most common width, widened to hold a weight that only some rows have, or a
 * remark for which every row has a place. */
static int32_t usual_width(const struct table *table, const struct sample *sample)
{
    int32_t needed = table->kind->key_count + (int32_t)max64(table->kind->number_count, 1);
    int32_t usual = 0;
    int32_t most = 0;
    int32_t widest = 0;
    int32_t places = MAX_COLUMNS;
    for (int32_t r = sample->first; r < sample->count; r++) {
        int32_t width = sample->rows[r].width;
        int32_t count = 0;
        for (int32_t other = sample->first; other < sample->count; other++)
            count += sample->rows[other].width == width;
        if (count > most || (count == most && width < usual)) {
            usual = width;
            most = count;
        }
        widest = (int32_t)max64(widest, width);
        places = (int32_t)min64(places, sample->rows[r].places);
    }
    if (places >= widest)
        usual = widest;
    for (int32_t slot = 0; slot < table->kind->slot_count; slot++)
        if (slot_request(table, slot).length > 0 && table->kind->roles[slot] != ROLE_MATCHED)
            usual = widest;
    if (table->kind->number_count == 0 || table->kind->roles[table->kind->key_count] == ROLE_WEIGHT)
        needed = (int32_t)max64(min64(needed, widest), 2);
    return (int32_t)max64(usual, needed);
}

/* The weights of a NetworkX edge list are among its attributes, unless no edge has any. */
static void choose_dictionaries(struct table *table, const struct sample *sample)
{
    int32_t slot = table->kind->key_count;
    if (table->vertices || table->header.width > DICTIONARY_COLUMN + 1 ||
        sample->first == sample->count ||
        !is_dictionary(cell(&sample->rows[sample->first], DICTIONARY_COLUMN)))
        return;
    table->has_dictionaries =
        !span_is(slot_request(table, slot), "none") && strstr(table->body, "{'");
    table->columns[slot] = table->has_dictionaries ? DICTIONARY_COLUMN : NO_COLUMN;
}

capstab_status choose_columns(struct table *table, const struct sample *sample)
{
    const struct table_kind *kind = table->kind;
    table->width = table->header.width > 0 ? table->header.width : usual_width(table, sample);
    for (int32_t slot = 0; slot < MAX_SLOTS; slot++)
        table->columns[slot] = UNDECIDED;
    choose_dictionaries(table, sample);
    for (int32_t slot = 0; slot < kind->slot_count && sample->count > 0; slot++)
        if (table->columns[slot] == UNDECIDED)
            TRY(choose_by_option(table, sample, slot));
    for (int32_t slot = 0; slot < kind->slot_count; slot++)
        if (table->columns[slot] == UNDECIDED)
            TRY(choose_by_heading(table, sample, slot));
    TRY(doubt_mixed_keys(table));
    TRY(guess_keys(table, sample));
    for (int32_t slot = kind->key_count; slot < kind->key_count + kind->number_count; slot++)
        if (table->columns[slot] == UNDECIDED)
            TRY(guess_number(table, sample, slot));
    for (int32_t slot = 0; slot < MAX_SLOTS; slot++)
        table->columns[slot] = (int32_t)max64(table->columns[slot], NO_COLUMN);
    if (table->vertices)
        return CAPSTAB_OK;
    doubt_ignored_ids(table, sample);
    note_ignored_amounts(table, sample);
    return CAPSTAB_OK;
}
