/* The vertex-, capacity- and edge-stabilizer: the least change after which some deals are stable.
 */
#ifndef CAPSTAB_STABILIZER_MARKET_SEARCH_H
#define CAPSTAB_STABILIZER_MARKET_SEARCH_H

#include "stabilizer/task.h"

/* Fills the task's result. */
capstab_status market_solve(const struct task *task);

#endif
