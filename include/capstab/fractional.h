/**
 * @file
 * The fractional c-matching LP and its dual:
 *
 *     maximise w·x       subject to  x(δ(v)) ≤ c_v,  0 ≤ x ≤ 1
 *     minimise c·y + Σz  subject to  y_u + y_v + z_uv ≥ w_uv,  y ≥ 0,  z ≥ 0
 */
#ifndef CAPSTAB_FRACTIONAL_H
#define CAPSTAB_FRACTIONAL_H

#include <capstab/walk.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_fractional capstab_fractional;

typedef enum capstab_engine {
    CAPSTAB_ENGINE_AUTO = 0,     /**< Flow, or a built-in lp_solve up to 1,000 edges. */
    CAPSTAB_ENGINE_LP_SOLVE = 1, /**< The simplex method. Flow answers if it fails the check. */
    CAPSTAB_ENGINE_FLOW = 2      /**< An exact flow in the bipartite double cover. */
} capstab_engine;

/**
 * Finds an optimum x in which the edges with x = 1/2 form vertex-disjoint odd cycles, and an
 * optimal dual. An answer from lp_solve is returned only if it passes the exact duality check.
 *
 * Memory: O(n + m) with the flow engine.
 *
 * @param[out] out  Release with capstab_fractional_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_fractional_solve(capstab_context *context,
                                                    const capstab_graph *graph,
                                                    capstab_engine engine,
                                                    capstab_fractional **out);

/**
 * Finds an optimum with the fewest odd cycles. Their number is 0 exactly when the graph is stable,
 * and is the least total capacity whose removal makes it so.
 */
CAPSTAB_API capstab_status capstab_fractional_solve_fewest_cycles(capstab_context *context,
                                                                  const capstab_graph *graph,
                                                                  capstab_fractional **out);

CAPSTAB_API void capstab_fractional_free(capstab_fractional *fractional);

/** The optimal value ν_f. */
CAPSTAB_API const capstab_numbers *capstab_fractional_value(const capstab_fractional *fractional);

/** 2x for each edge: 0, 1 or 2. */
CAPSTAB_API const uint8_t *capstab_fractional_halves(const capstab_fractional *fractional,
                                                     int32_t *count);

/** The price y of each vertex. */
CAPSTAB_API const capstab_numbers *capstab_fractional_prices(const capstab_fractional *fractional);

/** The surplus z = max(0, w - y_u - y_v) of each edge. */
CAPSTAB_API const capstab_numbers *
capstab_fractional_surpluses(const capstab_fractional *fractional);

CAPSTAB_API int32_t capstab_fractional_cycle_count(const capstab_fractional *fractional);

/** One odd cycle, as a closed walk; NULL if `index` is out of range. */
CAPSTAB_API const capstab_walk *capstab_fractional_cycle(const capstab_fractional *fractional,
                                                         int32_t index);

/** The engine whose answer this is; never CAPSTAB_ENGINE_AUTO. */
CAPSTAB_API capstab_engine capstab_fractional_engine(const capstab_fractional *fractional);

/**
 * Checks that x = `halves` / 2 and y = `prices` are optimal for the LP and its dual.
 *
 * Time: O(n + m).
 *
 * @return CAPSTAB_OK, or CAPSTAB_ERROR_REJECTED with the reason in the context.
 */
CAPSTAB_API capstab_status capstab_fractional_verify(capstab_context *context,
                                                     const capstab_graph *graph, int32_t count,
                                                     const uint8_t *halves,
                                                     const capstab_numbers *prices);

#ifdef __cplusplus
}
#endif

#endif
