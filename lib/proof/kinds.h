/*
 * The kinds of answers. Each has a writer and an audit. An audit rebuilds the result from the
 * answer's own keys and the certificate, hands it to the result's checker, and only then records
 * those keys as proved.
 */
#ifndef CAPSTAB_PROOF_KINDS_H
#define CAPSTAB_PROOF_KINDS_H

#include "bargaining/division.h"
#include "matching/stability.h"
#include "proof/audit.h"
#include "proof/writer.h"
#include "stabilizer/stabilizer.h"

capstab_status audit_match(struct reader *reader);
capstab_status audit_assign(struct reader *reader);
capstab_status audit_fractional(struct reader *reader);
capstab_status audit_check(struct reader *reader);
capstab_status audit_stabilize(struct reader *reader);
capstab_status audit_bargain(struct reader *reader);
capstab_status audit_core(struct reader *reader);

/* blossoms.c */

/* The nested sets of a dual, as a maximum c-matching or an assignment has them. */
struct blossoms {
    bool has_vertex_bases; /* If so a base below 0 is -1 - v, and otherwise -1 is none. */
    capstab_numbers prices;
    int32_t *innermost; /* For each vertex. */
    int32_t *parents;
    int32_t *bases;
};

/* The keys "blossoms" and "innermost". */
void write_blossoms(struct writer *writer, const struct blossoms *blossoms);
capstab_status read_blossoms(struct reader *reader, const struct json *object, struct unit unit,
                             struct blossoms *blossoms);

/* matching.c */

/* The key "maximum": the duals, and unless the answer lists them, the deals. */
void write_maximum(struct writer *writer, const capstab_matching *matching, bool with_deals);

/* Reads it, unchecked. `deals` are the answer's, or NULL if "maximum" has its own. */
capstab_status read_maximum(struct reader *reader, const struct deals *deals,
                            capstab_matching *matching);

/* Reads "matching", and checks that it is a c-matching of the weight "value". */
capstab_status audit_deals(struct reader *reader, struct deals *deals);

/* A verdict under `key`, "value", "matching", and if it is no, "walk". */
void write_verdict(struct writer *writer, const char *key, const capstab_stability *stability);
capstab_status write_verdict_certificate(struct writer *writer, const char *kind,
                                         const capstab_stability *stability);

/* Checks all of that, and leaves a verdict of yes for the caller to prove. */
capstab_status audit_verdict(struct reader *reader, const char *key, struct deals *deals,
                             bool *is_stable);

/* outcome.c */

/* The keys "shares", "payoffs", "outside_options" and "residual". */
void write_division(struct writer *writer, int32_t count, const int32_t *edges,
                    const struct division *division);

/* Reads them from `object`, and checks that they are a stable outcome of `graph`, which has the
 * same ids as the reader's. `deals` are those that it divides. */
capstab_status check_division(struct reader *reader, const struct json *object,
                              const capstab_graph *graph, struct deals *deals,
                              struct division *division);

/* The same for the answer's own keys, which have to divide exactly `deals`. */
capstab_status audit_division(struct reader *reader, const capstab_graph *graph,
                              const struct deals *deals);

/* remedy.c: what a stabilizer was asked. */

/* The keys "by" and "keeps_deals" of the answer, and "costs" and "protected" of its certificate. */
void write_action(struct writer *writer, const capstab_stabilizer *stabilizer);
void write_costs(struct writer *writer, const capstab_stabilizer *stabilizer);
capstab_status read_remedy(struct reader *reader, capstab_stabilizer *stabilizer);

/* obstructions.c: the certificate of a stabilizer's bound. */

void write_bound(struct writer *writer, const capstab_stabilizer *stabilizer);
capstab_status read_bound(struct reader *reader, capstab_stabilizer *stabilizer);

/* stabilizer.c */

extern const char *const VERDICT_WORDS[]; /* For each capstab_verdict, and then NULL. */
extern const char *const CHANGE_KEYS[];   /* For each capstab_action. */

#endif
