/**
 * @file
 * A remedy: the kind of change that is to stabilize a market, with its options.
 *
 * | Action | Without deals to keep | With deals to keep |
 * | --- | --- | --- |
 * | `REMOVE` | The vertex-stabilizer | The M-vertex-stabilizer |
 * | `CUT` | The capacity-stabilizer | Refused |
 * | `FORBID` | The edge-stabilizer | The M-edge-stabilizer |
 * | `SUBSIDIZE` | Keeps a maximum c-matching | The least subsidy |
 *
 * A capacity above 10^9 counts as unlimited, and is never cut.
 *
 * A remedy copies what it is given and belongs to no graph, so ids are checked when it is solved.
 */
#ifndef CAPSTAB_REMEDY_H
#define CAPSTAB_REMEDY_H

#include <capstab/stabilizer.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_remedy capstab_remedy;

/**
 * Hears, on the thread that made the call, each time the search's best cost falls or its lower
 * bound rises. `cost` is INFINITY until there is a set.
 */
typedef void (*capstab_gap_callback)(void *data, double cost, double bound);

/** @param[out] out  Release with capstab_remedy_free(). NULL on failure. */
CAPSTAB_API capstab_status capstab_remedy_create(capstab_context *context, capstab_action action,
                                                 capstab_remedy **out);

CAPSTAB_API void capstab_remedy_free(capstab_remedy *remedy);

/** Asks that these deals stay, and become stable. The count may be CAPSTAB_MAXIMUM_MATCHING. */
CAPSTAB_API capstab_status capstab_remedy_set_matching(capstab_context *context,
                                                       capstab_remedy *remedy,
                                                       int32_t matching_count,
                                                       const int32_t *matching);

/**
 * Gives each player's cost, which is above 0: for its removal, or for each unit that is cut. NULL,
 * the default, makes every cost 1. Only the actions that change players take costs.
 *
 * Costs are exact. At one common scale they must add up to less than 10^27.
 */
CAPSTAB_API capstab_status capstab_remedy_set_costs(capstab_context *context,
                                                    capstab_remedy *remedy,
                                                    const capstab_numbers *costs);

/** Names the players that must stay as they are. Only the actions that change players take it. */
CAPSTAB_API capstab_status capstab_remedy_set_protected(capstab_context *context,
                                                        capstab_remedy *remedy, int32_t count,
                                                        const int32_t *vertices);

/**
 * Says how long the search may take, from the start of the call: 0 for the first good set only,
 * and INFINITY for as long as a proof of the least cost takes. The default is 10 seconds.
 *
 * The time sets a budget of work, so the answer is the same on every run, unless the machine is so
 * slow that the clock cuts the search short.
 */
CAPSTAB_API capstab_status capstab_remedy_set_search_seconds(capstab_context *context,
                                                             capstab_remedy *remedy,
                                                             double seconds);

/** Asks for capstab_stabilizer_reason() for each change. */
CAPSTAB_API capstab_status capstab_remedy_set_explain(capstab_context *context,
                                                      capstab_remedy *remedy, bool explain);

/** A NULL `callback` removes it. The context's callback is the one that can cancel. */
CAPSTAB_API capstab_status capstab_remedy_set_gap_callback(capstab_context *context,
                                                           capstab_remedy *remedy,
                                                           capstab_gap_callback callback,
                                                           void *data);

/**
 * Finds the change of least cost that stabilizes the market, and among those, without deals to
 * keep, the one that keeps the most value.
 *
 * The least subsidy is found exactly, in about the time of capstab_matching_solve(). So are the
 * fewest units to cut, and the fewest players to remove under unit capacities or a maximum
 * c-matching. The other problems are NP-hard: a search improves a set and a lower bound until they
 * meet. Once the market has been solved, the context's time limit is no error either: the call
 * returns the best set that it has.
 *
 * Memory: O(n + m), and what the search learns.
 *
 * @param[out] out  Release with capstab_stabilizer_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_remedy_solve(capstab_context *context,
                                                const capstab_graph *graph,
                                                const capstab_remedy *remedy,
                                                capstab_stabilizer **out);

#ifdef __cplusplus
}
#endif

#endif
