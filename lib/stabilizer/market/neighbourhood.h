/*
 * What lies near an odd cycle, breadth first along the edges that a repair is likely to use: those
 * with flow, and a few of least slack. So a hub or a dense graph does not flood the search.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_NEIGHBOURHOOD_H
#define CAPSTAB_STABILIZER_MARKET_NEIGHBOURHOOD_H

#include "base/select.h"
#include "stabilizer/market/moves.h"

struct neighbourhood {
    struct moves *moves;
    struct queue reached;
    int32_t *steps;     /* Of a reached vertex, from where the search began. */
    int32_t scanned;    /* How many of the reached vertices have been scanned. */
    struct keyed *arcs; /* Room for those of one vertex. */
};

/* The caller checks pool_status(). */
struct neighbourhood neighbourhood_create(struct pool *pool, struct moves *moves);

/* Starts from a vertex; or if it is on an odd cycle, from all of that, the cheapest vertex first.
 */
void neighbourhood_begin(struct neighbourhood *near, int32_t vertex);

/* Scans the next reached vertex, and returns it. Returns -1 if there is none. */
int32_t neighbourhood_next(struct neighbourhood *near);

/* The steps to a vertex, or INT32_MAX if it has not been reached. */
static inline int32_t neighbourhood_steps(const struct neighbourhood *near, int32_t vertex)
{
    return near->reached.holds[vertex] ? near->steps[vertex] : INT32_MAX;
}

/* Lists the `most` moves nearest to `root` that would change the flow, into `list`. */
capstab_status neighbourhood_list_moves(struct neighbourhood *near, int32_t root, int32_t most,
                                        struct id_list *list);

#endif
