/* The inside of a fractional optimum. */
#ifndef CAPSTAB_FRACTIONAL_FRACTIONAL_H
#define CAPSTAB_FRACTIONAL_FRACTIONAL_H

#include <capstab/fractional.h>

#include "fractional/network.h"
#include "walk/walk.h"

struct capstab_fractional {
    struct pool pool;
    capstab_engine engine;
    int32_t edge_count;
    uint8_t *halves;
    capstab_numbers value;     /* These three have the graph's scale and the divisor 2. */
    capstab_numbers prices;    /* Narrow. */
    capstab_numbers surpluses; /* Narrow. */
    int32_t cycle_count;
    capstab_walk *cycles;
};

/* `*out` is set only on success. */
capstab_status fractional_solve(struct job *job, const capstab_graph *graph, capstab_engine engine,
                                capstab_fractional **out);

/* Makes the result for a rounded network. `*out` is set only on success. */
capstab_status fractional_from_network(struct job *job, const capstab_graph *graph,
                                       const struct network *network, capstab_fractional **out);

capstab_status fractional_verify(struct job *job, const capstab_graph *graph, const uint8_t *halves,
                                 const capstab_numbers *prices);

#endif
