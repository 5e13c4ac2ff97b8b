/* The inside of a remedy, and one call that solves it. */
#ifndef CAPSTAB_STABILIZER_REMEDY_H
#define CAPSTAB_STABILIZER_REMEDY_H

#include "stabilizer/stabilizer.h"

struct capstab_remedy {
    struct pool pool;
    capstab_action action;
    bool keeps_deals;
    struct id_list matching; /* Its count may be CAPSTAB_MAXIMUM_MATCHING. */
    bool has_costs;
    capstab_numbers costs;
    struct id_list protected_vertices;
    double search_seconds;
    bool explains;
    bool ignores_value; /* For the short cuts, which minimise the cost alone. */
    capstab_gap_callback callback;
    void *callback_data;
};

capstab_status remedy_check_seconds(struct job *job, double search_seconds);

/* `*out` is set only on success. */
capstab_status remedy_solve(struct job *job, const capstab_graph *graph,
                            const capstab_remedy *remedy, capstab_stabilizer **out);

/* Like capstab_stabilizer_solve(). */
capstab_status remedy_solve_removal(struct job *job, const capstab_graph *graph,
                                    double search_seconds, capstab_stabilizer **out);

#endif
