/* The lp_solve engine. */
#ifndef CAPSTAB_FRACTIONAL_LP_ENGINE_H
#define CAPSTAB_FRACTIONAL_LP_ENGINE_H

#include "fractional/network.h"

/*
 * Fills a fresh network with lp_solve's answer, rounded to odd cycles, if it gives one. The answer
 * is unchecked, and only the sum of a vertex's two prices has a meaning.
 */
capstab_status lp_engine_solve(struct job *job, struct network *network, bool *answered);

#endif
