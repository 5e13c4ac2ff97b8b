/* The calls of <capstab/mids.h>. */
#include "host/vocabulary.h"

void digest_reduction(uint64_t *digest, const capstab_reduction *reduction)
{
    digest_graph(digest, capstab_reduction_graph(reduction));
    DIGEST_ARRAY(capstab_reduction_roles, reduction);
    DIGEST_ARRAY(capstab_reduction_origins, reduction);
    DIGEST_ARRAY(capstab_reduction_indices, reduction);
}

MAKES(reduction, STEEP, reduction, capstab_reduction_create(C, G, OUT))
MAKES(stabilizer_of_set, STEEP | BRIEF, stabilizer,
      capstab_reduction_to_stabilizer(C, NEED(s->reduction), LIST(s->dominating), OUT))
DOES(set_of_stabilizer, STEEP | BRIEF,
     capstab_reduction_to_set(C, NEED(s->reduction), LIST(s->dominating), NEED(IDS(0)),
                              NEED(IDS(1))))
DOES(mids, STEEP | SEARCHES,
     capstab_mids_solve(C, G, s->search_seconds, NEED(IDS(0)), NEED(IDS(1)), MAY(IDS(1) + 1)))
DOES(mids_check, STEEP | BRIEF, capstab_mids_verify(C, G, LIST(s->dominating)))
