/**
 * @file
 * Margins: what the best value ν loses without a player, or with a deal decided the other way.
 *
 * A player's margin is ν(G) - ν(G - v), its marginal contribution and its payoff under the VCG
 * mechanism. A chosen deal's margin is what forbidding it loses, and any other deal's is what
 * requiring it loses. No margin depends on which best c-matching is the chosen one.
 */
#ifndef CAPSTAB_MARGINS_H
#define CAPSTAB_MARGINS_H

#include <capstab/graph.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_margins capstab_margins;

/** Whose margins to find. */
typedef enum capstab_subject {
    CAPSTAB_SUBJECT_PLAYERS = 0, /**< The items are vertices. */
    CAPSTAB_SUBJECT_DEALS = 1    /**< The items are edges. */
} capstab_subject;

/** What an item is to the chosen c-matching. */
typedef enum capstab_usage {
    CAPSTAB_USAGE_UNUSED = 0,    /**< A deal that is not chosen, or a player without a deal. */
    CAPSTAB_USAGE_CHOSEN = 1,    /**< A chosen deal, or a player that has one. */
    CAPSTAB_USAGE_IMPOSSIBLE = 2 /**< A deal with an end of capacity 0. It has no margin. */
} capstab_usage;

/**
 * Finds the exact margins of some vertices or edges, and reports progress as it goes. An edge of
 * negative weight is never chosen, and requiring it loses that weight too.
 *
 * Time: one solve, and for each item that the dual does not settle, a repair that is then undone.
 * Memory: O(n + m).
 *
 * @param items     NULL means 0 to `count` - 1.
 * @param[out] out  Release with capstab_margins_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_margins_solve(capstab_context *context,
                                                 const capstab_graph *graph,
                                                 capstab_subject subject, int32_t count,
                                                 const int32_t *items, capstab_margins **out);

CAPSTAB_API void capstab_margins_free(capstab_margins *margins);

/** The best value ν of the whole graph. */
CAPSTAB_API const capstab_numbers *capstab_margins_value(const capstab_margins *margins);

/** The margin of each item, in the order given. An impossible deal has 0 in its place. */
CAPSTAB_API const capstab_numbers *capstab_margins_amounts(const capstab_margins *margins);

/** What the item at `index` is to the chosen c-matching; unused if `index` is out of range. */
CAPSTAB_API capstab_usage capstab_margins_usage(const capstab_margins *margins, int32_t index);

/** The indices of the items by falling margin, ties in their order, and impossible deals last. */
CAPSTAB_API const int32_t *capstab_margins_ranking(const capstab_margins *margins, int32_t *count);

#ifdef __cplusplus
}
#endif

#endif
