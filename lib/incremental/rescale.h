/* A change of the decimal scale of a layout, in place. */
#ifndef CAPSTAB_INCREMENTAL_RESCALE_H
#define CAPSTAB_INCREMENTAL_RESCALE_H

#include "incremental/layout.h"

/* Moves to a finer scale, at which the census's ceiling still fits, when the journals have nothing
 * unrecorded. Their marks stay at the old scale. Time: O(n + m). */
void rescale(struct layout *layout, int32_t scale);

/* Takes that back, once the journals and the census are back at the marks from before it. */
void rescale_undo(struct layout *layout, int32_t scale);

#endif
