/*
 * A maximum flow on the copies without slack, by push and relabel (Goldberg and Tarjan 1988).
 *
 * Where many edges are tied, most shortest paths change no price, and each would search the same
 * large plateau of such copies. Here all the units cross it together.
 */
#ifndef CAPSTAB_FRACTIONAL_PUSH_RELABEL_H
#define CAPSTAB_FRACTIONAL_PUSH_RELABEL_H

#include "fractional/network.h"

/* Makes as many nodes content as can be without changing a price. */
capstab_status push_relabel_run(struct job *job, struct network *network);

#endif
