/* Solves the LP of bondareva_shapley.h with lp_solve, to learn which coalitions matter. */
#ifndef CAPSTAB_CORE_COLUMN_GENERATION_H
#define CAPSTAB_CORE_COLUMN_GENERATION_H

#include "core/columns.h"

/*
 * Adds coalitions to `columns` until lp_solve's payoffs satisfy them all, or exceed `worth`. This
 * is in floating point, so it gives no verdict, and stops quietly if lp_solve fails.
 *
 * Adds to `perturbation`, for each player, how many columns of lp_solve's last basis hold it.
 */
capstab_status columns_generate(struct columns *columns, wide worth, int32_t *perturbation);

#endif
