/* A bargaining outcome: the verdict on a c-matching and, if that is stable, its division. */
#ifndef CAPSTAB_BARGAINING_OUTCOME_H
#define CAPSTAB_BARGAINING_OUTCOME_H

#include <capstab/stability.h>

#include "bargaining/division.h"

struct capstab_outcome {
    struct pool pool;
    capstab_stability *stability; /* The c-matching, and its prices or its walk. */
    struct division division;     /* Filled only if that is stable. */
};

#endif
