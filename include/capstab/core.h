/**
 * @file
 * The cooperative matching game. A coalition S of players is worth ν(S), the weight of the best
 * c-matching among its members. An allocation x gives each player a payoff, and S blocks it if
 * x(S) < ν(S). The core holds the allocations of exactly ν(V) that no coalition blocks.
 *
 * Every verdict is exact. Both questions are hard in general, so a connected component that needs
 * a search among more than CAPSTAB_CORE_MAX_PLAYERS players is refused with CAPSTAB_ERROR_LIMIT.
 */
#ifndef CAPSTAB_CORE_H
#define CAPSTAB_CORE_H

#include <capstab/graph.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_core capstab_core;
typedef struct capstab_membership capstab_membership;

#define CAPSTAB_CORE_MAX_PLAYERS 24

/**
 * Finds an allocation in the core, or proves the core empty.
 *
 * Time: that of capstab_matching_solve(), at any size, if the graph is stable or has unit
 * capacities. Otherwise exponential in the size of the unstable components, where lp_solve
 * generates the coalitions and integer arithmetic gives the verdict.
 *
 * @param[out] out  Release with capstab_core_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_core_solve(capstab_context *context, const capstab_graph *graph,
                                              capstab_core **out);

CAPSTAB_API void capstab_core_free(capstab_core *core);

CAPSTAB_API bool capstab_core_is_empty(const capstab_core *core);

/** The worth ν(V) of all players together. */
CAPSTAB_API const capstab_numbers *capstab_core_value(const capstab_core *core);

/** The payoff of each player, which can be a fraction such as 2/3; NULL if the core is empty. */
CAPSTAB_API const capstab_numbers *capstab_core_allocation(const capstab_core *core);

/**
 * If the core is empty, a multiplier λ > 0 for each coalition of the proof; otherwise NULL. The
 * multipliers at each player add up to at most 1, and yet Σ λ_S ν(S) > ν(V).
 */
CAPSTAB_API const capstab_numbers *capstab_core_multipliers(const capstab_core *core);

/**
 * The c-matching of the `index`-th coalition of the proof, in increasing order; NULL if `index` is
 * out of range. The coalition is the set of players that it covers.
 */
CAPSTAB_API const int32_t *capstab_core_coalition_edges(const capstab_core *core, int32_t index,
                                                        int32_t *count);

/**
 * Checks the proof of emptiness, or the allocation. An allocation in an unstable component has no
 * short proof, so the search for a blocking coalition runs again there.
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_core_verify(capstab_context *context, const capstab_graph *graph,
                                               const capstab_core *core);

/**
 * Decides whether an allocation is in the core, and finds a blocking coalition if it is not.
 *
 * Unit capacities are decided at any size. So are the allocation of capstab_core_solve(), and the
 * payoffs of the graph's own stable or balanced outcome at the default tolerance.
 *
 * Time: exponential in the size of the components at worst.
 *
 * @param allocation  One payoff for each player.
 * @param[out] out    Release with capstab_membership_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_membership_solve(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    const capstab_numbers *allocation,
                                                    capstab_membership **out);

CAPSTAB_API void capstab_membership_free(capstab_membership *membership);

CAPSTAB_API bool capstab_membership_is_member(const capstab_membership *membership);

/**
 * A blocking coalition, in increasing order. It has no players if the allocation is a member, or
 * if it hands out more than ν(V) and no blocking coalition is found.
 */
CAPSTAB_API const int32_t *capstab_membership_coalition(const capstab_membership *membership,
                                                        int32_t *count);

/** The c-matching with which that coalition does better on its own, in increasing order. */
CAPSTAB_API const int32_t *capstab_membership_edges(const capstab_membership *membership,
                                                    int32_t *count);

/** The weight of that c-matching; ν(V) if there is no blocking coalition. */
CAPSTAB_API const capstab_numbers *capstab_membership_value(const capstab_membership *membership);

/** What the allocation pays that coalition; what it pays everybody if there is none. */
CAPSTAB_API const capstab_numbers *capstab_membership_payoff(const capstab_membership *membership);

/**
 * Checks the verdict on `allocation`: the blocking coalition, or the total. Membership has no short
 * proof in general, so it is decided again.
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_membership_verify(capstab_context *context,
                                                     const capstab_graph *graph,
                                                     const capstab_numbers *allocation,
                                                     const capstab_membership *membership);

#ifdef __cplusplus
}
#endif

#endif
