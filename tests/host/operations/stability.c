/* The calls of <capstab/stability.h>. */
#include "host/vocabulary.h"

void digest_stability(uint64_t *digest, const capstab_stability *stability)
{
    digest_integer(digest, capstab_stability_is_stable(stability));
    DIGEST_ARRAY(capstab_stability_edges, stability);
    digest_numbers(digest, capstab_stability_value(stability));
    digest_numbers(digest, capstab_stability_prices(stability));
    digest_walk(digest, capstab_stability_walk(stability));
}

MAKES(stability, 0, stability, capstab_stability_solve(C, G, MAXIMUM, OUT))
MAKES(stability_with_prices, 0, stability, capstab_stability_solve(C, CALM, LIST(s->deals), OUT))
MAKES(stability_with_a_walk, 0, stability, capstab_stability_solve(C, CALM, LIST(s->kept), OUT))
DOES(stability_check, 0, capstab_stability_verify(C, G, NEED(s->stability)))
DOES(prices_check, 0,
     capstab_prices_verify(C, CALM, LIST(s->deals), NEED(capstab_stabilizer_prices(s->cut))))
