/* The calls of <capstab/proof.h>. */
#include <stdio.h>
#include <string.h>

#include "host/vocabulary.h"

static void digest_proof(uint64_t *digest, const capstab_proof *proof)
{
    digest_text(digest, capstab_proof_text(proof));
}

static void digest_audit(uint64_t *digest, const capstab_audit *audit)
{
    digest_text(digest, capstab_audit_kind(audit));
    digest_text(digest, capstab_audit_question(audit));
    for (int32_t i = -1; i <= capstab_audit_claim_count(audit); i++) {
        digest_text(digest, capstab_audit_claim_key(audit, i));
        digest_text(digest, capstab_audit_claim_json(audit, i));
        digest_text(digest, capstab_audit_claim_remark(audit, i));
        digest_integer(digest, capstab_audit_claim_is_proved(audit, i));
    }
}

struct saved {
    capstab_market *market, *calm;
    capstab_rules *rules;
    capstab_assignment *assignment;
    capstab_proof *assign, *fractional, *check, *cut, *kept, *bargain;
    struct path file; /* It has `check`. */
};

static void prepare(const struct scene *s, struct saved *own)
{
    EXPECT_OK(capstab_market_create(NULL, s->graph, s->names, NULL, &own->market));
    EXPECT_OK(capstab_market_create(NULL, s->calm, NULL, NULL, &own->calm));
    EXPECT_OK(capstab_rules_create(NULL, &own->rules));
    EXPECT_OK(capstab_rules_set_required(NULL, own->rules, 1, s->best.items));
    EXPECT_OK(capstab_assignment_solve(NULL, s->graph, own->rules, &own->assignment));
    EXPECT_OK(
        capstab_assignment_prove(NULL, own->market, own->rules, own->assignment, &own->assign));
    EXPECT_OK(capstab_fractional_prove(NULL, own->market, s->fractional, &own->fractional));
    EXPECT_OK(capstab_stability_prove(NULL, own->market, s->stability, &own->check));
    EXPECT_OK(capstab_stabilizer_prove(NULL, own->market, s->cut, &own->cut));
    EXPECT_OK(capstab_stabilizer_prove(NULL, own->calm, s->explained, &own->kept));
    EXPECT_OK(capstab_outcome_prove(NULL, own->calm, s->outcome, &own->bargain));
    own->file = path_in(&s->folder, "answer.json");
    FILE *file = fopen(own->file.text, "w");
    EXPECT(file && fputs(capstab_proof_text(own->check), file) >= 0 && fclose(file) == 0);
}

static void release(struct saved *own)
{
    capstab_proof *proofs[] = {own->assign, own->fractional, own->check,
                               own->cut,    own->kept,       own->bargain};
    for (size_t i = 0; i < sizeof proofs / sizeof(capstab_proof *); i++)
        capstab_proof_free(proofs[i]);
    capstab_assignment_free(own->assignment);
    capstab_rules_free(own->rules);
    capstab_market_free(own->market);
    capstab_market_free(own->calm);
}

FIXTURE(struct saved, prepare, release)
#define SAVED(name) NEED(OWN(struct saved)->name)
#define TEXT(name)                                                                                 \
    NEED(capstab_proof_text(OWN(struct saved)->name)),                                             \
        strlen(capstab_proof_text(OWN(struct saved)->name))

MAKES(prove_matching, 0, proof, capstab_matching_prove(C, SAVED(market), NEED(s->matching), OUT))
MAKES(prove_assignment, 0, proof,
      capstab_assignment_prove(C, SAVED(market), SAVED(rules), SAVED(assignment), OUT))
MAKES(prove_fractional, 0, proof,
      capstab_fractional_prove(C, SAVED(market), NEED(s->fractional), OUT))
MAKES(prove_stability, 0, proof, capstab_stability_prove(C, SAVED(market), NEED(s->stability), OUT))
MAKES(prove_stabilizer, 0, proof, capstab_stabilizer_prove(C, SAVED(market), NEED(s->cut), OUT))
MAKES(prove_outcome, 0, proof, capstab_outcome_prove(C, SAVED(calm), NEED(s->outcome), OUT))
MAKES(prove_core, STEEP, proof, capstab_core_prove(C, SAVED(market), NEED(s->core), OUT))
MAKES(audit_check, 0, audit, capstab_audit_read(C, SAVED(market), SAVED(file.text), OUT))
MAKES(audit_assign, STEEP, audit, capstab_audit_parse(C, SAVED(market), TEXT(assign), OUT))
MAKES(audit_fractional, STEEP, audit, capstab_audit_parse(C, SAVED(market), TEXT(fractional), OUT))
MAKES(audit_cut, 0, audit, capstab_audit_parse(C, SAVED(market), TEXT(cut), OUT))
MAKES(audit_kept, STEEP, audit, capstab_audit_parse(C, SAVED(calm), TEXT(kept), OUT))
MAKES(audit_bargain, STEEP, audit, capstab_audit_parse(C, SAVED(calm), TEXT(bargain), OUT))
