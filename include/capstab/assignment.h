/**
 * @file
 * Assignments: the best deals under rules, such as least cost, full rosters and quotas.
 *
 * The rules combine freely on any graph, and weights may be negative. The answer is an optimum with
 * prices that prove it, or a set of players that proves the rules infeasible. docs/assignments.md
 * states both proofs.
 */
#ifndef CAPSTAB_ASSIGNMENT_H
#define CAPSTAB_ASSIGNMENT_H

#include <capstab/graph.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What an assignment must satisfy. It belongs to no graph, so it can be used with several. */
typedef struct capstab_rules capstab_rules;

typedef struct capstab_assignment capstab_assignment;

typedef enum capstab_sense {
    CAPSTAB_SENSE_MAXIMIZE = 0, /**< Weights are gains. */
    CAPSTAB_SENSE_MINIMIZE = 1  /**< Weights are costs. */
} capstab_sense;

/** How many deals to make. */
typedef enum capstab_size {
    CAPSTAB_SIZE_DEFAULT = 0, /**< FREE when maximizing, and MAX when minimizing. */
    CAPSTAB_SIZE_FREE = 1,    /**< Any number. */
    CAPSTAB_SIZE_MAX = 2,     /**< The most that the other rules allow. */
    CAPSTAB_SIZE_FULL = 3,    /**< Every player at its capacity. */
    CAPSTAB_SIZE_EXACT = 4    /**< A given number. */
} capstab_size;

/** Why the rules cannot be met. */
typedef enum capstab_cause {
    CAPSTAB_CAUSE_NONE = 0,     /**< They can, and the assignment is optimal. */
    CAPSTAB_CAUSE_REQUIRED = 1, /**< A player has more required deals than capacity. */
    CAPSTAB_CAUSE_MINIMUMS = 2, /**< Some players cannot all reach their minimums, or be full. */
    CAPSTAB_CAUSE_TOO_MANY = 3, /**< The exact size is more than the capacities allow. */
    CAPSTAB_CAUSE_TOO_FEW = 4   /**< It is less than the minimums and required deals take. */
} capstab_cause;

/** A player's part in a barrier, which proves infeasibility or that no more deals are possible. */
typedef enum capstab_barrier {
    CAPSTAB_BARRIER_NONE = 0,
    CAPSTAB_BARRIER_NEEDY = 1,      /**< It is limited by the deals that it has to choose from. */
    CAPSTAB_BARRIER_BOTTLENECK = 2, /**< It is limited by its capacity. */
    CAPSTAB_BARRIER_ODD = 3         /**< It is in a group whose needs add up to an odd number. */
} capstab_barrier;

/**
 * Makes the rules of a maximum-weight c-matching, for the setters to change.
 *
 * @param[out] out  Release with capstab_rules_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_rules_create(capstab_context *context, capstab_rules **out);

CAPSTAB_API void capstab_rules_free(capstab_rules *rules);

CAPSTAB_API capstab_status capstab_rules_set_sense(capstab_context *context, capstab_rules *rules,
                                                   capstab_sense sense);

/** @param count  The number of deals for CAPSTAB_SIZE_EXACT, required ones included; else 0. */
CAPSTAB_API capstab_status capstab_rules_set_size(capstab_context *context, capstab_rules *rules,
                                                  capstab_size size, int64_t count);

/**
 * Sets the fewest deals that each vertex must have. -1, which capstab_market_minimums() gives for
 * none, counts as 0. This setter and the next two copy their array,
 * and replace the earlier one. A count of 0 removes the rule.
 */
CAPSTAB_API capstab_status capstab_rules_set_minimums(capstab_context *context,
                                                      capstab_rules *rules, int32_t vertex_count,
                                                      const int64_t *minimums);

/** Sets the edges that must be chosen. */
CAPSTAB_API capstab_status capstab_rules_set_required(capstab_context *context,
                                                      capstab_rules *rules, int32_t count,
                                                      const int32_t *edges);

/** Sets the edges that must not be chosen. */
CAPSTAB_API capstab_status capstab_rules_set_forbidden(capstab_context *context,
                                                       capstab_rules *rules, int32_t count,
                                                       const int32_t *edges);

/**
 * Finds the best deals that meet the rules, or proves that none do. Both are a success.
 *
 * A minimum above its capacity, or an edge that is both required and forbidden, is refused by name.
 *
 * Time: one maximum-weight c-matching as a rule, and at most four. An exact size takes a search
 * with several more.
 * Memory: O(n + m).
 *
 * @param[out] out  Release with capstab_assignment_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_assignment_solve(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    const capstab_rules *rules,
                                                    capstab_assignment **out);

CAPSTAB_API void capstab_assignment_free(capstab_assignment *assignment);

CAPSTAB_API capstab_cause capstab_assignment_cause(const capstab_assignment *assignment);

/** The chosen edges, in increasing order; none if the rules are infeasible. */
CAPSTAB_API const int32_t *capstab_assignment_edges(const capstab_assignment *assignment,
                                                    int32_t *count);

/** The plain sum of their weights; NULL if the rules are infeasible. */
CAPSTAB_API const capstab_numbers *capstab_assignment_value(const capstab_assignment *assignment);

/** A sentence on why the rules are infeasible, about capstab_assignment_players(); else "". */
CAPSTAB_API const char *capstab_assignment_reason(const capstab_assignment *assignment);

/** The vertices that the reason concerns, in increasing order. */
CAPSTAB_API const int32_t *capstab_assignment_players(const capstab_assignment *assignment,
                                                      int32_t *count);

/**
 * For each vertex, by how many deals it is left short of its capacity. If the minimums are
 * infeasible it is short of its minimum instead, in deals that leave the least total shortfall.
 * All are 0 for CAPSTAB_CAUSE_REQUIRED and CAPSTAB_CAUSE_TOO_FEW.
 */
CAPSTAB_API const int64_t *capstab_assignment_shortfalls(const capstab_assignment *assignment,
                                                         int32_t *count);

/** The capstab_barrier of each vertex. The count is 0 if the proof needs no barrier. */
CAPSTAB_API const uint8_t *capstab_assignment_barrier(const capstab_assignment *assignment,
                                                      int32_t *count);

/** The price y of each vertex, of either sign. This and the next two are NULL if infeasible. */
CAPSTAB_API const capstab_numbers *capstab_assignment_prices(const capstab_assignment *assignment);

/** The price λ of a deal as such. It is 0 unless the size is MAX or EXACT. */
CAPSTAB_API const capstab_numbers *
capstab_assignment_size_price(const capstab_assignment *assignment);

/** The price z of each blossom, which is charged on its boundary. */
CAPSTAB_API const capstab_numbers *
capstab_assignment_blossom_prices(const capstab_assignment *assignment);

/** For each vertex, the smallest blossom that holds it, or -1. */
CAPSTAB_API const int32_t *capstab_assignment_vertex_blossoms(const capstab_assignment *assignment,
                                                              int32_t *count);

/** For each blossom, the smallest blossom around it, which has a smaller index, or -1. */
CAPSTAB_API const int32_t *capstab_assignment_blossom_parents(const capstab_assignment *assignment,
                                                              int32_t *count);

/** For each blossom, its base: an edge e that leaves it, or -1 - v for a vertex v inside it. */
CAPSTAB_API const int32_t *capstab_assignment_blossom_bases(const capstab_assignment *assignment,
                                                            int32_t *count);

/**
 * Checks from the proof alone that `assignment` is optimal, or that the rules are infeasible.
 *
 * Time: O(n + m log n).
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_assignment_verify(capstab_context *context,
                                                     const capstab_graph *graph,
                                                     const capstab_rules *rules,
                                                     const capstab_assignment *assignment);

/**
 * Pairs every row of a matrix with a column, or every column with a row if those are fewer.
 *
 * This and capstab_pairs_solve_edges() take doubles at their binary value, without a graph, and
 * check the proof before they return. They hold 119 - k bits below the top of the largest
 * magnitude, where k is the bit length of the most pairs there could be. Finer bits are rounded.
 *
 * @param weights       Row by row. The worse infinity forbids a pair. The other is refused, and
 *                      so is NaN.
 * @param[out] columns  For each row its column, or -1. All are -1 if no full pairing exists.
 */
CAPSTAB_API capstab_status capstab_pairs_solve_matrix(capstab_context *context, int32_t row_count,
                                                      int32_t column_count, const double *weights,
                                                      capstab_sense sense, int32_t *columns);

/**
 * Finds the best matching of a graph in which every capacity is 1. Self-loops are ignored.
 *
 * @param tails       NULL, or a second double to add to each weight, for more than 53 bits.
 * @param size        Any but CAPSTAB_SIZE_EXACT.
 * @param[out] edges  For each vertex its edge, or -1. All are -1 if the size is infeasible.
 */
CAPSTAB_API capstab_status capstab_pairs_solve_edges(capstab_context *context, int32_t vertex_count,
                                                     int32_t edge_count, const int32_t *ends,
                                                     const double *weights, const double *tails,
                                                     capstab_sense sense, capstab_size size,
                                                     int32_t *edges);

#ifdef __cplusplus
}
#endif

#endif
