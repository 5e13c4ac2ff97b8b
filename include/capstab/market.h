/**
 * @file
 * A market as files hold it: a graph with named vertices, the tables that were read against it,
 * and an account of how each file was read. docs/formats.md describes the formats.
 *
 * Names are distinct UTF-8 texts. They can hold any character but NUL, so escape them for display.
 * Only reading a table against a market changes it; threads may share one that nobody changes.
 */
#ifndef CAPSTAB_MARKET_H
#define CAPSTAB_MARKET_H

#include <capstab/graph.h>
#include <capstab/options.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_market capstab_market;

/** The tables that can be read against a market. */
typedef enum capstab_table {
    CAPSTAB_TABLE_MATCHING = 0,   /**< `source,target`. It sets the matching. */
    CAPSTAB_TABLE_ALLOCATION = 1, /**< `vertex,payoff`. It sets the allocation. */
    CAPSTAB_TABLE_SHARES = 2, /**< `source,target,source_share,target_share`. It sets the matching
                                and the shares. */
    CAPSTAB_TABLE_COSTS = 3,  /**< `vertex,cost`, each above 0. */
    CAPSTAB_TABLE_PROTECTED = 4, /**< `vertex`: players that must stay as they are. */
    CAPSTAB_TABLE_MINIMUMS = 5,  /**< `vertex,minimum`, none above its vertex's capacity. */
    CAPSTAB_TABLE_REQUIRED = 6,  /**< `source,target`: any deals that are not forbidden. */
    CAPSTAB_TABLE_FORBIDDEN = 7  /**< `source,target`: any deals that are not required. */
} capstab_table;

/** What became of the edge records in the graph's file. */
typedef enum capstab_tally {
    CAPSTAB_TALLY_RECORDS = 0,    /**< All of them: the edges and the kinds below. */
    CAPSTAB_TALLY_MERGED = 1,     /**< Merged into an earlier record for the same pair. */
    CAPSTAB_TALLY_SELF_LOOPS = 2, /**< Skipped as self-loops. */
    CAPSTAB_TALLY_NEGATIVE = 3,   /**< Dropped for a negative weight. */
    CAPSTAB_TALLY_WEIGHTLESS = 4, /**< Dropped for having no weight, or one that means no deal. */
    CAPSTAB_TALLY_ONE_WAY = 5     /**< Dropped by the option `mutual`. */
} capstab_tally;

/**
 * Reads a graph in any supported format, compressed or not. Vertices and edges are numbered in the
 * order in which the file first names them.
 *
 * Time and memory: O(size of the files).
 *
 * @param path        "-" is standard input.
 * @param capacities  NULL, or the path of a `vertex,capacity` table. It may add vertices.
 * @param options     May be NULL.
 * @param[out] out    Release with capstab_market_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_market_read(capstab_context *context, const char *path,
                                               const char *capacities,
                                               const capstab_options *options,
                                               capstab_market **out);

/** Does the same for the bytes of the files, which are not kept. `capacities` may be NULL. */
CAPSTAB_API capstab_status capstab_market_parse(capstab_context *context, const void *bytes,
                                                size_t size, const void *capacities,
                                                size_t capacities_size,
                                                const capstab_options *options,
                                                capstab_market **out);

/**
 * Makes a market from a copy of `graph`, so that it can be written or have tables read against it.
 *
 * @param names   One for each vertex, distinct and not empty; NULL names them "0", "1" and so on.
 * @param origin  NULL, or the market that this one derives from. Its files stay protected, and
 *                tables may use its headings, and its labels if the vertices are the same.
 */
CAPSTAB_API capstab_status capstab_market_create(capstab_context *context,
                                                 const capstab_graph *graph,
                                                 const char *const *names,
                                                 const capstab_market *origin,
                                                 capstab_market **out);

CAPSTAB_API void capstab_market_free(capstab_market *market);

/**
 * Reads a table that names the market's vertices or edges, and keeps it in the market in place of
 * any earlier one. A failure leaves the market as it was.
 */
CAPSTAB_API capstab_status capstab_market_read_table(capstab_context *context,
                                                     capstab_market *market, capstab_table table,
                                                     const char *path,
                                                     const capstab_options *options);

/** Does the same for the bytes of the file. */
CAPSTAB_API capstab_status capstab_market_parse_table(capstab_context *context,
                                                      capstab_market *market, capstab_table table,
                                                      const void *bytes, size_t size,
                                                      const capstab_options *options);

CAPSTAB_API const capstab_graph *capstab_market_graph(const capstab_market *market);

/** The n names. */
CAPSTAB_API const char *const *capstab_market_names(const capstab_market *market);

/**
 * The n names as the file has them. They differ from the names only where one label is on both of
 * two sides: the labels "1" and "1" then have names such as "worker 1" and "job 1".
 */
CAPSTAB_API const char *const *capstab_market_labels(const capstab_market *market);

/** 0 or 1 for a vertex of the first or the second side, where the file has two; otherwise -1. */
CAPSTAB_API int32_t capstab_market_side(const capstab_market *market, int32_t vertex);

/** The vertex of exactly this name, or -1. Time: O(length of the name). */
CAPSTAB_API int32_t capstab_market_find_vertex(const capstab_market *market, const char *name);

/**
 * The edges, in increasing order, of the last matching or table of shares that was read; before
 * that, those that the graph's file flags as `matched`. NULL if there is neither.
 *
 * A table is refused if it exceeds a capacity. Flags are checked by the call that you pass them to.
 */
CAPSTAB_API const int32_t *capstab_market_matching(const capstab_market *market, int32_t *count);

/** The payoff of each vertex, 0 where the table has no row; NULL if no allocation was read. */
CAPSTAB_API const capstab_numbers *capstab_market_allocation(const capstab_market *market);

/**
 * Two shares for each edge of capstab_market_matching(), in the order of capstab_graph_ends(); NULL
 * unless that matching came from a table of shares.
 */
CAPSTAB_API const capstab_numbers *capstab_market_shares(const capstab_market *market);

/** The cost of each vertex, 1 where the table gives none; NULL if no costs were read. */
CAPSTAB_API const capstab_numbers *capstab_market_costs(const capstab_market *market);

/**
 * The fewest deals that each vertex must have, or -1 where none is given; NULL if none were read.
 * They come from their own table, or from the column `minimum` of the capacity table.
 */
CAPSTAB_API const int64_t *capstab_market_minimums(const capstab_market *market);

/** The protected vertices, in increasing order; NULL if that table was not read. */
CAPSTAB_API const int32_t *capstab_market_protected(const capstab_market *market, int32_t *count);

/** The required edges, in the same way. */
CAPSTAB_API const int32_t *capstab_market_required(const capstab_market *market, int32_t *count);

/** The forbidden edges, in the same way. */
CAPSTAB_API const int32_t *capstab_market_forbidden(const capstab_market *market, int32_t *count);

/** The graph file's format, as the option `format` spells it; "" if no file was read. */
CAPSTAB_API const char *capstab_market_format(const capstab_market *market);

/** The heading, position or attribute that gave the weights; NULL if every edge was given 1. */
CAPSTAB_API const char *capstab_market_weight_column(const capstab_market *market);

/** The columns, from 0, of the source, the target and the weight in a table of edges, or -1. */
CAPSTAB_API const int32_t *capstab_market_columns(const capstab_market *market, int32_t *count);

CAPSTAB_API int64_t capstab_market_tally(const capstab_market *market, capstab_tally tally);

/**
 * How the files were read, for a person: one line for each, with its format, counts and columns.
 * Every line ends in '\n', and is safe to print on a terminal.
 */
CAPSTAB_API const char *capstab_market_account(const capstab_market *market);

/** What was merged, skipped, rounded or assumed, in lines of the same kind; "" if nothing was. */
CAPSTAB_API const char *capstab_market_notes(const capstab_market *market);

/** Note number `index`, from 0, as data; NULL past the last. */
CAPSTAB_API const capstab_diagnostic *capstab_market_diagnostic(const capstab_market *market,
                                                                int32_t index);

#ifdef __cplusplus
}
#endif

#endif
