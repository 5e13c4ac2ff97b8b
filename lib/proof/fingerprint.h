/*
 * What a saved answer says of itself: the version of its format, and which market it is for.
 *
 * The hashes do not depend on the order of players or deals. They only tell a wrong file from a
 * wrong answer: every claim is checked against the market itself, so nothing rests on them.
 */
#ifndef CAPSTAB_PROOF_FINGERPRINT_H
#define CAPSTAB_PROOF_FINGERPRINT_H

#include "io/market/market.h"

enum {
    PROOF_VERSION = 1, /* This release writes it, and reads all up to it. */
    HASH_SIZE = 17
};

struct fingerprint {
    char names[HASH_SIZE];
    char capacities[HASH_SIZE];
    char weights[HASH_SIZE];
    int64_t capacity; /* That of every player, or -1 if they differ. */
};

capstab_status fingerprint_take(struct job *job, const capstab_market *market,
                                struct fingerprint *print);

#endif
