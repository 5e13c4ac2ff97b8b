/* The reason for each change of any stabilizer. */
#ifndef CAPSTAB_STABILIZER_EXPLAIN_H
#define CAPSTAB_STABILIZER_EXPLAIN_H

#include "stabilizer/stabilizer.h"

/* Takes back each change alone, and keeps the augmenting walk that appears as its reason. */
capstab_status explain_changes(struct job *job, const capstab_graph *graph,
                               capstab_stabilizer *stabilizer);

#endif
