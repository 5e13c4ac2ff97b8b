/*
 * The guard around every igraph call that can allocate or fail.
 *
 * igraph keeps its handlers, its attribute table and its clean-up stack in process-wide variables
 * that a host may be using, and by default it aborts on an error. Between enter and leave one mutex
 * is held, errors are returned, nothing is printed, and the host's pending objects are out of
 * reach.
 */
#ifndef CAPSTAB_GRAPH_IGRAPH_GUARD_H
#define CAPSTAB_GRAPH_IGRAPH_GUARD_H

#include <igraph.h>

#include "base/job.h"

/* What the host had set. */
struct igraph_guard {
    igraph_error_handler_t *on_error;
    igraph_warning_handler_t *on_warning;
    igraph_interruption_handler_t *on_interruption;
    igraph_progress_handler_t *on_progress;
    igraph_attribute_table_t *attributes;
};

/* There is no attribute table inside. */
struct igraph_guard guard_enter(void);

/* Turns an igraph error into a status, with igraph's reason as the message. Call it inside. */
capstab_status guard_status(struct job *job, igraph_error_t error);

void guard_leave(const struct igraph_guard *guard);

#endif
