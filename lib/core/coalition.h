/* Coalitions in a graph of at most MAX_PLAYERS players, as sets of bits. */
#ifndef CAPSTAB_CORE_COALITION_H
#define CAPSTAB_CORE_COALITION_H

#include <capstab/core.h>

#include "graph/units.h"
#include "matching/matching.h"

enum {
    MAX_PLAYERS = CAPSTAB_CORE_MAX_PLAYERS
};

struct coalition {
    uint32_t players;
    wide worth; /* ν of the players, in the graph's scale. */
};

static inline bool coalition_has(uint32_t players, int32_t player)
{
    return (players >> player) & 1U;
}

/* The weight of a c-matching, in its graph's scale. */
static inline wide matching_worth(const capstab_matching *matching)
{
    return numbers_numerator(&matching->value, 0);
}

/* Finds the best c-matching among `players`, by the graph's own edge ids. */
capstab_status coalition_match(struct job *job, const capstab_graph *graph, uint32_t players,
                               capstab_matching **out);

/*
 * Finds a coalition that blocks the payoffs, which are not negative, or proves that there is none
 * and leaves `*found` without players. The graph is a component, as components.h lists them.
 */
capstab_status coalition_find_blocking(struct job *job, const capstab_graph *graph,
                                       const struct common_unit *payoffs, struct coalition *found);

#endif
