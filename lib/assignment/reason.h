/* Says in a sentence what the barrier of an infeasible assignment proves, and of whom. */
#ifndef CAPSTAB_ASSIGNMENT_REASON_H
#define CAPSTAB_ASSIGNMENT_REASON_H

#include "assignment/assignment.h"
#include "assignment/remainder.h"

/* Sets the players and the reason of an assignment that has its cause, roles and shortfalls. */
capstab_status reason_write(struct job *job, const struct remainder *remainder,
                            capstab_assignment *assignment);

#endif
