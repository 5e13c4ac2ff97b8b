/* The search for a feasible augmenting walk of bounded length: Lemma 2(a) of the paper. */
#ifndef CAPSTAB_WALK_BOUNDED_SEARCH_H
#define CAPSTAB_WALK_BOUNDED_SEARCH_H

#include "walk/walk.h"

struct bounded_search;

/* Makes the workspace for any number of searches. It lives in `pool`. */
capstab_status bounded_search_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                                     const struct deals *deals, struct bounded_search **out);

/* Keeps all later walks away from `vertex`. */
void bounded_search_remove(struct bounded_search *search, int32_t vertex);

/*
 * Fills `walk`, from `pool`, with a shortest feasible augmenting walk of at most `max_length` edges
 * from the exposed vertex `start`. If there is none, its vertices are NULL.
 */
capstab_status bounded_search_run(struct bounded_search *search, int32_t start, int32_t max_length,
                                  struct pool *pool, capstab_walk *walk);

#endif
