/*
 * New edges in a network whose arcs are stored in rows.
 *
 * An edge takes a spare arc in the row of each end. A full row borrows one from the nearest later
 * row that has one: each row between moves its first arc to its end, and starts one place later.
 */
#ifndef CAPSTAB_INCREMENTAL_ROWS_H
#define CAPSTAB_INCREMENTAL_ROWS_H

#include "incremental/layout.h"

/* One step that can be undone. */
struct row_change {
    enum {
        ROW_RELINKED, /* The spare `arc` had this `head`, `twin` and `edge`. */
        ROW_MOVED,    /* What was at `arc` is now at `twin`. */
        ROW_SHIFTED   /* The row of `head` starts one place later. */
    } kind;
    int32_t arc, head, twin, edge;
};

/* The arc of the edge from u to v, or -1. Both are public ids. Time: linear in the smaller degree.
 */
int32_t rows_find(const struct layout *layout, int32_t u, int32_t v);

/*
 * Joins u to v by an edge of ABSENT_WEIGHT, when the journals have nothing unrecorded. Gives its
 * arc, or -1 if it is time for a new layout.
 */
capstab_status rows_join(struct layout *layout, int32_t u, int32_t v, int32_t *arc);

/* Takes back all but the first `count` changes, once the journals are back at that state. */
void rows_undo(struct layout *layout, size_t count);

#endif
