/*
 * A graph on its way in from a file. Every format's reader adds its records here, so they all treat
 * self-loops, missing and negative weights and repeated pairs alike.
 */
#ifndef CAPSTAB_IO_MARKET_DRAFT_H
#define CAPSTAB_IO_MARKET_DRAFT_H

#include "io/market/market.h"
#include "io/format/weight_list.h"

/* An edge as the file gives it. */
struct record {
    int32_t ends[2];
    uint32_t line;
    bool matched;
    bool weightless;
    struct decimal weight;
};

/* It starts as {.source = source, .market = market}. Its owner releases the pool. */
struct draft {
    struct source *source;
    capstab_market *market; /* Gets the names as they come, and at last the graph. */
    struct pool pool;

    struct weight_list weights; /* Its count is that of the edges. */
    size_t room;
    int32_t *ends;
    uint32_t *lines;
    bool *matched;
    bool has_flags; /* The file has a `matched` column or attribute. */

    int64_t *capacities; /* Those that no file has set are the option's. */
    int32_t capacity_count;
    size_t capacity_room;

    int64_t record_count;
    struct occurrences self_loops, negative, weightless, filled, merged;
};

/* A record of weight 1. */
static inline struct record unit_record(uint32_t line)
{
    return (struct record){.line = line, .weight = {.digits = 1}};
}

/* The vertex of this name, which is added if it is new. `source` and `line` are for errors. */
static inline capstab_status draft_vertex(struct draft *draft, struct source *source, uint32_t line,
                                          struct span name, int32_t *vertex)
{
    if (name.length > MAX_NAME_LENGTH)
        return SOURCE_LIMIT(source, line, "the name %s is beyond the limit of %d bytes",
                            show(name).text, MAX_NAME_LENGTH);
    return names_intern(source->job, &draft->market->names, name, vertex);
}

/* Sets a record's weight from text in a format that has only decimal points. */
capstab_status draft_parse_weight(struct draft *draft, struct span text, struct record *record);

/* Makes room for `count` edges in all, which saves moving them as they come. */
capstab_status draft_reserve(struct draft *draft, size_t count);

capstab_status draft_add(struct draft *draft, const struct record *record);

/* Extends `capacities` to every vertex that has a name by now. */
capstab_status draft_extend_capacities(struct draft *draft);

/* Merges the records for each pair into the first of them. Time: O(n + m). In merge.c. */
capstab_status draft_merge(struct draft *draft);

/* Gives the market its graph, its flagged matching and its tallies, and writes the notes. */
capstab_status draft_finish(struct draft *draft);

/* A number from 0 up, for a message. */
struct shown show_decimal(struct decimal number);

#endif
