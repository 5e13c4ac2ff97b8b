/* The calls of <capstab/auxiliary.h>. */
#include "host/vocabulary.h"

void digest_auxiliary(uint64_t *digest, const capstab_auxiliary *auxiliary)
{
    digest_graph(digest, capstab_auxiliary_graph(auxiliary));
    DIGEST_ARRAY(capstab_auxiliary_matching, auxiliary);
    DIGEST_ARRAY(capstab_auxiliary_vertex_origins, auxiliary);
    DIGEST_ARRAY(capstab_auxiliary_edge_origins, auxiliary);
    DIGEST_ARRAY(capstab_auxiliary_copies, auxiliary, 0);
}

MAKES(auxiliary, 0, auxiliary, capstab_auxiliary_create(C, G, LIST(s->best), OUT))
MAKES(projection, BRIEF, walk,
      capstab_auxiliary_project(C, NEED(s->auxiliary), NEED(s->lifted), OUT))
MAKES(lift, BRIEF, walk, capstab_auxiliary_lift(C, NEED(s->auxiliary), NEED(s->walk), OUT))
DOES(ties, BRIEF, capstab_auxiliary_find_ties(C, NEED(s->auxiliary), NEED(s->lifted), NEED(IDS(0))))
MAKES(structure_of_auxiliary, 0, structure,
      capstab_auxiliary_find_structure(C, NEED(s->auxiliary), OUT))
