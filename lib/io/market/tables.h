/*
 * The tables that go with a graph. In each, a row names one item, which is a vertex or an edge, and
 * gives it up to two numbers.
 */
#ifndef CAPSTAB_IO_MARKET_TABLES_H
#define CAPSTAB_IO_MARKET_TABLES_H

#include "io/market/market.h"
#include "io/table/table.h"

/* The number value / divisor. */
struct amount {
    struct decimal value;
    wide divisor;
};

struct entry {
    uint32_t line;
    struct amount amounts[2];
};

/* The caller sets the first three members and leaves the rest 0. */
struct entries {
    capstab_market *market;
    capstab_table which;
    struct table table;

    int32_t *entry_of; /* For each item, or -1. */
    bool *barred;      /* For each item: whether the opposite list has it. */
    int32_t *degree;   /* For each vertex. */
    struct entry *list;
    int32_t count;
    size_t room;
    struct occurrences repeated, unknown, blanks;
};

/* Reads every row. The market does not change. */
capstab_status entries_read(struct entries *entries);

/* The numbers of `count` items, which are `items` or, if that is NULL, the first ones. */
capstab_status entries_numbers(struct entries *entries, int32_t count, const int32_t *items,
                               const capstab_numbers **out);

/* Refuses a minimum that is above the capacity of the vertex `name`. */
capstab_status check_minimum(struct source *source, uint32_t line, struct span name,
                             int64_t minimum, int64_t capacity);

/* Reads an open source as this table, and keeps it in the market. A failure changes nothing. */
capstab_status market_read_table(capstab_market *market, capstab_table which,
                                 struct source *source);

#endif
