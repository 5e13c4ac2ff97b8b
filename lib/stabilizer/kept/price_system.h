/*
 * Prices that keep a c-matching stable while constraints are lifted and put back.
 *
 * The c-matching is a flow in the double cover. Lifting a constraint keeps the prices valid. To put
 * one back, the flow engine's shortest paths move the prices toward it. If a path opens before they
 * get there, it is part of a feasible augmenting walk, and the constraint stays lifted. The flow is
 * put back as it was either way, so the prices are valid even after a call has failed.
 */
#ifndef CAPSTAB_STABILIZER_KEPT_PRICE_SYSTEM_H
#define CAPSTAB_STABILIZER_KEPT_PRICE_SYSTEM_H

#include "fractional/repair.h"
#include "walk/walk.h"

struct price_system {
    struct job *job;
    const capstab_graph *graph;
    const struct deals *deals;
    int64_t zoom;           /* The weights are multiplied by this. */
    struct network network; /* It has the graph's ids, and its pool holds all that is here. */
    int32_t *arc_of;        /* For each edge. */
    struct repair repair;
    struct change_log log;
    struct id_list walk; /* The arcs of the walk that the last constraint failed on. */
};

/*
 * Starts with all constraints, and with prices that the caller makes valid by lifting some. With a
 * `zoom` of 1 the prices stay whole halves of the weights' unit; with 2, subsidies may be halves.
 * The system must not move. The caller releases `system->network.pool`, also after a failure.
 */
capstab_status price_system_create(struct job *job, const capstab_graph *graph,
                                   const struct deals *deals, const int64_t *prices_2x,
                                   int64_t zoom, struct price_system *system);

/* The four ways to lift constraints. `amount` is multiplied by the zoom already. */
void price_system_saturate(struct price_system *system, int32_t vertex);
void price_system_remove(struct price_system *system, int32_t exposed_vertex);
void price_system_forbid(struct price_system *system, int32_t unused_edge);
void price_system_subsidize(struct price_system *system, int32_t kept_edge, int64_t amount);

/* Tries to put back the constraints of a vertex, or of an edge. Time: O(m log n). */
capstab_status price_system_restore_vertex(struct price_system *system, int32_t vertex, bool *fits);
capstab_status price_system_restore_edge(struct price_system *system, int32_t edge, bool *fits);

/* Builds, from `pool`, the walk that the last constraint failed on. */
capstab_status price_system_walk(const struct price_system *system, struct pool *pool,
                                 capstab_walk *walk);

#endif
