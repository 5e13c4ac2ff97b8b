/*
 * Compiles what follows it with 128-bit prices.
 *
 * The shortest paths and the blossom searches only add and compare prices, so one source serves
 * both widths. What they share with the rest of the library is included here first, at its true
 * types. After that int64_t stands for `wide`, and their external functions have other names. A new
 * function that is missing from the list below fails to link.
 */
#ifndef CAPSTAB_ASSIGNMENT_WIDE_PRICES_H
#define CAPSTAB_ASSIGNMENT_WIDE_PRICES_H

#include <stdlib.h>
#include <string.h>

#include "assignment/wide_matching.h"
#include "base/invariant.h"
#include "base/memory.h"
#include "base/queue.h"
#include "base/select.h"

static inline wide wide_min(wide a, wide b)
{
    return a < b ? a : b;
}

static inline wide wide_max(wide a, wide b)
{
    return a > b ? a : b;
}

static inline capstab_status wide_job_tick(struct job *job, wide work)
{
    return job_tick(job, (int64_t)work);
}

/* NOLINTBEGIN(readability-identifier-naming) */
#undef INT64_MAX
#define INT64_MAX ((wide)(~(unsigned_wide)0 >> 1))
#define int64_t wide
#define unsigned_price unsigned_wide
#define min64 wide_min
#define max64 wide_max
#define job_tick wide_job_tick
#define narrow broad

#define blossom_direction wide_blossom_direction
#define blossom_shrink wide_blossom_shrink
#define blossom_split wide_blossom_split
#define blossom_step wide_blossom_step
#define cycle_cheapest wide_cycle_cheapest
#define cycle_close wide_cycle_close
#define cycle_open wide_cycle_open
#define cycles_list wide_cycles_list
#define cycles_round wide_cycles_round
#define cycles_round_all wide_cycles_round_all
#define dual_blossom_cover wide_dual_blossom_cover
#define dual_export wide_dual_export
#define forest_augment wide_forest_augment
#define forest_check wide_forest_check
#define forest_clear_tree wide_forest_clear_tree
#define forest_create wide_forest_create
#define forest_first_vertex wide_forest_first_vertex
#define forest_forget_failures wide_forest_forget_failures
#define forest_grow wide_forest_grow
#define forest_next_vertex wide_forest_next_vertex
#define forest_rescan wide_forest_rescan
#define forest_run wide_forest_run
#define forest_set_label wide_forest_set_label
#define forest_solve wide_forest_solve
#define forest_try_cycle wide_forest_try_cycle
#define repair_create wide_repair_create
#define repair_step wide_repair_step
#define rounding_create wide_rounding_create
/* NOLINTEND(readability-identifier-naming) */

#endif
