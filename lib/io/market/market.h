/* The inside of a market. */
#ifndef CAPSTAB_IO_MARKET_MARKET_H
#define CAPSTAB_IO_MARKET_MARKET_H

#include <capstab/market.h>

#include "io/format/edge_list.h"

enum {
    TALLY_COUNT = CAPSTAB_TALLY_ONE_WAY + 1,
    TABLE_COUNT = CAPSTAB_TABLE_FORBIDDEN + 1
};

/* What is known of the files that a market was read from. */
struct history {
    const char *account;
    const char *notes; /* The messages of `records`, a line for each. */
    struct notes records;
    const struct file_id *files; /* The regular files among them, which are never overwritten. */
    size_t file_count;
    bool used_standard_input;
};

/* Nothing in the pool is freed before the market is, so what an accessor lent stays valid. */
struct capstab_market {
    struct pool pool;
    capstab_graph *graph;
    struct names names;
    struct sides sides;
    const char *const *labels; /* NULL if they are the names. */

    int32_t matching_count;
    const int32_t *matching;
    const capstab_numbers *allocation;
    const capstab_numbers *shares;
    const capstab_numbers *costs;
    const int64_t *minimums;
    struct id_list
        lists[TABLE_COUNT]; /* For the tables of protected, required and forbidden ids. */

    struct file_layout layout;
    int64_t tallies[TALLY_COUNT];
    struct history history;
};

/* Returns a market without a graph, or NULL. */
capstab_market *market_allocate(void);

/* Opens one of the market's files as source_open() does. Standard input can be read only once. */
capstab_status market_open_source(capstab_market *market, struct source *source, struct job *job,
                                  const capstab_options *options, struct origin origin);

/*
 * Adds a file that has been read to the history: its notes, and if it has a summary, a line of the
 * account. A failure leaves the history as it was.
 */
capstab_status market_record(capstab_market *market, const struct source *source);

/*
 * The vertex that a table names under `heading`, or -1. In a market with two sides a label is
 * enough, if it is on one side only or the heading or else `side`, which may be -1, says on which.
 */
capstab_status market_find(const capstab_market *market, struct source *source, uint32_t line,
                           struct span heading, int side, struct span name, int32_t *vertex);

/* Sets `labels` from the sides, once every vertex has its name. */
capstab_status market_list_labels(capstab_market *market, struct job *job);

#endif
