/* Lists that open with their counts "n m", and that may close with a row of -1. */
#include <inttypes.h>

#include "io/table/layout.h"

bool is_end_marker(const struct row *row)
{
    for (int32_t column = 0; column < row->width; column++)
        if (cell(row, column).at[0] != '-' || !span_among(cell(row, column), "-1 -1.0"))
            return false;
    return row->width > 0;
}

/* Whether the first row is two counts, and no vertex that is sampled is above the first. */
static bool could_be_counts(const struct table *table, const struct sample *sample,
                            int64_t counts[2])
{
    bool could = !table->vertices && sample->count > 1 && sample->rows[0].width == 2 &&
                 span_to_count(cell(sample->rows, 0), &counts[0]) &&
                 span_to_count(cell(sample->rows, 1), &counts[1]) &&
                 !option_is_set(table->source->options, OPTION_HEADER);
    int64_t vertex = 0;
    for (int32_t i = 2; could && i < 2 * sample->count; i++)
        could = is_end_marker(&sample->rows[i / 2]) ||
                (span_to_count(cell(&sample->rows[i / 2], i % 2), &vertex) && vertex <= counts[0]);
    return could;
}

/* Counts the rows below the first, as far as an end marker or one more than `most`. */
static capstab_status count_rows(const struct table *table, const struct sample *sample,
                                 int64_t most, int64_t *count, bool *is_marked)
{
    struct rows rows;
    rows_open(&rows, table->source, table->delimiter, sample->rows[1].start, sample->rows[1].line);
    for (*count = 0; *count <= most; ++*count) {
        TRY(rows_next(&rows));
        *is_marked = is_end_marker(&rows.row);
        if (rows.row.width == 0 || *is_marked)
            break;
    }
    return CAPSTAB_OK;
}

/* Above weighted edges, or with an end marker, counts are a title. Otherwise they could be an edge.
 */
capstab_status skip_counts(struct table *table, const struct sample *sample, int32_t *titles)
{
    int64_t counts[2] = {0};
    int64_t found = 0;
    bool is_marked = false;
    if (!could_be_counts(table, sample, counts))
        return CAPSTAB_OK;
    TRY(count_rows(table, sample, counts[1], &found, &is_marked));
    const struct row *top = sample->rows;
    bool is_weighted = top[1].width > 2 && (sample->count == 2 || top[2].width > 2 || is_marked);
    if (found == counts[1] && (top[1].width > 2 || is_marked))
        *titles = 1;
    else if (found == counts[1] && sample->count > 2 && table->delimiter == WHITE_SPACE)
        source_note(table->source, top->line, "counts",
                    "%s was read as an edge; if it counts the vertices and edges, use " SETTING("skip", "%" PRIu32), row_show(top).text, top->line);
    else if (found != counts[1] && (is_marked || is_weighted) && top->places == 2 &&
             !option_is_set(table->source->options, OPTION_MISSING_WEIGHT) &&
             !option_is_set(table->source->options, OPTION_WEIGHT_COLUMN))
        return SOURCE_FAIL(
            table->source, top->line, "counts",
            "%s has no weight, and seems to count the vertices and edges, but %s edges follow; to "
            "read them all the same, use " SETTING("skip", "%" PRIu32), row_show(top).text,
                                                   found < counts[1] ? "fewer" : "more", top->line);
    return CAPSTAB_OK;
}
