/*
 * The edges that a file lists. Every format's reader adds its records here, so they all treat
 * self-loops, missing and negative weights and repeated pairs alike.
 */
#ifndef CAPSTAB_IO_FORMAT_EDGE_LIST_H
#define CAPSTAB_IO_FORMAT_EDGE_LIST_H

#include "io/format/weight_list.h"
#include "io/source/number.h"
#include "io/source/sides.h"

/* An edge as the file gives it. */
struct record {
    int32_t ends[2];
    uint32_t line;
    bool matched;
    bool is_undirected; /* It stands for both directions. */
    bool weightless;
    int8_t infinity; /* 1 or -1 if the weight is one. */
    struct decimal weight;
};

/* Bits of an edge's marks. */
enum {
    EDGE_MATCHED = 1,
    EDGE_BOTH_WAYS = 2
};

/* How a file was laid out. */
struct file_layout {
    const char *format;
    const char *weight_column;   /* NULL if there are no weights. */
    const char *key_headings[2]; /* Those of the source and the target, or "". */
    int32_t columns[3];          /* Those of a table's source, target and weight, or -1. */
};

/* Its owner sets the first four members, leaves the rest 0, and releases the pool. */
struct edge_list {
    struct source *source;
    struct names *names; /* Their pool also gets the texts of the layout. */
    struct sides *sides;
    struct file_layout layout;
    struct pool pool;

    struct weight_list weights; /* Its count is that of the edges. */
    size_t room;
    int32_t *ends;
    uint32_t *lines;
    uint8_t *marks;
    bool has_flags;          /* The file has a `matched` column or attribute. */
    bool has_no_repeats;     /* No pair can come twice, so there is nothing to merge. */
    bool is_mirrored;        /* Each pair is expected twice, so merging needs no note. */
    bool could_be_two_sided; /* Loops and conflicts may come from two sides that share names. */

    int64_t *capacities; /* Those that no file has set are the option's. */
    int32_t capacity_count;
    size_t capacity_room;

    struct unit_record units; /* Of the weights that edge_list_parse_weight() has read. */
    int64_t record_count;
    struct occurrences self_loops, negative, weightless, filled, merged, infinite, zeros, one_way;
};

/* A record of weight 1. */
static inline struct record unit_record(uint32_t line)
{
    return (struct record){.line = line, .weight = {.digits = 1}};
}

/* Returns whether the text is blank or an infinity, and marks the record so. */
static inline bool record_lacks_number(struct record *record, struct span text)
{
    record->weightless = is_blank_value(text);
    record->infinity = (int8_t)infinity_sign(text);
    return record->weightless || record->infinity;
}

/* Sets a record's weight from text in a format that has only decimal points. */
capstab_status edge_list_parse_weight(struct edge_list *edges, struct span text,
                                      struct record *record);

/* Makes room for `count` edges in all, which saves moving them as they come. */
capstab_status edge_list_reserve(struct edge_list *edges, size_t count);

capstab_status edge_list_add(struct edge_list *edges, const struct record *record);

/* Extends `capacities` to every vertex that has a name by now. */
capstab_status edge_list_extend_capacities(struct edge_list *edges);

/* Records the headings of the two ends. */
capstab_status edge_list_name_ends(struct edge_list *edges, const struct span headings[2]);

/* If the name of the weights suggests costs, notes the option for those and returns true. */
bool edge_list_note_costs(struct edge_list *edges, struct span name);

/* Records the format and the heading of the weights, which is empty if there are none. */
capstab_status edge_list_describe(struct edge_list *edges, const char *format,
                                  struct span weight_heading);

#endif
