/* The parts of the stabilizers' checker. Each fails with CAPSTAB_ERROR_REJECTED, and says why. */
#ifndef CAPSTAB_STABILIZER_VERIFY_H
#define CAPSTAB_STABILIZER_VERIFY_H

#include "stabilizer/stabilizer.h"

/* Checks all that has a certificate, and passes over what stands on an exhausted search. */
capstab_status stabilizer_verify(struct job *job, const capstab_graph *graph,
                                 const capstab_stabilizer *stabilizer);

/* Fails with the code "not-proved" if only an exhausted search says that there is no set. */
capstab_status stabilizer_require_proof(struct job *job, const capstab_stabilizer *stabilizer);

/* Checks the certificate of the bound, or of there being no set. `deals` are the stabilizer's. */
capstab_status bound_verify(struct job *job, struct pool *scratch, const capstab_graph *graph,
                            const struct deals *deals, const capstab_stabilizer *stabilizer);

/* Whether changes that cost at least `cost` have to number at least `lower_bound`. */
static inline bool bound_implies_count(const capstab_stabilizer *stabilizer, wide cost)
{
    const struct costs *costs = &stabilizer->costs;
    return (stabilizer->lower_bound - 1) * costs->dearest * costs->unit < cost;
}

struct region_checker {
    struct job *job;
    struct pool *pool;
    const capstab_graph *graph;
    const struct price_range **range; /* For each vertex, or NULL. */
    uint8_t *offered;                 /* For each edge, bit i says that it is an offer to end i. */
    int64_t *tally;                   /* For each vertex or odd component. */

    /* What the last obstruction rests on. An id may be listed twice. */
    struct id_list vertices;
    struct id_list edges;
};

/* The caller checks pool_status(). */
struct region_checker region_checker_create(struct job *job, struct pool *pool,
                                            const capstab_graph *graph);

/* Checks a region, and finds the deficiency that it proves. Time: linear in its degrees. */
capstab_status region_verify(struct region_checker *checker, const struct obstruction *region,
                             int32_t *deficiency);

#endif
