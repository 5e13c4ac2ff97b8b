/* The calls of <capstab/margins.h>. */
#include "host/vocabulary.h"

static void digest_margins(uint64_t *digest, const capstab_margins *margins)
{
    DIGEST_ARRAY(capstab_margins_ranking, margins);
    digest_numbers(digest, capstab_margins_value(margins));
    digest_numbers(digest, capstab_margins_amounts(margins));
    digest_integer(digest, capstab_margins_usage(margins, 0));
}

MAKES(player_margins, 0, margins,
      capstab_margins_solve(C, G, CAPSTAB_SUBJECT_PLAYERS, 3, NULL, OUT))
MAKES(deal_margins, STEEP, margins,
      capstab_margins_solve(C, G, CAPSTAB_SUBJECT_DEALS, s->best.count, MAY(s->best.items), OUT))
