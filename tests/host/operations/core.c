/* The calls of <capstab/core.h>. */
#include "host/vocabulary.h"

void digest_core(uint64_t *digest, const capstab_core *core)
{
    digest_integer(digest, capstab_core_is_empty(core));
    digest_numbers(digest, capstab_core_value(core));
    digest_numbers(digest, capstab_core_allocation(core));
    digest_numbers(digest, capstab_core_multipliers(core));
    DIGEST_ARRAY(capstab_core_coalition_edges, core, 0);
}

void digest_membership(uint64_t *digest, const capstab_membership *membership)
{
    digest_integer(digest, capstab_membership_is_member(membership));
    DIGEST_ARRAY(capstab_membership_coalition, membership);
    DIGEST_ARRAY(capstab_membership_edges, membership);
    digest_numbers(digest, capstab_membership_value(membership));
    digest_numbers(digest, capstab_membership_payoff(membership));
}

MAKES(core_when_stable, 0, core, capstab_core_solve(C, CALM, OUT))
MAKES(core_when_unstable, STEEP, core, capstab_core_solve(C, G, OUT))
DOES(core_check, STEEP, capstab_core_verify(C, G, NEED(s->core)))
MAKES(membership_of_payoffs, STEEP, membership,
      capstab_membership_solve(C, CALM, NEED(capstab_outcome_payoffs(s->outcome)), OUT))
MAKES(membership_of_any, STEEP, membership,
      capstab_membership_solve(C, G, NEED(s->allocation), OUT))
DOES(membership_check, STEEP | BRIEF,
     capstab_membership_verify(C, G, NEED(s->allocation), NEED(s->membership)))
