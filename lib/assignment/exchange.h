/* Moves from one maximum-weight c-matching towards another, and keeps its proof. */
#ifndef CAPSTAB_ASSIGNMENT_EXCHANGE_H
#define CAPSTAB_ASSIGNMENT_EXCHANGE_H

#include "assignment/reduction.h"

/*
 * Changes the reduction's optimum into one with `count` deals. `other` is an optimum too, with that
 * many deals or with a number beyond it.
 */
capstab_status exchange_towards(struct job *job, struct reduction *reduction,
                                const capstab_matching *other, int64_t count);

#endif
