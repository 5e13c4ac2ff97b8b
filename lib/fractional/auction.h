/*
 * The auction algorithm (Bertsekas 1979), which is also the refinement step of cost scaling
 * (Goldberg and Tarjan 1990).
 *
 * Here a copy may be off by ε from complementary. Prices fall on one side and rise on the other. A
 * bidder is a falling node with room and a price, or a rising node that is overfull. It flips the
 * copies with the least slack and moves its price past them, which may make bidders of the nodes
 * across. No node becomes discontent in any other way.
 */
#ifndef CAPSTAB_FRACTIONAL_AUCTION_H
#define CAPSTAB_FRACTIONAL_AUCTION_H

#include "base/select.h"
#include "fractional/network.h"

struct auction {
    struct job *job;
    struct network *network;
    int64_t zoom;    /* Weights are multiplied by this, so that ε can go below their unit. */
    int64_t ceiling; /* The largest weight, times the zoom. No price needs to be higher. */
    int64_t epsilon; /* A power of two. */
    int falling_side;
    int64_t work; /* Arcs scanned so far. */

    struct queue bidders; /* Vertex v has the nodes 2v and 2v + 1. */
    int64_t hub_degree;
    int32_t *turns_waited;
    struct keyed *offers;
};

/* The caller sets ε, and multiplies the prices by the zoom. */
capstab_status auction_create(struct job *job, struct pool *pool, struct network *network,
                              struct auction *auction);

/* Chooses the falling side, and queues its bidders. */
void auction_open(struct auction *auction, int falling_side);

/* How many copies the bidders have to flip between them. */
int64_t auction_count_units(const struct auction *auction);

/* Takes bids until at most `stragglers` units are left, or `effort` arcs have been scanned. */
capstab_status auction_run(struct auction *auction, int32_t stragglers, int64_t effort);

#endif
