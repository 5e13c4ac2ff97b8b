/* The calls of <capstab/outcome.h>. */
#include "host/vocabulary.h"

void digest_outcome(uint64_t *digest, const capstab_outcome *outcome)
{
    digest_integer(digest, capstab_outcome_exists(outcome));
    DIGEST_ARRAY(capstab_outcome_edges, outcome);
    digest_numbers(digest, capstab_outcome_value(outcome));
    digest_numbers(digest, capstab_outcome_shares(outcome));
    digest_numbers(digest, capstab_outcome_payoffs(outcome));
    digest_numbers(digest, capstab_outcome_outside_options(outcome));
    digest_double(digest, capstab_outcome_residual(outcome));
    digest_walk(digest, capstab_outcome_walk(outcome));
}

MAKES(no_outcome, 0, outcome, capstab_outcome_solve(C, G, MAXIMUM, OUT))
MAKES(stable_outcome, 0, outcome, capstab_outcome_solve(C, CALM, LIST(s->deals), OUT))
MAKES(balanced_outcome, 0, outcome,
      capstab_outcome_solve_balanced(C, CALM, LIST(s->deals), CAPSTAB_DEFAULT_TOLERANCE, OUT))
DOES(outcome_check, 0, capstab_outcome_verify(C, CALM, NEED(s->outcome)))
DOES(shares_check, 0,
     capstab_shares_verify(C, CALM, LIST(s->deals), NEED(capstab_outcome_shares(s->outcome)),
                           CAPSTAB_SHARES_BALANCED, CAPSTAB_DEFAULT_TOLERANCE))
