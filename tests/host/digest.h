/*
 * Hashes of results, through every public accessor. NULL, 0 and "" leave a digest of 0 as it is, so
 * the digest of a NULL object is 0 exactly when its accessors keep their promise about NULL.
 */
#ifndef CAPSTAB_TESTS_DIGEST_H
#define CAPSTAB_TESTS_DIGEST_H

#include <capstab/capstab.h>

#include "support/suite.h"

/* Hashes an array from an accessor whose last argument is the count, which may be NULL. */
#define DIGEST_ARRAY(accessor, ...)                                                                \
    do {                                                                                           \
        int32_t count = -1;                                                                        \
        const void *items = accessor(__VA_ARGS__, &count);                                         \
        EXPECT(count >= 0 && items == accessor(__VA_ARGS__, NULL));                                \
        digest_bytes(digest, items, (size_t)count * sizeof *accessor(__VA_ARGS__, NULL));          \
    } while (0)

void digest_integer(uint64_t *digest, int64_t value);
void digest_double(uint64_t *digest, double value);
void digest_text(uint64_t *digest, const char *text);
void digest_bytes(uint64_t *digest, const void *bytes, size_t size);

/* Each is in the file of operations for its header. One that no other file uses is static there. */
void digest_auxiliary(uint64_t *digest, const capstab_auxiliary *auxiliary);
void digest_core(uint64_t *digest, const capstab_core *core);
void digest_drawing(uint64_t *digest, const capstab_drawing *drawing);
void digest_fractional(uint64_t *digest, const capstab_fractional *fractional);
void digest_graph(uint64_t *digest, const capstab_graph *graph);
void digest_market(uint64_t *digest, const capstab_market *market);
void digest_matching(uint64_t *digest, const capstab_matching *matching);
void digest_membership(uint64_t *digest, const capstab_membership *membership);
void digest_numbers(uint64_t *digest, const capstab_numbers *numbers);
void digest_outcome(uint64_t *digest, const capstab_outcome *outcome);
void digest_reduction(uint64_t *digest, const capstab_reduction *reduction);
void digest_stability(uint64_t *digest, const capstab_stability *stability);
void digest_stabilizer(uint64_t *digest, const capstab_stabilizer *stabilizer);
void digest_structure(uint64_t *digest, const capstab_structure *structure);
void digest_walk(uint64_t *digest, const capstab_walk *walk);

#endif
