/* The checkers of prices and, included, of walks. Each fails with CAPSTAB_ERROR_REJECTED. */
#ifndef CAPSTAB_STABILITY_VERIFY_H
#define CAPSTAB_STABILITY_VERIFY_H

#include "walk/verify.h"

/* Checks that `prices` prove the c-matching stable. Time: O(n + m). */
capstab_status prices_verify(struct job *job, const capstab_graph *graph, const struct deals *deals,
                             const capstab_numbers *prices);

/* The same under other capacities, and without the vertices that are `gone`, which may be NULL. */
capstab_status prices_verify_altered(struct job *job, const capstab_graph *graph,
                                     const int64_t *capacity, const bool *gone,
                                     const struct deals *deals, const capstab_numbers *prices);

#endif
