/* The calls of <capstab/fractional.h>. */
#include "host/vocabulary.h"

void digest_fractional(uint64_t *digest, const capstab_fractional *fractional)
{
    digest_integer(digest, capstab_fractional_engine(fractional));
    DIGEST_ARRAY(capstab_fractional_halves, fractional);
    digest_numbers(digest, capstab_fractional_value(fractional));
    digest_numbers(digest, capstab_fractional_prices(fractional));
    digest_numbers(digest, capstab_fractional_surpluses(fractional));
    for (int32_t i = 0; i <= capstab_fractional_cycle_count(fractional); i++)
        digest_walk(digest, capstab_fractional_cycle(fractional, i));
}

MAKES(fractional_by_flow, 0, fractional, capstab_fractional_solve(C, G, CAPSTAB_ENGINE_FLOW, OUT))
MAKES(fractional_by_lp_solve, STEEP, fractional,
      capstab_fractional_solve(C, G, CAPSTAB_ENGINE_LP_SOLVE, OUT))
MAKES(fewest_cycles, 0, fractional, capstab_fractional_solve_fewest_cycles(C, G, OUT))
DOES(fractional_check, 0,
     capstab_fractional_verify(C, G, s->m, NEED(capstab_fractional_halves(s->fractional, NULL)),
                               NEED(capstab_fractional_prices(s->fractional))))
