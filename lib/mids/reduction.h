/* The reduction from minimum independent dominating set (MIDS): Theorem 6 of the paper. */
#ifndef CAPSTAB_MIDS_REDUCTION_H
#define CAPSTAB_MIDS_REDUCTION_H

#include <capstab/mids.h>

#include "graph/graph.h"

/*
 * G′ lists the vertices of G, then those that each Γ_v adds, then those that each Γ_uv^i adds, by
 * edge and then by i. A gadget's are in the order of their roles, and so are the ends of an edge.
 */
struct capstab_reduction {
    struct pool pool;
    capstab_graph *original; /* G. */
    capstab_graph *graph;    /* G′. */
    int32_t *roles;
    int32_t *origins;
    int32_t *indices;
};

/* How many vertices each kind of gadget adds. */
enum {
    VERTEX_GADGET_SIZE = 4,
    EDGE_GADGET_SIZE = 5
};

/* The id of v1 in Γ_v. */
static inline int32_t vertex_gadget(const capstab_graph *original, int32_t vertex)
{
    return original->vertex_count + VERTEX_GADGET_SIZE * vertex;
}

/* The id of e1 in Γ_uv^i. */
static inline int32_t edge_gadget(const capstab_graph *original, int32_t edge, int32_t i)
{
    int32_t n = original->vertex_count;
    return vertex_gadget(original, n) + EDGE_GADGET_SIZE * (edge * n + i - 1);
}

/* Marks the vertices in a new array from `pool`. Fails with `status` if one is given twice. */
capstab_status mids_mark(struct job *job, struct pool *pool, const capstab_graph *graph,
                         int32_t count, const int32_t *vertices, capstab_status status,
                         bool **chosen);

/* Fails with `status` unless the `chosen` vertices are independent and dominating. */
capstab_status mids_check(struct job *job, const capstab_graph *graph, const bool *chosen,
                          capstab_status status);

/* `*out` is set only on success. */
capstab_status reduction_create(struct job *job, const capstab_graph *graph,
                                capstab_reduction **out);

/* The body of capstab_reduction_to_set(). `*set_size` starts at 0. */
capstab_status reduction_to_set(struct job *job, const capstab_reduction *reduction, int32_t count,
                                const int32_t *vertices, int32_t *set, int32_t *set_size);

#endif
