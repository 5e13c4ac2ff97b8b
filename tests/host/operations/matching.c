/* The calls of <capstab/matching.h>. */
#include "host/vocabulary.h"

void digest_matching(uint64_t *digest, const capstab_matching *matching)
{
    DIGEST_ARRAY(capstab_matching_edges, matching);
    DIGEST_ARRAY(capstab_matching_vertex_blossoms, matching);
    DIGEST_ARRAY(capstab_matching_blossom_parents, matching);
    DIGEST_ARRAY(capstab_matching_blossom_bases, matching);
    digest_numbers(digest, capstab_matching_value(matching));
    digest_numbers(digest, capstab_matching_prices(matching));
    digest_numbers(digest, capstab_matching_blossom_prices(matching));
}

MAKES(matching, 0, matching, capstab_matching_solve(C, G, OUT))
DOES(matching_check, 0, capstab_matching_verify(C, G, NEED(s->matching)))
