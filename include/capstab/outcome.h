/**
 * @file
 * The network bargaining game. An outcome is a c-matching, with the weight of each of its deals
 * split into two shares.
 *
 * A player asks 0 if it is unsaturated, and otherwise its smallest share. Its outside option is the
 * best of 0 and w_uv - ask(v) over its other edges. Players of capacity 0 take no part. An outcome
 * is stable if every ask is at least the outside option, and balanced if, besides, both ends of
 * each deal get the same surplus over their outside options.
 *
 * A tolerance or a residual is a fraction of the largest weight.
 */
#ifndef CAPSTAB_OUTCOME_H
#define CAPSTAB_OUTCOME_H

#include <capstab/walk.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_outcome capstab_outcome;

/** The tolerance to pass to capstab_outcome_solve_balanced() if you have no other in mind. */
#define CAPSTAB_DEFAULT_TOLERANCE 1e-9

/** Flags for capstab_shares_verify(). */
#define CAPSTAB_SHARES_BALANCED 1U /**< Require balance as well as stability. */

/**
 * Finds a stable outcome on a c-matching, or with CAPSTAB_MAXIMUM_MATCHING on the graph. If there
 * is none, the call succeeds and the result holds the walk that proves it.
 *
 * For the payoffs in a stabilized market, pass the graph from capstab_stabilizer_apply() and the
 * edges from capstab_stabilizer_edges().
 *
 * Time: that of capstab_stability_solve(). Memory: O(n + m).
 *
 * @param[out] out  Release with capstab_outcome_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_outcome_solve(capstab_context *context,
                                                 const capstab_graph *graph, int32_t matching_count,
                                                 const int32_t *matching, capstab_outcome **out);

/**
 * Finds a balanced outcome in the same way. One exists whenever a stable one does.
 *
 * The shares are decimals, rounded so that they add up exactly, the outcome is exactly stable, and
 * the residual is at most `tolerance`.
 *
 * Time: close to O(m log m) on most graphs, whatever the tolerance, but that is no
 * proven bound. Memory: O(n + m).
 *
 * @param tolerance  From 10^-15 to 1; see CAPSTAB_DEFAULT_TOLERANCE.
 */
CAPSTAB_API capstab_status capstab_outcome_solve_balanced(capstab_context *context,
                                                          const capstab_graph *graph,
                                                          int32_t matching_count,
                                                          const int32_t *matching, double tolerance,
                                                          capstab_outcome **out);

CAPSTAB_API void capstab_outcome_free(capstab_outcome *outcome);

CAPSTAB_API bool capstab_outcome_exists(const capstab_outcome *outcome);

/** The c-matching, in increasing order. */
CAPSTAB_API const int32_t *capstab_outcome_edges(const capstab_outcome *outcome, int32_t *count);

/** The weight of that c-matching. */
CAPSTAB_API const capstab_numbers *capstab_outcome_value(const capstab_outcome *outcome);

/**
 * Two shares for each deal: numbers 2i and 2i + 1 go to the ends of the i-th edge of the
 * c-matching, in the order of capstab_graph_ends(). NULL if no outcome exists, as are the next two.
 */
CAPSTAB_API const capstab_numbers *capstab_outcome_shares(const capstab_outcome *outcome);

/** The sum of each player's shares. These payoffs are in the core. */
CAPSTAB_API const capstab_numbers *capstab_outcome_payoffs(const capstab_outcome *outcome);

/** The outside option of each player. */
CAPSTAB_API const capstab_numbers *capstab_outcome_outside_options(const capstab_outcome *outcome);

/** The largest difference between the two surpluses of a deal; 0 if no outcome exists. */
CAPSTAB_API double capstab_outcome_residual(const capstab_outcome *outcome);

/** If no outcome exists, a feasible augmenting walk; otherwise NULL. */
CAPSTAB_API const capstab_walk *capstab_outcome_walk(const capstab_outcome *outcome);

/**
 * Checks that the shares are exactly stable, and balanced to the tolerance that was asked for; or
 * the walk, and, if the c-matching was computed, that it has maximum weight.
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_outcome_verify(capstab_context *context,
                                                  const capstab_graph *graph,
                                                  const capstab_outcome *outcome);

/**
 * Checks an outcome of your own: that the shares split the deals, and that it is stable.
 *
 * Time: O(n + m).
 *
 * @param shares     Two for each edge of `matching`, laid out as in capstab_outcome_shares().
 * @param flags      0 or CAPSTAB_SHARES_BALANCED.
 * @param tolerance  From 0, which is exact, to 1: how far each condition may be missed.
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the player or the deal in the context.
 */
CAPSTAB_API capstab_status capstab_shares_verify(capstab_context *context,
                                                 const capstab_graph *graph, int32_t matching_count,
                                                 const int32_t *matching,
                                                 const capstab_numbers *shares, uint32_t flags,
                                                 double tolerance);

#ifdef __cplusplus
}
#endif

#endif
