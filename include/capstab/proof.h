/**
 * @file
 * Answers that stand alone: a result as JSON with its certificate, and the check of such a text
 * against a market, without solving. docs/proofs.md has the format.
 *
 * The text names players as the market does; capstab_market_create() makes a market of any graph.
 * Each object that a call makes is NULL on failure.
 */
#ifndef CAPSTAB_PROOF_H
#define CAPSTAB_PROOF_H

#include <capstab/assignment.h>
#include <capstab/core.h>
#include <capstab/fractional.h>
#include <capstab/market.h>
#include <capstab/matching.h>
#include <capstab/outcome.h>
#include <capstab/stability.h>
#include <capstab/stabilizer.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The text of an answer with its certificate. Release it with capstab_proof_free(). */
typedef struct capstab_proof capstab_proof;

/** Which claims of a saved answer are proved. Release it with capstab_audit_free(). */
typedef struct capstab_audit capstab_audit;

/**
 * Writes a result of the market's graph as JSON. The result is checked first, and fails as it
 * would in its `_verify` function.
 *
 * Time: that check. Memory: the text, which is O(n) and the size of the result.
 */
CAPSTAB_API capstab_status capstab_matching_prove(capstab_context *context,
                                                  const capstab_market *market,
                                                  const capstab_matching *matching,
                                                  capstab_proof **out);

/** The same for an assignment. The text states the rules. */
CAPSTAB_API capstab_status capstab_assignment_prove(capstab_context *context,
                                                    const capstab_market *market,
                                                    const capstab_rules *rules,
                                                    const capstab_assignment *assignment,
                                                    capstab_proof **out);

/** The same for a fractional optimum. */
CAPSTAB_API capstab_status capstab_fractional_prove(capstab_context *context,
                                                    const capstab_market *market,
                                                    const capstab_fractional *fractional,
                                                    capstab_proof **out);

/** The same for a verdict on stability. */
CAPSTAB_API capstab_status capstab_stability_prove(capstab_context *context,
                                                   const capstab_market *market,
                                                   const capstab_stability *stability,
                                                   capstab_proof **out);

/** The same for a stabilizer. What stands on an exhausted search is written without proof. */
CAPSTAB_API capstab_status capstab_stabilizer_prove(capstab_context *context,
                                                    const capstab_market *market,
                                                    const capstab_stabilizer *stabilizer,
                                                    capstab_proof **out);

/** The same for a bargaining outcome. */
CAPSTAB_API capstab_status capstab_outcome_prove(capstab_context *context,
                                                 const capstab_market *market,
                                                 const capstab_outcome *outcome,
                                                 capstab_proof **out);

/** The same for the core. An allocation in an unstable market is written without proof or check. */
CAPSTAB_API capstab_status capstab_core_prove(capstab_context *context,
                                              const capstab_market *market,
                                              const capstab_core *core, capstab_proof **out);

CAPSTAB_API void capstab_proof_free(capstab_proof *proof);

/** One JSON object in UTF-8. Each of its keys starts a line, and the last is "proof". */
CAPSTAB_API const char *capstab_proof_text(const capstab_proof *proof);

/**
 * Checks a saved answer against the market, in exact arithmetic and without solving. The file may
 * be compressed, and "-" is standard input.
 *
 * The answer states its own question, which capstab_audit_question() repeats. If the market has
 * deals to keep, costs, protected players, minimums, or required or forbidden deals, the question
 * must have the same.
 *
 * Time: O((n + m) log n), the size of the file, and for a lower bound the degrees of the vertices
 * in each of its regions.
 *
 * @return CAPSTAB_OK if no claim is false and the answer's deals, set or verdict are proved.
 *         CAPSTAB_ERROR_REJECTED, with the reason in the context, if a claim fails its check, or
 *         with the code "not-proved" if the verdict has no certificate. CAPSTAB_ERROR_INPUT or
 *         CAPSTAB_ERROR_LIMIT if the file is malformed or for another graph.
 */
CAPSTAB_API capstab_status capstab_audit_read(capstab_context *context,
                                              const capstab_market *market, const char *path,
                                              capstab_audit **out);

/** Does the same for the bytes of the file, which are not kept. */
CAPSTAB_API capstab_status capstab_audit_parse(capstab_context *context,
                                               const capstab_market *market, const void *bytes,
                                               size_t size, capstab_audit **out);

CAPSTAB_API void capstab_audit_free(capstab_audit *audit);

/** "match", "assign", "fractional", "check", "stabilize", "bargain" or "core". */
CAPSTAB_API const char *capstab_audit_kind(const capstab_audit *audit);

/** What the answer was asked, for a person: a line for the aim, and one for each condition. */
CAPSTAB_API const char *capstab_audit_question(const capstab_audit *audit);

/** The number of claims: one for each key of the answer that says something about the market. */
CAPSTAB_API int32_t capstab_audit_claim_count(const capstab_audit *audit);

/** The key of a claim, such as "value"; NULL if `index` is out of range. */
CAPSTAB_API const char *capstab_audit_claim_key(const capstab_audit *audit, int32_t index);

CAPSTAB_API bool capstab_audit_claim_is_proved(const capstab_audit *audit, int32_t index);

/** What a proved claim says, as JSON, such as `12.5` for "value"; NULL for any other claim. */
CAPSTAB_API const char *capstab_audit_claim_json(const capstab_audit *audit, int32_t index);

/** What exactly was proved, or why the claim was not; NULL if `index` is out of range. */
CAPSTAB_API const char *capstab_audit_claim_remark(const capstab_audit *audit, int32_t index);

#ifdef __cplusplus
}
#endif

#endif
