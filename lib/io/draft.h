/*
 * A graph on its way in from a file. Every format's reader adds its records here, so they all treat
 * self-loops, missing and negative weights and repeated pairs alike.
 */
#ifndef CAPSTAB_IO_DRAFT_H
#define CAPSTAB_IO_DRAFT_H

#include "io/market.h"
#include "io/weight_list.h"

/* An edge as the file gives it. */
struct record {
    int32_t ends[2];
    uint32_t line;
    bool matched;
    bool weightless;
    struct decimal weight;
};

/* A vertex's capacity, if a file gave one. */
struct given_capacity {
    int64_t value;
    bool given;
    uint32_t line; /* In the capacity table; 0 if it came from the graph's file. */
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

    struct given_capacity *capacities;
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

capstab_status draft_add(struct draft *draft, const struct record *record);

/* Where a vertex's capacity is kept, until the next call. */
capstab_status draft_capacity(struct draft *draft, int32_t vertex, struct given_capacity **out);

/* Merges the records for each pair into the first of them. Time: O(n + m). In merge.c. */
capstab_status draft_merge(struct draft *draft);

/* Gives the market its graph, its flagged matching and its tallies, and writes the notes. */
capstab_status draft_finish(struct draft *draft);

/* A number from 0 up, for a message. */
struct shown show_decimal(struct decimal number);

#endif
