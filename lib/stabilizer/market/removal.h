/* The vertex-stabilizer. */
#ifndef CAPSTAB_STABILIZER_MARKET_REMOVAL_H
#define CAPSTAB_STABILIZER_MARKET_REMOVAL_H

#include "stabilizer/stabilizer.h"

/* `*out` is set only on success. */
capstab_status removal_solve(struct job *job, const capstab_graph *graph, double search_seconds,
                             capstab_stabilizer **out);

#endif
