/*
 * The inside of a market that can be edited.
 *
 * Every edit opens a step, which remembers how to get back to before it. So a failure and an undo
 * are the same thing. The steps are forgotten whenever no checkpoint is open.
 */
#ifndef CAPSTAB_INCREMENTAL_LIVE_H
#define CAPSTAB_INCREMENTAL_LIVE_H

#include <capstab/live.h>

#include "incremental/layout.h"

/* The state before an edit. An edit changes the scale first, then the rows, and then the optima. */
struct step {
    struct layout *layout;
    struct checkpoint optimum;
    struct maximum_mark maximum;
    size_t row_change_count;
    struct census census;
    int32_t scale;
    int32_t vertex;   /* Whose capacity the edit changes, or -1, */
    int64_t capacity; /* and what that was. */
};

struct capstab_live {
    struct pool pool;
    struct job job; /* Of the edit in flight. The layouts point to it. */
    capstab_rounding rounding;
    bool is_signed; /* Whether an edit may bring a negative weight. */
    struct layout *layout;
    capstab_numbers value, fractional_value;

    struct step *steps;
    size_t step_room;
    int32_t step_count;
    struct id_list checkpoints; /* For each, the number of steps before it. */
};

enum edit_kind {
    EDIT_WEIGHT,
    EDIT_REMOVE_EDGE,
    EDIT_DROP_EDGE, /* Removes the edge if there is one. */
    EDIT_CAPACITY,
    EDIT_ADD_VERTEX,
    EDIT_REMOVE_VERTEX
};

struct edit {
    enum edit_kind kind;
    int32_t u, v; /* An edit of a vertex has only u. */
    int64_t capacity;
    struct decimal weight;
    bool is_signed; /* Whether the weight may be negative, even in a market that has not said so. */
};

/* Checks an edit and makes it, or else leaves the market as it was. */
capstab_status live_edit(struct job *job, capstab_live *live, const struct edit *edit);

/* The part of that in live_edits.c: it runs within a step, and may stop anywhere if it fails. */
capstab_status live_make_edit(capstab_live *live, const struct edit *edit);

/* Returns NULL, or why a number is no weight, as in "is negative". */
const char *live_weight_fault(struct decimal weight, bool is_signed);

/* Fails unless the market has the vertex. */
capstab_status live_check_vertex(struct job *job, const capstab_live *live, int32_t vertex);

#endif
