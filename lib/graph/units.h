/* Brings a caller's numbers and a graph's weights to one unit, so that they compare as integers. */
#ifndef CAPSTAB_GRAPH_UNITS_H
#define CAPSTAB_GRAPH_UNITS_H

#include "graph/graph.h"

struct common_unit {
    wide *values;       /* The numbers, each below WIDE_LIMIT in size. */
    wide weight_factor; /* Edge e weighs weight[e] × weight_factor, also below WIDE_LIMIT. */
};

/* Fails unless there are `count` numbers and a unit that fits. `what` names them, as "prices". */
capstab_status common_unit_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                                  const capstab_numbers *numbers, int32_t count, const char *what,
                                  struct common_unit *unit);

#endif
