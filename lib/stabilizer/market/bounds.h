/*
 * Lower bounds on the cost, by the implicit hitting set method.
 *
 * Each region gives a clause that every stabilizer satisfies. Stability is not hereditary, so a
 * region that is found after some moves has those as its conditions. A best solution of the clauses
 * bounds the cost. If it is not stable, its odd cycles give new regions; if it is, it is a best
 * stabilizer. The regions without conditions make the certificate.
 *
 * Each connected component counts the highest of this bound, that of its deficiency, and that of
 * remainder.c, which mixes the two.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_BOUNDS_H
#define CAPSTAB_STABILIZER_MARKET_BOUNDS_H

#include "cover/hitting_set.h"
#include "stabilizer/evidence.h"
#include "stabilizer/market/incumbent.h"
#include "stabilizer/market/region.h"

enum argument {
    BY_REGIONS,
    BY_DEFICIENCY,
    BY_REMAINDER,
    ARGUMENT_COUNT
};

struct component_account {
    wide bound;
    wide cost; /* Of the incumbent's moves in it. */
    wide certified[ARGUMENT_COUNT];
    wide by_regions; /* A sum in the making. */
};

struct bounds {
    const struct task *task;
    struct moves *moves;
    struct barrier barrier;
    struct region region;
    int32_t *component; /* For each vertex, or -1 in one that is stable as it is. */
    struct component_account *accounts;
    struct evidence deficiencies; /* One exhibit for each component. */
    struct evidence regions;
    struct evidence released;   /* Some of the regions, */
    struct evidence remainders; /* and what they leave of their components. */

    struct hitting_set clauses; /* Over the moves. */
    struct id_list literals;
    struct id_list listed;
    bool *wanted;
    int32_t *too_large; /* For each vertex, the size at which its cycle's region was given up. */
    int32_t most_size;
    wide bound; /* NO_SOLUTION or more if there is no stabilizer. */
};

/*
 * Tidies a position without moves, and bounds it by the deficiencies. `bounds` must stay where it
 * is, and be given to bounds_release(), also after a failure.
 */
capstab_status bounds_create(const struct task *task, struct pool *pool, struct moves *moves,
                             struct bounds *bounds);

void bounds_release(struct bounds *bounds);

/* Adds up the accounts' bounds. */
void bounds_add_up(struct bounds *bounds);

/* Brings the accounts' costs up to date. */
void bounds_count_costs(struct bounds *bounds, const struct incumbent *incumbent);

/*
 * Raises the bound with about `effort`. It may improve the incumbent, and ends at a tidy position
 * that nearly satisfies the clauses, and is a good start for a construction.
 */
capstab_status bounds_raise(struct bounds *bounds, struct incumbent *incumbent, int64_t effort);

/* Tries to raise the bound as remainder.c describes. It ends at a tidy position. */
capstab_status bounds_try_remainders(struct bounds *bounds, const struct incumbent *incumbent,
                                     int64_t effort);

/* Brings the accounts up to date with the exhibits' bounds. Returns how much is certified. */
wide bounds_sum_certificates(struct bounds *bounds);

/* Finds the certificate for the regions so far. */
capstab_status bounds_certify(struct bounds *bounds);

/* Writes the bound and its certificate, or that there is no stabilizer. */
capstab_status bounds_export(struct bounds *bounds, capstab_stabilizer *result);

#endif
