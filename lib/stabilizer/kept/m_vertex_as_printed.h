/* Algorithms 1 and 2 of the paper. */
#ifndef CAPSTAB_STABILIZER_KEPT_M_VERTEX_AS_PRINTED_H
#define CAPSTAB_STABILIZER_KEPT_M_VERTEX_AS_PRINTED_H

#include "stabilizer/stabilizer.h"

/* The branches of Algorithm 1, by its line numbers. The walk is from a copy of u to one of v. */
enum paper_branch {
    PAPER_NO_WALK,      /* 5 */
    PAPER_BOTH_COVERED, /* 9 */
    PAPER_U_COVERED,    /* 11 */
    PAPER_V_COVERED,    /* 13 */
    PAPER_SAME_ENDS,    /* 16 */
    PAPER_CYCLE,        /* 20 */
    PAPER_BICYCLE,      /* 20 */
    PAPER_FLOWER_AT_U,  /* 22 */
    PAPER_FLOWER_AT_V,  /* 24 */
    PAPER_TRACEBACK_U,  /* 28 */
    PAPER_TRACEBACK_V,  /* 30 */
    PAPER_BOTH_ENDS,    /* Line 9 of Algorithm 2. */
    PAPER_LP_HIGHER,    /* 32 */
    PAPER_LP_EQUAL,     /* 34 */
    PAPER_BRANCH_COUNT
};

/* capstab_stabilizer_solve_paper(), which also adds to `tally` each time it takes a branch. */
capstab_status paper_solve(struct job *job, const capstab_graph *graph, int32_t matching_count,
                           const int32_t *matching, uint32_t flags,
                           int64_t tally[PAPER_BRANCH_COUNT], capstab_stabilizer **out);

#endif
